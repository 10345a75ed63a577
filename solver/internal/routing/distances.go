package routing

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// distances says how far every node is from one destination.
type distances struct {
	net     *network.Network
	lengths []int64
	to      int32
	// hops is the fewest hops, or -1 if there is no path. nearest lists the others in that order.
	hops    []int32
	nearest []int32
	// layers[s][v] is the least length from v with s extra hops at most. The first ready are filled.
	layers [][]int64
	ready  int
	// settled is true once more extra hops shorten nothing.
	settled bool
}

func (d *distances) aim(to int32) {
	if d.to == to {
		return
	}
	d.to = to
	d.ready = 0
	d.settled = false
	d.hops, d.nearest = FewestHops(d.net, to, d.hops, d.nearest)
}

// FewestHops returns each node's hops to one node, or -1 if there is no path, and
// the nodes with a path from near to far. It reuses the results of an earlier call, if given.
func FewestHops(net *network.Network, to int32, hops, nearest []int32) (_, _ []int32) {
	if hops == nil {
		hops = make([]int32, len(net.Out))
	}
	for v := range hops {
		hops[v] = -1
	}
	hops[to], nearest = 0, append(nearest[:0], to)
	for i := 0; i < len(nearest); i++ {
		for _, arc := range net.Out[nearest[i]] {
			if hops[arc.To] < 0 {
				hops[arc.To] = hops[nearest[i]] + 1
				nearest = append(nearest, arc.To)
			}
		}
	}
	return hops, nearest
}

// length is the least length from v with so many extra hops at most.
func (d *distances) length(v int32, extra int) int64 {
	for extra >= d.ready && !d.settled {
		d.addLayer()
	}
	return d.layers[min(extra, d.ready-1)][v]
}

func (d *distances) addLayer() {
	extra := d.ready
	if extra == len(d.layers) {
		d.layers = append(d.layers, make([]int64, len(d.hops)))
	}
	layer := d.layers[extra]
	layer[d.to] = 0
	for _, v := range d.nearest[1:] {
		least := int64(Far)
		for _, arc := range d.net.Out[v] {
			// A hop toward the destination wastes none, one sideways wastes 1 and one away 2.
			if left := extra - int(1+d.hops[arc.To]-d.hops[v]); left >= 0 {
				least = min(least, d.lengths[arc.Fibre]+d.layers[left][arc.To])
			}
		}
		layer[v] = least
	}
	d.ready++
	d.settled = extra >= 2 && !slices.ContainsFunc(d.nearest, func(v int32) bool { return layer[v] != d.layers[extra-2][v] })
}
