package state

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Model says which lightpaths an attack hits. The zero value is the paper's model.
// Only this file, the Jammer and the model's controls look inside it.
type Model solver.AttackModel

// Paper reports whether an attack hits the lightpaths that share a fibre with it, and no others.
func (m Model) Paper() bool { return m == Model{} }

// Weighed reports whether a lightpath is hit only when the signal uses up its margin.
func (m Model) Weighed() bool { return m.Power.On() }

// Summary names the model in a few words.
func (m Model) Summary() string {
	switch {
	case m.Weighed() && m.InBand:
		return spell.Decimal(m.Power.JamDB) + " dB too strong, and in-band"
	case m.Weighed():
		return spell.Decimal(m.Power.JamDB) + " dB too strong"
	case m.InBand:
		return "Fibres and in-band crosstalk"
	default:
		return "Shared fibres"
	}
}

// Conditions is a sentence that names the model, for figures that come without a claim. It is empty for the paper's.
func (m Model) Conditions() string {
	if m.Paper() {
		return ""
	}
	var claim wording.Claim
	claim.Model = solver.AttackModel(m)
	return sentences("The figures count "+claim.Counted()+".", claim.BeyondModel())
}

// Meeting says where one lightpath can harm another, in words that follow "lightpaths meet".
func (m Model) Meeting() string {
	const onFibres = "on a fibre that they travel in the same direction"
	text := "only " + onFibres
	if m.InBand {
		text = onFibres + ", and in the switch of a node without an equalizer if they have the same wavelength"
	}
	if m.Weighed() {
		text += ". One is hit when the signal lowers its GSNR, the ratio of signal to noise, by more than the margin"
	}
	return text
}

// readsWavelengths reports whether the figures depend on which wavelength each lightpath has.
func (d *Document) readsWavelengths() bool { return !d.Settings.Paper() || d.tried().wavelengths > 0 }

// relativeWork is how much longer a measurement takes than in the paper's model.
func (m Model) relativeWork() int {
	if m.Paper() {
		return 1
	}
	return 3
}

func (m Model) ask(req *solver.Request) { req.SetAttackModel(solver.AttackModel(m)) }

// followModel lists the tasks that measure the open plan or place for it. Route does so too, but also serves a plan that is being opened.
var followModel = []solver.Task{
	solver.Evaluate, solver.Jam, solver.Explain, solver.Place, solver.Argue, solver.Prove, solver.Sweep, solver.Stress, solver.Scenario, solver.Export,
	solver.Assign,
}

// SetModel changes the attack model, as a step that can be undone. A placement that was solved follows.
func (s *Store) SetModel(model Model) {
	if s.Plan != nil && model != s.Settings.Model {
		s.commit(s.withModel(model))
	}
}

func (d *Document) withModel(model Model) Document {
	next := d.reasked()
	next.Settings.Model = model
	next.Settings.LastPower = solver.PowerLevels{}
	if !model.Weighed() {
		next.Settings.LastPower = cmp.Or(d.Settings.Power, d.Settings.LastPower)
	}
	return next
}

// Levels are the power levels, or else those that the jammer's slider would bring back.
func (c *Settings) Levels() solver.PowerLevels {
	return cmp.Or(c.Power, c.LastPower, solver.PowerLevels{MarginDB: solver.DefaultMarginDB, IsolationDB: solver.DefaultIsolationDB})
}

// assumedWavelengths says so if the figures rest on wavelengths that the user did not give.
func (d *Document) assumedWavelengths() string {
	if !d.readsWavelengths() {
		return ""
	}
	return d.generatedWavelengths()
}

func (d *Document) generatedWavelengths() string {
	switch {
	case slices.ContainsFunc(d.Plan.Lightpaths, func(l plan.Lightpath) bool { return l.Wavelength == nil }):
		return "The wavelengths are generated, by first fit."
	case d.Plan.Generated.Wavelengths:
		return "The wavelengths are generated."
	default:
		return ""
	}
}
