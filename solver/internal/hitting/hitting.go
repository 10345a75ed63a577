// Package hitting solves the weighted hitting-set problem: the cheapest set of
// columns, called a cover, that has a member in every row.
//
// Solve reduces the problem and splits it into independent parts. In each part,
// a local search finds covers while cuts and a branch and bound raise the lower bound,
// taking turns until they meet. Turns are measured in work, never in time, so
// that a seed gives the same answer everywhere.
//
// Every product that feeds a sum is converted to float64, which keeps the compiler from fusing the two
// on some processors, and so from changing the answer there.
package hitting

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/price"
)

// Problem is a hitting-set problem.
type Problem struct {
	// Cost is positive for each column that is in a row.
	Cost []float64
	// Rows lists the columns of each row in ascending order. No row is empty.
	Rows [][]int32
}

// Options tune Solve.
type Options struct {
	Seed uint64
	// Hints are ascending sets of columns to start from. They need not be covers.
	Hints [][]int32
	// Work, if positive, ends the search after about that many steps of its inner loops.
	Work int64
	// Enough, if set, hears of each better cover or bound, and ends the search by returning true.
	Enough func(Result) bool
}

// Result is a cover with what is proven about it.
type Result struct {
	// Cover is in ascending order.
	Cover []int32
	// Cost is that of Cover, and Bound at most that of any cover. Both are rounded by price.Round.
	Cost, Bound float64
	// Optimal is true if Bound meets Cost.
	Optimal bool
	// Stopped is true if the context ended the search.
	Stopped bool
	// Branches and Cuts count those that the search has made.
	Branches, Cuts int
}

// Solve returns the cheapest cover, or the best that it has when it is ended.
func Solve(ctx context.Context, p Problem, opt Options) Result {
	s := newSearch(ctx, p, opt)
	for _, part := range s.parts {
		part.start(opt.Hints)
	}
	s.report()

	// Every part gets a bound before any gets a tree, which may take all the time.
	for _, part := range s.parts {
		if !s.over {
			s.open(part)
		}
	}
	for _, part := range s.parts {
		if !s.over && !part.closed() {
			newTree(s, part).close()
		}
	}
	return s.result()
}

// open takes the quick steps that prove most parts.
func (s *search) open(p *part) {
	s.relaxRoot(p)
	if !p.closed() && len(p.cols) <= smallPart {
		s.complete(p, p.root.favoured())
	}
	s.improve(p, firstTurn*p.size())
	s.report()
}

// Bound returns a lower bound on the cost of any cover, at a small part of the work of Solve.
func Bound(ctx context.Context, p Problem) float64 {
	if halt.Due(ctx) {
		return 0
	}
	s := newSearch(ctx, p, Options{Work: 100 * pollEvery})
	for _, part := range s.parts {
		part.start(nil)
		s.relaxRoot(part)
	}
	return s.result().Bound
}

const (
	// firstTurn is the local search's first work, for each entry of a part.
	firstTurn = 60
	// pollEvery is the work between two looks at the clock: about a millisecond.
	pollEvery = 400_000
)

// search is the state of one call of Solve.
type search struct {
	Options
	ctx        context.Context
	rng        *rand.Rand
	cost       []float64
	forced     []int32
	forcedCost price.Sum
	parts      []*part

	work, nextPoll int64
	over, stopped  bool
	branches, cuts int
}

func newSearch(ctx context.Context, p Problem, opt Options) *search {
	s := &search{Options: opt, ctx: ctx, cost: p.Cost, rng: rand.New(rand.NewPCG(opt.Seed, 0)), nextPoll: pollEvery}

	var rows [][]int32
	s.forced, rows = reduce(p, func(rows int) bool {
		s.spend(50 * rows)
		return s.stopped
	})
	for _, c := range s.forced {
		s.forcedCost.Add(p.Cost[c])
	}

	s.parts = split(rows, p.Cost)
	return s
}

// spend counts work, and reports whether the search may go on.
func (s *search) spend(work int) bool {
	s.work += int64(work)
	if s.work >= s.nextPoll && !s.over {
		s.nextPoll = s.work + pollEvery
		s.stopped = halt.Due(s.ctx)
		s.over = s.stopped
	}
	s.over = s.over || s.Work > 0 && s.work >= s.Work
	return !s.over
}

func (s *search) report() {
	if s.Enough != nil && s.Enough(s.result()) {
		s.over = true
	}
}

func (s *search) result() Result {
	r := Result{Cover: slices.Clone(s.forced), Optimal: true, Branches: s.branches, Cuts: s.cuts}
	cost, bound := s.forcedCost, s.forcedCost
	for _, p := range s.parts {
		closed := p.closed()
		for _, c := range p.best {
			name := p.names[c]
			r.Cover = append(r.Cover, name)
			cost.Add(s.cost[name])
			if closed {
				bound.Add(s.cost[name])
			}
		}
		if !closed {
			bound.Add(p.boundInCost())
			r.Optimal = false
		}
	}

	slices.Sort(r.Cover)
	r.Cost = cost.Total()
	r.Bound = bound.Total()
	r.Stopped = s.stopped && !r.Optimal
	return r
}
