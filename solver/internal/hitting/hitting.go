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
	// Branches and CuttingPlanes count those that the search has made.
	Branches, CuttingPlanes int
}

// Solve returns the cheapest cover, or the best that it has when it is ended.
func Solve(ctx context.Context, p Problem, opt Options) Result {
	s := newSearch(ctx, p, opt)
	for _, part := range s.parts {
		part.start(opt.Hints)
	}
	s.report()

	// Every part gets a bound first, since the branch and bound of one part may take all the time.
	for _, part := range s.parts {
		if s.Going() {
			s.solveQuickly(part)
		}
	}
	for _, part := range s.parts {
		if s.Going() && !part.proven() {
			newTree(s, part).solve()
		}
	}
	return s.result()
}

// solveQuickly solves the relaxation and runs a short local search, which proves most parts.
func (s *search) solveQuickly(p *part) {
	s.relaxRoot(p)
	if !p.proven() && len(p.cols) <= smallPart {
		s.complete(p, p.root.rounded())
	}
	s.improve(p, firstTurn*p.size())
	s.report()
}

// Bound returns a lower bound on the cost of any cover, at a small part of the work of Solve.
func Bound(ctx context.Context, p Problem) float64 {
	if halt.Due(ctx) {
		return 0
	}
	s := newSearch(ctx, p, Options{Work: 100 * millisecond})
	for _, part := range s.parts {
		part.start(nil)
		s.relaxRoot(part)
	}
	return s.result().Bound
}

const (
	// firstTurn is the work of the local search's first turn, for each entry in a part's rows.
	firstTurn = 60
	// millisecond is about the work that takes one millisecond.
	millisecond = 400_000
)

// search is the state of one call of Solve.
type search struct {
	halt.Counter
	ctx        context.Context
	enough     func(Result) bool
	rng        *rand.Rand
	cost       []float64
	forced     []Forced
	forcedCost price.Sum
	parts      []*part

	branches, planes int
}

func newSearch(ctx context.Context, p Problem, opt Options) *search {
	s := &search{
		Counter: halt.NewCounter(ctx, halt.NoLimit),
		ctx:     ctx, enough: opt.Enough, cost: p.Cost, rng: rand.New(rand.NewPCG(opt.Seed, 0)),
	}

	if opt.Work > 0 {
		s.Limit = opt.Work
	}

	// Only the context ends the reduction: with little work allowed, it is what makes the first cover good.
	reduced := Reduce(p, func(work int) bool {
		s.Spend(work)
		return s.Stopped
	})
	s.forced = reduced.Forced
	for _, forced := range s.forced {
		s.forcedCost.Add(p.Cost[forced.Column])
	}

	for _, component := range Split(reduced.Rows, len(p.Cost)) {
		s.parts = append(s.parts, newPart(component.Rows, component.Columns, p.Cost))
	}
	return s
}

func (s *search) report() {
	if s.enough != nil && s.enough(s.result()) {
		s.Limit = 0
	}
}

func (s *search) result() Result {
	r := Result{Cover: slices.Grow([]int32(nil), len(s.forced)), Optimal: true, Branches: s.branches, CuttingPlanes: s.planes}
	for _, forced := range s.forced {
		r.Cover = append(r.Cover, forced.Column)
	}
	cost, bound := s.forcedCost, s.forcedCost
	for _, p := range s.parts {
		proven := p.proven()
		for _, c := range p.best {
			column := p.original[c]
			r.Cover = append(r.Cover, column)
			cost.Add(s.cost[column])
			if proven {
				bound.Add(s.cost[column])
			}
		}
		if !proven {
			bound.Add(p.boundInCost())
			r.Optimal = false
		}
	}

	slices.Sort(r.Cover)
	r.Cost = cost.Total()
	r.Bound = bound.Total()
	r.Stopped = s.Stopped && !r.Optimal
	return r
}
