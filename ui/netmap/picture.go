package netmap

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
)

// The largest picture for a file for which no size is chosen, and for the printed page.
// The latter is about the room that it gets on paper, so that its names are not scaled down.
var (
	largestFigure  = atlas.Point{X: 960, Y: 660}
	largestPrinted = atlas.Point{X: 688, Y: 440}
)

// The least size of a picture's map. A narrower one would stack up its legend.
const leastWidth, leastHeight = 560, 100

// Caption says what the map shows.
func (m *Map) Caption() string {
	if m.scene.Difference != nil {
		return "Differences from the pinned plan. " + m.headline.Text()
	}
	return cmp.Or(m.scene.Caption, m.headline.Text())
}

// Picture is the whole network with the plan's equalizers, whatever the screen shows, for the printed page.
func (m *Map) Picture() g.Node {
	plain := New(m.headline, m.probe, m.intro, m.editor, m.land)
	size := plain.naturalSize("", largestPrinted)
	return plain.picture("picture-land", "", size.X, size.Y)
}

// Figure is the map with a title and its legend, for a file.
func (m *Map) Figure(title string, width, height float64) g.Node {
	return m.picture("figure-land", title, width, height)
}

// FigureSize is the size at which the network fills a Figure with that title.
func (m *Map) FigureSize(title string) (width, height float64) {
	size := m.naturalSize(title, largestFigure)
	return size.X, size.Y
}

func (m *Map) naturalSize(title string, largest atlas.Point) atlas.Point {
	m.follow()
	kinds, size := m.kinds(), largest
	if !m.moved {
		size = m.world.Trim(largest, m.ranks(kinds))
		size = atlas.Point{X: max(size.X, leastWidth), Y: max(size.Y, 2*leastHeight)}
	}
	_, footerHeight := footer(title, m.entries(kinds), size.X)
	size.Y += footerHeight
	return size
}

// picture stands alone. It shows the whole network with insets for its crowds, or the part that the user has zoomed to.
// It grows by a list of the equalizers that have no room for their names, if there are any.
func (m *Map) picture(landID, title string, width, height float64) g.Node {
	m.follow()
	kinds := m.kinds()
	footer, footerHeight := footer(title, m.entries(kinds), width)
	size := atlas.Point{X: width, Y: max(leastHeight, height-footerHeight)}

	drawn, unnamed := m.drawViews(m.views(size, kinds), kinds, landID)
	var notes []string
	if len(unnamed) > 0 {
		notes = []string{"Equalizers with no room for their names: " + strings.Join(unnamed, ", ") + "."}
	}
	return svg.Picture("map-picture", "Map. "+cmp.Or(title, m.Caption()), width, size.Y+footerHeight+svg.FootnoteHeight(width, notes),
		m.landDefinition(landID), drawn,
		g.El("g", translate(0, size.Y), footer),
		svg.Footnote(size.Y+footerHeight, width, notes))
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
