package netmap

import (
	"math"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/view"
)

// sheetAspect is the width of a sheet over its height. It leaves room for the zoom buttons beside a square network.
const sheetAspect = 1.15

// sheet is a rectangle that the map is drawn on before its size is known, and that the browser scales to fit.
// The first screen is drawn so. The map stays on it until it has to be drawn anew anyway, so that nothing jumps.
type sheet struct {
	// size is zero if the map is drawn in the screen's own pixels.
	size atlas.Point
	// screen is the map's real size, once it is known.
	screen atlas.Point
}

// UseSheet has the map drawn on a sheet. Call it before the first Render.
func (m *Map) UseSheet(height float64) {
	m.AwaitsSize = false
	m.size = atlas.Point{X: math.Round(sheetAspect * height), Y: height}
	m.sheet = sheet{size: m.size}
}

func (s sheet) used() bool { return s.size.X > 0 }

func (s sheet) viewBox() g.Node {
	return g.If(s.used(), g.Attr("viewBox", "0 0 "+svg.Num(s.size.X)+" "+svg.Num(s.size.Y)))
}

// onScreen reports whether there is a sheet, and its place is known.
func (s sheet) onScreen() bool { return s.screen.X > 0 }

// placement leads from the sheet to the screen, as the viewBox does.
func (s sheet) placement() atlas.Camera {
	scale := min(s.screen.X/s.size.X, s.screen.Y/s.size.Y)
	corner := atlas.Point{X: (s.screen.X - scale*s.size.X) / 2, Y: (s.screen.Y - scale*s.size.Y) / 2}
	return atlas.Camera{Scale: scale, Shift: corner}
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
