package hitting

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/simplex"
)

// optimumBelow is the cost of the cheapest cover that keeps a node's fixings.
func optimumBelow(p *part, n *node) float64 {
	rest := Problem{Cost: p.cost}
	for r, row := range p.rows {
		if n.left[r] == 0 {
			continue
		}
		var left []int32
		for _, c := range row {
			if n.fixing[c] == simplex.Free {
				left = append(left, c)
			}
		}
		rest.Rows = append(rest.Rows, left)
	}
	return n.paid + optimum(rest)
}

// A node's bound rests on planes that are shortened to its fixings, and on duals that its parent left.
func TestNoNodeHasABoundAboveItsOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	withPlanes, tight := 0, 0
	for range 300 {
		s := newSearch(t.Context(), randomProblem(rng, 14+rng.IntN(12)), Options{})
		for _, p := range s.parts {
			p.start(nil)
			s.relaxRoot(p)
			p.renewPlanes(p.root, newSeparator(s, p, p.root.x).planes(200))
			p.bestCost *= 4 // so that no cutoff ends the sweeps

			tree, n := newTree(s, p), p.root
			for !n.covered() {
				bound, want := tree.relax(n), optimumBelow(p, n)
				if bound > want*(1+1e-14) {
					t.Fatalf("got %v above %v for %v with %v", bound, want, p.rows, n.fixing)
				}
				if bound > 0.98*want {
					tight++
				}
				for _, dual := range n.duals {
					if int(dual.Row) >= len(p.rows) {
						withPlanes++
						break
					}
				}

				if c := tree.choose(n); rng.IntN(3) == 0 {
					n.take(p, c)
				} else {
					n.exclude(p, c)
				}
			}
		}
	}
	if withPlanes < 300 || tight < 300 {
		t.Errorf("only %d bounds used planes, and %d were tight", withPlanes, tight)
	}
}

func TestProximalNearsTheSimplexOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 7))
	for range 10 {
		problem := randomProblem(rng, 300)
		for c := range problem.Cost {
			problem.Cost[c] = 0.1 + rng.Float64()
		}

		s := newSearch(t.Context(), problem, Options{})
		p := s.parts[len(s.parts)-1]
		p.start(nil)
		p.root = newRoot(p)
		newTree(s, p).sweepRoot(firstBatches)

		var lp simplex.LP
		lp.Reset(&s.Counter, p.rows, p.cost, 1e-12)
		lp.Solve(inf, 100_000)
		if p.bound > lp.Objective*(1+1e-9) || p.bound < 0.99*lp.Objective {
			t.Errorf("got %v, want just under %v", p.bound, lp.Objective)
		}
	}
}

func TestDualsThatOverflowProveNothing(t *testing.T) {
	for _, dual := range []float64{math.MaxFloat64, inf, math.NaN()} {
		var l lagrangian
		l.reset([]float64{1, 1})
		l.addRow([]int32{0, 1}, dual)
		if bound := l.bound([]simplex.Fixing{simplex.Excluded, simplex.Free}); !(bound <= 1) {
			t.Errorf("the dual %v gives %v", dual, bound)
		}
	}
}
