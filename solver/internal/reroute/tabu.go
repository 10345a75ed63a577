package reroute

import (
	"math"
	"math/rand/v2"
	"slices"
)

// tabu is a tabu search for routes that keep every radius within the target.
type tabu struct {
	// layer is the plan's own, and scenarios holds those that the search watches.
	*layer
	scenarios []*layer
	// bound is nil if any number of lightpaths may move.
	bound  *bound
	random *rand.PCG
	steps  int64

	// marked holds the present step for the fibres of the segment that it works on.
	marked           []int64
	violated, movers []int32
	candidates       []*layer
	proposed         [1][]int32
}

func newTabu(own *layer, random *rand.PCG) *tabu {
	return &tabu{layer: own, random: random, marked: make([]int64, len(own.endsSegment))}
}

func (t *tabu) intN(n int) int { return int(t.random.Uint64() >> 32 * uint64(n) >> 32) }

// drawViolated returns a random segment that is over the layer's target, or that takes down a connection. There must be one.
func (t *tabu) drawViolated(y *layer) focus {
	t.violated = y.over.appendTo(t.violated[:0])
	t.Work += int64(30 + len(t.violated))
	drawn := t.intN(len(t.violated) + y.exposure.violations())
	if drawn < len(t.violated) {
		return focus{y, t.violated[drawn], noConnection}
	}
	c := y.exposure.exposed(drawn - len(t.violated))
	attackers := y.exposure.attackers(c)
	return focus{y, attackers[t.intN(len(attackers))], c}
}

// focus is the segment that a step works on.
type focus struct {
	layer *layer
	id    int32
	// exposed is the connection that it takes down, if that is its fault.
	exposed int32
}

const noConnection = -1

// move is another route for a lightpath, in the plan or after one cut, and what it adds to the penalty.
type move struct {
	layer     *layer
	lightpath int32
	route     []int32
	change    int
}

// step takes a random segment that is over the target, and makes the best move that takes a
// lightpath off it, even a bad one. If that does not lower the penalty, the segment gains weight.
func (t *tabu) step() {
	t.steps++
	y := t.drawLayer(true)
	if y == nil {
		t.Work += idleWork
		return
	}
	on := t.drawViolated(y)
	for _, f := range y.segments[on.id].fibres {
		t.marked[f] = t.steps
	}
	t.movers = y.on(y.segments[on.id].fibres, t.movers[:0])

	if on.exposed != noConnection { // other lightpaths can leave the segment, but that would not help
		t.movers = slices.DeleteFunc(t.movers, func(l int32) bool { return y.net.ConnectionOf(l) != on.exposed && !slices.Contains(y.owned[l], on.id) })
	}

	best := t.bestMove(on)
	if best.change >= 0 {
		y.bump(on, t.movers)
	}
	if best.route != nil && (y.exposure == nil || best.change < prohibitive/2) {
		t.apply(best)
	}
	t.collectWork()
}

// bestMove tries a sample of the movers. Its route is nil if none of them can move.
func (t *tabu) bestMove(on focus) move {
	best := move{change: math.MaxInt / 2}
	surcharge := t.priceOfRoom()
	for i, tried := 0, 0; i < len(t.movers) && tried < sample; i++ {
		k := i + t.intN(len(t.movers)-i)
		t.movers[k], t.movers[i] = t.movers[i], t.movers[k]

		trying := move{layer: t.layer, lightpath: t.movers[i]}
		if on.layer != t.layer && on.layer.choosesDetours && on.layer.failure.Breaks(t.routes[trying.lightpath]) {
			trying.layer = on.layer
		} else if t.bound.onGivenRoute(trying.lightpath) {
			trying.change = surcharge
		}
		if trying.layer.freeAt[trying.lightpath] <= t.steps {
			t.tryMoving(trying, on, &best)
			tried++
		}
	}
	return best
}

// tryMoving improves on best with the routes that avoid the segment. For an owner of the segment, any other route may help.
// The move that it gets lacks a route, and its change is what any route costs on top.
func (t *tabu) tryMoving(trying move, on focus, best *move) {
	y, l := trying.layer, trying.lightpath
	routes, listed := t.routesToTry(y, l, on)
	old := on.layer.routes[l]
	owner := slices.Contains(on.layer.owned[l], on.id)
	for _, route := range routes {
		t.Work += 3
		there := route
		if y != on.layer {
			there = on.layer.follow(l, route)
		}
		if owner && slices.Equal(there, old) || !owner && t.meetsMarked(there) || y.overfills(l, route) {
			continue
		}

		change := trying.change + hopPrice*(len(route)-len(y.routes[l]))
		if y == t.layer && len(t.scenarios) > 0 {
			change += t.priceEverywhere(l, route, on.layer, best.change-change)
		} else {
			change += y.price(l, route, best.change-change)
		}
		if change < best.change && y.keepsPair(l, route) {
			if !listed {
				route = slices.Clone(route)
			}
			*best = move{y, l, route, change}
		}
	}
	t.endAllPricing()
}

// routesToTry returns all of a lightpath's routes, or else a promising one that is valid until the next call.
func (t *tabu) routesToTry(y *layer, l int32, on focus) (routes [][]int32, listed bool) {
	list := y.list(l)
	if list.complete {
		return list.routes, true
	}

	t.refreshTolls(y)
	g := &on.layer.segments[on.id]
	y.tolls.charge(g.fibres, focusToll*g.weight)
	t.proposed[0] = y.tolls.cheapest(l)
	y.tolls.charge(g.fibres, -focusToll*g.weight)
	t.Work += int64(2*y.tolls.steps + 4*len(g.fibres))
	if t.proposed[0] == nil {
		return nil, false
	}
	return t.proposed[:], false
}

func (t *tabu) refreshTolls(y *layer) {
	if t.steps >= y.assessAt {
		y.tolls.assess(y.state, t.random.Uint64()|1)
		y.assessAt = t.steps + int64(tollsLast)
	}
}

func (t *tabu) apply(m move) {
	if m.layer == t.layer {
		t.rerouteEverywhere(m.lightpath, m.route)
		t.keepBound(m.lightpath)
	} else {
		m.layer.reroute(m.lightpath, m.route)
	}
	t.makeTabu(m.layer, m.lightpath)
}

// makeTabu keeps a lightpath from moving for a few steps.
func (t *tabu) makeTabu(y *layer, l int32) { y.freeAt[l] = t.steps + int64(1+tenure+t.intN(tenure+1)) }

func (t *tabu) meetsMarked(route []int32) bool {
	for _, f := range route {
		if t.marked[f] == t.steps {
			return true
		}
	}
	return false
}

// bump adds weight to the exposed connection, or else to those of the lightpaths that own the segment.
func (y *layer) bump(on focus, lightpaths []int32) {
	if on.exposed != noConnection {
		y.exposure.bump(on.exposed)
		lightpaths = nil
	}
	for _, l := range lightpaths {
		if slices.Contains(y.owned[l], on.id) {
			y.setWeight(l, y.weights[l]+bump)
		}
	}
	y.Work += int64(len(lightpaths))

	y.bumps++
	if y.bumps%fadeEvery != 0 {
		return
	}
	for l, weight := range y.weights {
		if weight > baseWeight {
			y.setWeight(int32(l), baseWeight+(weight-baseWeight)*7/8)
		}
	}
	y.Work += int64(2 * len(y.weights))
	if y.exposure != nil && y.exposure.forbidden {
		y.exposure.fade()
	}
}

// worst is the plan's maxLAR, or the target if that is higher.
func (t *tabu) worst() int {
	worst := t.target
	t.violated = t.over.appendTo(t.violated[:0])
	for _, id := range t.violated {
		worst = max(worst, t.segments[id].radius)
	}
	t.Work += int64(len(t.violated))
	return worst
}
