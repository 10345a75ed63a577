package atlas

import (
	"slices"

	"github.com/lightfence/lightfence/internal/svg"
)

const (
	maxLabelLength = 24
	// narrowest is the share of its estimated width that a text takes at least.
	narrowest = 0.7
)

var (
	sides = [...]Point{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}
	// tries lists the ways to fit a label: as it is, in smaller type, or further off and tied by a leader line.
	tries = [...]struct{ lead, shrink float64 }{{0, 1}, {0, smallType}, {12, 1}, {26, 1}}
)

// places lists where a node's label may go, the best first. The frame remembers them, since a click changes one node only.
func (f *Frame) places(v int, wide bool) []Label {
	if f.labels == nil {
		f.labels = make([][]Label, 2*len(f.Points))
	}
	known := &f.labels[2*v]
	if wide {
		known = &f.labels[2*v+1]
	}
	if *known == nil {
		*known = f.findPlaces(v, f.reach(v, wide)+1)
	}
	return *known
}

func (f *Frame) findPlaces(v int, gap float64) []Label {
	text := Shorten(f.Names[v], maxLabelLength)
	ems := svg.TextWidth(text, 1)
	order := f.sidesInOrder(v)
	near := f.grid.near(nil, Around(f.Points[v], (ems+1)*f.LabelSize+3*(gap+tries[len(tries)-1].lead)))

	places := []Label{}
	for _, try := range tries {
		font := f.LabelSize * try.shrink
		size := Point{ems*font + 2, font + 2}
		for _, side := range order {
			label := Label{Box: beside(f.Points[v], sides[side], gap+try.lead, size), Node: v, Text: text, Size: font, Side: sides[side], Led: try.lead > 0}
			if f.belongs(&label, near) && f.holds(label.Box) {
				places = append(places, label)
			}
		}
	}
	return places
}

// sidesInOrder begins with the side that the node's own links cross least.
func (f *Frame) sidesInOrder(v int) []int {
	var harm [len(sides)]int
	order := make([]int, len(sides))
	for i, side := range sides {
		order[i] = i
		harm[i] = int(1000 * f.crossing(v, side))
	}
	slices.SortStableFunc(order, func(a, b int) int { return harm[a] - harm[b] })
	return order
}

func beside(at, side Point, gap float64, size Point) Box {
	gap /= side.Distance(Point{})
	low := Point{at.X + side.X*gap + (side.X-1)*size.X/2, at.Y + side.Y*gap + (side.Y-1)*size.Y/2}
	return Box{low, Point{low.X + size.X, low.Y + size.Y}}
}

// belongs reports whether a label is no nearer to another node than to its own, by its edge or by its centre.
// A node that objects goes to the front of near, since it will likely object to the next place too.
func (f *Frame) belongs(label *Label, near []int) bool {
	own := f.Points[label.Node]
	gap := label.Distance(own) + 1
	wide, narrow := label.centre(1), label.centre(narrowest)
	toWide, toNarrow := wide.Distance(own), narrow.Distance(own)

	for i, u := range near {
		at := f.Points[u]
		if at != own && (wide.Distance(at) < toWide || narrow.Distance(at) < toNarrow || label.Distance(at) < gap) {
			near[0], near[i] = u, near[0]
			return false
		}
	}
	return true
}

// centre is that of the text, if it takes the given share of the box's width.
func (l *Label) centre(share float64) Point {
	return Point{l.Foot().X + l.Side.X*share*(l.High.X-l.Low.X)/2, (l.Low.Y + l.High.Y) / 2}
}

// crossing grows as the node's own links run more nearly through the given side.
func (f *Frame) crossing(v int, side Point) float64 {
	worst, at := 0.3, f.Points[v]
	for _, u := range f.Neighbours[v] {
		to := f.Points[u]
		if d := at.Distance(to); d > 0 {
			worst = max(worst, ((to.X-at.X)*side.X+(to.Y-at.Y)*side.Y)/d/side.Distance(Point{}))
		}
	}
	if side.Y != 0 {
		worst += 0.2 // a label above or below is wide, so it meets more links than its direction says
	}
	return worst
}
