package atlas

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/internal/svg"
)

const (
	// Beyond maxLabels, names are noise. Zooming in shows the rest.
	maxLabels      = 110
	maxLabelLength = 24
	cellSize       = 64
)

// Box is a rectangle on the screen.
type Box struct{ Low, High Point }

func around(p Point, reach float64) Box { return Box{p, p}.grown(reach) }

func (l Box) grown(by float64) Box {
	return Box{Point{l.Low.X - by, l.Low.Y - by}, Point{l.High.X + by, l.High.Y + by}}
}

// Label is a node's name, centred in a box that nothing else takes.
type Label struct {
	Box
	Text string
}

func (l Box) overlaps(m Box) bool {
	return l.Low.X < m.High.X && m.Low.X < l.High.X && l.Low.Y < m.High.Y && m.Low.Y < l.High.Y
}

// boxes finds overlaps through a grid of cells.
type boxes map[[2]int][]Box

func (boxes) cells(l Box) (cells [][2]int) {
	for x := int(l.Low.X / cellSize); x <= int(l.High.X/cellSize); x++ {
		for y := int(l.Low.Y / cellSize); y <= int(l.High.Y/cellSize); y++ {
			cells = append(cells, [2]int{x, y})
		}
	}
	return cells
}

func (b boxes) add(l Box) {
	for _, cell := range b.cells(l) {
		b[cell] = append(b[cell], l)
	}
}

func (b boxes) free(l Box, except ...Box) bool {
	for _, cell := range b.cells(l) {
		for _, other := range b[cell] {
			if l.overlaps(other) && !slices.Contains(except, other) {
				return false
			}
		}
	}
	return true
}

// Labels names as many nodes as fit, clear of each other and of what covers the map. Equalizing nodes come first,
// and then the most loaded; loads may be nil. Only an equalizing node's name may cover other nodes, if it must.
func (f *Frame) Labels(equalizing []bool, loads []int, covered ...Box) []Label {
	taken, marks := boxes{}, boxes{}
	for _, box := range covered {
		taken.add(box)
	}
	reach := func(v int) float64 {
		if equalizing[v] {
			return EqualizerRadius(f.Radius)
		}
		return f.Radius + 1
	}
	var order []int
	for v, at := range f.Points {
		if !f.Shows(at, at, 0) {
			continue
		}
		order = append(order, v)
		if marks.add(around(at, reach(v))); equalizing[v] {
			taken.add(around(at, reach(v)))
		}
	}
	rank := func(v int) (rank int) {
		if equalizing[v] {
			rank = 1 << 30
		}
		if loads != nil {
			rank += loads[v]
		}
		return rank
	}
	slices.SortStableFunc(order, func(a, b int) int { return rank(b) - rank(a) })
	var labels []Label
	for _, v := range order[:min(len(order), maxLabels)] {
		best, least, own := Label{}, math.Inf(1), around(f.Points[v], reach(v))
		for _, side := range [...]Point{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}} {
			label := f.labelBeside(v, side, reach(v)+1)
			if !f.Shows(label.Low, label.Low, 0) || !f.Shows(label.High, label.High, 0) || !taken.free(label.Box) {
				continue
			}
			harm := f.crossing(v, side)
			switch covers := !marks.free(label.Box); {
			case covers && !equalizing[v]:
				continue
			case covers:
				harm += 4
			case !marks.free(label.grown(f.Radius+3), own):
				harm++ // it could be taken for that node's name
			}
			if harm < least {
				best, least = label, harm
			}
		}
		if best.Text != "" {
			taken.add(best.Box)
			labels = append(labels, best)
		}
	}
	return labels
}

// EqualizerRadius is that of an equalizer's mark where a node's has radius r. It stays large on a crowded map.
func EqualizerRadius(r float64) float64 { return max(r*1.7, 6) }

func (f *Frame) labelBeside(v int, side Point, gap float64) Label {
	text := f.Names[v]
	if letters := []rune(text); len(letters) > maxLabelLength {
		text = string(letters[:maxLabelLength-1]) + "…"
	}
	half := Point{svg.TextWidth(text, f.LabelSize)/2 + 1, f.LabelSize/2 + 1}
	centre := Point{f.Points[v].X + side.X*(gap+half.X), f.Points[v].Y + side.Y*(gap+half.Y)}
	if side.X != 0 && side.Y != 0 {
		centre.X -= side.X * gap
	}
	return Label{Box{Point{centre.X - half.X, centre.Y - half.Y}, Point{centre.X + half.X, centre.Y + half.Y}}, text}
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
