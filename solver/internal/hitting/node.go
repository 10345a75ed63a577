package hitting

// fix is what a branch has decided about a column.
type fix uint8

const (
	free fix = iota
	out
	in
)

// node is a subproblem of the branch and bound, with its linear relaxation: the cheapest
// x ≥ 0 that sums to 1 or more over each row.
//
// The relaxation is a dense simplex tableau with a line for each basic column alone. The line
// of a row's surplus is the sum of its columns' lines, so thousands of rows cost no space.
// Columns are numbered from 0, and the surplus of row r is variable r + len(fixing).
type node struct {
	fixing []fix
	// taken counts the columns that are fixed in, and paid is their cost.
	taken int
	paid  float64
	// hit marks the rows that have a column fixed in. open lists the others, and perhaps some of those.
	hit  []bool
	open []int32

	// value holds every variable, and weight the squared length of its line, which prices it by the steepest edge.
	value, weight []float64
	objective     float64
	// A unit of variable nonbasic[k] adds tableau[i*stride+k] to column basic[i], and reduced[k] to the objective.
	basic, nonbasic  []int32
	tableau, reduced []float64
	stride           int
	// place holds i for column basic[i], and ^k for column nonbasic[k]. It is gone for one that has left the tableau.
	place []int32
}

const gone = -1 << 31

// reset makes the node a root, whose relaxation starts from x = 0.
func (n *node) reset(p *part, cost []float64) {
	columns, variables := len(p.cols), len(p.cols)+len(p.rows)+len(p.cuts)
	*n = node{
		fixing: make([]fix, columns), hit: n.hit, open: n.open,
		value: make([]float64, variables), weight: make([]float64, variables),
		basic: make([]int32, 0, columns), nonbasic: make([]int32, columns), place: make([]int32, columns),
		tableau: n.tableau[:0], reduced: append([]float64(nil), cost...), stride: columns,
	}
	for c := range n.nonbasic {
		n.nonbasic[c], n.place[c], n.weight[c] = int32(c), ^int32(c), 1
	}
	for r, row := range p.rows {
		n.value[columns+r], n.weight[columns+r] = -1, float64(len(row))
	}
	for i := range p.cuts {
		variable := columns + len(p.rows) + i
		n.value[variable], n.weight[variable] = -p.cuts[i].need, p.cuts[i].norm()
	}
	n.openAll(p)
}

func (n *node) openAll(p *part) {
	count := len(p.rows) + len(p.cuts)
	n.hit, n.open = append(n.hit[:0], make([]bool, count)...), append(n.open[:0], make([]int32, count)...)
	for r := range n.open {
		n.open[r] = int32(r)
	}
}

// copyFrom reuses the node's memory, and returns the work done.
func (n *node) copyFrom(from *node) int {
	n.fixing, n.hit = append(n.fixing[:0], from.fixing...), append(n.hit[:0], from.hit...)
	n.value, n.weight = append(n.value[:0], from.value...), append(n.weight[:0], from.weight...)
	n.basic, n.nonbasic = append(n.basic[:0], from.basic...), append(n.nonbasic[:0], from.nonbasic...)
	n.open, n.place = append(n.open[:0], from.open...), append(n.place[:0], from.place...)
	n.tableau, n.reduced = append(n.tableau[:0], from.tableau...), append(n.reduced[:0], from.reduced...)
	n.taken, n.paid, n.objective, n.stride = from.taken, from.paid, from.objective, from.stride
	return 100 + (len(n.tableau)+2*len(n.value))/8
}

func (n *node) line(i int) []float64 { return n.tableau[i*n.stride:][:len(n.nonbasic)] }

// take fixes a free column in.
func (n *node) take(p *part, c int32) {
	n.fixing[c] = in
	n.taken++
	n.paid += p.cost[c]
	for _, r := range p.cols[c] {
		n.hit[r] = true
	}
	if n.place[c] < 0 {
		k := int(^n.place[c])
		n.objective += n.reduced[k]
		n.shift(p, c, 1)
		for i, b := range n.basic {
			n.shift(p, b, n.tableau[i*n.stride+k])
		}
		n.drop(k)
	}
}

func (n *node) shift(p *part, c int32, by float64) {
	if by != 0 {
		n.value[c] += by
		surplus := n.value[len(n.fixing):]
		for _, r := range p.cols[c] {
			surplus[r] += by
		}
		for _, t := range p.cutsOf[c] {
			surplus[t.index] += float64(by * t.weight)
		}
	}
}

// exclude fixes a free column out, and takes any column that is then the last in its row.
// So every row keeps a column that is in, or two that are free, and no node is infeasible.
func (n *node) exclude(p *part, c int32) {
	n.fixing[c] = out
	if n.place[c] < 0 {
		n.drop(int(^n.place[c]))
	}
nextRow:
	for _, r := range p.cols[c] {
		if n.hit[r] {
			continue
		}
		last := int32(-1)
		for _, other := range p.rows[r] {
			if n.fixing[other] == free {
				if last >= 0 {
					continue nextRow
				}
				last = other
			}
		}
		n.take(p, last)
	}
}

func (n *node) decide(p *part, c int32, to fix) {
	if to == in {
		n.take(p, c)
	} else {
		n.exclude(p, c)
	}
}

// drop takes the fixed column nonbasic[k] out of the tableau.
func (n *node) drop(k int) {
	last := len(n.nonbasic) - 1
	for at := 0; at < len(n.tableau); at += n.stride {
		n.tableau[at+k] = n.tableau[at+last]
	}
	dropped, moved := n.nonbasic[k], n.nonbasic[last]
	if int(moved) < len(n.place) {
		n.place[moved] = ^int32(k)
	}
	n.place[dropped] = gone
	n.nonbasic[k], n.reduced[k] = moved, n.reduced[last]
	n.nonbasic, n.reduced = n.nonbasic[:last], n.reduced[:last]
}

// covered reports whether the columns that are fixed in hit every row. It needs closeHitRows first.
func (n *node) covered(p *part) bool { return len(n.open) == 0 || int(n.open[0]) >= len(p.rows) }

// closeHitRows shortens the list of open rows.
func (n *node) closeHitRows() {
	open := n.open[:0]
	for _, r := range n.open {
		if !n.hit[r] {
			open = append(open, r)
		}
	}
	n.open = open
}
