package argument

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
)

const (
	// stageWork bounds each of the search's three stages, in steps of its inner loops.
	stageWork = 12_000_000
	// pollEvery is the work between two looks at the clock.
	pollEvery = 400_000
	// tries is how often a part is taken apart, each time in another order.
	tries = 24
	// deepestCases and mostCases keep a group of cases short enough to follow.
	deepestCases = 2
	mostCases    = 12
)

// search is the state of one call of find. Lists of rows hold their positions.
type search struct {
	ctx  context.Context
	rng  *rand.Rand
	cost []float64
	rows [][]int32
	// cheapest holds the cost of each row's cheapest node.
	cheapest []float64
	// perNode is scratch space, which is all zero between uses.
	perNode []int
	oracle

	work, limit, nextPoll int
	stopped               bool
}

// find returns the simplest groups that it finds to prove a cost of need, or else those that come nearest.
// Their attacks are positions in used, which holds those of their rows. The given rows must be as hitting.Minimal returns them.
//
// Its work is bounded and counted, so the answer is the same everywhere, unless ctx ends and it reports stopped.
func find(ctx context.Context, cost []float64, rows [][]int32, need float64) (groups []Group, used []int, stopped bool) {
	s := &search{ctx: ctx, rng: rand.New(rand.NewPCG(1, 0)), cost: cost, rows: rows, perNode: make([]int, len(cost))}
	s.sets = make([]nodeSet, len(rows))
	all := make([]int, len(rows))
	for r, row := range rows {
		all[r] = r
		s.cheapest = append(s.cheapest, math.Inf(1))
		for _, v := range row {
			s.cheapest[r] = min(s.cheapest[r], cost[v])
		}
	}

	groups = tidy(trimmed(s.inStages(s.split(all), need), need))
	return groups, renumber(groups, nil), s.stopped
}

// inStages tries disjoint attacks, then all but cases, then cases too, until they prove what is needed.
func (s *search) inStages(parts [][]int, need float64) []Group {
	found := make([][]Group, len(parts))
	s.limit = math.MaxInt
	for i, part := range parts {
		found[i] = s.pack(part, stageWork/len(s.rows))
	}

	s.improve(parts, found, need, 0)
	withoutCases := slices.Concat(found...)
	s.improve(parts, found, need, deepestCases)
	if withCases := slices.Concat(found...); Reaches(total(withCases), need) {
		return withCases
	}
	return withoutCases // cases are not worth reading if they settle nothing
}

// improve replaces the groups of each part by better ones, with cases down to a depth.
func (s *search) improve(parts [][]int, found [][]Group, need float64, depth int) {
	end := s.work + stageWork
	for i, part := range parts {
		if len(part) == 1 {
			continue
		}
		missing := need - total(slices.Concat(found...))
		if Reaches(need-missing, need) {
			return
		}

		// A hard part leaves some work to those that follow.
		s.limit = s.work + (end-s.work)*3/4
		found[i] = s.improvePart(part, found[i], total(found[i])+missing, depth)
	}
}

func (s *search) improvePart(part []int, best []Group, need float64, depth int) []Group {
	if shares := s.shares(part); better(shares, best, need) {
		best = shares
	}
	if !s.focus(part) {
		return best
	}

	need = s.leastCost(part, need)
	if Reaches(total(best), need) {
		return best
	}
	for try := 0; try < tries && s.spend(0); try++ {
		// If the whole proves out of reach, one more equalizer than so far may not be.
		aim := need
		if depth == 0 && try%2 == 1 && !Reaches(total(best), need) {
			aim = min(need, total(best)+slices.Min(s.prices))
		}
		if groups := s.argue(s.shuffled(part, try), aim, depth); better(groups, best, need) {
			best = groups
		}
	}
	return best
}

// shuffled keeps short rows near the front, and at the first try changes nothing.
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

// trimmed leaves out the groups that the others can do without, the last first.
func trimmed(groups []Group, need float64) []Group {
	for i := len(groups) - 1; i >= 0; i-- {
		if Reaches(total(groups[:i])+total(groups[i+1:]), need) {
			groups = slices.Delete(groups, i, i+1)
		}
	}
	return groups
}

// split sorts rows into parts that share no node.
func (s *search) split(rows []int) [][]int {
	leaders := make([]int, len(rows))
	leader := func(i int) int {
		for leaders[i] != i {
			leaders[i] = leaders[leaders[i]]
			i = leaders[i]
		}
		return i
	}
	for i, r := range rows {
		leaders[i] = i
		for _, v := range s.rows[r] {
			if earlier := s.perNode[v]; earlier > 0 {
				a, b := leader(i), leader(earlier-1)
				leaders[max(a, b)] = min(a, b)
			}
			s.perNode[v] = i + 1
		}
	}
	s.wipe(rows)

	var parts [][]int
	partOf := make([]int, len(rows))
	for i, r := range rows {
		if leader(i) == i {
			partOf[i] = len(parts)
			parts = append(parts, nil)
		}
		at := partOf[leader(i)]
		parts[at] = append(parts[at], r)
	}
	return parts
}

// number gives the rows' nodes the numbers from 1 in perNode, and returns their costs in that order.
func (s *search) number(rows []int) (costs []float64) {
	for _, r := range rows {
		for _, v := range s.rows[r] {
			if s.perNode[v] == 0 {
				costs = append(costs, s.cost[v])
				s.perNode[v] = len(costs)
			}
		}
	}
	return costs
}

// wipe ends a use of perNode.
func (s *search) wipe(rows []int) {
	for _, r := range rows {
		for _, v := range s.rows[r] {
			s.perNode[v] = 0
		}
	}
}

// spend counts work, and reports whether the search may go on.
func (s *search) spend(work int) bool {
	s.work += work
	if s.work >= s.nextPoll {
		s.nextPoll = s.work + pollEvery
		s.stopped = s.stopped || halt.Due(s.ctx)
	}
	return !s.stopped && s.work < s.limit
}
