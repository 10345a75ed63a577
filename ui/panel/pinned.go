package panel

import (
	"fmt"
	"math"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/csvtable"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Pinned holds the open plan against a pinned one.
type Pinned struct {
	Comparing *state.Comparing

	list control.List
	// chosen is the one changed route that the map shows, or nil for all.
	chosen *state.RouteChange
}

// Render draws the panel.
func (p *Pinned) Render(v *view.Scope) g.Node {
	s := p.Comparing
	pin := control.Button{ID: "pin", Label: "Pin this plan", Class: "primary", Disabled: !s.CanPin(), Do: s.Pin}
	if s.Pinned == nil {
		return g.Group{
			h.P(g.Text("Pin this plan, and then change anything: the goal, the method, the equalizers, the routes or the whole network. " +
				"This panel sets the figures side by side, and the map marks what differs.")),
			g.If(!s.Routed(), unrouted()),
			control.Buttons(v, pin),
		}
	}

	pin.Label = "Pin again"
	pin.Describe = "Pin again: take the open plan in place of the pinned one"
	pin.Class = ""
	unpin := func() {
		s.Unpin()
		s.Host.Focus("pin")
	}
	open, measured := s.Open()
	rows := figureRows(&s.Figures, &open, measured)
	return g.Group{
		h.Div(h.ID("sides"), h.Class("sides"), side("pinned", "Pinned", &s.Figures), g.If(measured, side("open", "Open", &open))),
		figureTable(rows),
		control.Buttons(v, pin,
			control.Button{ID: "open-pinned", Label: "Open pinned", Disabled: s.Options.ReadOnly, Do: s.OpenPinned},
			control.Button{ID: "unpin", Label: "Unpin", Do: unpin}),
		p.equalizers(s.Difference()),
		p.routes(v, s.Difference().Routes),
		control.Buttons(v, csvButton("compare-csv", "Figures as CSV", "both plans' figures", func() { p.download(rows) })),
	}
}

func side(class, label string, figures *state.Figures) g.Node {
	return h.P(h.Class(class), h.Strong(g.Text(label+": "+figures.Name)), h.Small(g.Text(figures.Terms)))
}

// figureRow is one figure of both plans. NaN stands for one that is not known.
type figureRow struct {
	name   string
	values [2]float64
	// words replace the values of a row that has no numbers.
	words [2]string
}

func figureRows(pinned, open *state.Figures, measured bool) []figureRow {
	rows := []figureRow{
		{name: "Equalizers"}, {name: "Cost"}, {name: "maxLAR"}, {name: "After the worst cut"}, {name: "Unprotected"},
		{name: "Congestion"}, {name: "Lightpaths"}, {name: "Mean hops"}, {name: "Proven, for its routes"},
	}
	for column, f := range []*state.Figures{pinned, open} {
		worstCut := math.NaN()
		if f.WorstCut > 0 {
			worstCut = float64(f.WorstCut)
		}
		meanHops := math.Round(100*float64(f.Hops)/float64(f.Lightpaths)) / 100
		values := []float64{
			float64(f.Equalizers), f.Cost, float64(f.MaxLAR), worstCut, float64(f.Unprotected),
			float64(f.Congestion), float64(f.Lightpaths), meanHops, math.NaN(),
		}

		known := f == pinned || measured
		for i, value := range values {
			if !known {
				value = math.NaN()
			}
			rows[i].values[column] = value
		}
		if known {
			rows[len(rows)-1].words[column] = spell.YesNo(f.Proven)
		}
	}

	last := len(rows) - 1
	rows = append(append(rows[:last:last], builtRows(pinned, open, measured)...), rows[last])
	if !pinned.Priced && !open.Priced {
		return append(rows[:1], rows[2:]...) // the cost is the count
	}
	return rows
}

// builtRows has the links if they differ, and the connections if either plan has backups.
func builtRows(pinned, open *state.Figures, measured bool) (rows []figureRow) {
	add := func(name string, before, now int) {
		row := figureRow{name: name, values: [2]float64{float64(before), math.NaN()}}
		if measured {
			row.values[1] = float64(now)
		}
		rows = append(rows, row)
	}
	if pinned.Links > 0 && measured && pinned.Links != open.Links {
		add("Links", pinned.Links, open.Links)
	}
	if pinned.Connections+open.Connections > 0 {
		add("With a backup", pinned.Connections, open.Connections)
		add("Exposed", pinned.Exposed, open.Exposed)
	}
	return rows
}

func (r *figureRow) cell(column int, number func(float64) string, unknown string) string {
	switch {
	case r.words[column] != "":
		return r.words[column]
	case math.IsNaN(r.values[column]):
		return unknown
	default:
		return number(r.values[column])
	}
}

func figureTable(rows []figureRow) g.Node {
	var body g.Group
	for _, row := range rows {
		body = append(body, control.Row(g.Text(row.name), row.cell(0, state.Number, "–"), row.cell(1, state.Number, "–"), signed(row.values[1], row.values[0])))
	}
	return h.Div(h.ID("both-plans"), control.Table("The figures of both plans", []string{"Figure", "Pinned", "Open", "Change"}, body))
}

func (p *Pinned) download(rows []figureRow) {
	s := p.Comparing
	open, _ := s.Open()
	table := [][]string{{"figure", "pinned", "open"}, {"Plan", s.Figures.Name, open.Name}, {"Terms", s.Figures.Terms, open.Terms}}
	for _, row := range rows {
		table = append(table, []string{row.name, row.cell(0, spell.Decimal, ""), row.cell(1, spell.Decimal, "")})
	}
	s.Host.Download(solver.File{Name: "comparison.csv", Data: csvtable.Write(table)})
}

func (*Pinned) equalizers(d *state.Difference) g.Node {
	if len(d.Gone)+len(d.Added) == 0 {
		return control.Section("Equalizers", control.Hint("Both have the same. Move an equalizer, or change the plan under any tab and come back."))
	}
	return control.Section("Equalizers", h.Div(h.ID("equalizer-difference"), h.Class("sides"),
		nodeList("pinned", "Only in the pinned plan", d.Gone), nodeList("open", "Only in the open plan", d.Added)),
		control.Hint(fmt.Sprintf("They have %d in common.", d.Shared)))
}

func nodeList(class, title string, nodes []*plan.Node) g.Node {
	const most = 40
	var names []string
	for _, node := range nodes[:min(len(nodes), most)] {
		names = append(names, node.Name())
	}

	text := strings.Join(names, ", ")
	if len(nodes) > most {
		text += fmt.Sprintf(" and %d more", len(nodes)-most)
	}
	if len(nodes) == 0 {
		text = "None"
	}
	return h.P(h.Class(class), h.Strong(g.Text(title)), h.Span(g.Text(text)))
}

func (p *Pinned) routes(v *view.Scope, changes []state.RouteChange) g.Node {
	s := p.Comparing.Store
	if len(changes) == 0 {
		return control.Section("Routes", control.Hint("Both have the same."))
	}

	hops := func(route []string) string {
		if route == nil {
			return "–"
		}
		return itoa(len(route) - 1)
	}
	story := spell.Count(len(changes), "lightpath") + " changed. Choose one to see only its routes."
	if chosen := p.shown(changes); chosen != nil {
		story = fmt.Sprintf("Pinned: %s. Open: %s.", routeOrNone(s, chosen.Pinned), routeOrNone(s, chosen.Open))
	}
	return control.Section("Routes", h.P(h.ID("route-difference"), h.Role("status"), h.Class("hint"), g.Text(story)),
		p.list.Render(v, control.Rows{
			ID: "changed-routes", Label: "Lightpaths whose routes differ", Header: []string{"Lightpath", "Pinned hops", "Open hops"}, Count: len(changes),
			Row: func(at int) ([]string, bool) {
				change := &changes[at]
				return []string{change.Name, hops(change.Pinned.Route), hops(change.Open.Route)}, change == p.chosen
			},
			Choose: func(at int) { p.chosen = toggled(p.chosen, &changes[at]) },
		}))
}

func routeOrNone(s *state.Store, lightpath plan.Lightpath) string {
	if lightpath.Route == nil {
		return "no such lightpath"
	}
	return courseName(s, lightpath.Route, lightpath.Links)
}

// shown is the chosen route, unless the plans have changed since.
func (p *Pinned) shown(changes []state.RouteChange) *state.RouteChange {
	for i := range changes {
		if p.chosen == &changes[i] {
			return p.chosen
		}
	}
	return nil
}

// Scene marks what differs.
func (p *Pinned) Scene() netmap.Scene {
	if p.Comparing.Pinned == nil {
		return netmap.Scene{}
	}
	shown := *p.Comparing.Difference()
	if chosen := p.shown(shown.Routes); chosen != nil {
		shown.Routes = []state.RouteChange{*chosen}
	}
	return netmap.Scene{Difference: &shown}
}
