package net2plan

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

type reader struct {
	*draft.Draft
	// layers starts with one for the oldest files, which have no <layer>.
	layers []*layer
	// byPosition is set for those files, which number their nodes and links in order. An id there is the user's own.
	byPosition bool
	// resources tells of each resource's id whether it is a regenerator.
	resources map[string]bool
	// virtual holds the ids of the nodes that stand for "any node" in anycast demands.
	virtual map[string]bool
	// carriedLinks and carriedLayers ride on a lower layer, and the links in bundles on their own.
	carriedLinks, carriedLayers, bundles map[string]bool
	nodesDown                            int
	// groups are the shared risk groups.
	groups []xmldoc.Element
}

// Read reads the nodes, and the links, demands and routes of the layer of fibres.
func Read(origin *draft.Origin, root xmldoc.Element) {
	origin.Format = "Net2Plan"
	if version := root.Attr("version"); nodename.Digits(version) {
		origin.Format += " version " + version[:min(len(version), 4)]
	}
	r := &reader{
		Draft: origin.NewDraft(), resources: map[string]bool{}, virtual: map[string]bool{},
		carriedLinks: map[string]bool{}, carriedLayers: map[string]bool{}, bundles: map[string]bool{},
	}
	r.Name = root.Attr("name")
	r.Graph = true
	r.OneWay = true
	r.Frame = draft.Unstated
	r.Within(draft.Nowhere, root.Count("demand"), draft.MaxDemands, "demands")
	r.readParts(root, r.newLayer(root))
	if len(r.Nodes) == 0 && root.Attr("version") == "" && len(r.layers[0].Demands) == 0 {
		r.Failf(root.At, "this <network> has the nodes of neither SNDlib nor Net2Plan; save it in a format that Lightfence reads, such as GraphML")
	}

	fibres := r.fibreLayer()
	r.addRoutes(fibres)
	r.noteLeftOut(fibres)

	isVirtual := func(pair draft.Pair) bool { return !r.isReal(pair) }
	for i, link := range fibres.Links {
		if r.isReal(link) {
			r.AddNamedLink(link, fibres.PairID(i))
			r.Twins = append(r.Twins, fibres.Twins[i])
		}
	}
	r.addRisks(fibres)
	r.Demands = slices.DeleteFunc(fibres.Demands, isVirtual)
	r.CaveatCount("Left out %s and any links there, which are no sites and no fibres.", len(r.virtual), "virtual anycast node")
	r.CaveatCount("Left out %s with no fixed end.", len(fibres.Demands)-len(r.Demands), "anycast demand")
	r.Unlabelled = len(r.Links) == 0 && r.hasDefaultNames()
}

// readParts goes by the elements' names alone, since each version nests them in its own way.
func (r *reader) readParts(parent xmldoc.Element, l *layer) {
	for e := range parent.Children() {
		switch e.Name {
		case "layer":
			r.readParts(e, r.newLayer(e))
		case "physicalTopology":
			r.byPosition = true
			r.readParts(e, l)
		case "demandSet", "routingInfo", "protectionInfo", "srgInfo", "sourceRouting", "hopByHopRouting":
			r.readParts(e, l)
		case "node":
			r.readNode(e)
		case "link":
			r.readLink(e, l)
		case "demand", "demandEntry":
			demand := r.pair(e, "ingressNodeId", "egressNodeId")
			demand.Volume = r.Amount(e.At, "offered traffic", e.Attr("offeredTraffic", "offeredTrafficInErlangs"))
			l.AddDemand(demand)
		case "route":
			l.readRoute(e)
		case "srg":
			r.groups = append(r.groups, e)
		case "forwardingRule":
			l.forwarded[e.Attr("demandId")] = true
		case "protectionSegment":
			l.segments[e.Attr("id")] = strings.Fields(e.Attr("seqLinks"))
			l.segmentCount++
		case "multicastDemand":
			l.multicast++
		case "resource":
			r.resources[e.Attr("id")] = hasWord(e.Attr("type"), "regenerator regenerators regen oeo")
		case "layerCoupling", "layerCouplingDemand", "layerCouplingMulticastDemand":
			r.readCoupling(e)
		case "sameLayerCouplingDemand":
			r.bundles[e.Attr("layerLinkId")] = true
		}
	}
}

func (r *reader) readNode(e xmldoc.Element) {
	key := r.id(e, len(r.Nodes)+len(r.virtual))
	for child := range e.Children() {
		if child.Name == "tag" && strings.Contains(child.Attr("value"), "TAGNODE_INDICATIONVIRTUAL") {
			r.virtual[key] = true
			return
		}
	}

	if isDown(e) {
		r.nodesDown++
	}
	position := r.Position(e.At, e.Attr("xCoord"), e.Attr("yCoord"))
	r.AddNode(draft.Node{At: e.At, Key: key, Name: e.Attr("name"), Degrees: position})
}

func (r *reader) readLink(e xmldoc.Element, l *layer) {
	link := r.pair(e, "originNodeId", "destinationNodeId")
	link.Km = r.Amount(e.At, "length", e.Attr("lengthInKm", "linkLengthInKm"))
	if isDown(e) && r.isReal(link) {
		l.linksDown++
	}
	id := r.id(e, len(l.Links))
	l.linkAt[id] = len(l.Links)
	l.AddNamedLink(link, id)

	back := e.Attr("bidirectionalPairId")
	for child := range e.Children() {
		if child.Attr("key") == "bidirectionalCouple" {
			back = child.Attr("value")
		}
	}
	twin := ""
	if nodename.Digits(back) {
		twin = min(id, back) + " " + max(id, back)
	}
	l.Twins = append(l.Twins, twin)
}

func isDown(e xmldoc.Element) bool { return strings.EqualFold(e.Attr("isUp"), "false") }

func (r *reader) isReal(pair draft.Pair) bool { return !r.virtual[pair.From] && !r.virtual[pair.To] }

// id is the element's position in the files that have no ids.
func (r *reader) id(e xmldoc.Element, position int) string {
	if id := strings.TrimSpace(e.Attr("id")); id != "" && !r.byPosition {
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
		if !nodename.Digits(strings.TrimLeft(strings.ToLower(cmp.Or(node.Name, node.Key)), "node -")) {
			return false
		}
	}
	return len(r.Nodes) > 0
}
