package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// mostSuggested keeps a network of thousands of nodes from stalling the page. Any name can be typed.
const mostSuggested = 1000

// previewNames reads one name as another, which maps it to a node or merges two.
type previewNames struct {
	preview *state.Preview
	host    state.Host

	fold  previewFold
	draft state.Rename
	fault string
}

// begin asks for the node that a name stands for.
func (n *previewNames) begin(name string) {
	n.fold.open = true
	n.draft = state.Rename{From: name}
	n.host.Focus("rename-to")
}

func (n *previewNames) apply() {
	if err := n.preview.Rename(n.draft.From, n.draft.To); err != nil {
		n.fault = err.Error()
		return
	}
	n.draft = state.Rename{}
	n.fault = ""
}

func (n *previewNames) Render(v *view.Scope) g.Node {
	ids := n.preview.NodeIDs
	return n.fold.Render(v, "Map or merge names", func() g.Node {
		return g.Group{
			control.Pair(n.field(v, "rename-from", "Read the name", &n.draft.From), n.field(v, "rename-to", "as the node", &n.draft.To)),
			h.DataList(h.ID("node-ids"), g.Map(ids[:min(len(ids), mostSuggested)], func(id string) g.Node { return h.Option(h.Value(id)) })),
			h.Div(h.Class("row"),
				control.Button{ID: "rename", Label: "Apply", Do: n.apply}.Render(v),
				control.Hint("If both are nodes, they become one.")),
			g.If(n.fault != "", control.Fault(n.fault)),
			n.made(v),
		}
	})
}

func (n *previewNames) key(e *view.Event) {
	e.Quiet = e.Key != "Enter"
	if e.Key == "Enter" {
		n.apply()
	}
}

func (n *previewNames) field(v *view.Scope, id, label string, text *string) g.Node {
	return h.Div(h.Class("field"), h.Label(h.For(id), g.Text(label)),
		h.Input(h.ID(id), h.Value(*text), h.List("node-ids"), h.AutoComplete("off"),
			v.On("input", func(e *view.Event) { *text = e.Value }), v.On("keydown", n.key)))
}

func (n *previewNames) made(v *view.Scope) g.Node {
	renames := n.preview.Renames()
	return g.If(len(renames) > 0, h.Ul(h.Class("renames"), g.Map(renames, func(rename state.Rename) g.Node {
		takeBack := control.Button{Label: "Take back", Describe: "Take back: " + rename.From, Icon: control.IconUndo, Class: "icon", Do: func() {
			n.preview.Unrename(rename.From)
			n.host.Focus("rename-from")
		}}
		return h.Li(h.Span(g.Text("“"+rename.From+"” is read as “"+rename.To+"”.")), takeBack.Render(v))
	})))
}
