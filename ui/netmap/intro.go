package netmap

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver"
)

// followIntro ends the opening scene if the panel needs the map, or if a new frame would start it again.
func (m *Map) followIntro() {
	before, _ := m.intro.Attacks()
	restarts := m.introFrame != nil && m.introFrame != m.frame
	if restarts || !m.showsLoads() || m.scene.Equalizers != nil || m.editing() {
		m.intro.End()
	}
	if before != nil && !restarts {
		m.introFrame = m.frame
	}
}

// introLayer has both acts at once. The stylesheet shows one after the other, and holds the equalizers back during the first.
func (m *Map) introLayer(kinds []kind) g.Node {
	if !m.intro.Pending() {
		return nil
	}

	var sites g.Group
	for v, k := range kinds {
		if k == equipped {
			sites = append(sites, mark(plain, m.frame.Points[v], m.frame.MarkRadius(v)))
		}
	}
	before, after := m.intro.Attacks()
	if before == nil {
		return svg.Group("intro", sites)
	}
	return svg.Group("intro", m.act("first", before, sites), m.act("second", after, nil))
}

// act lies above the labels, so it draws the nodes on the signal's way again.
func (m *Map) act(class string, attack *solver.Attack, sites g.Group) g.Node {
	s := m.signal(m.frame, attack, m.store.Plan)
	sites = slices.Clip(sites)
	for _, id := range attack.Run[1:s.length()] {
		v := s.Index[id]
		sites = append(sites, mark(plain, s.Points[v], s.MarkRadius(v)))
	}
	return svg.Group("act playing "+class+s.beat(s.length()-1), s.draw(), sites)
}

func (m *Map) introCaptions() g.Node {
	before, after := m.intro.Attacks()
	if before == nil {
		return nil
	}

	outcome := "With them, it hits "
	if after.StoppedBy != "" {
		outcome = "The equalizer at " + m.graph.Names[m.graph.Index[after.StoppedBy]] + " stops it after "
	}
	outcome += strconv.Itoa(after.Radius) + ". No attack now hits more than " + strconv.Itoa(m.headline.Measure().MaxLAR)
	return h.Div(h.Class("intro"), h.Aria("hidden", "true"),
		h.P(h.Class("caption act first"), g.Text("Without the equalizers, one jamming signal hits "+spell.Count(before.Radius, "lightpath"))),
		h.P(h.Class("caption act second"), g.Text(outcome)))
}
