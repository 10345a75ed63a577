package ui

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/panel"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// pasteDialog takes a table or any other format as text. The text is kept, for mending if it is refused.
type pasteDialog struct {
	store *state.Opening
	text  string
}

func (*pasteDialog) Title() string { return "Paste a table" }

func (d *pasteDialog) Render(v *view.Scope, done func()) g.Node {
	return g.Group{
		h.Div(h.Class("field"),
			h.Label(h.For("pasted"), g.Text("Links, nodes, demands, a matrix or routes, as copied from a spreadsheet or a file")),
			h.Textarea(h.ID("pasted"), h.Rows("9"), h.AutoFocus(), g.Attr("spellcheck", "false"),
				h.Placeholder("route\nParis > Lyon > Nice\nParis > Lyon > Geneva\nLyon > Nice"),
				v.On("input", func(e *view.Event) { d.text = e.Value }),
				// HTML drops a first newline here, so the text gets one to lose.
				g.Text("\n"+d.text))),
		control.Buttons(v, control.Button{ID: "read-pasted", Label: "Read it", Class: "primary", Disabled: strings.TrimSpace(d.text) == "",
			Do: func() { done(); d.store.OpenText(d.text) }}),
		panel.Template(v, d.store.Store),
	}
}
