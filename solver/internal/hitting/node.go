package hitting

import "github.com/lightfence/lightfence/solver/internal/simplex"

// node is a subproblem of the branch and bound, with the state of its linear relaxation:
// the cheapest x from 0 to 1 that sums to 1 or more over each row, and obeys the cutting planes.
type node struct {
	fixing []simplex.Fixing
	// paid is the cost of the taken columns.
	paid float64
	// left counts each row's free columns, and is 0 if the row has a taken one. unhit counts the other rows.
	left  []int32
	unhit int

	// x holds the values of the free columns, and objective is an estimate of the relaxation's optimum.
	x         []float64
	objective float64
	// duals lists the positive dual values. The cutting planes are numbered after the rows.
	duals []simplex.Dual
}

func newRoot(p *part) *node {
	n := &node{
		fixing: make([]simplex.Fixing, len(p.cols)),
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
	n.duals = append(n.duals[:0], from.duals...)
	return 100 + len(n.x) + len(n.left)/8
}

// covered reports whether the taken columns hit every row.
func (n *node) covered() bool { return n.unhit == 0 }

// take fixes a free column at 1.
func (n *node) take(p *part, c int32) {
	n.fixing[c] = simplex.Taken
	n.paid += p.cost[c]
	n.x[c] = 0

	for _, r := range p.cols[c] {
		if n.left[r] > 0 {
			n.left[r] = 0
			n.unhit--
		}
	}
}

// exclude fixes a free column at 0, and takes any column that is then the last in its row.
// So every row keeps a column that is taken, or one that is free, and no node is infeasible.
func (n *node) exclude(p *part, c int32) {
	n.fixing[c] = simplex.Excluded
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
		if n.fixing[c] == simplex.Free {
			n.take(p, c)
		}
	}
}

// rounded returns the taken columns and, unless those are a cover, the ones with a value above one half.
func (n *node) rounded() []int32 {
	var columns []int32
	for c, to := range n.fixing {
		if to == simplex.Taken || n.x[c] > 0.5 && !n.covered() {
			columns = append(columns, int32(c))
		}
	}
	return columns
}
