package solver

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/plan"
)

// rerouting is where Route and Design begin.
type rerouting struct {
	// start has the lightpaths to route, on routes that keep the limits. Its plan may have other routes for them.
	start    *network.Network
	before   RouteFigures
	warnings []string
}

// startRerouting takes the plan's lightpaths, or chooses new ones if it has none or the request names a source.
func (j *job) startRerouting() (*rerouting, error) {
	if err := j.Routing.check(); err != nil {
		return nil, err
	}
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	r := new(rerouting)
	had := len(net.Routes)
	if had > 0 {
		r.before = figuresOf(net)
	}
	if had > 0 && j.Traffic.Source == "" {
		return r, r.adopt(net, j.limits())
	}
	if r.start, r.warnings, err = newLightpaths(net, j.trafficOptions(), j.limits()); err != nil {
		return nil, err
	}
	if had > 0 {
		r.warnings = append(r.warnings, fmt.Sprintf("The new lightpaths replace the plan's %d.", had))
	} else {
		r.before = figuresOf(r.start)
		r.warnings = append(r.warnings, "The plan had no lightpaths, so its routes are generated.")
	}
	return r, nil
}

func (o RoutingOptions) check() error {
	const mostK, mostEffort = 1000, 1e6
	switch {
	case o.Method != "" && !slices.Contains(routingMethods, o.Method):
		return fmt.Errorf("there is no routing method %q; use shortest, k-shortest or attack-aware", o.Method)
	case o.K < 0 || o.K > mostK:
		return fmt.Errorf("routes cannot be drawn from the %d shortest; use a k from 1 to %d", o.K, mostK)
	case !(o.Effort >= 0 && o.Effort <= mostEffort):
		return fmt.Errorf("the effort is %v; use a positive number up to %.0f", o.Effort, mostEffort)
	}
	return nil
}

// adopt starts from the network's own routes, with the shortest in place of any that breaks the limits.
// A lightpath that has no route is left out only if the plan's demands can bring it back.
func (r *rerouting) adopt(net *network.Network, limits routing.Limits) error {
	finder, err := routing.NewFinder(net, limits)
	if err != nil {
		return err
	}
	routes, ends := slices.Clone(net.Routes), routing.EndsOf(net.Routes)
	var loops, replaced, tooFar []string
	for _, l := range finder.ByDestination(ends) {
		from, to := ends[l].From, ends[l].To
		if from == to {
			loops = append(loops, net.Plan.LightpathName(l))
		} else if !finder.Allows(routes[l]) {
			if routes[l] = finder.Shortest(from, to); routes[l] != nil {
				replaced = append(replaced, net.Plan.LightpathName(l))
			}
		}
		if routes[l] != nil {
			continue
		}
		tooFar = append(tooFar, net.Plan.LightpathName(l))
		if !net.Plan.Generated.Lightpaths || len(net.Plan.Demands) == 0 || len(tooFar) == len(routes) {
			return fmt.Errorf("lightpath %q, from %q to %q, has no route within %v km and %d extra hops; raise the reach to %v km, or remove the lightpath",
				net.Plan.LightpathName(l), net.Plan.Nodes[from].Name(), net.Plan.Nodes[to].Name(), limits.Km, limits.ExtraHops, math.Ceil(finder.NeededKm(from, to)))
		}
	}
	if len(loops) > 0 {
		r.warnings = append(r.warnings, fmt.Sprintf("Lightpaths that end where they start keep their routes: %d, such as %q.", len(loops), loops[0]))
	}
	if len(replaced) > 0 {
		r.warnings = append(r.warnings, fmt.Sprintf(
			"Routes that break the limits on detours (%d extra hops) or reach are shortened, even if that raises maxLAR: %d, such as %q.",
			limits.ExtraHops, len(replaced), replaced[0]))
	}
	if len(tooFar) > 0 {
		r.warnings = append(r.warnings, fmt.Sprintf("Lightpaths with no route within %v km and %d extra hops are left out: %d, such as %q.",
			limits.Km, limits.ExtraHops, len(tooFar), tooFar[0]))
	}
	p := net.Plan.Clone()
	p.Lightpaths = p.Lightpaths[:0]
	for l, route := range routes {
		if route != nil {
			p.Lightpaths = append(p.Lightpaths, net.Plan.Lightpaths[l])
		}
	}
	r.start = net.WithRoutes(slices.DeleteFunc(routes, func(route []int32) bool { return route == nil }))
	r.start.Plan = p
	return nil
}

// response is the answer with the network's routes.
func (r *rerouting) response(net *network.Network) *Response {
	return &Response{Plan: planOf(net), Warnings: slices.Clip(r.warnings), Rerouting: &Rerouting{Before: r.before, After: figuresOf(net)}}
}

// planOf returns a copy of the network's plan whose lightpaths have the network's routes.
func planOf(net *network.Network) *plan.Plan {
	p := net.Plan.Clone()
	for l, route := range net.Routes {
		if ids := net.IDs(route); !slices.Equal(ids, p.Lightpaths[l].Route) {
			p.Lightpaths[l].Route, p.Generated.Lightpaths = ids, true
		}
	}
	return p
}

func figuresOf(net *network.Network) RouteFigures {
	count := float64(len(net.Routes))
	f := RouteFigures{
		Lightpaths: len(net.Routes), Congestion: net.Congestion(), MaxLAR: radius.MaxLAR(net, net.EquippedAt(nil)),
		MeanHops: float64(net.Hops()) / count,
	}
	for fibre, users := range net.Users {
		km := net.Plan.Links[fibre/2].Km
		if km == 0 {
			f.MeanKm = 0
			break
		}
		// The conversion rules out a fused multiply-add, which only some targets have.
		f.MeanKm = min(f.MeanKm+float64(km*(float64(len(users))/count)), math.MaxFloat64)
	}
	return f
}

// searchOptions gives a search so much work for each lightpath. Those beyond
// ten a node, or beyond a few thousand, add none, which keeps the default wait short.
func (j *job) searchOptions(net *network.Network, workEach float64) reroute.Options {
	counted := min(len(net.Routes), 10*len(net.Out), 3000)
	return reroute.Options{Limits: j.limits(), Seed: j.seed(), Work: int64(workEach * float64(counted) * cmp.Or(j.Routing.Effort, 1))}
}
