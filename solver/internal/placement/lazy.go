package placement

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/hitting"
)

// usualRoundWork limits a search while its covers still miss rows, since a proof for those is of little use.
const usualRoundWork = 5_000_000

// enoughRows ends a pass over the scenarios. A cover that misses so many is far off, and the next one will hit most of the other rows anyway.
const enoughRows = 1000

// lazySearch is the exact method with scenarios. It begins with the plan's rows, and adds those of a scenario when a cover
// misses them. A bound for some of the rows is one for all, so a cover that misses none and meets a bound is optimal.
type lazySearch struct {
	*solver
	targetRequest
	report func(Result)

	rows [][]int32
	// best is the cheapest cover that holds in every scenario, with the highest bound.
	best hitting.Result
	// last is the latest cover that was tried. It hits the plan's rows.
	last []int32
	// grown is true if that cover missed rows, and stopped if the context has ended.
	grown, stopped bool
	// shown is the cheapest placement that report has heard of.
	shown hitting.Result
}

func (s *solver) exactWithScenarios(p hitting.Problem, a targetRequest, report func(Result)) Result {
	nothing := hitting.Result{Cost: math.Inf(1)}
	l := &lazySearch{solver: s, targetRequest: a, report: report, rows: p.Rows, best: nothing, shown: nothing}
	if a.target <= s.learnt.target {
		l.rows = slices.Concat(l.rows, s.learnt.rows)
	}

	l.search()
	s.learnt = ownRows{target: a.target, rows: compacted(hitting.Minimal(l.rows, len(s.cost)))}
	if l.stopped {
		if l.best.Cost == math.Inf(1) {
			l.showCompleted()
		}
		return Result{Nodes: l.shown.Cover, LowerBound: l.best.Bound, Stopped: l.best.Bound < l.shown.Cost}
	}
	return Result{Nodes: l.best.Cover, LowerBound: l.best.Bound}
}

func (l *lazySearch) search() {
	l.quickRound()
	for !l.done() {
		switch {
		case l.grown:
			l.quickRound()
		case l.work > 0 && l.work <= l.roundWork:
			return
		default:
			l.longRound()
			if !l.grown {
				return
			}
		}
	}
}

func (l *lazySearch) done() bool {
	if l.stopped || l.best.Bound >= l.best.Cost {
		return true
	}
	return l.enough != nil && l.best.Cost < math.Inf(1) && l.enough(l.best)
}

// quickRound tries the best cover that a short search finds.
func (l *lazySearch) quickRound() {
	work := l.roundWork
	if l.work > 0 {
		work = min(work, l.work)
	}
	r := l.solve(work, func(r hitting.Result) bool { return r.Cost <= l.best.Bound })
	l.take(r)
}

// longRound tries each better cover as it is found, and ends at the first that misses rows.
func (l *lazySearch) longRound() {
	take := func(r hitting.Result) bool {
		if !l.grown && !l.stopped {
			l.take(r)
		}
		return l.grown || l.done()
	}
	take(l.solve(l.work, take))
}

func (l *lazySearch) solve(work int64, enough func(hitting.Result) bool) hitting.Result {
	hints := slices.Clip(l.hints)
	for _, cover := range [][]int32{l.last, l.best.Cover} {
		if len(cover) > 0 {
			hints = append(hints, cover)
		}
	}
	return hitting.Solve(l.ctx, hitting.Problem{Cost: l.cost, Rows: l.rows}, hitting.Options{Seed: l.Seed, Work: work, Hints: hints, Enough: enough})
}

// take learns a search's bound, and tries its cover if that is cheaper than the best.
func (l *lazySearch) take(r hitting.Result) {
	l.best.Bound = max(l.best.Bound, r.Bound)
	l.grown = false
	l.stopped = l.stopped || r.Stopped
	if r.Cost < l.best.Cost {
		l.try(r)
	}
	l.show(l.best.Cover, l.best.Cost)
}

// try keeps a cover that holds in every scenario, and otherwise adds the rows that it misses.
func (l *lazySearch) try(r hitting.Result) {
	l.last = r.Cover
	missed, end := l.scenarioRows.missed(l.ctx, l.targetRequest.target, r.Cover, enoughRows)
	switch {
	case end == halted:
		l.stopped = true
	case len(missed) == 0:
		l.best.Cover, l.best.Cost = r.Cover, r.Cost
	default:
		l.grown = true
		l.stopped = l.stopped || halt.Due(l.ctx)
		l.rows = hitting.Minimal(slices.Concat(l.rows, missed), len(l.cost))
		if l.improved != nil {
			l.showExtended(missed, end)
		}
	}
}

// showExtended gives a listener an answer to keep, made of the last cover. Only the first is worth a pass of its own.
func (l *lazySearch) showExtended(missed [][]int32, end outcome) {
	switch {
	case end == whole:
		nodes := joined(l.last, quickCover(l.cost, missed))
		l.show(nodes, l.net.Cost(nodes))
	case l.shown.Cost == math.Inf(1):
		l.showCompleted()
	}
}

func (l *lazySearch) showCompleted() {
	nodes := l.scenarioRows.completed(l.targetRequest.target, l.last)
	l.show(nodes, l.net.Cost(nodes))
}

// show reports a placement that holds if it is the cheapest so far, or else a better bound.
func (l *lazySearch) show(nodes []int32, cost float64) {
	cheaper := cost < l.shown.Cost
	if cheaper {
		l.shown.Cover, l.shown.Cost = nodes, cost
	}
	if cheaper || l.shown.Cost < math.Inf(1) && l.best.Bound > l.shown.Bound {
		l.shown.Bound = l.best.Bound
		l.report(Result{Nodes: l.shown.Cover, LowerBound: l.shown.Bound})
	}
}
