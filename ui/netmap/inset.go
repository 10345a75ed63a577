package netmap

import (
	"slices"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
)

// letterSize is that of the letter that ties an inset to its outline on the whole map.
const letterSize = 10

// views divides a picture into the whole map and its insets.
func (m *Map) views(size atlas.Point, kinds []kind) []atlas.View {
	if !m.moved {
		return m.world.Views(size, m.ranks(kinds))
	}
	camera := m.camera.Moved(m.centre(), atlas.Point{X: size.X / 2, Y: size.Y / 2}, min(size.X/m.size.X, size.Y/m.size.Y))
	return []atlas.View{{Box: atlas.Box{High: size}, Camera: camera}}
}

// drawViews names the nodes of a crowd in its inset alone. It also returns the equalizers that no view could name.
func (m *Map) drawViews(views []atlas.View, kinds []kind, landID string) (drawn g.Group, missing []string) {
	whole := atlas.NewFrame(m.graph, m.world, views[0].Camera, views[0].Size())
	ranks := m.ranks(kinds)
	ranksOfWhole := slices.Clone(ranks)
	var outlines g.Group
	var letters []atlas.Box

	for i, inset := range views[1:] {
		own := slices.Clone(ranks)
		for v := range own {
			own[v] = min(own[v], atlas.Plain)
		}
		for _, v := range inset.Crowd {
			own[v], ranksOfWhole[v] = ranks[v], atlas.Unnamed
		}

		name := string(rune('A' + i))
		around, letter := outline(whole, inset.Crowd, name)
		outlines, letters = append(outlines, around), append(letters, letter)

		f := atlas.NewFrame(m.graph, m.world, inset.Camera, inset.Size())
		corner := badge{atlas.Point{X: 14, Y: 14}, name, letterSize}
		labels := m.placeLabels(f, own, corner.box())
		missing = append(missing, unnamed(f, own, labels)...)
		drawn = append(drawn, clipped("inset", inset.Box, m.drawFrame(f, kinds, labels, landID), lettered(corner),
			frameLine(atlas.Box{High: f.Size})))
	}

	labels := m.placeLabels(whole, ranksOfWhole, letters...)
	missing = append(missing, unnamed(whole, ranksOfWhole, labels)...)
	return append(g.Group{clipped("whole", views[0].Box, m.drawFrame(whole, kinds, labels, landID), outlines)}, drawn...), missing
}

func (m *Map) drawFrame(f *atlas.Frame, kinds []kind, labels []atlas.Label, landID string) g.Node {
	var nodes g.Group
	for v, k := range kinds {
		if p := f.Points[v]; f.Shows(p, p, 20) {
			nodes = append(nodes, g.El("g", svg.Title(f.Names[v]), mark(k, p, f.MarkRadius(v))))
		}
	}
	return g.Group{coast(f, landID), m.links(f), m.restored(f), m.overlay(f), nodes, m.failedNode(f), drawLabels(f, labels), m.arguedNumbers(f)}
}

// outline marks a crowd on the whole map. It also returns the place of its letter.
func outline(f *atlas.Frame, crowd []int, name string) (g.Node, atlas.Box) {
	const margin = 6
	box := atlas.Bounds(atlas.World{Points: f.Points}.Part(crowd).Points)
	box = atlas.Box{Low: atlas.Around(box.Low, margin).Low, High: atlas.Around(box.High, margin).High}
	letter := badge{atlas.Around(box.Low, margin/2).Low, name, letterSize}
	return g.Group{frameLine(box), lettered(letter)}, letter.box()
}

func lettered(letter badge) g.Node { return svg.Group("load", g.Attr("color", svg.Ink), letter.draw()) }

func frameLine(box atlas.Box) g.Node {
	return svg.Rect(box.Low.X, box.Low.Y, box.Size().X, box.Size().Y, svg.Attrs("class", "outline", "fill", "none", "stroke", svg.Muted))
}

// clipped is a drawing within a drawing, which shows nothing beyond its box.
func clipped(class string, box atlas.Box, content ...g.Node) g.Node {
	size := box.Size()
	return g.El("svg", svg.Attrs("class", class, "x", svg.Num(box.Low.X), "y", svg.Num(box.Low.Y), "width", svg.Num(size.X), "height", svg.Num(size.Y)), g.Group(content))
}
