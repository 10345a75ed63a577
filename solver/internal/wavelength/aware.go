package wavelength

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/power"
)

// Usual is how many wavelengths a fibre has unless the user says otherwise: the C band at 50 GHz.
const Usual = 80

// These were tuned on networks of 14 to 500 nodes.
const (
	baseWeight  = 8   // of a segment's constraint at rest
	clashWeight = 32  // of a lightpath's constraint at rest
	bump        = 4   // what a constraint gains when no move helps it
	fadeEvery   = 200 // bumps, after which all weights lose an eighth of their gain
	sample      = 2   // lightpaths tried in a step
	spreadings  = 2   // passes over all lightpaths before the steps
)

// AttackAware searches for the lowest in-band radius, or under power levels for the lowest maxLAR, with the marked nodes
// equalizing, on the wavelengths from 0 to below Most, or Usual. It ends early at a radius that none can beat.
func AttackAware(ctx context.Context, net *network.Network, equipped []bool, opt Options) (Result, error) {
	opt.Most = Room(opt.Model, cmp.Or(opt.Most, Usual))
	if err := CheckRoom(net, opt.Most); err != nil {
		return Result{}, err
	}
	s := newSearch(ctx, net, opt)
	if err := s.reduce(opt.Most); err != nil {
		return s.result(), err
	}
	if levels, weighs := opt.Model.(power.Model); weighs {
		s.lowerMaxLAR(levels, equipped)
		return s.result(), nil
	}

	// The plan's own assignment is the one to beat, if it fits.
	if own, err := Complete(net); err == nil && Count(own) <= opt.Most {
		s.record(renumbered(own))
	}

	wavelengths := min(opt.Most, len(net.Routes))
	k := newLeaks(net, equipped, wavelengths)
	t := &awareSearch{search: s, tally: k.tally, radii: k, prices: make([]int, wavelengths)}
	t.lower(LeastRadius(net, equipped, opt.Most))
	return s.result(), nil
}

// LeastRadius bounds the in-band radius from below: the lightpaths in the busiest switch share so many wavelengths.
func LeastRadius(net *network.Network, equipped []bool, wavelengths int) int {
	least := min(1, len(net.Routes))
	loads := make([]int, len(net.Out))
	last := vacant(len(net.Out)) // a route may come by a node twice
	for l, route := range net.RouteNodes {
		for _, v := range route {
			if !equipped[v] && last[v] != int32(l) {
				last[v] = int32(l)
				loads[v]++
				least = max(least, 1+(loads[v]-1)/wavelengths)
			}
		}
	}
	return least
}

// radii keeps the segments' counts in a tally up to date, under one attack model.
type radii interface {
	// retune gives a lightpath another wavelength.
	retune(l, w int32) (work int)
	// price fills in, for each wavelength, the weight of the breaches that a lightpath would cause there.
	price(l int32, prices []int) (work int)
	// violators appends the lightpaths that a segment hits, its owner included.
	violators(segment int32, list []int32) []int32
}

// awareSearch is a local search that always aims one below the best radius. A constraint that no move satisfies gains weight.
type awareSearch struct {
	*search
	*tally
	radii
	// reached is the radius of the best assignment.
	reached int
	bumps   int

	prices []int
	movers []int32
}

// begin measures the best assignment and spreads it once. It does so whatever work that takes,
// since the largest plans would otherwise get no better than first fit.
func (t *awareSearch) begin(least int) {
	limit := t.Limit
	t.Limit = math.MaxInt64
	defer func() { t.Limit = limit }()

	for l, w := range t.best {
		if !t.going() {
			return
		}
		t.Work += int64(t.retune(int32(l), w))
	}
	t.reached = t.radius()
	if t.reached > least {
		t.spread()
	}
}

func (t *awareSearch) lower(least int) {
	t.begin(least)
	for pass := 1; pass < spreadings && t.reached > least; pass++ {
		t.spread()
	}
	t.setTarget(t.reached - 1)
	for t.reached > least && t.going() {
		t.step()
		if len(t.broken) == 0 {
			t.recordIfBetter()
			t.setTarget(t.reached - 1)
		}
	}
}

// recordIfBetter takes an assignment without a clash.
func (t *awareSearch) recordIfBetter() {
	t.Work += int64(len(t.constraints))
	if radius := t.radius(); radius < t.reached {
		t.reached = radius
		t.record(slices.Clone(t.assignment))
	}
}

// spread gives each lightpath the free wavelength on which it meets, hits or is hit by the fewest others. That gets most of the way at little cost.
func (t *awareSearch) spread() {
	const prohibitive = 1 << 24
	t.weighClashes(prohibitive)
	for l := range int32(len(t.assignment)) {
		if !t.going() {
			break
		}
		t.Work += int64(t.price(l, t.prices))
		t.Work += int64(t.retune(l, t.cheapest(t.prices)))
	}
	t.weighClashes(clashWeight)
	if t.clashes == 0 {
		t.recordIfBetter()
	}
}

func (t *awareSearch) weighClashes(weight int) {
	for id := t.segments; id < len(t.constraints); id++ {
		t.constraints[id].weight = weight
	}
}

// step takes a random broken constraint, and makes the best move for it unless that is for the worse.
func (t *awareSearch) step() {
	id := t.broken[t.intN(len(t.broken))]
	if t.isClashConstraint(id) {
		t.movers = t.clashing(t.constraints[id].owner, t.movers[:0])
	} else {
		t.movers = t.violators(id, t.movers[:0])
	}
	t.Work += 200

	l, w, change := t.bestMove()
	if change >= 0 {
		t.bumpConstraint(id)
	}
	if change <= 0 {
		t.worsened = 0
		t.Work += int64(t.retune(l, w))
	}
	// Under power levels a move can fail to gain what its price promised, and would then be made and undone for ever.
	if change < 0 && t.worsened >= 0 {
		t.bumpConstraint(id)
	}
}

// bestMove tries a sample of the movers.
func (t *awareSearch) bestMove() (lightpath, wavelength int32, change int) {
	change = math.MaxInt / 2
	first := t.intN(len(t.movers))
	for i := range min(sample, len(t.movers)) {
		l := t.movers[(first+i)%len(t.movers)]
		t.Work += int64(t.price(l, t.prices))
		now := t.prices[t.assignment[l]]
		t.prices[t.assignment[l]] = math.MaxInt
		if w := t.cheapest(t.prices); t.prices[w]-now < change {
			lightpath = l
			wavelength = w
			change = t.prices[w] - now
		}
	}
	return lightpath, wavelength, change
}

func (t *awareSearch) bumpConstraint(id int32) {
	t.constraints[id].weight += bump
	t.bumps++
	if t.bumps%fadeEvery != 0 {
		return
	}
	for id := range t.constraints {
		rest := baseWeight
		if t.isClashConstraint(int32(id)) {
			rest = clashWeight
		}
		t.constraints[id].weight = rest + (t.constraints[id].weight-rest)*7/8
	}
	t.Work += int64(len(t.constraints))
}
