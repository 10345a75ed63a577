package netmap

import (
	"math"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/atlas"
)

const (
	// numberSize is that of the figures on a stretch, and numberRoom the distance that they like to keep.
	numberSize = 11
	numberRoom = 22
	// ringStep parts the rings of two attacks around one node.
	ringStep = 3
)

// stretch is one attack of an argument, as it lies on the screen.
type stretch struct {
	// position is that in the argument.
	position int
	lines    []atlas.Line
	nodes    []string
	numberAt atlas.Point
}

// stretchWidth is that of an attack's band.
func (m *Map) stretchWidth(f *atlas.Frame) float64 {
	if m.scene.Argued != nil {
		return max(4.5, min(7, f.Radius*1.2))
	}
	return max(2.5, min(4, f.Radius*0.7))
}

func (m *Map) showsAttack(attack *solver.ArguedAttack) bool {
	return m.scene.Argued == nil || m.scene.Argued == attack
}

// stretches lays out the attack that is singled out, or all. Those on one fibre lie side by side, to its right.
func (m *Map) stretches(f *atlas.Frame) (list []stretch) {
	width := m.stretchWidth(f)
	lanes := map[atlas.Hop]int{}
	for position := range m.scene.Argument.Attacks {
		attack := &m.scene.Argument.Attacks[position]
		if !m.showsAttack(attack) {
			continue
		}

		s := stretch{position: position, nodes: attack.Nodes}
		for _, hop := range f.Hops(attack.Run, attack.Links, failedIn(attack.Scenario)...) {
			right := (float64(lanes[hop]) + 0.5) * (width + 1)
			if m.scene.Argued != nil {
				right = 0
			}
			lanes[hop]++
			s.lines = append(s.lines, f.Beside(hop, right)...)
		}

		// It keeps clear of the nodes at its ends, which cannot stop it.
		last := len(s.lines) - 1
		s.lines[0] = shortened(s.lines[0], endGap(f, attack, 0), 0)
		s.lines[last] = shortened(s.lines[last], 0, endGap(f, attack, len(attack.Run)-1)+2*width)
		s.numberAt = numberPlace(f, s.lines, list)
		list = append(list, s)
	}
	return list
}

func endGap(f *atlas.Frame, attack *solver.ArguedAttack, step int) float64 {
	return atlas.EqualizerRadius(f.MarkRadius(f.Index[attack.Run[step]])) + 3
}

// numberPlace is the first point of a stretch with room among the nodes and the earlier numbers, or else the one with most.
// A point beside the stretch has to be clearly better than one on it.
func numberPlace(f *atlas.Frame, lines []atlas.Line, earlier []stretch) (place atlas.Point) {
	most := math.Inf(-1)
	for _, right := range [...]float64{0, numberSize, -numberSize} {
		for _, line := range lines {
			for _, part := range [...]float64{0.5, 0.25, 0.75} {
				at := line.At(line.Length()*part, right)
				if room := roomAt(f, at, earlier) - math.Abs(right)/2; room > most {
					place = at
					most = room
				}
			}
		}
	}
	return place
}

func roomAt(f *atlas.Frame, at atlas.Point, earlier []stretch) float64 {
	room := float64(numberRoom)
	if v := f.NodeAt(at); v >= 0 {
		room = min(room, at.Distance(f.Points[v]))
	}
	for i := range earlier {
		room = min(room, at.Distance(earlier[i].numberAt))
	}
	return room
}

// arguedKey is all that the drawing of an argument depends on.
func (m *Map) arguedKey() any { return [3]any{m.frame, m.scene.Argument, m.scene.Argued} }

// argued draws each attack as an arrow along its stretch, with a ring around each node that could stop it.
func (m *Map) argued(f *atlas.Frame) g.Node {
	if m.scene.Argument == nil {
		return nil
	}

	width := m.stretchWidth(f)
	ringed := make([]int, len(f.Points))
	var drawn g.Group
	for _, s := range m.stretches(f) {
		var rings g.Group
		for _, id := range s.nodes {
			v := f.Index[id]
			rings = append(rings, stopperRing(f.Points[v], atlas.EqualizerRadius(f.MarkRadius(v))+2+float64(ringStep*ringed[v])))
			ringed[v]++
		}
		drawn = append(drawn, g.El("g", Paint("stretch", s.position), arrow(s.lines, width), rings))
	}
	return drawn
}

// arguedNumbers go above the nodes, so that a crowd does not hide them.
func (m *Map) arguedNumbers(f *atlas.Frame) g.Node {
	if m.scene.Argument == nil {
		return nil
	}
	var numbers g.Group
	for _, s := range m.stretches(f) {
		numbers = append(numbers, g.El("g", Paint("stretch-number", s.position), pill(s.numberAt, strconv.Itoa(s.position+1), numberSize)))
	}
	return numbers
}

func arrow(run []atlas.Line, width float64) g.Node {
	d := ""
	for _, line := range run {
		d += segment(line)
	}
	last := run[len(run)-1]
	return g.Group{
		svg.Path(d, svg.Attrs("stroke", "currentColor", "stroke-width", svg.Num(width), "stroke-linecap", "round")),
		svg.Path(arrowhead(last, last.Length(), width*1.25), g.Attr("fill", "currentColor")),
	}
}

func stopperRing(at atlas.Point, r float64) g.Node {
	return svg.Circle(at.X, at.Y, r, svg.Attrs("fill", "none", "stroke", "currentColor", "stroke-width", "2.2"))
}

// arguedCover lists the places of the numbers, for labels to keep clear of.
func (m *Map) arguedCover(f *atlas.Frame) (boxes []atlas.Box) {
	for _, s := range m.stretches(f) {
		boxes = append(boxes, atlas.Around(s.numberAt, numberSize-2))
	}
	return boxes
}

// stoppers lists the nodes that could stop an attack of the argument that is shown.
func (m *Map) stoppers() (ids []string) {
	if m.scene.Argument == nil {
		return nil
	}
	for position := range m.scene.Argument.Attacks {
		if attack := &m.scene.Argument.Attacks[position]; m.showsAttack(attack) {
			ids = append(ids, attack.Nodes...)
		}
	}
	return ids
}

// argumentEntries take the colour of the first attack that is shown.
func (m *Map) argumentEntries() []entry {
	position := 0
	for !m.showsAttack(&m.scene.Argument.Attacks[position]) {
		position++
	}
	return []entry{
		{g.El("g", Paint("swatch", position), arrow([]atlas.Line{{{X: 2, Y: 10}, {X: 12, Y: 10}}}, 3.5)), "Attack"},
		{g.El("g", Paint("swatch", position), stopperRing(atlas.Point{X: 10, Y: 10}, 7)), "Could stop it"},
	}
}
