package placement

import (
	"cmp"
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// newRestoring returns an alternation that has neither rows nor a floor of its own, which measuring and proving do not need.
func newRestoring(ctx context.Context, net *network.Network, opt Options) *alternation {
	s := &solver{Options: opt, ctx: ctx, net: net}
	if opt.AttackAware != nil {
		s.meter = scenario.NewMeter(net, opt.Scenarios)
	}
	return &alternation{solver: s}
}

// Measure gives a placement its figures in the options' scenarios, under their restoration. It claims no bound.
// If ctx ends, the cuts that are left have shortest restoration.
func Measure(ctx context.Context, net *network.Network, opt Options, nodes []int32) (Result, error) {
	a := newRestoring(ctx, net, opt)
	if opt.AttackAware == nil {
		return a.measureOn(opt.Scenarios, nodes), nil
	}

	r := a.measure(nodes)
	r.Stopped = a.stopped
	return r, a.err
}

// Improve is Solve from a measured placement that meets the options' target, budget or count. Its result is no worse.
func Improve(ctx context.Context, net *network.Network, opt Options, start Result) (Result, error) {
	if opt.Count != nil {
		return byCount(ctx, net, opt, func(ctx context.Context, counting *network.Network, opt Options) (Result, error) {
			start.Cost = counting.Cost(start.Nodes)
			return Improve(ctx, counting, opt, start)
		})
	}
	a := newRestoring(ctx, net, opt)
	best := a.prove(unproven(start), Options{Target: opt.Target, Budget: opt.Budget}, func(Result) {})
	best.Target = max(opt.Target, best.MaxLAR)
	best.Stopped = a.stopped && !best.Optimal
	return best, a.err
}

// prove gives a placement the detours of the whole search, and solves the goal on them. That
// proves the placement for those detours, or finds a better one, which takes its place if it holds.
func (a *alternation) prove(best Result, goal Options, better func(Result)) Result {
	for {
		routes := a.Scenarios
		if a.AttackAware != nil {
			routes, _ = a.restore(best.Nodes, restoring{})
			best = remeasured(best, a.measureOn(routes, best.Nodes))
			if !a.going() {
				return best
			}
		}
		rival, ok := a.try(routes, goal)
		if !ok {
			return best
		}

		// With a budget the lower maxLAR wins, and a bound says something only of its own maxLAR.
		order := cmp.Compare(rival.MaxLAR, best.MaxLAR)
		if goal.Budget == nil || order == 0 {
			order = cmp.Compare(rival.Cost, best.Cost)
			best.LowerBound = min(rival.LowerBound, best.Cost)
			best.Optimal = order == 0 && rival.Optimal || goal.Budget == nil && best.LowerBound == best.Cost
		}
		switch {
		case order <= 0 && a.AttackAware == nil:
			return rival
		case order >= 0:
			return best
		}

		found, failed := a.restore(rival.Nodes, restoring{enough: rival.Target, strict: true})
		if failed != none {
			return best
		}
		best = a.measureOn(found, rival.Nodes)
		best.History, best.Steps = rival.History, rival.Steps
		better(best)
	}
}
