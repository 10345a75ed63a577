package assemble

import (
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/graph"
)

// followLinks turns routes that list links into routes of nodes.
func (b *builder) followLinks(d *draft.Draft) error {
	if b.isImplied() {
		return &draft.NeedsNetwork{Err: d.Errorf(draft.Nowhere, "the routes list links, so only their network can say where they run; open its file too")}
	}

	routes, ids := b.routesByLinks(d)
	if routes == nil {
		d.Table.Doubted = true
		if stray := b.strayRoute(d); stray != nil {
			return d.Errorf(stray.At, "the links %s do not lead from the route's start to its end; correct their ids or their order", draft.Quoted(stray.Stops))
		}
		return d.Errorf(draft.Nowhere, "the routes' links do not follow each other by the links' ids, nor in just one way by their order from 0 or 1; open the routes together with their own list of links")
	}

	b.nameHops(d, ids)
	for i := range d.Routes {
		d.Routes[i].Stops = routes[i]
	}
	d.ByLinks, d.Hyphens = false, false
	b.orient(d)
	d.Caveatf("The routes were read as lists of links.")
	return nil
}

// nameHops keeps the links that routes list, under the plan's ids, if there are parallel ones. The ids are those of listedLinks.
func (b *builder) nameHops(d *draft.Draft, ids []string) {
	if len(b.parallel) == 0 {
		return
	}
	b.nameLinks()
	inPlan := map[string]string{}
	for link, id := range ids {
		if len(b.networks) == 1 {
			link = b.networks[0].linkOf[link]
		}
		if link != noLink {
			inPlan[id] = b.plan.Links[link].ID
		}
	}
	for i, route := range d.Routes {
		for _, id := range route.Stops {
			d.Routes[i].Links = append(d.Routes[i].Links, inPlan[id])
		}
	}
}

// strayRoute is the first route that cannot be followed by the links' ids, if it starts with one of them.
func (b *builder) strayRoute(d *draft.Draft) *draft.Route {
	links, ids := b.listedLinks()
	if len(ids) != len(links) || len(d.Routes) == 0 {
		return nil
	}
	walked := len(b.walkAll(d, links, ids))
	if stray := &d.Routes[walked]; walked > 0 || len(stray.Stops) > 0 && slices.Contains(ids, stray.Stops[0]) {
		return stray
	}
	return nil
}

// orient turns routes to run as their demands do. A list of links gives a route of one link no direction, unless it has each direction apart.
func (b *builder) orient(d *draft.Draft) {
	if demands := b.demandsOf(d.Routes); demands != nil {
		for i, route := range d.Routes {
			if !b.joins(route.Stops, demands[i].From, demands[i].To) {
				route.Reverse()
			}
		}
		return
	}

	links, _ := b.listedLinks()
	isOpen := func(route draft.Route) bool { return len(route.Stops) == 2 && route.Annotations == nil }
	if graph.Measure(links).BothWays < len(b.plan.Links) && slices.ContainsFunc(d.Routes, isOpen) {
		d.Inferf("", "Nothing says which way a route of one link runs, so it was taken to run as its link is listed. Open its demands too to settle that.")
	}
}

// demandsOf returns the demand of each route, by its id or else by its order. It is nil unless each route joins its demand's ends.
func (b *builder) demandsOf(routes []draft.Route) []draft.Pair {
	byID := map[string]draft.Pair{}
	var inOrder []draft.Pair
	for _, demand := range b.plan.Demands {
		inOrder = append(inOrder, draft.Pair{From: demand.From, To: demand.To})
	}
	for _, d := range b.additions {
		for i, id := range d.PairIDs[:min(len(d.PairIDs), len(d.Demands))] {
			byID[id] = d.Demands[i]
		}
		if len(d.Demands) > 0 {
			inOrder = d.Demands
		}
	}

	var identified, numbered []draft.Pair
	for _, route := range routes {
		identified = append(identified, byID[route.ID])
		if n, err := strconv.Atoi(route.ID); err == nil && n >= 0 && n < len(inOrder) {
			numbered = append(numbered, inOrder[n])
		}
	}
	for _, demands := range [][]draft.Pair{identified, numbered, inOrder} {
		if slices.EqualFunc(routes, demands, func(route draft.Route, demand draft.Pair) bool {
			backwards := route.Annotations == nil && b.joins(route.Stops, demand.To, demand.From)
			return demand.From != "" && (backwards || b.joins(route.Stops, demand.From, demand.To))
		}) {
			return demands
		}
	}
	return nil
}

// routesByLinks returns the nodes of each route, if exactly one way to number the links makes sense of them all, and that numbering.
func (b *builder) routesByLinks(d *draft.Draft) (found [][]string, numbering []string) {
	links, ids := b.listedLinks()
	if len(ids) == len(links) {
		if routes := b.walkAll(d, links, ids); len(routes) == len(d.Routes) {
			return routes, ids
		}
	}

	for first := range 2 {
		numbers := make([]string, len(links))
		for i := range numbers {
			numbers[i] = strconv.Itoa(first + i)
		}
		routes := b.walkAll(d, links, numbers)
		if len(routes) < len(d.Routes) {
			continue
		}
		if found != nil {
			return nil, nil
		}
		found, numbering = routes, numbers
	}
	return found, numbering
}

// listedLinks returns the ends of the links as their file lists them, and their ids there, if it has any.
func (b *builder) listedLinks() (links [][2]int32, ids []string) {
	if len(b.networks) != 1 {
		for _, link := range b.plan.Links {
			links = append(links, [2]int32{b.names.IDs[link.From], b.names.IDs[link.To]})
			if link.ID != "" {
				ids = append(ids, link.ID)
			}
		}
		return links, ids
	}

	m := b.networks[0]
	for _, link := range m.Links {
		links = append(links, [2]int32{m.nodes[link.From], m.nodes[link.To]})
	}
	return links, m.PairIDs
}

// walkAll stops before the first route that it cannot follow.
func (b *builder) walkAll(d *draft.Draft, links [][2]int32, ids []string) (routes [][]string) {
	byID := make(map[string][2]int32, len(ids))
	for i, id := range ids {
		byID[id] = links[i]
	}

	for _, route := range d.Routes {
		stops := b.walk(route, byID)
		if stops == nil {
			break
		}
		routes = append(routes, stops)
	}
	return routes
}

// walk tries a route's first link in both directions. It is nil if neither leads through all links to the stated ends.
func (b *builder) walk(route draft.Route, byID map[string][2]int32) []string {
	if len(route.Stops) == 0 {
		return nil
	}
	first, known := byID[route.Stops[0]]
	if !known {
		return nil
	}

	for _, at := range first {
		stops := []string{b.plan.Nodes[at].ID}
		for _, id := range route.Stops {
			ends, known := byID[id]
			side := slices.Index(ends[:], at)
			if !known || side < 0 {
				break
			}
			at = ends[1-side]
			stops = append(stops, b.plan.Nodes[at].ID)
		}

		if len(stops) > len(route.Stops) && (route.Annotations == nil || b.joins(stops, route.Annotations.From, route.Annotations.To)) {
			return stops
		}
	}
	return nil
}
