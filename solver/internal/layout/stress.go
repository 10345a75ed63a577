package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

const (
	linkLength = 100 // in the drawing's units
	// Each node keeps its distance to its nearest nodes and to a few pivots, so that work grows in step with the network.
	nearest = 40
	pivots  = 40
	epochs  = 30
)

// spring asks for a node to be a number of hops from another.
type spring struct {
	node, other int32
	hops        float32
}

// byStress lays out each component so that distances follow hop counts, and sets the components in rows.
//
// It is the stochastic gradient descent of Zheng, Pawar and Goodman, "Graph
// Drawing by Stochastic Gradient Descent", on a sparse set of pairs.
func byStress(net *network.Network) []point {
	points := make([]point, len(net.Out))
	search := &hopSearch{net: net, hops: make([]int32, len(points))}
	placed := make([]bool, len(points))
	var components [][]int32
	for v := range points {
		if !placed[v] {
			component := slices.Clone(search.from(int32(v), len(points)))
			for _, u := range component {
				placed[u] = true
			}
			relax(points, component, search)
			components = append(components, component)
		}
	}
	shelve(points, components)
	return points
}

// hopSearch is a breadth-first search that can be run again and again without clearing all its marks.
type hopSearch struct {
	net *network.Network
	// hops is one more than the distance of each node found, and zero for the others.
	hops  []int32
	found []int32
}

// from returns up to limit nodes, the nearest first.
func (s *hopSearch) from(start int32, limit int) []int32 {
	for _, v := range s.found {
		s.hops[v] = 0
	}
	s.found, s.hops[start] = append(s.found[:0], start), 1
	for at := 0; at < len(s.found); at++ {
		for _, arc := range s.net.Out[s.found[at]] {
			if len(s.found) == limit {
				return s.found
			}
			if s.hops[arc.To] == 0 {
				s.hops[arc.To] = s.hops[s.found[at]] + 1
				s.found = append(s.found, arc.To)
			}
		}
	}
	return s.found
}

func springsOf(component []int32, search *hopSearch, random *rand.Rand) (springs []spring, longest float64) {
	add := func(centre int32, limit int) {
		for _, v := range search.from(centre, limit)[1:] {
			springs = append(springs, spring{node: v, other: centre, hops: float32(search.hops[v] - 1)})
			longest = max(longest, float64(search.hops[v]))
		}
	}
	for rank, i := range random.Perm(len(component)) {
		if rank < pivots {
			add(component[i], len(component))
		} else {
			add(component[i], nearest)
		}
	}
	return springs, longest
}

func relax(points []point, component []int32, search *hopSearch) {
	random := rand.New(rand.NewPCG(1, 1))
	springs, longest := springsOf(component, search, random)
	for _, v := range component {
		points[v] = point{random.Float64(), random.Float64()}
	}
	random.Shuffle(len(springs), func(i, j int) { springs[i], springs[j] = springs[j], springs[i] })
	// The step starts large enough to satisfy the longest spring in one move, and ends far below one hop.
	step := longest * longest
	decay := math.Pow(0.02/max(step, 1), 1.0/epochs)
	for range epochs {
		for _, s := range springs {
			a, b, hops := &points[s.node], &points[s.other], float64(s.hops)
			dx, dy := a[0]-b[0], a[1]-b[1]
			distance := math.Sqrt(dx*dx+dy*dy) + 1e-9
			pull := (distance - hops) / (2 * distance)
			if share := step / (hops * hops); share < 1 {
				pull *= share
			}
			a[0], a[1], b[0], b[1] = a[0]-pull*dx, a[1]-pull*dy, b[0]+pull*dx, b[1]+pull*dy
		}
		step *= decay
	}
	lieFlat(points, component)
}

// lieFlat turns a component so that its long axis is level, as screens are.
func lieFlat(points []point, component []int32) {
	var x, y, xx, yy, xy float64
	for _, v := range component {
		p := points[v]
		x += p[0]
		y += p[1]
		xx += p[0] * p[0]
		yy += p[1] * p[1]
		xy += p[0] * p[1]
	}
	n := float64(len(component))
	sin, cos := math.Sincos(math.Atan2(2*(xy-x*y/n), (xx-x*x/n)-(yy-y*y/n)) / 2)
	for _, v := range component {
		p := points[v]
		points[v] = point{p[0]*cos + p[1]*sin, p[1]*cos - p[0]*sin}
	}
}

// shelve sets the components in rows, the largest first, and scales hops to the drawing's units.
func shelve(points []point, components [][]int32) {
	slices.SortStableFunc(components, func(a, b []int32) int { return len(b) - len(a) })
	rowWidth := 1.3 * math.Sqrt(float64(len(points)))
	var x, y, rowHeight float64
	for _, component := range components {
		own := make([]point, len(component))
		for i, v := range component {
			own[i] = points[v]
		}
		low, high := bounds(own, nil)
		width := high[0] - low[0]
		rowWidth = max(rowWidth, width)
		if x+width > rowWidth {
			x = 0
			y = y + rowHeight + 1
			rowHeight = 0
		}
		for i, v := range component {
			points[v] = point{math.Round((own[i][0] - low[0] + x) * linkLength), math.Round((own[i][1] - low[1] + y) * linkLength)}
		}
		x, rowHeight = x+width+1, max(rowHeight, high[1]-low[1])
	}
}
