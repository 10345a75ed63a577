package solver

import (
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/traffic"
)

// routed returns the request's network with lightpaths, and the start of the response.
func (j *job) routed(context.Context) (*network.Network, *Response, error) {
	net, err := j.network()
	if err != nil {
		return nil, nil, err
	}
	return j.withLightpaths(net)
}

// withLightpaths gives shortest routes to a network that has no lightpaths, and then the request's model.
func (j *job) withLightpaths(net *network.Network) (_ *network.Network, _ *Response, err error) {
	res := &Response{}
	if len(net.Routes) == 0 {
		var notes []Note
		net, notes, err = traffic.NewLightpaths(net, j.trafficOptions(), j.limits())
		if err != nil {
			return nil, nil, err
		}
		res.Plan = net.Plan
		res.note(notes...)
		res.note(caveat.GeneratedRoutes.Notef("The plan had no lightpaths, so its routes are generated: each is the shortest."))
	}
	net, err = j.inModel(net, res)
	return net, res, err
}

func (j *job) trafficOptions() traffic.Options {
	t := j.Traffic
	return traffic.Options{Source: traffic.Source(t.Source), Transceivers: t.Transceivers, C: t.C, A: t.A, Gamma: t.Gamma, F: t.F, Seed: j.seed()}
}

func (j *job) limits() routing.Limits {
	limits := routing.Limits{ByKm: j.Routing.ByKm, ExtraHops: DefaultExtraHops, Km: j.Routing.MaxKm}
	if j.Routing.MaxExtraHops != nil {
		limits.ExtraHops = *j.Routing.MaxExtraHops
	}
	return limits
}

func (j *job) routingSettings() reroute.Settings {
	return reroute.Settings{Limits: j.limits(), Seed: j.seed(), Effort: j.Routing.Effort, K: j.Routing.K}
}

// routingMethods is in the order of the paper's tables.
var routingMethods = []RoutingMethod{Shortest, AttackAware, KShortest}

func (o RoutingOptions) check() error {
	const mostK, mostEffort = 1000, 1e6
	switch {
	case o.Method != "" && !slices.Contains(routingMethods, o.Method):
		return fmt.Errorf("there is no routing method %q; use shortest, k-shortest or attack-aware", o.Method)
	case o.K < 0 || o.K > mostK:
		return fmt.Errorf("routes cannot be drawn from the %d shortest; use a k from 1 to %d", o.K, mostK)
	case o.MaxMoved != nil && *o.MaxMoved < 0:
		return fmt.Errorf("the bound on moved lightpaths is %d; use 0 or more, or leave it out", *o.MaxMoved)
	case !(o.Effort >= 0 && o.Effort <= mostEffort):
		return fmt.Errorf("the effort is %v; use a positive number up to %.0f", o.Effort, mostEffort)
	}
	return nil
}
