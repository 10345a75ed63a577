package ui

import (
	"cmp"
	"fmt"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/panel"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// maxReportLetters keeps the list of equalizers, and so the report, to one page.
const maxReportLetters = 700

// report is what the page prints.
type report struct{ app *App }

func (r report) Render(v *view.Scope) g.Node {
	s := r.app.Store
	if !r.app.Printing || s.Plan == nil {
		return h.Div(v.ID(), h.Class("report"))
	}
	return h.Div(v.ID(), h.Class("report"),
		h.H1(g.Text("Equalizer placement: "+cmp.Or(s.Plan.Name, "Untitled"))),
		control.Hint(state.Counts(s.Plan)+". "+s.Plan.Source),
		h.P(h.Class("answer"), g.Text(s.Sentence()+" "+s.Verdict())),
		r.app.netmap.Picture(),
		g.Iff(s.Measure != nil, func() g.Node {
			return control.Pair(control.Section("Equalizers", h.P(g.Text(r.equalizers()))), g.If(!s.Challenge, control.Section("Methods", panel.Comparison(s))))
		}),
		control.Hint("maxLAR is the most lightpaths that one jamming signal can hit. Each link is a pair of fibres, and lightpaths meet only on a fibre that they travel in the same direction. Made with Lightfence."))
}

func (r report) equalizers() string {
	s := r.app.Store
	var names []string
	letters, left := 0, 0
	for v, has := range state.Equipped(s.Plan, s.Plan.Equalizers) {
		if name := s.Plan.Nodes[v].Name(); has && letters+len(name) <= maxReportLetters {
			names, letters = append(names, name), letters+len(name)+2
		} else if has {
			left++
		}
	}
	if left > 0 {
		names = append(names, fmt.Sprintf("and %d more", left))
	}
	return fmt.Sprintf("%s. The congestion is %d, and no placement brings maxLAR below %d.",
		cmp.Or(strings.Join(names, ", "), "None"), s.Measure.Congestion, s.Measure.Floor)
}
