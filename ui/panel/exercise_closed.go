package panel

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// closed stands in for a panel that the exercise closes, and says why.
type closed struct{ store *state.Store }

func (c closed) Render(v *view.Scope) g.Node {
	why := "The network is locked during an exercise."
	if c.store.Challenge {
		why = "During an exercise the network is locked, and the solver's answers are hidden until you ask for them."
	}
	back := func() {
		c.store.Show(state.PanelExercise)
		c.store.Host.Focus(state.ExerciseHeading)
	}
	return g.Group{h.P(g.Text(why)), control.Buttons(v, control.Button{ID: "to-exercise", Label: "Back to the exercise", Do: back})}
}
