package hitting

import "math"

const (
	// stride is how far a column's value moves in a sweep, for a reduced cost as large as its cost.
	stride = 2
	// damping is the share of its violation that a constraint mends. Near 1 the sweeps swing, and above 1 they diverge.
	damping = 0.85
	// recency is the weight of the last sweep in the mean prices.
	recency = 0.3
)

// proximal solves a node's relaxation roughly, by Rockafellar's proximal point method with one of
// Hildreth's sweeps for each step. A sweep goes through the constraints, and moves each one's
// price until the values of its columns, which follow their reduced costs, just satisfy it.
//
// It needs no tableau, so it suits parts of any size, and a child starts from its parent's prices.
// Only the few constraints that have been violated take part.
type proximal struct {
	search *search
	part   *part
	node   *node

	active  []constraint
	entries []entry
	// isActive marks the active rows, and after them the cuts.
	isActive []bool
	// columns has the node's free ones.
	columns []int32
	// A column's pull is its last value over its yield, less its reduced cost. Its next value is its yield times the positive part of that.
	pull, yield []float64
	// rebate is the price of keeping a column's value within 1.
	rebate []float64

	// The means of the last sweeps swing less than those do. sweeps counts those since the node was loaded.
	meanReduced []float64
	sweeps      int
	// trial holds the values against which admit checks the constraints.
	trial []float64
}

func newProximal(s *search, p *part) proximal {
	columns := len(p.cols)
	l := proximal{
		search:      s,
		part:        p,
		pull:        make([]float64, columns),
		yield:       make([]float64, columns),
		rebate:      make([]float64, columns),
		meanReduced: make([]float64, columns),
	}
	for c, cost := range p.cost {
		l.yield[c] = stride / cost
	}
	return l
}

// load takes up a node's relaxation where it, or its parent's, was left.
func (l *proximal) load(n *node) {
	l.node = n
	l.sweeps = 0
	l.active = l.active[:0]
	l.entries = l.entries[:0]
	l.isActive = append(l.isActive[:0], make([]bool, len(l.part.rows)+len(l.part.cuts))...)

	l.columns = l.columns[:0]
	for c, to := range n.fixing {
		if to == free {
			l.columns = append(l.columns, int32(c))
			l.pull[c] = n.x[c]/l.yield[c] - l.part.cost[c]
		}
	}

	for _, priced := range n.prices {
		l.activate(priced.index, priced.weight)
	}

	for _, c := range l.columns {
		l.rebate[c] = 0
		l.keepWithinOne(c)
	}
	l.search.spend(4*len(n.fixing) + 4*len(l.entries))
}

// save leaves the prices in the node.
func (l *proximal) save() {
	n := l.node
	n.prices = n.prices[:0]
	for i := range l.active {
		if a := &l.active[i]; a.price > 0 {
			n.prices = append(n.prices, term{a.number, a.price})
		}
	}
}

// sweep takes one step, and returns the bound that the mean prices give for the free columns, but for rounding.
func (l *proximal) sweep() float64 {
	l.sweeps++
	fresh := max(recency, 1/float64(l.sweeps))

	gain := 0.0
	for i := range l.active {
		a := &l.active[i]
		l.reprice(a)
		a.meanPrice += float64(fresh * (a.price - a.meanPrice))
		gain += float64(a.meanPrice * a.need)
	}

	x := l.node.x
	loss, rebates := 0.0, 0.0
	for _, c := range l.columns {
		anchor := x[c] / l.yield[c]
		reduced := anchor - l.pull[c] - l.rebate[c]
		l.meanReduced[c] = float64((1-fresh)*l.meanReduced[c]) + float64(fresh*reduced)
		loss += positive(-l.meanReduced[c])

		l.keepWithinOne(c)
		rebates += l.rebate[c]
		next := positive(l.pull[c])
		l.pull[c] += next - anchor
		x[c] = float64(next * l.yield[c])
	}

	l.node.objective = l.node.paid + gain - rebates
	l.search.spend(2*len(l.entries) + 6*len(l.active) + 10*len(l.columns))
	return gain - loss
}

// reprice moves a constraint's price towards the one at which it just holds.
func (l *proximal) reprice(a *constraint) {
	pull, entries := l.pull, l.entries[a.from:a.to]
	twice := 0.0
	for i := range entries {
		e := &entries[i]
		own := pull[e.column]
		twice += float64(e.share * (own + math.Abs(own)))
	}

	change := float64(a.pace * (a.need - float64(twice/2)))
	if !(change > -a.price) {
		change = -a.price
	}
	if change == 0 {
		return
	}

	a.price += change
	for i := range entries {
		e := &entries[i]
		pull[e.column] += float64(change * float64(e.weight))
	}
}

func (l *proximal) keepWithinOne(c int32) {
	pull := l.pull[c] + l.rebate[c]
	l.rebate[c] = positive(pull - float64(l.part.cost[c]/stride))
	l.pull[c] = pull - l.rebate[c]
}

// propose hands the mean prices to the one who makes a bound of them.
func (l *proximal) propose(to *lagrangian) {
	to.reset(l.part.cost)
	for i := range l.active {
		if a := &l.active[i]; a.meanPrice > 0 {
			to.priceEntries(l.entries[a.from:a.to], a.need, a.meanPrice)
		}
	}
	l.search.spend(2 * len(l.entries))
}

// positive is max(x, 0) without a jump, which would be hard to predict.
func positive(x float64) float64 { return float64((x + math.Abs(x)) / 2) }
