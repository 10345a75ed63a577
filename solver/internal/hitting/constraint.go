package hitting

const (
	// tolerated is the share of its need that a constraint may lack before it is admitted.
	tolerated = 0.01
	// foresight is the share of a new row's lack that admit takes as mended.
	foresight = 0.3
)

// constraint is a row or a cut, as far as the node's fixings leave it.
type constraint struct {
	number   int32
	from, to int32
	need     float64
	// pace is the rise in price for each unit that is lacking.
	pace             float64
	price, meanPrice float64
}

// entry is a free column in a constraint. Its weight is a small whole number, and its share is that times the column's yield.
type entry struct {
	column int32
	weight float32
	share  float64
}

// activate lets a row or a cut take part, unless the columns that are fixed in satisfy it.
func (l *proximal) activate(number int32, price float64) {
	from := len(l.entries)
	need := l.listEntries(number)
	if need <= 0 {
		return
	}

	response := 0.0
	for i := from; i < len(l.entries); i++ {
		e := &l.entries[i]
		e.share = float64(e.weight) * l.yield[e.column]
		response += float64(e.share * float64(e.weight))
		l.pull[e.column] += float64(price * float64(e.weight))
	}

	l.isActive[number] = true
	l.active = append(l.active, constraint{number, int32(from), int32(len(l.entries)), need, damping / response, price, price})
}

// listEntries appends the free columns of a row or a cut, if it needs any, and returns what it needs of them.
func (l *proximal) listEntries(number int32) (need float64) {
	fixing := l.node.fixing
	if int(number) < len(l.part.rows) {
		if l.node.left[number] == 0 {
			return 0
		}
		for _, c := range l.part.rows[number] {
			if fixing[c] == free {
				l.entries = append(l.entries, entry{column: c, weight: 1})
			}
		}
		return 1
	}

	c := &l.part.cuts[int(number)-len(l.part.rows)]
	need = c.needAfter(fixing)
	if need <= 0 {
		return 0
	}
	for _, t := range c.terms {
		if fixing[t.index] != free {
			continue
		}
		// A weight above the need is as good as the need.
		weight := t.weight
		if weight > need {
			weight = need
		}
		l.entries = append(l.entries, entry{column: t.index, weight: float32(weight)})
	}
	return need
}

// admit activates the rows and cuts that the values violate, and returns their number.
func (l *proximal) admit() int {
	p, n := l.part, l.node
	before := len(l.active)
	l.trial = append(l.trial[:0], n.x...)
	work := len(l.isActive)

	for r, row := range p.rows {
		if n.left[r] == 0 || l.isActive[r] {
			continue
		}
		work += len(row)
		if lack := 1 - sumOver(row, l.trial); lack > tolerated {
			l.activate(int32(r), 0)
			l.foresee(lack)
		}
	}

	for c, to := range n.fixing {
		if to == in {
			l.trial[c] = 1
		}
	}
	for i := range p.cuts {
		c, number := &p.cuts[i], len(p.rows)+i
		if l.isActive[number] {
			continue
		}
		work += len(c.terms)
		if c.surplus(l.trial) < -tolerated*c.need {
			l.activate(int32(number), 0)
		}
	}

	l.search.spend(work)
	return len(l.active) - before
}

// foresee mends some of what the last active row lacks, in the trial values. That keeps out most of the many rows like it.
func (l *proximal) foresee(lack float64) {
	a := &l.active[len(l.active)-1]
	rise := foresight * lack * a.pace
	for _, e := range l.entries[a.from:a.to] {
		l.trial[e.column] += float64(rise * e.share)
	}
}

func sumOver(row []int32, x []float64) (sum float64) {
	for _, c := range row {
		sum += x[c]
	}
	return sum
}
