// Package panel holds the components of the tabs beside the map.
package panel

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/chart"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Panel is the content of a tab. It is rendered only while a plan is open.
type Panel interface {
	Render(v *view.Scope) g.Node
}

// Staging is a Panel that puts something on the map, or takes its clicks.
type Staging interface {
	Scene() netmap.Scene
}

// Covering is a Panel that can show something in the map's place. Cover returns nil while it does not.
type Covering interface {
	Cover(v *view.Scope) g.Node
}

// The size of a chart in a panel, at which its text is drawn at the page's own size.
const chartWidth, chartHeight = 360, 250

var tones = [len(state.Methods)]chart.Tone{chart.Greedy, chart.GRASP, chart.Exact}

func itoa(n int) string { return strconv.Itoa(n) }

func duration(d time.Duration) string {
	switch ms := d.Seconds() * 1000; {
	case ms < 0.1:
		return "<0.1 ms"
	case ms < 10:
		return fmt.Sprintf("%.1f ms", ms)
	case ms < 1000:
		return fmt.Sprintf("%.0f ms", ms)
	default:
		return fmt.Sprintf("%.1f s", ms/1000)
	}
}

// nodeName is what people call the node with an id.
func nodeName(s *state.Store, id string) string {
	if v := s.NodeIndex(id); v >= 0 {
		return s.Plan.Nodes[v].Name()
	}
	return id
}

// routeName is a route by the names of its nodes.
func routeName(s *state.Store, route []string) string {
	names := make([]string, len(route))
	for i, id := range route {
		names[i] = nodeName(s, id)
	}
	return strings.Join(names, " → ")
}

// fibreName has the id of the link, if that is one of several.
func fibreName(s *state.Store, fibre state.Fibre) string {
	return courseName(s, []string{fibre.From, fibre.To}, []string{fibre.Link})
}

// courseName is routeName with the links that the route takes where it has a choice.
func courseName(s *state.Store, route, links []string) string {
	return routeName(s, route) + chosenLinks(s, &plan.Lightpath{Route: route, Links: links})
}

// chosenLinks can follow a route. It is empty if that has no choice of links.
func chosenLinks(s *state.Store, lightpath *plan.Lightpath) string {
	fibres := s.Fibres()
	var chosen []string
	for hop := range len(lightpath.Route) - 1 {
		if fibre := fibres.At(lightpath, hop); fibre.Link != "" && fibres.Parallel(fibre) {
			chosen = append(chosen, fibre.Link)
		}
	}
	if chosen == nil {
		return ""
	}
	return " (" + strings.Join(chosen, ", ") + ")"
}

// stretchEnds names a run of nodes by its first and its last.
func stretchEnds(s *state.Store, run []string) string {
	return routeName(s, []string{run[0], run[len(run)-1]})
}

// toggled is the row that a click chooses: none if it was chosen already.
func toggled[T any](chosen, clicked *T) *T {
	if chosen == clicked {
		return nil
	}
	return clicked
}

func costName(s *state.Store) string {
	if s.Priced() {
		return "Cost"
	}
	return "Equalizers"
}

// searchedName is what a search for the present goal keeps low.
func searchedName(s *state.Store) string {
	if s.Settings.Counted() {
		return "Equalizers"
	}
	return costName(s)
}

// goalFigure names the figure that the goal speaks of.
func goalFigure(s *state.Store) string {
	if s.Holding() {
		return "the worst maxLAR"
	}
	return "maxLAR"
}

// csvButton downloads a table.
func csvButton(id, label, table string, do func()) control.Button {
	return control.Button{ID: id, Label: label, Icon: control.IconDownload, Class: "quiet", Describe: label + ": download " + table + " as CSV", Do: do}
}

func unrouted() g.Node {
	return control.Hint("This plan has no lightpaths. Generate or draw them under Network, or open a file of routes.")
}

func methodChoice(id, label string, value solver.Method, set func(solver.Method)) control.Choice {
	choice := control.Choice{ID: id, Label: label, Value: string(value), Set: func(m string) { set(solver.Method(m)) }}
	for _, m := range state.Methods {
		choice.Options = append(choice.Options, control.Option{Value: string(m), Label: state.MethodName(m)})
	}
	return choice
}

// outcome tells of a job that failed or was stopped, and lists its warnings.
func outcome(r *state.Result) g.Node {
	if r.Response == nil {
		return interruption(r)
	}
	return g.Group{interruption(r), g.Map(r.Response.Warnings, control.Hint)}
}

const stoppedEarly = "Stopped early. What was found until then is kept."

func interruption(r *state.Result) g.Node {
	if r.Err != nil {
		return control.Fault(r.Err.Message)
	}
	return g.If(r.Stopped, control.Hint(stoppedEarly))
}

// caveats lists the warnings that change a job's answer, but for those that the headline states.
func caveats(r *state.Result) g.Node {
	if r.Response == nil {
		return nil
	}
	var hints g.Group
	for _, note := range r.Response.Notes {
		inHeadline := note.Kind == caveat.GeneratedWavelengths && note.Scenario == ""
		if note.IsCaveat() && !inHeadline {
			hints = append(hints, control.Hint(note.String()))
		}
	}
	return hints
}
