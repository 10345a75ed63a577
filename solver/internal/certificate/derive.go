package certificate

import (
	"fmt"
	"slices"
)

// absurd is the row 0 ≥ 1, from which anything follows.
const absurd = "G 1 0"

// deriveBound writes the steps of a proof, and the rows of the model that they use. It returns the positions of those.
func (d *document) deriveBound(p *proof, model [][]int32) (used []int) {
	used = p.usedRows()
	for _, i := range used {
		d.attacks = append(d.attacks, model[i])
	}

	// What the parts' bounds leave of each cost is paid for by the variable's lower bound.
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
			total.add(w.deriveClaim(), 1)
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
	d.addUp("G "+d.low.String()+" OBJ", total)
	return used
}

// partWriter writes the steps of one part.
type partWriter struct {
	*document
	part    *part
	members [][]int32
	used    []int

	// claim is the row to derive: the groups, at their leaders' prices, cost the part's bound or more.
	claim string
	// light is the row that assumes a cover lighter than the part's proof allows.
	light int
	// rowAt holds the number of each of the part's rows, and floorAt that of each column's lower bound, once they are derived.
	rowAt, floorAt []int
	// fixings are those of the present case, and fixedAt the rows that assume them.
	fixings []fixing
	fixedAt []int
}

const notYet = -1

// fact is a row that ends a case: the absurd one, or else the claim.
type fact struct {
	row    int
	absurd bool
}

func (w *partWriter) begin() {
	columns := len(w.part.leaders)
	w.rowAt = slices.Repeat([]int{notYet}, len(w.part.rows))
	w.floorAt = slices.Repeat([]int{notYet}, columns)
	w.fixings = make([]fixing, columns)
	w.fixedAt = make([]int, columns)
}

func (w *partWriter) group(column int) []int32 { return w.members[w.part.leaders[column]] }

// deriveClaim splits on the cover's weight. A heavy one costs enough, and a light one is left to the part's proof.
func (w *partWriter) deriveClaim() int {
	p := w.part
	var cost, weight terms
	for c := range p.leaders {
		for _, v := range w.group(c) {
			cost.addAmount(w.variable(v), p.cost[c])
			weight.add(w.variable(v), p.weight[c])
		}
	}
	w.claim = "G " + p.bound().String() + " " + cost.String()

	heavy := w.assume(fmt.Sprintf("G %d %s", p.reached, weight.String()))
	var rows terms
	rows.addAmount(heavy, p.unit)
	for c := range p.leaders {
		if rest := p.cost[c].minus(p.unit.times(p.weight[c])); !rest.isZero() {
			rows.addAmount(w.floor(c), rest)
		}
	}
	ifHeavy := fact{row: w.addUp(w.claim, rows)}

	w.light = w.assume(fmt.Sprintf("L %d %s", p.reached-1, weight.String()))
	return w.join(w.write(p.proof), w.light, ifHeavy, heavy).row
}

// join drops the assumptions of two cases that leave no third.
func (w *partWriter) join(ifLow fact, low int, ifHigh fact, high int) fact {
	reason := fmt.Sprintf("uns %d %d %d %d", ifLow.row, low, ifHigh.row, high)
	if ifLow.absurd && ifHigh.absurd {
		return fact{w.derive(absurd, reason), true}
	}
	return fact{row: w.derive(w.claim, reason)}
}

func (w *partWriter) write(s *step) fact {
	switch {
	case s.tie:
		return fact{row: w.writeTie()}
	case s.with == nil:
		return fact{w.writeSum(s), true}
	}

	c := s.column
	group := w.sumOf(w.group(int(c))).String()
	some := w.assume("G 1 " + group)
	w.fixings[c] = taken
	w.fixedAt[c] = some
	ifSome := w.write(s.with)

	none := w.assume("L 0 " + group)
	w.fixings[c] = excluded
	w.fixedAt[c] = none
	ifNone := w.write(s.without)

	w.fixings[c] = free
	return w.join(ifNone, none, ifSome, some)
}

// writeSum takes the light cover's weight from the priced rows. Each column's own row then cancels what is left of it.
func (w *partWriter) writeSum(s *step) int {
	var rows terms
	rows.add(w.light, -s.scale)
	left := make([]int64, len(w.fixings))
	for c, weight := range w.part.weight {
		left[c] = s.scale * weight
	}

	for _, priced := range s.prices {
		rows.add(w.row(priced.row), priced.price)
		for _, c := range w.part.rows[priced.row] {
			left[c] -= priced.price
		}
	}

	for c, rest := range left {
		if rest < 0 {
			rows.add(w.fixedAt[c], rest)
		} else if rest > 0 {
			rows.add(w.atLeast(c), rest)
		}
	}
	return w.addUp(absurd, rows)
}

func (w *partWriter) writeTie() int {
	var rows terms
	for c, cost := range w.part.cost {
		rows.addAmount(w.atLeast(c), cost)
	}
	return w.addUp(w.claim, rows)
}

// atLeast returns the row with a column's lower bound in the present case.
func (w *partWriter) atLeast(column int) int {
	if w.fixings[column] == taken {
		return w.fixedAt[column]
	}
	return w.floor(column)
}

// floor returns the row that says that a group's sum is not negative.
func (w *partWriter) floor(column int) int {
	group := w.group(column)
	if len(group) == 1 {
		return w.variable(group[0])
	}

	if w.floorAt[column] == notYet {
		sum := w.sumOf(group)
		w.floorAt[column] = w.addUp("G 0 "+sum.String(), sum)
	}
	return w.floorAt[column]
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
