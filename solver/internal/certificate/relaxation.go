package certificate

import (
	"math"
	"slices"
)

// Every product that feeds a sum is converted to float64, so that no processor fuses the two and writes another proof.

const (
	// tolerance is the least violation that counts, and the least pivot.
	tolerance = 1e-7
	// noise is the size below which an entry of the tableau is taken for rounding.
	noise = 1e-11
	// rivals is how many of the most violated conditions are compared by the steepness of their edges.
	rivals = 6
)

// noRow marks a condition on one column.
const noRow = -1

// relaxation is a case's linear relaxation, solved by the dual simplex method. It only proposes prices, and nothing rests on it.
type relaxation struct {
	part    *part
	fixings []fixing
	// open lists the rows that have no taken column.
	open []int32

	// x meets as many conditions with equality as there are columns. tight has the row of each, or noRow, and prices its multiplier.
	x      []float64
	tight  []int32
	prices []float64
	// tableau says, column by column, how x moves when each tight condition is loosened.
	tableau   []float64
	objective float64

	// line and rivalLine are room for one pivot's work, which copies share.
	line, rivalLine []float64
}

// condition is one that x violates: a row, or else a bound on a column.
type condition struct {
	row, column int32
	// shortfall is what the row or the column must gain. It is negative for a column that must fall.
	shortfall float64
}

func newRelaxation(p *part) *relaxation {
	n := len(p.weight)
	r := &relaxation{
		part: p, fixings: make([]fixing, n),
		x: make([]float64, n), tight: slices.Repeat([]int32{noRow}, n), tableau: make([]float64, n*n),
		line: make([]float64, n), rivalLine: make([]float64, n),
	}
	for i := range p.rows {
		r.open = append(r.open, int32(i))
	}

	// Slightly uneven weights spare the method most ties.
	const goldenRatio = 0.6180339887498949
	for c, weight := range p.weight {
		_, uneven := math.Modf(float64(float64(c+1) * goldenRatio))
		r.prices = append(r.prices, float64(weight)+float64(1e-5*uneven))
		r.tableau[c*n+c] = 1
	}
	return r
}

// copyFrom reuses the memory of r.
func (r *relaxation) copyFrom(from *relaxation) {
	r.part = from.part
	r.fixings = append(r.fixings[:0], from.fixings...)
	r.open = append(r.open[:0], from.open...)
	r.x = append(r.x[:0], from.x...)
	r.tight = append(r.tight[:0], from.tight...)
	r.prices = append(r.prices[:0], from.prices...)
	r.tableau = append(r.tableau[:0], from.tableau...)
	r.objective = from.objective
	r.line, r.rivalLine = from.line, from.rivalLine
}

func (r *relaxation) fix(column int32, to fixing) {
	r.fixings[column] = to
	if to == taken {
		r.open = slices.DeleteFunc(r.open, func(i int32) bool { return slices.Contains(r.part.rows[i], column) })
	}
}

// solve pivots until x is feasible, the objective is above cutoff, or the pivots or the allowance are used up.
func (r *relaxation) solve(cutoff float64, pivots int, a *allowance) {
	for ; pivots > 0 && r.objective <= cutoff && !a.over(); pivots-- {
		violated := r.violated(a)
		if len(violated) == 0 {
			return
		}
		entering := r.steepest(violated)
		leaving := r.ratioTest()
		if leaving < 0 {
			return
		}
		r.pivot(entering, leaving, a)
	}
}

// violated returns the conditions that x misses by most.
func (r *relaxation) violated(a *allowance) []condition {
	worst := make([]condition, 0, rivals+1)
	for c, x := range r.x {
		switch to := r.fixings[c]; {
		case to == taken && x < 1-tolerance:
			worst = ranked(worst, condition{noRow, int32(c), 1 - x})
		case x < -tolerance, to == excluded && x > tolerance:
			worst = ranked(worst, condition{noRow, int32(c), -x})
		}
	}

	entries := 0
	x, rows := r.x, r.part.rows
	for _, i := range r.open {
		shortfall := 1.0
		for _, c := range rows[i] {
			shortfall -= x[c]
		}
		if shortfall > tolerance {
			worst = ranked(worst, condition{row: i, shortfall: shortfall})
		}
		entries += len(rows[i])
	}
	a.spend(2*entries + 8*len(worst)*len(x))
	return worst
}

// ranked adds a condition to a list of the worst, and keeps the first rivals.
func ranked(worst []condition, next condition) []condition {
	worst = append(worst, next)
	for at := len(worst) - 1; at > 0 && math.Abs(worst[at-1].shortfall) < math.Abs(next.shortfall); at-- {
		worst[at-1], worst[at] = next, worst[at-1]
	}
	return worst[:min(len(worst), rivals)]
}

// steepest chooses the condition that is farthest from x, as the tableau measures it, and leaves its line loaded.
func (r *relaxation) steepest(violated []condition) (chosen condition) {
	best := -1.0
	for _, c := range violated {
		r.load(c, r.rivalLine)
		length := noise
		for _, entry := range r.rivalLine {
			length += float64(entry * entry)
		}

		if distance := c.shortfall * c.shortfall / length; distance > best {
			best = distance
			chosen = c
			r.line, r.rivalLine = r.rivalLine, r.line
		}
	}
	return chosen
}

// load fills in how a condition gains when each tight one is loosened.
func (r *relaxation) load(c condition, line []float64) {
	clear(line)
	if c.row == noRow {
		addScaled(line, r.lineOf(c.column), math.Copysign(1, c.shortfall))
		return
	}
	for _, column := range r.part.rows[c.row] {
		addScaled(line, r.lineOf(column), 1)
	}
}

func (r *relaxation) lineOf(column int32) []float64 {
	n := len(r.x)
	return r.tableau[int(column)*n:][:n]
}

// ratioTest returns the position of the tight condition to loosen, or -1.
// Of those whose price is about the first to reach zero, the largest pivot wins (Harris).
func (r *relaxation) ratioTest() int {
	const slack = 1e-9
	limit := math.Inf(1)
	for k, entry := range r.line {
		if entry > tolerance {
			limit = min(limit, (max(r.prices[k], 0)+slack)/entry)
		}
	}

	leaving := -1
	largest := tolerance
	for k, entry := range r.line {
		if entry > largest && r.prices[k]/entry <= limit {
			leaving = k
			largest = entry
		}
	}
	return leaving
}

// pivot makes a condition, whose line is loaded, tight in place of that at position k.
func (r *relaxation) pivot(entering condition, k int, a *allowance) {
	shortfall := math.Abs(entering.shortfall)
	price := max(r.prices[k], 0) / r.line[k]
	addScaled(r.prices, r.line, -price)
	r.prices[k] = price
	r.tight[k] = entering.row
	r.objective += float64(price * shortfall)

	moved := 0
	for c := range r.x {
		own := r.lineOf(int32(c))
		rate := own[k] / r.line[k]
		if math.Abs(rate) < noise {
			own[k] = 0
			continue
		}
		addScaled(own, r.line, -rate)
		own[k] = rate
		r.x[c] += float64(rate * shortfall)
		moved++
	}
	a.spend((moved + 10) * len(r.x))
}

// addScaled adds factor times x to y, four at a time, because a loop's jump is dear in WebAssembly.
func addScaled(y, x []float64, factor float64) {
	i := 0
	for ; i+4 <= len(x); i += 4 {
		to, from := (*[4]float64)(y[i:i+4]), (*[4]float64)(x[i:i+4])
		to[0] += float64(factor * from[0])
		to[1] += float64(factor * from[1])
		to[2] += float64(factor * from[2])
		to[3] += float64(factor * from[3])
	}
	for ; i < len(x); i++ {
		y[i] += float64(factor * x[i])
	}
}

func (r *relaxation) guesses() (guesses []guess) {
	for k, row := range r.tight {
		if row != noRow {
			guesses = append(guesses, guess{row, r.prices[k]})
		}
	}
	return guesses
}
