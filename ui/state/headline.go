package state

import (
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
)

// Number formats a cost or a length with separators, and without the noise of its last bits.
func Number(x float64) string { return spell.Amount(x) }

// Headline puts the current placement's Measure in words, and judges it by the methods' answers.
type Headline struct {
	*Store
	opening   *Opening
	placing   *Placing
	measuring *Measuring
	stress    *Stress
	fresh     *FreshDraws
}

// Measure is the one that the headline speaks of, or nil.
func (s *Headline) Measure() *Measure { return s.measuring.Measure() }

// Sentence says what the current placement achieves, with every condition that a proof of it rests on.
func (s *Headline) Sentence() string {
	m := s.Measure()
	switch {
	case s.Plan == nil && s.opening.Running():
		return "Opening the network…"
	case s.Plan == nil:
		return "No plan is open."
	case !s.Routed():
		return "This plan has no lightpaths yet, so there is no attack to measure."
	case m == nil && s.measuring.failed():
		return "The plan could not be measured."
	case m == nil && s.origin == byHand:
		return "Measuring…"
	case m == nil:
		return "Placing equalizers…"
	case m.Equipped == 0 && s.origin == wanted:
		return "Placing equalizers… Until then, the worst attack hits " + spell.Count(m.MaxLAR, "lightpath") + "."
	}

	figures := wording.Figures{Equipped: m.Equipped, Cost: m.Cost, MaxLAR: m.MaxLAR, Worst: s.Worst()}
	figures.KeepsProtection = figures.Worst > 0 && s.breach() == ""
	if !s.Settings.Designed { // what designed routes would suffer without equalizers is no fair "before"
		figures.Before = m.Unprotected
	}
	return s.Claim().Sentence(figures)
}

// Claim is the solver's for the present goal, or the bare question while there is no answer. It needs a plan.
// Whether the current placement is as good as that answer is for Proven to say.
func (s *Headline) Claim() wording.Claim {
	if r, p := s.placing.reference(); p != nil {
		return s.worded(*r.Response.Claim)
	}
	goal, _ := s.placing.Goal()
	req := s.job(solver.Place, s.search(s.Settings.Method, goal)).Request
	s.Settings.Model.ask(&req)
	req.KeepProtection = s.KeepsProtection()
	return s.worded(req.Question())
}

// Conditions gives all that the claim rests on as a sentence, for what shows no single placement. It needs a plan.
func (s *Headline) Conditions() string { return s.Claim().Footnote() }

// worded adds to a claim what only the page knows.
func (d *Document) worded(claim solver.Claim) wording.Claim {
	if d.Settings.Designed {
		claim.Routes = solver.FoundRoutes
	}
	return wording.Claim{Claim: claim, Currency: d.Settings.Currency}
}

// Money is a cost with the currency, if there is one.
func (d *Document) Money(cost float64) string { return spell.Money(d.Settings.Currency, cost) }

// Spending puts a cost in words: as a count of equalizers if all cost 1.
func (d *Document) Spending(cost float64) string {
	words := wording.Claim{Currency: d.Settings.Currency}
	words.Sites.Priced = d.Priced()
	return words.Spending(cost)
}
