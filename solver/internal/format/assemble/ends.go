package assemble

import (
	"slices"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// isSame reports whether two names in a file of routes stand for one node.
func (b *builder) isSame(name, other string) bool {
	if name == other {
		return true
	}
	v, _ := b.names.Find(name)
	w, _ := b.names.Find(other)
	return v == w && (v != nodename.Nobody || nodename.Fold(name) == nodename.Fold(other))
}

// joins reports whether a route runs from the one name to the other. An end that is not stated is any.
func (b *builder) joins(stops []string, from, to string) bool {
	return len(stops) == 0 || (from == "" || b.isSame(from, stops[0])) && (to == "" || b.isSame(to, stops[len(stops)-1]))
}

// checkEnds holds each route to the ends that its row states. The direction decides which fibres it shares.
func (b *builder) checkEnds(m *match) error {
	var reversed, unjoined []*draft.Route
	for i := range m.Routes {
		route := &m.Routes[i]
		switch annotations := route.Annotations; {
		case annotations == nil, b.joins(route.Stops, annotations.From, annotations.To):
		case b.joins(route.Stops, annotations.To, annotations.From):
			reversed = append(reversed, route)
		default:
			unjoined = append(unjoined, route)
		}
	}

	switch {
	case len(unjoined) > 0:
		return b.askAboutWrongEnds(m, unjoined)
	case len(reversed) > 0 && !m.Table.Stated:
		turned, asWritten := m.Table.Offer(nil), m.Table.Offer(withoutEnds)
		turned.Label, asWritten.Label = "From its source to its destination", "As the path is written"
		why := m.Errorf(reversed[0].At, "the path runs from its stated destination %.40q to its source %.40q; say which way the light goes", reversed[0].Annotations.To, reversed[0].Annotations.From)
		return m.AskAbout(m.Table, why, draft.Columns, turned, asWritten)
	}

	for _, route := range reversed {
		route.Reverse()
	}
	m.CaveatCount("Turned %s round, to run from the stated source to the destination.", len(reversed), "route")
	return nil
}

var withoutEnds = map[string]string{"from": "unused", "to": "unused"}

func (b *builder) askAboutWrongEnds(m *match, unjoined []*draft.Route) error {
	var answers []draft.Answer
	offer := func(replaced map[string]string, label string) {
		answer := m.Table.Offer(replaced)
		answer.Label = label
		answers = append(answers, answer)
	}

	first := unjoined[0]
	if routes, _ := b.routesByLinks(m.Draft); routes != nil {
		offer(map[string]string{"route": "links"}, "The paths list the numbers of links")
	}
	if 2*len(unjoined) > len(m.Routes) && !slices.Contains(first.Stops, first.Annotations.From) {
		offer(map[string]string{"route": "via"}, "The paths list only the nodes between the ends")
	}
	offer(withoutEnds, "The paths are right, and the stated ends do not count")
	if len(unjoined) == len(m.Routes) {
		offer(map[string]string{"route": "unused"}, "These are not paths, and the rows are links or demands")
	}

	why := m.Errorf(first.At, "the path %s does not join its stated ends, %.40q and %.40q; correct it, or say what the path lists",
		draft.Quoted(first.Stops), first.Annotations.From, first.Annotations.To)
	return m.AskAbout(m.Table, why, draft.Columns, answers...)
}

// splitAtRegenerators makes a lightpath of each transparent piece of a route.
func (b *builder) splitAtRegenerators(m *match) {
	hasRegenerators := func(route draft.Route) bool {
		return route.Annotations != nil && len(route.Annotations.Regenerators) > 0
	}
	if !slices.ContainsFunc(m.Routes, hasRegenerators) {
		return
	}

	var pieces []draft.Route
	split := 0
	for _, route := range m.Routes {
		var cuts []int
		if hasRegenerators(route) {
			cuts = b.regenerations(m, route)
		}
		if len(cuts) > 0 {
			split++
		}
		pieces = append(pieces, route.Pieces(cuts)...)
	}
	m.Routes = pieces
	m.NoteRegenerated(split)
}

func (b *builder) regenerations(m *match, route draft.Route) (cuts []int) {
	for _, name := range route.Annotations.Regenerators {
		hop := slices.Index(route.Stops, name)
		if hop < 0 {
			v, _ := b.names.Find(name)
			hop = slices.IndexFunc(route.Stops, func(stop string) bool { return m.nodes[stop] == v })
		}
		if hop < 0 {
			m.Failf(route.At, "the regenerator %.40q is not on the route; name one of its nodes, or leave the column unused", name)
			return nil
		}
		if hop > 0 && hop < len(route.Stops)-1 {
			cuts = append(cuts, hop)
		}
	}
	slices.Sort(cuts)
	return slices.Compact(cuts)
}
