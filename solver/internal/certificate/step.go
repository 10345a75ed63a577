package certificate

import "math"

// fixing is what a case assumes of a column.
type fixing int8

const (
	free     fixing = iota
	taken           // the group has an equalizer
	excluded        // it has none
)

// step is a node of a part's proof: a split into two cases, a sum of rows, or a tie.
type step struct {
	// A split has a proof with the column taken, and one with it excluded.
	column        int32
	with, without *step

	// A sum adds up rows at their prices, and stays within scale times each weight.
	// With a scale of zero, its one row has only excluded columns.
	prices []rowPrice
	scale  int64

	// In a tie the taken columns are a cover, which costs no less than the best. Only weights that were rounded down lead to one.
	tie bool

	// bound is the least weight that the step leaves to a cover, and size about the number of terms that it writes.
	bound int64
	size  int
}

// rowPrice is a row's multiplier in a sum.
type rowPrice struct {
	row   int32
	price int64
}

// guess is a row's multiplier as floating point proposes it.
type guess struct {
	row   int32
	price float64
}

// mostScaled bounds scale times a part's total weight. No figure in a sum is above twice that product, so none overflows.
const mostScaled = 1 << 61

// noCover is the bound of a case that leaves no cover to look for.
const noCover = math.MaxInt64

// sum makes the guesses exact, at the smallest scale that proves the goal. Failing that, it returns the best that it can do.
func (p *part) sum(guesses []guess, fixings []fixing, goal int64) *step {
	// Halves, thirds and their like are the common prices, so the scales are multiples of 12.
	const growth = 12
	scale := int64(1)
	for {
		s := p.sumAt(scale, guesses, fixings)
		if s.bound >= goal || scale > mostScaled/growth/p.total || scale > 1e7 {
			return s
		}
		scale *= growth
	}
}

// sumAt trusts nothing in the guesses: it cuts each price down to what the row's columns have left of their weights.
func (p *part) sumAt(scale int64, guesses []guess, fixings []fixing) *step {
	left := make([]int64, len(p.weight))
	for c, weight := range p.weight {
		left[c] = scale * weight
	}

	s := &step{scale: scale}
	var value int64
	for _, g := range guesses {
		wanted := float64(g.price*float64(scale)) + 0.5
		if !(wanted >= 1) {
			continue
		}
		price := int64(min(wanted, float64(scale*p.total-value)))
		price = min(price, scale*p.total-value)
		for _, c := range p.rows[g.row] {
			if fixings[c] != excluded {
				price = min(price, left[c])
			}
		}
		if price == 0 {
			continue
		}

		for _, c := range p.rows[g.row] {
			left[c] -= price
		}
		s.prices = append(s.prices, rowPrice{g.row, price})
		value += price
	}

	for c, to := range fixings {
		if to == taken {
			value += left[c]
		}
	}
	s.bound = (value + scale - 1) / scale
	s.size = len(s.prices) + len(p.weight)
	return s
}
