package netmap

import (
	"cmp"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
)

// The size of a picture for which none is chosen.
const (
	PictureWidth  = 960
	PictureHeight = 740
)

// Caption says what the map shows.
func (m *Map) Caption() string {
	if m.scene.Difference != nil {
		return "Differences from the pinned plan. " + m.headline.Text()
	}
	return cmp.Or(m.scene.Caption, m.headline.Text())
}

// Picture is the map with its caption and legend, for the printed page.
func (m *Map) Picture() g.Node {
	return m.picture("picture-land", m.Caption(), PictureWidth, PictureHeight)
}

// Figure is the map with a title and its legend, for a file.
func (m *Map) Figure(title string, width, height float64) g.Node {
	return m.picture("figure-land", title, width, height)
}

// picture stands alone. It shows the whole network, or the part that the user has zoomed to.
func (m *Map) picture(landID, title string, width, height float64) g.Node {
	const leastMap = 100
	m.follow()
	kinds := m.kinds()
	footer, footerHeight := footer(title, m.entries(kinds), width)
	size := atlas.Point{X: width, Y: max(leastMap, height-footerHeight)}

	camera := m.world.Fit(size)
	if m.moved {
		camera = m.camera.Moved(m.centre(), atlas.Point{X: size.X / 2, Y: size.Y / 2}, min(size.X/m.size.X, size.Y/m.size.Y))
	}
	f := atlas.NewFrame(m.graph, m.world, camera, size)

	var nodes g.Group
	for v, k := range kinds {
		if p := f.Points[v]; f.Shows(p, p, 20) {
			nodes = append(nodes, g.El("g", svg.Title(f.Names[v]), mark(k, p, f.MarkRadius(v))))
		}
	}
	return svg.Picture("map-picture", "Map. "+cmp.Or(title, m.Caption()), width, size.Y+footerHeight,
		m.landDefinition(landID), coast(f, landID), m.links(f), moved(f, m.moves()), m.overlay(f), nodes, labels(f, m.labelKinds(kinds), m.loads, m.covered(f)...), m.arguedNumbers(f),
		g.El("g", translate(0, size.Y), svg.Rect(0, 0, width, footerHeight, svg.Attrs("class", "paper", "fill", svg.Paper)), footer))
}

// links is the network of a picture. It steps back for an attack; in the page, the stylesheet sees to that.
func (m *Map) links(f *atlas.Frame) g.Node {
	return g.El("g", g.If(m.scene.Attack != nil || m.scene.Argument != nil, svg.Attrs("stroke-opacity", "0.45", "fill-opacity", "0.45")), m.network(f))
}

// footer sets the title and the legend in as many rows as they need.
func footer(title string, legend []entry, width float64) (drawn g.Group, height float64) {
	const margin, titleSize, titleRow, legendRow = 12, 14, 18, 22

	y := 4.0
	for _, line := range svg.Wrap(title, (width-2*margin)/titleSize) {
		y += titleRow
		drawn = append(drawn, svg.Text(margin, y-2, "start", line, svg.Attrs("class", "ink title", "fill", svg.Ink, "font-weight", "600", "font-size", svg.Num(titleSize))))
	}

	const left = margin - 2
	x := float64(left)
	y += 4
	for _, e := range legend {
		room := 35 + svg.TextWidth(e.text, 12)
		if x > left && x+room > width {
			x = left
			y += legendRow
		}
		drawn = append(drawn, g.El("g", translate(x, y), e.swatch, svg.Text(25, 14, "start", e.text, svg.Attrs("class", "ink", "fill", svg.Ink))))
		x += room
	}
	return drawn, y + legendRow + 4
}

func translate(x, y float64) g.Node {
	return g.Attr("transform", "translate("+svg.Num(x)+" "+svg.Num(y)+")")
}
