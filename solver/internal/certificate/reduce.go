package certificate

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/placement"
)

// reduction is the model in terms of groups of nodes.
//
// VIPR has no rule that drops a dominated node. So such a node joins the group of the one that dominates it, and the proof speaks
// only of each group's sum. That sum is a whole number, it can stand in for its members in any row, and it costs at least its leader's price.
type reduction struct {
	// leader holds that of each node's group, and members each leader's group.
	leader  []int32
	members [][]int32
	// rows list leaders. Each follows from the model's row at the same position in sources.
	rows    [][]int32
	sources []int
}

// reduce merges dominated nodes and drops the rows that contain others, until neither is left or stop returns true.
func reduce(rows [][]int32, cost []float64, stop func(entries int) bool) *reduction {
	r := &reduction{leader: make([]int32, len(cost)), members: make([][]int32, len(cost))}
	for v := range cost {
		r.leader[v] = int32(v)
		r.members[v] = []int32{int32(v)}
	}

	entries := 0
	for i, row := range rows {
		r.rows = append(r.rows, slices.Clone(row))
		r.sources = append(r.sources, i)
		entries += len(row)
	}

	for !stop(entries) && r.mergeDominated(cost) {
		for i, row := range r.rows {
			r.rows[i] = slices.DeleteFunc(row, func(v int32) bool { return r.leader[v] != v })
		}
		r.rows, r.sources = placement.MinimalWith(r.rows, r.sources, len(cost))
	}
	return r
}

// mergeDominated reports whether some node had a rival that is in all of its rows, at no higher cost.
func (r *reduction) mergeDominated(cost []float64) (merged bool) {
	rowsOf := hitting.Transpose(r.rows, len(cost))
	for v, own := range rowsOf {
		if len(own) == 0 {
			continue
		}
		for _, rival := range r.rows[own[0]] {
			if int(rival) != v && r.leader[rival] == rival && cost[rival] <= cost[v] && r.isInAll(rival, own) {
				r.merge(int32(v), rival)
				merged = true
				break
			}
		}
	}
	return merged
}

func (r *reduction) isInAll(v int32, rows []int32) bool {
	for _, i := range rows {
		if !slices.Contains(r.rows[i], v) {
			return false
		}
	}
	return true
}

func (r *reduction) merge(from, into int32) {
	for _, v := range r.members[from] {
		r.leader[v] = into
	}
	r.members[into] = append(r.members[into], r.members[from]...)
	r.members[from] = nil
}

// split returns the sets of rows that share no group, as parts that have no costs yet.
func (r *reduction) split() []*part {
	rowsOf := hitting.Transpose(r.rows, len(r.leader))
	column := slices.Repeat([]int32{-1}, len(r.leader))
	assigned := make([]bool, len(r.rows))

	var parts []*part
	for first := range r.rows {
		if assigned[first] {
			continue
		}
		p := &part{}
		assigned[first] = true
		for queue := []int32{int32(first)}; len(queue) > 0; queue = queue[1:] {
			var row []int32
			for _, v := range r.rows[queue[0]] {
				if column[v] < 0 {
					column[v] = int32(len(p.leaders))
					p.leaders = append(p.leaders, v)
					queue = appendNew(queue, rowsOf[v], assigned)
				}
				row = append(row, column[v])
			}
			p.rows = append(p.rows, row)
			p.sources = append(p.sources, r.sources[queue[0]])
		}
		parts = append(parts, p)
	}
	return parts
}

// appendNew adds the items that are not marked yet, and marks them.
func appendNew(list, items []int32, marked []bool) []int32 {
	for _, item := range items {
		if !marked[item] {
			marked[item] = true
			list = append(list, item)
		}
	}
	return list
}
