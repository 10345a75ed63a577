package atlas

import (
	"math"
	"slices"
)

const (
	// crowdGap is the distance, in pixels, below which two nodes have no room for their names.
	crowdGap = 24
	// fewestInCrowd nodes are worth an inset. Leader lines serve fewer.
	fewestInCrowd = 6
	mostInsets    = 2
	// leastZoom is how much an inset must magnify, and leastInset how many pixels it needs each way.
	leastZoom  = 1.8
	leastInset = 130
	// InsetGap parts the views of a picture.
	InsetGap = 6
	// nameRoom is left on both sides of a view, for the names of its outermost nodes.
	nameRoom = 24
)

// View is a rectangle of a picture, and the part of the world that it shows.
type View struct {
	Box
	// Camera leads to the view's own pixels.
	Camera Camera
	// Crowd lists the nodes that an inset is there for.
	Crowd []int
}

// Part is the world of some of the nodes.
func (w World) Part(nodes []int) World {
	part := World{Geographic: w.Geographic}
	for _, v := range nodes {
		part.Points = append(part.Points, w.Points[v])
	}
	return part
}

// view fits the world into a box.
func (w World) view(box Box, crowd []int) View {
	size := box.Size()
	camera := w.Fit(Point{size.X - 2*nameRoom, size.Y})
	camera.Shift.X += nameRoom
	return View{Box: box, Camera: camera, Crowd: crowd}
}

// needs is the part of a size that the world fills, with its margins, when it is fitted to it.
func (w World) needs(size Point) Point {
	if len(w.Points) == 0 {
		return size
	}
	span, scale := Bounds(w.Points).Size(), w.view(Box{High: size}, nil).Camera.Scale
	margins := 2 * fitMargin(size)
	return Point{min(size.X, math.Ceil(span.X*scale+margins+2*nameRoom)), min(size.Y, math.Ceil(span.Y*scale+margins))}
}

// Trim is the size within a limit at which a picture of the world has no empty sea: all of it only if insets fill the rest.
func (w World) Trim(limit Point, ranks []Rank) Point {
	if len(w.Views(limit, ranks)) > 1 {
		return limit
	}
	return w.needs(limit)
}

// Views divides a picture: first the whole world, and then an inset for each of its worst crowds, below it or beside it.
func (w World) Views(size Point, ranks []Rank) []View {
	whole := w.view(Box{High: size}, nil)
	crowds := w.crowds(whole.Camera, ranks)
	for count := len(crowds); count > 0; count-- {
		below, beside := w.divide(size, crowds[:count], false), w.divide(size, crowds[:count], true)
		if clarity(beside, whole) > clarity(below, whole) {
			return beside
		}
		if clarity(below, whole) > 0 {
			return below
		}
	}
	return []View{whole}
}

// clarity grows with the scale of the whole and of its first inset. It is zero if an inset is not worth its room.
func clarity(views []View, undivided View) float64 {
	for _, inset := range views[1:] {
		size := inset.Size()
		if min(size.X, size.Y) < leastInset || inset.Camera.Scale < leastZoom*undivided.Camera.Scale {
			return 0
		}
	}
	return views[0].Camera.Scale * views[0].Camera.Scale * views[1].Camera.Scale
}

// divide gives the whole world the height that it needs, up to half, and the crowds a row below it.
// Sideways, they get a column beside it.
func (w World) divide(size Point, crowds [][]int, sideways bool) []View {
	turn := func(p Point) Point {
		if sideways {
			return Point{p.Y, p.X}
		}
		return p
	}
	box := func(low, high Point) Box { return Box{turn(low), turn(high)} }

	all := turn(size)
	border := math.Round(max(all.Y/4, min(all.Y/2, turn(w.needs(size)).Y)))
	views := []View{w.view(box(Point{}, Point{all.X, border}), nil)}

	start := 0.0
	for i, crowd := range crowds {
		end := all.X
		if i < len(crowds)-1 {
			share := float64(len(crowd)) / float64(len(crowd)+len(crowds[i+1]))
			end = math.Round(all.X * max(0.3, min(0.7, share)))
		}
		views = append(views, w.Part(crowd).view(box(Point{start, border + InsetGap}, Point{end, all.Y}), crowd))
		start = end + InsetGap
	}
	return views
}

// crowds lists the groups of nodes that a camera shows too close to name: first those with most equalizers, and then the largest.
func (w World) crowds(camera Camera, ranks []Rank) (crowds [][]int) {
	for _, group := range w.groups(crowdGap / camera.Scale) {
		if len(group) >= fewestInCrowd && Bounds(w.Part(group).Points).Size() != (Point{}) {
			crowds = append(crowds, group)
		}
	}

	weight := func(crowd []int) int {
		weight := len(crowd)
		for _, v := range crowd {
			if ranks[v] == Equalizing {
				weight += len(ranks)
			}
		}
		return weight
	}
	slices.SortStableFunc(crowds, func(a, b []int) int { return weight(b) - weight(a) })
	return crowds[:min(len(crowds), mostInsets)]
}

// groups joins the nodes that a chain of steps shorter than gap connects.
func (w World) groups(gap float64) (groups [][]int) {
	left := make([]int, len(w.Points))
	for v := range left {
		left[v] = v
	}
	for len(left) > 0 {
		group := []int{left[0]}
		left = left[1:]
		for at := 0; at < len(group); at++ {
			left = slices.DeleteFunc(left, func(v int) bool {
				near := w.Points[v].Distance(w.Points[group[at]]) < gap
				if near {
					group = append(group, v)
				}
				return near
			})
		}
		groups = append(groups, group)
	}
	return groups
}
