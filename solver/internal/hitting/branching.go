package hitting

// brancher chooses the columns to branch on.
//
// It prefers those in many short rows, after Jeroslow and Wang. That keeps the branches close together,
// where they soon decide something. Among those it goes by what branches on a column have gained so far.
type brancher struct {
	gains []gains
	// urgency is the worth of a row, by the number of its free columns.
	urgency []float64
}

// gains records how much the objective has risen, for each unit that a branch moved a column: its pseudo-costs.
type gains struct {
	sum   [2]float64
	count [2]float64
}

// branch is a decision, with the column's value and the objective before it.
type branch struct {
	column           int32
	to               fix
	value, objective float64
}

var noBranch = branch{column: -1}

// prior is the number of branches for which a guess counts in a column's record.
const prior = 2

func newBrancher(p *part) brancher {
	longest := 0
	for _, row := range p.rows {
		longest = max(longest, len(row))
	}

	b := brancher{gains: make([]gains, len(p.cols)), urgency: make([]float64, longest+1)}
	worth := 1.0
	for left := 1; left <= longest; left++ {
		b.urgency[left] = worth
		worth = max(worth/2, 1e-30)
	}
	return b
}

func (b *brancher) learn(from branch, after *node) {
	distance := from.value
	if from.to == in {
		distance = 1 - from.value
	}
	// A rough relaxation says nothing about a small move.
	if from.column < 0 || !(distance > 0.05) {
		return
	}

	g := &b.gains[from.column]
	g.sum[from.to-out] += max(0, after.objective-from.objective) / distance
	g.count[from.to-out]++
}

// expected is the gain of a branch for each unit. A column's cost stands in for a record that it lacks.
func (g *gains) expected(to fix, cost float64) float64 {
	return (g.sum[to-out] + float64(prior*cost/2)) / (g.count[to-out] + prior)
}

// choose returns a free column of an unhit row.
func (t *tree) choose(n *node) int32 {
	p := t.part
	best, bestScore := int32(-1), 0.0
	for c, to := range n.fixing {
		if to != free {
			continue
		}

		urgency := 0.0
		for _, r := range p.cols[c] {
			urgency += t.urgency[n.left[r]]
		}
		if urgency == 0 {
			continue
		}

		x, g := min(n.x[c], 1), &t.gains[c]
		// The small terms rank the columns when the relaxation has no fractional one.
		doubt := float64(x*(1-x)) + float64(0.01*x) + 0.001
		score := urgency * urgency * doubt * g.expected(out, p.cost[c]) * g.expected(in, p.cost[c])
		if best < 0 || score > bestScore {
			best, bestScore = int32(c), score
		}
	}
	return best
}
