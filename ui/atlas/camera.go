// Package atlas is the geometry of the map: projection, camera, picking and label placement.
package atlas

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver"
)

// Point is a position in the world or on the screen. Y grows downwards in both.
type Point struct{ X, Y float64 }

// Distance is the length of the line from p to q.
func (p Point) Distance(q Point) float64 {
	dx, dy := p.X-q.X, p.Y-q.Y
	return math.Sqrt(dx*dx + dy*dy)
}

// World is a drawing in the plane. A geographic one is in Mercator's projection, in degrees at the equator.
type World struct {
	Geographic bool
	Points     []Point
}

const (
	radians = math.Pi / 180
	// maxLatitude keeps the poles, which the projection sends to infinity, on the map.
	maxLatitude = 85
)

// Project lays a drawing flat. A network around the Pacific is kept in one piece.
func Project(d *solver.Drawing) World {
	w := World{Geographic: d.Geographic, Points: make([]Point, len(d.Points))}
	for v, p := range d.Points {
		w.Points[v] = Point{p[0], p[1]}
		if d.Geographic {
			lat := max(-maxLatitude, min(maxLatitude, p[1])) * radians
			w.Points[v] = Point{math.Remainder(p[0], 360), -math.Asinh(math.Tan(lat)) / radians}
		}
	}
	if d.Geographic {
		joinAcrossDateLine(w.Points)
	}
	return w
}

// joinAcrossDateLine cuts the globe at the widest gap between the points, if that is much wider than the date line's.
func joinAcrossDateLine(points []Point) {
	xs := make([]float64, len(points))
	for v, p := range points {
		xs[v] = p.X
	}
	slices.Sort(xs)
	widest, cut := 0.0, 0.0
	for i := 1; i < len(xs); i++ {
		if gap := xs[i] - xs[i-1]; gap > widest {
			widest, cut = gap, xs[i]
		}
	}
	if len(xs) == 0 || widest < 360-(xs[len(xs)-1]-xs[0])+60 {
		return
	}
	for v := range points {
		if points[v].X < cut {
			points[v].X += 360
		}
	}
}

// Unproject turns a point of the world into the drawing's coordinates, rounded for a plan file.
func (w World) Unproject(p Point) [2]float64 {
	if w.Geographic {
		p = Point{math.Remainder(p.X, 360), math.Atan(math.Sinh(-p.Y*radians)) / radians}
	}
	return [2]float64{math.Round(p.X*1e4) / 1e4, math.Round(p.Y*1e4) / 1e4}
}

// Camera maps the world to the screen: scaled, then shifted.
type Camera struct {
	Scale float64
	Shift Point
}

// Screen is where a point of the world is shown.
func (c Camera) Screen(p Point) Point { return Point{p.X*c.Scale + c.Shift.X, p.Y*c.Scale + c.Shift.Y} }

// World is the point that is shown at p.
func (c Camera) World(p Point) Point {
	return Point{(p.X - c.Shift.X) / c.Scale, (p.Y - c.Shift.Y) / c.Scale}
}

// Moved is the camera after the point at from is dragged to to, and zoomed about by factor.
func (c Camera) Moved(from, to Point, factor float64) Camera {
	return Camera{Scale: c.Scale * factor, Shift: Point{to.X - (from.X-c.Shift.X)*factor, to.Y - (from.Y-c.Shift.Y)*factor}}
}

// Fit is the camera that shows all points on a screen of the given size, with room for labels.
func (w World) Fit(size Point) Camera {
	if len(w.Points) == 0 {
		return Camera{Scale: 1}
	}
	bounds, margin := Bounds(w.Points), fitMargin(size)
	low, high := bounds.Low, bounds.High
	scale := min(max(size.X-2*margin, 1)/(high.X-low.X), max(size.Y-2*margin, 1)/(high.Y-low.Y))
	if math.IsInf(scale, 0) || scale == 0 {
		scale = 1
	}
	centre := Point{low.X/2 + high.X/2, low.Y/2 + high.Y/2}
	return Camera{Scale: scale, Shift: Point{size.X/2 - centre.X*scale, size.Y/2 - centre.Y*scale}}
}

func fitMargin(size Point) float64 { return max(20, min(64, size.X/12, size.Y/12)) }
