package netmap

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/view"
)

func (m *Map) editing() bool { return m.scene.AddNode != nil }

func (m *Map) inDrawing(p atlas.Point) [2]float64 { return m.world.Unproject(m.camera.World(p)) }

func (m *Map) doubleClick(e *view.Event) {
	if m.editing() && m.frame.NodeAt(m.at(e)) < 0 {
		m.scene.AddNode(m.inDrawing(m.at(e)))
	}
}

// dropTarget is the node that a drag to p would link to, or -1. Where a drag may also move a node, it must end on the other's mark.
func (m *Map) dropTarget(p atlas.Point) int {
	v := m.frame.NodeAt(p)
	if v < 0 || v == m.gesture.node || m.scene.JoinNodes == nil {
		return -1
	}
	if m.scene.MoveNode != nil && p.Distance(m.frame.Points[v]) > m.frame.MarkRadius(v)+6 {
		return -1
	}
	return v
}

// drop ends a drag: with a box of nodes selected, with a link, or with the node moved.
func (m *Map) drop(p atlas.Point) {
	hand := &m.gesture
	target := m.dropTarget(p)
	switch {
	case hand.node < 0:
		m.selectWithin(atlas.Between(hand.start, p))
	case target >= 0:
		m.scene.JoinNodes(hand.node, target)
	case m.scene.MoveNode != nil:
		m.scene.MoveNode(hand.node, m.inDrawing(p))
	}
}

func (m *Map) selectWithin(box atlas.Box) {
	if !m.scene.Selects {
		return
	}
	nodes := m.editor.Selected()
	for v, p := range m.frame.Points {
		if box.Distance(p) == 0 {
			nodes = append(nodes, v)
		}
	}
	m.editor.Select(nodes...)
}

// ghost shows what the drag would do if it ended now.
func (m *Map) ghost() g.Node {
	hand := &m.gesture
	if !hand.dragging || !hand.wandered {
		return nil
	}
	var shapes g.Group
	for _, to := range hand.pointers {
		shapes = append(shapes, m.ghostAt(to))
	}
	return choice(shapes)
}

func (m *Map) ghostAt(to atlas.Point) g.Node {
	f, from := m.frame, m.gesture.node
	dashed := g.Attr("stroke-dasharray", "4 3")
	if from < 0 {
		box := atlas.Between(m.gesture.start, to)
		return svg.Rect(box.Low.X, box.Low.Y, box.High.X-box.Low.X, box.High.Y-box.Low.Y, dashed)
	}
	if target := m.dropTarget(to); target >= 0 {
		return g.Group{svg.Path(fibre(f, atlas.Hop{From: from, To: target}), g.Attr("stroke-width", "3")), ringAround(f, target, false)}
	}
	if m.scene.MoveNode == nil {
		return svg.Path(segment(atlas.Line{f.Points[from], to}), dashed)
	}

	links := ""
	for _, u := range f.Neighbours[from] {
		links += segment(atlas.Line{to, f.Points[u]})
	}
	return g.Group{svg.Path(links, dashed), svg.Circle(to.X, to.Y, f.Radius)}
}
