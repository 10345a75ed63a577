package design

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
)

// The stages of a design without scenarios.

// searchPlain returns the best of the given routes, the two steps and the joint searches that start from them.
func (d *designer) searchPlain(ctx context.Context) (*Design, error) {
	given, err := d.placeForShortest(ctx, d.given)
	if err != nil {
		return nil, err
	}
	d.tell(routingStage, 0, given)

	start, err := d.findStart(ctx, given)
	if err != nil || !d.meets(start) {
		return start, err
	}
	best := d.better(d.better(nil, given), start)
	d.tell(jointStage, 0, best)

	return d.searchJointly(ctx, jointStage, start, best)
}

// findStart returns the two-step design, or else another that meets the goal.
func (d *designer) findStart(ctx context.Context, given *Design) (*Design, error) {
	routing, cancel := halt.WithShareOfTime(ctx, 0.5)
	defer cancel()
	routed, stopped, err := d.routing.Route(routing, reroute.AttackAware, d.given, d.listener(ctx, routingStage))
	if err != nil {
		return nil, err
	}
	d.stopped = d.stopped || stopped
	if routed, err = d.protectable(routing, routed); err != nil {
		return nil, err
	}

	d.twoStep, err = d.placeForShortest(ctx, routed)
	switch {
	case err != nil:
		return nil, err
	case d.twoStep == nil && given != nil:
		return given, nil
	case d.twoStep == nil && d.Budget != nil:
		return d.cheapestProtection(ctx, routed)
	case d.twoStep == nil:
		return d.lowerFloor(ctx, routed)
	case d.isOpen():
		d.Target = d.twoStep.Target
		d.shown = nil
	}
	if d.givenUp(routed) > 0 {
		// The given routes may reach the target too.
		if given, err = d.placeForShortest(ctx, d.given); given != nil || err != nil {
			return given, err
		}
	}
	return d.twoStep, nil
}

// lowerFloor looks for routes that reach the target with every allowed node equipped.
func (d *designer) lowerFloor(ctx context.Context, net *network.Network) (*Design, error) {
	net, stopped, err := d.routing.LowerMaxLAR(ctx, net, net.FreeSites(), d.Target, d.listener(ctx, floorStage))
	if err != nil {
		return nil, err
	}
	d.stopped = d.stopped || stopped
	if net, err = d.protectable(ctx, net); err != nil {
		return nil, err
	}
	if found, err := d.placeForShortest(ctx, net); found != nil || err != nil {
		return found, err
	}
	return d.measure(ctx, &d.problem, net, net.FreeSites())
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
		if found, err := d.placeForShortest(ctx, better); err == nil {
			d.tell(stage, percent, found)
		}
	}
}
