package solver

import (
	"context"
	"fmt"
	"math"
	"strconv"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/traffic"
	"github.com/lightfence/lightfence/solver/plan"
)

// routed returns the request's network with lightpaths, and the start of the response.
func (j *job) routed(context.Context) (*network.Network, *Response, error) {
	net, err := j.network()
	if err != nil {
		return nil, nil, err
	}
	return j.withLightpaths(net)
}

// withLightpaths gives shortest routes to a network that has no lightpaths.
func (j *job) withLightpaths(net *network.Network) (*network.Network, *Response, error) {
	if len(net.Routes) > 0 {
		return net, &Response{}, nil
	}
	net, warnings, err := newLightpaths(net, j.trafficOptions(), j.limits())
	if err != nil {
		return nil, nil, err
	}
	warnings = append(warnings, "The plan had no lightpaths, so its routes are generated: each is the shortest.")
	return net, &Response{Plan: net.Plan, Warnings: warnings}, nil
}

func (j *job) trafficOptions() traffic.Options {
	t := j.Traffic
	return traffic.Options{Source: traffic.Source(t.Source), Transceivers: t.Transceivers, C: t.C, A: t.A, Gamma: t.Gamma, F: t.F, Seed: j.seed()}
}

func (j *job) limits() routing.Limits {
	limits := routing.Limits{ByKm: j.Routing.ByKm, ExtraHops: 2, Km: j.Routing.MaxKm}
	if j.Routing.MaxExtraHops != nil {
		limits.ExtraHops = *j.Routing.MaxExtraHops
	}
	return limits
}

// newLightpaths returns the network, and a copy of its plan, with lightpaths chosen anew on shortest routes.
func newLightpaths(net *network.Network, options traffic.Options, limits routing.Limits) (_ *network.Network, warnings []string, _ error) {
	finder, err := routing.NewFinder(net, limits)
	if err != nil {
		return nil, nil, err
	}
	choice, err := traffic.Choose(net, options)
	if err != nil {
		return nil, nil, err
	}
	ends := make([]routing.Ends, len(choice.Pairs))
	for i, pair := range choice.Pairs {
		ends[i] = routing.Ends{From: pair.From, To: pair.To}
	}
	shortest, err := finder.AllShortest(ends)
	if err != nil {
		return nil, nil, err
	}

	p := net.Plan.Clone()
	p.Lightpaths, p.Generated.Lightpaths = nil, true
	if choice.Generated && (len(p.Demands) == 0 || p.Generated.Demands) {
		p.Demands, p.DemandKind, p.Generated.Demands = traffic.Demands(net, choice.Pairs), plan.Requests, true
	}
	var routes [][]int32
	var tooFar []traffic.Pair
	for i, route := range shortest {
		if route == nil {
			tooFar = append(tooFar, choice.Pairs[i])
			continue
		}
		routes = append(routes, route)
		p.Lightpaths = append(p.Lightpaths, plan.Lightpath{ID: "LP" + strconv.Itoa(len(routes)), Route: net.IDs(route)})
	}
	if len(routes) == 0 {
		return nil, nil, fmt.Errorf("no lightpath has a route within %v km; raise the reach (%s needs %v km)",
			limits.Km, traffic.Describe(net, tooFar[:1]), math.Ceil(finder.NeededKm(ends[0].From, ends[0].To)))
	}
	warnings = choice.Notes
	if len(tooFar) > 0 {
		warnings = append(warnings, fmt.Sprintf("Pairs with no route within %v km and %d extra hops are left out: %s.",
			limits.Km, limits.ExtraHops, traffic.Describe(net, tooFar)))
	}
	net = net.WithRoutes(routes)
	net.Plan = p
	return net, warnings, nil
}
