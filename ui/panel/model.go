package panel

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// modelOptions choose which lightpaths an attack hits.
type modelOptions struct{ store *state.Store }

// Render draws nothing for an exercise, which is set and marked in the paper's model.
func (m modelOptions) Render(v *view.Scope) g.Node {
	s := m.store
	if s.Challenge || s.Plan.Exercise != nil {
		return nil
	}

	return control.FoldedOptions("model-options", "Attack model", s.Settings.Summary(),
		control.Hint("A jamming signal hits every lightpath that shares a fibre with it."),
		control.Switch{ID: "in-band", Label: "Count in-band crosstalk", On: s.Settings.InBand, Set: m.countInBand}.Render(v),
		control.Hint("With this, at each node without an equalizer, it also leaks into the lightpaths on its wavelength."))
}

func (m modelOptions) countInBand(on bool) {
	model := m.store.Settings.Model
	model.InBand = on
	m.store.SetModel(model)
}
