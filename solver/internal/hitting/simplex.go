package hitting

import "math"

const (
	feasible = 1e-7  // a variable this close to its bound is within it
	tinyLine = 1e-7  // a smaller entry is no pivot
	zero     = 1e-11 // a smaller entry is rounding
	// urgent is the share of the worst violation from which a row is watched, and loose the surplus from which it no longer is.
	urgent, loose = 0.3, 0.15
)

// simplex is the dual simplex method for the cheapest x ≥ 0 that sums to 1 or more over each row. It serves where
// the columns are few and the exact optimum matters. Its prices are valid after every pivot, so it can stop at any time.
//
// The dense tableau has a line for each basic column alone. The line of a row's surplus is the sum of its columns'
// lines, so thousands of rows cost no space. The variables are the columns, and after them the rows' surpluses.
type simplex struct {
	search *search
	rows   [][]int32
	// slack is how far below zero a reduced cost may fall for the sake of a larger pivot.
	slack float64

	// x holds each column's value, and weight the squared length of its line, which prices it by the steepest edge.
	x, weight []float64
	objective float64
	// A unit of variable nonbasic[k] adds line(i)[k] to column basic[i], and reduced[k] to the objective.
	basic, nonbasic  []int32
	tableau, reduced []float64
	// place holds i for column basic[i], and ^k for column nonbasic[k].
	place []int32

	// watched lists the basic surpluses that the pivots keep up to date. The other rows are looked at only when those all hold.
	watched []watch
	// known marks the rows that are watched or nonbasic.
	known    []bool
	violated []term

	// leaving is the line of the variable that leaves the basis, and effects holds those of its pivot on each column.
	leaving []float64
	effects []effect
}

// watch is a row's surplus, with the squared length of its line.
type watch struct {
	row             int32
	surplus, weight float64
}

// reset starts from x = 0, in the memory that it has.
func (s *simplex) reset(search *search, rows [][]int32, cost []float64, slack float64) {
	columns := len(cost)
	store := make([]float64, 3*columns)
	*s = simplex{
		search:   search,
		rows:     rows,
		slack:    slack,
		x:        store[:columns],
		weight:   store[columns : 2*columns],
		leaving:  store[2*columns:],
		basic:    make([]int32, 0, columns),
		nonbasic: make([]int32, columns),
		tableau:  s.tableau[:0],
		reduced:  append(s.reduced[:0], cost...),
		place:    make([]int32, columns),
		watched:  s.watched[:0],
		known:    append(s.known[:0], make([]bool, len(rows))...),
		violated: s.violated,
		effects:  make([]effect, columns),
	}

	for c := range s.nonbasic {
		s.nonbasic[c] = int32(c)
		s.place[c] = ^int32(c)
	}
}

// solve pivots until the relaxation is solved, its objective is above cutoff or the pivots are used up.
func (s *simplex) solve(cutoff float64, pivots int) {
	for ; pivots > 0 && s.objective <= cutoff; pivots-- {
		variable, shortfall := s.mostViolated()
		if variable < 0 {
			s.admit()
			variable, shortfall = s.mostViolated()
		}
		if variable < 0 {
			return
		}

		s.loadLine(variable)
		k := s.ratioTest()
		if k < 0 {
			return
		}

		work := s.pivot(variable, k, shortfall)
		if !s.search.spend(work) {
			return
		}
	}
}

// rowOf returns the row whose surplus a variable is, or a negative number for a column.
func (s *simplex) rowOf(variable int32) int32 { return variable - int32(len(s.x)) }

func (s *simplex) line(i int32) []float64 { return s.tableau[int(i)*len(s.x):][:len(s.x)] }

// mostViolated returns the variable to leave the basis, or -1, and what it must gain.
func (s *simplex) mostViolated() (variable int32, shortfall float64) {
	variable = -1
	best := 0.0
	for _, c := range s.basic {
		if gap := -s.x[c]; gap > feasible && gap*gap > best*s.weight[c] {
			variable, shortfall = c, gap
			best = gap * gap / s.weight[c]
		}
	}

	for i := range s.watched {
		w := &s.watched[i]
		if gap := -w.surplus; gap > feasible && gap*gap > best*w.weight {
			variable, shortfall = w.row+int32(len(s.x)), gap
			best = gap * gap / w.weight
		}
	}
	return variable, shortfall
}

// admit watches some of the most violated rows, in place of the loose ones.
func (s *simplex) admit() {
	kept := s.watched[:0]
	for _, w := range s.watched {
		s.known[w.row] = w.surplus < loose
		if s.known[w.row] {
			kept = append(kept, w)
		}
	}
	s.watched = kept

	// Neighbours in the list are much alike, so a sample is spread over all of it.
	violated := s.urgentRows()
	every := 1 + len(violated)/(16+len(s.x)/2)
	for i := 0; i < len(violated); i += every {
		row, lack := violated[i].index, violated[i].weight
		s.loadLine(row + int32(len(s.x)))
		s.watch(row, -lack, max(dot(s.leaving, s.leaving), zero))
	}
}

// urgentRows lists the most violated rows that are not known, each with what it lacks.
func (s *simplex) urgentRows() []term {
	s.violated = s.violated[:0]
	worst, work := 0.0, 0
	for r, row := range s.rows {
		work += 1 + len(row)
		if lack := 1 - sumOver(row, s.x); lack > feasible && !s.known[r] {
			s.violated = append(s.violated, term{int32(r), lack})
			worst = max(worst, lack)
		}
	}
	s.search.spend(work)

	chosen := s.violated[:0]
	for _, v := range s.violated {
		if v.weight >= urgent*worst {
			chosen = append(chosen, v)
		}
	}
	return chosen
}

func (s *simplex) watch(row int32, surplus, weight float64) {
	s.known[row] = true
	s.watched = append(s.watched, watch{row, surplus, weight})
}

// loadLine puts a basic variable's line in leaving.
func (s *simplex) loadLine(variable int32) {
	r := s.rowOf(variable)
	if r < 0 {
		copy(s.leaving, s.line(s.place[variable]))
		return
	}

	clear(s.leaving)
	for _, c := range s.rows[r] {
		if place := s.place[c]; place >= 0 {
			addScaled(s.leaving, s.line(place), 1)
			s.search.work += int64(len(s.leaving) / 2)
		} else {
			s.leaving[^place]++
		}
	}
}

// ratioTest returns the position of the variable to enter, or -1. It follows Harris:
// of the variables whose reduced cost is about the first to reach zero, the largest pivot wins.
func (s *simplex) ratioTest() int {
	limit := math.MaxFloat64
	for k, rate := range s.leaving {
		if rate > tinyLine && s.reduced[k]+s.slack < limit*rate {
			limit = (s.reduced[k] + s.slack) / rate
		}
	}

	entering, largest := -1, tinyLine
	for k, rate := range s.leaving {
		if rate > largest && s.reduced[k]/rate <= limit {
			entering, largest = k, rate
		}
	}
	return entering
}

// prices lists the rows that have one.
func (s *simplex) prices() []term {
	var prices []term
	for k, variable := range s.nonbasic {
		if r := s.rowOf(variable); r >= 0 && s.reduced[k] > 0 {
			prices = append(prices, term{r, s.reduced[k]})
		}
	}
	return prices
}
