package argument

import (
	"math"
	"slices"
)

// branchesTried is how many attacks of a knot are tried as the one whose nodes make the cases.
const branchesTried = 3

// argue takes apart rows that cost at least need. It sets aside the attacks that can stand alone,
// drops those that the rest can do without, and explains each knot that is left.
func (s *search) argue(rows []int, need float64, depth int) (groups []Group) {
	for at := 0; at < len(rows) && !Reaches(total(groups), need); at++ {
		r := rows[at]
		apart := s.avoiding(rows, s.sets[r])
		if !s.needs(apart, total(groups)+s.cheapest[r], need) {
			continue
		}
		groups = append(groups, s.lone(r))
		at = len(s.avoiding(rows[:at], s.sets[r])) - 1
		rows = apart
	}
	if Reaches(total(groups), need) {
		return groups
	}
	if shares := append(s.shares(rows), groups...); Reaches(total(shares), need) {
		return shares
	}

	for _, knot := range s.split(s.core(rows, total(groups), need)) {
		groups = append(groups, s.explain(knot, depth)...)
	}
	return groups
}

// avoiding returns the rows that have none of the nodes.
func (s *search) avoiding(rows []int, nodes nodeSet) []int {
	kept := make([]int, 0, len(rows))
	for _, r := range rows {
		if !s.sets[r].meets(nodes) {
			kept = append(kept, r)
		}
	}
	return kept
}

// core drops rows while the others, with what is proven, still cost what is needed.
// The most entangled go first, so that those that stay overlap little.
func (s *search) core(rows []int, proven, need float64) []int {
	var kept []int
	open := slices.Clone(rows)
	for len(open) > 0 && s.spend(10*len(rows)) {
		at := s.mostEntangled(open, kept)
		r := open[at]
		open = slices.Delete(open, at, at+1)
		if !s.needs(slices.Concat(open, kept), proven, need) {
			kept = append(kept, r)
		}
	}
	kept = append(kept, open...)
	slices.Sort(kept)
	return kept
}

// mostEntangled is the position of the open row that meets the most others, give or take some chance.
func (s *search) mostEntangled(open, kept []int) int {
	s.countStops(open, 1)
	s.countStops(kept, 3)
	worst, most := 0, 0
	for at, r := range open {
		meetings := 0
		for _, v := range s.rows[r] {
			meetings += s.perNode[v]
		}
		meetings *= 8 + s.rng.IntN(8)
		if meetings >= most {
			worst, most = at, meetings
		}
	}
	s.wipe(open)
	s.wipe(kept)
	return worst
}

// countStops adds a weight to perNode for each row that a node is in, and returns the highest sum.
func (s *search) countStops(rows []int, weight int) (most int) {
	for _, r := range rows {
		for _, v := range s.rows[r] {
			s.perNode[v] += weight
			most = max(most, s.perNode[v])
		}
	}
	return most
}

// explain returns the best groups for a knot: rows that hang together, of which none can be spared.
func (s *search) explain(knot []int, depth int) []Group {
	need := s.leastCost(knot, math.MaxFloat64)
	best := s.pack(knot, 0)
	consider := func(groups []Group) {
		if better(groups, best, need) && caseCount(groups) <= mostCases {
			best = groups
		}
	}
	consider([]Group{s.overlapping(knot)})
	consider(s.shares(knot))
	if depth == 0 || Reaches(total(best), need) {
		return best
	}

	for _, r := range s.shuffled(knot, 1)[:min(len(knot), branchesTried)] {
		consider([]Group{s.cases(knot, r, need, depth)})
	}
	return best
}

func (s *search) overlapping(rows []int) Group {
	most := s.countStops(rows, 1)
	s.wipe(rows)

	cheapest := math.Inf(1)
	for _, r := range rows {
		cheapest = min(cheapest, s.cheapest[r])
	}
	count := (len(rows) + most - 1) / most
	return Group{Kind: Overlapping, Attacks: rows, MostStopped: most, Bound: float64(float64(count) * cheapest)}
}

// cases argues anew for each node of one row.
func (s *search) cases(knot []int, r int, need float64, depth int) Group {
	group := Group{Kind: Cases, Attacks: []int{r}, Bound: math.Inf(1)}
	for _, v := range s.rows[r] {
		var left []int
		for _, other := range knot {
			if !slices.Contains(s.rows[other], v) {
				left = append(left, other)
			}
		}

		c := Case{Node: v}
		if !Reaches(s.cost[v], need) {
			c.Groups = tidy(s.argue(left, need-s.cost[v], depth-1))
		}
		group.Cases = append(group.Cases, c)
		group.Bound = min(group.Bound, s.cost[v]+total(c.Groups))
	}
	return group
}
