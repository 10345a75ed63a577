package certificate

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/simplex"
)

// mostColumns is the most for which a part gets a tableau, and cases.
const mostColumns = 400

// tree searches for a part's proof by branch and bound, in passes that each aim at a higher bound.
type tree struct {
	*part
	counter *halt.Counter
	root    *simplex.LP
	// path holds a copy of the relaxation for each column that is taken on the way to the present case. probe is one more, for tryFixing.
	path  []*simplex.LP
	probe simplex.LP
	// gains holds each column's: when it is excluded, and when it is taken.
	gains [][2]gain

	// aim is the bound that the pass is to prove, and termsLeft how many more terms it may write.
	aim       int64
	termsLeft int
	// rise is how far the next pass aims beyond the last. It is zero if no pass is worth trying.
	rise int64
	// spent is the work that the passes have taken.
	spent int64
}

// newTree gives the part its first proof: one sum of rows, without cases.
func newTree(p *part, counter *halt.Counter) *tree {
	t := &tree{part: p, counter: counter}
	var duals []simplex.Dual
	if len(p.weight) > mostColumns {
		duals = hitting.RoughDuals(counter, hitting.Problem{Cost: p.perturbedWeights(), Rows: p.rows})
	} else {
		const slack = 1e-9
		t.root = new(simplex.LP)
		t.root.Reset(counter, p.rows, p.perturbedWeights(), slack)
		t.root.Solve(math.Inf(1), t.mostPivots())
		duals = t.root.Duals()
	}

	// The first sum finds the highest bound. The second proves that bound again, often with smaller numbers.
	unfixed := make([]simplex.Fixing, len(p.weight))
	best := p.sum(duals, unfixed, p.enough)
	t.accept(p.sum(duals, unfixed, best.bound))

	if t.root != nil {
		const passes = 16
		t.gains = make([][2]gain, len(p.weight))
		t.rise = 1 + (p.enough-p.reached)/passes
	}
	return t
}

// perturbedWeights are positive and slightly uneven, which spares the simplex method most ties.
func (p *part) perturbedWeights() []float64 {
	const goldenRatio = 0.6180339887498949
	perturbed := make([]float64, len(p.weight))
	for c, weight := range p.weight {
		_, uneven := math.Modf(float64(float64(c+1) * goldenRatio))
		perturbed[c] = float64(weight) + float64(1e-5*uneven)
	}
	return perturbed
}

func (t *tree) mostPivots() int { return 100 + 30*len(t.weight) }

func (t *tree) accept(proof *step) {
	t.proof = proof
	t.reached = min(proof.bound, t.enough)
}

// nextPass aims at a higher bound, and adjusts rise so that each proof is about twice as long as the last, which wastes the least work.
func (t *tree) nextPass(termsLeft int) {
	began := t.counter.Work
	before := t.proof.size
	if t.rise > 1 {
		// A pass that aims too high must leave work for those that aim lower.
		const mostGrowth = 8
		termsLeft = min(termsLeft, firstPassTerms+mostGrowth*before)
	}

	switch {
	case !t.pass(t.reached+t.rise, termsLeft):
		t.rise /= 2
	case t.proof.size < 2*before:
		t.rise = min(2*t.rise, t.enough)
	}
	t.spent += t.counter.Work - began
}

// pass reports whether it proved the bound within so many terms.
func (t *tree) pass(aim int64, termsLeft int) bool {
	t.aim = aim
	t.termsLeft = termsLeft
	all := make([]int32, len(t.rows))
	for i := range all {
		all[i] = int32(i)
	}
	proof := t.explore(t.copyAt(0, t.root), all, 0)
	if proof != nil {
		t.accept(proof)
	}
	return proof != nil
}

func (t *tree) copyAt(depth int, from *simplex.LP) *simplex.LP {
	if depth == len(t.path) {
		t.path = append(t.path, new(simplex.LP))
	}
	t.path[depth].CopyFrom(from)
	return t.path[depth]
}

// goal is the weight to prove. It falls when a cheaper cover turns up, and the cases that proved a higher one still hold.
func (t *tree) goal() int64 { return min(t.aim, t.enough) }

// cutoff is an objective that proves the goal, once it is made exact and rounded up.
func (t *tree) cutoff() float64 {
	goal := float64(t.goal())
	return goal - 0.99 + float64(1e-15*goal)
}

// explore proves the goal in a case, and changes its relaxation. unhit lists the rows with no taken column.
// It returns nil if the terms or the work run out first.
func (t *tree) explore(r *simplex.LP, unhit []int32, depth int) *step {
	r.Solve(t.cutoff(), t.mostPivots())
	if t.termsLeft < 0 || !t.counter.Going() {
		return nil
	}
	if leaf := t.leaf(r, unhit); leaf != nil {
		t.termsLeft -= leaf.size
		return leaf
	}

	split := &step{column: t.choose(r, unhit)}
	with := t.copyAt(depth+1, r)
	t.branch(with, split.column, simplex.Taken, t.mostPivots())
	split.with = t.explore(with, t.without(unhit, split.column), depth+1)
	if split.with == nil {
		return nil
	}

	t.branch(r, split.column, simplex.Excluded, t.mostPivots())
	split.without = t.explore(r, unhit, depth)
	if split.without == nil {
		return nil
	}

	split.bound = min(split.with.bound, split.without.bound)
	split.size = split.with.size + split.without.size
	return split
}

// leaf returns the step that ends a case, or nil if it must be split.
func (t *tree) leaf(r *simplex.LP, unhit []int32) *step {
	if r.Objective <= t.cutoff() {
		t.offerRounded(r)
	}
	if r.Objective > t.cutoff() {
		t.counter.Spend(100 * len(r.X))
		if sum := t.sum(r.Duals(), r.Fixings, t.goal()); sum.bound >= t.goal() {
			return sum
		}
	}

	for _, i := range unhit {
		if !slices.ContainsFunc(t.rows[i], func(c int32) bool { return r.Fixings[c] == simplex.Free }) {
			return &step{multipliers: []multiplier{{i, 1}}, bound: noCover, size: len(t.rows[i])}
		}
	}
	if len(unhit) > 0 {
		return nil
	}
	return t.coverLeaf(r.Fixings)
}

// without returns those of some rows that lack a column.
func (t *tree) without(rows []int32, column int32) []int32 {
	t.counter.Spend(4 * len(rows))
	return slices.DeleteFunc(slices.Clone(rows), func(i int32) bool { return slices.Contains(t.rows[i], column) })
}

// coverLeaf ends a case whose taken columns hit every row.
func (t *tree) coverLeaf(fixings []simplex.Fixing) *step {
	cover := make([]bool, len(fixings))
	for c, to := range fixings {
		cover[c] = to == simplex.Taken
	}
	t.offer(cover)

	if sum := t.sumAt(1, nil, fixings); sum.bound >= t.goal() {
		return sum
	}
	return &step{tie: true, bound: noCover, size: 8 * len(fixings)}
}

func (t *tree) offerRounded(r *simplex.LP) {
	columns := make([]bool, len(r.X))
	for c, x := range r.X {
		columns[c] = x > 0.5
	}
	t.offer(columns)
}
