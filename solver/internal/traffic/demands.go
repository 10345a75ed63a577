package traffic

import (
	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// NewDemands returns a copy of the network's plan with a request for each chosen pair, in place of its demands.
// It drops the plan's lightpaths if the options name a source, or if they were made from the demands.
func NewDemands(net *network.Network, options Options) (_ *plan.Plan, warnings []caveat.Note, _ error) {
	given := net.Plan
	madeFromDemands := given.Generated.Lightpaths && len(given.Demands) > 0
	if given.Generated.Demands {
		madeFromDemands = madeFromDemands && caveat.GeneratedTraffic(given)
	}
	dropLightpaths := options.Source != "" || madeFromDemands
	if options.Source == "" && given.Generated.Demands {
		options.Source = Random // choosing among an earlier choice would ignore the options
	}
	choice, err := Choose(net, options)
	if err != nil {
		return nil, nil, err
	}

	p := given.Clone()
	p.Demands = Demands(net, choice.Pairs)
	p.DemandKind = plan.Requests
	p.Generated.Demands = given.Generated.Demands || choice.Generated

	warnings = choice.Notes
	switch {
	case len(p.Lightpaths) == 0:
	case dropLightpaths:
		warnings = append(warnings, caveat.Remark.Notef(
			"The plan's %d lightpaths and any equalizers for them are dropped; route the plan to get new ones.", len(p.Lightpaths)))
		p.Lightpaths = nil
		p.Equalizers = nil
		p.Generated = plan.Generated{Links: p.Generated.Links, Demands: p.Generated.Demands}
	default:
		warnings = append(warnings, caveat.Remark.Notef(
			"The plan keeps its %d lightpaths; to replace them by these demands, route it with the traffic source %q.", len(p.Lightpaths), Requests))
	}
	return p, warnings, nil
}

// Demands returns the pairs as a plan's demands.
func Demands(net *network.Network, pairs []Pair) []plan.Demand {
	demands := make([]plan.Demand, len(pairs))
	for i, p := range pairs {
		demands[i] = plan.Demand{From: net.Plan.Nodes[p.From].ID, To: net.Plan.Nodes[p.To].ID, Volume: p.Volume}
	}
	return demands
}
