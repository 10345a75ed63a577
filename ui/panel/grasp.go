package panel

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/chart"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// GRASP shows the search's progress, and replays one iteration step by step.
type GRASP struct {
	Replay  *state.Replay
	Placing *state.Placing
	Exports *state.Exports

	form control.Form
	step int
}

func (p *GRASP) steps() []solver.Step {
	placement := p.Replay.Job.Placement()
	if placement == nil || p.Replay.Job.Running {
		return nil
	}
	p.step = max(0, min(p.step, len(placement.Steps)-1))
	return placement.Steps
}

func (p *GRASP) replay(iteration int) {
	p.Replay.Choose(iteration)
	p.step = 0
}

// Scene shows the equalizers after the current step, with its candidates.
func (p *GRASP) Scene() netmap.Scene {
	steps := p.steps()
	if len(steps) == 0 {
		return netmap.Scene{}
	}
	equalizers := []string{}
	for _, step := range steps[:p.step+1] {
		if step.Removal {
			equalizers = slices.DeleteFunc(equalizers, func(id string) bool { return id == step.Node })
		} else {
			equalizers = append(equalizers, step.Node)
		}
	}
	step := steps[p.step]
	return netmap.Scene{
		Caption:    fmt.Sprintf("GRASP, iteration %d: %s, %s %d", p.Replay.Iteration, spell.Count(len(equalizers), "equalizer"), goalFigure(p.Replay.Store), step.MaxLAR),
		Equalizers: equalizers, Candidates: step.Candidates, CandidateName: "Candidate", Chosen: step.Node,
		PickNode: func(int) { p.replay(0) },
	}
}

// Render draws the panel.
func (p *GRASP) Render(v *view.Scope) g.Node {
	s := p.Replay.Store
	if !s.Routed() {
		return unrouted()
	}
	run := &p.Placing.Runs[slices.Index(state.Methods[:], solver.GRASP)]
	intro := h.P(h.Dfn(g.Text("GRASP")), g.Text(" is a greedy randomized adaptive search. Each iteration adds equalizers until the target is met, "+
		"picking at random from a short list of busy nodes. Then it removes those that it can do without."))
	placement := run.Placement()
	if placement == nil || len(placement.History) == 0 {
		return g.Group{intro, outcome(run), g.If(run.Err == nil, control.Hint("There are no iterations to show yet."))}
	}
	history := placement.History
	best := 1 + slices.IndexFunc(history, func(it solver.Iteration) bool { return it.Cost == history[len(history)-1].Best })
	return g.Group{
		intro,
		v.Memo("grasp-chart", placement, func(v *view.Scope) g.Node {
			c := progressChart(s, history)
			return h.Div(v.ID(), figure(v, p.Exports, "grasp-progress", p.Exports.GoalNotes, chart.Curves(c), func() []byte { return asFile(c, chart.Curves) }))
		}),
		control.Hint(fmt.Sprintf("The best of %s came in iteration %d.", spell.Count(len(history), "iteration"), best)),
		control.Section("One iteration, step by step",
			control.Pair(
				p.form.Number(v, control.Number{ID: "iteration", Label: "Iteration", Value: control.Given(p.Replay.Iteration), Min: 1, Max: float64(len(history)), Whole: true,
					Set: func(x *float64) error { p.replay(int(control.OrZero(x))); return nil }}),
				control.Button{ID: "replay", Label: "Replay the best", Class: "primary", Do: func() { p.replay(max(1, best)) }}.Render(v)),
			outcome(&p.Replay.Job), p.stepper(v)),
	}
}

func progressChart(s *state.Store, history []solver.Iteration) chart.Chart {
	const mostMarks = 400
	each := chart.Series{Name: "Each iteration", Tone: chart.Neutral, Line: chart.NoLine}
	best := chart.Series{Name: "Best so far", Tone: chart.GRASP, Line: chart.Steps}
	for i, it := range history {
		if i%(len(history)/mostMarks+1) == 0 {
			each.Points = append(each.Points, chart.Point{X: float64(i + 1), Y: it.Cost})
		}
		if i == 0 || i == len(history)-1 || it.Best != history[i-1].Best {
			best.Points = append(best.Points, chart.Point{X: float64(i + 1), Y: it.Best})
		}
	}
	// Without room around them, iterations that differ by one equalizer would lie on the chart's two edges.
	lowest := history[len(history)-1].Best
	return chart.Chart{Title: "GRASP's progress", HideTitle: true, SpanY: []float64{math.Floor(0.9 * lowest), math.Ceil(1.2 * lowest)}, XLabel: "Iteration", YLabel: searchedName(s),
		Width: chartWidth, Height: chartHeight - 40, Series: []chart.Series{each, best}}
}

func (p *GRASP) stepper(v *view.Scope) g.Node {
	steps := p.steps()
	if len(steps) == 0 {
		return nil
	}
	step := steps[p.step]
	names := make([]string, len(step.Candidates))
	for i, id := range step.Candidates {
		names[i] = nodeName(p.Replay.Store, id)
	}
	wording := "Step %d of %d, construction. From the candidate list (%s) it picks %s, and %s is then %d."
	if step.Removal {
		wording = "Step %d of %d, local search. Of the equalizers that could go (%s) it removes %s, and %s is then %d."
	}
	return g.Group{
		control.Buttons(v,
			control.Button{ID: "step-back", Label: "Back", Disabled: p.step == 0, Do: func() { p.step-- }},
			control.Button{ID: "step-on", Label: "Next step", Disabled: p.step == len(steps)-1, Do: func() { p.step++ }},
			control.Button{Label: "Close the replay", Class: "quiet", Do: func() { p.replay(0); p.Replay.Host.Focus("replay") }}),
		h.Input(h.ID("step"), h.Type("range"), h.Aria("label", "Step"), h.Min("1"), h.Max(itoa(len(steps))), h.Value(itoa(p.step+1)),
			v.On("input", func(e *view.Event) {
				number, _ := strconv.Atoi(e.Value)
				p.step = number - 1
			})),
		h.P(h.ID("step-story"), h.Role("status"), h.Class("finding"),
			g.Textf(wording, p.step+1, len(steps), strings.Join(names, ", "), nodeName(p.Replay.Store, step.Node), goalFigure(p.Replay.Store), step.MaxLAR)),
	}
}
