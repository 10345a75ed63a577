package chart

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
)

// guides keeps the names of level ones away from an upright one, around which the curves are busiest.
func (c *Chart) guides(f frame, x, y axis) (drawn g.Group) {
	right := slices.ContainsFunc(c.Guides, func(guide Guide) bool { return guide.Upright && guide.At < (x.low+x.high)/2 })
	for _, guide := range c.Guides {
		drawn = append(drawn, guide.draw(f, x, y, right))
	}
	return drawn
}

func (guide Guide) draw(f frame, x, y axis, right bool) g.Node {
	line, name := guide.level(f, y, right)
	if guide.Upright {
		line, name = guide.upright(f, x)
	}

	class, colour, style := "guide", svg.Muted, svg.Attrs("stroke-dasharray", "2 3")
	if guide.Alarm {
		class, colour, style = "guide alarm", "#c92f19", g.Attr("stroke-width", "2.5")
	}
	return svg.Group(class, svg.Attrs("fill", colour, "stroke", colour), svg.Path(line, style),
		// The rim keeps the name clear of the curves behind it.
		svg.Group("rimmed", svg.Attrs("stroke", svg.Paper, "stroke-width", "3", "paint-order", "stroke", "font-size", "11"), name))
}

func (guide Guide) level(f frame, y axis, right bool) (line string, name g.Node) {
	at := y.scale(guide.At, f.bottom, f.top)
	baseline := at - 4
	if baseline < f.top+24 { // the top is for the names of upright guides
		baseline = max(at+13, f.top+26)
	}
	line = svg.Segment(f.left, at, f.right, at)
	if right {
		return line, svg.Text(f.right-3, baseline, "end", guide.Name)
	}
	return line, svg.Text(f.left+3, baseline, "start", guide.Name)
}

// upright has its name at the top, on the side that has room.
func (guide Guide) upright(f frame, x axis) (line string, name g.Node) {
	at := x.scale(guide.At, f.left, f.right)
	line = svg.Segment(at, f.top, at, f.bottom)
	if at-f.left < svg.TextWidth(guide.Name, 11)+8 {
		return line, svg.Text(at+5, f.top+12, "start", guide.Name)
	}
	return line, svg.Text(at-5, f.top+12, "end", guide.Name)
}
