package panel

import (
	"cmp"
	"fmt"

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

// Wavelengths assigns them, shows which each fibre carries, and what spare ones buy.
type Wavelengths struct {
	Assigning *state.Assigning
	Exports   *state.Exports

	form      control.Form
	list      control.List
	occupancy occupancy
}

// measure is what an attack-aware assignment lowers: the in-band radius, or maxLAR under power levels.
func (p *Wavelengths) measure() string {
	if p.Assigning.Settings.Weighed() {
		return "maxLAR"
	}
	return "in-band radius"
}

// reached is that figure at a point of the curve. No bound is known under power levels.
func reached(point solver.SparePoint) (figure int, proven bool) {
	if point.MaxLAR > 0 {
		return point.MaxLAR, false
	}
	return point.InBandRadius, point.InBandRadius == point.InBandLowerBound
}

func (p *Wavelengths) methods() []control.Option {
	return []control.Option{
		{Value: string(solver.Fewest), Label: "The fewest wavelengths"},
		{Value: string(solver.FirstFit), Label: "First fit, in the plan's order"},
		{Value: string(solver.AttackAwareAssignment), Label: "Attack-aware: a low " + p.measure()},
	}
}

// Render draws the panel.
func (p *Wavelengths) Render(v *view.Scope) g.Node {
	s := p.Assigning
	if !s.Routed() {
		return unrouted()
	}
	harm := "In a switch, a jamming signal leaks into the lightpaths on its wavelength. The most that one signal hits there is the in-band radius."
	if s.Settings.Weighed() {
		harm = "A jamming signal harms the wavelengths near its own most, so distance in the spectrum protects. " + s.Settings.Conditions()
	}
	return g.Group{
		control.Hint("Lightpaths that share a fibre need different wavelengths. " + harm),
		g.Iff(!s.Options.ReadOnly, func() g.Node { return p.controls(v) }),
		h.Div(h.ID("assignment"), h.Class("stack"), p.figures(), p.change(), outcome(&s.Job)),
		g.Iff(s.Plan.HasWavelengths(), func() g.Node { return p.occupancy.Render(v, p.Exports) }),
		p.spares(v),
	}
}

func (p *Wavelengths) controls(v *view.Scope) g.Node {
	s := p.Assigning
	method := cmp.Or(s.Settings.AssignMethod, solver.Fewest)
	choice := control.Choice{ID: "assign-method", Label: "Method", Value: string(method), Options: p.methods(), Set: func(m string) {
		s.Configure(func(c *state.Settings) { c.AssignMethod = solver.AssignMethod(m) })
	}}
	byDefault := "no limit"
	if method == solver.AttackAwareAssignment {
		byDefault = "80"
	}

	fields := settingFields{v: v, form: &p.form, store: s.Store, apply: s.Configure}
	return g.Group{
		choice.Menu(v),
		control.Pair(fields.wavelengths("wavelengths", byDefault), h.P(h.Class("hint beside"), g.Text("New routes keep to it too."))),
		control.Buttons(v, control.Button{ID: "assign", Label: "Assign", Class: "primary", Do: s.Assign}),
	}
}

// figures describes the open plan's wavelengths, wherever they came from.
func (p *Wavelengths) figures() g.Node {
	s := p.Assigning
	if s.Given.Err != nil {
		return control.Fault(s.Given.Err.Message)
	}

	var text string
	switch given := s.Given.Assignment(); {
	case !s.Plan.HasWavelengths():
		text = "The lightpaths have no wavelengths yet."
	case given == nil:
		text = "Measuring the wavelengths…"
	default:
		text = p.story(given)
	}
	return h.P(h.ID("assignment-story"), h.Role("status"), h.Class("finding"), g.Text(text))
}

func (p *Wavelengths) story(given *solver.Assignment) string {
	s := p.Assigning
	text := "The lightpaths take " + spell.Count(given.Wavelengths, "wavelength")
	if given.Optimal {
		text += ", the proven minimum for these routes."
	} else {
		text += fmt.Sprintf("; the busiest fibre needs %d.", given.LowerBound)
	}
	if s.Settings.Weighed() {
		text += fmt.Sprintf(" With the equalizers in place, maxLAR is %d.", given.MaxLAR)
	} else {
		text += fmt.Sprintf(" With the equalizers in place, the in-band radius is %d.", given.InBandRadius)
	}

	for _, lightpath := range s.Plan.Lightpaths {
		if lightpath.Wavelength == nil {
			return text + " Some have no wavelength, and count with first-fit ones."
		}
	}
	return text
}

// change compares the last assignment under power levels with the wavelengths that it replaced.
func (p *Wavelengths) change() g.Node {
	job := &p.Assigning.Job
	made := job.Assignment()
	if job.Running || made == nil || job.Response.Quality == nil {
		return nil
	}
	return control.Table("The wavelengths before and after", []string{"Figure", "Before", "After"},
		control.Row(g.Text("maxLAR, same equalizers"), itoa(made.MaxLARBefore), itoa(made.MaxLAR)), qualityRows(job.Response.Quality))
}

func (p *Wavelengths) curve() []solver.SparePoint {
	if found := p.Assigning.Spares.Assignment(); found != nil {
		return found.Curve
	}
	return nil
}

func (p *Wavelengths) adopt(at int) {
	if curve := p.curve(); at < len(curve) && !p.Assigning.Options.ReadOnly {
		p.Assigning.Adopt(curve[at])
	}
}

// chart takes nil for a picture without events.
func (p *Wavelengths) chart(v *view.Scope) chart.Chart {
	found := chart.Series{Name: "Lowest found", Tone: chart.Exact, Line: chart.Steps}
	bound := chart.Series{Name: "Lower bound", Tone: chart.Neutral, Dashed: true, NoMarks: true}
	name := "In-band radius"
	if p.Assigning.Settings.Weighed() {
		name = "maxLAR"
	}
	for at, point := range p.curve() {
		figure, proven := reached(point)
		mark := chart.Point{X: float64(point.Wavelengths), Y: float64(figure), Hollow: !proven}
		if v != nil {
			mark.Extra = g.Group{
				v.Click(func() { p.adopt(at) }),
				svg.Title(fmt.Sprintf("%s %d with %s", name, figure, spell.Count(point.Wavelengths, "wavelength"))),
			}
		}
		found.Points = append(found.Points, mark)
		bound.Points = append(bound.Points, chart.Point{X: mark.X, Y: float64(point.InBandLowerBound)})
	}

	series := []chart.Series{bound, found}
	if p.Assigning.Settings.Weighed() {
		series = series[1:]
	}
	return chart.Chart{
		Title: "Wavelengths against the " + p.measure(), HideTitle: true, XLabel: "Wavelengths a fibre", YLabel: name,
		Series: series, SpanY: []float64{0}, Width: chartWidth, Height: chartHeight,
	}
}

func (p *Wavelengths) spares(v *view.Scope) g.Node {
	job, curve := &p.Assigning.Spares, p.curve()
	header := []string{"Wavelengths", "Radius", "Proven"}
	proof := "A hollow point is not proven."
	if p.Assigning.Settings.Weighed() {
		header = []string{"Wavelengths", "maxLAR"}
		proof = "None is proven to be the lowest."
	}
	return control.Section("What spare wavelengths buy",
		control.Hint("Each point is an attack-aware assignment, with the equalizers in place. Choose one to load it. "+proof),
		interruption(job),
		g.If(job.Stopped, control.Buttons(v, control.Button{Label: "Draw the curve again", Do: p.Assigning.RetrySpares})),
		g.Iff(len(curve) > 0, func() g.Node {
			return g.Group{
				figure(v, p.Exports, "spare-wavelengths", p.Exports.PlanNotes, chart.Curves(p.chart(v)), func() []byte { return asFile(p.chart(nil), chart.Curves) }),
				p.list.Render(v, control.Rows{
					ID: "spare-list", Label: "Points of the curve", Header: header, Count: len(curve), Choose: p.adopt,
					Row: func(at int) ([]string, bool) {
						figure, proven := reached(curve[at])
						return []string{itoa(curve[at].Wavelengths), itoa(figure), spell.YesNo(proven)}[:len(header)], false
					},
				}),
			}
		}))
}
