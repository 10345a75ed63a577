package traffic

import "slices"

// Shape is what demands show of their kind. Only those with Volumes are a traffic matrix, and the others are requests.
type Shape int

// The shapes. The first that fits holds.
const (
	EqualVolumes Shape = iota
	RepeatedPairs
	Volumes
)

// ShapeOf returns the shape of some demands. nodes is the number of nodes in the network.
func ShapeOf(pairs []Pair, nodes int) Shape {
	if !slices.ContainsFunc(pairs, func(p Pair) bool { return p.Volume != pairs[0].Volume }) {
		return EqualVolumes
	}

	listed := make([][]uint8, nodes) // a bit for each pair
	for _, p := range pairs {
		if listed[p.From] == nil {
			listed[p.From] = make([]uint8, nodes/8+1)
		}
		bits, bit := &listed[p.From][p.To/8], uint8(1)<<(p.To%8)
		if *bits&bit != 0 {
			return RepeatedPairs
		}
		*bits |= bit
	}
	return Volumes
}
