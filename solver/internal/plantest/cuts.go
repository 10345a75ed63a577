package plantest

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// SetLengths gives each link a length of up to 200 km, such that no two routes are likely to tie.
func SetLengths(rng *rand.Rand, p *plan.Plan) {
	for i := range p.Links {
		p.Links[i].Km = float64(1+rng.IntN(200<<6)) / (1 << 6)
	}
}

// Limits bound new routes. A Km or Wavelengths of 0 is no limit.
type Limits struct {
	ExtraHops   int
	Km          float64
	Wavelengths int
}

// AfterCut is a plan without one link, restored by trying every route. A reach of 0 is none. Wavelengths stay as they were.
func AfterCut(p *plan.Plan, link, extraHops int, reach float64) *plan.Plan {
	return withoutLost(p, Limits{ExtraHops: extraHops, Km: reach}.rerouted(p, []int{link}))
}

// After is AfterCut for several links, but it also restores wavelengths if every lightpath has one.
func (limits Limits) After(p *plan.Plan, links ...int) *plan.Plan {
	after := limits.rerouted(p, links)
	if slices.ContainsFunc(p.Lightpaths, func(l plan.Lightpath) bool { return l.Wavelength == nil }) {
		return withoutLost(p, after)
	}

	restoreWavelengths(p, after, Broken(p, links...), limits.Wavelengths)
	for l := range after.Lightpaths {
		if after.Lightpaths[l].Wavelength == nil {
			after.Lightpaths[l].Route = nil
		}
	}
	return withoutLost(p, after)
}

// Broken lists the lightpaths that use any of some links, in the plan's order.
func Broken(p *plan.Plan, links ...int) []int { return OnFibres(p, BothWays(p, links...)...) }

// Covered lists those of the broken lightpaths that have a partner which is not broken.
func Covered(p *plan.Plan, links ...int) []int {
	broken := Broken(p, links...)
	return slices.DeleteFunc(slices.Clone(broken), func(l int) bool {
		return !slices.ContainsFunc(Partners(p, l), func(partner int) bool { return !slices.Contains(broken, partner) })
	})
}

// WithoutLinks lists the plan's links but those at some positions.
func WithoutLinks(p *plan.Plan, links []int) (left []plan.Link) {
	for at, link := range p.Links {
		if !slices.Contains(links, at) {
			left = append(left, link)
		}
	}
	return left
}

// rerouted leaves a lost or covered lightpath in its place, without a route.
func (limits Limits) rerouted(p *plan.Plan, links []int) *plan.Plan {
	after := p.Clone()
	after.Links, after.Risks = WithoutLinks(p, links), nil
	covered := Covered(p, links...)
	for _, l := range Broken(p, links...) {
		route, moved := p.Lightpaths[l].Route, &after.Lightpaths[l]
		moved.Route, moved.Links = nil, nil
		if allowed := limits.Paths(after.Links, route[0], route[len(route)-1]); len(allowed) > 0 && !slices.Contains(covered, l) {
			moved.Route, moved.Links = allowed[0].Route, allowed[0].Links
		}
	}
	return after
}

// withoutLost makes the first lightpath that is left of each connection its working one.
func withoutLost(before, after *plan.Plan) *plan.Plan {
	lost := func(l plan.Lightpath) bool { return len(l.Route) < 2 }
	for _, connection := range Connections(before) {
		left := slices.DeleteFunc(connection, func(l int) bool { return lost(after.Lightpaths[l]) })
		for i, l := range left {
			after.Lightpaths[l].Protects = ""
			if i > 0 {
				after.Lightpaths[l].Protects = after.Lightpaths[left[0]].ID
			}
		}
	}
	after.Lightpaths = slices.DeleteFunc(after.Lightpaths, lost)
	return after
}

// Paths lists the lightpaths within the limits that have no node twice: by hops, then by length, then by node ids, then in the order of the links.
func (limits Limits) Paths(links []plan.Link, from, to string) (allowed []plan.Lightpath) {
	all := paths(links, plan.Lightpath{Route: []string{from}}, to)
	slices.SortStableFunc(all, func(a, b plan.Lightpath) int {
		if len(a.Route) != len(b.Route) {
			return len(a.Route) - len(b.Route)
		}
		return cmp.Or(cmp.Compare(Length(links, a), Length(links, b)), slices.Compare(a.Route, b.Route))
	})
	for _, path := range all {
		if len(path.Route) <= len(all[0].Route)+limits.ExtraHops && (limits.Km == 0 || Length(links, path) <= limits.Km) {
			allowed = append(allowed, path)
		}
	}
	return allowed
}

// paths lists every way to lead a path on to a node, with no node twice.
func paths(links []plan.Link, start plan.Lightpath, to string) (all []plan.Lightpath) {
	at := start.Route[len(start.Route)-1]
	if at == to {
		return []plan.Lightpath{start}
	}
	for _, link := range links {
		for _, step := range [][2]string{{link.From, link.To}, {link.To, link.From}} {
			if step[0] != at || slices.Contains(start.Route, step[1]) {
				continue
			}
			longer := plan.Lightpath{Route: append(slices.Clip(start.Route), step[1])}
			if link.ID != "" {
				longer.Links = append(slices.Clip(start.Links), link.ID)
			}
			all = append(all, paths(links, longer, to)...)
		}
	}
	return all
}
