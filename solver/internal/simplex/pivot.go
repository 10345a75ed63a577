package simplex

// effect holds what a pivot needs to update a variable: rate is the entry of its line for
// the entering variable, and overlap the inner product of that line with the pivot's.
type effect struct {
	rate, overlap float64
	// pending is true if the pivot leaves the line as it is, and overlap has not been needed yet.
	pending bool
}

// reweigh returns the squared length of a line from which factor times the pivot's line, of squared length norm, is taken.
func reweigh(weight, factor, norm, overlap float64) float64 {
	weight += float64(factor * (float64(factor*norm) - (overlap + overlap)))
	if least := float64(factor * factor); weight < least {
		return least
	}
	return weight
}

// pivot swaps a violated variable, whose line is loaded, with nonbasic[k]. It returns the work done.
func (s *LP) pivot(variable int32, k int, shortfall float64) int {
	line := s.leaving
	inverse := 1 / line[k]
	step := shortfall * inverse
	s.reduced[k] = max(s.reduced[k], 0)
	s.Objective += float64(step * s.reduced[k])
	s.enter(k)

	line[k]-- // so that one scaled addition also leaves the right entry at k
	norm := dot(line, line)
	addScaled(s.reduced, line, -s.reduced[k]*inverse)

	for c, position := range s.position {
		if position < 0 {
			s.effects[c] = effect{overlap: line[^position]}
			continue
		}

		own := s.line(position)
		if own[k] == 0 {
			s.effects[c] = effect{pending: true}
			continue
		}
		e := effect{rate: own[k]}
		if e.rate < noise && e.rate > -noise {
			e = effect{overlap: dot(own, line)}
			own[k] = 0
		} else {
			e.overlap = addScaled(own, line, -e.rate*inverse)
			s.X[c] += float64(e.rate * step)
			s.weight[c] = reweigh(s.weight[c], e.rate*inverse, norm, e.overlap)
		}
		s.effects[c] = e
	}

	work := 100 + (6+len(s.basic))*len(line)
	for i := range s.watched {
		w := &s.watched[i]
		if rate := s.rateOf(s.rows[w.row]); rate != 0 {
			w.surplus += float64(rate * step)
			w.weight = reweigh(w.weight, rate*inverse, norm, s.overlapOf(s.rows[w.row]))
		}
		work += 8 + len(s.rows[w.row])
	}

	s.retire(variable, k)
	return work
}

func (s *LP) rateOf(row []int32) (sum float64) {
	for _, c := range row {
		sum += s.effects[c].rate
	}
	return sum
}

func (s *LP) overlapOf(row []int32) (sum float64) {
	for _, c := range row {
		e := &s.effects[c]
		if e.pending {
			*e = effect{overlap: dot(s.line(s.position[c]), s.leaving)}
		}
		sum += e.overlap
	}
	return sum
}

// enter makes the variable nonbasic[k] basic, with a line that so far says only that it equals itself.
func (s *LP) enter(k int) {
	entering := s.nonbasic[k]
	if r := s.rowOf(entering); r >= 0 {
		s.watch(watchedRow{row: r, weight: 1})
		return
	}

	s.weight[entering] = 1
	s.position[entering] = int32(len(s.basic))
	s.basic = append(s.basic, entering)
	s.tableau = append(s.tableau, make([]float64, len(s.X))...)
	s.line(s.position[entering])[k] = 1
}

// retire makes a variable that has reached its bound nonbasic[k].
func (s *LP) retire(variable int32, k int) {
	s.nonbasic[k] = variable
	if r := s.rowOf(variable); r >= 0 {
		s.unwatch(r)
		return
	}

	i, last := s.position[variable], int32(len(s.basic)-1)
	copy(s.line(i), s.line(last))
	s.basic[i] = s.basic[last]
	s.position[s.basic[i]] = i
	s.basic = s.basic[:last]
	s.tableau = s.tableau[:int(last)*len(s.X)]
	s.position[variable] = ^int32(k)
	if s.Fixings[variable] == Excluded {
		s.bar(k)
	}
}

func (s *LP) unwatch(row int32) {
	at := 0
	for s.watched[at].row != row {
		at++
	}

	last := len(s.watched) - 1
	s.watched[at] = s.watched[last]
	s.watched = s.watched[:last]
}

// addScaled adds factor times x to y. It returns their inner product from before, which costs little in the same loop.
// It is unrolled because a loop's jump is slow in WebAssembly.
func addScaled(y, x []float64, factor float64) (product float64) {
	var even, odd float64
	i := 0
	for ; i+8 <= len(x); i += 8 {
		a, b := (*[8]float64)(y[i:i+8]), (*[8]float64)(x[i:i+8])
		a0, a1, a2, a3, b0, b1, b2, b3 := a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3]
		even += (float64(a0*b0) + float64(a1*b1)) + (float64(a2*b2) + float64(a3*b3))
		a[0], a[1], a[2], a[3] = a0+float64(factor*b0), a1+float64(factor*b1), a2+float64(factor*b2), a3+float64(factor*b3)

		a0, a1, a2, a3, b0, b1, b2, b3 = a[4], a[5], a[6], a[7], b[4], b[5], b[6], b[7]
		odd += (float64(a0*b0) + float64(a1*b1)) + (float64(a2*b2) + float64(a3*b3))
		a[4], a[5], a[6], a[7] = a0+float64(factor*b0), a1+float64(factor*b1), a2+float64(factor*b2), a3+float64(factor*b3)
	}
	for ; i < len(x); i++ {
		even += float64(x[i] * y[i])
		y[i] += float64(factor * x[i])
	}
	return even + odd
}

func dot(x, y []float64) float64 {
	var even, odd float64
	i := 0
	for ; i+8 <= len(x); i += 8 {
		a, b := (*[8]float64)(y[i:i+8]), (*[8]float64)(x[i:i+8])
		even += (float64(a[0]*b[0]) + float64(a[1]*b[1])) + (float64(a[2]*b[2]) + float64(a[3]*b[3]))
		odd += (float64(a[4]*b[4]) + float64(a[5]*b[5])) + (float64(a[6]*b[6]) + float64(a[7]*b[7]))
	}
	for ; i < len(x); i++ {
		even += float64(x[i] * y[i])
	}
	return even + odd
}
