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
type headline struct{ store *state.Headline }

func (l headline) Render(v *view.Scope) g.Node {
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
		h.Div(h.Class(words),
			h.P(h.ID("answer"), h.Data("testid", "claim"), h.Role("status"), h.Span(g.Text(s.Sentence())), g.Text(" "), h.Span(h.Class(class), g.Text(verdict))),
			g.Text(" "),
			h.P(h.ID("scope"), h.Role("status"), g.Text(s.Scope()))),
		h.Dl(
			figure("Equalizers", "newly placed", "equalizer-count", count),
			figure("maxLAR", "hit by the worst attack", "max-lar", maxLAR),
			figure("Congestion", "on the busiest fibre", "congestion", congestion)))
}

func figure(term, meaning, testID, value string) g.Node {
	return h.Div(h.Dt(g.Text(term), h.Small(g.Text(meaning))), h.Dd(h.Data("testid", testID), g.Text(value)))
}
