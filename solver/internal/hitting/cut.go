package hitting

import "slices"

// cut is an inequality that every cover obeys: the weights of its columns add up to need or more.
// Weights and need are small whole numbers, so that sums of them are exact.
type cut struct {
	terms []term
	need  float64
	// idle counts the rounds since the cut last had a price.
	idle int
}

// term is a number with its index: the weight of a column in a cut, or the price of a row or a cut.
type term struct {
	index  int32
	weight float64
}

func (c *cut) surplus(x []float64) float64 {
	sum := -c.need
	for _, t := range c.terms {
		sum += float64(t.weight * x[t.index])
	}
	return sum
}

// needAfter returns what the cut still needs once it has the columns that are fixed in.
func (c *cut) needAfter(fixing []fix) float64 {
	need := c.need
	for _, t := range c.terms {
		if fixing[t.index] == in {
			need -= t.weight
		}
	}
	return need
}

func (c *cut) equal(other cut) bool {
	return c.need == other.need && slices.Equal(c.terms, other.terms)
}

// renewCuts drops the cuts that have long had no price in the root, and adds new ones. The root keeps its prices.
func (p *part) renewCuts(root *node, fresh []cut) {
	priced := make([]*term, len(p.cuts))
	for k := range root.prices {
		if i := int(root.prices[k].index) - len(p.rows); i >= 0 {
			priced[i] = &root.prices[k]
		}
	}

	kept := p.cuts[:0]
	for i, c := range p.cuts {
		c.idle++
		if priced[i] != nil {
			c.idle = 0
			priced[i].index = int32(len(p.rows) + len(kept))
		}
		if c.idle <= idleRounds {
			kept = append(kept, c)
		}
	}
	p.cuts = slices.Concat(kept, fresh)
}
