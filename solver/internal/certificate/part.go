package certificate

import "slices"

const (
	// mostWeight bounds the sum of a part's weights, so that floating point still tells one unit from none.
	mostWeight = 1 << 48
	// coarseDigits is how many digits of that sum are kept, if the costs have no common unit within mostWeight.
	coarseDigits = 12
)

// part is a set of rows that shares no group with the others. Its columns are groups.
type part struct {
	leaders []int32
	rows    [][]int32
	// sources holds the position in the model of the row from which each follows.
	sources []int

	cost []decimal
	// weight is a whole number of units, and worth no more than the column's cost. total is the sum of them all.
	weight []int64
	total  int64
	unit   decimal

	// best is the cheapest cover known. A cover whose weight reaches enough costs at least as much.
	best     []bool
	bestCost decimal
	enough   int64

	// proof shows that a cover weighs at least reached, or else costs no less than best. A forced part has none.
	proof   *step
	reached int64
}

// setCosts gives the part its costs, and as its first cover the groups with a node of the placement.
func (p *part) setCosts(cost []float64, equipped []bool) {
	p.best = make([]bool, len(p.leaders))
	for c, v := range p.leaders {
		p.cost = append(p.cost, decimalOf(cost[v]))
		p.best[c] = equipped[v]
	}
	p.bestCost = p.costOf(p.best)

	p.weigh()
	p.keep(p.best)
	if p.forced() {
		p.reached = p.enough
	}
}

// forced reports whether the part is one group that is a row on its own, which needs no proof.
func (p *part) forced() bool { return len(p.leaders) == 1 }

// weigh turns the costs into whole numbers: exactly if they have a common unit, and else rounded down.
func (p *part) weigh() {
	// A cost above that of a whole cover is lowered to it, since it would force a coarser unit on the others.
	var capped []decimal
	var sum decimal
	for _, cost := range p.cost {
		cost = cost.atMost(p.bestCost)
		capped = append(capped, cost)
		sum = sum.plus(cost)
		p.unit = commonDivisor(cost, p.unit)
	}
	if units, _ := sum.over(p.unit); units > mostWeight {
		p.unit = sum.leadingUnit(coarseDigits)
	}

	for _, cost := range capped {
		weight, _ := cost.over(p.unit)
		p.weight = append(p.weight, weight)
		p.total += weight
	}
}

func (p *part) costOf(columns []bool) (sum decimal) {
	for c, chosen := range columns {
		if chosen {
			sum = sum.plus(p.cost[c])
		}
	}
	return sum
}

// offer keeps a set of columns if it is a cover, and cheaper than the best.
func (p *part) offer(columns []bool) {
	for _, row := range p.rows {
		if !slices.ContainsFunc(row, func(c int32) bool { return columns[c] }) {
			return
		}
	}
	if p.costOf(columns).less(p.bestCost) {
		p.keep(columns)
	}
}

func (p *part) keep(cover []bool) {
	p.best = cover
	p.bestCost = p.costOf(cover)

	units, rest := p.bestCost.over(p.unit)
	p.enough = units
	if !rest.isZero() {
		p.enough++
	}
}

func (p *part) closed() bool { return p.reached >= p.enough }

// bound is what the proof shows of every cover's cost.
func (p *part) bound() decimal { return p.unit.times(p.reached).atMost(p.bestCost) }
