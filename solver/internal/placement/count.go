package placement

import (
	"context"
	"fmt"
	"math"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/price"
)

// cheapeningWork bounds the search for cheaper sites, of which nothing is claimed, to about two seconds as WebAssembly.
const cheapeningWork = 300_000_000

// byCount finds the lowest maxLAR for a number of equalizers. That is a budget on a network whose sites all cost 1.
// A second search looks for cheaper sites. In one search the real costs would slow the proof a great deal.
func byCount(ctx context.Context, net *network.Network, opt Options, solve func(context.Context, *network.Network, Options) (Result, error)) (Result, error) {
	counting := opt
	counting.Count = nil
	counting.Budget = new(float64(*opt.Count))
	if opt.Improved != nil {
		counting.Improved = func(r Result) { opt.Improved(Priced(net, r)) }
	}
	r, err := solve(ctx, net.Counting(0), counting)
	if low := fault.AsTooLow(err); low != nil && low.Option == fault.Budget {
		return Result{}, errTooFew(net, *opt.Count, low.Enough, opt.NormalTarget)
	}
	if err != nil {
		return Result{}, err
	}
	return cheaperSites(ctx, net, opt, Priced(net, r))
}

// errTooFew refuses a count of equalizers that does not keep the normal target or protection.
func errTooFew(net *network.Network, count int, enough float64, normalTarget int) error {
	what, remedy := Conditions(net, normalTarget)
	return &fault.TooLow{Option: fault.Count, Asked: float64(count), Enough: enough, Message: func(asked float64) string {
		return fmt.Sprintf("no placement with a count of %v was found that keeps %s; raise the count to %v, or %s", asked, what, enough, remedy)
	}}
}

// Priced restates a result for a counting network in the real costs of net.
func Priced(net *network.Network, r Result) Result {
	cheapest := math.Inf(1)
	for _, v := range net.FreeSites() {
		cheapest = min(cheapest, net.Plan.Nodes[v].Price())
	}
	r.Cost = net.Cost(r.Nodes)
	if r.LowerBound > 0 {
		r.LowerBound = min(price.Round(r.LowerBound*cheapest), r.Cost)
	}
	return r
}

// cheaperSites looks for a cheaper placement with no more equalizers and no higher maxLAR than a proven one.
// It leaves one for attack-aware restoration as it is, since the proof holds for that placement's restoration routes only.
func cheaperSites(ctx context.Context, net *network.Network, opt Options, r Result) (Result, error) {
	if !r.Optimal || r.LowerBound == r.Cost || opt.AttackAware != nil {
		return r, nil
	}
	const surcharge = 0.5 // less than one more equalizer
	other, err := Solve(ctx, net.Counting(surcharge), Options{
		Target: r.MaxLAR, NormalTarget: opt.NormalTarget, Scenarios: opt.Scenarios, Seed: opt.Seed, Work: cheapeningWork,
	})
	r.Stopped = r.Stopped || other.Stopped
	if err != nil || len(other.Nodes) > len(r.Nodes) || net.Cost(other.Nodes) >= r.Cost {
		return r, err
	}
	r.Nodes = other.Nodes
	r.Cost = net.Cost(other.Nodes)
	r.Normal = other.Normal
	r.Scenario = other.Scenario
	return r, nil
}
