package certificate

import (
	"math"

	"github.com/lightfence/lightfence/solver/internal/simplex"
)

// step is a node of a part's proof: a split into two cases, a sum of rows, or a tie.
type step struct {
	// A split has a proof with the column taken, and one with it excluded.
	column        int32
	with, without *step

	// A sum adds up rows, each times its factor. The factors of a column's rows come to at most scale times its weight.
	// With a scale of zero, the sum's one row has only excluded columns.
	multipliers []multiplier
	scale       int64

	// In a tie the taken columns are a cover, which costs no less than the best. Only weights that were rounded down lead to one.
	tie bool

	// bound is the least weight that a cover in this case can have, and size about the number of terms that the step writes.
	bound int64
	size  int
}

// multiplier is the whole factor of a row in a sum.
type multiplier struct {
	row    int32
	factor int64
}

// mostScaled bounds scale times a part's total weight. No figure in a sum is above twice that product, so none overflows.
const mostScaled = 1 << 61

// noCover is the bound of a case that leaves no cover to look for.
const noCover = math.MaxInt64

// sum turns dual values into whole factors, at the smallest scale that proves the goal. Failing that, it returns the sum at the largest scale.
func (p *part) sum(duals []simplex.Dual, fixings []simplex.Fixing, goal int64) *step {
	// Halves, thirds and their like are the common dual values, so the scales are multiples of 12.
	const growth = 12
	scale := int64(1)
	for {
		s := p.sumAt(scale, duals, fixings)
		if s.bound >= goal || scale > mostScaled/growth/p.total || scale > 1e7 {
			return s
		}
		scale *= growth
	}
}

// sumAt is sound for any dual values: it lowers each factor to what the row's columns have left of their weights.
func (p *part) sumAt(scale int64, duals []simplex.Dual, fixings []simplex.Fixing) *step {
	left := make([]int64, len(p.weight))
	for c, weight := range p.weight {
		left[c] = scale * weight
	}

	s := &step{scale: scale}
	var value int64
	for _, dual := range duals {
		wanted := float64(dual.Value*float64(scale)) + 0.5
		if !(wanted >= 1) {
			continue
		}
		factor := int64(min(wanted, float64(scale*p.total-value)))
		factor = min(factor, scale*p.total-value)
		for _, c := range p.rows[dual.Row] {
			if fixings[c] != simplex.Excluded {
				factor = min(factor, left[c])
			}
		}
		if factor == 0 {
			continue
		}

		for _, c := range p.rows[dual.Row] {
			left[c] -= factor
		}
		s.multipliers = append(s.multipliers, multiplier{dual.Row, factor})
		value += factor
	}

	for c, to := range fixings {
		if to == simplex.Taken {
			value += left[c]
		}
	}
	s.bound = (value + scale - 1) / scale
	s.size = len(s.multipliers) + len(p.weight)
	return s
}
