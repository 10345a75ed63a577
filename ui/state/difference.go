package state

import (
	"github.com/lightfence/lightfence/solver/plan"
)

// Difference holds the equalizers and routes that only one of two plans has. Nodes are matched by id.
type Difference struct {
	// Gone and Added are the nodes that equalize only in the pinned plan, and only in the open one.
	Gone, Added []*plan.Node
	Shared      int
	Routes      []RouteChange
}

// RouteChange is a lightpath on another route. One that only one plan has lacks the other route.
type RouteChange struct {
	Name         string
	Pinned, Open plan.Lightpath
}

func equalizing(p *plan.Plan) map[string]bool {
	ids := map[string]bool{}
	for v, has := range Equipped(p, p.Equalizers) {
		if has || p.Nodes[v].Site == plan.Installed {
			ids[p.Nodes[v].ID] = true
		}
	}
	return ids
}

func (d *Difference) compareEqualizers(pinned, open *plan.Plan) {
	before := equalizing(pinned)
	after := equalizing(open)
	d.Gone = onlyIn(pinned, before, after)
	d.Added = onlyIn(open, after, before)
	d.Shared = len(after) - len(d.Added)
}

func onlyIn(p *plan.Plan, own, other map[string]bool) (nodes []*plan.Node) {
	for v := range p.Nodes {
		if node := &p.Nodes[v]; own[node.ID] && !other[node.ID] {
			nodes = append(nodes, node)
		}
	}
	return nodes
}

// unmatched lists the lightpaths of a plan whose route the other lacks, or has fewer times.
func unmatched(p, other *plan.Plan) (lightpaths []int) {
	spare := map[string]int{}
	fibres := FibresOf(other)
	for i := range other.Lightpaths {
		spare[fibres.courseKey(&other.Lightpaths[i])]++
	}
	fibres = FibresOf(p)
	for i := range p.Lightpaths {
		route := fibres.courseKey(&p.Lightpaths[i])
		spare[route]--
		if spare[route] < 0 {
			lightpaths = append(lightpaths, i)
		}
	}
	return lightpaths
}

// changedRoutes pairs lightpaths by their ends, since names and order change with new traffic.
func changedRoutes(pinned, open *plan.Plan) (changes []RouteChange) {
	ends := func(route []string) string { return route[0] + "\x00" + route[len(route)-1] }

	unpaired := map[string][]int{}
	for _, i := range unmatched(open, pinned) {
		route := open.Lightpaths[i].Route
		unpaired[ends(route)] = append(unpaired[ends(route)], len(changes))
		changes = append(changes, RouteChange{Name: open.LightpathName(i), Open: open.Lightpaths[i]})
	}

	for _, i := range unmatched(pinned, open) {
		route := pinned.Lightpaths[i].Route
		partners := unpaired[ends(route)]
		if len(partners) == 0 {
			changes = append(changes, RouteChange{Name: pinned.LightpathName(i), Pinned: pinned.Lightpaths[i]})
			continue
		}
		changes[partners[0]].Pinned = pinned.Lightpaths[i]
		unpaired[ends(route)] = partners[1:]
	}
	return changes
}
