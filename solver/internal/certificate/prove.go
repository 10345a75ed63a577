package certificate

import (
	"context"
	"slices"
)

// proof is a lower bound on the cost of hitting some rows, with all that is needed to write it down.
type proof struct {
	*reduction
	parts []*part
	// stopped is true if the context ended the search.
	stopped bool
}

// firstRoom is the terms that a part's first pass may take. It aims straight at the end, which most parts reach.
const firstRoom = 30_000

// prove bounds the cost of hitting the rows as closely as the limits allow. The placement must hit them all.
// It tells progress of each pass.
func prove(ctx context.Context, rows [][]int32, cost []float64, placement []int32, within limits, progress func(*proof)) *proof {
	a := &allowance{limits: within, ctx: ctx}
	p := &proof{}
	p.reduction = reduce(rows, cost, func(entries int) bool {
		a.spend(20 * entries)
		return a.over()
	})
	p.parts = p.split()

	equipped := make([]bool, len(cost))
	for _, v := range placement {
		equipped[p.leader[v]] = true
	}
	var trees []*tree
	for _, part := range p.parts {
		part.price(cost, equipped)
		if !part.closed() {
			trees = append(trees, newTree(part, a))
		}
	}

	for _, t := range trees {
		if t.promising() {
			progress(p)
			t.pass(t.enough, min(firstRoom, p.roomFor(t)))
		}
	}
	for t := leastServed(trees); t != nil; t = leastServed(trees) {
		progress(p)
		t.climb(p.roomFor(t))
	}

	p.stopped = a.stopped
	return p
}

func (t *tree) promising() bool { return !t.closed() && t.stride > 0 && !t.allowance.over() }

// leastServed returns the promising tree that has had the least work, or nil. So a hard part does not starve the others.
func leastServed(trees []*tree) (next *tree) {
	for _, t := range trees {
		if t.promising() && (next == nil || t.spent < next.spent) {
			next = t
		}
	}
	return next
}

// roomFor is the terms that the other parts leave to one.
func (p *proof) roomFor(t *tree) int {
	room := t.allowance.terms
	for _, other := range p.parts {
		if other != t.part && other.proof != nil {
			room -= other.proof.size
		}
	}
	return room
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
	for _, priced := range s.prices {
		marked[priced.row] = true
	}
	s.with.markRows(marked)
	s.without.markRows(marked)
}
