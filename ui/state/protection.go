package state

import (
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
)

// KeepsProtection reports whether a placement may expose no connection that equalizers can protect. An exercise has terms of its own.
func (d *Document) KeepsProtection() bool {
	return d.Settings.KeepProtection && d.Plan != nil && !d.InExercise() && d.Plan.HasBackups()
}

// SetKeepProtection turns that rule on or off, as a step that can be undone, and places equalizers for it.
func (s *Store) SetKeepProtection(on bool) {
	if s.Plan == nil || on == s.Settings.KeepProtection {
		return
	}
	next := s.reasked()
	next.Settings.KeepProtection = on
	next.origin = wanted
	s.commit(next)
}

// breach says where the current placement breaks the rule of keeping protection. It is empty if it is not known to.
func (s *Headline) breach() string {
	if !s.KeepsProtection() || s.Measure() == nil {
		return ""
	}
	exposure := s.Measure().Exposure
	if count := len(exposure.Exposed) - len(exposure.Unavoidable()); count > 0 {
		return "It does not keep protection: other equalizers would protect " + spell.Count(count, "exposed connection") + "."
	}
	if count := s.stress.count(s.held(), func(f *solver.ScenarioFigures) bool { return f.Avoidable > 0 }); count > 0 {
		return "It does not keep protection in " + spell.Count(count, "scenario") + "."
	}
	return ""
}

// exposed counts the connections that one attack can take down, and the most in a scenario that the placement must hold in.
func (s *Headline) exposed() string {
	exposure, table := s.Measure().Exposure, s.stress.Table()
	most := 0
	for i := 0; exposure != nil && table != nil && i < len(table.Scenarios); i++ {
		if scenario := &table.Scenarios[i]; s.held().has(scenario.Kind) && scenario.Exposed != nil {
			most = max(most, *scenario.Exposed)
		}
	}
	return wording.ExposureInBrief(exposure, most)
}
