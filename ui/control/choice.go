package control

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/view"
)

// Option is one value of a Choice.
type Option struct{ Value, Label string }

// Choice is one value out of a few.
type Choice struct {
	ID, Label, Value string
	Options          []Option
	Set              func(string)
}

func (c Choice) change(e *view.Event) { c.Set(e.Value) }

// Segments draws the options side by side, as radio buttons.
func (c Choice) Segments(v *view.Scope) g.Node {
	return h.FieldSet(h.Class("field"), h.ID(c.ID), h.Legend(g.Text(c.Label)),
		h.Div(h.Class("segments"), g.Map(c.Options, func(o Option) g.Node {
			return h.Label(
				h.Input(h.Type("radio"), h.Name(c.ID), h.Value(o.Value), g.If(o.Value == c.Value, h.Checked()), v.On("change", c.change)),
				h.Span(g.Text(o.Label)))
		})))
}

// Menu draws the options as a drop-down list.
func (c Choice) Menu(v *view.Scope) g.Node {
	return h.Div(h.Class("field"), h.Label(h.For(c.ID), g.Text(c.Label)),
		h.Select(h.ID(c.ID), v.On("change", c.change), g.Map(c.Options, func(o Option) g.Node {
			return h.Option(h.Value(o.Value), g.If(o.Value == c.Value, h.Selected()), g.Text(o.Label))
		})))
}

// Check draws a checkbox.
func Check(v *view.Scope, label string, checked bool, set func(bool)) g.Node {
	return h.Label(h.Class("check"),
		h.Input(h.Type("checkbox"), g.If(checked, h.Checked()), v.On("change", func(e *view.Event) { set(e.Checked) })),
		g.Text(label))
}

// Switch turns something on or off that takes effect at once.
type Switch struct {
	// ID is also its data-testid, on which outside scripts rely.
	ID, Label string
	On        bool
	Set       func(bool)
}

// Render draws the switch.
func (s Switch) Render(v *view.Scope) g.Node {
	return h.Label(h.Class("switch"),
		h.Input(h.ID(s.ID), h.Data("testid", s.ID), h.Type("checkbox"), h.Role("switch"), g.If(s.On, h.Checked()),
			v.On("change", func(e *view.Event) { s.Set(e.Checked) })),
		g.Text(s.Label))
}
