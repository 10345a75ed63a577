package reroute

import (
	"math"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// never is the step from which a pinned lightpath may move.
const never = math.MaxInt64

// layer is one set of lightpaths that the equalizers must serve: the plan's own, or a scenario's.
type layer struct {
	pricing
	lifted bool
	// tolls is nil if the routes are not the search's to choose.
	tolls *tolls
	// freeAt is the step from which each lightpath may move again, and assessAt that at which the tolls are stale.
	freeAt   []int64
	assessAt int64
	bumps    int

	// The rest is set only for a scenario. index is its position among the design's.
	index int
	// failure is nil for lightpaths that owe nothing to the plan's.
	failure network.Failure
	// shortest restores a lightpath whose route the cut breaks, unless the search choosesDetours.
	shortest       func(l int32) []int32
	choosesDetours bool
	// planned is the search's own list of the routes in the plan.
	planned [][]int32
	// neededAt is the last step at which the layer was over its target.
	neededAt int64
}

// newLayer takes the finder that routes are drawn from, whose network may lack links that the state's has.
func newLayer(s *state, finder *routing.Finder) *layer {
	return &layer{pricing: pricing{state: s}, tolls: newTolls(newCandidates(finder)), freeAt: make([]int64, len(s.routes))}
}

// pinAllBut leaves only the given lightpaths free to move.
func (y *layer) pinAllBut(free []int32) {
	for l := range y.freeAt {
		y.freeAt[l] = never
	}
	for _, l := range free {
		y.freeAt[l] = 0
	}
}

// violations adds up the excess and the connections that must not stay exposed.
func (y *layer) violations() int { return y.excess + y.exposure.violations() }

// isCut is false for a scenario whose lightpaths owe nothing to the plan's.
func (y *layer) isCut() bool { return y.failure != nil }

// follow returns the route that a lightpath has after a cut if the plan gives it another.
//
// Where the search chooses restoration routes, one that moves onto the cut link keeps the route that it has:
// that avoids the link, and the limit on hops is no tighter after a cut.
func (y *layer) follow(l int32, route []int32) []int32 {
	switch {
	case !y.failure.Breaks(route):
		return route
	case y.covered(l):
		return nil
	case y.choosesDetours && (len(y.routes[l]) > 0 || y.net.ConnectionOf(l) < 0):
		return y.routes[l]
	}
	return y.shortest(l)
}

// covered reports whether another lightpath of the same connection survives the cut. A broken one is then not restored.
func (y *layer) covered(l int32) bool {
	for _, other := range y.net.Members(l) {
		if other != l && !y.failure.Breaks(y.planned[other]) {
			return true
		}
	}
	return false
}

// keepsPair reports whether another route keeps the lightpaths of a connection apart and within the limits. A detour need not.
func (y *layer) keepsPair(l int32, route []int32) bool {
	if y.tolls.present == nil || y.net.ConnectionOf(l) < 0 {
		return true
	}
	y.Work += 20
	if y.net.Members(l)[0] == l {
		y.Work += int64(2 * searchSteps * len(y.equipped))
	}
	return y.tolls.finder.MayMove(y.routes, l, route)
}

// price is what a route would add to the penalty. It is for one lightpath until endPricing is called.
func (y *layer) price(l int32, route []int32, limit int) int {
	if !y.lifted {
		y.lift(l)
		y.lifted = true
		if y.exposure != nil {
			y.exposure.lift(l)
		}
	}
	if y.exposure == nil {
		return y.change(route, limit)
	}
	relief := y.exposure.relief
	change := y.change(route, limit+relief)
	if change > limit+relief {
		return change - relief
	}
	return change + y.exposure.change(route, limit-change)
}

// priceFollowing is the price in a scenario of another route in the plan.
func (y *layer) priceFollowing(l int32, route []int32, limit int) int {
	if !y.isCut() {
		return 0
	}
	y.Work += 3
	route = y.follow(l, route)
	if sameRoute(route, y.routes[l]) {
		return 0
	}
	return y.price(l, route, limit)
}

func (y *layer) endPricing() {
	if y.lifted {
		y.drop()
		y.lifted = false
	}
}

func (y *layer) list(l int32) *listing {
	list := y.tolls.list(l)
	y.Work += int64(10 * y.tolls.steps)
	return list
}

// sameRoute reports whether two routes are one slice, or both empty. Equal routes may be two slices.
func sameRoute(a, b []int32) bool {
	return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0])
}
