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
	e.Handled = true
	m.focus = v
	switch heading, isArrow := headings[e.Key]; {
	case isArrow:
		m.focusOn(m.frame.Toward(m.focus, heading))
	case e.Key == "PageDown":
		m.focusOn((m.focus + 1) % len(m.frame.Points))
	case e.Key == "PageUp":
		m.focusOn((m.focus + len(m.frame.Points) - 1) % len(m.frame.Points))
	case (e.Key == "Enter" || e.Key == " ") && e.Shift && m.scene.Selects:
		m.editor.ToggleSelected(v)
	case e.Key == "/":
		m.search.open = false
		m.toggleSearch()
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

// Shortcut handles Escape and Delete wherever the keyboard is. A text field keeps its own Delete.
func (m *Map) Shortcut(e *view.Event) {
	deletes := e.Key == "Delete" || e.Key == "Backspace"
	switch {
	case e.Key == "Escape" && len(m.gesture.pointers) > 0:
		m.settle()
		m.gesture = gesture{released: true}
	case e.Key == "Escape":
		m.probe.Point(-1)
		if m.scene.Escape != nil {
			m.scene.Escape()
		}
	case deletes && !e.InField && m.scene.Delete != nil:
		e.Handled = true
		m.scene.Delete()
	default:
		e.Quiet = true
	}
}

func (m *Map) focusOn(v int) {
	if p := m.frame.Points[v]; !m.frame.Shows(p, p, -10) {
		m.camera = m.camera.Moved(p, m.centre(), 1)
		m.moved = true
	}
	m.focus = v
	m.probe.Point(v)
	m.store.Host.Focus(nodeID(v))
}
