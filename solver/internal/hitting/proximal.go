package hitting

import (
	"math"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/simplex"
)

const (
	// relativeStep is how far a column's value moves in a sweep, if its reduced cost is as large as its cost.
	relativeStep = 2
	// damping is the share of its violation that one update of a constraint removes. Near 1 the sweeps oscillate, and above 1 they diverge.
	damping = 0.85
	// recency is the weight of the last sweep in the mean duals.
	recency = 0.3
)

// proximal solves a node's relaxation roughly, by Rockafellar's proximal point method with one of
// Hildreth's sweeps for each step. A sweep goes through the constraints, and moves each one's dual
// value until the values of its columns, which follow their reduced costs, just satisfy it.
//
// It needs no tableau, so it suits parts of any size, and a child starts from its parent's dual values.
// Only the active constraints are swept: the few that have been violated.
type proximal struct {
	counter *halt.Counter
	part    *part
	node    *node

	active  []constraint
	entries []entry
	// isActive marks the active rows, and after them the planes.
	isActive []bool
	// columns lists the node's free columns.
	columns []int32
	// A column's next value is step × max(0, drift), where drift is its last value / step − its reduced cost.
	drift, step []float64
	// upperDual is the dual value of each column's upper bound of 1.
	upperDual []float64

	// meanReduced averages the reduced costs over the last sweeps, which damps their oscillation. sweeps counts those since the node was loaded.
	meanReduced []float64
	sweeps      int
	// predicted holds the values against which activateViolated checks the constraints.
	predicted []float64
}

func newProximal(counter *halt.Counter, p *part) proximal {
	columns := len(p.cols)
	l := proximal{
		counter:     counter,
		part:        p,
		drift:       make([]float64, columns),
		step:        make([]float64, columns),
		upperDual:   make([]float64, columns),
		meanReduced: make([]float64, columns),
	}
	for c, cost := range p.cost {
		l.step[c] = relativeStep / cost
	}
	return l
}

// RoughDuals solves a problem's relaxation by the proximal method, to within about a percent, and returns the rows' dual values.
// It suits problems that are too large for package simplex. The values of a column's rows may add up to more than its cost.
func RoughDuals(counter *halt.Counter, problem Problem) []simplex.Dual {
	const batches = 75
	p := &part{rows: problem.Rows, cols: Transpose(problem.Rows, len(problem.Cost)), cost: problem.Cost}
	root := newRoot(p)
	l := newProximal(counter, p)
	l.load(root)
	for batch := 0; batch < batches && counter.Going(); batch++ {
		l.sweepBatch()
	}
	l.save()
	return root.duals
}

// load starts on a node's relaxation from the values that the node has, which at first are its parent's.
func (l *proximal) load(n *node) {
	l.node = n
	l.sweeps = 0
	l.active = l.active[:0]
	l.entries = l.entries[:0]
	l.isActive = append(l.isActive[:0], make([]bool, len(l.part.rows)+len(l.part.planes))...)

	l.columns = l.columns[:0]
	for c, to := range n.fixing {
		if to == simplex.Free {
			l.columns = append(l.columns, int32(c))
			l.drift[c] = n.x[c]/l.step[c] - l.part.cost[c]
		}
	}

	for _, dual := range n.duals {
		l.activate(dual.Row, dual.Value)
	}

	for _, c := range l.columns {
		l.upperDual[c] = 0
		l.keepWithinOne(c)
	}
	l.counter.Spend(4*len(n.fixing) + 4*len(l.entries))
}

// save leaves the duals in the node.
func (l *proximal) save() {
	n := l.node
	n.duals = n.duals[:0]
	for i := range l.active {
		if a := &l.active[i]; a.dual > 0 {
			n.duals = append(n.duals, simplex.Dual{Row: a.number, Value: a.dual})
		}
	}
}

// sweepBatch activates the violated constraints, sweeps several times, and returns the number that it activated.
func (l *proximal) sweepBatch() int {
	const sweeps = 20
	activated := l.activateViolated()
	for range sweeps {
		l.sweep()
	}
	return activated
}

// sweep takes one step. It returns the bound that the mean dual values give on the cost of the free columns, which may be too high by a rounding error.
func (l *proximal) sweep() float64 {
	l.sweeps++
	fresh := max(recency, 1/float64(l.sweeps))

	gain := 0.0
	for i := range l.active {
		a := &l.active[i]
		l.updateDual(a)
		a.meanDual += float64(fresh * (a.dual - a.meanDual))
		gain += float64(a.meanDual * a.need)
	}

	x := l.node.x
	loss, upperDuals := 0.0, 0.0
	for _, c := range l.columns {
		anchor := x[c] / l.step[c]
		reduced := anchor - l.drift[c] - l.upperDual[c]
		l.meanReduced[c] = float64((1-fresh)*l.meanReduced[c]) + float64(fresh*reduced)
		loss += positive(-l.meanReduced[c])

		l.keepWithinOne(c)
		upperDuals += l.upperDual[c]
		next := positive(l.drift[c])
		l.drift[c] += next - anchor
		x[c] = float64(next * l.step[c])
	}

	l.node.objective = l.node.paid + gain - upperDuals
	l.counter.Spend(2*len(l.entries) + 6*len(l.active) + 10*len(l.columns))
	return gain - loss
}

// updateDual moves a constraint's dual towards the one at which it just holds.
func (l *proximal) updateDual(a *constraint) {
	drift, entries := l.drift, l.entries[a.from:a.to]
	twice := 0.0
	for i := range entries {
		e := &entries[i]
		own := drift[e.column]
		twice += float64(e.share * (own + math.Abs(own)))
	}

	change := float64(a.dualStep * (a.need - float64(twice/2)))
	if !(change > -a.dual) {
		change = -a.dual
	}
	if change == 0 {
		return
	}

	a.dual += change
	for i := range entries {
		e := &entries[i]
		drift[e.column] += float64(change * float64(e.weight))
	}
}

func (l *proximal) keepWithinOne(c int32) {
	drift := l.drift[c] + l.upperDual[c]
	l.upperDual[c] = positive(drift - float64(l.part.cost[c]/relativeStep))
	l.drift[c] = drift - l.upperDual[c]
}

// loadDuals puts the mean dual values into a lagrangian.
func (l *proximal) loadDuals(to *lagrangian) {
	to.reset(l.part.cost)
	for i := range l.active {
		if a := &l.active[i]; a.meanDual > 0 {
			to.addEntries(l.entries[a.from:a.to], a.need, a.meanDual)
		}
	}
	l.counter.Spend(2 * len(l.entries))
}

// positive is max(x, 0) without a jump, which would be hard to predict.
func positive(x float64) float64 { return float64((x + math.Abs(x)) / 2) }
