package design

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// The stages of a design without scenarios.

// search returns the best of the given routes, the two steps and the joint searches that start from them.
func (d *designer) search(ctx context.Context) (*Design, error) {
	given, err := d.placeOn(ctx, d.given, nil)
	if err != nil {
		return nil, err
	}
	d.tell(routingStage, 0, given)

	start, err := d.findStart(ctx, given)
	if err != nil {
		return nil, err
	}
	best := d.better(d.better(nil, given), start)
	d.tell(jointStage, 0, best)

	return d.searchJointly(ctx, jointStage, start, best)
}

// findStart returns the two-step design, or else another that meets the goal.
func (d *designer) findStart(ctx context.Context, given *Design) (*Design, error) {
	routing, cancel := halt.WithShareOfTime(ctx, 0.5)
	defer cancel()
	routed, stopped, err := d.Routing.Route(routing, reroute.AttackAware, d.given, d.listener(ctx, routingStage))
	if err != nil {
		return nil, err
	}
	d.stopped = d.stopped || stopped

	d.twoStep, err = d.placeOn(ctx, routed, nil)
	switch {
	case err != nil:
		return nil, err
	case d.twoStep == nil && given != nil:
		return given, nil
	case d.twoStep == nil:
		return d.lowerFloor(ctx, routed)
	case d.Target == 0 && d.Budget == nil:
		d.Target = d.twoStep.Target
		d.shown = nil
	}
	return d.twoStep, nil
}

// lowerFloor looks for routes that reach the target with every allowed node equipped.
func (d *designer) lowerFloor(ctx context.Context, net *network.Network) (*Design, error) {
	net, stopped, err := d.Routing.LowerMaxLAR(ctx, net, openSites(net), d.Target, d.listener(ctx, floorStage))
	if err != nil {
		return nil, err
	}
	d.stopped = d.stopped || stopped
	if found, err := d.placeOn(ctx, net, nil); found != nil {
		return found, err
	}
	floor := scenario.NewMeter(net, nil).Floor().MaxLAR
	return nil, d.errOutOfReach(floor, floor > net.Congestion())
}

// listener turns a routing stage's better routes into whole designs.
func (d *designer) listener(ctx context.Context, stage string) reroute.Listener {
	if d.hear == nil {
		return nil
	}
	return func(percent int, better *network.Network) {
		if better == nil {
			d.tell(stage, percent, nil)
			return
		}
		// This is only news; the placement that counts returns its own error.
		if found, err := d.placeOn(ctx, better, nil); err == nil {
			d.tell(stage, percent, found)
		}
	}
}

// prove lets the exact method bound a design's placement, and perhaps better it.
func (d *designer) prove(ctx context.Context, best *Design) (*Design, error) {
	placed, err := d.placeOn(ctx, best.Net, nil)
	if err != nil || d.better(placed, best) != best {
		return placed, err
	}
	// The bound is for the same target or a higher one, so it holds.
	kept := *best
	kept.LowerBound = min(placed.LowerBound, best.Cost)
	kept.Optimal = d.Budget == nil && kept.LowerBound == best.Cost
	return &kept, nil
}
