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

	// The rest is the memory of weights.
	store []int32
	lists [][]int32
	cost  []float64
	lp    simplex
}

const (
	// whole is how close to 0 or 1 a value is not fractional.
	whole = 0.005
	// A row with less tightness than this pulls only its last column into a patch.
	tight = 0.6
)

func newSeparator(s *search, p *part, x []float64) *separator {
	sep := &separator{search: s, part: p, x: x, bit: make([]uint64, len(x)), pull: make([]float64, len(x))}

	var store []int32
	for r, row := range p.rows {
		room := 2 - sumOver(row, x)
		if !(room > 0) {
			continue
		}

		from := len(store)
		store = appendFractional(store, row, x)
		if len(store) < from+2 {
			store = store[:from]
			continue
		}
		sep.rows = append(sep.rows, store[from:])
		sep.names = append(sep.names, int32(r))
		sep.tightness = append(sep.tightness, float64(room*room))
	}

	sep.cols = Transpose(sep.rows, len(x))
	sep.inside = make([]uint64, len(sep.rows))
	s.spend(4 * p.entries)
	return sep
}

// appendFractional appends a row's fractional columns, or none if one of its columns is chosen in full.
func appendFractional(list, row []int32, x []float64) []int32 {
	from := len(list)
	for _, c := range row {
		if x[c] > 1-whole {
			return list[:from]
		}
		if x[c] > whole {
			list = append(list, c)
		}
	}
	return list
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
		weights := s.weights()
		if weights == nil {
			continue
		}

		c := s.patch.cut(s.part, weights)
		s.search.spend(20*len(s.patch.covers) + 20*len(s.patch.rows)*len(c.terms))
		violated := c.surplus(s.x) < -tolerated*c.need
		if violated && !slices.ContainsFunc(cuts, c.equal) && !slices.ContainsFunc(s.part.cuts, c.equal) {
			cuts = append(cuts, c)
		}
	}
	return cuts
}

// grow builds a patch around a column, by adding the column that does most to complete tight rows.
func (s *separator) grow(seed int32, covers int) {
	s.patch.reset()
	s.frontier = append(s.frontier[:0], seed)
	for len(s.frontier) > 0 && len(s.patch.covers) < covers && len(s.patch.columns) < mostPatchColumns {
		c := s.takeMostPulled()
		work := s.add(c, 4*covers)
		s.search.spend(work + 8*len(s.frontier))
	}

	for _, c := range s.frontier {
		s.pull[c] = 0
	}
	for _, c := range s.patch.columns {
		s.pull[c] = 0
		s.bit[c] = 0
		for _, r := range s.cols[c] {
			s.inside[r] = 0
		}
	}
}

// takeMostPulled takes a column off the frontier. Chance has a say, so that each round meets other patches.
func (s *separator) takeMostPulled() int32 {
	best, bestPull := 0, 0.0
	for i, c := range s.frontier {
		pull := s.pull[c] * (1 + float64(s.search.rng.Float64()))
		if pull > bestPull {
			best, bestPull = i, pull
		}
	}

	c := s.frontier[best]
	s.frontier = slices.Delete(s.frontier, best, best+1)
	return c
}

// add takes a column into the patch, with the rows that it completes, and returns the work done.
func (s *separator) add(c int32, mostCovers int) (work int) {
	s.bit[c] = 1 << len(s.patch.columns)
	s.patch.columns = append(s.patch.columns, c)

	for _, r := range s.cols[c] {
		s.inside[r] |= s.bit[c]
		missing := len(s.rows[r]) - bits.OnesCount64(s.inside[r])
		switch {
		case missing == 0 && len(s.patch.covers) < mostCovers:
			work += s.patch.addRow(s.names[r], s.inside[r])
		case missing == 1 || missing > 1 && s.tightness[r] >= tight:
			s.pullIn(s.rows[r], s.tightness[r]/float64(missing*missing))
			work += 4 * len(s.rows[r])
		}
	}
	return work + 4*len(s.cols[c])
}

// pullIn raises the pull on a row's columns that are outside the patch.
func (s *separator) pullIn(row []int32, pull float64) {
	for _, c := range row {
		if s.bit[c] != 0 {
			continue
		}
		if s.pull[c] == 0 {
			s.frontier = append(s.frontier, c)
		}
		s.pull[c] += pull
	}
}

// weights returns small whole weights for the patch's columns, under which the solution is lighter than
// any cover, or nil. The best weights are the relaxation of a hitting-set problem whose rows are the covers.
func (s *separator) weights() []float64 {
	if len(s.patch.rows) < 3 {
		return nil
	}

	s.store = s.store[:0]
	s.lists = s.lists[:0]
	for _, cover := range s.patch.covers {
		from := len(s.store)
		for ; cover != 0; cover &= cover - 1 {
			s.store = append(s.store, int32(bits.TrailingZeros64(cover)))
		}
		s.lists = append(s.lists, s.store[from:])
	}

	s.cost = s.cost[:0]
	for _, c := range s.patch.columns {
		s.cost = append(s.cost, s.x[c]+float64(1e-5*s.search.rng.Float64()))
	}
	s.search.spend(3 * len(s.store))

	const violated = 0.995
	s.lp.reset(s.search, s.lists, s.cost, 1e-12)
	s.lp.solve(violated, 10*len(s.cost))
	if s.lp.objective > violated {
		return nil
	}
	return wholeWeights(s.lp.x)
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
