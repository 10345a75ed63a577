package reroute

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// longestDetour bounds the extra hops that a search tries, whatever the limits allow.
const longestDetour = 8

// candidates lists the routes that the limits allow a lightpath, if they are few.
type candidates struct {
	net    *network.Network
	finder *routing.Finder
	extra  int
	ends   []routing.Ends
	// hops holds, for the destinations met so far, each node's fewest hops to it.
	hops   [][]int32
	listed []listing
	// toward is the hops of the destination in hand, and steps counts the effort spent on it.
	toward []int32
	steps  int
}

type listing struct {
	routes [][]int32
	// known is false until the routes are first needed. complete is false if there are too many to list.
	known, complete bool
}

func newCandidates(finder *routing.Finder) *candidates {
	net := finder.Network()
	extra := min(finder.ExtraHops(), longestDetour)
	return &candidates{
		net: net, finder: finder, extra: extra, ends: routing.AllEnds(net),
		hops: make([][]int32, len(net.Out)), listed: make([]listing, len(net.Routes)),
	}
}

func (d *candidates) aim(to int32) {
	if d.hops[to] == nil {
		d.hops[to] = d.finder.FewestHops(to)
	}
	d.toward = d.hops[to]
}

// waste is how many extra hops an arc from v uses up.
func (d *candidates) waste(v int32, arc network.Arc) int {
	return int(1 + d.toward[arc.To] - d.toward[v])
}

// list returns all of a lightpath's routes, as fibres, unless there are too many. It sets steps.
func (d *candidates) list(l int32) *listing {
	list := &d.listed[l]
	d.steps = 0
	if !list.known {
		ends := d.ends[l]
		d.aim(ends.To)
		list.known = true
		// A lightpath that ends where it starts keeps its route.
		list.complete = ends.From == ends.To || d.extend(list, []int32{ends.From}, nil, d.extra, d.finder.Reach())
		if !list.complete {
			list.routes = nil
		}
	}
	return list
}

// extend lists the routes that begin with the nodes, and reports whether they are few.
func (d *candidates) extend(list *listing, nodes, fibres []int32, extra int, reach int64) bool {
	v := nodes[len(nodes)-1]
	if d.toward[v] == 0 {
		list.routes = append(list.routes, slices.Clone(fibres))
		return len(list.routes) <= mostListed
	}
	d.steps++
	if d.steps > 30*mostListed {
		return false
	}
	for _, arc := range d.net.Out[v] {
		extra, reach := extra-d.waste(v, arc), reach-d.finder.Length(arc.Fibre)
		if extra >= 0 && reach >= 0 && !slices.Contains(nodes, arc.To) &&
			!d.extend(list, append(nodes, arc.To), append(fibres, arc.Fibre), extra, reach) {
			return false
		}
	}
	return true
}
