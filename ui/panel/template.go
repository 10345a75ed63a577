package panel

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Template offers the files whose layout always reads.
func Template(v *view.Scope, s *state.Store) g.Node {
	links := g.Group{h.Span(g.Text("A template to fill in:"))}
	for at, label := range state.TemplateFiles {
		links = append(links, control.Button{Label: label, Describe: "Template: " + label, Class: "link", Do: func() { s.DownloadTemplate(at) }}.Render(v))
	}
	return h.Div(h.Class("template"), links)
}
