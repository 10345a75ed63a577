package netmap

import (
	"math"
	"strconv"
	"time"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/view"
)

const (
	viewID   = "map-view"
	zoomStep = 1.6
	// slop is how far a press may wander and still be a click.
	slop = 5
	// wheelRest is the pause that ends a turn of the wheel.
	wheelRest = 120 * time.Millisecond
)

// gesture is a pan, a pinch or a drag in progress. It moves the drawn map as
// one picture, and the map is drawn anew only at its end.
type gesture struct {
	pointers map[int]atlas.Point
	start    atlas.Point
	// wandered is true once the press is no click. released is true until the click event that follows it.
	wandered, released bool
	// dragging is true if the pointer draws, and the camera stays: from node, or a box if that is -1.
	dragging bool
	node     int
	// camera is where the gesture has taken the view; its Scale is zero if nowhere.
	camera atlas.Camera
	turns  int
}

func (m *Map) listeners(v *view.Scope) g.Node {
	return g.Group{
		v.On("pointerdown", m.press), v.On("pointermove", m.move), v.On("pointerup", m.release), v.On("pointercancel", m.abandon),
		v.On("wheel", m.wheel), v.Click(func() { m.click(-1) }), v.On("dblclick", m.doubleClick),
		v.On("pointerleave", m.leave), v.On("focusin", m.focusIn), v.On("focusout", m.focusOut),
	}
}

func (m *Map) press(e *view.Event) {
	if len(m.gesture.pointers) == 0 {
		m.settle()
		m.search = search{}
		m.steady = m.editing()
		node := m.frame.NodeAt(m.at(e))
		m.gesture = gesture{pointers: map[int]atlas.Point{}, start: m.at(e), node: node}
		m.gesture.dragging = node >= 0 && m.scene.JoinNodes != nil
		if e.Shift && m.scene.Selects {
			m.gesture.dragging = true
			m.gesture.node = -1
		}
	} else {
		m.gesture.dragging = false
		m.gesture.wandered = true
	}
	m.gesture.pointers[e.Pointer] = m.at(e)
}

func (m *Map) move(e *view.Event) {
	hand := &m.gesture
	from, pressed := hand.pointers[e.Pointer]
	to := m.at(e)
	if !pressed {
		m.hover(e)
		return
	}

	e.Quiet = !hand.dragging
	if !hand.wandered && to.Distance(hand.start) < slop {
		return
	}
	if m.probe.Node() >= 0 {
		m.probe.Point(-1)
		e.Quiet = false
	}
	hand.wandered = true
	hand.pointers[e.Pointer] = to
	if hand.dragging {
		return
	}
	for id, other := range hand.pointers {
		if id != e.Pointer {
			between := func(p atlas.Point) atlas.Point { return atlas.Point{X: (p.X + other.X) / 2, Y: (p.Y + other.Y) / 2} }
			m.preview(between(from), between(to), max(1, to.Distance(other))/max(1, from.Distance(other)))
			return
		}
	}
	m.preview(from, to, 1)
}

// release acts in place of the click event, which a browser drops if the pressed element was redrawn meanwhile.
func (m *Map) release(e *view.Event) {
	hand := &m.gesture
	switch _, pressed := hand.pointers[e.Pointer]; {
	case !pressed:
		return
	case !hand.wandered:
		m.pickNear(hand.start, e.Shift)
	case hand.dragging:
		m.drop(m.at(e))
	}
	hand.released = true
	m.abandon(e)
}

func (m *Map) abandon(e *view.Event) {
	delete(m.gesture.pointers, e.Pointer)
	m.gesture.dragging = false
	if len(m.gesture.pointers) == 0 {
		m.settle()
	}
}

func (m *Map) wheel(e *view.Event) {
	e.Quiet = true
	if m.store.Options.Embedded && !e.Command {
		return // the reader is scrolling the page around the map
	}
	e.Handled = true
	m.preview(m.at(e), m.at(e), math.Exp(-max(-200, min(200, e.Scroll))/400))
	m.gesture.turns++
	turn := m.gesture.turns
	m.store.Host.After(wheelRest, func() {
		if turn == m.gesture.turns {
			m.settle()
		}
	})
}

// within limits a zoom factor, so that the network can be neither lost nor magnified past the digits of its coordinates.
func (m *Map) within(camera atlas.Camera, factor float64) float64 {
	whole := m.world.Fit(m.size).Scale
	return max(min(1, whole/4/camera.Scale), min(max(1, whole*500/camera.Scale), factor))
}

func (m *Map) preview(from, to atlas.Point, factor float64) {
	live := &m.gesture.camera
	if live.Scale == 0 {
		*live = m.camera
	}
	*live = live.Moved(from, to, m.within(*live, factor))
	relative := atlas.Camera{Scale: live.Scale / m.camera.Scale, Shift: live.Screen(m.camera.World(atlas.Point{}))}
	m.store.Host.SetAttribute(viewID, "transform", transform(relative))
}

func transform(c atlas.Camera) string {
	exact := func(x float64) string { return strconv.FormatFloat(x, 'g', 9, 64) }
	return "translate(" + exact(c.Shift.X) + " " + exact(c.Shift.Y) + ") scale(" + exact(c.Scale) + ")"
}

// settle makes the gesture's camera the map's.
func (m *Map) settle() {
	if live := &m.gesture.camera; live.Scale != 0 {
		m.camera = *live
		m.moved = true
		*live = atlas.Camera{}
		m.store.Host.SetAttribute(viewID, "transform", "scale(1)")
		m.follow()
	}
}

func (m *Map) zoom(factor float64) {
	m.camera = m.camera.Moved(m.centre(), m.centre(), m.within(m.camera, factor))
	m.moved = true
}

// pickNear takes a click beside a node for one on it, since marks are smaller than fingers.
func (m *Map) pickNear(p atlas.Point, shift bool) {
	node, link := m.nodeOrName(p), m.frame.LinkAt(p)
	lightpath, hop := m.frame.StrandAt(p)
	switch {
	case node >= 0 && shift && m.scene.Selects:
		m.editor.ToggleSelected(node)
	case node >= 0:
		m.pick(node)
	case lightpath >= 0 && m.stranded() && m.scene.PickStrand != nil:
		m.scene.PickStrand(lightpath, hop)
	case link >= 0 && m.scene.PickLink != nil:
		m.scene.PickLink(link)
	case !shift && m.scene.PickNothing != nil:
		m.scene.PickNothing()
	}
}

// nodeOrName is the node at p. The name of one in a crowd counts as the node, which others may hide.
func (m *Map) nodeOrName(p atlas.Point) int {
	for _, label := range m.named {
		if label.Distance(p) == 0 && m.frame.MarkRadius(label.Node) < m.frame.Radius/2 {
			return label.Node
		}
	}
	return m.frame.NodeAt(p)
}

// click serves the clicks that come without a pointer, as from voice control. Its node is -1 for none.
func (m *Map) click(v int) {
	if !m.gesture.released && v >= 0 {
		m.pick(v)
	}
	m.gesture.released = false
}

func (m *Map) pick(v int) {
	m.focus = v
	if m.scene.PickNode != nil {
		m.scene.PickNode(v)
	} else {
		m.store.Toggle(v)
	}
}
