package netmap

import (
	"math"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/atlas"
)

// The map's colours in exported files. The stylesheet has their twins.
const (
	seaColour       = "#e2ebf2"
	fibreColour     = "#8696a9"
	equalizerColour = "#0b63b8"
	attackColour    = "#d6361f"
	victimColour    = "#e9a23b"
	movedColour     = "#a9c8f2"
	choiceColour    = "#6d4fd0"
)

func (m *Map) landDefinition(id string, attrs ...g.Node) g.Node {
	return g.El("defs", g.Group(attrs),
		g.If(m.world.Geographic, svg.Path(m.land, g.Attr("id", id))))
}

func coast(f *atlas.Frame, landID string) g.Node {
	if !f.Geographic {
		return nil
	}
	// A copy on each side serves views across the date line.
	var copies g.Group
	for _, x := range []float64{-360, 0, 360} {
		if f.Drawn(f.Camera.Screen(atlas.Point{X: x - 180, Y: -180}), f.Camera.Screen(atlas.Point{X: x + 195, Y: 180})) {
			copies = append(copies, g.El("use", svg.Attrs("href", "#"+landID, "x", svg.Num(x))))
		}
	}
	return g.Group{
		svg.Rect(-9*f.Size.X, -9*f.Size.Y, 19*f.Size.X, 19*f.Size.Y, svg.Attrs("class", "sea", "fill", seaColour)),
		svg.Group("land", svg.Attrs("fill", svg.Paper, "transform", transform(f.Camera)), copies),
	}
}

// fibre is the path data of a hop, as far as it is near the screen. One of several parallel links bends to meet its nodes.
func fibre(f *atlas.Frame, hop atlas.Hop) (d string) {
	for piece, line := range f.Trace(hop) {
		a, b := line[0], line[1]
		switch {
		case !f.Drawn(a, b):
		case hop.Side == 0:
			d += svg.Segment(a.X, a.Y, b.X, b.Y)
		default:
			straight := f.Lines(hop.From, hop.To)[piece]
			bend := 2 * a.Distance(straight[0])
			middle := shortened(line, bend, bend)
			d += "M" + point(straight[0]) + "L" + point(middle[0]) + "L" + point(middle[1]) + "L" + point(straight[1])
		}
	}
	return d
}

func (m *Map) network(f *atlas.Frame) g.Node {
	switch {
	case m.scene.Cuts != nil:
		return linksByCut(f, m.scene.Cuts)
	case m.scene.Scenario != nil:
		return linksAround(f, m.failed())
	case m.stranded():
		return m.strands(f)
	default:
		return linksByLoad(f, m.loads)
	}
}

// linksByLoad draws one path for each width, which keeps thousands of links to a handful of elements.
func linksByLoad(f *atlas.Frame, loads *solver.Evaluation) g.Node {
	const widths = 8
	var paths [widths + 1]strings.Builder
	for i := range f.Links {
		level := 0
		if loads != nil {
			level = int(math.Ceil(widths * float64(max(loads.LinkLoads[i][0], loads.LinkLoads[i][1])) / float64(loads.Congestion)))
		}
		paths[level].WriteString(fibre(f, f.OnLink(i)))
	}
	var lines g.Group
	for level := range paths {
		if d := paths[level].String(); d != "" {
			lines = append(lines, svg.Path(d, g.Attr("stroke-width", svg.Num(0.7+min(f.Radius*1.4, 5)*float64(level)/widths))))
		}
	}
	return svg.Group("fibres", svg.Attrs("fill", "none", "stroke", fibreColour, "stroke-linecap", "round"), lines)
}
