package assemble

import (
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// renumber counts the nodes of an unlabelled matrix from 0 if the other files do.
func (b *builder) renumber(rest []*draft.Draft) {
	if len(b.networks) != 1 || !b.networks[0].Unlabelled || !countsFromOne(b.plan.Nodes) {
		return
	}
	first := 1
	for _, d := range rest {
		uses(d, func(_ int, key string) {
			if key == "0" && !d.Unlabelled {
				first = 0
			}
		})
	}
	ids := map[int32]string{}
	for v := range b.plan.Nodes {
		ids[int32(v)] = strconv.Itoa(v + first)
	}
	b.rename(ids)
	b.networks[0].Notef("The matrix names no nodes, so they were numbered from %d.", first)
}

func countsFromOne(nodes []plan.Node) bool {
	for v, node := range nodes {
		if node.ID != strconv.Itoa(v+1) {
			return false
		}
	}
	return true
}

// rename gives nodes new ids throughout the plan.
func (b *builder) rename(ids map[int32]string) {
	p, old := b.plan, b.names.IDs
	for v, id := range ids {
		p.Nodes[v].ID = id
	}
	current := func(id string) string { return p.Nodes[old[id]].ID }
	for i, link := range p.Links {
		p.Links[i].From, p.Links[i].To = current(link.From), current(link.To)
	}
	for i, demand := range p.Demands {
		p.Demands[i].From, p.Demands[i].To = current(demand.From), current(demand.To)
	}
	for i := range p.Lightpaths {
		route := slices.Clone(p.Lightpaths[i].Route)
		for hop, id := range route {
			route[hop] = current(id)
		}
		p.Lightpaths[i].Route = route
	}
	for i, id := range p.Equalizers {
		p.Equalizers[i] = current(id)
	}
	b.names = nodename.NewIndex(p.Nodes)
}
