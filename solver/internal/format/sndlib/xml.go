package sndlib

import (
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

// IsXML knows a document by its namespace, or by its structure if that was taken off.
func IsXML(root xmldoc.Element, text string) bool {
	return strings.Contains(root.Attr("xmlns"), "sndlib") || strings.Contains(text[:min(len(text), 1<<16)], "networkStructure>")
}

// ReadXML reads a network.
func ReadXML(origin *draft.Origin, root xmldoc.Element) {
	if root.Name != "network" {
		origin.Failf(root.At, notANetwork, root.Name)
	}
	origin.Within(draft.Nowhere, root.Count("demand"), draft.MaxDemands, "demands")
	readParts(newDraft(origin, "SNDlib XML"), root, false)
}

func readParts(d *draft.Draft, parent xmldoc.Element, pixels bool) {
	for e := range parent.Children() {
		switch e.Name {
		case "nodes":
			kind := e.Attr("coordinatesType")
			if kind == "geographical" {
				d.Frame = draft.Globe
			}
			readParts(d, e, kind == "pixel")
		case "networkStructure", "links", "demands":
			readParts(d, e, false)
		case "node":
			d.AddNode(readNode(d, e, pixels))
		case "link":
			link, _ := readPair(d, e)
			d.AddNamedLink(link, e.Attr("id"))
		case "demand":
			pair, stated := readPair(d, e)
			addDemand(d, pair, stated)
		}
	}
}

func readNode(d *draft.Draft, element xmldoc.Element, pixels bool) draft.Node {
	node := draft.Node{At: element.At, Key: strings.TrimSpace(element.Attr("id"))}
	if node.Key == "" {
		d.Failf(node.At, "a node has no id; give it one")
	}
	var x, y string
	for coordinates := range element.Children() {
		for e := range coordinates.Children() {
			switch e.Name {
			case "x":
				x = e.Text()
			case "y":
				y = e.Text()
			}
		}
	}
	if pixels {
		node.Pixels = d.Position(node.At, x, y)
	} else {
		node.Degrees = d.Position(node.At, x, y)
	}
	return node
}

func readPair(d *draft.Draft, element xmldoc.Element) (pair draft.Pair, stated terms) {
	pair.At = element.At
	for e := range element.Children() {
		switch e.Name {
		case "source":
			pair.From = strings.TrimSpace(e.Text())
		case "target":
			pair.To = strings.TrimSpace(e.Text())
		case "demandValue":
			stated.value = e.Text()
		case "routingUnit":
			stated.unit = e.Text()
		case "maxPathLength":
			stated.hops = e.Text()
		case "admissiblePaths":
			d.Notef(admissible)
		}
	}
	if pair.From == "" || pair.To == "" {
		d.Failf(pair.At, "the %s lacks its <source> or its <target>; give it both", element.Name)
	}
	return pair, stated
}
