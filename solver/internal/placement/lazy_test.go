package placement

import (
	"math/rand/v2"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/stretch"
)

// builtRows builds the network of each cut, which the search never does, and lists all their rows.
func builtRows(t *testing.T, net *network.Network, cuts []scenario.Scenario, target int) [][]int32 {
	rows, _ := stretch.NewFinder(net).Rows(t.Context(), target)
	for _, cut := range cuts {
		more, _ := stretch.NewFinder(cut.Network(net)).Rows(t.Context(), target)
		rows = append(rows, more...)
	}
	return rows
}

func TestLazyRowsGiveTheOptimumOfAllRows(t *testing.T) {
	for seed := range uint64(40) {
		rng := rand.New(rand.NewPCG(seed, 3))
		net := plantest.Compile(t, plantest.Random(rng, 60, 600))
		cuts, _ := scenario.AfterEach(net, routing.Limits{}, scenario.Cuts(net))
		s, _ := newSolver(t.Context(), net, Options{Scenarios: cuts})
		if seed%2 == 0 {
			s.roundWork = 1 // so that the long rounds do the work
		}

		// The second target starts from the rows of the first.
		for _, target := range []int{s.floor * 3 / 2, s.floor * 5 / 4} {
			want := hitting.Solve(t.Context(), hitting.Problem{Cost: s.cost, Rows: builtRows(t, net, cuts, target)}, hitting.Options{}).Cost
			got, err := s.run(targetRequest{target: target, improved: func(r Result) {
				if r.LowerBound > want*(1+1e-9) {
					t.Errorf("seed %d: the bound %v is above the optimum %v", seed, r.LowerBound, want)
				}
			}})
			if err != nil || !got.Optimal || got.Cost > want*(1+1e-9) {
				t.Errorf("seed %d: got %+v (%v), want the cost %v", seed, got, err, want)
			}
		}
	}
}
