package ui

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/chart"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// report is what the page prints.
type report struct{ app *App }

func (r report) Render(v *view.Scope) g.Node {
	s := r.app.State.Headline
	if !r.app.Printing || s.Plan == nil {
		return h.Div(v.ID(), h.Class("report"))
	}
	return h.Div(v.ID(), h.Class("report"),
		h.H1(g.Text("Equalizer placement: "+cmp.Or(s.Plan.Name, "Untitled"))),
		h.P(h.Class("hint source"), g.Text(time.Now().Format("2 January 2006")+". "+state.Counts(s.Plan)+". "+s.Plan.Source)),
		g.Iff(s.Measure() != nil, r.decision),
		h.P(h.Class("outcome"), g.Text(s.Sentence()+" "), h.Span(g.If(s.Proven(), h.Class("proven")), g.Text(s.Verdict())), h.Span(h.Class("scope"), g.Text(" "+s.Scope()))),
		reportCaveats(s.Caveats()),
		r.app.netmap.Picture(),
		g.Iff(s.Measure() != nil && !s.Challenge, func() g.Node { return control.Pair(r.outlook(), r.curve()) }),
		control.Hint("maxLAR is the most lightpaths that one jamming signal can hit, and an equalizer stops the signal at its node. A link is a pair of fibres, and lightpaths meet "+s.Settings.Meeting()+". Made with Lightfence."))
}

// sites names the nodes that get an equalizer, or else those that have a restriction.
func (r report) sites(site plan.Site) (names []string) {
	s := r.app.State
	priced := s.Priced()
	for v, has := range state.Equipped(s.Plan, s.Plan.Equalizers) {
		switch node := &s.Plan.Nodes[v]; {
		case node.Site != site || site == "" && !has:
		case site == "" && priced:
			names = append(names, node.Name()+" ("+s.Money(node.Price())+")")
		default:
			names = append(names, node.Name())
		}
	}
	return names
}

func (r report) decision() g.Node {
	s := r.app.State.Headline
	m := s.Measure()
	if s.Challenge {
		// An attempt is no advice, and on paper it is a worksheet.
		return h.Div(h.Class("decision"), h.P(g.Text(s.Plan.Exercise.Text)), nameList("Equalizers so far", r.sites(""), 500))
	}

	text := spell.Count(m.Equipped, "equalizer")
	if m.Equipped == 0 {
		text = "no new equalizer"
	} else if s.Priced() {
		text += " for " + s.Spending(m.Cost)
	}
	if s.MissesTerms() {
		text = "The terms below are not met by this plan, with " + text
	} else {
		text = "Install " + text
	}
	return h.Div(h.Class("decision"), h.P(h.Class("answer"), g.Text(text+".")), nameList("At", r.sites(""), 500),
		titled("The benefit", r.app.State.Report.Benefit()))
}

func (r report) outlook() g.Node {
	s, figures := r.app.State.Headline, r.app.State.Report
	terms := fmt.Sprintf("%s The busiest fibre carries %s, and on these routes no placement brings maxLAR below %d. %s", s.Aims(),
		spell.Count(s.Measure().Congestion, "lightpath"), s.Measure().Floor, s.Assumptions())
	const unknown = "Not worked out. The report under Export waits for it."
	cut := cmp.Or(figures.UnderCut(), unknown)
	if !s.TriesCuts() {
		cut = "Not tried: the cuts are turned off under Stress."
	}

	return h.Section(
		titled("The next step", cmp.Or(figures.NextStep(), unknown)),
		titled("If a link is cut", cut),
		g.If(figures.UnderFailures() != "", titled("If more fails", figures.UnderFailures())),
		exposedConnections(s.Measure().Exposure),
		titled("The terms", terms),
		nameList("Installed", r.sites(plan.Installed), 100), nameList("Forbidden", r.sites(plan.Forbidden), 100))
}

// exposedConnections names those that the outcome counts.
func exposedConnections(e *solver.Exposure) g.Node {
	unavoidable := e.Unavoidable()
	avoidable := slices.DeleteFunc(e.IDs(), func(id string) bool { return slices.Contains(unavoidable, id) })
	return g.Group{
		g.If(e != nil, titled("The backups", wording.Exposure(e))),
		nameList("Exposed", avoidable, 100), nameList("Exposed with any equalizers", unavoidable, 100),
	}
}

func (r report) curve() g.Node {
	s, points := r.app.State.Headline, r.app.State.Report.Curve()
	if points == nil || s.Worst() == 0 {
		return nil
	}

	best := chart.Series{Name: "Lowest for the cost", Line: chart.Steps}
	for _, point := range points {
		best.Points = append(best.Points, chart.Point{X: point.Cost, Y: float64(max(point.MaxLAR, point.WorstMaxLAR)), Hollow: !point.Optimal})
		if !point.Optimal {
			best.Name = "Hollow: not proven"
		}
	}
	chosen := chart.Series{Name: "This plan", Tone: chart.Greedy, Points: []chart.Point{{X: s.Measure().Cost, Y: float64(s.Worst())}}}

	c := chart.Chart{Title: "What money buys", XLabel: "Equalizers", YLabel: "maxLAR", Width: 360, Height: 190, Series: []chart.Series{best, chosen}}
	if s.Priced() {
		c.XLabel = "Cost"
	}
	if s.Priced() && s.Settings.Currency != "" {
		c.XLabel += " (" + s.Settings.Currency + ")"
	}
	if s.Holding() {
		c.YLabel = "Worst maxLAR"
	}
	claim, _ := r.app.State.Report.CurveClaim()
	return h.Div(h.Class("curve"), chart.Curves(c), control.Hint(claim.Footnote()+" "+claim.Short()))
}

func titled(title, text string) g.Node { return h.P(h.Strong(g.Text(title+": ")), g.Text(text)) }

func reportCaveats(caveats []string) g.Node {
	return g.If(len(caveats) > 0, h.P(h.Class("caveat"), g.Text(strings.Join(fitting(caveats, 600, "The page's summary has %d more."), " "))))
}

func nameList(title string, names []string, letters int) g.Node {
	return g.If(len(names) > 0, titled(title, strings.Join(fitting(names, letters, "and %d more"), ", ")+"."))
}

// fitting gives as many texts as fit in so many letters, which keeps the report to one page, and then counts the rest.
func fitting(texts []string, letters int, rest string) []string {
	for i, text := range texts {
		letters -= len(text) + 2
		if letters < 0 {
			return append(texts[:i:i], fmt.Sprintf(rest, len(texts)-i))
		}
	}
	return texts
}
