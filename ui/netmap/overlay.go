package netmap

import (
	"math"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/atlas"
)

// overlay draws the attack and the panel's marks, between the links and the nodes.
func (m *Map) overlay(f *atlas.Frame) g.Node {
	return g.Group{m.connection(f), m.attack(f), m.argued(f), m.marks(f)}
}

func (m *Map) marks(f *atlas.Frame) g.Node {
	var marks g.Group
	band := svg.Attrs("stroke-width", "9", "stroke-opacity", "0.45")
	for _, link := range m.scene.Links {
		marks = append(marks, svg.Path(fibre(f, f.OnLink(link)), band))
	}
	if hops := f.Hops(m.scene.Route, m.scene.RouteLinks, m.failed()...); hops != nil {
		// A connection has bands of its own.
		marks = append(marks, g.If(m.scene.Connection == nil, svg.Path(polyline(f, hops), band)), arrows(f, hops, 2))
	}
	if len(m.scene.FormerRoute) > 0 {
		marks = append(marks, former(polyline(f, f.Hops(m.scene.FormerRoute, m.scene.FormerLinks))))
	}
	for _, id := range m.scene.Candidates {
		marks = append(marks, ringAround(f, f.Index[id], true))
	}
	if m.scene.Selects {
		for _, v := range m.editor.Selected() {
			marks = append(marks, ringAround(f, v, false))
		}
	}
	if m.scene.Chosen != "" {
		marks = append(marks, ringAround(f, f.Index[m.scene.Chosen], false))
	}
	return g.Group{
		difference(f, m.scene.Difference),
		m.badges(f),
		m.busiestMark(f),
		choice(marks),
		m.failure(f),
	}
}

func lines(class, colour string, children ...g.Node) g.Node {
	return svg.Group(class, svg.Attrs("fill", "none", "stroke", colour, "stroke-linecap", "round", "stroke-linejoin", "round"), g.Group(children))
}

func choice(marks ...g.Node) g.Node {
	return lines("choice", choiceColour, g.Attr("stroke-width", "1.5"), g.Group(marks))
}

func ring(at atlas.Point, r float64, dashed bool) g.Node {
	return svg.Circle(at.X, at.Y, r, g.If(dashed, g.Attr("stroke-dasharray", "3 4")), g.If(!dashed, g.Attr("stroke-width", "3")))
}

func ringAround(f *atlas.Frame, v int, dashed bool) g.Node {
	return ring(f.Points[v], atlas.EqualizerRadius(f.MarkRadius(v))+2, dashed)
}

func polyline(f *atlas.Frame, hops []atlas.Hop) string {
	var d strings.Builder
	for _, hop := range hops {
		d.WriteString(fibre(f, hop))
	}
	return d.String()
}

// course is the path data of a lightpath on its links.
func course(f *atlas.Frame, lightpath plan.Lightpath) string {
	return polyline(f, f.Hops(lightpath.Route, lightpath.Links))
}

// arrows puts a chevron on the middle of each fibre of a route.
func arrows(f *atlas.Frame, hops []atlas.Hop, width float64) g.Node {
	var d strings.Builder
	for _, hop := range hops {
		line := f.Trace(hop)[0]
		a, b := line[0], line[1]
		length := a.Distance(b)
		if length == 0 {
			continue
		}
		size := math.Min(7, length/4) / length
		dx, dy := (b.X-a.X)*size, (b.Y-a.Y)*size
		x, y := (a.X+b.X+dx)/2, (a.Y+b.Y+dy)/2
		d.WriteString(svg.Segment(x-dx-dy, y-dy+dx, x, y) + svg.Segment(x-dx+dy, y-dy-dx, x, y))
	}
	return svg.Path(d.String(), g.Attr("stroke-width", svg.Num(width)))
}

func former(d string) g.Node {
	return lines("severed", svg.Ink, svg.Path(d, svg.Attrs("stroke-width", "3.5", "stroke-dasharray", "0.1 7")))
}
