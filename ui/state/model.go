package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Model says which lightpaths an attack hits. The zero value is the paper's model.
// Only this file and the model's controls look inside it.
type Model solver.AttackModel

// Paper reports whether an attack hits the lightpaths that share a fibre with it, and no others.
func (m Model) Paper() bool { return m == Model{} }

// Summary names the model in a few words.
func (m Model) Summary() string {
	if m.InBand {
		return "Fibres and in-band crosstalk"
	}
	return "Shared fibres"
}

// Meeting says where one lightpath can harm another, in words that follow "lightpaths meet".
func (m Model) Meeting() string {
	const onFibres = "on a fibre that they travel in the same direction"
	if m.InBand {
		return onFibres + ", and in the switch of a node without an equalizer if they have the same wavelength"
	}
	return "only " + onFibres
}

// readsWavelengths reports whether the figures depend on which wavelength each lightpath has.
func (d *Document) readsWavelengths() bool { return d.Settings.InBand || d.tried().wavelengths > 0 }

// relativeWork is how much longer a measurement takes than in the paper's model.
func (m Model) relativeWork() int {
	if m.InBand {
		return 3
	}
	return 1
}

func (m Model) ask(req *solver.Request) { req.InBand = m.InBand }

// followModel lists the tasks that measure the open plan or place for it. Route does so too, but also serves a plan that is being opened.
var followModel = []solver.Task{
	solver.Evaluate, solver.Jam, solver.Explain, solver.Place, solver.Argue, solver.Prove, solver.Sweep, solver.Stress, solver.Scenario, solver.Export,
}

// SetModel changes the attack model, as a step that can be undone. A placement that was solved follows.
func (s *Store) SetModel(model Model) {
	if s.Plan == nil || model == s.Settings.Model {
		return
	}

	next := s.reasked()
	next.Settings.Model = model
	s.commit(next)
}

// assumedWavelengths says so if the figures rest on wavelengths that the user did not give.
func (d *Document) assumedWavelengths() string {
	switch {
	case !d.readsWavelengths():
		return ""
	case slices.ContainsFunc(d.Plan.Lightpaths, func(l plan.Lightpath) bool { return l.Wavelength == nil }):
		return "The wavelengths are generated, by first fit."
	case d.Plan.Generated.Wavelengths:
		return "The wavelengths are generated."
	default:
		return ""
	}
}
