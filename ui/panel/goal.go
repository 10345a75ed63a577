package panel

import (
	"errors"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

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
	// firstCount is where a budget of equalizers starts.
	firstCount float64
	// holding has the goal speak of the worst scenario.
	holding bool
	// set gets a goal without its limit in normal operation.
	set func(state.Goal)
}

func (f goalFields) kind() control.Choice {
	kind := control.Choice{
		ID: f.id + "-kind", Label: "Goal", Value: "target",
		Options: []control.Option{{Value: "target", Label: "Target"}, {Value: "budget", Label: "Budget"}, {Value: "count", Label: "Count"}},
		Set: func(kind string) {
			switch kind {
			case "budget":
				f.set(state.Goal{Budget: &f.firstBudget})
			case "count":
				f.set(state.Goal{Budget: &f.firstCount, ByCount: true})
			default:
				f.set(state.Goal{})
			}
		},
	}

	if f.goal.Counted() {
		kind.Value = "count"
	} else if f.goal.Budget != nil {
		kind.Value = "budget"
	}
	return kind
}

func (f goalFields) number() control.Number {
	if f.goal.Budget == nil {
		target := control.Number{
			ID: f.id + "-target", Label: "Target maxLAR", Value: control.Given(f.goal.Target), Placeholder: f.defaultTarget, Min: 1, Max: 1e6, Whole: true,
			Set: func(x *float64) error { f.set(state.Goal{Target: int(control.OrZero(x))}); return nil },
		}
		if f.holding {
			target.Label = "Worst-case target"
		}
		return target
	}

	spend := func(x *float64) error {
		if x == nil {
			return errors.New("enter a number, or choose Target for no limit")
		}
		f.set(state.Goal{Budget: x, ByCount: f.goal.ByCount})
		return nil
	}
	if f.goal.ByCount {
		return control.Number{ID: f.id + "-count", Label: "Equalizers at most", Value: f.goal.Budget, Max: 1e6, Whole: true, Set: spend}
	}
	return control.Number{ID: f.id + "-budget", Label: "Cost to spend", Value: f.goal.Budget, Max: 1e15, Amount: true, Set: spend}
}

func (f goalFields) Render(v *view.Scope) g.Node {
	return h.Div(h.Class("pair goal"), f.kind().Segments(v), f.form.Number(v, f.number()))
}

// lowestTarget is what an empty target means. The maxLAR is zero while it is not known.
func lowestTarget(maxLAR int) string {
	if maxLAR == 0 {
		return "lowest possible"
	}
	return itoa(maxLAR) + ", the lowest"
}

// normalLimitField bounds the plan's own maxLAR, where the goal speaks of the worst scenario.
func normalLimitField(id string, maxLAR int, set func(int)) control.Number {
	return control.Number{
		ID: id, Label: "Limit in normal operation", Value: control.Given(maxLAR), Placeholder: "none", Min: 1, Max: 1e6, Whole: true,
		Set: func(x *float64) error { set(int(control.OrZero(x))); return nil },
	}
}
