package argument

import (
	"math"
	"math/bits"
)

// nodeSet holds nodes of the part in focus.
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

// oracle tells what it costs to hit some rows of one small part. A search asks thousands of times, which package hitting
// is not made for. The answers only steer: a group's bound never rests on them.
type oracle struct {
	// sets holds each row's nodes, and prices their costs, both by the numbers within the part.
	sets   []nodeSet
	prices []float64
	left   []float64
	stack  []nodeSet
	// found is the cost of the last cover.
	found float64
}

// focus turns the oracle to a part, and reports whether that is small enough.
func (s *search) focus(part []int) bool {
	defer s.wipe(part)
	s.prices = s.number(part)
	if len(s.prices) > mostNodes {
		return false
	}

	for _, r := range part {
		s.sets[r] = nodeSet{}
		for _, v := range s.rows[r] {
			s.sets[r] = s.sets[r].with(setOf(s.perNode[v] - 1))
		}
	}
	return true
}

// needs reports whether the rows, with what is spent, are known to cost at least so much.
func (s *search) needs(rows []int, spent, cost float64) bool {
	s.stack = s.stack[:0]
	for _, r := range rows {
		s.stack = append(s.stack, s.sets[r])
	}
	return !s.covers(s.stack, spent, cost)
}

// leastCost is that of hitting the rows, or ceiling if that is lower.
func (s *search) leastCost(rows []int, ceiling float64) float64 {
	for !s.needs(rows, 0, ceiling) && s.spend(0) {
		ceiling = s.found
	}
	return ceiling
}

// covers is a branch and bound for a cover that, with what is spent, costs less than limit. Out of work, it says yes.
func (s *search) covers(rows []nodeSet, spent, limit float64) bool {
	if !s.spend(20 + 3*len(rows)) {
		return true
	}
	if Reaches(spent+s.quickBound(rows), limit) {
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
		v := busiest(shortest, rows)
		node := setOf(v)
		top := len(s.stack)
		for _, row := range rows {
			if !row.meets(node) {
				s.stack = append(s.stack, row.without(refused))
			}
		}
		if s.covers(s.stack[top:], spent+s.prices[v], limit) {
			return true
		}

		s.stack = s.stack[:top]
		refused = refused.with(node)
		shortest = shortest.without(node)
	}
	return false
}

// busiest is the node that is in the most rows.
func busiest(nodes nodeSet, rows []nodeSet) int {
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

// quickBound charges each row in turn what its nodes have left to pay.
func (o *oracle) quickBound(rows []nodeSet) float64 {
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
