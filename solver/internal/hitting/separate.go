package hitting

import (
	"math"
	"math/bits"
	"slices"
)

// separator finds cuts that a relaxation's solution violates. They are local cuts, after Applegate,
// Bixby, Chvátal and Cook: the most violated inequality that all covers of a small patch of rows obey.
type separator struct {
	search *search
	part   *part
	x      []float64
	// rows holds the fractional columns of the rows that the solution hits only just, and cols is its transpose.
	rows, cols [][]int32
	names      []int32
	tightness  []float64

	patch patch
	// bit holds a column's mask in the patch, and inside that of a row's columns that are in it so far.
	bit, inside []uint64
	// pull says how much the patch wants each column of its frontier.
	pull     []float64
	frontier []int32
	store    []int32
	lists    [][]int32
	lp       node
}

func newSeparator(s *search, p *part, x []float64) *separator {
	sep := &separator{search: s, part: p, x: x, bit: make([]uint64, len(x)), pull: make([]float64, len(x))}
	var store []int32
	for r, row := range p.rows {
		hits, from := 0.0, len(store)
		for _, c := range row {
			if hits += x[c]; x[c] > 1-whole {
				hits = math.Inf(1)
			} else if x[c] > whole {
				store = append(store, c)
			}
		}
		if hits >= 2 || len(store) < from+2 {
			store = store[:from]
			continue
		}
		sep.rows, sep.names = append(sep.rows, store[from:]), append(sep.names, int32(r))
		sep.tightness = append(sep.tightness, float64((2-hits)*(2-hits)))
	}
	sep.cols, sep.inside = Transpose(sep.rows, len(x)), make([]uint64, len(sep.rows))
	s.spend(4 * p.entries)
	return sep
}

// cuts tries patches with about the given number of covers, all over the part.
func (s *separator) cuts(covers int) []cut {
	const mostVisits = 4 // a column that has been in so many patches starts none
	var cuts []cut
	visits := make([]int, len(s.x))
	for _, seed := range s.search.rng.Perm(len(s.x)) {
		if len(s.cols[seed]) == 0 || visits[seed] >= mostVisits || s.search.over {
			continue
		}
		s.grow(int32(seed), covers)
		for _, c := range s.patch.columns {
			visits[c]++
		}
		if weights := s.weights(); weights != nil {
			c := s.patch.cut(s.part, weights)
			s.search.spend(20*len(s.patch.covers) + 20*len(s.patch.rows)*len(c.terms))
			if c.surplus(s.x) < -0.002*c.need && !slices.ContainsFunc(cuts, c.equal) {
				cuts = append(cuts, c)
			}
		}
	}
	return cuts
}

// grow builds a patch around a column, by adding the column that does most to complete tight rows.
func (s *separator) grow(seed int32, covers int) {
	s.patch.reset()
	s.frontier = append(s.frontier[:0], seed)
	for len(s.frontier) > 0 && len(s.patch.covers) < covers && len(s.patch.columns) < mostPatchColumns {
		best, bestPull := 0, 0.0
		for i, c := range s.frontier {
			if pull := s.pull[c] * (1 + float64(s.search.rng.Float64())); pull > bestPull {
				best, bestPull = i, pull
			}
		}
		c := s.frontier[best]
		s.frontier = slices.Delete(s.frontier, best, best+1)
		s.search.spend(8*len(s.frontier) + s.add(c, 4*covers))
	}
	for _, c := range s.frontier {
		s.pull[c] = 0
	}
	for _, c := range s.patch.columns {
		s.pull[c], s.bit[c] = 0, 0
		for _, r := range s.cols[c] {
			s.inside[r] = 0
		}
	}
}

// add takes a column into the patch, with the rows that it completes, and returns the work done.
func (s *separator) add(c int32, mostCovers int) (work int) {
	s.bit[c] = 1 << len(s.patch.columns)
	s.patch.columns = append(s.patch.columns, c)
	for _, r := range s.cols[c] {
		row := s.rows[r]
		s.inside[r] |= s.bit[c]
		missing := len(row) - bits.OnesCount64(s.inside[r])
		if missing == 0 {
			if len(s.patch.covers) < mostCovers {
				work += s.patch.addRow(s.names[r], s.inside[r])
			}
			continue
		}
		work += 4 * len(row)
		pull := s.tightness[r] / float64(missing*missing)
		for _, other := range row {
			if s.bit[other] == 0 {
				if s.pull[other] == 0 {
					s.frontier = append(s.frontier, other)
				}
				s.pull[other] += pull
			}
		}
	}
	return work
}

// weights returns small whole weights for the patch's columns, under which the solution is lighter than
// any cover, or nil. The best weights are the relaxation of a hitting-set problem whose rows are the covers.
func (s *separator) weights() []float64 {
	if len(s.patch.rows) < 3 {
		return nil
	}
	s.store, s.lists = s.store[:0], s.lists[:0]
	for _, cover := range s.patch.covers {
		from := len(s.store)
		for ; cover != 0; cover &= cover - 1 {
			s.store = append(s.store, int32(bits.TrailingZeros64(cover)))
		}
		s.lists = append(s.lists, s.store[from:])
	}
	columns := len(s.patch.columns)
	blocker := &part{rows: s.lists, cols: Transpose(s.lists, columns), cutsOf: make([][]term, columns), cost: make([]float64, columns), least: 1}
	for b, c := range s.patch.columns {
		blocker.cost[b] = s.x[c] + float64(1e-5*s.search.rng.Float64())
	}
	s.search.spend(6 * len(s.store))
	s.lp.reset(blocker, blocker.cost)
	const violated = 0.995
	lp := newSimplex(s.search, blocker)
	if lp.solve(&s.lp, violated, 10*columns); s.lp.objective > violated {
		return nil
	}
	return wholeWeights(s.lp.value[:columns])
}

// wholeWeights scales fractions by their common denominator, or rounds them if they have no small one.
func wholeWeights(fractions []float64) []float64 {
	const mostParts = 256
	weights := make([]float64, len(fractions))
	for parts, exact := 1.0, false; parts <= mostParts && !exact; parts++ {
		exact = true
		for b, fraction := range fractions {
			scaled := float64(max(fraction, 0) * parts)
			weights[b] = math.Floor(scaled + 0.5)
			exact = exact && math.Abs(weights[b]-scaled) < 1e-4
		}
	}
	return weights
}
