package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/panel"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// examplesDialog lists the built-in networks.
type examplesDialog struct{ opening *state.Opening }

func (examplesDialog) Title() string { return "Examples" }

func startEmpty(s *state.Opening) {
	s.OpenEmpty()
	if s.Options.Offers(state.PanelEdit) {
		s.Show(state.PanelEdit)
	}
}

func (d examplesDialog) Render(v *view.Scope, done func()) g.Node {
	s := d.opening
	var examples []control.Button
	for _, example := range solver.Examples() {
		examples = append(examples, control.Button{ID: "example-" + example.Name, Label: example.Title, Do: func() { done(); s.OpenExample(example.Name) }})
	}
	examples = append(examples, control.Button{ID: "new-plan", Label: "An empty plan", Icon: control.IconPlus, Do: func() { done(); startEmpty(s) }})

	return g.Group{
		h.Div(h.Class("tiles"), control.Buttons(v, examples...)),
		panel.Template(v, s.Store),
		g.Iff(s.Plan != nil && s.Plan.Source != "", func() g.Node { return control.Hint("Source of the open plan: " + s.Plan.Source) }),
	}
}
