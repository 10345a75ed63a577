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

// term is the weight of a column in a cut. Its index is that of the column or of the cut, whichever does not list it.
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

func (c *cut) norm() (sum float64) {
	for _, t := range c.terms {
		sum += float64(t.weight * t.weight)
	}
	return sum
}

func (c *cut) equal(other cut) bool {
	return c.need == other.need && slices.Equal(c.terms, other.terms)
}

// atMostOne is the cut that keeps a column's value within 1, which rows alone never need.
func atMostOne(column int32) cut { return cut{terms: []term{{column, -1}}, need: -1} }

// renewCuts drops the cuts that have been idle for more than some rounds in a root's relaxation, and adds new ones. The root stays warm.
func (p *part) renewCuts(root *node, rounds int, fresh []cut) {
	first := len(p.cols) + len(p.rows)
	position := make([]int, len(p.cuts)) // in nonbasic, from 1
	for k, variable := range root.nonbasic {
		if int(variable) >= first {
			position[int(variable)-first] = k + 1
		}
	}
	kept := p.cuts[:0]
	for i, c := range p.cuts {
		if c.idle++; position[i] > 0 {
			c.idle, root.nonbasic[position[i]-1] = 0, int32(first+len(kept))
		}
		if c.idle <= rounds || c.need < 0 {
			root.value[first+len(kept)], root.weight[first+len(kept)] = root.value[first+i], root.weight[first+i]
			kept = append(kept, c)
		}
	}
	root.value, root.weight = root.value[:first+len(kept)], root.weight[:first+len(kept)]
	for _, c := range fresh {
		root.value, root.weight = append(root.value, c.surplus(root.value)), append(root.weight, c.norm())
	}
	p.cuts = slices.Concat(kept, fresh)
	root.openAll(p)
	for c := range p.cutsOf {
		p.cutsOf[c] = p.cutsOf[c][:0]
	}
	for i, c := range p.cuts {
		for _, t := range c.terms {
			p.cutsOf[t.index] = append(p.cutsOf[t.index], term{int32(len(p.rows) + i), t.weight})
		}
	}
}
