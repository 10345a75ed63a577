package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// lessonHeadline stands in for the headline during the lesson. It gives no answer away, and has only the figures that were taught.
type lessonHeadline struct {
	lesson    *state.Lesson
	measuring *state.Measuring
}

func (l lessonHeadline) Render(v *view.Scope) g.Node {
	s := l.lesson
	maxLAR, count, congestion := "–", "–", "–"
	if m := l.measuring.Measure(); m != nil {
		maxLAR, count, congestion = strconv.Itoa(m.MaxLAR), strconv.Itoa(m.Equipped), strconv.Itoa(m.Congestion)
	}
	return h.Div(v.ID(), h.Class("headline in-lesson"),
		h.Div(h.Class("words"),
			h.P(h.ID("answer"), g.Textf("A network of %s and %s.", spell.Count(len(s.Plan.Nodes), "node"), spell.Count(len(s.Plan.Lightpaths), "lightpath"))),
			g.Text(" "),
			h.P(h.ID("scope"), g.Textf("Lesson, step %d of %d.", s.Staged(), len(s.Stages)))),
		h.Dl(
			g.If(!s.Knows(state.TermMaxLAR), figure("Lightpaths", "in the network", "lightpath-count", strconv.Itoa(len(s.Plan.Lightpaths)))),
			g.If(s.Knows(state.TermEqualizers), figure("Equalizers", "newly placed", "equalizer-count", count)),
			g.If(s.Knows(state.TermMaxLAR), figure("maxLAR", "hit by the worst attack", "max-lar", maxLAR)),
			g.If(s.Knows(state.TermCongestion), figure("Congestion", "on the busiest fibre", "congestion", congestion))))
}
