package panel

import (
	"cmp"
	"fmt"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// marks takes hand-ins, and shows them in one table.
type marks struct {
	marking *state.Marking
	pasted  string
}

func (m *marks) Render(v *view.Scope) g.Node {
	s := m.marking
	rows, best := s.Rows()
	if s.Options.Presenting {
		return control.Section("Mark hand-ins",
			h.P(h.ID(state.MarksSummary), h.TabIndex("-1"), h.Role("status"), g.Text(spell.Count(len(rows), "hand-in")+" so far.")),
			control.Hint("The presenter's view shows neither names nor marks. End presenting to see them."))
	}

	markPasted := func() {
		s.AddText(m.pasted)
		m.pasted = ""
	}
	return control.Section("Mark hand-ins",
		g.If(s.Attempt.Student != "", h.P(h.Class("doubt"),
			g.Text("This copy has the name “"+s.Attempt.Student+"”. If it is a student's, open your own before you mark: hand-ins are judged on the open plan."))),
		proseField(v, "handed-links", "Drop the files on this page, or paste the links here, as many as you like", &m.pasted),
		control.Buttons(v,
			control.Button{ID: "mark-links", Label: "Mark the links", Disabled: strings.TrimSpace(m.pasted) == "", Do: markPasted},
			control.Button{ID: "mark-files", Label: "Choose files", Icon: control.IconOpen, Do: func() { s.Host.PickFiles(true, s.AddFiles) }}),
		h.P(h.ID(state.MarksSummary), h.TabIndex("-1"), h.Role("status"), h.Class("finding"), g.Text(m.summary(rows, best))),
		g.Iff(len(rows) > 0, func() g.Node { return m.table(v, rows, best) }))
}

func (m *marks) summary(rows []solver.HandIn, best *solver.Placement) string {
	if len(rows) == 0 {
		return ""
	}
	valid, optimal := 0, 0
	for _, row := range rows {
		if row.Valid {
			valid++
		}
		if row.Optimal {
			optimal++
		}
	}

	text := fmt.Sprintf("%s: %d valid, %d of them optimal.", spell.Count(len(rows), "hand-in"), valid, optimal)
	if valid == 0 {
		text = spell.Count(len(rows), "hand-in") + ": none valid."
	}
	if best == nil {
		return text
	}
	name := "The proven optimum"
	if !best.Optimal {
		name = "The best found, which is not proven,"
	}
	return fmt.Sprintf("%s %s reaches maxLAR %d with %s.", text, name, best.MaxLAR, m.marking.Spending(best.Cost))
}

func (m *marks) table(v *view.Scope, rows []solver.HandIn, best *solver.Placement) g.Node {
	s := m.marking
	var body g.Group
	for i := range rows {
		body = append(body, markRow(&rows[i], best, s.Plan.Exercise.Budget != nil))
	}
	empty := func() {
		s.Clear()
		s.Host.Focus("mark-files")
	}
	return h.Div(h.ID("marks"), h.Class("findings"),
		control.Table("Hand-ins", []string{"Student", "Result", costName(s.Store), "maxLAR", "Changed"}, body),
		control.Hint("Each is judged on your own network and terms, whatever it has changed. In brackets: the difference from the optimum."),
		control.Buttons(v,
			csvButton("marks-csv", "CSV", "the hand-ins", s.DownloadCSV),
			control.Button{ID: "marks-clear", Label: "Empty the table", Class: "quiet", Do: empty}))
}

func markRow(row *solver.HandIn, best *solver.Placement, budgeted bool) g.Node {
	result, class := "Not valid", "failed"
	switch {
	case row.Optimal:
		result, class = "Optimal", "solved"
	case row.Valid:
		result, class = "Valid", ""
	case !row.Read:
		result = "Not readable"
	}

	cost, maxLAR, changed := "–", "–", "–"
	if row.Read {
		cost = state.Number(row.Cost)
		maxLAR = itoa(row.MaxLAR)
		changed = changes(row)
	}
	if row.Valid {
		cost += excess(row.Cost, best.Cost)
	}
	if row.Valid && budgeted {
		maxLAR += excess(float64(row.MaxLAR), float64(best.MaxLAR))
	}

	return h.Tr(
		h.Th(g.Attr("scope", "row"), h.Span(g.Text(cmp.Or(row.Student, "No name"))), h.Small(g.Text(row.Source))),
		h.Td(h.Strong(h.Class(class), g.Text(result)), g.If(row.Problem != "", h.Small(g.Text(row.Problem)))),
		h.Td(g.Text(cost)), h.Td(g.Text(maxLAR)),
		h.Td(g.If(row.NetworkChanged || row.TermsChanged, h.Class("failed")), g.Text(changed)))
}

func excess(figure, best float64) string {
	if text := signed(figure, best); text != "" {
		return " (" + text + ")"
	}
	return ""
}

// signed says how far a figure is from another, or nothing if they are the same.
func signed(figure, other float64) string {
	const noise = 1e-9
	switch {
	case figure-other > noise:
		return "+" + spell.Difference(figure, other)
	case other-figure > noise:
		return "−" + spell.Difference(other, figure)
	default:
		return ""
	}
}

func changes(row *solver.HandIn) string {
	switch {
	case row.NetworkChanged && row.TermsChanged:
		return "Network, terms"
	case row.NetworkChanged:
		return "Network"
	case row.TermsChanged:
		return "Terms"
	default:
		return "Nothing"
	}
}
