package hitting

import "math/rand/v2"

// localSearch looks for cheaper covers by row weighting, after Gao, Yao, Weise and
// Li's RWLS. It keeps a set of columns that is cheaper than the best cover, and
// swaps columns in and out. A row that stays unhit gains weight until it is hit.
type localSearch struct {
	part   *part
	row    []weightedRow
	col    []scoredColumn
	chosen []int32
	unhit  []int32
	cost   float64
	step   int64
	work   int
}

type weightedRow struct {
	weight float64
	// hits counts the row's chosen columns. hitters is the exclusive or of their numbers, which names the column if there is just one.
	hits, hitters int32
	// at is the row's position in unhit.
	at int32
}

type scoredColumn struct {
	// score is the weight that would become hit or unhit if the column were swapped. Weights are whole, so it is exact.
	score   float64
	perCost float64
	moved   int64
	// at is the column's position in chosen, or -1.
	at int32
	// barred keeps a removed column from coming back until one of its rows changes between hit and unhit.
	barred bool
}

func newLocalSearch(p *part) *localSearch {
	l := &localSearch{
		part: p, row: make([]weightedRow, len(p.rows)), col: make([]scoredColumn, len(p.cols)),
		chosen: make([]int32, 0, len(p.cols)), unhit: make([]int32, len(p.rows)),
	}
	for r := range l.row {
		l.row[r] = weightedRow{weight: 1, at: int32(r)}
		l.unhit[r] = int32(r)
	}
	for c := range l.col {
		l.col[c] = scoredColumn{score: float64(len(p.cols[c])), perCost: 1 / p.cost[c], at: -1}
	}
	return l
}

// restart completes a set of columns greedily, and offers the cover to the part.
func (l *localSearch) restart(columns []int32) {
	for len(l.chosen) > 0 {
		l.remove(l.chosen[len(l.chosen)-1])
	}
	l.cost = 0
	for _, c := range columns {
		l.add(c)
	}

	for len(l.unhit) > 0 {
		best, bestValue := int32(-1), -1.0
		for c := range l.col {
			if col := &l.col[c]; col.at < 0 && col.score > 0 && col.value() > bestValue {
				best, bestValue = int32(c), col.value()
			}
		}
		l.add(best)
	}
	l.offer()
}

func (c *scoredColumn) value() float64 { return c.score * c.perCost }

// offer drops the superfluous columns of a cover, the most expensive first, and hands it to the part.
func (l *localSearch) offer() {
	for {
		dearest := int32(-1)
		for _, c := range l.chosen {
			if l.col[c].score == 0 && (dearest < 0 || l.part.cost[c] > l.part.cost[dearest]) {
				dearest = c
			}
		}
		if dearest < 0 {
			break
		}
		l.remove(dearest)
	}
	l.part.offer(l.chosen)
}

// run searches for about the given work, or until the part is proven, and returns the work done.
func (l *localSearch) run(rng *rand.Rand, work int) int {
	added := int32(-1)
	for l.work = 0; l.work < work; {
		l.step++
		l.work += 20
		if len(l.unhit) == 0 {
			l.offer()
			if l.part.proven() {
				break
			}
		}

		for goal := l.part.goal(); len(l.chosen) > 0 && (l.cost >= goal || len(l.unhit) == 0); {
			l.remove(l.leastUseful(added))
		}
		if l.cost >= l.part.goal() {
			l.cost = 0 // nothing is chosen, so what is left is a rounding error
		}

		for _, r := range l.unhit {
			l.row[r].weight++
			for _, c := range l.part.rows[r] {
				l.col[c].score++
			}
			l.work += len(l.part.rows[r])
		}

		added = l.mostUseful(l.unhit[rng.IntN(len(l.unhit))])
		l.add(added)
	}
	return l.work
}

// leastUseful returns the chosen column that saves most for the weight that it leaves unhit.
// It spares the one just added, unless that is the only one. Ties go to the oldest.
func (l *localSearch) leastUseful(spared int32) int32 {
	cols := l.col
	best, bestValue := spared, inf
	for _, c := range l.chosen {
		value := cols[c].value()
		if value > bestValue || c == spared {
			continue
		}
		if value < bestValue || cols[c].moved < cols[best].moved {
			best, bestValue = c, value
		}
	}
	l.work += len(l.chosen)
	return best
}

// mostUseful returns the column of an unhit row that hits most weight for its cost.
func (l *localSearch) mostUseful(r int32) int32 {
	best, bestValue, bestMoved := int32(-1), 0.0, int64(0)
	for _, c := range l.part.rows[r] {
		col := &l.col[c]
		value := col.value()
		if col.barred {
			value = 0
		}
		if best < 0 || value > bestValue || value == bestValue && col.moved < bestMoved {
			best, bestValue, bestMoved = c, value, col.moved
		}
	}
	return best
}

func (l *localSearch) add(c int32) {
	score := l.col[c].score
	for _, r := range l.part.cols[c] {
		row := &l.row[r]
		switch row.hits {
		case 0:
			last := l.unhit[len(l.unhit)-1]
			l.unhit[row.at] = last
			l.row[last].at = row.at
			l.unhit = l.unhit[:len(l.unhit)-1]
			l.rescore(r, -row.weight)
		case 1:
			l.col[row.hitters].score -= row.weight
		}
		row.hits++
		row.hitters ^= c
	}

	col := &l.col[c]
	col.score = score
	col.moved = l.step
	col.at = int32(len(l.chosen))
	l.chosen = append(l.chosen, c)
	l.cost += l.part.cost[c]
	l.work += 2 * len(l.part.cols[c])
}

func (l *localSearch) remove(c int32) {
	score := l.col[c].score
	for _, r := range l.part.cols[c] {
		row := &l.row[r]
		row.hits--
		row.hitters ^= c
		switch row.hits {
		case 0:
			row.at = int32(len(l.unhit))
			l.unhit = append(l.unhit, r)
			l.rescore(r, row.weight)
		case 1:
			l.col[row.hitters].score += row.weight
		}
	}

	col, last := &l.col[c], l.chosen[len(l.chosen)-1]
	l.chosen[col.at] = last
	l.col[last].at = col.at
	l.chosen = l.chosen[:len(l.chosen)-1]

	col.score = score
	col.moved = l.step
	col.at = -1
	col.barred = true
	l.cost -= l.part.cost[c]
	l.work += 2 * len(l.part.cols[c])
}

func (l *localSearch) rescore(r int32, change float64) {
	cols := l.col
	for _, c := range l.part.rows[r] {
		cols[c].score += change
		cols[c].barred = false
	}
	l.work += len(l.part.rows[r])
}
