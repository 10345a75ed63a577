package hitting

import "math"

const (
	feasible = 1e-7 // a variable this close to its bound is within it
	tinyLine = 1e-7 // a smaller entry is no pivot
	// mostEntries bounds a tableau at 64 MB. A relaxation that needs more stays unsolved, and its bound weaker.
	mostEntries = 1 << 23
)

// simplex is the dual simplex method on a node's tableau. Its prices are valid after
// every pivot, and the objective only rises, so it can stop at any time.
type simplex struct {
	search *search
	part   *part
	// slack is how far below zero a reduced cost may fall for the sake of a larger pivot.
	slack float64
	// leaving is the line of the variable that leaves the basis.
	leaving []float64
	// effects holds those of a pivot on each row and cut.
	effects []effect
}

func newSimplex(s *search, p *part) simplex {
	slack := 1e-9 * p.least
	if !p.whole {
		slack /= 1000 // no rounding up makes good what the prices lose
	}
	return simplex{search: s, part: p, slack: slack, leaving: make([]float64, len(p.cols))}
}

// solve pivots until the relaxation is solved, its objective is above cutoff or the pivots are used up.
func (s *simplex) solve(n *node, cutoff float64, pivots int) {
	n.closeHitRows()
	for ; pivots > 0 && n.objective <= cutoff && len(n.tableau) < mostEntries; pivots-- {
		variable, shortfall := s.mostViolated(n)
		if variable < 0 {
			return
		}
		s.loadLine(n, variable)
		k := s.ratioTest(n, shortfall)
		if k < 0 || !s.search.spend(s.pivot(n, variable, k, shortfall)) {
			return
		}
	}
}

// mostViolated returns the variable to leave the basis, or -1, and what it must gain.
func (s *simplex) mostViolated(n *node) (variable int32, shortfall float64) {
	variable = -1
	best := 0.0
	for _, c := range n.basic {
		gap := -n.value[c]
		if n.fixing[c] == in {
			gap++
		}
		if (gap > feasible || gap < -feasible && n.fixing[c] != free) && gap*gap > best*n.weight[c] {
			variable, shortfall, best = c, gap, gap*gap/n.weight[c]
		}
	}
	columns := len(n.fixing)
	surplus, weight := n.value[columns:], n.weight[columns:]
	for _, r := range n.open {
		if gap := -surplus[r]; gap > feasible && gap*gap > best*weight[r] {
			variable, shortfall, best = r+int32(columns), gap, gap*gap/weight[r]
		}
	}
	return variable, shortfall
}

func (s *simplex) loadLine(n *node, variable int32) {
	s.leaving = s.leaving[:len(n.nonbasic)]
	if int(variable) < len(n.fixing) {
		copy(s.leaving, n.line(int(n.place[variable])))
		return
	}
	clear(s.leaving)
	r := int(variable) - len(n.fixing)
	if r < len(s.part.rows) {
		for _, c := range s.part.rows[r] {
			s.loadColumn(n, c, 1)
		}
		return
	}
	for _, t := range s.part.cuts[r-len(s.part.rows)].terms {
		s.loadColumn(n, t.index, t.weight)
	}
}

func (s *simplex) loadColumn(n *node, c int32, weight float64) {
	if place := n.place[c]; place >= 0 {
		addScaled(s.leaving, n.line(int(place)), weight)
		s.search.work += int64(len(s.leaving) / 2)
	} else if place != gone {
		s.leaving[^place] += weight
	}
}

// ratioTest returns the position of the variable to enter, or -1. It follows Harris:
// of the variables whose reduced cost is about the first to reach zero, the largest pivot wins.
func (s *simplex) ratioTest(n *node, shortfall float64) int {
	sign, reduced := math.Copysign(1, shortfall), n.reduced[:len(s.leaving)]
	limit := math.MaxFloat64
	for k, a := range s.leaving {
		if a *= sign; a > tinyLine && reduced[k]+s.slack < limit*a {
			limit = (reduced[k] + s.slack) / a
		}
	}
	entering, largest := -1, tinyLine
	for k, a := range s.leaving {
		if a *= sign; a > largest && reduced[k]/a <= limit {
			entering, largest = k, a
		}
	}
	return entering
}
