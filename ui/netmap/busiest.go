package netmap

import (
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
)

// shortestTagged is the length of a fibre below which its load would hide the nodes around it.
const shortestTagged = 24

// busiest is the first fibre whose load is the congestion, with the number of such fibres.
// That is zero while the map shows something else than the plan's loads.
func (m *Map) busiest() (first atlas.Hop, count int) {
	if m.loads == nil || !m.showsLoads() {
		return first, 0
	}
	for i, loads := range m.loads.LinkLoads {
		for way, load := range loads {
			if load != m.loads.Congestion {
				continue
			}
			if count == 0 {
				first = m.graph.OnLink(i)
				if way == 1 {
					first = first.Reversed()
				}
			}
			count++
		}
	}
	return first, count
}

func (m *Map) showsLoads() bool {
	return m.scene.Attack == nil && m.scene.Argument == nil && m.scene.Cuts == nil && m.scene.Scenario == nil && !m.scene.Unmarked
}

func (m *Map) busiestLine(f *atlas.Frame) (line atlas.Line, found bool) {
	hop, count := m.busiest()
	if count == 0 {
		return line, false
	}
	return f.Trace(hop)[0], true
}

// busiestTag is where the load is written: on the side of the link that the fibre's traffic keeps to.
func (m *Map) busiestTag(f *atlas.Frame, line atlas.Line) atlas.Point {
	right := 15.0
	if m.stranded() {
		right += f.LaneWidth * float64(m.loads.Congestion) / 2
	}
	return line.At(line.Length()/2, right)
}

// busiestMark is the load beside the fibre. Where no strands show its direction, it is also drawn as an arrow.
func (m *Map) busiestMark(f *atlas.Frame) g.Node {
	line, found := m.busiestLine(f)
	if !found {
		return nil
	}

	width := min(f.Radius, 5)
	arrow := g.Group{
		svg.Path(segment(line), svg.Attrs("stroke", "currentColor", "stroke-width", svg.Num(width))),
		svg.Path(arrowhead(line, line.Length()/2-width, width*1.3), g.Attr("fill", "currentColor")),
	}
	return svg.Group("load busiest", g.Attr("color", svg.Ink),
		g.If(!m.stranded(), arrow),
		g.If(line.Length() >= shortestTagged, pill(m.busiestTag(f, line), strconv.Itoa(m.loads.Congestion), 10)))
}

func (m *Map) busiestEntry() []entry {
	_, count := m.busiest()
	if count == 0 {
		return nil
	}
	text := "Busiest fibre"
	if count > 1 {
		text = "One of " + strconv.Itoa(count) + " busiest fibres"
	}
	swatch := svg.Group("load", g.Attr("color", svg.Ink), pill(atlas.Point{X: 10, Y: 10}, strconv.Itoa(m.loads.Congestion), 9))
	return []entry{{swatch, text}}
}
