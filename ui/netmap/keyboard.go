package netmap

import (
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/view"
)

var headings = map[string]atlas.Point{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}

// key handles a key that is pressed on node v.
func (m *Map) key(e *view.Event, v int) {
	if e.Command {
		return
	}
	e.Handled, m.focus = true, v
	switch heading, isArrow := headings[e.Key]; {
	case isArrow:
		m.focusOn(m.frame.Toward(m.focus, heading))
	case e.Key == "PageDown":
		m.focusOn((m.focus + 1) % len(m.frame.Points))
	case e.Key == "PageUp":
		m.focusOn((m.focus + len(m.frame.Points) - 1) % len(m.frame.Points))
	case e.Key == "Enter" || e.Key == " ":
		m.pick(m.focus)
	case e.Key == "+" || e.Key == "=":
		m.zoom(zoomStep)
	case e.Key == "-":
		m.zoom(1 / zoomStep)
	case e.Key == "0":
		m.fit()
	default:
		e.Handled = false
	}
}

func (m *Map) focusOn(v int) {
	if p := m.frame.Points[v]; !m.frame.Shows(p, p, -10) {
		m.camera, m.moved = m.camera.Moved(p, m.centre(), 1), true
	}
	m.focus = v
	m.store.Host.Focus(nodeID(v))
}
