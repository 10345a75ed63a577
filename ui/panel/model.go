package panel

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// modelOptions choose which lightpaths an attack hits.
type modelOptions struct {
	jammer *state.Jammer
	form   control.Form
}

// offered is false where the model is fixed, as by an exercise.
func (m *modelOptions) offered() bool { return !m.jammer.InExercise() && !m.jammer.Options.ReadOnly }

// Render draws the options as one folded line.
func (m *modelOptions) Render(v *view.Scope) g.Node {
	if !m.offered() {
		return nil
	}
	return control.FoldedOptions("model-options", "Attack model", m.jammer.Settings.Summary(), m.fields(v))
}

func (m *modelOptions) fields(v *view.Scope) g.Node {
	s := m.jammer
	rule := "A jamming signal hits every lightpath that shares a fibre with it. Slide left for a weaker one, which hits fewer."
	if s.Settings.Weighed() {
		rule = "A lightpath is hit when the jammer lowers its GSNR, the ratio of signal to noise, by more than the margin."
	}
	return g.Group{
		powerSlider(v, s),
		control.Hint(rule),
		g.Iff(s.Settings.Weighed(), func() g.Node { return m.levels(v) }),
		control.Switch{ID: "in-band", Label: "Count in-band crosstalk", On: s.Settings.InBand, Set: m.countInBand}.Render(v),
		control.Hint("With this, at each node without an equalizer, the signal also leaks into the lightpaths on its wavelength."),
	}
}

// levels shows the isolation only where it bears on the figures.
func (m *modelOptions) levels(v *view.Scope) g.Node {
	levels := m.jammer.Settings.Power
	field := func(id, label string, level *float64, low, high, byDefault float64) g.Node {
		return m.form.Number(v, control.Number{ID: id, Label: label, Value: new(*level), Min: low, Max: high, Set: func(x *float64) error {
			*level = *cmp.Or(x, &byDefault)
			m.jammer.SetLevels(levels)
			return nil
		}})
	}
	return h.Div(h.Class("levels"),
		field("margin-db", "Margin, dB", &levels.MarginDB, 0, 100, solver.DefaultMarginDB),
		field("launch-dbm", "Launch, dBm", &levels.LaunchDBm, -100, 100, 0),
		g.If(m.jammer.Settings.InBand, field("isolation-db", "Isolation, dB", &levels.IsolationDB, 1, 1000, solver.DefaultIsolationDB)))
}

func (m *modelOptions) countInBand(on bool) {
	model := m.jammer.Settings.Model
	model.InBand = on
	m.jammer.SetModel(model)
}

// modelConditions names the model where it cannot be chosen. It is nothing for the paper's.
func modelConditions(s *state.Store) g.Node {
	return g.If(!s.Settings.Paper(), control.Hint(s.Settings.Conditions()))
}
