package argument

import (
	"math"
	"math/bits"
)

// nodeSet is a bit set of the nodes of the loaded part.
type nodeSet struct{ low, high uint64 }

const mostNodes = 128

func setOf(v int) nodeSet {
	if v < 64 {
		return nodeSet{low: 1 << v}
	}
	return nodeSet{high: 1 << (v - 64)}
}

func (a nodeSet) with(b nodeSet) nodeSet    { return nodeSet{a.low | b.low, a.high | b.high} }
func (a nodeSet) without(b nodeSet) nodeSet { return nodeSet{a.low &^ b.low, a.high &^ b.high} }
func (a nodeSet) meets(b nodeSet) bool      { return a.low&b.low|a.high&b.high != 0 }
func (a nodeSet) empty() bool               { return a.low|a.high == 0 }
func (a nodeSet) size() int                 { return bits.OnesCount64(a.low) + bits.OnesCount64(a.high) }

func (a nodeSet) first() int {
	if a.low != 0 {
		return bits.TrailingZeros64(a.low)
	}
	return 64 + bits.TrailingZeros64(a.high)
}

func (a nodeSet) rest() nodeSet {
	if a.low != 0 {
		return nodeSet{a.low & (a.low - 1), a.high}
	}
	return nodeSet{high: a.high & (a.high - 1)}
}

// smallSolver finds what it costs to hit some rows of one part with up to mostNodes nodes. It is asked thousands of times,
// for which package hitting has too much overhead. Its answers only guide the search: no group's bound rests on them.
type smallSolver struct {
	// sets holds each row's nodes, and prices their costs, both by the numbers within the part.
	sets   []nodeSet
	prices []float64
	// left is scratch space for dualBound, and stack for the rows of hasCover's recursion.
	left  []float64
	stack []nodeSet
	// found is the cost of the last cover.
	found float64
}

// load prepares the small solver for a part, and reports whether that is small enough.
func (s *search) load(part []int) bool {
	numbered, costs := s.renumbered(part)
	if len(costs) > mostNodes {
		return false
	}

	s.prices = costs
	for i, r := range part {
		s.sets[r] = nodeSet{}
		for _, v := range numbered[i] {
			s.sets[r] = s.sets[r].with(setOf(int(v)))
		}
	}
	return true
}

// costsAtLeast reports whether hitting the rows, plus what is spent, is known to cost at least so much.
func (s *search) costsAtLeast(rows []int, spent, cost float64) bool {
	s.stack = s.stack[:0]
	for _, r := range rows {
		s.stack = append(s.stack, s.sets[r])
	}
	return !s.hasCover(s.stack, spent, cost)
}

// leastCost is that of hitting the rows, or ceiling if that is lower.
func (s *search) leastCost(rows []int, ceiling float64) float64 {
	for !s.costsAtLeast(rows, 0, ceiling) && s.Going() {
		ceiling = s.found
	}
	return ceiling
}

// hasCover reports, by branch and bound, whether some nodes hit the rows for less than limit − spent. Once the work has run out, it says yes.
func (s *search) hasCover(rows []nodeSet, spent, limit float64) bool {
	if !s.Spend(20 + 3*len(rows)) {
		return true
	}
	if reaches(spent+s.dualBound(rows), limit) {
		return false
	}
	if len(rows) == 0 {
		s.found = spent
		return true
	}

	shortest := rows[0]
	for _, row := range rows {
		if row.size() < shortest.size() {
			shortest = row
		}
	}

	var refused nodeSet
	for !shortest.empty() {
		v := mostFrequent(shortest, rows)
		node := setOf(v)
		top := len(s.stack)
		for _, row := range rows {
			if !row.meets(node) {
				s.stack = append(s.stack, row.without(refused))
			}
		}
		if s.hasCover(s.stack[top:], spent+s.prices[v], limit) {
			return true
		}

		s.stack = s.stack[:top]
		refused = refused.with(node)
		shortest = shortest.without(node)
	}
	return false
}

// mostFrequent is the node that is in the most rows.
func mostFrequent(nodes nodeSet, rows []nodeSet) int {
	best, most := nodes.first(), 0
	if nodes.rest().empty() {
		return best
	}
	for ; !nodes.empty(); nodes = nodes.rest() {
		node, count := setOf(nodes.first()), 0
		for _, row := range rows {
			if row.meets(node) {
				count++
			}
		}
		if count > most {
			best, most = nodes.first(), count
		}
	}
	return best
}

// dualBound is a lower bound on the cost of hitting the rows: each row in turn gets the largest share that its nodes' costs still allow.
func (o *smallSolver) dualBound(rows []nodeSet) float64 {
	o.left = append(o.left[:0], o.prices...)
	var paid nodeSet
	bound := 0.0
	for _, row := range rows {
		if row.meets(paid) {
			continue
		}
		share := math.Inf(1)
		for nodes := row; !nodes.empty(); nodes = nodes.rest() {
			share = min(share, o.left[nodes.first()])
		}
		bound += share

		for nodes := row; !nodes.empty(); nodes = nodes.rest() {
			v := nodes.first()
			o.left[v] -= share
			if o.left[v] == 0 {
				paid = paid.with(setOf(v))
			}
		}
	}
	return bound
}
