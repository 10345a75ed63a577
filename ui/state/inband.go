package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// followInBand lists the tasks that measure the open plan or place for it. Route does so too, but also serves a plan that is being opened.
var followInBand = []solver.Task{
	solver.Evaluate, solver.Jam, solver.Explain, solver.Place, solver.Argue, solver.Prove, solver.Sweep, solver.Stress, solver.Scenario, solver.Export,
}

// CountInBand sets whether attacks also leak in the switches, as a step that can be undone. A placement that was solved follows.
func (s *Store) CountInBand(on bool) {
	if s.Plan == nil || on == s.Settings.InBand {
		return
	}

	// Every result is kept by its plan or its revision, so new ones leave no figure of the other model standing.
	next := s.withPlan(new(*s.Plan))
	next.network = new(*s.network)
	next.Settings.InBand = on
	s.commit(next)
}

// crosstalk says what the figures count beyond the paper's model. It is empty if that is all.
func (d *Document) crosstalk() string {
	switch {
	case !d.Settings.InBand:
		return ""
	case slices.ContainsFunc(d.Plan.Lightpaths, func(l plan.Lightpath) bool { return l.Wavelength == nil }):
		return "In-band crosstalk is counted, on generated first-fit wavelengths."
	case d.Plan.Generated.Wavelengths:
		return "In-band crosstalk is counted, on generated wavelengths."
	default:
		return "In-band crosstalk is counted, on the plan's wavelengths."
	}
}
