package atlas

import (
	"math"

	"github.com/lightfence/lightfence/solver/plan"
)

// Graph is a plan's nodes and links by number.
type Graph struct {
	Names []string
	Links [][2]int
	// Neighbours lists the nodes that each node is linked to.
	Neighbours [][]int
	Index      map[string]int
	// Routes holds the hops of each lightpath, unless there are more than MaxStrands.
	Routes [][]Hop

	given []plan.Link
	// between lists the links of each pair of nodes. It is nil if no link has an id.
	between map[[2]int][]int
}

// NewGraph numbers a plan's nodes and links.
func NewGraph(p *plan.Plan) *Graph {
	n := len(p.Nodes)
	g := &Graph{Names: make([]string, n), Neighbours: make([][]int, n), Index: make(map[string]int, n), given: p.Links}
	for v := range p.Nodes {
		g.Names[v], g.Index[p.Nodes[v].ID] = p.Nodes[v].Name(), v
	}
	for _, link := range p.Links {
		a, b := g.Index[link.From], g.Index[link.To]
		g.Links = append(g.Links, [2]int{a, b})
		g.Neighbours[a], g.Neighbours[b] = append(g.Neighbours[a], b), append(g.Neighbours[b], a)
	}

	g.groupParallel()
	if len(p.Lightpaths) <= MaxStrands {
		for _, lightpath := range p.Lightpaths {
			g.Routes = append(g.Routes, g.Hops(lightpath.Route, lightpath.Links))
		}
	}
	return g
}

// Frame is a graph as one camera shows it.
type Frame struct {
	*Graph
	Camera     Camera
	Size       Point
	Geographic bool
	// Points holds each node's place on the screen.
	Points []Point
	// Radius is that of a node's mark, and LabelSize the font size of its name. Both shrink as the screen fills.
	Radius, LabelSize float64
	// LaneWidth is the distance between neighbouring strands.
	LaneWidth float64
	// linkGap is that between parallel links.
	linkGap float64

	grid grid
	// room holds each node's distance from the next, where that is small.
	room  []float64
	lanes [][]lane
	// labels holds the places for each node's label, with a plain and a wide mark, as far as they were asked for.
	labels [][]Label
}

// NewFrame puts the world on a screen.
func NewFrame(graph *Graph, world World, camera Camera, size Point) *Frame {
	f := &Frame{Graph: graph, Camera: camera, Size: size, Geographic: world.Geographic, Points: make([]Point, len(world.Points))}
	shown := 1
	for v, p := range world.Points {
		f.Points[v] = camera.Screen(p)
		if f.Shows(f.Points[v], f.Points[v], 0) {
			shown++
		}
	}
	room := math.Sqrt(size.X * size.Y / float64(shown))
	f.Radius = max(smallestMark, min(room/16, max(6, room/27), 11))
	f.LabelSize = math.Round(max(11, min(17, 9+room/45)))

	f.grid = f.newGrid()
	f.measureRoom()
	f.linkGap = max(4, min(f.Radius*1.5, 12))
	f.assignLanes()
	return f
}

// Shows reports whether the box between a and b comes within margin of the screen.
func (f *Frame) Shows(a, b Point, margin float64) bool {
	return max(a.X, b.X) >= -margin && min(a.X, b.X) <= f.Size.X+margin && max(a.Y, b.Y) >= -margin && min(a.Y, b.Y) <= f.Size.Y+margin
}

// Drawn reports whether the box between a and b is near enough to the screen to be panned into view.
func (f *Frame) Drawn(a, b Point) bool { return f.Shows(a, b, max(f.Size.X, f.Size.Y)/2) }

// Lines is how the fibre from u to v is drawn: as one line, or as two if the short way round the globe leaves the map.
func (f *Frame) Lines(u, v int) []Line {
	a, b, round := f.Points[u], f.Points[v], 360*f.Camera.Scale
	if !f.Geographic || math.Abs(b.X-a.X) <= round/2 {
		return []Line{{a, b}}
	}
	round = math.Copysign(round, b.X-a.X)
	return []Line{{a, {b.X - round, b.Y}}, {{a.X + round, a.Y}, b}}
}

// NodeAt is the node nearest to p, or -1 if none is within a fingertip.
func (f *Frame) NodeAt(p Point) int {
	best, reach := -1, 20.0
	for v, at := range f.Points {
		if d := at.Distance(p); d < reach {
			best, reach = v, d
		}
	}
	return best
}

// LinkAt is the link nearest to p, or -1 if none passes close by.
func (f *Frame) LinkAt(p Point) int {
	best, reach := -1, 12.0
	for i := range f.Links {
		for _, line := range f.Trace(f.OnLink(i)) {
			if d := line.Distance(p); d < reach {
				best, reach = i, d
			}
		}
	}
	return best
}

// Toward is the node that an arrow key leads to from v, or v if there is none that way.
//
// It is the nearest node within 45 degrees of the heading, or else the nearest on that side.
func (f *Frame) Toward(v int, heading Point) int {
	best, least := v, math.Inf(1)
	for u, at := range f.Points {
		dx, dy := at.X-f.Points[v].X, at.Y-f.Points[v].Y
		ahead, aside := dx*heading.X+dy*heading.Y, math.Abs(dx*heading.Y-dy*heading.X)
		effort := ahead + aside
		if aside > ahead {
			effort += 1e9
		}
		if ahead > 0 && effort < least {
			best, least = u, effort
		}
	}
	return best
}
