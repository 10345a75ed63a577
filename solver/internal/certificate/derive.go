package certificate

import (
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/simplex"
)

// infeasible is the row 0 ≥ 1, from which anything follows.
const infeasible = "G 1 0"

// deriveBound writes the steps of a proof, and the rows of the model that they use. It returns the positions of those.
func (d *document) deriveBound(p *proof, model [][]int32) (used []int) {
	used = p.usedRows()
	for _, i := range used {
		d.attacks = append(d.attacks, model[i])
	}

	// The last step adds the parts' bounds. It makes up the rest of each cost in the objective from the row x ≥ 0.
	left := slices.Clone(d.cost)
	var total terms
	for _, part := range p.parts {
		if part.reached == 0 {
			continue
		}
		w := &partWriter{document: d, part: part, members: p.members, used: used}
		w.begin()
		if part.forced() {
			total.addAmount(w.row(0), part.cost[0])
		} else {
			total.add(w.derivePartBound(), 1)
		}

		for c, leader := range part.leaders {
			for _, v := range p.members[leader] {
				left[v] = left[v].minus(part.cost[c])
			}
		}
	}

	for i, v := range d.sites {
		total.addAmount(i, left[v])
	}
	d.addUp("G "+d.low.fraction()+" OBJ", total)
	return used
}

// partWriter writes the steps of one part.
type partWriter struct {
	*document
	part    *part
	members [][]int32
	used    []int

	// bound is the row to derive: the groups, at their leaders' prices, cost the part's bound or more.
	bound string
	// light is the row that assumes that the cover weighs less than the part's proof has reached.
	light int
	// rowAt holds the number of each of the part's rows, and nonNegativeAt that of each column's lower bound, once they are derived.
	rowAt, nonNegativeAt []int
	// fixings are those of the present case, and fixedAt the rows that assume them.
	fixings []simplex.Fixing
	fixedAt []int
}

const notYet = -1

// conclusion is a row that ends a case: the infeasible one, or else the part's bound.
type conclusion struct {
	row        int
	infeasible bool
}

func (w *partWriter) begin() {
	columns := len(w.part.leaders)
	w.rowAt = slices.Repeat([]int{notYet}, len(w.part.rows))
	w.nonNegativeAt = slices.Repeat([]int{notYet}, columns)
	w.fixings = make([]simplex.Fixing, columns)
	w.fixedAt = make([]int, columns)
}

func (w *partWriter) group(column int) []int32 { return w.members[w.part.leaders[column]] }

// derivePartBound splits on the cover's weight. A heavy cover costs enough, and the part's proof deals with a light one.
func (w *partWriter) derivePartBound() int {
	p := w.part
	var cost, weight terms
	for c := range p.leaders {
		for _, v := range w.group(c) {
			cost.addAmount(w.variable(v), p.cost[c])
			weight.add(w.variable(v), p.weight[c])
		}
	}
	w.bound = "G " + p.bound().fraction() + " " + cost.String()

	heavy := w.assume(fmt.Sprintf("G %d %s", p.reached, weight.String()))
	var rows terms
	rows.addAmount(heavy, p.unit)
	for c := range p.leaders {
		if rest := p.cost[c].minus(p.unit.times(p.weight[c])); !rest.isZero() {
			rows.addAmount(w.nonNegative(c), rest)
		}
	}
	ifHeavy := conclusion{row: w.addUp(w.bound, rows)}

	w.light = w.assume(fmt.Sprintf("L %d %s", p.reached-1, weight.String()))
	return w.join(w.write(p.proof), w.light, ifHeavy, heavy).row
}

// join concludes from two cases, of which one must hold, and so drops their assumptions.
func (w *partWriter) join(ifLow conclusion, low int, ifHigh conclusion, high int) conclusion {
	reason := fmt.Sprintf("uns %d %d %d %d", ifLow.row, low, ifHigh.row, high)
	if ifLow.infeasible && ifHigh.infeasible {
		return conclusion{w.derive(infeasible, reason), true}
	}
	return conclusion{row: w.derive(w.bound, reason)}
}

func (w *partWriter) write(s *step) conclusion {
	switch {
	case s.tie:
		return conclusion{row: w.writeTie()}
	case s.with == nil:
		return conclusion{w.writeSum(s), true}
	}

	c := s.column
	group := w.sumOf(w.group(int(c))).String()
	some := w.assume("G 1 " + group)
	w.fixings[c] = simplex.Taken
	w.fixedAt[c] = some
	ifSome := w.write(s.with)

	none := w.assume("L 0 " + group)
	w.fixings[c] = simplex.Excluded
	w.fixedAt[c] = none
	ifNone := w.write(s.without)

	w.fixings[c] = simplex.Free
	return w.join(ifNone, none, ifSome, some)
}

// writeSum derives the infeasible row. It subtracts the assumption of a light cover from the step's rows,
// and cancels what is left of each column with the bound that the column has in this case.
func (w *partWriter) writeSum(s *step) int {
	var rows terms
	rows.add(w.light, -s.scale)
	left := make([]int64, len(w.fixings))
	for c, weight := range w.part.weight {
		left[c] = s.scale * weight
	}

	for _, m := range s.multipliers {
		rows.add(w.row(m.row), m.factor)
		for _, c := range w.part.rows[m.row] {
			left[c] -= m.factor
		}
	}

	for c, rest := range left {
		if rest < 0 {
			rows.add(w.fixedAt[c], rest)
		} else if rest > 0 {
			rows.add(w.atLeast(c), rest)
		}
	}
	return w.addUp(infeasible, rows)
}

// writeTie derives the part's bound from the costs of the taken columns.
func (w *partWriter) writeTie() int {
	var rows terms
	for c, cost := range w.part.cost {
		rows.addAmount(w.atLeast(c), cost)
	}
	return w.addUp(w.bound, rows)
}

// atLeast returns the row with a column's lower bound in the present case.
func (w *partWriter) atLeast(column int) int {
	if w.fixings[column] == simplex.Taken {
		return w.fixedAt[column]
	}
	return w.nonNegative(column)
}

// nonNegative returns the row that says that a group's sum is not negative.
func (w *partWriter) nonNegative(column int) int {
	group := w.group(column)
	if len(group) == 1 {
		return w.variable(group[0])
	}

	if w.nonNegativeAt[column] == notYet {
		sum := w.sumOf(group)
		w.nonNegativeAt[column] = w.addUp("G 0 "+sum.String(), sum)
	}
	return w.nonNegativeAt[column]
}

// row returns the number of one of the part's rows: an attack, widened to the whole groups of its nodes.
func (w *partWriter) row(i int32) int {
	if w.rowAt[i] != notYet {
		return w.rowAt[i]
	}
	attack, _ := slices.BinarySearch(w.used, w.part.sources[i])
	w.rowAt[i] = len(w.sites) + attack

	var nodes []int32
	for _, c := range w.part.rows[i] {
		nodes = append(nodes, w.group(int(c))...)
	}
	var rows terms
	for _, v := range nodes {
		if !slices.Contains(w.attacks[attack], v) {
			rows.add(w.variable(v), 1)
		}
	}

	if rows.count > 0 {
		rows.add(w.rowAt[i], 1)
		w.rowAt[i] = w.addUp("G 1 "+w.sumOf(nodes).String(), rows)
	}
	return w.rowAt[i]
}
