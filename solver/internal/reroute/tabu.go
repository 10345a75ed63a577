package reroute

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// tabu is a tabu search for routes that keep every radius within the target.
type tabu struct {
	trial
	tolls  *tolls
	random *rand.PCG
	steps  int64
	// freeAt is the step from which each lightpath may move again, and assessAt that at which the tolls are stale.
	freeAt   []int64
	assessAt int64
	bumps    int

	// marked holds the present step for the fibres of the segment that it works on.
	marked           []int64
	violated, movers []int32
}

func newTabu(net *network.Network, finder *routing.Finder, equipped []bool, random *rand.PCG) *tabu {
	return &tabu{
		trial: trial{state: newState(net, equipped)}, tolls: newTolls(newDetours(net, finder)), random: random,
		freeAt: make([]int64, len(net.Routes)), marked: make([]int64, len(net.Users)),
	}
}

func (t *tabu) intN(n int) int { return int(t.random.Uint64() >> 32 * uint64(n) >> 32) }

// drawViolated returns a random segment that is over the target. There must be one.
func (t *tabu) drawViolated() int32 {
	t.violated = t.over.appendTo(t.violated[:0])
	t.work += int64(30 + len(t.violated))
	return t.violated[t.intN(len(t.violated))]
}

// move is another route for a lightpath, and what it adds to the penalty.
type move struct {
	lightpath int32
	route     []int32
	change    int
}

// step takes a random segment that is over the target, and makes the best move that takes a
// lightpath off it, even a bad one. If that does not lower the penalty, the segment gains weight.
func (t *tabu) step() {
	t.steps++
	id := t.drawViolated()
	for _, f := range t.segments[id].fibres {
		t.marked[f] = t.steps
	}
	t.movers = t.on(t.segments[id].fibres, t.movers[:0])

	best := move{change: math.MaxInt / 2}
	for i, tried := 0, 0; i < len(t.movers) && tried < sample; i++ {
		k := i + t.intN(len(t.movers)-i)
		t.movers[k], t.movers[i] = t.movers[i], t.movers[k]
		if l := t.movers[i]; t.freeAt[l] <= t.steps {
			t.tryMoving(l, id, &best)
			tried++
		}
	}
	if best.change >= 0 {
		t.bumpOwners(id)
	}
	if best.route != nil {
		t.reroute(best.lightpath, best.route)
		t.freeAt[best.lightpath] = t.steps + int64(1+tenure+t.intN(tenure+1))
	}
}

// tryMoving improves on best with the routes that avoid the segment. For an owner of the segment, any other route may help.
func (t *tabu) tryMoving(l, id int32, best *move) {
	list, old := t.list(l), t.routes[l]
	routes := list.routes
	if !list.complete {
		route := t.routeAround(l, id)
		if route == nil {
			return
		}
		routes = [][]int32{route}
	}
	owner, lifted := slices.Contains(t.owned[l], id), false
	for _, route := range routes {
		t.work += 3
		if owner && slices.Equal(route, old) || !owner && t.meetsMarked(route) {
			continue
		}
		if !lifted {
			t.lift(l)
			lifted = true
		}
		longer := hopPrice * (len(route) - len(old))
		if change := longer + t.change(route, best.change-longer); change < best.change {
			if !list.complete {
				route = slices.Clone(route)
			}
			*best = move{l, route, change}
		}
	}
	if lifted {
		t.drop()
	}
}

func (t *tabu) list(l int32) *listing {
	list := t.tolls.list(l)
	t.work += int64(10 * t.tolls.steps)
	return list
}

// routeAround returns a route with low tolls, of which the segment's is raised. It may be nil.
func (t *tabu) routeAround(l, id int32) []int32 {
	if t.steps >= t.assessAt {
		t.tolls.assess(t.state, t.random.Uint64()|1)
		t.assessAt = t.steps + int64(tollsLast)
	}
	g := &t.segments[id]
	t.tolls.charge(g.fibres, focusToll*g.weight)
	route := t.tolls.cheapest(l)
	t.tolls.charge(g.fibres, -focusToll*g.weight)
	t.work += int64(2*t.tolls.steps + 4*len(g.fibres))
	return route
}

func (t *tabu) meetsMarked(route []int32) bool {
	for _, f := range route {
		if t.marked[f] == t.steps {
			return true
		}
	}
	return false
}

func (t *tabu) bumpOwners(id int32) {
	for _, l := range t.movers {
		if slices.Contains(t.owned[l], id) {
			t.setWeight(l, t.weights[l]+bump)
		}
	}
	t.work += int64(len(t.movers))
	if t.bumps++; t.bumps%fadeEvery == 0 {
		for l, weight := range t.weights {
			if weight > baseWeight {
				t.setWeight(int32(l), baseWeight+(weight-baseWeight)*7/8)
			}
		}
		t.work += int64(2 * len(t.weights))
	}
}

// worst is maxLAR, or the target if that is higher.
func (t *tabu) worst() int {
	worst := t.target
	t.violated = t.over.appendTo(t.violated[:0])
	for _, id := range t.violated {
		worst = max(worst, t.segments[id].radius)
	}
	t.work += int64(len(t.violated))
	return worst
}
