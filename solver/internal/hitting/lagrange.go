package hitting

import "math"

// lagrangian is the only source of lower bounds, which is what keeps them valid.
//
// Whatever non-negative price each row is given, a cover costs at least the sum of
// the prices plus the sum of the negative reduced costs. The subgradient and simplex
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
	l.prices, l.mass, l.terms = 0, 0, 2
}

func (l *lagrangian) price(row []int32, price float64) {
	reduced := l.reduced
	for _, c := range row {
		reduced[c] -= price
	}
	l.prices += price
	l.mass += float64(price * float64(len(row)+1))
	l.terms++
}

// priceCut charges for what a cut still needs of the free columns. A weight above that is as good as that.
func (l *lagrangian) priceCut(c *cut, price float64, fixing []fix) {
	need := c.need
	for _, t := range c.terms {
		if fixing[t.index] == in {
			need -= t.weight
		}
	}
	if need <= 0 {
		return
	}
	total := need
	for _, t := range c.terms {
		weight := min(t.weight, need)
		l.reduced[t.index] -= float64(weight * price)
		total += weight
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
	return sum - float64(float64(terms)*0x1p-52*l.mass)
}

// subgradient returns a bound from prices that Held and Karp's steps improve.
// Each step takes one pass over the part, so it suits parts of any size.
func (p *part) subgradient(s *search) float64 {
	const steps, patience, memory = 400, 8, 0.7
	store := make([]float64, 2*len(p.rows))
	prices, direction := store[:len(p.rows)], store[len(p.rows):]
	for r, row := range p.rows {
		prices[r] = math.Inf(1)
		for _, c := range row {
			prices[r] = min(prices[r], p.cost[c]/float64(len(p.cols[c])))
		}
	}
	var l lagrangian
	best, pace, stalled := 0.0, 1.0, 0
	for range steps {
		l.reset(p.cost)
		for r, price := range prices {
			if price > 0 {
				l.price(p.rows[r], price)
			}
		}
		bound := l.bound(nil)
		if stalled++; bound > best {
			best, stalled = bound, 0
		} else if stalled == patience {
			pace, stalled = pace/2, 0
		}
		if !s.spend(2*p.entries) || p.roundUp(best) >= p.goal() || pace < 0.005 {
			break
		}
		// The direction remembers earlier ones, which damps the zigzag.
		for r := range direction {
			direction[r] = float64(memory*direction[r]) + 1
		}
		for c, reduced := range l.reduced {
			if reduced < 0 {
				for _, r := range p.cols[c] {
					direction[r]--
				}
			}
		}
		norm := 0.0
		for r, d := range direction {
			if d > 0 || prices[r] > 0 {
				norm += float64(d * d)
			}
		}
		if norm == 0 {
			break
		}
		length := pace * (p.bestCost - bound) / norm
		for r, d := range direction {
			prices[r] += float64(length * d)
			if prices[r] < 0 {
				prices[r] = 0
			}
		}
	}
	return best
}
