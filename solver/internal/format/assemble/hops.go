package assemble

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// takeLinks has lightpaths name the links that their routes do, where a hop has a choice.
func (b *builder) takeLinks(m *match, lightpaths []plan.Lightpath) {
	if len(b.parallel) == 0 && !namesLinks(m.Draft) {
		return
	}
	if len(b.parallel) > 0 {
		b.nameLinks()
	}

	unnamed := 0
	for i, route := range m.Routes {
		stops := lightpaths[i].Route
		if route.Links != nil && len(route.Links) != len(stops)-1 {
			lightpaths[i].Links = route.Links // the plan's check refuses them
			continue
		}

		var ids []string
		hasChoice, isOpen := false, false
		for hop := range len(stops) - 1 {
			ends := ordered(b.names.IDs[stops[hop]], b.names.IDs[stops[hop+1]])
			link, named := b.linkOfHop(m, route, hop, ends)
			if link == noLink {
				break // the plan's check names the missing link
			}
			ids = append(ids, b.plan.Links[link].ID)
			if b.parallel[ends] != nil {
				hasChoice = hasChoice || named
				isOpen = isOpen || !named
			}
		}
		if hasChoice {
			lightpaths[i].Links = ids
		}
		if isOpen {
			unnamed++
		}
	}
	m.CaveatCount("Took the first of the parallel links for %s with no link named there.", unnamed, "route")
}

// linkOfHop is the link that a hop names, or else the first between its nodes, or noLink.
func (b *builder) linkOfHop(m *match, route draft.Route, at int, ends [2]int32) (link int, named bool) {
	id := ""
	if route.Links != nil {
		id = route.Links[at]
	}
	if link, known := b.joining[hop{id, ends}]; known {
		return link, true
	}
	links := b.linksBetween(ends)
	if links == nil {
		return noLink, false
	}
	if i := slices.IndexFunc(links, func(link int) bool { return id != "" && b.plan.Links[link].ID == id }); i >= 0 {
		return links[i], true
	}

	// Names mean nothing to a network without ids. Those of a plan that is moved are of its former network.
	switch other, known := b.called[id]; {
	case id == "" || route.At == draft.Nowhere:
	case len(b.called) == 0:
		if !b.isImplied() {
			m.Notef("The links that the routes name were not used, since those of the network have no ids.")
		}
	case !known && slices.Equal(cell.Split(id), route.Stops[at:at+2]): // "A-B" only repeats the hop
	case known && other != noLink:
		m.Failf(route.At, "the hop between %.40q and %.40q is on the link %.40q, which joins %.40q and %.40q; name a link between the hop's nodes",
			route.Stops[at], route.Stops[at+1], id, b.plan.Links[other].From, b.plan.Links[other].To)
	default:
		m.Failf(route.At, "no link %.40q joins %.40q and %.40q; correct the name, or open the routes together with their own list of links", id, route.Stops[at], route.Stops[at+1])
	}
	return links[0], false
}

// implyNamedLinks gives routes without a network their parallel links, if two of them name different links the same way between two nodes.
func (b *builder) implyNamedLinks(m *match) {
	if !namesLinks(m.Draft) {
		return
	}
	implied := &match{Draft: &draft.Draft{Origin: draft.NewOrigin(m.File, m.Index, nil), Apart: true, OneWay: true}, nodes: m.nodes}
	seen := map[hop]bool{}
	for _, route := range m.Routes {
		for at, id := range route.Links {
			if !route.NamesEachHop() || id == "" {
				continue
			}
			link := draft.Pair{From: route.Stops[at], To: route.Stops[at+1]}
			if key := (hop{id, [2]int32{m.nodes[link.From], m.nodes[link.To]}}); !seen[key] {
				seen[key] = true
				implied.AddNamedLink(link, id)
			}
		}
	}

	bundles, _ := bundleEntries(implied, nil)
	switch parallel := countParallel(implied.Draft, bundles); {
	case parallel == 0:
	case m.AnswerFor(draft.Parallel, m.Table) == draft.MergeParallel:
		m.NoteParallel(parallel)
	default:
		b.addLinks(implied)
		b.takeIDs(implied)
		m.Inferences = append(m.Inferences, implied.Inferences...)
	}
}
