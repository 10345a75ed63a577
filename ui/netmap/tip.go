package netmap

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/view"
)

// hover points at the node under a pointer that is not pressed.
func (m *Map) hover(e *view.Event) {
	v := m.nodeOrName(m.at(e))
	e.Quiet = v == m.probe.Node()
	m.probe.Point(v)
}

// leave also hears the pointer leave a mark, and a finger lift.
func (m *Map) leave(e *view.Event) {
	e.Quiet = m.probe.Node() < 0 || m.probe.Node() == m.nodeOrName(m.at(e))
	if !e.Quiet {
		m.probe.Point(-1)
	}
}

// focusIn points at the node that the keyboard has reached. A press, which also gives focus, does not.
func (m *Map) focusIn(e *view.Event) {
	v, err := strconv.Atoi(strings.TrimPrefix(e.Target, nodePrefix))
	e.Quiet = err != nil || len(m.gesture.pointers) > 0 || m.gesture.released
	if !e.Quiet {
		m.probe.Point(v)
	}
}

// focusOut is quiet during a press, since a redraw could take away what is being pressed.
func (m *Map) focusOut(e *view.Event) {
	e.Quiet = m.probe.Node() < 0 || len(m.gesture.pointers) > 0
	if !e.Quiet {
		m.probe.Point(-1)
	}
}

// facts are the lines of the tip: the node's name, its load, its cost, and what a toggle would do.
func (m *Map) facts(kinds []kind) []string {
	v := m.probe.Node()
	if v < 0 {
		return nil
	}

	node := &m.store.Plan.Nodes[v]
	facts := []string{atlas.Shorten(node.Name(), 32)}
	if m.loads != nil {
		facts = append(facts, "Load: "+spell.Count(m.loads.NodeLoads[v], "lightpath"))
	}
	if m.scene.Terse {
		return facts
	}
	switch node.Site {
	case plan.Installed:
		return append(facts, "An equalizer is installed")
	case plan.Forbidden:
		return append(facts, "An equalizer is forbidden")
	}

	facts = append(facts, "Cost of an equalizer: "+spell.Grouped(spell.Decimal(node.Price())))
	if !m.store.Routed() || m.scene.Equalizers != nil {
		return facts
	}
	return append(facts, m.outlook(kinds[v] == equipped))
}

func (m *Map) outlook(equipped bool) string {
	text := "With one here, maxLAR "
	if equipped {
		text = "Without it, maxLAR "
	}

	now, then := m.headline.Measure(), m.probe.Toggled()
	switch {
	case now == nil || then == 0:
		return text + "…"
	case then == now.MaxLAR:
		return text + "stays " + strconv.Itoa(then)
	default:
		return text + strconv.Itoa(now.MaxLAR) + " → " + strconv.Itoa(then)
	}
}

// tipLayer is a drawing of its own, so that it lies above the captions and the buttons.
func (m *Map) tipLayer(v *view.Scope, facts []string) g.Node {
	return g.El("svg", v.ID(), h.Aria("hidden", "true"), g.Iff(facts != nil, func() g.Node { return g.Group{m.sheet.viewBox(), m.tip(facts)} }))
}

// tip stands above its node, or below it at the top of the map.
func (m *Map) tip(facts []string) g.Node {
	const size, leading, padding = 12, 17, 9
	width := 170.0
	for _, fact := range facts {
		width = max(width, svg.TextWidth(fact, size)+2*padding)
	}
	height := float64(leading*len(facts) + padding + 2)

	node := m.frame.Points[m.probe.Node()]
	gap := atlas.EqualizerRadius(m.frame.Radius) + 8
	x := max(4, min(m.size.X-width-4, node.X-width/2))
	y := node.Y - gap - height
	if y < 4 {
		y = node.Y + gap
	}

	drawn := g.Group{svg.Rect(x, y, width, height, g.Attr("rx", "8"))}
	for line, fact := range facts {
		drawn = append(drawn, svg.Text(x+padding, y+float64(leading*(line+1)+1), "start", fact))
	}
	return svg.Group("tip", drawn)
}

// spokenTip gives a screen reader the facts after the name, once they are all known.
func (m *Map) spokenTip(v *view.Scope, facts []string) g.Node {
	text := ""
	if len(facts) > 0 && !strings.HasSuffix(facts[len(facts)-1], "…") {
		text = strings.Join(facts[1:], ". ")
	}
	return h.P(v.ID(), h.Class("sr-only"), h.Aria("live", "polite"), g.Text(text))
}
