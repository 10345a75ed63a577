package certificate

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/hitting"
)

// proof is a lower bound on the cost of hitting some rows, with all that is needed to write it down.
type proof struct {
	groups
	parts []*part
	// mostTerms bounds the terms of all its sums together.
	mostTerms int
	// stopped is true if the context ended the search.
	stopped bool
}

// limits bound a proof. They count steps and not time, so that every machine writes the same file.
type limits struct {
	// work is as in halt.Counter, and terms counts those that the proof's sums have.
	work  int64
	terms int
}

// usualLimits end within the page's usual time limit, and keep a file to about 10 MB.
var usualLimits = limits{work: 5e9, terms: 1_500_000}

// firstPassTerms is the number of terms that a part's first pass may write. That pass aims at the full bound, which is enough for most parts.
const firstPassTerms = 30_000

// prove bounds the cost of hitting the rows as closely as the limits allow. The placement must hit them all.
// It calls progress before each pass.
func prove(ctx context.Context, rows [][]int32, cost []float64, placement []int32, within limits, progress func(*proof)) *proof {
	counter := halt.NewCounter(ctx, within.work)
	p := &proof{mostTerms: within.terms}
	p.groups, p.parts = reduce(hitting.Problem{Cost: cost, Rows: rows}, &counter)

	equipped := make([]bool, len(cost))
	for _, v := range placement {
		equipped[p.leader[v]] = true
	}
	var trees []*tree
	for _, part := range p.parts {
		part.setCosts(cost, equipped)
		if !part.closed() {
			trees = append(trees, newTree(part, &counter))
		}
	}

	for _, t := range trees {
		if t.promising() {
			progress(p)
			t.pass(t.enough, min(firstPassTerms, p.termsFor(t)))
		}
	}
	for t := leastWorked(trees); t != nil; t = leastWorked(trees) {
		progress(p)
		t.nextPass(p.termsFor(t))
	}

	p.stopped = counter.Stopped
	return p
}

func (t *tree) promising() bool { return !t.closed() && t.rise > 0 && t.counter.Going() }

// leastWorked returns the promising tree that has had the least work, or nil. So a hard part does not starve the others.
func leastWorked(trees []*tree) (next *tree) {
	for _, t := range trees {
		if t.promising() && (next == nil || t.spent < next.spent) {
			next = t
		}
	}
	return next
}

// termsFor is the number of terms that the other parts' proofs leave to a tree.
func (p *proof) termsFor(t *tree) int {
	termsLeft := p.mostTerms
	for _, other := range p.parts {
		if other != t.part && other.proof != nil {
			termsLeft -= other.proof.size
		}
	}
	return termsLeft
}

func (p *proof) bound() (sum decimal) {
	for _, part := range p.parts {
		sum = sum.plus(part.bound())
	}
	return sum
}

// cheapest returns the cheapest cover that the search came across, in ascending order.
func (p *proof) cheapest() (nodes []int32) {
	for _, part := range p.parts {
		for c, chosen := range part.best {
			if chosen {
				nodes = append(nodes, part.leaders[c])
			}
		}
	}
	slices.Sort(nodes)
	return nodes
}

// usedRows returns the positions in the model of the rows that the proof rests on, in ascending order.
func (p *proof) usedRows() (used []int) {
	for _, part := range p.parts {
		marked := make([]bool, len(part.rows))
		marked[0] = part.forced()
		part.proof.markRows(marked)
		for i, source := range part.sources {
			if marked[i] {
				used = append(used, source)
			}
		}
	}
	slices.Sort(used)
	return used
}

func (s *step) markRows(marked []bool) {
	if s == nil {
		return
	}
	for _, m := range s.multipliers {
		marked[m.row] = true
	}
	s.with.markRows(marked)
	s.without.markRows(marked)
}
