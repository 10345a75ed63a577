package panel

import (
	"cmp"
	"fmt"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/chart"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// TradeOff shows what each further equalizer buys, by each method.
type TradeOff struct {
	Curves   *state.Curves
	Headline *state.Headline
	Exports  *state.Exports

	list control.List
	// listed is the method whose points the table shows. It is the exact one if empty.
	listed solver.Method
	// large puts the chart in the map's place, which has this size.
	large         bool
	width, height float64
}

func points(r *state.Result) []solver.Point {
	if r.Response == nil {
		return nil
	}
	return r.Response.Points
}

func (t *TradeOff) adopt(method solver.Method, point solver.Point) {
	t.listed = method
	if !t.Curves.Options.ReadOnly {
		t.Curves.Adopt(method, point)
	}
}

func (t *TradeOff) isCurrent(point solver.Point) bool {
	m := t.Headline.Measure()
	if m == nil || m.MaxLAR != point.MaxLAR || t.Headline.Worst() != max(point.MaxLAR, point.WorstMaxLAR) {
		return false
	}
	return state.Number(m.Cost) == state.Number(point.Cost)
}

// shown is the position in Methods of the one whose points the table lists.
func (t *TradeOff) shown() int {
	return slices.Index(state.Methods[:], cmp.Or(t.listed, solver.Exact))
}

// normal is the plan's own maxLAR at each of the listed points.
func (t *TradeOff) normal() chart.Series {
	series := chart.Series{Name: "Normal", Tone: tones[t.shown()], Line: chart.Steps, Dashed: true, NoMarks: true}
	for _, point := range points(&t.Curves.Sweeps[t.shown()]) {
		series.Points = append(series.Points, chart.Point{X: point.Cost, Y: float64(point.MaxLAR)})
	}
	return series
}

// chart gives each point what extra returns, unless that is nil.
func (t *TradeOff) chart(extra func(solver.Method, solver.Point) g.Node) chart.Chart {
	s := t.Curves.Store
	c := chart.Chart{Title: "Cost against maxLAR", HideTitle: true, XLabel: costName(s), YLabel: "maxLAR", Width: chartWidth, Height: chartHeight + 30}
	for i, method := range state.Methods {
		series := chart.Series{Name: state.MethodName(method), Tone: tones[i], Line: chart.Steps}
		for _, point := range points(&t.Curves.Sweeps[i]) {
			mark := chart.Point{X: point.Cost, Y: float64(max(point.MaxLAR, point.WorstMaxLAR)), Hollow: method == solver.Exact && !point.Optimal}
			if extra != nil {
				mark.Extra, mark.Ringed = extra(method, point), i == s.Settings.Chosen() && t.isCurrent(point)
			}
			series.Points = append(series.Points, mark)
		}
		c.Series = append(c.Series, series)
	}
	if s.Holding() {
		c.Title = "Cost against the worst and the normal maxLAR"
		c.YLabel = "maxLAR, worst and normal"
		c.Series = append(c.Series, t.normal())
	}
	return c
}

func (t *TradeOff) clickable(v *view.Scope) chart.Chart {
	return t.chart(func(method solver.Method, point solver.Point) g.Node {
		return g.Group{
			v.Click(func() { t.adopt(method, point) }),
			svg.Title(fmt.Sprintf("%s: maxLAR %s for %s", state.MethodName(method), reach(point.MaxLAR, point.WorstMaxLAR), state.Number(point.Cost))),
		}
	})
}

// Cover is the large chart.
func (t *TradeOff) Cover(v *view.Scope) g.Node {
	if !t.large || !t.Curves.Routed() {
		return nil
	}

	c := t.clickable(v)
	c.Width = max(t.width, 240)
	c.Height = max(t.height, 140)
	return h.Div(v.On("resize", func(e *view.Event) { t.width, t.height = e.X, e.Y }), chart.Curves(c))
}

// Render draws the panel.
func (t *TradeOff) Render(v *view.Scope) g.Node {
	s := t.Curves.Store
	if !s.Routed() {
		return unrouted()
	}
	i := t.shown()
	method, listed := state.Methods[i], points(&t.Curves.Sweeps[i])
	which := methodChoice("curve-method", "Points of", method, func(m solver.Method) { t.listed = m })
	intro, figureName := "Each point is a cost at which maxLAR falls.", "maxLAR"
	if s.Holding() {
		intro = "The points give the worst maxLAR " + s.Held() + t.normalLimit() + ". The dashed line is the maxLAR in normal operation of those listed below."
		figureName = "Normal/worst"
	}
	header := withExposed(s, costName(s), figureName, "Proven")
	return g.Group{
		control.Hint(intro + " Choose a point to load its placement. A hollow point of the exact curve is not proven."),
		control.Switch{ID: "large-curve", Label: "Show it large, in place of the map", On: t.large, Set: func(on bool) { t.large = on }}.Render(v),
		figure(v, t.Exports, "trade-off", t.Exports.CurveNotes, g.Iff(!t.large, func() g.Node { return chart.Curves(t.clickable(v)) }), func() []byte { return asFile(t.chart(nil), chart.Curves) },
			control.Button{Label: "CSV", Icon: control.IconDownload, Class: "quiet", Describe: "Download the listed points as CSV", Disabled: len(listed) == 0,
				Do: func() { t.Exports.Export(solver.SweepCSV, listed) }}),
		t.trouble(v),
		which.Segments(v),
		t.list.Render(v, control.Rows{
			ID: "point-list", Label: "Points of the curve", Header: header, Count: len(listed),
			Row: func(at int) ([]string, bool) {
				point := listed[at]
				cells := []string{state.Number(point.Cost), reach(point.MaxLAR, point.WorstMaxLAR), spell.YesNo(point.Optimal), countOrDash(point.Exposed)}
				return cells[:len(header)], t.isCurrent(point)
			},
			Choose: func(at int) { t.adopt(method, listed[at]) },
		}),
	}
}

func (t *TradeOff) normalLimit() string {
	if limit := t.Curves.NormalLimit(); limit > 0 {
		return ", within the limit of " + itoa(limit) + " in normal operation"
	}
	return ""
}

func (t *TradeOff) trouble(v *view.Scope) g.Node {
	for i := range t.Curves.Sweeps {
		if r := &t.Curves.Sweeps[i]; r.Stopped || r.Err != nil {
			return g.Group{outcome(r), control.Buttons(v, control.Button{Label: "Draw the curves again", Do: t.Curves.Sweeps.Retry})}
		}
	}
	return nil
}
