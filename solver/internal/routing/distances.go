package routing

import "slices"

// longerWays says how short a way to the tree's destination can be with some extra hops.
type longerWays struct {
	// layers[s][v] is the least length from v with s extra hops at most. The first ready are filled.
	layers [][]int64
	ready  int
	// complete is true once more extra hops shorten nothing.
	complete bool
}

func (w *longerWays) forget() {
	w.ready = 0
	w.complete = false
}

// leastLength is the least length from v to the destination with so many extra hops at most.
func (f *Finder) leastLength(v int32, extra int) int64 {
	w := &f.longer
	for extra >= w.ready && !w.complete {
		f.addLayer()
	}
	return w.layers[min(extra, w.ready-1)][v]
}

func (f *Finder) addLayer() {
	w, ways, nearest := &f.longer, f.tree.ways, f.tree.nearest
	extra := w.ready
	if extra == len(w.layers) {
		w.layers = append(w.layers, make([]int64, len(ways)))
	}

	layer := w.layers[extra]
	layer[nearest[0]] = 0
	for _, v := range nearest[1:] {
		least := int64(far)
		for _, arc := range f.net.Out[v] {
			// A hop toward the destination wastes none, one sideways wastes 1 and one away 2.
			if left := extra - int(1+ways[arc.To].hops-ways[v].hops); left >= 0 {
				least = min(least, f.lengths[arc.Fibre]+w.layers[left][arc.To])
			}
		}
		layer[v] = least
	}

	w.ready++
	w.complete = extra >= 2 && !slices.ContainsFunc(nearest, func(v int32) bool { return layer[v] != w.layers[extra-2][v] })
}

// FewestHops returns each node's hops to one node. It is huge where there is no path.
func (f *Finder) FewestHops(to int32) []int32 {
	f.aim(to)
	hops := make([]int32, len(f.tree.ways))
	for v := range hops {
		hops[v] = f.tree.ways[v].hops
	}
	return hops
}

// Joins reports whether any route leads from one end to the other, whatever the limits.
func (f *Finder) Joins(ends Ends) bool {
	f.aim(ends.To)
	return f.tree.ways[ends.From].hops != noWay
}
