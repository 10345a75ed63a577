package net2plan

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

type layer struct {
	draft.Draft
	id, name string
	// linkAt maps a link's id to its position in Links.
	linkAt map[string]int
	routes []route
	// segments maps a protection segment's id to the ids of its links.
	segments map[string][]string
	// forwarded holds the ids of the demands that have forwarding rules.
	forwarded map[string]bool
	// hasSpectrum is set if its capacities or its routes speak of wavelengths.
	hasSpectrum                        bool
	segmentCount, multicast, linksDown int
}

func (r *reader) newLayer(e xmldoc.Element) *layer {
	l := &layer{
		Draft: draft.Draft{Origin: r.Origin}, id: e.Attr("id"), name: e.Attr("name"),
		linkAt: map[string]int{}, segments: map[string][]string{}, forwarded: map[string]bool{},
	}
	l.hasSpectrum = hasWord(e.Attr("linkCapacityUnitsName"), "wavelengths frequency lambdas")
	r.layers = append(r.layers, l)
	r.Within(e.At, len(r.layers)-1, draft.MaxDepth, "layers")
	return l
}

// fibreLayer picks the layer that is most like one of fibres, and the first among equals.
func (r *reader) fibreLayer() *layer {
	if len(r.layers) <= 2 {
		return r.layers[len(r.layers)-1]
	}

	layers := r.layers[1:]
	best, bestRank, tied := 0, []int(nil), false
	for i, l := range layers {
		switch rank := r.rank(l); slices.Compare(rank, bestRank) {
		case 1:
			best = i
			bestRank = rank
			tied = false
		case 0:
			tied = true
		}
	}

	var others []string
	for i, l := range layers {
		if i != best {
			others = append(others, l.name)
		}
	}
	r.Caveatf("Read the layer %.40q as the fibres, and left out the links and traffic of %s.", layers[best].name, draft.Quoted(others))
	if tied {
		r.Caveatf("The file does not say which layer holds the fibres. To choose another, call it WDM.")
	}
	return layers[best]
}

// rank lists the signs that a layer holds the fibres, the strongest first.
func (r *reader) rank(l *layer) []int {
	isUpper := hasWord(l.name, "ip mpls otn ethernet sdh packet packets virtual logical lightpath lightpaths och channel channels")
	signs := []bool{
		slices.ContainsFunc(l.Links, r.isReal),
		// Such a layer may ride on one of ducts.
		l.hasSpectrum || !isUpper && strings.Contains(strings.ToLower(l.name), "wdm"),
		!r.isCarried(l),
		!isUpper,
		hasWord(l.name, "optical fiber fibers fibre fibres physical photonic"),
		len(l.Links) == 0 && len(l.Demands) > 0,
	}

	rank := make([]int, len(signs))
	for i, holds := range signs {
		if holds {
			rank[i] = 1
		}
	}
	return rank
}

func hasWord(text, wanted string) bool {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return r < 'a' || r > 'z' })
	for word := range strings.FieldsSeq(wanted) {
		if slices.Contains(words, word) {
			return true
		}
	}
	return false
}

// readCoupling records which links ride on a lower layer. Versions 2 and 3 number links within each layer, and so name the layer.
func (r *reader) readCoupling(e xmldoc.Element) {
	if upper := e.Attr("upperLayerId"); upper != "" {
		r.carriedLayers[upper] = true
		return
	}
	for id := range strings.FieldsSeq(e.Attr("upperLayerLinkId", "upperLayerLinkIds")) {
		r.carriedLinks[id] = true
	}
}

func (r *reader) isCarried(l *layer) bool {
	for id := range l.linkAt {
		if r.carriedLinks[id] {
			return true
		}
	}
	return r.carriedLayers[l.id]
}

// noteLeftOut names what the layer has and a plan cannot hold.
func (r *reader) noteLeftOut(l *layer) {
	bundles := 0
	for id := range l.linkAt {
		if r.bundles[id] {
			bundles++
		}
	}

	r.CaveatCount("Kept %s that the file marks as down, and any routes there.", l.linksDown, "link")
	r.CaveatCount("Kept %s that the file marks as down, and any routes there.", r.nodesDown, "node")
	r.CaveatCount("Took for fibres %s that other links of the same layer carry.", bundles, "link")
	r.CaveatCount("Left out the hop-by-hop forwarding rules of %s, since they steer packets and are no lightpaths.", len(l.forwarded), "demand")
	r.CaveatCount("Left out %s: capacity that is only reserved, as far as the file says. If they are lit, an attack hits more.", l.segmentCount, "protection segment")
	r.CaveatCount("Left out %s.", l.multicast, "multicast demand")
}
