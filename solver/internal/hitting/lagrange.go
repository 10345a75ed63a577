package hitting

import "github.com/lightfence/lightfence/solver/internal/simplex"

// lagrangian turns dual values into a lower bound. Every bound of the search comes from here.
//
// Whatever non-negative dual value each row is given, a cover costs at least the sum of those
// values plus the sum of the negative reduced costs. The proximal and simplex methods only
// propose the values, so their rounding errors can weaken a bound, but not make it false.
type lagrangian struct {
	// reduced holds each column's cost less the duals of its rows.
	reduced []float64
	// duals is the sum of the dual values. For the rounding error, mass adds up the sizes of all terms of all sums, and terms counts the additions.
	duals, mass float64
	terms       int
}

func (l *lagrangian) reset(cost []float64) {
	l.reduced = append(l.reduced[:0], cost...)
	l.duals = 0
	l.mass = 0
	l.terms = 2
}

func (l *lagrangian) addRow(row []int32, dual float64) {
	reduced := l.reduced
	for _, c := range row {
		reduced[c] -= dual
	}

	l.duals += dual
	l.mass += float64(dual * float64(len(row)+1))
	l.terms++
}

// addEntries is addRow for a constraint whose entries must add up to need.
func (l *lagrangian) addEntries(entries []entry, need, dual float64) {
	total := need
	for _, e := range entries {
		l.reduced[e.column] -= float64(float64(e.weight) * dual)
		total += float64(e.weight)
	}

	l.duals += float64(need * dual)
	l.mass += float64(dual * total)
	l.terms += 2 // a product rounds as well
}

// bound returns a lower bound on the cost of the free columns in any cover, with the
// worst rounding error taken off. A nil fixing leaves all columns free.
func (l *lagrangian) bound(fixing []simplex.Fixing) float64 {
	sum, terms := l.duals, l.terms
	for c, reduced := range l.reduced {
		if reduced < 0 && (fixing == nil || fixing[c] == simplex.Free) {
			sum += reduced
			terms++
		}
	}

	// A sum of n terms is off by less than n·2⁻⁵³ times their magnitudes. A reduced cost
	// that can be negative has a cost below its duals, so twice the mass covers all.
	bound := sum - float64(float64(terms)*0x1p-52*l.mass)
	if !(l.mass < inf) {
		return -inf // duals that have overflowed prove nothing
	}
	return bound
}
