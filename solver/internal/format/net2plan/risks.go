package net2plan

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

// addRisks makes a risk of each shared risk group. A node in one stands for all its links.
func (r *reader) addRisks(fibres *layer) {
	if len(r.groups) == 0 {
		return
	}
	entryAt, entriesOf := map[string]int{}, map[string][]int{}
	for e, link := range r.Links {
		entryAt[r.PairID(e)] = e
		entriesOf[link.From] = append(entriesOf[link.From], e)
		entriesOf[link.To] = append(entriesOf[link.To], e)
	}

	taken := map[string]bool{}
	empty := 0
	for i, group := range r.groups {
		name := cmp.Or(strings.TrimSpace(group.Attr("name")), "SRG "+r.id(group, i))
		if taken[name] {
			name += " (" + r.id(group, i) + ")"
		}
		taken[name] = true

		before := len(r.Risks)
		nodes, links := members(group, fibres)
		for _, id := range links {
			if e, isFibre := entryAt[id]; isFibre {
				r.AddRisk(draft.Risk{At: group.At, Name: name, Entry: e})
			} else if !slices.ContainsFunc(r.layers, func(l *layer) bool { _, has := l.linkAt[id]; return has }) {
				r.Failf(group.At, "the risk %.40q has the link %.40q, which does not exist; mend the group in Net2Plan", name, id)
			}
		}
		for _, key := range nodes {
			for i := 0; i < len(entriesOf[key]) && r.Err == nil; i++ {
				r.AddRisk(draft.Risk{At: group.At, Name: name, Entry: entriesOf[key][i]})
			}
		}
		if len(r.Risks) == before {
			empty++
		}
	}
	r.CaveatCount("Left out %s with no fibre listed.", empty, "shared risk group")
}

// members reads the lists of ids, or the elements that versions 2 to 4 have in their place.
func members(group xmldoc.Element, fibres *layer) (nodes, links []string) {
	nodes, links = strings.Fields(group.Attr("nodes")), strings.Fields(group.Attr("links"))
	for e := range group.Children() {
		switch layerID := e.Attr("layerId"); {
		case e.Name == "node":
			nodes = append(nodes, e.Attr("id"))
		case e.Name == "link" && (layerID == "" || layerID == fibres.id):
			links = append(links, e.Attr("linkId", "id"))
		}
	}
	return nodes, links
}
