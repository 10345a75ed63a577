package atlas

// Line is a straight piece of a fibre on the screen, from its first point to its second.
type Line [2]Point

// Length is that on the screen.
func (l Line) Length() float64 { return l[0].Distance(l[1]) }

// Heading is the line's direction, of length 1. A line of no length heads east.
func (l Line) Heading() Point {
	length := l.Length()
	if length == 0 {
		return Point{X: 1}
	}
	return Point{(l[1].X - l[0].X) / length, (l[1].Y - l[0].Y) / length}
}

// At is the point that lies some way along the line, and some way to its right.
func (l Line) At(along, right float64) Point {
	heading := l.Heading()
	return Point{l[0].X + heading.X*along - heading.Y*right, l[0].Y + heading.Y*along + heading.X*right}
}

// Distance is how far p is from the nearest point of the line.
func (l Line) Distance(p Point) float64 {
	heading := l.Heading()
	along := (p.X-l[0].X)*heading.X + (p.Y-l[0].Y)*heading.Y
	return p.Distance(l.At(max(0, min(l.Length(), along)), 0))
}

// turn is positive if p lies to the right of the line, and negative to its left.
func (l Line) turn(p Point) float64 {
	return (l[1].X-l[0].X)*(p.Y-l[0].Y) - (l[1].Y-l[0].Y)*(p.X-l[0].X)
}

func (l Line) crosses(m Line) bool {
	return l.turn(m[0])*l.turn(m[1]) < 0 && m.turn(l[0])*m.turn(l[1]) < 0
}

// enters reports whether the line runs well into a box: across one of its diagonals.
func (l Line) enters(box Box) bool {
	return l.crosses(Line{box.Low, box.High}) || l.crosses(Line{{box.Low.X, box.High.Y}, {box.High.X, box.Low.Y}})
}
