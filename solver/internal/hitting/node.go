package hitting

// fix is what a branch has decided about a column.
type fix uint8

const (
	free fix = iota
	out
	in
)

// node is a subproblem of the branch and bound, with the state of its linear relaxation:
// the cheapest x from 0 to 1 that sums to 1 or more over each row, and obeys the cuts.
type node struct {
	fixing []fix
	// paid is the cost of the columns that are fixed in.
	paid float64
	// left counts each row's free columns, and is 0 if one is fixed in. unhit counts the rows that have any left.
	left  []int32
	unhit int

	// x holds the values of the free columns, and objective is an estimate of the relaxation's optimum.
	x         []float64
	objective float64
	// prices lists the rows and cuts that have one.
	prices []term
}

func newRoot(p *part) *node {
	n := &node{
		fixing: make([]fix, len(p.cols)),
		left:   make([]int32, len(p.rows)),
		unhit:  len(p.rows),
		x:      make([]float64, len(p.cols)),
	}
	for r, row := range p.rows {
		n.left[r] = int32(len(row))
	}
	return n
}

// copyFrom reuses the node's memory, and returns the work done.
func (n *node) copyFrom(from *node) int {
	n.fixing = append(n.fixing[:0], from.fixing...)
	n.paid = from.paid
	n.left = append(n.left[:0], from.left...)
	n.unhit = from.unhit

	n.x = append(n.x[:0], from.x...)
	n.objective = from.objective
	n.prices = append(n.prices[:0], from.prices...)
	return 100 + len(n.x) + len(n.left)/8
}

// covered reports whether the columns that are fixed in hit every row.
func (n *node) covered() bool { return n.unhit == 0 }

// take fixes a free column in.
func (n *node) take(p *part, c int32) {
	n.fixing[c] = in
	n.paid += p.cost[c]
	n.x[c] = 0

	for _, r := range p.cols[c] {
		if n.left[r] > 0 {
			n.left[r] = 0
			n.unhit--
		}
	}
}

// exclude fixes a free column out, and takes any column that is then the last in its row.
// So every row keeps a column that is in, or one that is free, and no node is infeasible.
func (n *node) exclude(p *part, c int32) {
	n.fixing[c] = out
	n.x[c] = 0

	for _, r := range p.cols[c] {
		if n.left[r] > 2 {
			n.left[r]--
		} else if n.left[r] > 0 {
			n.takeLast(p, p.rows[r])
		}
	}
}

func (n *node) takeLast(p *part, row []int32) {
	for _, c := range row {
		if n.fixing[c] == free {
			n.take(p, c)
		}
	}
}

// favoured returns the columns that the node has taken and, unless those are a cover, the ones that its relaxation favours.
func (n *node) favoured() []int32 {
	var columns []int32
	for c, to := range n.fixing {
		if to == in || n.x[c] > 0.5 && !n.covered() {
			columns = append(columns, int32(c))
		}
	}
	return columns
}
