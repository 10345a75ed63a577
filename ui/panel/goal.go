package panel

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// goalFields lets the user aim at a target or spend a budget.
type goalFields struct {
	id   string
	form *control.Form
	goal state.Goal
	// defaultTarget describes what an empty target means, and firstBudget is where a new budget starts.
	defaultTarget string
	firstBudget   float64
	set           func(state.Goal)
}

func (f goalFields) Render(v *view.Scope) g.Node {
	kind := control.Choice{
		ID: f.id + "-kind", Label: "Goal", Value: "target",
		Options: []control.Option{{Value: "target", Label: "Target"}, {Value: "budget", Label: "Budget"}},
		Set: func(kind string) {
			if kind == "budget" {
				f.set(state.Goal{Budget: &f.firstBudget})
			} else {
				f.set(state.Goal{})
			}
		},
	}
	number := control.Number{
		ID: f.id + "-target", Label: "Target maxLAR", Value: control.Given(f.goal.Target), Placeholder: f.defaultTarget, Min: 1, Max: 1e6, Whole: true,
		Set: func(x *float64) error { f.set(state.Goal{Target: int(control.OrZero(x))}); return nil },
	}
	if f.goal.Budget != nil {
		kind.Value = "budget"
		number = control.Number{
			ID: f.id + "-budget", Label: "Cost to spend", Value: f.goal.Budget, Max: 1e15,
			Set: func(x *float64) error { f.set(state.Goal{Budget: x}); return nil },
		}
	}
	return control.Pair(kind.Segments(v), f.form.Number(v, number))
}
