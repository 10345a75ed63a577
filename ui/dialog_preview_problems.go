package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// previewProblems lists the rows and names that are wrong or look so, each with its remedy.
type previewProblems struct {
	preview *state.Preview
	names   *previewNames
}

func (l previewProblems) Render(v *view.Scope) g.Node {
	if len(l.preview.Problems) == 0 {
		return h.Div(v.ID(), g.Attr("hidden"))
	}
	return h.Div(v.ID(), h.Class("doubt"),
		h.Ul(h.Class("problems"), h.Aria("label", "What to mend"),
			g.Map(l.preview.Problems, func(problem state.Problem) g.Node { return l.item(v, problem) })))
}

func (l previewProblems) item(v *view.Scope, problem state.Problem) g.Node {
	var buttons []control.Button
	if problem.Remedy != "" {
		// Until the trial ends, the remedy would build on answers that are out of date.
		buttons = append(buttons, control.Button{Label: problem.Remedy, Disabled: l.preview.Running(), Do: func() {
			l.preview.Mend(problem)
			l.names.host.Focus("preview-confirm") // this button goes
		}})
	}
	if problem.Kind == solver.UnknownName {
		buttons = append(buttons, control.Button{Label: "Choose a node", Describe: "Choose a node for " + problem.Name, Do: func() { l.names.begin(problem.Name) }})
	}
	return h.Li(h.P(g.Text(control.Sentence(problem.Text))), control.Buttons(v, buttons...))
}
