package state

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// rounding allows for equal sums of the same costs that differ in their last bits.
const rounding = 1e-12

// Worst is the current placement's highest maxLAR over the plan and the scenarios that it must hold in. It is zero until that is known.
func (s *Headline) Worst() int {
	m := s.Measure()
	switch {
	case m == nil:
		return 0
	case s.Holding():
		return s.stress.worst(s.held())
	default:
		return m.MaxLAR
	}
}

// Proven reports whether the current placement is as good as a proven answer.
func (s *Headline) Proven() bool {
	p, worst := s.placing.Optimum(), s.Worst()
	if p == nil || worst == 0 || !s.covers(p) {
		return false
	}

	affordable := s.Measure().Cost <= p.Cost*(1+rounding)
	if s.Settings.Counted() {
		affordable = s.excess() == 0
	}
	return worst <= p.Target && !s.missesNormal(p) && affordable
}

// excess is what the current placement spends beyond the budget, in the budget's own unit.
func (s *Headline) excess() float64 {
	budget, spent := s.Settings.Budget, s.Measure().Cost
	if s.Settings.Counted() {
		spent = float64(s.Measure().Equipped)
	}
	if budget == nil || spent <= *budget*(1+rounding) {
		return 0
	}
	return spent - *budget
}

// covers reports whether an answer's bound speaks of the current placement's routes.
func (s *Headline) covers(p *solver.Placement) bool {
	return s.SameRoutes() || slices.Equal(Equipped(s.Plan, p.Equalizers), Equipped(s.Plan, s.Plan.Equalizers))
}

func (s *Headline) missesNormal(p *solver.Placement) bool {
	return p.NormalTarget > 0 && s.Measure().MaxLAR > p.NormalTarget
}

// MissesTerms reports whether the current placement is known not to be what the goal asks for.
func (s *Headline) MissesTerms() bool {
	r, p := s.placing.reference()
	switch {
	case s.Measure() == nil:
		return false
	case p == nil:
		return s.excess() > 0 || r.Err != nil && s.origin != solved
	}
	return s.excess() > 0 || s.missesNormal(p) || s.Settings.Budget == nil && s.Worst() > p.Target
}

// Verdict says how the current placement compares with the best possible.
func (s *Headline) Verdict() string {
	r, p := s.placing.reference()
	budget := s.Settings.Budget
	switch {
	case s.Measure() == nil || s.Challenge:
		return ""
	case p == nil && r.Err != nil && s.origin == solved:
		return "Not proven."
	case p == nil && r.Err != nil:
		return "This is the earlier placement: no new one could be made."
	case p == nil || s.Worst() == 0:
		return ""
	case s.Proven():
		return s.proof(p)
	case s.excess() > 0 && s.Settings.Counted():
		return "That is " + spell.Count(int(s.excess()), "equalizer") + " over the budget of " + Number(*budget) + "."
	case s.excess() > 0:
		return "That is " + spell.Difference(s.Measure().Cost, *budget) + " over the budget of " + Number(*budget) + "."
	case s.missesNormal(p):
		return fmt.Sprintf("The normal target is %d.", p.NormalTarget)
	case budget != nil && p.Optimal && s.covers(p):
		return fmt.Sprintf("The proven best for %s is %s, with %s.", s.Settings.String(), Reaching(p), s.Spending(p.Cost))
	case budget != nil:
		return "Not proven."
	case s.Worst() > p.Target:
		return fmt.Sprintf("The %s is %d.", s.TargetName(), p.Target)
	case !s.covers(p):
		return "Not proven."
	case p.Optimal:
		return fmt.Sprintf("The proven minimum for a %s of %d is %s.", s.TargetName(), p.Target, s.Spending(p.Cost))
	default:
		return "Not proven: it takes at least " + s.Spending(p.LowerBound) + "."
	}
}

func (s *Headline) proof(p *solver.Placement) string {
	switch budget := s.Settings.Budget; {
	case s.Settings.Designed:
		return "Proven minimum for these routes. The design as a whole is not proven."
	case !s.SameRoutes():
		return "Proven for the restoration routes found, not for all."
	case budget != nil && s.Holding() && p.NormalTarget > 0:
		return fmt.Sprintf("Proven lowest worst case for %s and a normal target of %d.", s.Settings.String(), p.NormalTarget)
	case budget != nil && s.Holding():
		return "Proven lowest worst case for " + s.Settings.String() + "."
	case budget != nil:
		return "Proven best for " + s.Settings.String() + "."
	case s.Holding() && s.Settings.Target > 0 || !s.Holding() && p.Target > s.Measure().Floor:
		return fmt.Sprintf("Proven minimum cost for a %s of %d.", s.TargetName(), p.Target)
	case s.Measure().Equipped == 0:
		return "Proven minimum. No equalizer can lower it."
	case s.Priced():
		return "Proven minimum. Nothing cheaper can do this."
	default:
		return "Proven minimum. Fewer cannot do this."
	}
}

// Scope says which routes the figures hold for, which costs are assumed, and what is counted.
func (s *Headline) Scope() string {
	m := s.Measure()
	if m == nil {
		return ""
	}
	if s.Challenge {
		return "An exercise, for " + s.Settings.String() + ". The solver's answer is hidden."
	}
	return strings.Join(strings.Fields(s.routeScope(m)+" "+s.UnpricedNote()+" "+s.crosstalk()), " ")
}

func (s *Headline) routeScope(m *Measure) string {
	if s.Holding() {
		return s.heldScope()
	}

	switch cut := s.stress.WorstCut(); {
	case cut == 0:
		return "For these routes only."
	case cut > m.MaxLAR:
		return fmt.Sprintf("For these routes only: a cut can raise it to %d%s.", cut, s.restored())
	default:
		return "For these routes only, though no single cut raises it" + s.restored() + "."
	}
}

// restored names the restoration where a figure for cuts depends on the operator using its routes.
func (s *Headline) restored() string {
	chosen := s.Settings.Scenarios
	if chosen.Restoration != solver.AttackAwareRestoration || s.Holding() && !chosen.HoldCuts {
		return ""
	}
	return ", with attack-aware restoration"
}

func (s *Headline) heldScope() string {
	held := s.Held()
	switch worst := s.Worst(); {
	case worst > 0:
		return fmt.Sprintf("At most %d %s%s.", worst, held, s.restored()) + s.losses()
	case s.stress.Unfinished():
		return "Not checked " + held + "."
	default:
		return "Checking it " + held + "…"
	}
}

// losses keeps a low figure from hiding that a cut achieves it by losing traffic.
func (s *Headline) losses() string {
	if !s.Settings.Scenarios.HoldCuts {
		return ""
	}
	return s.lossesInCuts()
}

func (s *Headline) lossesInCuts() string {
	cuts := 0
	for _, scenario := range s.stress.Table().Scenarios {
		if scenario.Kind == solver.CutScenario && scenario.Lost > 0 {
			cuts++
		}
	}
	if cuts == 0 {
		return ""
	}
	return " Lightpaths are lost in " + spell.Count(cuts, "cut") + "."
}

// Text is the whole headline.
func (s *Headline) Text() string {
	return strings.Join(strings.Fields(s.Sentence()+" "+s.Verdict()+" "+s.Scope()), " ")
}

// TargetName is what the page calls the goal's target.
func (d *Document) TargetName() string {
	if d.Holding() {
		return "worst-case target"
	}
	return "target"
}

// Reaching puts in words what a placement achieves.
func Reaching(p *solver.Placement) string {
	if p.WorstMaxLAR == 0 {
		return fmt.Sprintf("maxLAR %d", p.MaxLAR)
	}
	return fmt.Sprintf("maxLAR %d and at worst %d", p.MaxLAR, p.WorstMaxLAR)
}
