package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/view"
)

// previewFold is a part of the preview that few files need. Unlike control.Folded it can be opened from elsewhere, and draws nothing while closed.
type previewFold struct{ open bool }

func (f *previewFold) Render(v *view.Scope, label string, content func() g.Node) g.Node {
	return h.Div(v.ID(), h.Class("stack mending"),
		h.Button(h.Type("button"), h.Class("fold"), h.Aria("expanded", strconv.FormatBool(f.open)), v.Click(func() { f.open = !f.open }), h.Strong(g.Text(label))),
		g.Iff(f.open, content))
}
