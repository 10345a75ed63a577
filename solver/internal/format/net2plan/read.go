// Package net2plan reads the .n2p files of Net2Plan, in all their versions.
package net2plan

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

type reader struct {
	*draft.Draft
	// layers starts with one for the oldest files, which have no <layer>.
	layers    []*layer
	resources map[string]bool
	// carried holds the ids of the links and layers that ride on a lower layer.
	carriedLinks, carriedLayers map[string]bool
}

// Read reads the nodes, and the links, demands and routes of the layer of fibres.
func Read(origin *draft.Origin, root xmldoc.Element) {
	origin.Format = "Net2Plan"
	if version := root.Attr("version"); draft.Digits(version) {
		origin.Format += " version " + version[:min(len(version), 4)]
	}
	r := &reader{Draft: origin.NewDraft(), resources: map[string]bool{}, carriedLinks: map[string]bool{}, carriedLayers: map[string]bool{}}
	r.Name, r.Graph, r.OneWay, r.Frame = root.Attr("name"), true, true, draft.Unstated
	r.Within(draft.Nowhere, root.Count("demand"), draft.MaxDemands, "demands")
	r.readParts(root, r.newLayer(root))
	if len(r.Nodes) == 0 && root.Attr("version") == "" && len(r.layers[0].Demands) == 0 {
		r.Failf(root.At, "this <network> has the nodes of neither SNDlib nor Net2Plan; save it in a format that Lightfence reads, such as GraphML")
	}
	fibres := r.fibreLayer()
	r.Links, r.Demands = fibres.Links, fibres.Demands
	r.addRoutes(fibres)
	r.Unlabelled = len(r.Links) == 0 && r.hasDefaultNames()
}

// readParts goes by the elements' names alone, since each version nests them in its own way.
func (r *reader) readParts(parent xmldoc.Element, l *layer) {
	for e := range parent.Children() {
		switch e.Name {
		case "layer":
			r.readParts(e, r.newLayer(e))
		case "physicalTopology", "demandSet", "routingInfo", "sourceRouting":
			r.readParts(e, l)
		case "node":
			position := r.Position(e.At, e.Attr("xCoord"), e.Attr("yCoord"))
			r.AddNode(draft.Node{At: e.At, Key: id(e, len(r.Nodes)), Name: e.Attr("name"), Degrees: position})
		case "link":
			link := r.pair(e, "originNodeId", "destinationNodeId")
			link.Km = r.Amount(e.At, "length", e.Attr("lengthInKm", "linkLengthInKm"))
			l.linkAt[id(e, len(l.Links))] = len(l.Links)
			l.AddLink(link)
		case "demand", "demandEntry":
			demand := r.pair(e, "ingressNodeId", "egressNodeId")
			demand.Volume = r.Amount(e.At, "offered traffic", e.Attr("offeredTraffic", "offeredTrafficInErlangs"))
			l.AddDemand(demand)
		case "route":
			l.readRoute(e)
		case "protectionSegment":
			l.segments++
		case "multicastDemand":
			l.multicast++
		case "resource":
			r.resources[e.Attr("id")] = true
		case "layerCouplingDemand", "layerCouplingMulticastDemand":
			if upper := e.Attr("upperLayerId"); upper != "" {
				r.carriedLayers[upper] = true
			} else {
				r.carriedLinks[e.Attr("upperLayerLinkId")] = true
			}
		}
	}
}

// id is the element's position in the files that have no ids.
func id(e xmldoc.Element, position int) string {
	if id := strings.TrimSpace(e.Attr("id")); id != "" {
		return id
	}
	return strconv.Itoa(position)
}

func (r *reader) pair(e xmldoc.Element, from, to string) draft.Pair {
	pair := draft.Pair{At: e.At, From: strings.TrimSpace(e.Attr(from)), To: strings.TrimSpace(e.Attr(to))}
	if pair.From == "" || pair.To == "" {
		r.Failf(e.At, "the %s lacks %s or %s; give it both", e.Name, from, to)
	}
	return pair
}

// hasDefaultNames reports whether the nodes are called "Node 0" and so on, as in a saved traffic matrix.
func (r *reader) hasDefaultNames() bool {
	for _, node := range r.Nodes {
		if !draft.Digits(strings.TrimLeft(strings.ToLower(cmp.Or(node.Name, node.Key)), "node -")) {
			return false
		}
	}
	return len(r.Nodes) > 0
}
