package panel

import (
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// methodOptions choose the method that places the equalizers, and tune it.
type methodOptions struct {
	placing *state.Placing
	form    control.Form
}

var methodSummaries = map[solver.Method]string{
	solver.Greedy: "Greedy, the quickest",
	solver.GRASP:  "GRASP, a random search",
	solver.Exact:  "Exact, with a proof",
}

func (m *methodOptions) Render(v *view.Scope) g.Node {
	s := m.placing
	f := settingFields{v: v, form: &m.form, store: s.Store, apply: s.Solve}
	return control.FoldedOptions("method-options", "Method", methodSummaries[state.Methods[s.Settings.Chosen()]],
		chosenMethod(v, s),
		control.Hint(methodsInBrief),
		control.Pair(f.seed("seed"), f.amount("time-limit", "Time limit (s)", "none", 86400, func(c *state.Settings) *float64 { return &c.TimeLimit })),
		m.greedyFunction().Menu(v),
		control.Hint("A node's load counts the lightpaths that start at it or pass through it."),
		control.Check(v, "Greedy removes superfluous equalizers", s.Settings.Greedy.Prune,
			func(on bool) { s.Solve(func(c *state.Settings) { c.Greedy.Prune = on }) }),
		control.Pair(
			f.count("grasp-iterations", "GRASP iterations", "1000", 1e5, func(c *state.Settings) *int { return &c.GRASP.Iterations }),
			f.count("grasp-patience", "Without improvement", "150", 1e5, func(c *state.Settings) *int { return &c.GRASP.Patience }),
			f.count("grasp-list", "Candidate list size", "10", 1e4, func(c *state.Settings) *int { return &c.GRASP.RCLSize })))
}

func (m *methodOptions) greedyFunction() control.Choice {
	s := m.placing
	return control.Choice{
		ID: "greedy-function", Label: "Greedy picks", Value: itoa(max(1, s.Settings.Greedy.Function)),
		Options: []control.Option{
			{Value: "1", Label: "(i) the most loaded node"},
			{Value: "2", Label: "(ii) the start of the busiest fibre"},
			{Value: "3", Label: "(iii) a worst attack's node, by mean radius"},
			{Value: "4", Label: "(iv) a worst attack's most loaded node"},
		},
		Set: func(value string) { s.Solve(func(c *state.Settings) { c.Greedy.Function, _ = strconv.Atoi(value) }) },
	}
}
