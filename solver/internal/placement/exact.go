package placement

import (
	"math"

	"github.com/lightfence/lightfence/solver/internal/hitting"
)

// exact hands the model to the hitting-set search.
func (s *solver) exact(p hitting.Problem, a targetRequest, report func(Result)) Result {
	opt := hitting.Options{Seed: s.Seed, Work: a.work, Hints: a.hints}
	if a.improved != nil || a.enough != nil {
		cost, bound := math.Inf(1), 0.0
		opt.Enough = func(r hitting.Result) bool {
			if r.Cost < cost || r.Bound > bound {
				cost, bound = r.Cost, r.Bound
				report(Result{Nodes: r.Cover, LowerBound: r.Bound})
			}
			return a.enough != nil && a.enough(r)
		}
	}
	r := hitting.Solve(s.ctx, p, opt)
	return Result{Nodes: r.Cover, LowerBound: r.Bound, Stopped: r.Stopped}
}
