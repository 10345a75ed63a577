package state

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
)

// Every exported figure has notes that name its network and its conditions, since it will be read apart from the page.

// noted puts a figure's conditions between the network and the plan's caveats.
func (s *Exports) noted(conditions ...string) []string {
	notes := append([]string{"Network: " + cmp.Or(s.Plan.Name, "Untitled") + ", with " + Counts(s.Plan) + "."}, conditions...)
	if s.Priced() && s.Settings.Currency != "" {
		notes = append(notes, "Costs are in "+s.Settings.Currency+".")
	}
	return slices.Concat(notes, []string{s.UnpricedNote()}, caveat.Of(s.Plan))
}

// MapNotes are for a figure of the current placement, under the conditions of its claim.
func (s *Exports) MapNotes() []string {
	return s.noted(s.headline.Conditions(), s.assumedWavelengths())
}

// GoalNotes are for a figure of a search for the present goal.
func (s *Exports) GoalNotes() []string {
	return s.noted(s.headline.Aims(), s.headline.Conditions(), s.assumedWavelengths())
}

// CurveNotes are for the trade-off curves.
func (s *Exports) CurveNotes() []string {
	claim, known := s.curves.Claim()
	if !known {
		return s.MapNotes()
	}
	return s.noted(claim.Footnote(), "The exact curve:", claim.Verdict(), s.assumedWavelengths())
}

// PlanNotes are for a figure of the plan itself with its equalizers, which no scenario enters.
func (s *Exports) PlanNotes() []string {
	claim := s.headline.Claim()
	claim.Scenarios = nil
	placement := "In normal operation, with " + spell.Count(len(s.Plan.Equalizers), "new equalizer") + "."
	return s.noted(placement, claim.Footnote(), s.assumedWavelengths())
}

// PowerNotes are for the curve of the worst attack against the jammer's power.
func (s *Exports) PowerNotes(curve *PowerCurve) []string {
	return s.noted("As placed: "+spell.Count(len(s.Plan.Equalizers), "new equalizer")+".", curve.Conditions())
}
