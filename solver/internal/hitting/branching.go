package hitting

import "github.com/lightfence/lightfence/solver/internal/simplex"

// brancher chooses the column to branch on.
//
// It prefers columns in many short rows, after Jeroslow and Wang, since branches on those soon force other columns.
// Among them it prefers those on which branching has raised the objective most so far.
type brancher struct {
	gains []gains
	// rowScore is what a row adds to the score of its columns, by the number of its free ones.
	rowScore []float64
}

// gains records how much the objective has risen, for each unit that a branch moved a column: its pseudo-costs.
type gains struct {
	sum   [2]float64
	count [2]float64
}

// branch is the fixing of a column, with the column's value and the objective before it.
type branch struct {
	column           int32
	to               simplex.Fixing
	value, objective float64
}

var noBranch = branch{column: -1}

// prior is how many observed branches the first guess of a gain counts as.
const prior = 2

func newBrancher(p *part) brancher {
	longest := 0
	for _, row := range p.rows {
		longest = max(longest, len(row))
	}

	b := brancher{gains: make([]gains, len(p.cols)), rowScore: make([]float64, longest+1)}
	worth := 1.0
	for left := 1; left <= longest; left++ {
		b.rowScore[left] = worth
		worth = max(worth/2, 1e-30)
	}
	return b
}

func (b *brancher) learn(from branch, after *node) {
	distance := from.value
	if from.to == simplex.Taken {
		distance = 1 - from.value
	}
	// The relaxation is only solved roughly, so the gain of a small move is mostly error.
	if from.column < 0 || !(distance > 0.05) {
		return
	}

	g := &b.gains[from.column]
	g.sum[from.to-simplex.Excluded] += max(0, after.objective-from.objective) / distance
	g.count[from.to-simplex.Excluded]++
}

// expected is the mean gain of a branch for each unit that it moves the column. The first guess is half the column's cost.
func (g *gains) expected(to simplex.Fixing, cost float64) float64 {
	return (g.sum[to-simplex.Excluded] + float64(prior*cost/2)) / (g.count[to-simplex.Excluded] + prior)
}

// choose returns a free column of an unhit row.
func (t *tree) choose(n *node) int32 {
	p := t.part
	best, bestScore := int32(-1), 0.0
	for c, to := range n.fixing {
		if to != simplex.Free {
			continue
		}

		inRows := 0.0
		for _, r := range p.cols[c] {
			inRows += t.rowScore[n.left[r]]
		}
		if inRows == 0 {
			continue
		}

		x, g := min(n.x[c], 1), &t.gains[c]
		// The small terms rank the columns when the relaxation has no fractional one.
		fractionality := float64(x*(1-x)) + float64(0.01*x) + 0.001
		score := inRows * inRows * fractionality * g.expected(simplex.Excluded, p.cost[c]) * g.expected(simplex.Taken, p.cost[c])
		if best < 0 || score > bestScore {
			best, bestScore = int32(c), score
		}
	}
	return best
}
