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

	routes := b.routesByLinks(d)
	if routes == nil {
		d.Table.Doubted = true
		return d.Errorf(draft.Nowhere, "the routes' links do not follow each other by the links' ids, nor in just one way by their order from 0 or 1; open the routes together with their own list of links")
	}

	for i := range d.Routes {
		d.Routes[i].Stops = routes[i]
	}
	d.ByLinks, d.Hyphens = false, false
	b.orient(d)
	d.Caveatf("The routes were read as lists of links.")
	return nil
}

// orient turns routes to run as their demands do. A list of links gives a route of one link no direction, unless it has each direction apart.
func (b *builder) orient(d *draft.Draft) {
	if demands := b.demandsOf(d.Routes); demands != nil {
		for i, route := range d.Routes {
			if !b.joins(route.Stops, demands[i].From, demands[i].To) {
				slices.Reverse(route.Stops)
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

// routesByLinks returns the nodes of each route, if exactly one way to number the links makes sense of them all.
func (b *builder) routesByLinks(d *draft.Draft) (found [][]string) {
	links, ids := b.listedLinks()
	if len(ids) == len(links) {
		found = b.walkAll(d, links, ids)
		if found != nil {
			return found
		}
	}

	for first := range 2 {
		numbers := make([]string, len(links))
		for i := range numbers {
			numbers[i] = strconv.Itoa(first + i)
		}
		routes := b.walkAll(d, links, numbers)
		if routes != nil && found != nil {
			return nil
		}
		if routes != nil {
			found = routes
		}
	}
	return found
}

// listedLinks returns the ends of the links as their file lists them, and their ids there, if it has any.
func (b *builder) listedLinks() (links [][2]int32, ids []string) {
	if len(b.networks) != 1 {
		for _, link := range b.plan.Links {
			links = append(links, [2]int32{b.names.IDs[link.From], b.names.IDs[link.To]})
		}
		return links, nil
	}

	m := b.networks[0]
	for _, link := range m.Links {
		links = append(links, [2]int32{m.nodes[link.From], m.nodes[link.To]})
	}
	return links, m.PairIDs
}

func (b *builder) walkAll(d *draft.Draft, links [][2]int32, ids []string) (routes [][]string) {
	byID := make(map[string][2]int32, len(ids))
	for i, id := range ids {
		byID[id] = links[i]
	}

	for _, route := range d.Routes {
		stops := b.walk(route, byID)
		if stops == nil {
			return nil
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
