// Package simplex solves the linear relaxation of a hitting-set problem by the dual simplex method:
// the cheapest x ≥ 0 that sums to 1 or more over each row.
//
// It works in floating point, so it only proposes dual values. Each caller derives its own safe bound from them.
//
// Every product that feeds a sum is converted to float64, which keeps the compiler from fusing the two
// on some processors, and so from changing the answer there.
package simplex

import (
	"math"

	"github.com/lightfence/lightfence/solver/internal/halt"
)

const (
	feasible   = 1e-7  // a variable this close to its bound is within it
	leastPivot = 1e-7  // a smaller entry is not used as a pivot
	noise      = 1e-11 // a smaller entry is a rounding error
	// A row is watched from this share of the worst violation on, and until its surplus reaches looseSurplus.
	urgentShare, looseSurplus = 0.3, 0.15
)

// Dual is the dual value of a row: the part of the objective that the row accounts for.
type Dual struct {
	Row   int32
	Value float64
}

// LP is a linear program with its present basis. The dual values are feasible after every pivot, so a solve may end at any time.
//
// Its variables are the columns, and after them the rows' surpluses. The dense tableau has a line for each basic column only.
// The line of a row's surplus is the sum of its columns' lines, so thousands of rows take no space, but thousands of columns do.
type LP struct {
	// X holds each column's value.
	X []float64
	// Objective is the cost of X. It rises with each pivot, up to the optimum.
	Objective float64
	// Fixings is changed by Fix alone.
	Fixings []Fixing

	counter *halt.Counter
	rows    [][]int32
	// slack is how far below zero a reduced cost may fall for the sake of a larger pivot.
	slack float64

	// A unit of variable nonbasic[k] adds line(i)[k] to column basic[i], and reduced[k] to the objective.
	basic, nonbasic  []int32
	tableau, reduced []float64
	// position holds i for column basic[i], and ^k for column nonbasic[k].
	position []int32
	// weight holds the squared length of each basic column's line, for the steepest-edge rule.
	weight []float64

	// watched lists the basic surpluses that the pivots keep up to date. The other rows are checked only when these all hold.
	watched []watchedRow
	// skipped marks the rows that such a check leaves out: those that are watched or nonbasic.
	skipped []bool

	// The rest is scratch space. leaving is the line of the variable that leaves the basis.
	leaving  []float64
	effects  []effect
	violated []watchedRow
}

// watchedRow has a row's sum less 1, and the squared length of its line.
type watchedRow struct {
	row             int32
	surplus, weight float64
}

// Reset starts a new program from x = 0, in the memory of the last. A reduced cost may fall below zero by slack.
func (s *LP) Reset(counter *halt.Counter, rows [][]int32, cost []float64, slack float64) {
	columns := len(cost)
	store := make([]float64, 3*columns)
	*s = LP{
		X:        store[:columns],
		Fixings:  append(s.Fixings[:0], make([]Fixing, columns)...),
		counter:  counter,
		rows:     rows,
		slack:    slack,
		basic:    make([]int32, 0, columns),
		nonbasic: make([]int32, columns),
		tableau:  s.tableau[:0],
		reduced:  append(s.reduced[:0], cost...),
		position: make([]int32, columns),
		weight:   store[columns : 2*columns],
		watched:  s.watched[:0],
		skipped:  append(s.skipped[:0], make([]bool, len(rows))...),
		leaving:  store[2*columns:],
		effects:  make([]effect, columns),
		violated: s.violated,
	}

	for c := range s.nonbasic {
		s.nonbasic[c] = int32(c)
		s.position[c] = ^int32(c)
	}
}

// Solve pivots until X is optimal, the objective is above cutoff, or the pivots or the counter's work are used up.
func (s *LP) Solve(cutoff float64, pivots int) {
	for ; pivots > 0 && s.Objective <= cutoff; pivots-- {
		variable, shortfall := s.mostViolated()
		if variable < 0 {
			s.watchViolatedRows()
			variable, shortfall = s.mostViolated()
		}
		if variable < 0 {
			return
		}

		s.loadLine(variable)
		k := s.ratioTest(math.Copysign(1, shortfall))
		if k < 0 {
			return
		}

		work := s.pivot(variable, k, shortfall)
		if !s.counter.Spend(work) {
			return
		}
	}
}

// Duals lists the positive dual values.
func (s *LP) Duals() []Dual {
	duals := make([]Dual, 0, len(s.basic))
	for k, variable := range s.nonbasic {
		if r := s.rowOf(variable); r >= 0 && s.reduced[k] > 0 {
			duals = append(duals, Dual{r, s.reduced[k]})
		}
	}
	return duals
}

// RowSum adds up the values of a row's columns.
func RowSum(row []int32, x []float64) (sum float64) {
	for _, c := range row {
		sum += x[c]
	}
	return sum
}

// rowOf returns the row whose surplus a variable is, or a negative number for a column.
func (s *LP) rowOf(variable int32) int32 { return variable - int32(len(s.X)) }

func (s *LP) line(i int32) []float64 { return s.tableau[int(i)*len(s.X):][:len(s.X)] }

// mostViolated returns the variable to leave the basis, or -1, and what it must gain to reach its bound.
func (s *LP) mostViolated() (variable int32, shortfall float64) {
	variable = -1
	best := 0.0
	for _, c := range s.basic {
		if gap := s.shortfall(c); gap != 0 && gap*gap > best*s.weight[c] {
			variable, shortfall = c, gap
			best = gap * gap / s.weight[c]
		}
	}

	for i := range s.watched {
		w := &s.watched[i]
		if gap := -w.surplus; gap > feasible && gap*gap > best*w.weight {
			variable, shortfall = w.row+int32(len(s.X)), gap
			best = gap * gap / w.weight
		}
	}
	return variable, shortfall
}

// watchViolatedRows watches some of the most violated rows, in place of those with a large surplus.
func (s *LP) watchViolatedRows() {
	kept := s.watched[:0]
	for _, w := range s.watched {
		s.skipped[w.row] = w.surplus < looseSurplus
		if s.skipped[w.row] {
			kept = append(kept, w)
		}
	}
	s.watched = kept

	// Rows that follow each other are much alike, so the sample is spread over the whole list.
	violated := s.urgentRows()
	every := 1 + len(violated)/(16+len(s.X)/2)
	for i := 0; i < len(violated); i += every {
		w := violated[i]
		s.loadLine(w.row + int32(len(s.X)))
		w.weight = max(dot(s.leaving, s.leaving), noise)
		s.watch(w)
	}
}

// urgentRows lists the most violated of the rows that are not skipped.
func (s *LP) urgentRows() []watchedRow {
	s.violated = s.violated[:0]
	worst, work := 0.0, 0
	for r, row := range s.rows {
		work += 1 + len(row)
		if lack := 1 - RowSum(row, s.X); lack > feasible && !s.skipped[r] {
			s.violated = append(s.violated, watchedRow{row: int32(r), surplus: -lack})
			worst = max(worst, lack)
		}
	}
	s.counter.Spend(work)

	chosen := s.violated[:0]
	for _, v := range s.violated {
		if -v.surplus >= urgentShare*worst {
			chosen = append(chosen, v)
		}
	}
	return chosen
}

func (s *LP) watch(w watchedRow) {
	s.skipped[w.row] = true
	s.watched = append(s.watched, w)
}

// loadLine puts a basic variable's line in leaving.
func (s *LP) loadLine(variable int32) {
	r := s.rowOf(variable)
	if r < 0 {
		copy(s.leaving, s.line(s.position[variable]))
		return
	}

	clear(s.leaving)
	for _, c := range s.rows[r] {
		if position := s.position[c]; position >= 0 {
			addScaled(s.leaving, s.line(position), 1)
			s.counter.Work += int64(len(s.leaving) / 2)
		} else {
			s.leaving[^position]++
		}
	}
}

// ratioTest returns the position of the variable to enter, or -1. The direction is 1 if the leaving variable must rise, and else -1.
// It follows Harris: of the variables whose reduced cost is about the first to reach zero, the largest pivot wins.
func (s *LP) ratioTest(direction float64) int {
	limit := math.MaxFloat64
	for k, entry := range s.leaving {
		if rate := direction * entry; rate > leastPivot && s.reduced[k]+s.slack < limit*rate {
			limit = (s.reduced[k] + s.slack) / rate
		}
	}

	entering, largest := -1, leastPivot
	for k, entry := range s.leaving {
		if rate := direction * entry; rate > largest && s.reduced[k]/rate <= limit {
			entering, largest = k, rate
		}
	}
	return entering
}
