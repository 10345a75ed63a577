package panel

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/chart"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// histogram compares the lightpaths' radii before and after the equalizers.
func histogram(v *view.Scope, s *state.Exports, m *state.Measure) g.Node {
	width := binWidth(m.Unprotected)
	bins := make([]string, (m.Unprotected-1)/width+1)
	for i := range bins {
		bins[i] = itoa((i + 1) * width)
	}
	series := func(name string, tone chart.Tone, radii []int) chart.Series {
		points := make([]chart.Point, len(bins))
		for _, radius := range radii {
			points[(radius-1)/width].Y++
		}
		return chart.Series{Name: name, Tone: tone, Points: points}
	}
	c := chart.Chart{
		Title: "Attack radius before and after", HideTitle: true, XLabel: "Radius, up to", YLabel: "Lightpaths", Width: chartWidth, Height: chartHeight,
		Series: []chart.Series{series("Before", chart.Neutral, m.UnprotectedRadii), series("With the equalizers", chart.Exact, m.Radii)},
	}
	draw := func(c chart.Chart) g.Node { return chart.Bars(c, bins) }
	return h.Div(v.ID(), control.Section("Before and after", figure(v, s, "histogram", s.PlanNotes, draw(c), func() []byte { return asFile(c, draw) })))
}

// binWidth is the smallest round width that needs no more than a dozen bins.
func binWidth(largest int) int {
	for power := 1; ; power *= 10 {
		for _, factor := range []int{1, 2, 5} {
			if largest <= 12*power*factor {
				return power * factor
			}
		}
	}
}
