package argument

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/internal/simplex"
)

const (
	// largestTableau bounds the memory of the simplex method.
	largestTableau = 400_000
	// noise is the part of an attack's cheapest node below which its share is a rounding error.
	noise = 1e-9
)

// shares spreads the nodes' costs over the rows, so that their sum is the highest. That is the dual of the linear relaxation.
// It returns nothing if all nodes cost the same, because counting attacks is then easier to follow.
func (s *search) shares(rows []int) []Group {
	numbered, costs := s.renumbered(rows)
	if len(costs) == 0 || slices.Min(costs) == slices.Max(costs) || len(costs)*len(rows) > largestTableau {
		return nil
	}
	whole := !slices.ContainsFunc(costs, func(cost float64) bool { return cost != math.Trunc(cost) })

	group := Group{Kind: Shares}
	for _, dual := range s.duals(numbered, costs) {
		r, share := rows[dual.Row], dual.Value
		if share <= noise*s.cheapest[r] {
			continue
		}
		// Rounding errors must not let a node pay more than it costs.
		for _, v := range numbered[dual.Row] {
			share = min(share, costs[v])
		}
		if share <= 0 {
			continue
		}
		for _, v := range numbered[dual.Row] {
			costs[v] -= share
		}

		group.Attacks = append(group.Attacks, r)
		group.Shares = append(group.Shares, price.Round(share))
		group.Bound += share
	}
	if whole {
		group.Bound = math.Ceil(group.Bound * (1 - price.Tolerance))
	}
	return []Group{group}
}

// duals solves the linear relaxation, and returns the dual values in the order of the rows.
func (s *search) duals(rows [][]int32, costs []float64) []simplex.Dual {
	before := s.Work
	s.lp.Reset(&s.Counter, rows, costs, price.Tolerance*slices.Min(costs))
	s.lp.Solve(math.Inf(1), 20*len(costs))
	s.Work = before + (s.Work-before)/4 // a step of the simplex method takes a fraction of the time of one of this search

	duals := s.lp.Duals()
	slices.SortFunc(duals, func(a, b simplex.Dual) int { return int(a.Row - b.Row) })
	return duals
}
