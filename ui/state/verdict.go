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
	return worst <= p.Target && !s.missesNormal(p) && affordable && s.breach() == ""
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
	case s.breach() != "":
		return true
	case p == nil:
		return s.excess() > 0 || r.Err != nil && s.origin != solved
	}
	return s.excess() > 0 || s.missesNormal(p) || s.Settings.Budget == nil && s.Worst() > p.Target
}

// Verdict says how the current placement compares with the best possible.
func (s *Headline) Verdict() string {
	r, p := s.placing.reference()
	switch {
	case s.Measure() == nil || s.Challenge:
		return ""
	case p == nil && r.Err != nil && s.origin == solved:
		return "Not proven."
	case p == nil && r.Err != nil:
		return "This is the earlier placement: no new one could be made."
	case p == nil || s.Worst() == 0:
		return ""
	case s.MissesTerms():
		return s.miss(p)
	}

	claim := s.Claim()
	switch {
	case s.Proven():
	case !s.covers(p): // the search proved and bounded nothing for this placement's restoration routes
		claim.Proven = false
		claim.LowerBound = 0
	case claim.Proven:
		return claim.Best()
	}
	return claim.Verdict()
}

// miss says which of the goal's terms the current placement does not meet.
func (s *Headline) miss(p *solver.Placement) string {
	budget, money := s.Settings.Budget, s.Claim().Money
	switch {
	case s.excess() > 0 && s.Settings.Counted():
		return "That is " + spell.Count(int(s.excess()), "equalizer") + " over the count of " + Number(*budget) + "."
	case s.excess() > 0:
		return "That is " + money(spell.Less(s.Measure().Cost, *budget)) + " over the budget of " + money(*budget) + "."
	case s.missesNormal(p):
		return fmt.Sprintf("The limit in normal operation is %d.", p.NormalTarget)
	case s.breach() != "" && (budget != nil || s.Worst() <= p.Target):
		return s.breach()
	default:
		return fmt.Sprintf("The %s is %d.", s.TargetName(), p.Target)
	}
}

// Scope adds what the claim leaves out: what a cut does to a placement that is not made for it, and what was assumed.
func (s *Headline) Scope() string {
	if s.Measure() == nil {
		return ""
	}
	if s.Challenge {
		return "An exercise, for " + s.Settings.String() + ". The solver's answer is hidden."
	}
	return sentences(s.remedy(), s.unchecked(), s.exposed(), s.underCuts(), s.lossesInOtherFailures(), s.UnpricedNote(), s.assumedWavelengths())
}

// sentences joins those that are not empty.
func sentences(list ...string) string {
	return strings.Join(strings.Fields(strings.Join(list, " ")), " ")
}

// remedy follows a refusal, whose reason may be out of view.
func (s *Headline) remedy() string {
	if advice := s.placing.Advice(); advice != "" {
		return "Try " + advice + "."
	}
	return ""
}

// unchecked says why the Sentence lacks the scenarios that the placement must hold in.
func (s *Headline) unchecked() string {
	switch {
	case !s.Holding() || s.Worst() > 0:
		return ""
	case s.stress.Unfinished():
		return "Not checked " + s.Held() + "."
	default:
		return "Checking it " + s.Held() + "…"
	}
}

// underCuts also counts the losses, lest a low figure hide that a cut achieves it by losing traffic.
func (s *Headline) underCuts() string {
	restored := ""
	if s.Settings.Scenarios.Restoration == solver.AttackAwareRestoration {
		restored = ", with attack-aware restoration"
	}

	switch cut := s.stress.WorstCut(); {
	case cut == 0:
		return ""
	case s.Settings.Scenarios.HoldCuts:
		return s.lossesInCuts()
	case cut > s.Measure().MaxLAR:
		return fmt.Sprintf("If a link is cut, the worst attack can rise to %d%s.", cut, restored) + s.lossesInCuts()
	default:
		return "The worst attack does not rise if a link is cut" + restored + "." + s.lossesInCuts()
	}
}

func (s *Headline) lossesInCuts() string { return s.losses(Failures{Cuts: true}, "cut") }

// lossesInOtherFailures speaks of the risks and the nodes, if the placement must hold after them.
func (s *Headline) lossesInOtherFailures() string {
	held := s.HeldFailures()
	return s.losses(Failures{Risks: held.Risks}, "shared-risk failure") + s.losses(Failures{Nodes: held.Nodes}, "node failure")
}

func (s *Headline) losses(failures Failures, noun string) string {
	count := s.stress.count(scenarioSet{failures: failures}, func(f *solver.ScenarioFigures) bool { return f.Lost > 0 })
	if count == 0 {
		return ""
	}
	return " Lightpaths are lost in " + spell.Count(count, noun) + "."
}

// Text is the whole headline.
func (s *Headline) Text() string { return sentences(s.Sentence(), s.Verdict(), s.Scope()) }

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
