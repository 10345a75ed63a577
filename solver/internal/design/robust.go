package design

import (
	"context"
	"fmt"
	"math"
	"time"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// The stages of a design with scenarios. It begins with a plain design, and the best placement for that
// design's routes and their scenarios with shortest restoration. No later stage falls behind that.

const (
	scenarioStage = "Serving the scenarios"
	proofStage    = "Bounding the placement"
)

// graceTime is how long restoration may go on after the context has ended, so that the last designs found still count.
const graceTime = time.Second

func (d *designer) searchWithScenarios(ctx context.Context) (*Design, error) {
	given, err := d.placeForScenarios(ctx, d.given)
	if err != nil {
		return nil, err
	}
	if err := d.checkOthers(ctx); err != nil {
		return nil, err
	}
	d.tell(routingStage, 0, given)

	plain, err := d.designPlain(ctx)
	if err != nil {
		return nil, err
	}
	start, err := d.startFrom(ctx, plain, given)
	if err != nil {
		return nil, err
	}
	if d.Budget == nil && d.judge().searchesDetours() {
		// Restoration alone may make up for the equalizers that the plain design lacks.
		bare, err := d.measure(ctx, plain.Net, plain.Nodes)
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

// checkOthers refuses a target that a draw or a file rules out, whatever the design's routes.
func (d *designer) checkOthers(ctx context.Context) error {
	if d.Target == 0 {
		return nil
	}
	unlit := d.given.WithRoutes(nil)
	if scenario.NewMeter(unlit, d.Others).Floor().MaxLAR <= d.Target {
		return nil
	}
	_, err := placement.Solve(ctx, unlit, placement.Options{Target: d.Target, Scenarios: d.Others}) // for its account of the floor
	return err
}

// designPlain designs for the normal target, or else as if there were no scenarios and no target.
func (d *designer) designPlain(ctx context.Context) (*Design, error) {
	plain := &designer{Options: Options{Goal: Goal{Budget: d.Budget}, Routing: d.Routing, RunParts: d.RunParts}, given: d.given}
	if d.NormalTarget > 0 {
		plain.Goal = Goal{Target: d.NormalTarget}
		plain.forNormal = d.Target == 0 || d.NormalTarget <= d.Target
	}
	if d.Target > 0 {
		plain.Target = min(plain.Target, d.Target)
	}
	if d.Report != nil {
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
	found, err := plain.search(share)
	d.stopped = d.stopped || plain.stopped
	if err == nil && d.Budget != nil && !d.affords(found.Cost) {
		return nil, fmt.Errorf("the cheapest design found for the normal target of %d costs %v, above the budget of %v; raise either, or raise the effort",
			d.NormalTarget, found.Cost, *d.Budget)
	}
	return found, err
}

// startFrom returns a design that meets the goal: the better of the given one and that for a plain design's routes, if either does.
func (d *designer) startFrom(ctx context.Context, plain, given *Design) (start *Design, err error) {
	d.twoStep, err = d.placeForShortest(ctx, plain.Net)
	if err != nil {
		return nil, err
	}
	if d.Target == 0 && d.Budget == nil {
		d.Target = d.twoStep.Target
		d.shown = d.better(nil, d.shown)
	}

	switch {
	case d.twoStep != nil:
		start, err = d.restored(ctx, d.twoStep)
	case d.Budget != nil:
		start, err = d.measure(ctx, plain.Net, plain.Nodes)
	case given == nil:
		start, err = d.reachTarget(ctx, plain.Net)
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

func (d *designer) placeForShortest(ctx context.Context, net *network.Network) (*Design, error) {
	scenarios, err := d.judge().scenariosOf(net)
	if err != nil {
		return nil, err
	}
	return d.placeOn(ctx, net, scenarios)
}

// restored gives a placement for shortest restoration its figures under the restoration asked for, which are no higher.
func (d *designer) restored(ctx context.Context, placed *Design) (*Design, error) {
	if !d.judge().searchesDetours() {
		return placed, nil
	}
	return d.measure(ctx, placed.Net, placed.Nodes)
}

// measure is the judge's, with a little more time if ctx has ended.
func (d *designer) measure(ctx context.Context, net *network.Network, nodes []int32) (*Design, error) {
	return d.measureBy(ctx, d.judge(), net, nodes)
}

func (d *designer) measureBy(ctx context.Context, j judge, net *network.Network, nodes []int32) (*Design, error) {
	found, err := j.measure(ctx, net, nodes)
	if err != nil || !found.Stopped {
		return found, err
	}
	d.stopped = true
	return j.measure(d.grace(ctx), net, nodes)
}

// grace returns a context that ends a little after it was first asked for.
func (d *designer) grace(ctx context.Context) context.Context {
	if d.late == nil {
		d.late, d.endGrace = context.WithTimeout(context.WithoutCancel(ctx), graceTime)
	}
	return d.late
}

// reachTarget looks for routes and restoration routes that reach the target with every allowed node equipped.
func (d *designer) reachTarget(ctx context.Context, net *network.Network) (*Design, error) {
	best, err := d.measure(ctx, net, openSites(net))
	if err != nil {
		return nil, err
	}
	if !d.meets(best) {
		opt := searchOptions(ctx, d.judge(), best, d.NormalTarget)
		if d.Report != nil {
			opt.Report = func(percent int, _ *reroute.Design) { d.tell(floorStage, percent, nil) }
		}
		found, err := reroute.WithinBudget(ctx, net, best.Nodes, math.MaxFloat64, d.Target, opt)
		if err != nil {
			return nil, err
		}
		d.stopped = d.stopped || found.Stopped
		best, err = d.measure(ctx, net.WithRoutes(found.Routes), found.Equalizers)
		if err != nil {
			return nil, err
		}
	}

	if !d.meets(best) {
		return nil, d.errOutOfReach(best.MaxLAR, best.Net.HasForbidden())
	}
	return d.settle(ctx, best)
}

// settle lets the exact method bound a design's placement on its restoration routes, and better it for as long as the judge agrees.
func (d *designer) settle(ctx context.Context, best *Design) (*Design, error) {
	for !halt.Due(ctx) {
		whole, err := d.judge().complete(ctx, best)
		if err != nil || whole.Stopped {
			d.stopped = true
			return best, err
		}
		rival, err := d.placeOn(ctx, whole.Net, whole.Scenarios)
		if rival == nil || err != nil {
			return whole, err
		}

		// The bound is for the same target or a higher one, unless a budget bought a lower.
		if d.Budget == nil || rival.MaxLAR >= whole.MaxLAR {
			whole.LowerBound = min(rival.LowerBound, whole.Cost)
			whole.Optimal = whole.LowerBound == whole.Cost && (d.Budget == nil || rival.Optimal)
		}
		if d.better(whole, rival) == whole {
			return whole, nil
		}
		best, err = d.restored(ctx, rival)
		if err != nil || d.better(whole, best) == whole {
			return whole, err
		}
	}
	d.stopped = true
	return best, nil
}
