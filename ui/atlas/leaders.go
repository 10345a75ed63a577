package atlas

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/internal/svg"
)

const (
	// headings is the number of directions in which a leader line may leave its node.
	headings = 16
	// smallType is the share of the usual size that a name shrinks to where room is short.
	smallType = 0.82
)

// leads are the lengths of leader line that are tried. Nobody follows a longer one.
var leads = [...]float64{9, 17, 27, 39, 54, 72, 94, 120, 150}

// Leader is the line from a node to the foot of its label.
func (f *Frame) Leader(label *Label) Line { return Line{f.Points[label.Node], label.Foot()} }

// lead finds the nearest free place for a name that has none beside its node, or gives a label without a text.
// A tidy one keeps clear of all marks and leader lines. Otherwise it may cover a plain node, and its line may cross others.
func (l *labelling) lead(v int, tidy bool) Label {
	if l.misses >= mostMisses {
		return Label{}
	}

	text := Shorten(l.Names[v], maxLabelLength)
	font := max(10, math.Round(l.LabelSize*smallType))
	size := Point{svg.TextWidth(text, font) + 2, font + 2}
	at, gap := l.Points[v], l.reach(v, l.ranks[v].wide())

	for _, lead := range leads {
		for _, heading := range compass {
			foot := Point{at.X + heading.X*(gap+lead), at.Y + heading.Y*(gap+lead)}
			side := sideOf(heading)
			label := Label{Box: beside(foot, side, 0, size), Node: v, Text: text, Size: font, Side: side, Led: true}
			if l.holds(label.Box) && l.free(label.Box) && !l.coversMark(&label, tidy) && (!tidy || l.untangled(&label)) {
				return label
			}
		}
	}
	l.misses++
	return Label{}
}

// compass lists the headings, the level ones first: a line that ends beside a text is the easiest to follow.
var compass = func() (list []Point) {
	for i := range headings {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / headings)
		// Rounded, since the last bits differ between the native build, which draws the first screen, and the browser's.
		list = append(list, Point{math.Round(1000*cos) / 1000, math.Round(1000*sin) / 1000})
	}
	slices.SortStableFunc(list, func(a, b Point) int { return int(1000 * (math.Abs(a.Y) - math.Abs(b.Y))) })
	return list
}()

// sideOf is where a text stands from the end of a line with that heading.
func sideOf(heading Point) Point {
	if heading.X == 0 {
		return heading
	}
	return Point{X: math.Copysign(1, heading.X)}
}

// untangled reports whether a label and its leader line stay clear of the other labels and lines, and of the marks that matter.
func (l *labelling) untangled(label *Label) bool {
	leader := l.Leader(label)
	if slices.ContainsFunc(l.taken, leader.enters) || l.crossed(label.Box) || slices.ContainsFunc(l.leaders, leader.crosses) {
		return false
	}

	l.near = l.grid.near(l.near[:0], Between(leader[0], leader[1]))
	for _, u := range l.near {
		apart := l.Points[u].Distance(leader[0]) > 2*l.reach(u, true)
		if apart && l.ranks[u].wide() && leader.Distance(l.Points[u]) < l.reach(u, true) {
			return false
		}
	}
	return true
}

// crossed reports whether a leader line runs through a box.
func (l *labelling) crossed(box Box) bool {
	return slices.ContainsFunc(l.leaders, func(leader Line) bool { return leader.enters(box) })
}
