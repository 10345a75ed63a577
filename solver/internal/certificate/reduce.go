package certificate

import (
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/hitting"
)

// groups is how a proof leaves out dominated nodes, for which VIPR has no rule.
//
// Such a node joins the group of the one that dominates it, which is the group's leader, and the proof speaks only of each group's sum.
// That sum is a whole number, it can stand in for its members in any row, and each unit of it costs at least the leader's price.
type groups struct {
	// leader holds that of each node's group, and members each leader's group.
	leader  []int32
	members [][]int32
}

func newGroups(replacedBy []int32) groups {
	g := groups{leader: make([]int32, len(replacedBy)), members: make([][]int32, len(replacedBy))}
	for v, leader := range replacedBy {
		for replacedBy[leader] != leader {
			leader = replacedBy[leader]
		}
		g.leader[v] = leader
		g.members[leader] = append(g.members[leader], int32(v))
	}
	return g
}

// reduce returns a problem's groups, and its independent parts, which have no costs yet.
func reduce(problem hitting.Problem, counter *halt.Counter) (groups, []*part) {
	reduced := hitting.Reduce(problem, func(work int) bool { return !counter.Spend(work) })

	var parts []*part
	for _, forced := range reduced.Forced {
		parts = append(parts, &part{leaders: []int32{forced.Column}, rows: [][]int32{{0}}, sources: []int{int(forced.Source)}})
	}
	for _, component := range hitting.Split(reduced.Rows, len(problem.Cost)) {
		p := &part{leaders: component.Columns, rows: component.Rows}
		for _, i := range component.Positions {
			p.sources = append(p.sources, int(reduced.Sources[i]))
		}
		parts = append(parts, p)
	}
	return newGroups(reduced.ReplacedBy), parts
}
