package panel

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/chart"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Power shows at which powers of the jammer the placement is enough.
type Power struct {
	curve   *state.PowerCurve
	exports *state.Exports
	model   modelOptions
	list    control.List
}

// NewPower returns the panel.
func NewPower(p *state.Page) *Power {
	return &Power{curve: p.PowerCurve, exports: p.Exports, model: modelOptions{jammer: p.Jammer}}
}

// Render draws the panel. The model comes first, so that its slider stays in place while the rest changes.
func (p *Power) Render(v *view.Scope) g.Node {
	s := p.curve
	if !s.Routed() {
		return unrouted()
	}
	return g.Group{
		p.model.Render(v),
		interruption(&s.Job),
		g.If(s.Job.Stopped, control.Buttons(v, control.Button{Label: "Draw the curve again", Do: s.Retry})),
		g.Iff(s.Points() != nil, func() g.Node { return p.results(v) }),
	}
}

func (p *Power) results(v *view.Scope) g.Node {
	s, points := p.curve, p.curve.Points()
	notes := func() []string { return p.exports.PowerNotes(s) }
	return g.Group{
		figure(v, p.exports, "power", notes, chart.Curves(p.chart()), func() []byte { return asFile(p.chart(), chart.Curves) }),
		h.P(h.ID("power-story"), h.Role("status"), h.Class("finding"), g.Text(s.Finding())),
		control.Hint(s.Conditions()),
		caveats(&s.Job),
		control.Folded("power-points", "The figures at each power", p.list.Render(v, control.Rows{
			ID: "power-list", Label: "The worst attack at each power", Header: []string{"dB", "Unprotected", "As placed", "All nodes"}, Count: len(points),
			Row: func(at int) ([]string, bool) {
				point := points[at]
				return []string{spell.Decimal(point.JamDB), itoa(point.Unprotected), itoa(point.MaxLAR), itoa(point.Floor)}, p.isCurrent(point)
			},
		})),
	}
}

func (p *Power) isCurrent(point solver.PowerPoint) bool {
	return p.curve.Settings.Weighed() && point.JamDB == p.curve.Settings.Power.JamDB
}

func (p *Power) chart() chart.Chart {
	bare := chart.Series{Name: "Unprotected", Tone: chart.Greedy, NoMarks: true}
	placed := chart.Series{Name: "As placed", Tone: chart.Exact, NoMarks: true}
	floor := chart.Series{Name: "All nodes", Tone: chart.GRASP, NoMarks: true, Dashed: true}
	for _, point := range p.curve.Points() {
		bare.Points = append(bare.Points, chart.Point{X: point.JamDB, Y: float64(point.Unprotected)})
		placed.Points = append(placed.Points, chart.Point{X: point.JamDB, Y: float64(point.MaxLAR), Ringed: p.isCurrent(point)})
		floor.Points = append(floor.Points, chart.Point{X: point.JamDB, Y: float64(point.Floor)})
	}

	guides := []chart.Guide{{Name: "Noise model ends", At: solver.HighestValidJamDB, Upright: true}}
	if target := p.curve.Target(); target > 0 {
		guides = append(guides, chart.Guide{Name: "Target " + itoa(target), At: float64(target)})
	}
	return chart.Chart{
		Title: "The worst attack against the jammer's power", HideTitle: true, XLabel: "Jamming signal, dB too strong", YLabel: "maxLAR",
		Series: []chart.Series{bare, placed, floor}, Guides: guides, SpanY: []float64{0}, Width: chartWidth, Height: chartHeight + 30,
	}
}
