package assemble

import (
	"math"

	"github.com/lightfence/lightfence/internal/globe"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// isGeographic decides whether a draft's Degrees are truly longitude and latitude, and notes any doubt.
func isGeographic(d *draft.Draft) bool {
	positions := map[string][2]float64{}
	distinct := map[[2]float64]bool{}
	var offGlobe []draft.Node
	rounded, extent := 0, 0.0
	for _, node := range d.Nodes {
		if at := node.Degrees; at != nil && *at != [2]float64{} {
			positions[node.Key], distinct[*at] = *at, true
			if math.Abs(at[1]) > 90 || math.Abs(at[0]) > 360 || math.Abs(at[0]) > 180 && d.Frame != draft.Globe {
				offGlobe = append(offGlobe, node)
			}
			extent = max(extent, math.Abs(at[0]), math.Abs(at[1]))
			if math.Mod(at[0], 0.5) == 0 && math.Mod(at[1], 0.5) == 0 {
				rounded++
			}
		}
	}
	if len(positions) == 0 {
		return true // there is nothing but 0, 0, which stands for no position
	}
	// In a table, a few such rows among many are slips.
	if d.Role == draft.AsNodes && len(offGlobe) > 0 && 2*len(offGlobe) < len(positions) {
		node := offGlobe[0]
		d.Failf(node.At, "node %.40q is off the globe at lon %v, lat %v; correct it, or call a drawing's columns x and y", node.Key, node.Degrees[0], node.Degrees[1])
	}
	agreeing, measured := 0, 0
	for _, link := range d.Links {
		from, hasFrom := positions[link.From]
		if to, hasTo := positions[link.To]; hasFrom && hasTo && link.Km > 0 && from != to {
			measured++
			if isPlausible(link.Km, globe.Km(from, to)) {
				agreeing++
			}
		}
	}
	const unitSquare = 1 // where NetworkX lays a graph out
	geographic := len(offGlobe) == 0 && extent > unitSquare && (len(distinct) > 1 || len(positions) == 1)
	if d.Frame != draft.Globe {
		geographic = geographic && 2*rounded < len(positions) && 2*agreeing >= measured && (measured > 0 || d.Frame == draft.Nominal)
	}
	if !geographic {
		d.Notef("The coordinates do not look like longitude and latitude, so they serve only for the drawing and give no lengths.")
	} else if d.Frame != draft.Globe && measured == 0 {
		d.Notef("The coordinates were taken as longitude and latitude.")
	}
	return geographic
}

// isPlausible allows for a fibre's detours, and for lengths that were rounded.
func isPlausible(km, direct float64) bool { return km > direct/2 && km < 4*direct }

func (b *builder) position(node *plan.Node, d *draft.Draft, row draft.Node, geographic bool) {
	switch at := row.Degrees; {
	case at == nil, geographic && *at == [2]float64{}:
	case geographic:
		node.Lon = &at[0]
		node.Lat = &at[1]
		b.moved = true
	case d.Frame == draft.Nominal:
		node.X, node.Y = &at[0], &at[1]
	default:
		node.X, node.Y = &at[0], new(0-at[1])
	}
	if at := row.Pixels; at != nil {
		node.X, node.Y = &at[0], &at[1]
	}
}

// measureLinks gives each link without a length the distance between its ends.
// Rounding hides the last bits, in which processors differ.
func (b *builder) measureLinks() {
	measured, unknown := 0, 0
	stated := b.statedZeros()
	for i := range b.plan.Links {
		link := &b.plan.Links[i]
		if stated[i] {
			continue
		}
		if direct := b.distance(*link); link.Km == 0 && direct != unplaced {
			link.Km = max(math.Round(10*direct), 1) / 10
			measured++
		} else if link.Km == 0 {
			unknown++
		}
	}
	if unknown < len(b.plan.Links) {
		b.whole.NoteCount("The length of %s is not known.", unknown, "link")
	}
	b.whole.NoteCount("Took the length of %s from the coordinates, as the great-circle distance.", measured, "link")
}

// statedZeros returns the positions of the links that a file says are 0 km long.
func (b *builder) statedZeros() map[int]bool {
	zeros := map[int]bool{}
	for _, m := range b.networks {
		for _, link := range m.Links {
			if !m.Measured || link.Km > 0 {
				continue
			}
			if i, linked := b.linkAt[ordered(m.nodes[link.From], m.nodes[link.To])]; linked {
				zeros[i] = true
			}
		}
	}
	return zeros
}
