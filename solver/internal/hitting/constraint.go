package hitting

import "github.com/lightfence/lightfence/solver/internal/simplex"

const (
	// allowedViolation is the share of its right-hand side that a constraint may miss and still stay inactive.
	allowedViolation = 0.01
	// predictedRepair is the share of a newly active row's violation that the next sweeps are expected to remove.
	predictedRepair = 0.3
)

// constraint is an active row or cutting plane, without the node's fixed columns: entries[from:to] must add up to need.
type constraint struct {
	number   int32
	from, to int32
	need     float64
	// dualStep is the rise of the dual value for each unit of violation.
	dualStep       float64
	dual, meanDual float64
}

// entry is a free column in a constraint. Its weight is a small whole number, and its share is that times the column's step.
type entry struct {
	column int32
	weight float32
	share  float64
}

// activate includes a row or a cutting plane in the sweeps, unless the taken columns satisfy it.
func (l *proximal) activate(number int32, dual float64) {
	from := len(l.entries)
	need := l.listEntries(number)
	if need <= 0 {
		return
	}

	response := 0.0
	for i := from; i < len(l.entries); i++ {
		e := &l.entries[i]
		e.share = float64(e.weight) * l.step[e.column]
		response += float64(e.share * float64(e.weight))
		l.drift[e.column] += float64(dual * float64(e.weight))
	}

	l.isActive[number] = true
	l.active = append(l.active, constraint{number, int32(from), int32(len(l.entries)), need, damping / response, dual, dual})
}

// listEntries returns what a row or a cutting plane still needs after the taken columns. If that is positive, it appends the free columns to entries.
func (l *proximal) listEntries(number int32) (need float64) {
	fixing := l.node.fixing
	if int(number) < len(l.part.rows) {
		if l.node.left[number] == 0 {
			return 0
		}
		for _, c := range l.part.rows[number] {
			if fixing[c] == simplex.Free {
				l.entries = append(l.entries, entry{column: c, weight: 1})
			}
		}
		return 1
	}

	c := &l.part.planes[int(number)-len(l.part.rows)]
	need = c.needAfter(fixing)
	if need <= 0 {
		return 0
	}
	for _, t := range c.terms {
		if fixing[t.column] != simplex.Free {
			continue
		}
		// A weight above the need is as good as the need.
		weight := t.weight
		if weight > need {
			weight = need
		}
		l.entries = append(l.entries, entry{column: t.column, weight: float32(weight)})
	}
	return need
}

// activateViolated activates the rows and planes that the values violate, and returns their number.
func (l *proximal) activateViolated() int {
	p, n := l.part, l.node
	before := len(l.active)
	l.predicted = append(l.predicted[:0], n.x...)
	work := len(l.isActive)

	for r, row := range p.rows {
		if n.left[r] == 0 || l.isActive[r] {
			continue
		}
		work += len(row)
		if lack := 1 - simplex.RowSum(row, l.predicted); lack > allowedViolation {
			l.activate(int32(r), 0)
			l.predictRepair(lack)
		}
	}

	for c, to := range n.fixing {
		if to == simplex.Taken {
			l.predicted[c] = 1
		}
	}
	for i := range p.planes {
		c, number := &p.planes[i], len(p.rows)+i
		if l.isActive[number] {
			continue
		}
		work += len(c.terms)
		if c.surplus(l.predicted) < -allowedViolation*c.need {
			l.activate(int32(number), 0)
		}
	}

	l.counter.Spend(work)
	return len(l.active) - before
}

// predictRepair raises the predicted values of the columns in the row that was just activated.
// Rows that are much like it then count as satisfied, which keeps the active set small.
func (l *proximal) predictRepair(lack float64) {
	a := &l.active[len(l.active)-1]
	rise := predictedRepair * lack * a.dualStep
	for _, e := range l.entries[a.from:a.to] {
		l.predicted[e.column] += float64(rise * e.share)
	}
}
