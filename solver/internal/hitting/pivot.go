package hitting

// zero is the size below which an entry of the tableau is taken for rounding.
const zero = 1e-11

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
func (s *simplex) pivot(n *node, variable int32, k int, shortfall float64) int {
	columns, entering, line := len(n.fixing), n.nonbasic[k], s.leaving
	inverse := 1 / line[k]
	step := shortfall * inverse
	if n.reduced[k] < 0 {
		n.reduced[k] = 0
	}
	n.objective += float64(step * n.reduced[k])
	if n.weight[entering] = 1; int(entering) < columns {
		n.place[entering], n.basic = int32(len(n.basic)), append(n.basic, entering)
		n.tableau = append(n.tableau, make([]float64, n.stride)...)
		n.line(len(n.basic) - 1)[k] = 1
	}
	line[k]-- // so that one scaled addition also leaves the right entry at k
	norm := dot(line, line)
	addScaled(n.reduced, line, -n.reduced[k]*inverse)

	s.effects = append(s.effects[:0], make([]effect, len(n.hit))...)
	work := 100 + (6+len(n.basic))*len(line) + 2*len(n.basic) + 4*len(n.open)
	for i, c := range n.basic {
		own := n.line(i)
		rate, overlap := own[k], dot(own, line)
		if rate < zero && rate > -zero {
			own[k], rate = 0, 0
		} else {
			addScaled(own, line, -rate*inverse)
			n.value[c] += float64(rate * step)
			n.weight[c] = reweigh(n.weight[c], rate*inverse, norm, overlap)
		}
		work += s.spread(c, rate, overlap)
	}
	for j, c := range n.nonbasic {
		if int(c) < columns && j != k {
			work += s.spread(c, 0, line[j])
		}
	}
	surplus, weight := n.value[columns:], n.weight[columns:]
	for _, r := range n.open {
		e := &s.effects[r]
		surplus[r] += float64(e.rate * step)
		weight[r] = reweigh(weight[r], e.rate*inverse, norm, e.overlap)
	}
	n.retire(variable, k)
	return work
}

// spread adds a column's effect to those on its rows and cuts, and returns the work done.
func (s *simplex) spread(c int32, rate, overlap float64) int {
	if rate == 0 && overlap < zero && overlap > -zero {
		return 0
	}
	effects, rows, cuts := s.effects, s.part.cols[c], s.part.cutsOf[c]
	for _, r := range rows {
		e := &effects[r]
		e.rate += rate
		e.overlap += overlap
	}
	for _, t := range cuts {
		e := &effects[t.index]
		e.rate += float64(rate * t.weight)
		e.overlap += float64(overlap * t.weight)
	}
	return len(rows) + len(cuts)
}

// retire makes a variable that has reached its bound nonbasic[k].
func (n *node) retire(variable int32, k int) {
	n.nonbasic[k] = variable
	if int(variable) >= len(n.fixing) {
		n.value[variable] = 0
		return
	}
	i, last := n.place[variable], len(n.basic)-1
	copy(n.line(int(i)), n.line(last))
	n.basic[i], n.place[n.basic[last]] = n.basic[last], i
	n.basic, n.tableau = n.basic[:last], n.tableau[:last*n.stride]
	n.place[variable] = ^int32(k)
	if n.fixing[variable] != free {
		n.drop(k)
	}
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
