package ui

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// columnsShown keeps a table of thousands of columns, each with its menu, from stalling the page.
const columnsShown = 40

// previewRows is the start of a table, with a menu of roles over each column.
type previewRows struct{ preview *state.Preview }

func (r previewRows) hasMenus() bool {
	t := r.preview.Shown
	return !t.Matrix && t.Holds != "" && t.Holds != "nothing"
}

func (r previewRows) columns() (shown []int) {
	t := r.preview.Shown
	for column := t.FirstColumn; column < min(len(t.Header), t.FirstColumn+columnsShown); column++ {
		shown = append(shown, column)
	}
	return shown
}

func (r previewRows) Render(v *view.Scope) g.Node {
	t := r.preview.Shown
	if t == nil || len(t.Header) == 0 {
		return h.Div(v.ID(), g.Attr("hidden"))
	}
	v.Identity = [2]any{t, t.FirstColumn} // other columns are shown from their first
	label := "The first rows of " + tableName(t)

	return h.Div(v.ID(), h.Class("rows"),
		control.Scroller(label, h.Table(
			h.THead(h.Tr(g.Map(r.columns(), func(column int) g.Node { return r.heading(v, column) }))),
			h.TBody(g.Map(t.Rows, r.row)))),
		h.Div(h.Class("row"),
			control.Hint(label+", in "+spell.Count(len(t.Header), "column")+"."),
			g.Iff(!t.Matrix && !t.Keyed, func() g.Node { return control.Check(v, "The first row is the header", t.Titled, r.preview.SetTitled) })),
		g.Iff(t.MayBeMatrix, func() g.Node {
			return control.Check(v, "It is a matrix: rows and columns both stand for nodes", t.Matrix, r.preview.SetMatrix)
		}),
		g.Iff(len(t.Header) > columnsShown, func() g.Node { return r.pager(v) }))
}

func (r previewRows) pager(v *view.Scope) g.Node {
	t := r.preview.Shown
	end := min(len(t.Header), t.FirstColumn+columnsShown)
	return h.Div(h.Class("row"),
		control.Button{ID: "earlier-columns", Label: "Earlier", Describe: "Earlier columns", Disabled: t.FirstColumn == 0, Do: func() { t.FirstColumn -= columnsShown }}.Render(v),
		h.P(g.Textf("Columns %d to %d", t.FirstColumn+1, end)),
		control.Button{ID: "later-columns", Label: "Later", Describe: "Later columns", Disabled: end == len(t.Header), Do: func() { t.FirstColumn = end }}.Render(v))
}

// class sets apart the columns that are read from those that are not.
func (r previewRows) class(column int) g.Node {
	t := r.preview.Shown
	return g.If(t.Holds == "nothing" || r.hasMenus() && !t.Used(column), h.Class("unused"))
}

func (r previewRows) heading(v *view.Scope, column int) g.Node {
	title := cmp.Or(r.preview.Shown.Header[column], "Column "+strconv.Itoa(column+1))
	return h.Th(g.Attr("scope", "col"), r.class(column),
		g.Iff(r.hasMenus(), func() g.Node { return r.menu(v, column, title) }),
		h.Span(h.Title(title), g.Text(title)))
}

func (r previewRows) menu(v *view.Scope, column int, title string) g.Node {
	t := r.preview.Shown
	return h.Div(h.Class("field"),
		h.Select(h.ID("role-"+strconv.Itoa(column+1)), h.Aria("label", "Role of "+title),
			v.On("change", func(e *view.Event) { r.preview.SetRole(column, e.Value) }),
			g.Map(solver.ColumnRoles(t.Holds), func(role solver.Answer) g.Node {
				chosen := column < len(t.Roles) && t.Roles[column] == role.Value
				return h.Option(h.Value(role.Value), g.If(chosen, h.Selected()), g.Text(role.Label))
			})))
}

func (r previewRows) row(cells []string) g.Node {
	var row g.Group
	for _, column := range r.columns() {
		text := ""
		if column < len(cells) {
			text = cells[column]
		}
		row = append(row, h.Td(r.class(column), h.Span(h.Title(text), g.Text(text))))
	}
	return h.Tr(row)
}
