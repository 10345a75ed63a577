package chart

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
)

// Table draws rows of text with centred cells. The first headerRows are set in bold above a rule.
func Table(title string, rows [][]string, headerRows int) g.Node {
	const top, rowHeight, padding = 34.0, 22.0, 8.0
	var widths []float64
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], svg.TextWidth(cell, 12)+3*padding)
		}
	}
	var cells g.Group
	width := 0.0
	for r, row := range rows {
		x := padding
		for i, cell := range row {
			cells = append(cells, svg.Text(x+widths[i]/2, top+float64(r)*rowHeight+15, "middle", cell,
				g.If(r < headerRows, g.Attr("font-weight", "600"))))
			x += widths[i]
		}
		width = max(width, x+padding)
	}
	var rules string
	for _, r := range []int{0, headerRows, len(rows)} {
		y := top + float64(r)*rowHeight
		rules += svg.Segment(padding, y, width-padding, y)
	}
	return svg.Picture("chart", title, width, top+float64(len(rows))*rowHeight+padding, heading(title, width),
		svg.Path(rules, svg.Attrs("class", "rule", "stroke", svg.Rule)),
		svg.Group("ink", g.Attr("fill", svg.Ink), cells))
}
