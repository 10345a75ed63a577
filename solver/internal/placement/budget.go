package placement

import (
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/price"
)

// spend bisects the targets for the lowest that the budget affords, then finds the cheapest way to it.
func (s *solver) spend(budget float64) (Result, error) {
	budget = price.Round(budget)
	e := s.newTargetSearch()
	if err := e.afford(budget); err != nil {
		return Result{}, err
	}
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

// afford makes sure that some point is within the budget, which a normal target or protection puts in doubt.
func (e *targetSearch) afford(budget float64) error {
	top := e.top()
	if len(e.points) == 0 {
		// The search goes on to the least cost if that is above the budget, so that the refusal can name it.
		e.try(top, e.Work, func(r hitting.Result) bool { return r.Cost <= budget })
	}
	cost, proven := e.cheapest(top).Cost, e.bound(top) > budget
	if e.err != nil || cost <= budget {
		return e.err
	}

	what, remedy := Conditions(e.net, e.NormalTarget)
	return &fault.TooLow{Option: fault.Budget, Asked: budget, Enough: cost, Message: func(asked float64) string {
		if proven {
			return fmt.Sprintf("the budget of %v does not buy %s; raise the budget to %v, which does, or %s", asked, what, cost, remedy)
		}
		return fmt.Sprintf("the cheapest placement found for %s costs %v, above the budget of %v; raise the budget, give the exact method more time, or %s",
			what, cost, asked, remedy)
	}}
}
