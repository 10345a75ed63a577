package hitting

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/price"
)

var inf = math.Inf(1)

// part is a connected piece of a problem, with its own numbers for rows and columns.
type part struct {
	rows, cols [][]int32
	entries    int
	// planes are the cutting planes that tighten the relaxation.
	planes []plane
	// original holds each column's number in the problem.
	original []int32
	// cost is in multiples of unit. If whole is true, all costs are whole numbers and their sums are exact.
	cost  []float64
	unit  float64
	whole bool
	// least is the lowest cost.
	least float64

	best     []int32
	bestCost float64
	bound    float64
	local    *localSearch
	pool     pool
	// root is nil until the part has a first bound.
	root *node
}

func newPart(rows [][]int32, original []int32, cost []float64) *part {
	p := &part{rows: rows, cols: Transpose(rows, len(original)), original: original, cost: make([]float64, len(original)), bestCost: inf}
	for c, column := range original {
		p.cost[c] = cost[column]
		p.entries += len(p.cols[c])
	}

	p.unit, p.whole = toUnits(p.cost)
	p.least = slices.Min(p.cost)
	return p
}

func (p *part) size() int64 { return int64(p.entries) }

// start finds a first cover: the best of a greedy one and the completed hints.
func (p *part) start(hints [][]int32) {
	p.local = newLocalSearch(p)
	p.local.restart(nil)
	for _, hint := range hints {
		var own []int32
		for c, column := range p.original {
			if _, found := slices.BinarySearch(hint, column); found {
				own = append(own, int32(c))
			}
		}
		p.local.restart(own)
	}
}

// offer keeps a cover if it is the best so far.
func (p *part) offer(cover []int32) {
	cost := 0.0
	for _, c := range cover {
		cost += p.cost[c]
	}
	if cost < p.bestCost {
		p.best = append(p.best[:0], cover...)
		p.bestCost = cost
	}
}

// raise takes note of a proven lower bound.
func (p *part) raise(bound float64) { p.bound = max(p.bound, p.roundUp(bound)) }

func (p *part) roundUp(bound float64) float64 {
	if p.whole {
		return math.Ceil(bound)
	}
	return bound
}

// goal is the bound that proves the best cover optimal. Only a cover below it is an improvement.
func (p *part) goal() float64 { return p.bestCost - p.tolerance() }

// tolerance is the difference below which a cover counts as being as cheap as the best. Whole costs need none.
// Others get half of price.Tolerance, which leaves the rest to the rounding of totals. They get less if that could
// hide the cheapest column, but no less than the error of adding up floats.
func (p *part) tolerance() float64 {
	if p.whole {
		return 0
	}
	return max(min(price.Tolerance/2*p.bestCost, 1e-6*p.least), 0x1p-49*p.bestCost)
}

func (p *part) proven() bool { return p.bound >= p.goal() }

// boundInCost is the bound in the problem's own unit.
func (p *part) boundInCost() float64 {
	return float64(max(0, p.bound-p.tolerance()) * p.unit)
}
