package simplex

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/halt"
)

func randomProgram(rng *rand.Rand, columns int) (rows [][]int32, cost []float64) {
	for range columns {
		cost = append(cost, 1+rng.Float64())
	}
	for range 3 * columns {
		var row []int32
		for _, c := range rng.Perm(columns)[:3] {
			row = append(row, int32(c))
		}
		rows = append(rows, row)
	}
	return rows, cost
}

// checkOptimal uses duality: values and dual values that are both feasible, with one objective, are both optimal.
func checkOptimal(t *testing.T, lp *LP, rows [][]int32, cost []float64) {
	t.Helper()
	const tolerance = 1e-6
	reduced, primal, dual := slices.Clone(cost), 0.0, 0.0
	for _, d := range lp.Duals() {
		dual += d.Value
		for _, c := range rows[d.Row] {
			reduced[c] -= d.Value
		}
	}

	for c, x := range lp.X {
		primal += cost[c] * x
		feasible := x > -tolerance && reduced[c] > -tolerance
		switch lp.Fixings[c] {
		case Excluded:
			feasible = math.Abs(x) < tolerance
		case Taken:
			feasible = feasible && x > 1-tolerance
			dual += reduced[c]
		}
		if !feasible {
			t.Fatalf("column %d of %v has the value %v and the reduced cost %v", c, lp.Fixings, x, reduced[c])
		}
	}

	missed := slices.ContainsFunc(rows, func(row []int32) bool { return RowSum(row, lp.X) < 1-tolerance })
	if missed || math.Abs(primal-dual) > tolerance || math.Abs(primal-lp.Objective) > tolerance {
		t.Fatalf("%v costs %v, with the objective %v and the bound %v, for %v", lp.X, primal, lp.Objective, dual, rows)
	}
}

func TestEachBranchIsSolvedAndLeavesItsParent(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	counter := halt.NewCounter(t.Context(), halt.NoLimit)
	for range 200 {
		rows, cost := randomProgram(rng, 6+rng.IntN(30))
		parent := new(LP)
		parent.Reset(&counter, rows, cost, 1e-12)
		parent.Solve(math.Inf(1), 10_000)

		// With two columns excluded, each row keeps one.
		fixings := []Fixing{Taken, Excluded, Taken, Excluded, Taken}
		for i, c := range rng.Perm(len(cost))[:len(fixings)] {
			child := new(LP)
			child.CopyFrom(parent)
			child.Fix(int32(c), fixings[i])
			child.Solve(math.Inf(1), 10_000)
			checkOptimal(t, parent, rows, cost)
			checkOptimal(t, child, rows, cost)
			parent = child
		}
	}
}
