package netmap

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
)

// ranks orders the names: equalizers first, then the ends of what is shown, then the rest.
func (m *Map) ranks(kinds []kind) []atlas.Rank {
	ranks := make([]atlas.Rank, len(kinds))
	raise := func(rank atlas.Rank, ids ...string) {
		for _, id := range ids {
			if v, known := m.graph.Index[id]; known {
				ranks[v] = max(ranks[v], rank)
			}
		}
	}
	raiseEnds := func(run []string) {
		if len(run) > 0 {
			raise(atlas.End, run[0], run[len(run)-1])
		}
	}

	scene := &m.scene
	if hop, count := m.busiest(); count > 0 {
		ranks[hop.From], ranks[hop.To] = atlas.End, atlas.End
	}
	raiseEnds(scene.Route)
	if scene.Attack != nil {
		raiseEnds(scene.Attack.Run)
	}
	for _, link := range m.failed() {
		raiseEnds([]string{m.store.Plan.Links[link].From, m.store.Plan.Links[link].To})
	}
	for _, lightpath := range scene.Connection {
		raiseEnds(m.store.Plan.Lightpaths[lightpath].Route)
	}
	if scene.Argued != nil {
		raiseEnds(scene.Argued.Run)
	}
	raise(atlas.Ringed, m.stoppers()...)
	raise(atlas.Ringed, scene.Candidates...)
	raise(atlas.Ringed, scene.Chosen)

	for v, k := range kinds {
		if k == equipped || k == installed {
			ranks[v] = atlas.Equalizing
		}
	}
	return ranks
}

func (m *Map) placeLabels(f *atlas.Frame, ranks []atlas.Rank, covered ...atlas.Box) []atlas.Label {
	var loads []int
	if m.loads != nil {
		loads = m.loads.NodeLoads
	}
	return f.Labels(ranks, loads, append(m.covered(f), covered...)...)
}

// unnamed lists the equalizers in view that found no room for their names.
func unnamed(f *atlas.Frame, ranks []atlas.Rank, placed []atlas.Label) (names []string) {
	for v, at := range f.Points {
		isOwn := func(label atlas.Label) bool { return label.Node == v }
		if ranks[v] == atlas.Equalizing && f.Shows(at, at, 0) && !slices.ContainsFunc(placed, isOwn) {
			names = append(names, f.Names[v])
		}
	}
	return names
}

// screenLabels names the nodes, and says so if the screen is too small for all the equalizers' names.
func (m *Map) screenLabels(ranks []atlas.Rank) g.Node {
	f := m.frame
	covered := []atlas.Box{m.zoomButtons(), m.captionBox()}
	m.named = m.placeLabels(f, ranks, covered...)
	missing := len(unnamed(f, ranks, m.named))
	if missing == 0 {
		return drawLabels(f, m.named)
	}

	const size = 11
	note := "Zoom in to name " + spell.Count(missing, "more equalizer")
	box := atlas.Box{Low: atlas.Point{X: 4, Y: f.Size.Y - size - 8}, High: atlas.Point{X: svg.TextWidth(note, size) + 12, Y: f.Size.Y - 2}}
	m.named = slices.DeleteFunc(m.named, func(label atlas.Label) bool { return ranks[label.Node] != atlas.Equalizing && label.Overlaps(box) })
	return g.Group{
		drawLabels(f, m.named),
		svg.Group("unnamed", svg.Rect(box.Low.X, box.Low.Y, box.Size().X, box.Size().Y, svg.Attrs("class", "paper", "rx", "4")),
			svg.Text(8, f.Size.Y-7, "start", note, svg.Attrs("class", "muted", "font-size", svg.Num(size)))),
	}
}

// captionBox is about what the scene's caption covers.
func (m *Map) captionBox() atlas.Box {
	const margin, padding, size, leading = 12, 11, 13, 20
	if m.scene.Caption == "" {
		return atlas.Box{}
	}
	room := m.zoomButtons().Low.X - margin - 2*padding
	rows := len(svg.Wrap(m.scene.Caption, room/size))
	width := min(room, svg.TextWidth(m.scene.Caption, size)) + 2*padding
	return atlas.Box{Low: atlas.Point{X: margin, Y: margin}, High: atlas.Point{X: margin + width, Y: float64(margin + padding + leading*rows)}}
}

func drawLabels(f *atlas.Frame, placed []atlas.Label) g.Node {
	var texts g.Group
	leaders := ""
	anchors := [...]string{"end", "middle", "start"}
	for _, l := range placed {
		texts = append(texts, svg.Text(l.Foot().X+l.Side.X, l.High.Y-3, anchors[int(l.Side.X)+1], l.Text,
			g.If(l.Size != f.LabelSize, g.Attr("font-size", svg.Num(l.Size))), g.If(l.Led, g.Attr("class", "led"))))
		if l.Led {
			leaders += segment(shortened(f.Leader(&l), f.MarkRadius(l.Node)+1, 0))
		}
	}
	return svg.Group("labels",
		svg.Attrs("fill", svg.Ink, "font-size", svg.Num(f.LabelSize), "stroke", svg.Paper, "stroke-width", "3", "stroke-linejoin", "round", "paint-order", "stroke"),
		g.If(leaders != "", svg.Path(leaders, svg.Attrs("class", "leader", "stroke", svg.Ink, "stroke-width", "0.7"))), texts)
}
