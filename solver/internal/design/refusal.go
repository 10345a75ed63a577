package design

import (
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/placement"
)

// checkedInTurn lists the options in the order in which a design is held against them.
var checkedInTurn = []fault.Option{fault.Wavelengths, fault.NormalTarget, fault.Target, fault.Budget, fault.Count}

// noteRefusal keeps the refusal of one design if that came nearer to the goal than the others. It returns any other error.
func (e *evaluator) noteRefusal(err error) error {
	low := fault.AsTooLow(err)
	if low == nil {
		return err
	}
	turn := func(refusal *fault.TooLow) int { return slices.Index(checkedInTurn, refusal.Option) }
	if e.refusal == nil || turn(low) > turn(e.refusal) || turn(low) == turn(e.refusal) && low.Enough < e.refusal.Enough {
		e.refusal = low
	}
	return nil
}

// errOutOfReach words the nearest refusal for the design as a whole.
func (e *evaluator) errOutOfReach() error {
	refusal := *e.refusal
	option, enough := refusal.Option, refusal.Enough
	switch option {
	case fault.Target, fault.NormalTarget:
		refusal.Message = func(asked float64) string {
			return fmt.Sprintf("no routes were found that reach the %s %.0f: with every allowed node equipped, the best have a floor of %.0f; use a %s of %.0f or more, or %s",
				option, asked, enough, option, enough, e.remedy())
		}
	case fault.Budget:
		what, remedy := fmt.Sprintf("the normal target of %d", e.NormalTarget), "raise the normal target or the effort"
		if e.rerouting.Start.Kept {
			what, remedy = placement.Conditions(e.rerouting.Start, e.NormalTarget)
		}
		refusal.Message = func(asked float64) string {
			return fmt.Sprintf("the cheapest design found for %s costs %v, above the budget of %v; raise the budget to %v, or %s", what, enough, asked, enough, remedy)
		}
	}
	return &refusal
}

func (e *evaluator) remedy() string {
	switch {
	case e.stopped:
		return "give the search more time"
	case e.routing.Bound != nil:
		return "let more lightpaths move"
	case e.rerouting.Start.HasForbidden():
		return "allow equalizers at more nodes"
	case len(e.Failures) > 0 && !e.AttackAware && e.refusal.Option == fault.Target:
		return "use attack-aware restoration"
	case e.hasTolerances():
		return "allow more wavelengths or raise the effort"
	}
	return "allow longer detours or raise the effort"
}
