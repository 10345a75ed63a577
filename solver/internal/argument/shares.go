package argument

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/price"
)

const (
	// largestTableau bounds the memory of the simplex method.
	largestTableau = 400_000
	// noise is the size below which an entry of the tableau counts as zero.
	noise = 1e-9
)

// shares spreads the nodes' costs over the rows, so that their sum is the highest. That is the dual of the linear relaxation.
// It returns nothing if all nodes cost the same, because counting attacks is then easier to follow.
func (s *search) shares(rows []int) []Group {
	defer s.wipe(rows)
	costs := s.number(rows)
	if len(costs) == 0 || slices.Min(costs) == slices.Max(costs) || len(costs)*len(rows) > largestTableau {
		return nil
	}
	whole := !slices.ContainsFunc(costs, func(cost float64) bool { return cost != math.Trunc(cost) })

	group := Group{Kind: Shares}
	for i, share := range s.simplex(rows, costs) {
		if share <= noise*s.cheapest[rows[i]] {
			continue
		}
		// Rounding errors must not let a node pay more than it costs.
		for _, v := range s.rows[rows[i]] {
			share = min(share, costs[s.perNode[v]-1])
		}
		if share <= 0 {
			continue
		}
		for _, v := range s.rows[rows[i]] {
			costs[s.perNode[v]-1] -= share
		}

		group.Attacks = append(group.Attacks, rows[i])
		group.Shares = append(group.Shares, price.Round(share))
		group.Bound += share
	}
	if whole {
		group.Bound = math.Ceil(group.Bound * (1 - rounding))
	}
	return []Group{group}
}

// simplex returns a share for each row. It needs the nodes to be numbered. Every step is feasible, so it may end early.
//
// The tableau has a line for each node and a last for the gains, and a column for each row and a last for the values.
func (s *search) simplex(rows []int, costs []float64) []float64 {
	values := len(rows)
	tableau := make([][]float64, len(costs)+1)
	// inLine and inColumn hold the position of the row whose share stands there, or -1 for a node's slack.
	inLine := make([]int, len(costs))
	inColumn := make([]int, len(rows))
	for line, cost := range costs {
		tableau[line] = append(make([]float64, values, values+1), cost)
		inLine[line] = -1
	}
	gains := make([]float64, values+1)
	tableau[len(costs)] = gains
	for column, r := range rows {
		gains[column] = 1
		inColumn[column] = column
		for _, v := range s.rows[r] {
			tableau[s.perNode[v]-1][column] = 1
		}
	}

	for range 20 * len(costs) { // a bound on the steps ends any cycle
		column := slices.Index(gains, slices.Max(gains[:values]))
		line := tightest(tableau[:len(costs)], column)
		if gains[column] < noise || line < 0 || !s.spend(values) {
			break
		}
		s.spend(pivot(tableau, line, column) / 4)
		inLine[line], inColumn[column] = inColumn[column], inLine[line]
	}

	shares := make([]float64, len(rows))
	for line, at := range inLine {
		if at >= 0 {
			shares[at] = tableau[line][values]
		}
	}
	return shares
}

// tightest is the line that first runs out as a column's variable grows, or -1.
func tightest(lines [][]float64, column int) int {
	found, least := -1, math.Inf(1)
	for at, line := range lines {
		if room := line[len(line)-1] / line[column]; line[column] > noise && room < least {
			found, least = at, room
		}
	}
	return found
}

// pivot exchanges the variables of a line and a column, and returns its work.
func pivot(tableau [][]float64, at, column int) (work int) {
	line := tableau[at]
	divisor := line[column]
	line[column] = 1
	for i := range line {
		line[i] /= divisor
	}

	for k, other := range tableau {
		factor := other[column]
		if k == at || factor == 0 {
			continue
		}
		other[column] = 0
		for i, entry := range line {
			other[i] -= float64(factor * entry) // the conversion keeps processors from fusing the two
		}
		work += len(line)
	}
	return work
}
