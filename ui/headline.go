package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// headline is the answer in one sentence and three figures.
type headline struct {
	store *state.Headline
	// tallest is the greatest height that the words have had under power levels, at their present width.
	tallest, width float64
}

func (l *headline) measure(e *view.Event) {
	e.Quiet = e.X == l.width
	if !e.Quiet {
		l.tallest = 0
	}
	l.width = e.X
	l.tallest = max(l.tallest, e.Y)
}

// strut keeps the words from shrinking, so that the map and the slider hold still while each step rewords them.
// Its height is an attribute, which a strict Content-Security-Policy allows and a style does not.
func (l *headline) strut() g.Node {
	if !l.store.Settings.Weighed() {
		l.tallest = 0
		return nil
	}
	return g.El("svg", h.ID("headline-strut"), h.Aria("hidden", "true"), h.Width("0"), h.Height(strconv.Itoa(int(l.tallest)+1)))
}

func (l *headline) Render(v *view.Scope) g.Node {
	s := l.store
	maxLAR, count, congestion := "–", "–", "–"
	if m := s.Measure(); m != nil {
		maxLAR, count, congestion = strconv.Itoa(m.MaxLAR), strconv.Itoa(m.Equipped), strconv.Itoa(m.Congestion)
	}
	verdict, class := s.Verdict(), "verdict"
	if s.Proven() {
		class += " proven"
	}
	if verdict != "" {
		verdict = control.Sentence(verdict)
	}
	words := "words"
	// Each edit rewords the headline. Room for its longest form keeps the map still under the pointer.
	if s.Holding() || s.Settings.Weighed() || s.Settings.Designed || s.KeepsProtection() || s.Panel == state.PanelEdit {
		words += " long"
	}
	return h.Div(v.ID(), h.Class("headline"),
		h.Div(h.Class(words), l.strut(), h.Div(g.Iff(s.Settings.Weighed(), func() g.Node { return v.On("resize", l.measure) }),
			h.P(h.ID("answer"), h.Data("testid", "claim"), h.Role("status"), h.Span(g.Text(s.Sentence())), g.Text(" "), h.Span(h.Class(class), g.Text(verdict))),
			g.Text(" "),
			h.P(h.ID("scope"), h.Role("status"), g.Text(s.Scope())))),
		h.Dl(
			figure("Equalizers", "newly placed", "equalizer-count", count),
			figure("maxLAR", "hit by the worst attack", "max-lar", maxLAR),
			figure("Congestion", "on the busiest fibre", "congestion", congestion)))
}

func figure(term, meaning, testID, value string) g.Node {
	return h.Div(h.Dt(g.Text(term), h.Small(g.Text(meaning))), h.Dd(h.Data("testid", testID), g.Text(value)))
}
