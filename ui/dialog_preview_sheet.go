package ui

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/intake"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

const mostRows = 1e9

var separators = []control.Option{
	{Value: "comma", Label: "Commas"}, {Value: "semicolon", Label: "Semicolons"}, {Value: "tab", Label: "Tabs"}, {Value: "bar", Label: "Bars"},
	{Value: "space", Label: "Spaces"}, {Value: "aligned", Label: "Two spaces or more"}, {Value: "none", Label: "Nothing: a row is one cell"},
}

// previewSheet shows a file's rows as they are written, and lets the user say which of them are tables.
type previewSheet struct {
	preview *state.Preview

	fold previewFold
	form control.Form
	list control.List
	// chosen is the number of the row that the buttons act on, or zero.
	chosen int
}

func (s *previewSheet) Render(v *view.Scope) g.Node {
	p, sheet := s.preview, s.preview.Sheet()
	if sheet == nil {
		return h.Div(v.ID(), g.Attr("hidden"))
	}
	label := "Choose the rows"
	if sheet.Separator != "" {
		label += " and the separator"
	}
	s.fold.open = s.fold.open || len(p.Shown.Header) == 0 // there is nothing else to see

	separator := control.Choice{ID: "preview-separator", Label: "Cells are parted by", Value: sheet.Separator, Options: separators, Set: p.SetSeparator}
	return s.fold.Render(v, label, func() g.Node {
		ranges := p.Ranges()
		return g.Group{
			g.Iff(sheet.Separator != "", func() g.Node { return h.Div(h.Class("menus"), separator.Menu(v)) }),
			s.bounds(v, ranges),
			s.rows(v, sheet, ranges),
			s.buttons(v, ranges),
			g.If(sheet.More, control.Hint("Only the first rows are listed, and those with a problem. The fields above reach them all.")),
		}
	})
}

func tableNumber(at int) string { return "Table " + strconv.Itoa(at+1) }

// bounds has the first and the last row of each table.
func (s *previewSheet) bounds(v *view.Scope, ranges intake.Rows) g.Node {
	var fields g.Group
	for at, rows := range ranges {
		id := "table-" + strconv.Itoa(at+1)
		first := control.Number{ID: id + "-first", Label: "First row", Value: control.Given(rows.First), Min: 1, Max: mostRows, Whole: true,
			Set: func(x *float64) error {
				moved := intake.Range{First: max(1, int(control.OrZero(x))), Last: rows.Last}
				if moved.Last < moved.First {
					moved.Last = 0
				}
				return s.preview.SetRange(at, moved)
			}}
		last := control.Number{ID: id + "-last", Label: "Last row", Value: control.Given(rows.Last), Placeholder: "the end", Min: 1, Max: mostRows, Whole: true,
			Set: func(x *float64) error {
				return s.preview.SetRange(at, intake.Range{First: rows.First, Last: int(control.OrZero(x))})
			}}
		remove := control.Button{Label: "Leave out " + tableNumber(at), Icon: control.IconRemove, Class: "icon", Disabled: len(ranges) == 1,
			Do: func() { s.preview.RemoveRange(at) }}

		fields = append(fields, h.Div(h.Class("range"), h.Role("group"), h.Aria("label", tableNumber(at)),
			h.Strong(g.Text(tableNumber(at))), s.form.Number(v, first), s.form.Number(v, last), remove.Render(v)))
	}
	return fields
}

func (s *previewSheet) rows(v *view.Scope, sheet *solver.Sheet, ranges intake.Rows) g.Node {
	skipped := s.preview.Skipped()
	return s.list.Render(v, control.Rows{
		ID: "sheet-rows", Label: "The rows as they are written", Header: []string{"Row", "Text", "Part of"}, Count: len(sheet.Rows),
		Choose: func(at int) { s.chosen = sheet.Rows[at].Number },
		Row: func(at int) ([]string, bool) {
			row, use := sheet.Rows[at], ""
			if table := slices.IndexFunc(ranges, func(r intake.Range) bool { return r.Has(row.Number) }); table >= 0 {
				use = tableNumber(table)
			}
			if skipped.Has(row.Number) {
				use = "skipped"
			}
			return []string{strconv.Itoa(row.Number), row.Text, use}, row.Number == s.chosen
		},
	})
}

func (s *previewSheet) buttons(v *view.Scope, ranges intake.Rows) g.Node {
	p, row := s.preview, s.chosen
	if row == 0 {
		return control.Hint("Choose a row to skip it, or to start another table there.")
	}

	isSkipped := p.Skipped().Has(row)
	skip := control.Button{ID: "skip-row", Label: "Skip row " + strconv.Itoa(row), Do: func() { p.Skip(row, !isSkipped) }}
	if isSkipped {
		skip.Label = "Read row " + strconv.Itoa(row) + " again"
	}
	startsOne := slices.ContainsFunc(ranges, func(r intake.Range) bool { return r.First == row })
	return control.Buttons(v, skip, control.Button{ID: "start-table", Label: "Start a table here", Disabled: startsOne, Do: func() { p.StartTable(row) }})
}
