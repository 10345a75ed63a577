package state

import (
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// Aims says what the placement was asked to achieve. It needs a plan.
func (s *Headline) Aims() string { return "The goal is " + s.Claim().Aim() + "." }

// Assumptions says what the figures beside the claim rest on, for a reader who cannot see the settings.
func (s *Headline) Assumptions() string {
	var notes []string
	switch cuts := s.stress.WorstCut() > 0 && !s.Settings.Scenarios.HoldCuts; {
	case cuts && s.Settings.Scenarios.Restoration == solver.AttackAwareRestoration:
		notes = append(notes, "The figure for cuts holds only with the attack-aware restoration routes.")
	case cuts:
		notes = append(notes, "Cuts are restored by shortest paths.")
	}

	if p := s.fresh.Tried(); p != nil {
		notes = append(notes, fmt.Sprintf("The placement held on %d of %s.", p.Fresh.Held, spell.Count(p.Fresh.Draws, "fresh draw")))
	}
	return strings.Join(notes, " ")
}
