package plantest

import (
	"cmp"
	"math"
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
	return withoutLost(Limits{ExtraHops: extraHops, Km: reach}.rerouted(p, link))
}

// AfterCut is the function of that name, but it also restores wavelengths if every lightpath has one.
func (limits Limits) AfterCut(p *plan.Plan, link int) *plan.Plan {
	after := limits.rerouted(p, link)
	if slices.ContainsFunc(p.Lightpaths, func(l plan.Lightpath) bool { return l.Wavelength == nil }) {
		return withoutLost(after)
	}

	restoreWavelengths(p, after, Broken(p, link), limits.Wavelengths)
	after.Lightpaths = slices.DeleteFunc(after.Lightpaths, func(l plan.Lightpath) bool { return l.Wavelength == nil })
	return withoutLost(after)
}

// Broken lists the lightpaths that use a link, in the plan's order.
func Broken(p *plan.Plan, link int) []int {
	cut := p.Links[link]
	return Victims(p, []string{cut.From, cut.To, cut.From})
}

// rerouted leaves a lost lightpath in its place, without a route.
func (limits Limits) rerouted(p *plan.Plan, link int) *plan.Plan {
	after := p.Clone()
	after.Links = slices.Delete(after.Links, link, link+1)
	for _, l := range Broken(p, link) {
		route := p.Lightpaths[l].Route
		after.Lightpaths[l].Route = nil
		if allowed := limits.Routes(after.Links, route[0], route[len(route)-1]); len(allowed) > 0 {
			after.Lightpaths[l].Route = allowed[0]
		}
	}
	return after
}

func withoutLost(p *plan.Plan) *plan.Plan {
	p.Lightpaths = slices.DeleteFunc(p.Lightpaths, func(l plan.Lightpath) bool { return len(l.Route) < 2 })
	return p
}

// Routes lists the routes within the limits that have no node twice: by hops, then by length, then by node ids.
func (limits Limits) Routes(links []plan.Link, from, to string) (routes [][]string) {
	all := paths(links, []string{from}, to)
	slices.SortFunc(all, func(a, b []string) int {
		return cmp.Or(len(a)-len(b), cmp.Compare(Km(links, a), Km(links, b)), slices.Compare(a, b))
	})
	for _, route := range all {
		if len(route) <= len(all[0])+limits.ExtraHops && (limits.Km == 0 || Km(links, route) <= limits.Km) {
			routes = append(routes, route)
		}
	}
	return routes
}

// Km is the length of a route, to the millimetre, so that the order of adding makes no difference.
func Km(links []plan.Link, route []string) (km float64) {
	for i, to := range route[1:] {
		for _, link := range links {
			if link.From == route[i] && link.To == to || link.To == route[i] && link.From == to {
				km += link.Km
			}
		}
	}
	return math.Round(km*1e6) / 1e6
}

// paths lists every way to lead a path on to a node, with no node twice.
func paths(links []plan.Link, start []string, to string) (all [][]string) {
	at := start[len(start)-1]
	if at == to {
		return [][]string{start}
	}
	for _, link := range links {
		for _, step := range [][2]string{{link.From, link.To}, {link.To, link.From}} {
			if step[0] == at && !slices.Contains(start, step[1]) {
				all = append(all, paths(links, append(slices.Clip(start), step[1]), to)...)
			}
		}
	}
	return all
}
