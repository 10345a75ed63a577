package netmap

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/state"
)

// pinnedColour is that of the pinned plan in exported files. The stylesheet has its twin.
const pinnedColour = "#c2620a"

// difference draws what only one of two plans has: the pinned one's dashed, and the open one's solid.
// Nodes that the open plan lacks have no place on its map.
func difference(f *atlas.Frame, d *state.Difference) g.Node {
	if d == nil {
		return nil
	}

	marks := func(nodes []*plan.Node, draw func(atlas.Point, float64) g.Node) (group g.Group) {
		for _, node := range nodes {
			if v, known := f.Index[node.ID]; known {
				group = append(group, draw(f.Points[v], atlas.EqualizerRadius(f.MarkRadius(v))+4))
			}
		}
		return group
	}
	return g.Group{shiftedLoads(f, d.Routes), marks(d.Gone, goneMark), marks(d.Added, addedMark)}
}

// shiftedLoads marks each link by the plan that has more lightpaths on it, wider where it has many more.
// Whole routes would cover every link twice. One lightpath alone is drawn whole.
func shiftedLoads(f *atlas.Frame, changes []state.RouteChange) g.Node {
	if len(changes) == 1 {
		return g.Group{openRoute(course(f, changes[0].Open), 1), pinnedRoute(course(f, changes[0].Pinned), 0.5)}
	}

	var links []atlas.Hop
	shifts := map[atlas.Hop]int{}
	count := func(lightpath plan.Lightpath, by int) {
		for _, hop := range f.Hops(lightpath.Route, lightpath.Links) {
			link := hop.Undirected()
			if _, seen := shifts[link]; !seen {
				links = append(links, link)
			}
			shifts[link] += by
		}
	}
	for _, change := range changes {
		count(change.Open, 1)
		count(change.Pinned, -1)
	}

	most := 1
	for _, shift := range shifts {
		most = max(most, shift, -shift)
	}
	var drawn g.Group
	for _, link := range links {
		switch share := float64(shifts[link]) / float64(most); {
		case share > 0:
			drawn = append(drawn, openRoute(fibre(f, link), share))
		case share < 0:
			drawn = append(drawn, pinnedRoute(fibre(f, link), -share))
		}
	}
	return drawn
}

func openRoute(d string, share float64) g.Node {
	return lines("only-open", choiceColour, svg.Path(d, svg.Attrs("class", "route", "stroke-width", svg.Num(3+9*share), "stroke-opacity", "0.5")))
}

func pinnedRoute(d string, share float64) g.Node {
	return lines("only-pinned", pinnedColour,
		svg.Path(d, svg.Attrs("class", "route", "stroke-width", svg.Num(2+7*share), "stroke-dasharray", "5 4", "stroke-linecap", "butt")))
}

func goneMark(at atlas.Point, r float64) g.Node {
	return lines("only-pinned gone", pinnedColour, svg.Path(svg.Diamond(at.X, at.Y, r), svg.Attrs("stroke-width", "2.5", "stroke-dasharray", "3 4")))
}

func addedMark(at atlas.Point, r float64) g.Node {
	return lines("only-open added", choiceColour, svg.Circle(at.X, at.Y, r, g.Attr("stroke-width", "2.5")))
}

func differenceEntries(d *state.Difference) (list []entry) {
	if d == nil {
		return nil
	}

	centre := atlas.Point{X: 10, Y: 10}
	if len(d.Gone) > 0 {
		list = append(list, entry{swatch: goneMark(centre, 8), text: "Only in the pinned plan"})
	}
	if len(d.Added) > 0 {
		list = append(list, entry{swatch: addedMark(centre, 7), text: "Only in the open plan"})
	}

	pinned, open := "Fewer lightpaths than pinned", "More lightpaths"
	switch len(d.Routes) {
	case 0:
		return list
	case 1:
		pinned, open = "Pinned route", "Open route"
	}
	return append(list, entry{swatch: pinnedRoute("M3 10H18", 0.4), text: pinned}, entry{swatch: openRoute("M5 10H15", 0.6), text: open})
}
