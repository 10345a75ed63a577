// Package chart draws bar charts, curves and tables as SVG, for the page and for the study's files.
// svg.File turns any of them into a file.
package chart

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
)

// Chart is the data and wording of one chart. Bars and Curves draw it.
type Chart struct {
	// Title is drawn above the chart unless HideTitle is set. Screen readers always get it.
	Title          string
	HideTitle      bool
	XLabel, YLabel string
	Series         []Series
	// SpanY lists values that the Y axis of Curves takes in, beside those of the points.
	SpanY []float64
	// Guides are lines across Curves, such as a limit.
	Guides []Guide `json:",omitempty"`
	// Width and Height default to 560 by 320 pixels.
	Width, Height float64
}

// Series is one set of bars or one curve.
type Series struct {
	Name   string
	Tone   Tone
	Points []Point
	// Line and NoMarks say how Curves draws it.
	Line    Line
	NoMarks bool
	// Dashed sets a line apart from another of its Tone.
	Dashed bool
}

// Guide is a named line at a value of Y, or of X if it is Upright.
type Guide struct {
	Name    string
	At      float64
	Upright bool
	// Alarm draws it bold, in the colour of an attack.
	Alarm bool
}

// Point is a value. Bars uses only Y, in the order of the categories.
type Point struct {
	X, Y float64
	// Hollow sets a mark apart, such as a value that is not proven. Ringed highlights it.
	Hollow, Ringed bool
	// Extra is added to the mark's element: a title or an event.
	Extra g.Node `json:"-"`
}

// Line is how the points of a curve are joined.
type Line int

// The ways to join points.
const (
	Straight Line = iota
	Steps         // a value holds until the next X
	NoLine
	Stems // each point stands on a line of its own
)

// Tone is the colour and mark of a series. Each method has the same one everywhere.
type Tone int

// The tones.
const (
	Exact Tone = iota
	GRASP
	Greedy
	Neutral
)

func (t Tone) group(children ...g.Node) g.Node {
	class := [...]string{"tone-exact", "tone-grasp", "tone-greedy", "tone-neutral"}[t]
	colour := [...]string{"#0b63b8", "#6d4fd0", "#c2620a", "#9aa6b4"}[t]
	return svg.Group(class, svg.Attrs("fill", colour, "stroke", colour), g.Group(children))
}

// mark differs by shape, and grows from Exact to Greedy so that equal points all show.
func (t Tone) mark(x, y float64, attrs ...g.Node) g.Node {
	switch t {
	case GRASP:
		return svg.Rect(x-4.2, y-4.2, 8.4, 8.4, attrs...)
	case Greedy:
		return svg.Path(svg.Diamond(x, y, 7), attrs...)
	case Neutral:
		return svg.Circle(x, y, 1.2, attrs...)
	default:
		return svg.Circle(x, y, 3.2, attrs...)
	}
}

// frame is the plot area in pixels.
type frame struct{ left, top, right, bottom float64 }

func (c *Chart) frame(y axis) frame {
	if c.Width == 0 {
		c.Width, c.Height = 560, 320
	}
	top := 34.0
	if !c.HideTitle {
		top += 24
	}
	return frame{left: 30 + svg.TextWidth(tickLabel(y.high), 12), top: top, right: c.Width - 14, bottom: c.Height - 42}
}

// picture puts the title, legend, grid and axis names around the plotted marks.
func (c *Chart) picture(f frame, y axis, swatch func(s Series, x, y float64) g.Node, xTicks, plot g.Group) g.Node {
	var grid string
	var yTicks, legend g.Group
	for _, tick := range y.ticks() {
		at := y.scale(tick, f.bottom, f.top)
		grid += svg.Segment(f.left, at, f.right, at)
		yTicks = append(yTicks, svg.Text(f.left-7, at+4, "end", tickLabel(tick)))
	}
	x := f.left
	for _, s := range c.Series {
		legend = append(legend, s.Tone.group(swatch(s, x+5, f.top-20)), svg.Text(x+16, f.top-16, "start", s.Name))
		x += 28 + svg.TextWidth(s.Name, 12)
	}
	return svg.Picture("chart", c.Title, c.Width, c.Height,
		g.If(!c.HideTitle, heading(c.Title, c.Width)),
		svg.Path(grid, svg.Attrs("class", "rule", "stroke", svg.Rule)),
		svg.Group("muted", g.Attr("fill", svg.Muted), legend, yTicks, xTicks,
			svg.Text((f.left+f.right)/2, c.Height-7, "middle", c.XLabel),
			svg.Text(-(f.top+f.bottom)/2, 14, "middle", c.YLabel, g.Attr("transform", "rotate(-90)"))),
		plot)
}

// heading shrinks a long title until it fits.
func heading(title string, width float64) g.Node {
	size := min(14, (width-16)/svg.TextWidth(title, 1))
	return svg.Text(8, 20, "start", title, svg.Attrs("class", "ink", "fill", svg.Ink, "font-size", svg.Num(size), "font-weight", "600"))
}
