package argument

import (
	"math"
	"slices"
)

// branchesTried is how many attacks of a part are tried as the one whose nodes make the cases.
const branchesTried = 3

// argue returns groups for rows that cost at least need to hit. First it sets aside each attack that can be a group of its own:
// the rows that share no node with it still cost the rest. Then it drops the rows that are not needed, and explains each part that is left.
func (s *search) argue(rows []int, need float64, depth int) (groups []Group) {
	for at := 0; at < len(rows) && !reaches(total(groups), need); at++ {
		r := rows[at]
		apart := s.avoiding(rows, s.sets[r])
		if !s.costsAtLeast(apart, total(groups)+s.cheapest[r], need) {
			continue
		}
		groups = append(groups, s.single(r))
		at = len(s.avoiding(rows[:at], s.sets[r])) - 1
		rows = apart
	}
	if reaches(total(groups), need) {
		return groups
	}
	if shares := append(s.shares(rows), groups...); reaches(total(shares), need) {
		return shares
	}

	for _, part := range s.split(s.irreducibleSubset(rows, total(groups), need)) {
		groups = append(groups, s.explain(part, depth)...)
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

// irreducibleSubset drops each row without which the others, plus the proven amount, still cost need.
// Rows that overlap many others are tried first, so that those that stay overlap little.
func (s *search) irreducibleSubset(rows []int, proven, need float64) []int {
	var kept []int
	open := slices.Clone(rows)
	for len(open) > 0 && s.Spend(10*len(rows)) {
		at := s.mostOverlapping(open, kept)
		r := open[at]
		open = slices.Delete(open, at, at+1)
		if !s.costsAtLeast(slices.Concat(open, kept), proven, need) {
			kept = append(kept, r)
		}
	}
	kept = append(kept, open...)
	slices.Sort(kept)
	return kept
}

// mostOverlapping is the position of an open row that shares nodes with many others, above all with kept ones. The choice is partly random.
func (s *search) mostOverlapping(open, kept []int) int {
	s.countStops(open, 1)
	s.countStops(kept, 3)
	worst, most := 0, 0
	for at, r := range open {
		overlaps := 0
		for _, v := range s.rows[r] {
			overlaps += s.perNode[v]
		}
		overlaps *= 8 + s.rng.IntN(8)
		if overlaps >= most {
			worst, most = at, overlaps
		}
	}
	s.clearNodes(open)
	s.clearNodes(kept)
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

// explain returns the best groups for connected rows of which none can be dropped. Cases may nest down to depth.
func (s *search) explain(part []int, depth int) []Group {
	need := s.leastCost(part, math.MaxFloat64)
	best := s.pack(part, 0)
	consider := func(groups []Group) {
		if better(groups, best, need) && caseCount(groups) <= mostCases {
			best = groups
		}
	}
	consider([]Group{s.overlapping(part)})
	consider(s.shares(part))
	if depth == 0 || reaches(total(best), need) {
		return best
	}

	for _, r := range s.shuffled(part, 1)[:min(len(part), branchesTried)] {
		consider([]Group{s.cases(part, r, need, depth)})
	}
	return best
}

func (s *search) overlapping(rows []int) Group {
	most := s.countStops(rows, 1)
	s.clearNodes(rows)

	cheapest := math.Inf(1)
	for _, r := range rows {
		cheapest = min(cheapest, s.cheapest[r])
	}
	count := (len(rows) + most - 1) / most
	return Group{Kind: Overlapping, Attacks: rows, MostStopped: most, Bound: float64(float64(count) * cheapest)}
}

// cases takes each node of row r as equipped in turn, and argues for the rows that it does not hit.
func (s *search) cases(part []int, r int, need float64, depth int) Group {
	group := Group{Kind: Cases, Attacks: []int{r}, Bound: math.Inf(1)}
	for _, v := range s.rows[r] {
		var left []int
		for _, other := range part {
			if !slices.Contains(s.rows[other], v) {
				left = append(left, other)
			}
		}

		c := Case{Node: v}
		if !reaches(s.cost[v], need) {
			c.Groups = ordered(s.argue(left, need-s.cost[v], depth-1))
		}
		group.Cases = append(group.Cases, c)
		group.Bound = min(group.Bound, s.cost[v]+total(c.Groups))
	}
	return group
}
