package reroute

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// longestDetour bounds the extra hops that a search tries, whatever the limits allow.
const longestDetour = 8

// searchSteps is the effort, for each node, of finding the fewest hops around some links.
const searchSteps = 8

// candidates lists the routes that the limits allow a lightpath, if they are few.
type candidates struct {
	net    *network.Network
	finder *routing.Finder
	extra  int
	// most is how many routes of one lightpath are listed.
	most int
	ends []routing.Ends
	// hops holds, for the destinations met so far, each node's fewest hops to it.
	hops   [][]int32
	listed []listing
	// present is the search's own list of routes, if the lightpaths of each connection must stay apart. It is nil after a failure.
	present [][]int32
	// out has the fibres that the lightpath in hand may take, toward the hops over them to its destination, and steps the effort spent on it.
	out    [][]network.Arc
	toward []int32
	steps  int
}

type listing struct {
	routes [][]int32
	// known is false until the routes are first needed. complete is false if there are too many to list.
	known, complete bool
	// barred has the links that the rest of the lightpath's connection kept it from, when that had the routes in basis.
	barred network.Failure
	basis  [][]int32
}

func newCandidates(finder *routing.Finder) *candidates {
	net := finder.Network()
	extra := min(finder.ExtraHops(), longestDetour)
	return &candidates{
		net: net, finder: finder, extra: extra, most: mostListed, ends: routing.AllEnds(net),
		hops: make([][]int32, len(net.Out)), listed: make([]listing, len(net.Routes)),
	}
}

// aim turns to a lightpath, and returns how many hops it may take beyond the fewest that are open to it.
func (d *candidates) aim(l int32) (extra int) {
	ends := d.ends[l]
	if d.hops[ends.To] == nil {
		d.hops[ends.To] = d.finder.FewestHops(ends.To)
	}
	d.out, d.toward = d.net.Out, d.hops[ends.To]
	barred := d.listed[l].barred
	if barred == nil {
		return d.extra
	}

	avoiding := d.finder.Without(barred)
	d.out, d.toward = avoiding.Network().Out, avoiding.FewestHops(ends.To)
	d.steps += searchSteps * len(d.out)
	if d.net.IsBackup(l) {
		return d.extra
	}
	return d.extra - int(d.toward[ends.From]-d.hops[ends.To][ends.From])
}

// followConnection forgets a lightpath's routes if the rest of its connection now bars other links.
func (d *candidates) followConnection(l int32) {
	list, members := &d.listed[l], d.net.Members(l)
	if slices.EqualFunc(list.basis, members, func(route []int32, k int32) bool { return sameRoute(route, d.present[k]) }) {
		return
	}
	list.basis = list.basis[:0]
	for _, k := range members {
		list.basis = append(list.basis, d.present[k])
	}
	barred := d.net.Barred(d.present, l)
	list.known = list.known && slices.Equal(barred, list.barred)
	list.barred = barred
	d.steps += len(barred) + len(d.net.Risks)
}

// waste is how many extra hops an arc from v uses up.
func (d *candidates) waste(v int32, arc network.Arc) int {
	return int(1 + d.toward[arc.To] - d.toward[v])
}

// list returns all of a lightpath's routes, as fibres, unless there are too many. It sets steps.
func (d *candidates) list(l int32) *listing {
	list := &d.listed[l]
	d.steps = 0
	if d.present != nil {
		d.followConnection(l)
	}
	if !list.known {
		ends := d.ends[l]
		extra := d.aim(l)
		list.known, list.routes = true, nil
		// A lightpath that ends where it starts keeps its route.
		list.complete = ends.From == ends.To || d.extend(list, []int32{ends.From}, nil, extra, d.finder.Reach())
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
		return len(list.routes) <= d.most
	}
	d.steps++
	if d.steps > 30*d.most {
		return false
	}
	for _, arc := range d.out[v] {
		extra, reach := extra-d.waste(v, arc), reach-d.finder.Length(arc.Fibre)
		if extra >= 0 && reach >= 0 && !slices.Contains(nodes, arc.To) &&
			!d.extend(list, append(nodes, arc.To), append(fibres, arc.Fibre), extra, reach) {
			return false
		}
	}
	return true
}
