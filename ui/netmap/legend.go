package netmap

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/view"
)

// entry is a swatch of 20 by 20 with its meaning. One without a swatch heads those that follow.
type entry struct {
	swatch g.Node
	text   string
}

// entries explains what is on the map now, and nothing else.
func (m *Map) entries(kinds []kind) []entry {
	centre := atlas.Point{X: 10, Y: 10}
	list := []entry{{mark(equipped, centre, 5), "Equalizer"}}
	if slices.Contains(kinds, installed) {
		list = append(list, entry{mark(installed, centre, 5), "Installed already"})
	}
	if slices.Contains(kinds, forbidden) {
		list = append(list, entry{mark(forbidden, centre, 5), "Forbidden"})
	}
	if len(m.scene.Candidates) > 0 {
		list = append(list, entry{choice(ring(centre, 7, true)), m.scene.CandidateName})
		if m.scene.Chosen != "" {
			list = append(list, entry{choice(ring(centre, 7, false)), "Picked"})
		}
	}
	if len(m.scene.FormerRoute) > 0 {
		list = append(list, entry{former("M3 10H18"), "Its old route"})
	}
	list = append(list, m.connectionEntries()...)
	list = append(list, m.scenarioEntries()...)
	list = append(list, differenceEntries(m.scene.Difference)...)

	if m.stranded() {
		list = append(list, m.strandEntry())
	}

	switch {
	case m.scene.Attack != nil:
		return slices.Concat(list, m.attackEntries(), m.leakEntries())
	case m.scene.Argument != nil:
		return append(list, m.argumentEntries()...)
	case m.scene.Cuts != nil:
		return append(list, cutEntries(m.scene.Cuts)...)
	case m.scene.Scenario != nil:
		return list
	}

	link := entry{swatchStroke("fibres", fibreColour, "4"), "Link, wider if busier"}
	if m.stranded() {
		link = entry{swatchStroke("fibres", fibreColour, "1"), "Link"}
	}
	list = append(list, entry{mark(plain, centre, 5), "Node"}, link)
	return append(list, m.busiestEntry()...)
}

func swatchStroke(class, colour, width string) g.Node {
	return lines(class, colour, svg.Path("M2 10H18", g.Attr("stroke-width", width)))
}

func (m *Map) strandEntry() entry {
	if m.store.Plan.HasWavelengths() {
		return entry{strandSwatch(), "Lightpath, coloured and numbered by wavelength"}
	}
	return entry{strandSwatch(), "Lightpath"}
}

func strandSwatch() g.Node {
	return g.El("g", look{}.paint("swatch"), g.Attr("fill", "currentColor"), svg.Circle(3, 10, 3), svg.Path("M3 8.5h10V6l7 4-7 4v-2.5H3z"))
}

func (m *Map) legend(v *view.Scope, kinds []kind) g.Node {
	return h.Ul(v.ID(), h.Class("legend"), h.Aria("label", "Legend"), g.Map(m.entries(kinds), func(e entry) g.Node {
		return h.Li(g.If(e.swatch != nil, g.El("svg", svg.Attrs("viewBox", "0 0 20 20", "aria-hidden", "true"), e.swatch)), g.Text(e.text))
	}))
}
