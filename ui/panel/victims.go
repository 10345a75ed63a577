package panel

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/chart"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// victims shows what an attack under power levels costs each lightpath: on one fibre as a spectrum, and in all as a table.
type victims struct {
	explorer  *state.Explorer
	measuring *state.Measuring
	exports   *state.Exports

	list control.List
	// fibre is the chosen one. If the attack does not run over it, its first is shown.
	fibre state.Fibre
}

// losses are the falls in GSNR that one attack causes.
type losses struct {
	*solver.Attack
	lit    *plan.Plan
	calmDB []float64
}

func (l losses) of(lightpath int) float64 { return l.calmDB[lightpath] - l.JammedDB[lightpath] }

func (l losses) wavelength(lightpath int) int { return *l.lit.Lightpaths[lightpath].Wavelength }

// losses is false unless an attack is shown under power levels.
func (p *victims) losses() (losses, bool) {
	attack, m := p.explorer.Attack(), p.measuring.Measure()
	if attack == nil || attack.JammedDB == nil || m == nil {
		return losses{}, false
	}
	return losses{attack, p.explorer.Lit(), m.GSNRDB}, true
}

// Render draws nothing without power levels.
func (p *victims) Render(v *view.Scope) g.Node {
	l, weighed := p.losses()
	if !weighed {
		return nil
	}
	return g.Group{p.spectrumSection(v, l), g.Iff(l.Radius > 1, func() g.Node { return p.table(v, l) })}
}

func (p *victims) spectrumSection(v *view.Scope, l losses) g.Node {
	s, hops := p.explorer.Store, state.Spread(l.Attack, l.lit)
	choice := control.Choice{ID: "spectrum-fibre", Label: "Fibre", Value: "0", Set: func(value string) {
		at, _ := strconv.Atoi(value)
		p.fibre = hops[at].Fibre
	}}
	fibre := hops[0].Fibre
	for at, hop := range hops {
		choice.Options = append(choice.Options, control.Option{Value: itoa(at), Label: fibreName(s, hop.Fibre)})
		if hop.Fibre == p.fibre {
			fibre = hop.Fibre
			choice.Value = itoa(at)
		}
	}

	c := spectrumChart(s, l, fibre)
	spared, hit := len(c.Series[0].Points), len(c.Series[1].Points)
	return h.Div(h.ID("spectrum"), control.Section("The spectrum", choice.Menu(v),
		figure(v, p.exports, "spectrum", p.exports.PlanNotes, chart.Curves(c), func() []byte { return asFile(c, chart.Curves) }),
		control.Hint(fmt.Sprintf("The signal hits %d of the %s on this fibre. Each loss is from the whole attack, not from this fibre alone.",
			hit, spell.Count(hit+spared, "other lightpath")))))
}

// spectrumChart has a series of the lightpaths on a fibre that are spared, and one of those that are hit.
func spectrumChart(s *state.Store, l losses, fibre state.Fibre) chart.Chart {
	margin := s.Settings.Power.MarginDB
	// The legend names the margin, since a name on its line would lie among the stems.
	spared := chart.Series{Name: "Within the margin of " + spell.Decimal(margin) + " dB", Tone: chart.Exact, Line: chart.Stems, NoMarks: true}
	hit := chart.Series{Name: "Hit", Tone: chart.Greedy, Line: chart.Stems, NoMarks: true}
	highest := 0.0
	for _, other := range s.Fibres().Users(l.lit, fibre) {
		point := chart.Point{X: float64(l.wavelength(other)), Y: l.of(other)}
		highest = max(highest, point.Y)
		switch {
		case other == l.Lightpath:
		case slices.Contains(l.Victims, other):
			hit.Points = append(hit.Points, point)
		default:
			spared.Points = append(spared.Points, point)
		}
	}

	return chart.Chart{
		Title: "The spectrum of " + fibreName(s, fibre) + " with " + l.lit.LightpathName(l.Lightpath) + " jammed", HideTitle: true,
		XLabel: "Wavelength, 50 GHz apart", YLabel: "Loss of GSNR, dB", Series: []chart.Series{spared, hit},
		Guides: []chart.Guide{
			{Name: "Jammer", At: float64(l.wavelength(l.Lightpath)), Upright: true, Alarm: true},
			{At: margin},
		},
		// The room above is for the jammer's name, since the highest stems stand beside it.
		SpanY: []float64{0, max(highest, margin) * 1.15}, Width: chartWidth, Height: chartHeight,
	}
}

// table has the greatest loss first.
func (p *victims) table(v *view.Scope, l losses) g.Node {
	order := slices.DeleteFunc(slices.Clone(l.Victims), func(i int) bool { return i == l.Lightpath })
	slices.SortFunc(order, func(i, j int) int { return cmp.Or(cmp.Compare(l.of(j), l.of(i)), i-j) })
	return control.Section("The victims' GSNR, in dB", p.list.Render(v, control.Rows{
		ID: "victim-list", Label: "The victims and their GSNR in dB", Header: []string{"Name", "λ", "Before", "After", "Loss"}, Count: len(order),
		Row: func(at int) ([]string, bool) {
			i := order[at]
			return []string{l.lit.LightpathName(i), itoa(l.wavelength(i)), decibels(l.calmDB[i]), decibels(l.JammedDB[i]), decibels(l.of(i))}, false
		},
	}))
}

func decibels(db float64) string { return strconv.FormatFloat(db, 'f', 2, 64) }

// qualityRows compare the GSNR before and after routes or wavelengths moved. There are none without power levels.
func qualityRows(q *solver.QualityChange) g.Node {
	if q == nil {
		return nil
	}
	return g.Group{
		control.Row(g.Text("Lowest GSNR, dB"), decibels(q.Before.LowestDB), decibels(q.After.LowestDB)),
		control.Row(g.Text("Mean GSNR, dB"), decibels(q.Before.MeanDB), decibels(q.After.MeanDB)),
	}
}
