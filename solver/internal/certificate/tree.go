package certificate

import (
	"math"
	"slices"
)

// mostColumns is the most for which a part gets a tableau, and cases.
const mostColumns = 400

// tree searches for a part's proof by branch and bound, in passes that each aim at a higher bound.
type tree struct {
	*part
	allowance *allowance
	root      *relaxation
	// path holds a relaxation for each column that is taken on the way to the present case.
	path  []*relaxation
	trial relaxation
	// gains holds each column's: when it is taken, and when it is excluded.
	gains [][2]gain

	// aim is the bound that the pass is to prove, and room the terms that it may still write.
	aim  int64
	room int
	// stride is how far the next pass aims beyond the last. It is zero if no pass is worth trying.
	stride int64
	// spent is the work that the passes have taken.
	spent int64
}

// newTree proves the bound that needs no cases.
func newTree(p *part, a *allowance) *tree {
	t := &tree{part: p, allowance: a}
	var guesses []guess
	if len(p.weight) > mostColumns {
		guesses = ascend(p, a)
	} else {
		t.root = newRelaxation(p)
		t.root.solve(math.Inf(1), t.mostPivots(), a)
		guesses = t.root.guesses()
	}

	// The best sum shows what there is to prove, and the second may do so with smaller numbers.
	unfixed := make([]fixing, len(p.weight))
	best := p.sum(guesses, unfixed, p.enough)
	t.accept(p.sum(guesses, unfixed, best.bound))

	if t.root != nil {
		const passes = 16
		t.gains = make([][2]gain, len(p.weight))
		t.stride = 1 + (p.enough-p.reached)/passes
	}
	return t
}

func (t *tree) mostPivots() int { return 100 + 30*len(t.weight) }

func (t *tree) accept(proof *step) {
	t.proof = proof
	t.reached = min(proof.bound, t.enough)
}

// climb makes the next pass. Passes that take about twice the work of the last waste the least.
func (t *tree) climb(room int) {
	began := t.allowance.spent
	before := t.proof.size
	if t.stride > 1 {
		// A stride that was too bold must not use up the work of the shorter ones.
		const mostGrowth = 8
		room = min(room, firstRoom+mostGrowth*before)
	}

	switch {
	case !t.pass(t.reached+t.stride, room):
		t.stride /= 2
	case t.proof.size < 2*before:
		t.stride = min(2*t.stride, t.enough)
	}
	t.spent += t.allowance.spent - began
}

// pass reports whether it proved the bound within the room.
func (t *tree) pass(aim int64, room int) bool {
	t.aim = aim
	t.room = room
	proof := t.explore(t.copyAt(0, t.root), 0)
	if proof != nil {
		t.accept(proof)
	}
	return proof != nil
}

func (t *tree) copyAt(depth int, from *relaxation) *relaxation {
	if depth == len(t.path) {
		t.path = append(t.path, &relaxation{})
	}
	t.path[depth].copyFrom(from)
	t.allowance.spend(len(from.tableau) / 2)
	return t.path[depth]
}

// goal falls when a cheaper cover turns up. What was proven of the higher one still holds.
func (t *tree) goal() int64 { return min(t.aim, t.enough) }

// cutoff is an objective that proves the goal, once it is made exact and rounded up.
func (t *tree) cutoff() float64 {
	goal := float64(t.goal())
	return goal - 0.99 + float64(1e-15*goal)
}

// explore proves the goal in a case, and uses up its relaxation. It returns nil if the room or the allowance ends first.
func (t *tree) explore(r *relaxation, depth int) *step {
	r.solve(t.cutoff(), t.mostPivots(), t.allowance)
	if t.room < 0 || t.allowance.over() {
		return nil
	}
	if leaf := t.settle(r); leaf != nil {
		t.room -= leaf.size
		return leaf
	}

	split := &step{column: t.choose(r)}
	with := t.copyAt(depth+1, r)
	t.branch(with, split.column, taken, t.mostPivots())
	split.with = t.explore(with, depth+1)
	if split.with == nil {
		return nil
	}

	t.branch(r, split.column, excluded, t.mostPivots())
	split.without = t.explore(r, depth)
	if split.without == nil {
		return nil
	}

	split.bound = min(split.with.bound, split.without.bound)
	split.size = split.with.size + split.without.size
	return split
}

// settle returns the step that ends a case, or nil if it must be split.
func (t *tree) settle(r *relaxation) *step {
	if r.objective <= t.cutoff() {
		t.offerRounded(r)
	}
	if r.objective > t.cutoff() {
		t.allowance.spend(100 * len(r.x))
		if sum := t.sum(r.guesses(), r.fixings, t.goal()); sum.bound >= t.goal() {
			return sum
		}
	}

	for _, i := range r.open {
		if !slices.ContainsFunc(t.rows[i], func(c int32) bool { return r.fixings[c] == free }) {
			return &step{prices: []rowPrice{{i, 1}}, bound: noCover, size: len(t.rows[i])}
		}
	}
	if len(r.open) > 0 {
		return nil
	}
	return t.settleCover(r.fixings)
}

// settleCover ends a case whose taken columns hit every row.
func (t *tree) settleCover(fixings []fixing) *step {
	cover := make([]bool, len(fixings))
	for c, to := range fixings {
		cover[c] = to == taken
	}
	t.offer(cover)

	if sum := t.sumAt(1, nil, fixings); sum.bound >= t.goal() {
		return sum
	}
	return &step{tie: true, bound: noCover, size: 8 * len(fixings)}
}

func (t *tree) offerRounded(r *relaxation) {
	columns := make([]bool, len(r.x))
	for c, x := range r.x {
		columns[c] = x > 0.5
	}
	t.offer(columns)
}
