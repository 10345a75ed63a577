package routing

import (
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// mostDetourHops bounds the hops of the detours that are kept at once, and so their memory, to about 250 MB.
const mostDetourHops = 25_000_000

var errTooManyDetours = fault.Impossible("the routes that restore all cuts have more than %d hops together, which is the limit; "+
	"use fewer lightpaths, or stress a placement, which takes a few cuts at a time", mostDetourHops)

// Detours returns, for each failure, the shortest allowed detour of each lightpath that it breaks, or none if that is covered. Each call finds
// the shortest routes to every destination that it needs, so many failures at once cost less than one at a time.
func (f *Finder) Detours(failures []network.Failure) ([][]network.Detour, error) {
	d := &detourSearch{Finder: f, failures: failures, without: map[int32]*Finder{}}
	if err := d.listBreaks(); err != nil {
		return nil, err
	}
	for destination, breaks := range d.breaks {
		if len(breaks) > 0 {
			f.aim(int32(destination))
			d.findAll(breaks)
		}
		if d.hops > mostDetourHops {
			return nil, errTooManyDetours
		}
	}
	return d.detours, nil
}

// detourSearch finds the detours of many failures, one destination at a time.
type detourSearch struct {
	*Finder
	failures []network.Failure
	detours  [][]network.Detour
	// breaks lists the detours again by destination, in the order of the failures.
	breaks [][]breakage
	// spare is room for routes, and hops counts those stored.
	spare []int32
	hops  int
	// without holds finders, by failure, for the few lightpaths whose route with the fewest hops is too long.
	without map[int32]*Finder
}

// breakage is the detour at a position among those of a failure.
type breakage struct{ failure, position int32 }

// spareSize is how much room for routes is allocated at a time.
const spareSize = 1 << 16

func (d *detourSearch) listBreaks() error {
	broken := make([][]int32, len(d.failures))
	counts := make([]int, len(d.net.Out))
	total, hops := 0, 0
	for i, failure := range d.failures {
		broken[i] = d.net.Broken(failure)
		total += len(broken[i])
		for _, l := range broken[i] {
			counts[d.destinationOf(l)]++
			hops += len(d.net.Routes[l])
		}
	}
	// Detours are about as long as the routes that they replace.
	if hops > 2*mostDetourHops {
		return errTooManyDetours
	}

	d.spare = make([]int32, min(3*hops+total, spareSize))
	detours, breaks := make([]network.Detour, total), make([]breakage, total)
	d.breaks = make([][]breakage, len(counts))
	for v, count := range counts {
		d.breaks[v] = breaks[:0:count]
		breaks = breaks[count:]
	}
	for i, lightpaths := range broken {
		for position, l := range lightpaths {
			detours[position].Lightpath = l
			if d.net.Covered(d.failures[i], l) {
				continue
			}
			list := &d.breaks[d.destinationOf(l)]
			*list = append(*list, breakage{int32(i), int32(position)})
		}
		d.detours = append(d.detours, detours[:len(lightpaths):len(lightpaths)])
		detours = detours[len(lightpaths):]
	}
	return nil
}

func (d *detourSearch) destinationOf(lightpath int32) int32 {
	nodes := d.net.RouteNodes[lightpath]
	return nodes[len(nodes)-1]
}

// findAll serves the lightpaths to the tree's destination.
func (d *detourSearch) findAll(breaks []breakage) {
	t := d.tree
	for i, b := range breaks {
		if i > 0 && b.failure != breaks[i-1].failure {
			t.undo()
		}
		detour := &d.detours[b.failure][b.position]
		source := d.net.RouteNodes[detour.Lightpath][0]
		if failure := d.failures[b.failure]; len(t.affected) == 0 && t.breaks(failure, source) {
			t.avoid(failure)
		}

		switch found := t.ways[source]; {
		case found.hops == noWay || found.hops == 0: // a loop has no shortest route
		case found.length > d.reach:
			*detour = d.net.DetourAlong(detour.Lightpath, d.finderWithout(b.failure).Shortest(source, t.destination))
		default:
			d.followTree(source, detour)
		}
		d.hops += len(detour.Route)
	}
	t.undo()
}

// followTree gives a detour the tree's route.
func (d *detourSearch) followTree(source int32, detour *network.Detour) {
	ways := d.tree.ways
	hops := int(ways[source].hops)
	if len(d.spare) <= 2*hops {
		d.spare = make([]int32, 2*hops+spareSize)
	}
	nodes, route := d.spare[:hops+1:hops+1], d.spare[hops+1:][:hops:hops]
	d.spare = d.spare[2*hops+1:]

	at := source
	for i := range route {
		nodes[i] = at
		route[i] = ways[at].fibre
		at = ways[at].next
	}
	nodes[hops] = at
	detour.Nodes, detour.Route = nodes, route
}

func (d *detourSearch) finderWithout(failure int32) *Finder {
	const mostKept = 64 // each has tables as large as the network
	if d.without[failure] == nil {
		if len(d.without) == mostKept {
			clear(d.without)
		}
		d.without[failure] = d.Without(d.failures[failure])
	}
	return d.without[failure]
}
