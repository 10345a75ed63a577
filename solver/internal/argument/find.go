package argument

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/simplex"
)

const (
	// stageWork bounds each of the search's three stages, in steps of its inner loops.
	stageWork = 12_000_000
	// tries is how often argue is run on a part, each time with its rows in another order.
	tries = 24
	// deepestCases and mostCases keep a group of cases short enough to follow.
	deepestCases = 2
	mostCases    = 12
)

// search is the state of one call of find. A list of rows is a list of positions in rows.
type search struct {
	halt.Counter
	rng  *rand.Rand
	cost []float64
	rows [][]int32
	// cheapest holds the cost of each row's cheapest node.
	cheapest []float64
	// perNode is scratch space, which is all zero between uses.
	perNode []int
	smallSolver
	// lp is kept for its memory.
	lp simplex.LP
}

// find returns the simplest groups that it finds to prove a cost of need, or else those that come nearest.
// Their Attacks are positions in used, which in turn holds positions in rows. Those must be as hitting.Minimal returns them.
//
// Its work is bounded and counted, so the answer is the same everywhere, unless ctx ends and it reports stopped.
func find(ctx context.Context, cost []float64, rows [][]int32, need float64) (groups []Group, used []int, stopped bool) {
	s := &search{Counter: halt.NewCounter(ctx, halt.NoLimit), rng: rand.New(rand.NewPCG(1, 0)), cost: cost, rows: rows, perNode: make([]int, len(cost))}
	s.sets = make([]nodeSet, len(rows))
	all := make([]int, len(rows))
	for r, row := range rows {
		all[r] = r
		s.cheapest = append(s.cheapest, math.Inf(1))
		for _, v := range row {
			s.cheapest[r] = min(s.cheapest[r], cost[v])
		}
	}

	s.Poll()
	groups = ordered(withoutSpareGroups(s.inStages(s.split(all), need), need))
	return groups, renumber(groups, nil), s.Stopped
}

// inStages tries disjoint attacks, then all but cases, then cases too, until they prove what is needed.
func (s *search) inStages(parts [][]int, need float64) []Group {
	found := make([][]Group, len(parts))
	for i, part := range parts {
		found[i] = s.pack(part, stageWork/len(s.rows))
	}

	s.improve(parts, found, need, 0)
	withoutCases := slices.Concat(found...)
	s.improve(parts, found, need, deepestCases)
	if withCases := slices.Concat(found...); reaches(total(withCases), need) {
		return withCases
	}
	return withoutCases // cases are only worth reading if they complete the reason
}

// improve replaces the groups of each part by better ones, with cases down to a depth.
func (s *search) improve(parts [][]int, found [][]Group, need float64, depth int) {
	end := s.Work + stageWork
	for i, part := range parts {
		if len(part) == 1 {
			continue
		}
		missing := need - total(slices.Concat(found...))
		if reaches(need-missing, need) {
			return
		}

		// A hard part leaves some work to those that follow.
		s.Limit = s.Work + (end-s.Work)*3/4
		found[i] = s.improvePart(part, found[i], total(found[i])+missing, depth)
	}
}

func (s *search) improvePart(part []int, best []Group, need float64, depth int) []Group {
	if shares := s.shares(part); better(shares, best, need) {
		best = shares
	}
	if !s.load(part) {
		return best
	}

	need = s.leastCost(part, need)
	if reaches(total(best), need) {
		return best
	}
	for try := 0; try < tries && s.Going(); try++ {
		// Every other try aims at just one more equalizer than so far, in case the full need cannot be shown.
		aim := need
		if depth == 0 && try%2 == 1 && !reaches(total(best), need) {
			aim = min(need, total(best)+slices.Min(s.prices))
		}
		if groups := s.argue(s.shuffled(part, try), aim, depth); better(groups, best, need) {
			best = groups
		}
	}
	return best
}

// shuffled sorts rows by length plus a random amount, which is zero at the first try and grows with the next.
func (s *search) shuffled(rows []int, try int) []int {
	const positions = 1 << 32
	keys := make([]uint64, len(rows))
	for i, r := range rows {
		rank := 16*len(s.rows[r]) + s.rng.IntN(1+16*min(try, 3))
		keys[i] = uint64(rank)*positions + uint64(r)
	}
	slices.Sort(keys)

	shuffled := make([]int, len(rows))
	for i, key := range keys {
		shuffled[i] = int(key % positions)
	}
	return shuffled
}

// withoutSpareGroups leaves out the groups that the others can do without, the last first.
func withoutSpareGroups(groups []Group, need float64) []Group {
	for i := len(groups) - 1; i >= 0; i-- {
		if reaches(total(groups[:i])+total(groups[i+1:]), need) {
			groups = slices.Delete(groups, i, i+1)
		}
	}
	return groups
}

// split sorts rows into parts that share no node. Each part is in ascending order, and so are the parts' first rows.
func (s *search) split(rows []int) (parts [][]int) {
	numbered, costs := s.renumbered(rows)
	for _, component := range hitting.Split(numbered, len(costs)) {
		part := make([]int, len(component.Positions))
		for k, i := range component.Positions {
			part[k] = rows[i]
		}
		slices.Sort(part)
		parts = append(parts, part)
	}
	slices.SortFunc(parts, slices.Compare)
	return parts
}

// renumbered returns a copy of some rows in which their nodes are numbered from 0, and the costs of those nodes.
func (s *search) renumbered(rows []int) (numbered [][]int32, costs []float64) {
	numbered = make([][]int32, len(rows))
	store := make([]int32, 0, 4*len(rows))
	for i, r := range rows {
		from := len(store)
		for _, v := range s.rows[r] {
			if s.perNode[v] == 0 {
				costs = append(costs, s.cost[v])
				s.perNode[v] = len(costs)
			}
			store = append(store, int32(s.perNode[v]-1))
		}
		numbered[i] = store[from:]
	}
	s.clearNodes(rows)
	return numbered, costs
}

// clearNodes sets perNode back to zero for the rows' nodes.
func (s *search) clearNodes(rows []int) {
	for _, r := range rows {
		for _, v := range s.rows[r] {
			s.perNode[v] = 0
		}
	}
}
