package netmap

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/view"
)

// sheet is a square that the map is drawn on before its size is known, and that the browser scales to fit.
// The first screen is drawn so. The map stays on it until it has to be drawn anew anyway, so that nothing jumps.
type sheet struct {
	// side is zero if the map is drawn in the screen's own pixels.
	side float64
	// screen is the map's real size, once it is known.
	screen atlas.Point
}

// UseSheet has the map drawn on a square. Call it before the first Render.
func (m *Map) UseSheet(side float64) {
	m.AwaitsSize = false
	m.sheet = sheet{side: side}
	m.size = atlas.Point{X: side, Y: side}
}

func (s sheet) viewBox() g.Node {
	return g.If(s.side > 0, g.Attr("viewBox", "0 0 "+svg.Num(s.side)+" "+svg.Num(s.side)))
}

// onScreen reports whether there is a sheet, and its place is known.
func (s sheet) onScreen() bool { return s.screen.X > 0 }

// placement leads from the sheet to the screen, as the viewBox does.
func (s sheet) placement() atlas.Camera {
	shown := min(s.screen.X, s.screen.Y)
	corner := atlas.Point{X: (s.screen.X - shown) / 2, Y: (s.screen.Y - shown) / 2}
	return atlas.Camera{Scale: shown / s.side, Shift: corner}
}

// at is where an event happened, in the units that the map is drawn in.
func (m *Map) at(e *view.Event) atlas.Point {
	p := atlas.Point{X: e.X, Y: e.Y}
	if m.sheet.onScreen() {
		return m.sheet.placement().World(p)
	}
	return p
}

// leaveSheet goes over to the screen's pixels, with every node where it was.
func (m *Map) leaveSheet() {
	if !m.sheet.onScreen() {
		return
	}

	placement := m.sheet.placement()
	m.camera = m.camera.Moved(atlas.Point{}, placement.Shift, placement.Scale)
	m.size = m.sheet.screen
	m.sheet = sheet{}
	m.played = showing{m.scene.Attack, m.scene.Take}
}
