package placement

import (
	"context"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/price"
)

// The passes that cheapen gets: for a single target, and for each target of a budget or a sweep.
const (
	passesForOne  = 6
	passesForEach = 2
)

// solveAware is Solve with attack-aware restoration. It begins with the answer for shortest restoration, if there is one, and is never worse.
func solveAware(ctx context.Context, net *network.Network, opt Options) (Result, error) {
	a, err := newAlternation(ctx, net, opt)
	if err != nil {
		return Result{}, err
	}
	var best Result
	if opt.Budget != nil {
		best = a.forBudget(price.Round(*opt.Budget))
	} else {
		best = a.forTarget()
	}
	best.Stopped = a.stopped && !best.Optimal
	return best, a.err
}

func (a *alternation) tell(r Result) {
	if a.Improved != nil {
		a.Improved(r)
	}
}

func (a *alternation) forTarget() Result {
	target, best := a.Target, a.everywhere
	tell := func(r Result) {
		r = unproven(r)
		r.Target = target
		a.tell(r)
	}
	switch {
	case target == 0:
		best = a.atFloor()
		target = best.Target
		tell(best)
	case target >= a.floor:
		best, _ = a.try(a.Scenarios, Options{Target: target, Improved: a.listener(tell)})
	case target >= a.everywhere.MaxLAR:
		tell(best)
	default:
		_, a.err = a.placeOn(a.everywhere.Scenarios, Options{Target: target}) // for its account of the floor
		if low := fault.AsTooLow(a.err); low != nil {
			a.err = low.After("with the best restoration found, ")
		}
		return Result{}
	}

	best = a.cheapen(unproven(best), target, passesForOne, tell)
	best = a.prove(best, Options{Target: target}, tell)
	best.Target = target
	return best
}

// atFloor returns a placement for the default target: the highest floor of the detours that it gets. In a large network that
// may be a little above the floor of everywhere, which restoration reaches only if nearly every node is equipped.
func (a *alternation) atFloor() Result {
	shortest, _ := a.try(a.Scenarios, Options{Improved: a.listener(func(r Result) { a.tell(unproven(r)) })})
	if a.everywhere.MaxLAR == a.floor {
		return shortest
	}
	lower, ok := a.placeUntilItHolds(a.otherTraffic(), aim{target: a.everywhere.MaxLAR, limit: math.Inf(1), mayRise: true})
	if !ok || lower.MaxLAR >= a.floor {
		return shortest
	}
	return lower
}

// listener returns nil if the caller wants no progress, so that a search need not build its reports.
func (a *alternation) listener(tell func(Result)) func(Result) {
	if a.Improved == nil {
		return nil
	}
	return tell
}

func (a *alternation) forBudget(budget float64) Result {
	tell := func(r Result) {
		if r.Cost <= budget {
			a.tell(unproven(r))
		}
	}
	best, err := a.placeOn(a.Scenarios, Options{Budget: &budget, Improved: a.listener(tell)})
	if err != nil {
		a.err = err
		return best
	}
	best = a.lowered(best)
	tell(best)

	for best.MaxLAR > a.everywhere.MaxLAR && a.going() {
		lower := a.cheapen(a.everywhere, best.MaxLAR-1, passesForEach, tell)
		if lower.Cost > budget {
			break
		}
		best = a.lowered(lower)
	}
	best = a.cheapen(best, best.MaxLAR, passesForEach, tell)
	return a.prove(best, Options{Budget: &budget}, tell)
}

// sweepAware is Sweep with attack-aware restoration. It improves on the curve for shortest restoration.
func sweepAware(ctx context.Context, net *network.Network, opt Options, found func([]Result)) (points []Result, stopped bool, err error) {
	a, err := newAlternation(ctx, net, opt)
	if err != nil {
		return nil, false, err
	}
	opt.AttackAware = nil
	var preview func([]Result)
	if found != nil {
		preview = func(points []Result) { found(allUnproven(points)) }
	}
	shortest, stopped, err := Sweep(ctx, net, opt, preview)
	if err != nil {
		return nil, false, err
	}
	a.stopped = stopped

	front := &curve{points: allUnproven(shortest)}
	keep := func(r Result) {
		if front.insert(unproven(r)) && found != nil {
			found(slices.Clone(front.points))
		}
	}
	for _, point := range shortest {
		if a.going() {
			keep(a.lowered(point))
		}
	}
	// The floor comes first, so that every other target has a good placement to begin with.
	if a.going() {
		keep(a.atFloor())
	}
	floor := front.points[len(front.points)-1].MaxLAR
	a.cheapen(front.cheapest(floor), floor, passesForOne, keep)
	for target := front.points[0].MaxLAR - 1; target > floor && a.going(); target = front.cheapest(target).MaxLAR - 1 {
		keep(a.lowered(a.cheapen(front.cheapest(target), target, passesForEach, keep)))
	}
	a.proveAll(front, keep)
	return front.points, a.stopped, a.err
}

func allUnproven(points []Result) []Result {
	points = slices.Clone(points)
	for i := range points {
		points[i] = unproven(points[i])
	}
	return points
}

// proveAll proves each point with its own cost as the budget.
func (a *alternation) proveAll(front *curve, keep func(Result)) {
	var done [][]int32
	isOpen := func(r Result) bool {
		return !slices.ContainsFunc(done, func(nodes []int32) bool { return slices.Equal(nodes, r.Nodes) })
	}
	for a.going() {
		at := slices.IndexFunc(front.points, isOpen)
		if at < 0 {
			return
		}
		point := front.points[at]
		r := a.prove(point, Options{Budget: &point.Cost}, keep)
		done = append(done, point.Nodes, r.Nodes)

		keep(r)
		if at = front.reach(r.MaxLAR); slices.Equal(front.points[at].Nodes, r.Nodes) {
			front.points[at] = r
		}
	}
}
