package placement

import (
	"cmp"
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// alternation places equalizers under attack-aware restoration, where the detours depend on the
// placement and the placement on the detours. It takes turns: detours for a placement, a placement for detours.
//
// A placement is accepted only by the detours that restoration finds for that very placement, so a stress test
// reproduces its figure. Its bound and its claim to be optimal hold for those detours, and for no others.
type alternation struct {
	// solver has the shortest detours.
	*solver
	// everywhere has every allowed node equipped, which is the floor.
	everywhere Result

	// allowance is how many more detours may be searched, for the present target, in cuts that then stay above it.
	allowance int
	stopped   bool
	err       error
}

func newAlternation(ctx context.Context, net *network.Network, opt Options) (*alternation, error) {
	s, err := newSolver(ctx, net, opt)
	if err != nil {
		return nil, err
	}
	a := &alternation{solver: s}
	// Without the floor there might be no answer at all, so nothing stops this. It searches a few cuts.
	a.ctx = context.WithoutCancel(ctx)
	a.everywhere = a.measure(net.FreeSites())
	a.ctx = ctx
	return a, a.err
}

func (a *alternation) going() bool {
	a.stopped = a.stopped || halt.Due(a.ctx)
	return !a.stopped && a.err == nil
}

// restoring says how far restore has to go.
type restoring struct {
	// enough is a maxLAR at which a cut is left as it is. With 0, each gets the whole search.
	enough int
	// rising raises enough to each figure that cannot be lowered, since only the worst is asked for.
	rising bool
	// strict gives up at the first scenario that stays above enough.
	strict bool
}

// none stands for no scenario.
const none = -2

// restore returns the scenarios with detours for a placement, and the position of the last that stayed above enough or broke protection, or none.
// It goes from the worst down. If it is stopped, the rest keep their shortest detours.
func (a *alternation) restore(nodes []int32, d restoring) (routes []scenario.Scenario, failed int) {
	equipped := a.net.EquippedAt(nodes)
	routes = slices.Clone(a.Scenarios)
	normal := a.meter.Plan().Worst(equipped).Radius
	if d.strict && (normal > a.planTarget(d.enough) || a.meter.BreachIn(scenario.ThePlan, radius.Anywhere, equipped) != nil) {
		return routes, scenario.ThePlan
	}
	if d.rising {
		d.enough = max(d.enough, normal)
	}

	figures := a.meter.Each(equipped, d.enough)
	order := scenario.ByCongestion(routes)
	slices.SortStableFunc(order, func(i, k int) int { return figures[k] - figures[i] })
	restorer, failed := reroute.NewRestorer(a.net, equipped, a.AttackAware), none
	for _, i := range order {
		breached := a.meter.BreachIn(i, radius.Anywhere, equipped) != nil
		if figures[i] <= d.enough && !breached {
			continue
		}
		if !a.going() {
			return routes, i
		}
		var maxLAR int
		maxLAR, a.err = routes[i].Restore(a.ctx, a.net, restorer, reroute.Extent{Enough: d.enough, Share: 1}, figures[i])
		a.stopped = a.stopped || restorer.Stopped
		if maxLAR <= d.enough && (!breached || keepsProtection(scenario.NewMeter(a.net, routes[i:i+1]), equipped)) {
			continue
		}
		a.allowance -= len(routes[i].Detours)
		failed = i
		if d.strict {
			break
		}
		if d.rising {
			d.enough = max(d.enough, maxLAR)
		}
	}
	return routes, failed
}

// measureOn gives a placement its figures on the given detours, with nothing proven.
func (a *alternation) measureOn(routes []scenario.Scenario, nodes []int32) Result {
	r := Result{Nodes: nodes, Cost: a.net.Cost(nodes), Scenarios: routes}
	r.setWorst(scenario.NewMeter(a.net, routes).Worst(a.net.EquippedAt(nodes)))
	r.Target = r.MaxLAR
	return r
}

// measure gives a placement its figures, and restores only as far as the worst case needs.
func (a *alternation) measure(nodes []int32) Result {
	routes, worst := a.restore(nodes, restoring{enough: 1, rising: true})
	r := a.measureOn(routes, nodes)
	if r.Scenario != scenario.ThePlan && worst != none && !a.stopped {
		r.Scenario = worst // another cut may tie with it only because its search ended early
	}
	return r
}

// lowered measures a placement again with attack-aware restoration. Its bound was for other detours, so that is dropped.
func (a *alternation) lowered(r Result) Result {
	return remeasured(r, a.measure(r.Nodes))
}

// remeasured keeps the old figure if restoration was stopped before it got down to that.
func remeasured(r, now Result) Result {
	if now.MaxLAR <= r.MaxLAR {
		r.MaxLAR, r.Scenarios, r.Scenario = now.MaxLAR, now.Scenarios, now.Scenario
	}
	return unproven(r)
}

func unproven(r Result) Result {
	r.Target, r.LowerBound, r.Optimal, r.Stopped = r.MaxLAR, 0, false, false
	return r
}

// placeOn runs the chosen method on the given detours, for the target or the budget of goal.
func (a *alternation) placeOn(routes []scenario.Scenario, goal Options) (Result, error) {
	opt := a.Options
	opt.Scenarios, opt.AttackAware, opt.Iterated = routes, nil, nil
	opt.Target, opt.Budget, opt.Improved = goal.Target, goal.Budget, goal.Improved
	opt.Work = cmp.Or(opt.Work, goal.Work)
	r, err := Solve(a.ctx, a.net, opt)
	a.stopped = a.stopped || r.Stopped
	return r, err
}

// try is placeOn for a goal that may be out of reach, which is then no error.
func (a *alternation) try(routes []scenario.Scenario, goal Options) (Result, bool) {
	r, err := a.placeOn(routes, goal)
	if fault.AsTooLow(err) == nil {
		a.err = cmp.Or(a.err, err)
	}
	return r, err == nil
}
