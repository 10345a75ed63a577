package hitting

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/simplex"
)

// plane is a cutting plane: in every cover, the weights of the chosen columns add up to need or more.
// Weights and need are small whole numbers, so that sums of them are exact.
type plane struct {
	terms []term
	need  float64
	// idle counts the rounds since the plane last had a positive dual value.
	idle int
}

// term is the weight of a column in a cutting plane.
type term struct {
	column int32
	weight float64
}

func (c *plane) surplus(x []float64) float64 {
	sum := -c.need
	for _, t := range c.terms {
		sum += float64(t.weight * x[t.column])
	}
	return sum
}

// needAfter returns what the plane still needs once it has the taken columns.
func (c *plane) needAfter(fixing []simplex.Fixing) float64 {
	need := c.need
	for _, t := range c.terms {
		if fixing[t.column] == simplex.Taken {
			need -= t.weight
		}
	}
	return need
}

func (c *plane) equal(other plane) bool {
	return c.need == other.need && slices.Equal(c.terms, other.terms)
}

// renewPlanes drops the planes that have long been idle, and adds new ones. It renumbers the root's dual values to match.
func (p *part) renewPlanes(root *node, fresh []plane) {
	duals := make([]*simplex.Dual, len(p.planes))
	for k := range root.duals {
		if i := int(root.duals[k].Row) - len(p.rows); i >= 0 {
			duals[i] = &root.duals[k]
		}
	}

	kept := p.planes[:0]
	for i, c := range p.planes {
		c.idle++
		if duals[i] != nil {
			c.idle = 0
			duals[i].Row = int32(len(p.rows) + len(kept))
		}
		if c.idle <= idleRounds {
			kept = append(kept, c)
		}
	}
	p.planes = slices.Concat(kept, fresh)
}
