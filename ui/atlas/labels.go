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

func (b boxes) free(l Box) bool {
	for _, cell := range b.cells(l) {
		if slices.ContainsFunc(b[cell], l.overlaps) {
			return false
		}
	}
	return true
}

// Labels names as many nodes as fit, clear of each other, of the nodes and of what covers the map.
// The most loaded come first; loads may be nil.
func (f *Frame) Labels(loads []int, covered ...Box) []Label {
	taken := boxes{}
	for _, box := range covered {
		taken.add(box)
	}
	var order []int
	// The mark of an equalizer is the largest that a node can have.
	reach := f.Radius*1.7 + 1
	for v, at := range f.Points {
		if f.Shows(at, at, 0) {
			order = append(order, v)
			taken.add(Box{Low: Point{at.X - reach, at.Y - reach}, High: Point{at.X + reach, at.Y + reach}})
		}
	}
	if loads != nil {
		slices.SortStableFunc(order, func(a, b int) int { return loads[b] - loads[a] })
	}
	var labels []Label
	for _, v := range order[:min(len(order), maxLabels)] {
		best, least := Label{}, math.Inf(1)
		for _, side := range [...]Point{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}} {
			label := f.labelBeside(v, side, reach+0.5)
			crossing := f.crossing(v, side)
			if crossing < least && f.Shows(label.Low, label.Low, 0) && f.Shows(label.High, label.High, 0) && taken.free(label.Box) {
				best, least = label, crossing
			}
		}
		if best.Text != "" {
			taken.add(best.Box)
			labels = append(labels, best)
		}
	}
	return labels
}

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
