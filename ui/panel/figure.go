package panel

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/chart"
	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// figure shows a drawing with buttons that download it. The file is drawn afresh, without the page's events,
// and gets notes that name its network and its conditions.
func figure(v *view.Scope, s *state.Exports, name string, notes func() []string, shown g.Node, file func() []byte, more ...control.Button) g.Node {
	download := func(format string) control.Button {
		return control.Button{
			Label: format, Icon: control.IconDownload, Class: "quiet", Describe: "Download " + name + " as " + format,
			Do: func() { s.ExportPicture(name, svg.Footnoted(file(), notes()), format == "PNG") },
		}
	}
	prepare := control.Button{Label: "Size and title", Class: "quiet", Describe: "Size and title of " + name, Do: func() { s.PrepareChart(name, file(), notes()) }}
	return h.Div(h.Class("figure"), shown, control.Buttons(v, append([]control.Button{prepare, download("SVG"), download("PNG")}, more...)...))
}

// asFile draws a chart at a size and with a title that suit a document.
func asFile(c chart.Chart, draw func(chart.Chart) g.Node) []byte {
	c.Width = 0
	c.Height = 0
	c.HideTitle = false
	return svg.File(draw(c))
}
