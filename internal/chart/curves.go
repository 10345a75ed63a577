package chart

import (
	"strings"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
)

// Curves draws each series as marks joined by a line. Later series lie on top.
func Curves(c Chart) g.Node {
	source := c.embed(nil)
	xs, ys := c.coordinates()
	for _, guide := range c.Guides {
		if guide.Upright {
			xs = append(xs, guide.At)
		} else {
			ys = append(ys, guide.At)
		}
	}
	y := newAxis(append(ys, c.SpanY...), 6)
	f := c.frame(y)
	x := newAxis(xs, (f.right-f.left)/45)
	if room := svg.TextWidth(tickLabel(x.high), 12) + 14; room > 45 {
		x = newAxis(xs, (f.right-f.left)/room)
	}
	f.right = min(f.right, c.Width-svg.TextWidth(tickLabel(x.high), 12)/2-2)

	var labels, plot g.Group
	for _, tick := range x.ticks() {
		labels = append(labels, svg.Text(x.scale(tick, f.left, f.right), f.bottom+17, "middle", tickLabel(tick)))
	}
	for _, s := range c.Series {
		var line strings.Builder
		var marks g.Group
		for i, p := range s.Points {
			px, py := x.scale(p.X, f.left, f.right), y.scale(p.Y, f.bottom, f.top)
			switch {
			case s.Line == Stems:
				line.WriteString(svg.Segment(px, f.bottom, px, min(py, f.bottom-1.5)))
			case i == 0:
				line.WriteString("M" + svg.Num(px) + " " + svg.Num(py))
			case s.Line == Steps:
				line.WriteString("H" + svg.Num(px) + "V" + svg.Num(py))
			default:
				line.WriteString("L" + svg.Num(px) + " " + svg.Num(py))
			}
			if !s.NoMarks || p.Ringed {
				marks = append(marks, s.Tone.point(p, px, py))
			}
		}
		plot = append(plot, s.Tone.group(g.Attr("stroke-width", "1.5"),
			g.If(s.Line != NoLine, svg.Path(line.String(), svg.Attrs("class", "line", "fill", "none"), g.If(s.Dashed, dashes),
				g.If(s.Line == Stems, g.Attr("stroke-width", svg.Num(max(1, min(8, 0.7*(f.right-f.left)/(x.high-x.low)))))))), marks))
	}
	plot = append(plot, c.guides(f, x, y))
	return c.picture(f, y, curveSwatch, labels, append(plot, source))
}

var dashes = g.Attr("stroke-dasharray", "4 3")

func curveSwatch(s Series, x, y float64) g.Node {
	if s.Dashed {
		return svg.Path(svg.Segment(x-5, y, x+7, y), dashes, g.Attr("stroke-width", "1.5"))
	}
	if s.NoMarks {
		return svg.Path(svg.Segment(x-5, y, x+7, y), g.Attr("stroke-width", "3"))
	}
	return s.Tone.mark(x, y)
}

func (t Tone) point(p Point, x, y float64) g.Node {
	mark := t.mark(x, y, g.If(p.Hollow, svg.Attrs("class", "paper", "fill", svg.Paper)),
		// The rim sets the smallest mark off from those beneath it.
		g.If(t == Exact && !p.Hollow, svg.Attrs("class", "rimmed", "stroke", svg.Paper, "stroke-width", "1")))
	if p.Extra == nil && !p.Ringed {
		return mark
	}
	// The clear disc makes a small mark easy to hit.
	return svg.Group("point", p.Extra, mark,
		svg.Circle(x, y, 9, g.Attr("fill-opacity", "0"), g.If(!p.Ringed, g.Attr("stroke-opacity", "0"))))
}
