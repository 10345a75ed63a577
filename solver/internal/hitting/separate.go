package hitting

import (
	"math"
	"math/bits"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/simplex"
)

// separator finds cutting planes that a relaxation's solution violates. They are the local cuts of Applegate, Bixby,
// Chvátal and Cook: the most violated inequality that all covers of a small neighbourhood of rows obey.
type separator struct {
	search *search
	part   *part
	x      []float64
	// rows holds the fractional columns of each row whose values add up to less than 2, and cols is its transpose.
	// original has the part's number of each such row, and tightness is the higher the closer its sum is to 1.
	rows, cols [][]int32
	original   []int32
	tightness  []float64

	neighbourhood neighbourhood
	// bit holds a column's mask in the neighbourhood, and inside that of a row's columns that are in it so far.
	bit, inside []uint64
	// frontier lists the columns that may join the neighbourhood next, and score ranks them.
	score    []float64
	frontier []int32

	// The rest is scratch space for the method weights.
	store []int32
	lists [][]int32
	cost  []float64
	lp    simplex.LP
}

const (
	// nearlyWhole is how close to 0 or 1 a value counts as that.
	nearlyWhole = 0.005
	// A row with less tightness than this adds to a column's score only if the neighbourhood has all its other columns.
	tight = 0.6
)

func newSeparator(s *search, p *part, x []float64) *separator {
	sep := &separator{search: s, part: p, x: x, bit: make([]uint64, len(x)), score: make([]float64, len(x))}

	var store []int32
	for r, row := range p.rows {
		room := 2 - simplex.RowSum(row, x)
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
		sep.original = append(sep.original, int32(r))
		sep.tightness = append(sep.tightness, float64(room*room))
	}

	sep.cols = Transpose(sep.rows, len(x))
	sep.inside = make([]uint64, len(sep.rows))
	s.Spend(4 * p.entries)
	return sep
}

// appendFractional appends a row's fractional columns, or none if one of its columns is chosen in full.
func appendFractional(list, row []int32, x []float64) []int32 {
	from := len(list)
	for _, c := range row {
		if x[c] > 1-nearlyWhole {
			return list[:from]
		}
		if x[c] > nearlyWhole {
			list = append(list, c)
		}
	}
	return list
}

// planes tries neighbourhoods with about the given number of covers, all over the part.
func (s *separator) planes(covers int) []plane {
	const mostVisits = 4 // a column that has been in so many neighbourhoods is not the seed of another
	var planes []plane
	visits := make([]int, len(s.x))
	for _, seed := range s.search.rng.Perm(len(s.x)) {
		if len(s.cols[seed]) == 0 || visits[seed] >= mostVisits || !s.search.Going() {
			continue
		}

		s.grow(int32(seed), covers)
		for _, c := range s.neighbourhood.columns {
			visits[c]++
		}
		weights := s.weights()
		if weights == nil {
			continue
		}

		c := s.neighbourhood.plane(s.part, weights)
		s.search.Spend(20*len(s.neighbourhood.covers) + 20*len(s.neighbourhood.rows)*len(c.terms))
		violated := c.surplus(s.x) < -allowedViolation*c.need
		if violated && !slices.ContainsFunc(planes, c.equal) && !slices.ContainsFunc(s.part.planes, c.equal) {
			planes = append(planes, c)
		}
	}
	return planes
}

// grow builds a neighbourhood around a column, by adding the column that does most to complete tight rows.
func (s *separator) grow(seed int32, covers int) {
	s.neighbourhood.reset()
	s.frontier = append(s.frontier[:0], seed)
	for len(s.frontier) > 0 && len(s.neighbourhood.covers) < covers && len(s.neighbourhood.columns) < mostColumns {
		c := s.takeBest()
		work := s.add(c, 4*covers)
		s.search.Spend(work + 8*len(s.frontier))
	}

	for _, c := range s.frontier {
		s.score[c] = 0
	}
	for _, c := range s.neighbourhood.columns {
		s.score[c] = 0
		s.bit[c] = 0
		for _, r := range s.cols[c] {
			s.inside[r] = 0
		}
	}
}

// takeBest takes a column with a high score off the frontier. The choice is partly random, so that each round builds other neighbourhoods.
func (s *separator) takeBest() int32 {
	best, bestScore := 0, 0.0
	for i, c := range s.frontier {
		score := s.score[c] * (1 + float64(s.search.rng.Float64()))
		if score > bestScore {
			best, bestScore = i, score
		}
	}

	c := s.frontier[best]
	s.frontier = slices.Delete(s.frontier, best, best+1)
	return c
}

// add takes a column into the neighbourhood, with the rows that it completes, and returns the work done.
func (s *separator) add(c int32, mostCovers int) (work int) {
	s.bit[c] = 1 << len(s.neighbourhood.columns)
	s.neighbourhood.columns = append(s.neighbourhood.columns, c)

	for _, r := range s.cols[c] {
		s.inside[r] |= s.bit[c]
		missing := len(s.rows[r]) - bits.OnesCount64(s.inside[r])
		switch {
		case missing == 0 && len(s.neighbourhood.covers) < mostCovers:
			work += s.neighbourhood.addRow(s.original[r], s.inside[r])
		case missing == 1 || missing > 1 && s.tightness[r] >= tight:
			s.raiseScores(s.rows[r], s.tightness[r]/float64(missing*missing))
			work += 4 * len(s.rows[r])
		}
	}
	return work + 4*len(s.cols[c])
}

// raiseScores adds to the score of each of a row's columns that is outside the neighbourhood.
func (s *separator) raiseScores(row []int32, score float64) {
	for _, c := range row {
		if s.bit[c] != 0 {
			continue
		}
		if s.score[c] == 0 {
			s.frontier = append(s.frontier, c)
		}
		s.score[c] += score
	}
}

// weights returns small whole weights for the neighbourhood's columns, under which the solution is lighter than
// any cover, or nil. The best weights are the relaxation of a hitting-set problem whose rows are the covers.
func (s *separator) weights() []float64 {
	if len(s.neighbourhood.rows) < 3 {
		return nil
	}

	s.store = s.store[:0]
	s.lists = s.lists[:0]
	for _, cover := range s.neighbourhood.covers {
		from := len(s.store)
		for ; cover != 0; cover &= cover - 1 {
			s.store = append(s.store, int32(bits.TrailingZeros64(cover)))
		}
		s.lists = append(s.lists, s.store[from:])
	}

	s.cost = s.cost[:0]
	for _, c := range s.neighbourhood.columns {
		s.cost = append(s.cost, s.x[c]+float64(1e-5*s.search.rng.Float64()))
	}
	s.search.Spend(3 * len(s.store))

	const violated = 0.995
	s.lp.Reset(&s.search.Counter, s.lists, s.cost, 1e-12)
	s.lp.Solve(violated, 10*len(s.cost))
	if s.lp.Objective > violated {
		return nil
	}
	return wholeWeights(s.lp.X)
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
