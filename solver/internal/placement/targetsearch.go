package placement

import (
	"math"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/hitting"
)

// firstWork is the exact method's work for each target in the first round.
const firstWork = 100_000_000

// targetSearch tries target after target, for a budget or a sweep, and keeps what it learns in a curve.
//
// It works in rounds, each with eight times the work for a target. So one
// hard target cannot use up a time limit before the easy ones are answered.
type targetSearch struct {
	*solver
	*curve
	work int64
	// changed is called when the curve may have changed.
	changed func()
	stopped bool
	err     error
}

func (s *solver) newTargetSearch() *targetSearch {
	e := &targetSearch{solver: s, curve: s.newCurve(), work: firstWork, changed: func() {}}
	if s.Work > 0 {
		e.work = min(e.work, s.Work)
	}
	return e
}

// going reports whether another target may be tried.
func (e *targetSearch) going() bool {
	e.stopped = e.stopped || halt.Due(e.ctx)
	return !e.stopped && e.err == nil
}

// nextRound raises the work, and reports false if another round would learn nothing.
func (e *targetSearch) nextRound() bool {
	if e.Method != Exact || e.work == e.Work || !e.going() {
		return false
	}
	if e.work = min(8*e.work, math.MaxInt64/8); e.Work > 0 {
		e.work = min(e.work, e.Work)
	}
	return true
}

// try searches for a target until it is proven, the work is done or enough, which may be nil, says so.
func (e *targetSearch) try(target int, work int64, enough func(hitting.Result) bool) {
	bound := e.bound(target)
	a := targetRequest{target: target, work: work, hints: e.neighbours(target), enough: func(r hitting.Result) bool {
		return r.Cost <= bound || enough != nil && enough(r)
	}}
	if work > firstWork || e.large {
		a.improved = e.learn // worth a check each only in a long search
	}
	r, err := e.run(a)
	if e.stopped = e.stopped || r.Stopped; err != nil {
		e.err = err
		return
	}
	e.learn(r)
}

func (e *targetSearch) learn(r Result) {
	if bound := e.bound(r.Target); e.add(r) || r.LowerBound > bound {
		e.changed()
	}
}
