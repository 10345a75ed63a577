package atlas

import "math"

const (
	smallestMark = 1.8
	cellSize     = 64
)

// Box is a rectangle on the screen.
type Box struct{ Low, High Point }

// Between is the box that has two points as corners.
func Between(a, b Point) Box {
	return Box{Point{min(a.X, b.X), min(a.Y, b.Y)}, Point{max(a.X, b.X), max(a.Y, b.Y)}}
}

// Around is the square that reaches so far from a point.
func Around(p Point, reach float64) Box {
	return Box{Point{p.X - reach, p.Y - reach}, Point{p.X + reach, p.Y + reach}}
}

// Distance is how far p lies outside the box.
func (l Box) Distance(p Point) float64 {
	return p.Distance(Point{within(p.X, l.Low.X, l.High.X), within(p.Y, l.Low.Y, l.High.Y)})
}

// within does without min and max, which are slow calls in WebAssembly.
func within(x, low, high float64) float64 {
	switch {
	case x < low:
		return low
	case x > high:
		return high
	default:
		return x
	}
}

// Overlaps reports whether two boxes share some area.
func (l Box) Overlaps(m Box) bool {
	return l.Low.X < m.High.X && m.Low.X < l.High.X && l.Low.Y < m.High.Y && m.Low.Y < l.High.Y
}

// grid lists the nodes in each square of the screen and of the margin that is drawn around it.
type grid struct {
	corner  Point
	columns int
	rows    int
	cells   [][]int
}

func (f *Frame) newGrid() grid {
	margin := max(f.Size.X, f.Size.Y) / 2
	g := grid{corner: Point{-margin, -margin}}
	g.columns = int((f.Size.X+2*margin)/cellSize) + 1
	g.rows = int((f.Size.Y+2*margin)/cellSize) + 1
	g.cells = make([][]int, g.columns*g.rows)

	for v, at := range f.Points {
		if f.Drawn(at, at) {
			column, row := g.cell(at)
			g.cells[row*g.columns+column] = append(g.cells[row*g.columns+column], v)
		}
	}
	return g
}

func (g *grid) cell(p Point) (column, row int) {
	column = int((p.X - g.corner.X) / cellSize)
	row = int((p.Y - g.corner.Y) / cellSize)
	return max(0, min(g.columns-1, column)), max(0, min(g.rows-1, row))
}

// near appends the nodes in the squares that a box touches.
func (g *grid) near(nodes []int, box Box) []int {
	left, top := g.cell(box.Low)
	right, bottom := g.cell(box.High)
	for row := top; row <= bottom; row++ {
		for column := left; column <= right; column++ {
			nodes = append(nodes, g.cells[row*g.columns+column]...)
		}
	}
	return nodes
}

// measureRoom finds how far each node is from the next one.
func (f *Frame) measureRoom() {
	f.room = make([]float64, len(f.Points))
	var near []int
	for v, at := range f.Points {
		f.room[v] = math.Inf(1)
		if !f.Drawn(at, at) {
			continue
		}

		near = f.grid.near(near[:0], Around(at, 3*f.Radius))
		for _, u := range near {
			if u != v {
				f.room[v] = min(f.room[v], at.Distance(f.Points[u]))
			}
		}
	}
}

// Room is how far a node is from the next one. Beyond a few marks' widths it may be infinite.
func (f *Frame) Room(v int) float64 { return f.room[v] }

// MarkRadius is that of one node's mark. In a crowd the mark shrinks, since a node is never moved from its place.
func (f *Frame) MarkRadius(v int) float64 { return max(smallestMark, min(f.Radius, f.room[v]/2.6)) }

// EqualizerRadius is that of an equalizer's mark where a node's has radius r. It stays large on a crowded map.
func EqualizerRadius(r float64) float64 { return max(r*1.7, 5) }

// Size is a box's width and height.
func (l Box) Size() Point { return Point{l.High.X - l.Low.X, l.High.Y - l.Low.Y} }

// Bounds is the smallest box around some points, of which there must be one.
func Bounds(points []Point) Box {
	box := Box{points[0], points[0]}
	for _, p := range points {
		box = Box{Point{min(box.Low.X, p.X), min(box.Low.Y, p.Y)}, Point{max(box.High.X, p.X), max(box.High.Y, p.Y)}}
	}
	return box
}
