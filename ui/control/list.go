package control

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/view"
)

const (
	// These are the heights of ".list tr" and ".list.tall tbody tr" in the stylesheet.
	rowHeight, tallRowHeight = 32, 44
	// rowsDrawn covers the list's height, with spareRows on each side for the keyboard to move into.
	rowsDrawn = 22
	spareRows = 6
	pageRows  = 8
)

// List is a table of any length that draws only the rows in view.
type List struct {
	first int
	// visited is the row that holds the list's one stop of the Tab key. The arrow keys move it.
	visited int
	// SortedBy is the column that orders the rows, and Ascending its direction.
	SortedBy  int
	Ascending bool
}

// Rows is what a List shows.
type Rows struct {
	ID, Label string
	Header    []string
	// Sortable makes each header a button that sets the List's order. The owner does the sorting.
	Sortable bool
	// Tall gives each row room for two lines.
	Tall  bool
	Count int
	// Row returns the cells of the row at a position, and whether it is the chosen one.
	Row func(at int) (cells []string, chosen bool)
	// Choose is nil for a list that is only to be read.
	Choose func(at int)
}

func (r Rows) height() int {
	if r.Tall {
		return tallRowHeight
	}
	return rowHeight
}

func (l *List) sortBy(column int) {
	l.SortedBy, l.Ascending = column, column != l.SortedBy && column == 0 || column == l.SortedBy && !l.Ascending
}

// Render draws the rows in view between two spacers.
func (l *List) Render(parent *view.Scope, rows Rows) g.Node {
	return parent.Part(rows.ID, func(v *view.Scope) g.Node {
		first := max(0, min(l.first, rows.Count-rowsDrawn))
		end := min(rows.Count, first+rowsDrawn)
		stop := l.visited
		if stop < first || stop >= end {
			stop = min(first+min(first, spareRows), end-1)
		}

		body := g.Group{rows.spacer(first)}
		for at := first; at < end; at++ {
			body = append(body, l.row(v, rows, at, at == stop))
		}
		var header g.Group
		for column := range rows.Header {
			header = append(header, l.heading(v, rows, column))
		}
		class := "list"
		if rows.Tall {
			class += " tall"
		}

		// A list that was just put on the page learns from "resize" that it is at its top.
		scroll := func(e *view.Event) { l.first = max(0, int(e.Scroll)/rows.height()-spareRows) }
		return h.Div(v.ID(), h.Class(class), v.On("scroll", scroll), v.On("resize", scroll),
			g.If(rows.Choose == nil, g.Group{h.TabIndex("0"), h.Role("group"), h.Aria("label", rows.Label)}),
			h.Table(h.Aria("label", rows.Label), h.Aria("rowcount", strconv.Itoa(rows.Count+1)),
				h.THead(h.Tr(h.Aria("rowindex", "1"), header)),
				h.TBody(body, rows.spacer(rows.Count-end))))
	})
}

func (l *List) heading(v *view.Scope, rows Rows, column int) g.Node {
	if !rows.Sortable {
		return h.Th(g.Attr("scope", "col"), g.Text(rows.Header[column]))
	}
	direction := "descending"
	if l.Ascending {
		direction = "ascending"
	}
	return h.Th(g.Attr("scope", "col"), g.If(column == l.SortedBy, h.Aria("sort", direction)),
		h.Button(h.Type("button"), v.Click(func() { l.sortBy(column) }), g.Text(rows.Header[column])))
}

// key moves the keyboard from a row to another, which it first brings among those that are drawn.
func (l *List) key(e *view.Event, rows Rows, at int) {
	switch e.Key {
	case "ArrowDown":
		at++
	case "ArrowUp":
		at--
	case "PageDown":
		at += pageRows
	case "PageUp":
		at -= pageRows
	case "Home":
		at = 0
	case "End":
		at = rows.Count - 1
	default:
		return
	}

	l.visited = max(0, min(at, rows.Count-1))
	if l.visited < l.first || l.visited >= l.first+rowsDrawn {
		l.first = max(0, l.visited-rowsDrawn/2)
	}
	e.Handled = true
	e.Focus = buttonID(rows, l.visited)
}

func buttonID(rows Rows, at int) string { return rows.ID + "-button-" + strconv.Itoa(at) }

func (l *List) row(v *view.Scope, rows Rows, at int, isStop bool) g.Node {
	cells, chosen := rows.Row(at)
	name := h.Span(h.Title(cells[0]), g.Text(cells[0]))
	if rows.Choose != nil {
		name = h.Button(h.Type("button"), h.ID(buttonID(rows, at)), h.Title(cells[0]), g.If(!isStop, h.TabIndex("-1")),
			v.On("keydown", func(e *view.Event) { l.key(e, rows, at) }), g.Text(cells[0]))
	}
	return h.Tr(h.ID(rows.ID+"-"+strconv.Itoa(at)), h.Aria("rowindex", strconv.Itoa(at+2)), g.If(chosen, h.Aria("current", "true")),
		g.Iff(rows.Choose != nil, func() g.Node {
			return v.Click(func() {
				l.visited = at
				rows.Choose(at)
			})
		}),
		h.Th(g.Attr("scope", "row"), name),
		g.Map(cells[1:], func(cell string) g.Node { return h.Td(h.Title(cell), h.Span(g.Text(cell))) }))
}

// spacer takes its height from an attribute, which a strict Content-Security-Policy allows and a style does not.
func (r Rows) spacer(rows int) g.Node {
	return h.Tr(h.Class("spacer"), h.Aria("hidden", "true"), h.Td(h.ColSpan(strconv.Itoa(len(r.Header))), h.Height(strconv.Itoa(rows*r.height()))))
}
