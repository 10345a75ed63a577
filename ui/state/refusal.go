package state

import (
	"fmt"

	"github.com/lightfence/lightfence/solver"
)

// Refusal says why the chosen method could make no placement. It is empty if it could.
// The solver's own words serve, except for the limit in normal operation, which it knows by another name.
func (s *Placing) Refusal() string {
	err := s.Chosen().Err
	if err == nil {
		return ""
	}

	goal, _ := s.Goal()
	switch advice := err.Advice; {
	case advice == nil || goal.NormalTarget == 0:
	case advice.Option == "normalTarget":
		return fmt.Sprintf("No placement was found that keeps the limit of %d in normal operation.", goal.NormalTarget)
	case advice.Option == "budget" || advice.Option == "count":
		return fmt.Sprintf("No placement was found for %s that keeps the limit of %d in normal operation.", s.Settings.String(), goal.NormalTarget)
	}
	return err.Message
}

// advised is the change of settings that the solver advises after a refusal, in words that can follow "Use". It is empty if there is none.
func (s *Placing) advised() (words string, change func(*Settings)) {
	var advice solver.Advice
	if err := s.Chosen().Err; err != nil && err.Advice != nil {
		advice = *err.Advice
	}

	enough := int(advice.Enough)
	switch advice.Option {
	case "target":
		return fmt.Sprintf("a %s of %d", s.TargetName(), enough), func(c *Settings) { c.Target = enough }
	case "normalTarget":
		return fmt.Sprintf("a limit of %d in normal operation", enough), func(c *Settings) { c.NormalTarget = enough }
	case "budget":
		return "a budget of " + s.Money(advice.Enough), func(c *Settings) { c.Budget = &advice.Enough }
	case "count":
		return fmt.Sprintf("a count of %d", enough), func(c *Settings) { c.Budget = &advice.Enough }
	case "wavelengths":
		return fmt.Sprintf("%d wavelengths a fibre", enough), func(c *Settings) { c.Scenarios.Wavelengths = enough }
	}
	return "", nil
}

// Advice names what would mend the Refusal, such as "a budget of 8". It is empty if that is not known.
func (s *Placing) Advice() string {
	words, _ := s.advised()
	return words
}

// FollowAdvice places again with what Advice names.
func (s *Placing) FollowAdvice() {
	_, change := s.advised()
	s.Solve(change)
}
