package netmap

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/atlas"
)

// failed lists the links that are out in the scenario on the map.
func (m *Map) failed() []int { return failedIn(m.scene.Scenario) }

func failedIn(scenario *solver.ScenarioLabel) []int {
	if scenario == nil {
		return nil
	}
	return scenario.Links
}

func (m *Map) moves() []solver.Restored {
	if m.scene.Detail == nil {
		return nil
	}
	return m.scene.Detail.Moves
}

// linksAround draws the links that a scenario leaves, all alike, since the plan's loads are not its own.
func linksAround(f *atlas.Frame, failed []int) g.Node {
	var d strings.Builder
	for i := range f.Links {
		if !slices.Contains(failed, i) {
			d.WriteString(fibre(f, f.OnLink(i)))
		}
	}
	return lines("fibres", fibreColour, svg.Path(d.String(), g.Attr("stroke-width", "1")))
}

// failure draws the links that are out, with a cross on each unless their node has it.
func (m *Map) failure(f *atlas.Frame) g.Node {
	var drawn g.Group
	for _, link := range m.failed() {
		drawn = append(drawn, severed(fibre(f, f.OnLink(link))))
		if m.scene.Scenario.Node == "" {
			line := f.Trace(f.OnLink(link))[0]
			drawn = append(drawn, cross(midway(line[0], line[1])))
		}
	}
	return drawn
}

// failedNode goes above the nodes.
func (m *Map) failedNode(f *atlas.Frame) g.Node {
	if m.scene.Scenario == nil || m.scene.Scenario.Node == "" {
		return nil
	}
	return cross(f.Points[f.Index[m.scene.Scenario.Node]])
}

func severed(d string) g.Node {
	return lines("severed", svg.Ink, svg.Path(d, svg.Attrs("stroke-width", "2", "stroke-dasharray", "4 4")))
}

func cross(at atlas.Point) g.Node {
	const arm = 3.5
	d := svg.Segment(at.X-arm, at.Y-arm, at.X+arm, at.Y+arm) + svg.Segment(at.X-arm, at.Y+arm, at.X+arm, at.Y-arm)
	return g.Group{
		svg.Circle(at.X, at.Y, 8.5, svg.Attrs("class", "ink", "fill", svg.Ink)),
		lines("rimmed", svg.Paper, svg.Path(d, g.Attr("stroke-width", "2"))),
	}
}

// restored puts a band under the links that the restored lightpaths use, wider where more of them do.
func (m *Map) restored(f *atlas.Frame) g.Node {
	const widths = 6
	var used []atlas.Hop
	count := map[atlas.Hop]int{}
	most := 0
	for _, move := range m.moves() {
		for _, hop := range f.Hops(move.Route, move.Links, m.failed()...) {
			link := hop.Undirected()
			if count[link] == 0 {
				used = append(used, link)
			}
			count[link]++
			most = max(most, count[link])
		}
	}

	var paths [widths]strings.Builder
	for _, link := range used {
		paths[(count[link]*widths-1)/most].WriteString(fibre(f, link))
	}

	var bands g.Group
	for level := range paths {
		if paths[level].Len() > 0 {
			bands = append(bands, band(paths[level].String(), 3+min(f.Radius*2.6, 15)*float64(level+1)/widths))
		}
	}
	return bands
}

func band(d string, width float64) g.Node {
	return lines("moved", movedColour, svg.Path(d, g.Attr("stroke-width", svg.Num(width))))
}

func (m *Map) scenarioEntries() (list []entry) {
	centre := atlas.Point{X: 10, Y: 10}
	switch {
	case m.failed() == nil:
	case m.scene.Scenario.Node != "":
		list = append(list, entry{cross(centre), "Failed node"}, entry{severed(swatchLine), "Its links"})
	default:
		list = append(list, entry{cross(centre), "Cut"})
	}
	if slices.ContainsFunc(m.moves(), func(move solver.Restored) bool { return len(move.Route) > 0 }) {
		list = append(list, entry{band("M5 10H15", 10), "Moved lightpaths"})
	}
	return list
}
