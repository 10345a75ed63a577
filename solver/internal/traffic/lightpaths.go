package traffic

import (
	"fmt"
	"strconv"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/plan"
)

// NewLightpaths returns the network, and a copy of its plan, with lightpaths chosen anew on shortest routes.
func NewLightpaths(net *network.Network, options Options, limits routing.Limits) (_ *network.Network, warnings []caveat.Note, _ error) {
	finder, err := routing.NewFinder(net, limits)
	if err != nil {
		return nil, nil, err
	}
	choice, err := Choose(net, options)
	if err != nil {
		return nil, nil, err
	}
	ends := endsOf(choice.Pairs)
	shortest, err := finder.AllShortest(ends)
	if err != nil {
		return nil, nil, err
	}

	p := net.Plan.Clone()
	p.Lightpaths = nil
	p.Generated = plan.Generated{Links: p.Generated.Links, Demands: p.Generated.Demands, Lightpaths: true}
	switch {
	case !choice.Generated:
	case len(p.Demands) > 0 && !p.Generated.Demands:
		p.Generated.Traffic = true
	default:
		p.Demands = Demands(net, choice.Pairs)
		p.DemandKind = plan.Requests
		p.Generated.Demands = true
	}

	var routes [][]int32
	var tooFar []Pair
	for i, route := range shortest {
		if route == nil {
			tooFar = append(tooFar, choice.Pairs[i])
			continue
		}
		routes = append(routes, route)
		p.Lightpaths = append(p.Lightpaths, net.Along(plan.Lightpath{ID: "LP" + strconv.Itoa(len(routes))}, route))
	}
	if len(routes) == 0 {
		km, farthest := finder.NeededKm(ends)
		return nil, nil, &fault.TooLow{Option: fault.Reach, Asked: limits.Km, Enough: km, Message: func(asked float64) string {
			return fmt.Sprintf("no lightpath has a route within %v km; raise the reach to %v km, which %s needs and which serves all",
				asked, km, Describe(net, tooFar[farthest:farthest+1]))
		}}
	}
	warnings = choice.Notes
	if len(tooFar) > 0 {
		warnings = append(warnings, caveat.UnservedDemands.Notef("Pairs with no route within %v km and %d extra hops are left out: %s.",
			limits.Km, limits.ExtraHops, Describe(net, tooFar)))
	}
	net = net.WithRoutes(routes)
	net.Plan = p
	return net, warnings, nil
}
