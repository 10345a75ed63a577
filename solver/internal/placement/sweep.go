package placement

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// sketchPoints is how many targets are sketched on a long curve, before the walk along it.
const sketchPoints = 16

// Sweep finds every point where more money buys a lower maxLAR, from cost 0, or that of the normal target and protection, down to the floor.
// It ignores the options' Target, Budget and listeners.
//
// Every list of points, also those that found hears of as they improve and that
// of a stopped sweep, runs all the way to the floor. found may be nil.
func Sweep(ctx context.Context, net *network.Network, opt Options, found func([]Result)) (points []Result, stopped bool, err error) {
	opt.Target, opt.Budget, opt.Count, opt.Iterated = 0, nil, nil, nil
	if opt.AttackAware != nil {
		return sweepAware(ctx, net, opt, found)
	}
	s, err := newSolver(ctx, net, opt)
	if err != nil {
		return nil, false, err
	}
	e := s.newTargetSearch()
	if len(e.points) == 0 {
		e.try(e.top(), 1, nil)
	}
	if e.err != nil {
		return nil, false, e.err
	}
	if found != nil {
		e.changed = func() { found(e.provenPoints()) }
	}
	e.sketch()
	for !e.walk() && e.nextRound() {
		continue
	}
	return e.provenPoints(), e.stopped, e.err
}

// sketch finds quick placements for the floor and a few targets above it, so that an early stop leaves a whole curve.
func (e *targetSearch) sketch() {
	span := e.points[0].MaxLAR - e.solver.floor
	if span == 0 {
		return
	}
	e.try(e.solver.floor, 1, nil)
	for i := 1; i < sketchPoints && span > 8*sketchPoints && e.going(); i++ {
		// Costs rise fastest near the floor, so the targets are closer there.
		e.try(e.solver.floor+span*i*i/(sketchPoints*sketchPoints), 1, nil)
	}
}

// walk tries the target just below each point, from the top. It reports whether all points are proven.
func (e *targetSearch) walk() bool {
	proven := true
	for target := e.top(); target >= e.solver.floor; target = e.cheapest(target).MaxLAR - 1 {
		if e.err != nil || !e.proven(target) && !e.going() {
			return false
		}
		if !e.proven(target) {
			e.try(target, e.work, nil)
			proven = proven && e.proven(target)
		}
	}
	return proven
}
