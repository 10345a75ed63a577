package placement

import (
	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/price"
)

// spend bisects the targets for the lowest that the budget affords, then finds the cheapest way to it.
func (s *solver) spend(budget float64) (Result, error) {
	budget = price.Round(budget)
	e := s.newExplorer()
	if s.Improved != nil {
		last := Result{MaxLAR: -1}
		e.changed = func() {
			if best := e.within(budget); best.MaxLAR != last.MaxLAR || best.Cost < last.Cost || best.LowerBound > last.LowerBound {
				last = best
				s.Improved(best)
			}
		}
		e.changed()
	}
	decided := func(r hitting.Result) bool { return r.Cost <= budget || r.Bound > budget }
	for {
		for low := s.floor; low < e.within(budget).MaxLAR && e.going(); {
			target := (low + e.within(budget).MaxLAR - 1) / 2
			if e.bound(target) <= budget {
				e.try(target, e.work, decided)
			}
			if e.within(budget).MaxLAR > target {
				low = target + 1
			}
		}
		if target := e.within(budget).MaxLAR; !e.proven(target) && e.going() {
			e.try(target, e.work, nil)
		}
		if e.within(budget).Optimal || !e.nextRound() {
			break
		}
	}
	best := e.within(budget)
	best.Stopped = e.stopped && !best.Optimal
	return best, e.err
}
