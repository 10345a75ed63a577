package hitting

// lagrangian is the only source of lower bounds, which is what keeps them valid.
//
// Whatever non-negative price each row is given, a cover costs at least the sum of
// the prices plus the sum of the negative reduced costs. The proximal and simplex
// methods only propose prices: their rounding can weaken a bound, but not break it.
type lagrangian struct {
	// reduced holds each column's cost less the prices of its rows.
	reduced []float64
	// prices is the sum of the prices, and mass that of the magnitudes that entered any sum.
	prices, mass float64
	terms        int
}

func (l *lagrangian) reset(cost []float64) {
	l.reduced = append(l.reduced[:0], cost...)
	l.prices = 0
	l.mass = 0
	l.terms = 2
}

func (l *lagrangian) priceRow(row []int32, price float64) {
	reduced := l.reduced
	for _, c := range row {
		reduced[c] -= price
	}

	l.prices += price
	l.mass += float64(price * float64(len(row)+1))
	l.terms++
}

// priceEntries charges for what a row or a cut needs of the free columns.
func (l *lagrangian) priceEntries(entries []entry, need, price float64) {
	total := need
	for _, e := range entries {
		l.reduced[e.column] -= float64(float64(e.weight) * price)
		total += float64(e.weight)
	}

	l.prices += float64(need * price)
	l.mass += float64(price * total)
	l.terms += 2 // a product rounds as well
}

// bound returns a lower bound on the cost of the free columns in any cover, with the
// worst rounding error taken off. A nil fixing leaves all columns free.
func (l *lagrangian) bound(fixing []fix) float64 {
	sum, terms := l.prices, l.terms
	for c, reduced := range l.reduced {
		if reduced < 0 && (fixing == nil || fixing[c] == free) {
			sum += reduced
			terms++
		}
	}

	// A sum of n terms is off by less than n·2⁻⁵³ times their magnitudes. A reduced cost
	// that can be negative has a cost below its prices, so twice the mass covers all.
	bound := sum - float64(float64(terms)*0x1p-52*l.mass)
	if !(l.mass < inf) {
		return -inf // prices that have overflowed prove nothing
	}
	return bound
}
