// Package graph measures the shape of a list of pairs, to tell whether it could be a network.
package graph

// Shape counts what tells a network from other pairs.
type Shape struct {
	Nodes, Edges int
	// Links counts the distinct pairs of different nodes, in either order.
	Links int
	// Loops counts the edges from a node to itself, and Repeats those that came before in the same direction.
	Loops, Repeats int
	// BothWays counts the links that are listed in both directions.
	BothWays int
	// Leaves counts the nodes with at most one neighbour.
	Leaves int
	// Pieces counts the components, and Largest the nodes of the largest.
	Pieces, Largest int
}

// Measure takes nodes by any numbers. Only those on an edge count.
func Measure(edges [][2]int32) Shape {
	s := Shape{Edges: len(edges)}
	position := map[int32]int32{}
	for _, edge := range edges {
		for _, end := range edge {
			if _, seen := position[end]; !seen {
				position[end] = int32(len(position))
			}
		}
	}
	s.Nodes = len(position)

	parts := newComponents(s.Nodes)
	degrees := make([]int, s.Nodes)
	listed := make(map[[2]int32]bool, len(edges))
	for _, edge := range edges {
		from, to := position[edge[0]], position[edge[1]]
		if from == to {
			s.Loops++
		}
		switch {
		case listed[edge]:
			s.Repeats++
		case from == to:
		case listed[[2]int32{edge[1], edge[0]}]:
			s.BothWays++
		default:
			s.Links++
			degrees[from]++
			degrees[to]++
			parts.join(from, to)
		}
		listed[edge] = true
	}

	s.Pieces = parts.count
	sizes := make([]int, s.Nodes)
	for v, degree := range degrees {
		root := parts.root(int32(v))
		sizes[root]++
		s.Largest = max(s.Largest, sizes[root])
		if degree <= 1 {
			s.Leaves++
		}
	}
	return s
}

// IsScattered reports whether there are many pieces, and none is large.
func (s Shape) IsScattered() bool { return s.Pieces > 2 && 3*s.Largest <= s.Nodes }
