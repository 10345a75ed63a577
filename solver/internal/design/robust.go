package design

import (
	"cmp"
	"context"
	"math"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/reroute"
)

// The stages of a design with scenarios. It begins with a plain design, and the best placement for that
// design's routes and their scenarios with shortest restoration. No later stage falls behind that.

func (d *designer) searchWithScenarios(ctx context.Context) (*Design, error) {
	given, err := d.placeForScenarios(ctx, d.given)
	if err != nil {
		return nil, err
	}
	d.tell(routingStage, 0, given)

	plain, met, err := d.designPlain(ctx)
	if err != nil || !met {
		return cmp.Or(given, plain), err
	}
	start, err := d.startFrom(ctx, plain, given)
	if err != nil || !d.meets(start) {
		return start, err
	}
	if d.Budget == nil && d.searchesDetours() {
		// Restoration alone may make up for the equalizers that the plain design lacks.
		bare, err := d.measure(ctx, &d.problem, plain.Net, plain.Nodes)
		if err != nil {
			return nil, err
		}
		start = d.better(start, bare)
	}
	if d.Budget == nil && d.NormalTarget > 0 {
		d.least = plain.Cost
	}
	d.tell(scenarioStage, 0, start)
	if d.Budget == nil && start.Cost <= d.least {
		return start, nil
	}
	return d.searchJointly(ctx, scenarioStage, start, start)
}

// designPlain designs for the normal target, or else as if there were no scenarios and no target.
// It reports whether the design meets that target, and the budget.
func (d *designer) designPlain(ctx context.Context) (_ *Design, met bool, _ error) {
	plain := &designer{problem: problem{Goal: Goal{Budget: d.Budget}, routing: d.routing, spared: d.spared}, stopping: d.stopping, runParts: d.runParts, given: d.given}
	if d.NormalTarget > 0 {
		plain.Goal = Goal{Target: d.NormalTarget}
	}
	if d.Target > 0 {
		plain.Target = min(plain.Target, d.Target)
	}
	if d.hear != nil {
		plain.hear = func(stage string, percent int, better *Design) {
			var found *Design
			if better != nil && (d.shown == nil || d.given.Hops() <= fewHops) {
				found, _ = d.placeForScenarios(ctx, better.Net) // this is only news; the placement that counts returns its own error
			}
			d.tell(stage, percent, found)
		}
	}

	share, cancel := halt.WithShareOfTime(ctx, 0.4)
	defer cancel()
	found, err := plain.searchPlain(share)
	if err != nil {
		return nil, false, err
	}
	return found, plain.meets(found) && (d.Budget == nil || d.affords(found.Cost)), nil
}

// startFrom returns a design that meets the goal: the better of the given one and that for a plain design's routes, if either does.
func (d *designer) startFrom(ctx context.Context, plain, given *Design) (start *Design, err error) {
	d.twoStep, err = d.placeForShortest(ctx, plain.Net)
	if err != nil {
		return nil, err
	}
	if d.isOpen() {
		d.Target = d.twoStep.Target
		d.shown = d.better(nil, d.shown)
	}

	switch {
	case d.twoStep != nil:
		start, err = d.restored(ctx, d.twoStep)
	case d.Budget != nil:
		start, err = d.measure(ctx, &d.problem, plain.Net, plain.Nodes)
		if err == nil && start.breached && given == nil {
			return d.cheapestProtection(ctx, plain.Net)
		}
	case given == nil:
		return d.reachTarget(ctx, plain.Net)
	}
	if start != nil && start.breached {
		return cmp.Or(given, start), err
	}
	return d.better(start, given), err
}

// placeForScenarios places equalizers for fixed routes. It returns nil if those cannot meet the goal with shortest restoration.
func (d *designer) placeForScenarios(ctx context.Context, net *network.Network) (*Design, error) {
	placed, err := d.placeForShortest(ctx, net)
	if placed == nil || err != nil {
		return nil, err
	}
	return d.restored(ctx, placed)
}

// restored gives a placement for shortest restoration its figures under the restoration asked for, which are no higher.
func (d *designer) restored(ctx context.Context, placed *Design) (*Design, error) {
	if !d.searchesDetours() {
		return placed, nil
	}
	return d.measure(ctx, &d.problem, placed.Net, placed.Nodes)
}

// reachTarget looks for routes and restoration routes that reach the target with every allowed node equipped.
func (d *designer) reachTarget(ctx context.Context, net *network.Network) (*Design, error) {
	best, err := d.measure(ctx, &d.problem, net, net.FreeSites())
	if err != nil {
		return nil, err
	}
	if !d.meets(best) {
		opt := d.searchOptions(ctx, best)
		if d.hear != nil {
			opt.Report = func(percent int, _ *reroute.Design) { d.tell(floorStage, percent, nil) }
		}
		found, err := reroute.WithinBudget(ctx, net, best.Nodes, math.MaxFloat64, d.Target, opt)
		if err != nil {
			return nil, err
		}
		d.stopped = d.stopped || found.Stopped
		best, err = d.measure(ctx, &d.problem, net.Rerouted(found.Routes), found.Equalizers)
		if err != nil {
			return nil, err
		}
	}

	if !d.meets(best) {
		return best, nil
	}

	opt, err := d.placing(best.Net)
	if err == nil {
		best.Result, err = placement.Improve(ctx, best.Net, opt, best.Result)
	}
	return best, err
}
