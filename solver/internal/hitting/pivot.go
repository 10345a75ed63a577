package hitting

// effect is what a pivot needs of a variable's line: its entry for the
// entering variable, and its inner product with the pivot's line.
type effect struct{ rate, overlap float64 }

// reweigh returns the squared length of a line from which factor times the pivot's line, of squared length norm, is taken.
func reweigh(weight, factor, norm, overlap float64) float64 {
	weight += float64(factor * (float64(factor*norm) - (overlap + overlap)))
	if least := float64(factor * factor); weight < least {
		return least
	}
	return weight
}

// pivot swaps a violated variable, whose line is loaded, with nonbasic[k]. It returns the work done.
func (s *simplex) pivot(variable int32, k int, shortfall float64) int {
	line := s.leaving
	inverse := 1 / line[k]
	step := shortfall * inverse
	s.reduced[k] = max(s.reduced[k], 0)
	s.objective += float64(step * s.reduced[k])
	s.enter(k)

	line[k]-- // so that one scaled addition also leaves the right entry at k
	norm := dot(line, line)
	addScaled(s.reduced, line, -s.reduced[k]*inverse)

	for c, place := range s.place {
		if place < 0 {
			s.effects[c] = effect{overlap: line[^place]}
			continue
		}

		own := s.line(place)
		e := effect{own[k], dot(own, line)}
		if e.rate < zero && e.rate > -zero {
			own[k] = 0
			e.rate = 0
		} else {
			addScaled(own, line, -e.rate*inverse)
			s.x[c] += float64(e.rate * step)
			s.weight[c] = reweigh(s.weight[c], e.rate*inverse, norm, e.overlap)
		}
		s.effects[c] = e
	}

	work := 100 + (6+len(s.basic))*len(line)
	for i := range s.watched {
		w := &s.watched[i]
		e := s.effectOn(s.rows[w.row])
		w.surplus += float64(e.rate * step)
		w.weight = reweigh(w.weight, e.rate*inverse, norm, e.overlap)
		work += 8 + len(s.rows[w.row])
	}

	s.retire(variable, k)
	return work
}

func (s *simplex) effectOn(row []int32) (sum effect) {
	effects := s.effects
	for _, c := range row {
		sum.rate += effects[c].rate
		sum.overlap += effects[c].overlap
	}
	return sum
}

// enter makes the variable nonbasic[k] basic, with a line that so far says only that it equals itself.
func (s *simplex) enter(k int) {
	entering := s.nonbasic[k]
	if r := s.rowOf(entering); r >= 0 {
		s.watch(r, 0, 1)
		return
	}

	s.weight[entering] = 1
	s.place[entering] = int32(len(s.basic))
	s.basic = append(s.basic, entering)
	s.tableau = append(s.tableau, make([]float64, len(s.x))...)
	s.line(s.place[entering])[k] = 1
}

// retire makes a variable that has reached zero nonbasic[k].
func (s *simplex) retire(variable int32, k int) {
	s.nonbasic[k] = variable
	if r := s.rowOf(variable); r >= 0 {
		s.unwatch(r)
		return
	}

	i, last := s.place[variable], int32(len(s.basic)-1)
	copy(s.line(i), s.line(last))
	s.basic[i] = s.basic[last]
	s.place[s.basic[i]] = i
	s.basic = s.basic[:last]
	s.tableau = s.tableau[:int(last)*len(s.x)]
	s.place[variable] = ^int32(k)
}

func (s *simplex) unwatch(row int32) {
	at := 0
	for s.watched[at].row != row {
		at++
	}

	last := len(s.watched) - 1
	s.watched[at] = s.watched[last]
	s.watched = s.watched[:last]
}

// addScaled adds factor times x to y. It is unrolled because a loop's jump is dear in WebAssembly.
func addScaled(y, x []float64, factor float64) {
	i := 0
	for ; i+8 <= len(x); i += 8 {
		a, b := (*[8]float64)(y[i:i+8]), (*[8]float64)(x[i:i+8])
		a[0] += float64(factor * b[0])
		a[1] += float64(factor * b[1])
		a[2] += float64(factor * b[2])
		a[3] += float64(factor * b[3])
		a[4] += float64(factor * b[4])
		a[5] += float64(factor * b[5])
		a[6] += float64(factor * b[6])
		a[7] += float64(factor * b[7])
	}
	for ; i < len(x); i++ {
		y[i] += float64(factor * x[i])
	}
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
