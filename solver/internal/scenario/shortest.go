package scenario

import (
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// mostHops bounds the hops of the detours that are kept at once, and so their memory, to about 250 MB.
const mostHops = 25_000_000

// errTooLarge is for a plan whose cuts do not fit in memory together.
var errTooLarge = fmt.Errorf("the routes that restore all cuts have more than %d hops together, which is the limit; "+
	"use fewer lightpaths, or stress a placement, which takes a few cuts at a time", mostHops)

// Cuts returns a scenario for each link, in their order, with shortest restoration.
func Cuts(net *network.Network, limits routing.Limits) ([]Scenario, error) {
	return CutsOf(net, limits, 0, len(net.Plan.Links))
}

// CutsOf is Cuts for the links first to end-1. Each call finds the shortest routes to
// every destination that it needs, so many links at once cost less than one at a time.
//
// A broken lightpath gets the route with the fewest hops that keeps the limits, with ties by length and then by node ids.
func CutsOf(net *network.Network, limits routing.Limits, first, end int) ([]Scenario, error) {
	limits.ByKm = false
	finder, err := routing.NewFinder(net, limits)
	if err != nil {
		return nil, err
	}
	r := &restorer{net: net, limits: limits, reach: finder.Reach(), tree: newTree(net), first: first, withinReach: map[int]*routing.Finder{}}
	if err := r.listBreaks(end); err != nil {
		return nil, err
	}
	for destination, breaks := range r.breaks {
		if err := r.restoreTo(int32(destination), breaks); err != nil {
			return nil, err
		}
	}

	cuts := make([]Scenario, end-first)
	uncut, loads := loadsOf(net), make([]int32, len(net.Users))
	for i := range cuts {
		copy(loads, uncut)
		cuts[i] = cutWith(net, first+i, r.detours[i], loads)
	}
	return cuts, nil
}

// restorer finds the detours of many cuts, one destination at a time.
type restorer struct {
	net    *network.Network
	limits routing.Limits
	reach  int64
	tree   *tree

	// detours holds those of each link from first on.
	first   int
	detours [][]network.Detour
	// breaks lists them again by destination, in the order of the links.
	breaks [][]breakage

	// spare is room for routes, and hops counts those stored.
	spare []int32
	hops  int
	// withinReach holds finders, by link, for the few lightpaths whose shortest route is too long.
	withinReach map[int]*routing.Finder
}

// breakage is the detour at a position among those of a link.
type breakage struct{ link, position int32 }

func (r *restorer) listBreaks(end int) error {
	total := 0
	counts := make([]int, len(r.net.Out))
	for _, users := range r.net.Users[2*r.first : 2*end] {
		total += len(users)
		for _, l := range users {
			counts[r.destination(l)]++
			r.hops += len(r.net.Routes[l])
		}
	}
	// Detours are about as long as the routes that they replace.
	if r.hops > 2*mostHops {
		return errTooLarge
	}
	r.spare = make([]int32, min(3*r.hops+total, spareSize))
	r.hops = 0

	detours, breaks := make([]network.Detour, 0, total), make([]breakage, total)
	r.breaks = make([][]breakage, len(counts))
	for v, count := range counts {
		r.breaks[v] = breaks[:0:count]
		breaks = breaks[count:]
	}
	for link := r.first; link < end; link++ {
		for position, l := range r.net.Broken(link) {
			detours = append(detours, network.Detour{Lightpath: l})
			list := &r.breaks[r.destination(l)]
			*list = append(*list, breakage{int32(link), int32(position)})
		}
		r.detours = append(r.detours, slices.Clip(detours))
		detours = detours[len(detours):]
	}
	return nil
}

func (r *restorer) destination(lightpath int32) int32 {
	route := r.net.RouteNodes[lightpath]
	return route[len(route)-1]
}

func (r *restorer) restoreTo(destination int32, breaks []breakage) error {
	if len(breaks) > 0 {
		r.tree.grow(destination)
	}
	for len(breaks) > 0 {
		count := 1
		for count < len(breaks) && breaks[count].link == breaks[0].link {
			count++
		}
		r.restoreAround(breaks[0].link, breaks[:count])
		breaks = breaks[count:]
	}
	if r.hops > mostHops {
		return errTooLarge
	}
	return nil
}

// restoreAround serves the lightpaths to the tree's destination that one link breaks.
func (r *restorer) restoreAround(link int32, breaks []breakage) {
	top, repaired := r.tree.below(link), false
	for _, b := range breaks {
		detour := &r.detours[int(link)-r.first][b.position]
		source := r.net.RouteNodes[detour.Lightpath][0]
		if !repaired && top >= 0 && r.tree.inBranch(source, top) {
			r.tree.cut(top)
			repaired = true
		}

		switch found := r.tree.ways[source]; {
		case found.hops == noWay || found.hops == 0: // a loop has no shortest route
		case found.length > r.reach:
			*detour = r.net.DetourAlong(detour.Lightpath, r.finderWithout(int(link)).Shortest(source, r.destination(detour.Lightpath)))
			r.hops += len(detour.Route)
		default:
			r.follow(source, detour)
		}
	}
	if repaired {
		r.tree.mend(top)
	}
}

// spareSize is how much room for routes is allocated at a time.
const spareSize = 1 << 16

// follow gives a detour the tree's route.
func (r *restorer) follow(source int32, detour *network.Detour) {
	ways := r.tree.ways
	hops := int(ways[source].hops)
	if len(r.spare) <= 2*hops {
		r.spare = make([]int32, 2*hops+spareSize)
	}
	route, fibres := r.spare[:hops+1:hops+1], r.spare[hops+1:][:hops:hops]
	r.spare = r.spare[2*hops+1:]
	r.hops += hops

	at := source
	for i := range fibres {
		route[i] = at
		fibres[i] = ways[at].fibre
		at = ways[at].next
	}
	route[hops] = at
	detour.Nodes, detour.Route = route, fibres
}

func (r *restorer) finderWithout(link int) *routing.Finder {
	const mostKept = 64 // each has tables as large as the network
	if r.withinReach[link] == nil {
		if len(r.withinReach) == mostKept {
			clear(r.withinReach)
		}
		// CutsOf has checked the limits.
		r.withinReach[link], _ = routing.NewFinder(r.net.WithoutLink(link), r.limits)
	}
	return r.withinReach[link]
}
