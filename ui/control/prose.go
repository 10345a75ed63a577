package control

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Hint is an explanation in small print.
func Hint(text string) g.Node { return h.P(h.Class("hint"), g.Text(text)) }

// Fault is an error that is announced at once.
func Fault(text string, attrs ...g.Node) g.Node {
	return h.P(h.Class("fault"), h.Role("alert"), g.Group(attrs), g.Text(Sentence(text)))
}

// Section is a titled block of a panel or dialog.
func Section(title string, children ...g.Node) g.Node {
	return h.Section(h.H3(g.Text(title)), g.Group(children))
}

// Folded hides what few need behind a summary.
func Folded(id, summary string, children ...g.Node) g.Node {
	return h.Details(h.ID(id), h.Summary(g.Text(summary)), h.Div(h.Class("stack"), g.Group(children)))
}

// FoldedOptions folds some options into one line, which says what is chosen among them.
func FoldedOptions(id, title, chosen string, children ...g.Node) g.Node {
	return h.Details(h.ID(id), h.Class("options"),
		h.Summary(h.Strong(g.Text(title)), g.Text(" "), h.Span(g.Text(chosen))),
		h.Div(h.Class("stack"), g.Group(children)))
}

// Pair sets fields in two columns.
func Pair(fields ...g.Node) g.Node { return h.Div(h.Class("pair"), g.Group(fields)) }

// Scroller lets content that is too wide scroll sideways, by the keyboard too.
func Scroller(label string, content ...g.Node) g.Node {
	return h.Div(h.Class("scroller"), h.TabIndex("0"), h.Role("group"), h.Aria("label", label), g.Group(content))
}

// Table draws a short table whose first column names the rows. Whether it fits depends on the font, so it can scroll.
func Table(label string, header []string, rows ...g.Node) g.Node {
	return Scroller(label, h.Table(h.Aria("label", label),
		h.THead(h.Tr(g.Map(header, func(name string) g.Node { return h.Th(g.Attr("scope", "col"), g.Text(name)) }))),
		h.TBody(rows...)))
}

// Row is a row of a Table.
func Row(name g.Node, cells ...string) g.Node {
	return h.Tr(h.Th(g.Attr("scope", "row"), name), g.Map(cells, func(cell string) g.Node { return h.Td(g.Text(cell)) }))
}
