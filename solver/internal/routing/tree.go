package routing

import (
	"math"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// noWay is the hops of a node from which the destination cannot be reached.
const noWay = math.MaxInt32 / 2

// way is the first step of the shortest route from a node to the destination, and that route's measure.
type way struct {
	length      int64
	hops        int32
	next, fibre int32
}

// tree holds the routes to one destination with the fewest hops, and among those the first in the order.
// A failure changes them only in the branches behind its links, so avoid finds those anew and leaves the rest.
type tree struct {
	net *network.Network
	order
	destination int32
	ways        []way
	// nearest lists the nodes that have a way, from near to far.
	nearest []int32
	// byBranch lists them again, so that the branch at node v is byBranch[start[v]:][:size[v]]. It is empty until a failure needs it.
	byBranch, start, size []int32

	// affected lists the nodes whose way a failure breaks, and isAffected marks them. saved holds their ways of before.
	affected   []int32
	isAffected []bool
	saved      []way
	// levels holds affected nodes by their new hops.
	levels [][]int32
}

func newTree(net *network.Network, o order) *tree {
	return &tree{net: net, order: o, destination: -1, ways: make([]way, len(net.Out))}
}

// grow finds the shortest routes to a destination in the intact network.
func (t *tree) grow(destination int32) {
	t.destination = destination
	t.byBranch = t.byBranch[:0]
	for v := range t.ways {
		t.ways[v] = way{hops: noWay, fibre: -1}
	}
	t.ways[destination] = way{next: -1, fibre: -1}
	t.nearest = append(t.nearest[:0], destination)
	for i := 0; i < len(t.nearest); i++ {
		v := t.nearest[i]
		for _, arc := range t.net.Out[v] {
			if t.ways[arc.To].hops > t.ways[v].hops && t.offer(arc.To, v, arc.Fibre^1) {
				t.nearest = append(t.nearest, arc.To)
			}
		}
	}
}

// offer lets v go by way of next if that is shorter. It reports whether v now needs fewer hops.
func (t *tree) offer(v, next, fibre int32) bool {
	old, onward := &t.ways[v], &t.ways[next]
	hops, length := onward.hops+1, onward.length+t.lengths[fibre]
	fewer := hops < old.hops
	if fewer || hops == old.hops && (length < old.length || length == old.length && t.rank[next] < t.rank[old.next]) {
		*old = way{length: length, hops: hops, next: next, fibre: fibre}
	}
	return fewer
}

// follow appends the fibres of the way from a node.
func (t *tree) follow(from int32, route []int32) []int32 {
	for at := from; at != t.destination; at = t.ways[at].next {
		route = append(route, t.ways[at].fibre)
	}
	return route
}

func (t *tree) listBranches() {
	if nodes := len(t.ways); t.start == nil {
		t.start, t.size = make([]int32, nodes), make([]int32, nodes)
		t.isAffected, t.levels = make([]bool, nodes), make([][]int32, nodes+1)
	}
	t.byBranch = append(t.byBranch, t.nearest...)
	clear(t.size)

	// At first start[v] counts from the start of the branch above v.
	for i := len(t.nearest) - 1; i > 0; i-- {
		v := t.nearest[i]
		above := t.ways[v].next
		t.size[v]++
		t.start[v] = 1 + t.size[above]
		t.size[above] += t.size[v]
	}
	t.start[t.destination] = 0
	for _, v := range t.nearest[1:] {
		t.start[v] += t.start[t.ways[v].next]
		t.byBranch[t.start[v]] = v
	}
}

// behind returns the node whose way begins with a link, or -1 if no way uses it.
func (t *tree) behind(link int32) int32 {
	a, b := t.net.Ends(2 * link)
	switch {
	case t.ways[a].fibre == 2*link:
		return a
	case t.ways[b].fibre == 2*link+1:
		return b
	}
	return -1
}

// breaks reports whether a failure is on the way from a node.
func (t *tree) breaks(failure network.Failure, from int32) bool {
	if len(t.byBranch) == 0 {
		t.listBranches()
	}
	for _, link := range failure {
		if top := t.behind(link); top >= 0 && uint32(t.start[from]-t.start[top]) < uint32(t.size[top]) {
			return true
		}
	}
	return false
}

// markAffected takes the ways from the nodes behind a failure's links.
func (t *tree) markAffected(failure network.Failure) {
	for _, link := range failure {
		top := t.behind(link)
		if top < 0 {
			continue
		}
		for _, v := range t.byBranch[t.start[top]:][:t.size[top]] {
			if !t.isAffected[v] {
				t.isAffected[v] = true
				t.affected = append(t.affected, v)
				t.saved = append(t.saved, t.ways[v])
				t.ways[v].hops = noWay
			}
		}
	}
}

// avoid finds the ways that keep off a failure, which breaks has been asked about. Call undo before the next failure or destination.
func (t *tree) avoid(failure network.Failure) {
	t.markAffected(failure)
	pending, lowest := 0, int32(noWay)
	for _, v := range t.affected {
		for _, arc := range t.net.Out[v] {
			if !t.isAffected[arc.To] && !failure.Has(arc.Fibre) {
				t.offer(v, arc.To, arc.Fibre)
			}
		}
		if hops := t.ways[v].hops; hops != noWay {
			t.levels[hops] = append(t.levels[hops], v)
			pending++
			lowest = min(lowest, hops)
		}
	}

	for hops := lowest; pending > 0; hops++ {
		level := t.levels[hops]
		t.levels[hops] = level[:0]
		pending -= len(level)
		for _, v := range level {
			if t.ways[v].hops == hops { // else it has found a way with fewer since
				pending += t.spread(v, failure)
			}
		}
	}
}

// spread offers v's way to its affected neighbours, and returns how many now need fewer hops.
func (t *tree) spread(v int32, failure network.Failure) (gained int) {
	hops := t.ways[v].hops
	for _, arc := range t.net.Out[v] {
		if t.ways[arc.To].hops > hops && t.isAffected[arc.To] && !failure.Has(arc.Fibre) && t.offer(arc.To, v, arc.Fibre^1) {
			t.levels[hops+1] = append(t.levels[hops+1], arc.To)
			gained++
		}
	}
	return gained
}

// undo brings back the ways of the intact network.
func (t *tree) undo() {
	for i, v := range t.affected {
		t.ways[v] = t.saved[i]
		t.isAffected[v] = false
	}
	t.affected, t.saved = t.affected[:0], t.saved[:0]
}
