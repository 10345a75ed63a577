package ui

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// destinationDialog asks whether files that could stand alone are meant for the open plan.
type destinationDialog struct{ store *state.Opening }

func (d destinationDialog) Title() string {
	if d.store.AddOrOpen.CanAdd() {
		return "Add it, or open it as new?"
	}
	return "Open it as new?"
}

func (d destinationDialog) Render(v *view.Scope, done func()) g.Node {
	s, question := d.store, d.store.AddOrOpen
	files, open := spell.List(question.Files), "“"+cmp.Or(s.Plan.Name, "Untitled")+"”"
	answer := func(into state.Destination, label string) control.Button {
		button := control.Button{ID: "destination-" + string(into), Label: label, Do: func() { s.Send(into) }}
		if into == question.Likely {
			button.Class = "primary"
		}
		return button
	}

	var buttons []control.Button
	situation := g.Group{h.P(g.Text(files + " can be added to the open plan, " + open + ", or make a new one."))}
	if question.Misfit == nil {
		buttons = append(buttons, answer(state.OpenPlan, "Add to the plan"))
	} else {
		situation = g.Group{
			h.P(g.Text(files + " can make a new plan, but cannot join the open plan, " + open + ", for this reason:")),
			h.P(h.Class("doubt"), g.Text(control.Sentence(question.Misfit.Message))),
		}
		if question.CanAdd() {
			buttons = append(buttons, answer(state.OpenPlan, "Mend and add"))
		}
	}
	buttons = append(buttons, answer(state.NewPlan, "Open as new"), control.Button{Label: "Cancel", Class: "quiet", Do: done})

	return h.Div(h.Class("stack destination"), situation, control.Hint("Nothing is lost: Undo brings the open plan back as it is now."), control.Buttons(v, buttons...))
}
