// Package stretch turns a network and a target into the rows of the hitting-set model.
//
// A stretch is a run of consecutive fibres of one lightpath. If more than target
// lightpaths use it, one of its inner nodes needs an equalizer. A placement is
// feasible exactly when it hits all the shortest such stretches.
package stretch

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// turnsKept is how many of the fibres that leave a node have their turns counted.
// It keeps memory linear at a hub, at the price of a looser ceiling there.
const turnsKept = 8

// Finder lists the stretches of one network, and remembers their radii from one target to the next.
type Finder struct {
	net                  *network.Network
	installed, forbidden []bool
	// cut marks the installed nodes, and those that are a row on their own. A stretch through one needs no row.
	cut    []bool
	fibres []fibre
	// turns[f*turnsKept+k] counts the lightpaths that go from fibre f on to the fibre of rank k.
	turns []int32
	// ceilings[l] is at least the radius of the whole of lightpath l. It is zero until the first call of Rows.
	ceilings []int32
	radii    radii
	round    int32
	sums     []sum
}

type fibre struct {
	load int32
	// rank is the fibre's place among the used ones that leave the same node.
	rank int32
	key  uint64
}

// sum holds running totals along a route, up to and with one fibre.
type sum struct {
	// joined counts how often a lightpath has joined the route.
	joined int32
	// keys adds up the fibres' keys, so that a difference is the hash of a stretch.
	keys uint64
}

// NewFinder takes time and memory in step with the total number of hops.
func NewFinder(net *network.Network) *Finder {
	f := &Finder{
		net:       net,
		installed: net.EquippedAt(nil),
		forbidden: make([]bool, len(net.Out)),
		fibres:    make([]fibre, len(net.Users)),
		turns:     make([]int32, turnsKept*len(net.Users)),
		ceilings:  make([]int32, len(net.Fibres)),
		radii:     newRadii(net),
	}
	for v, arcs := range net.Out {
		f.forbidden[v] = net.Plan.Nodes[v].Site == plan.Forbidden
		var rank int32
		for _, arc := range arcs {
			if load := len(net.Users[arc.Fibre]); load > 0 {
				f.fibres[arc.Fibre] = fibre{load: int32(load), rank: rank, key: scramble(uint64(arc.Fibre))}
				rank++
			}
		}
	}
	longest := 0
	for _, fibres := range net.Fibres {
		longest = max(longest, len(fibres))
		from := fibres[0]
		for _, to := range fibres[1:] {
			if rank := f.fibres[to].rank; rank < turnsKept {
				f.turns[from*turnsKept+rank]++
			}
			from = to
		}
	}
	f.sums = make([]sum, longest+1)
	return f
}

// Rows returns, for each shortest stretch with a radius above target, its inner
// nodes that may take an equalizer, in ascending order. Different stretches may
// give the same row. The target must not be below the floor.
func (f *Finder) Rows(target int) [][]int32 {
	f.round++
	f.cut = append(f.cut[:0], f.installed...)
	f.radii.forgetIfLarge()
	var list rowList
	limit := int32(min(target, len(f.net.Fibres)))
	for l, ceiling := range f.ceilings {
		if ceiling == 0 || ceiling > limit {
			if f.ceilings[l] = f.addUp(f.net.Fibres[l]); f.ceilings[l] > limit {
				f.scan(int32(l), limit, &list)
			}
		}
	}
	rows := make([][]int32, len(list.ends))
	from := 0
	for i, to := range list.ends {
		rows[i], from = list.nodes[from:to:to], to
	}
	return rows
}

type rowList struct {
	nodes []int32
	ends  []int
}

// addUp fills sums[i+1] for each fibre i of a route, and returns the route's ceiling.
func (f *Finder) addUp(fibres []int32) int32 {
	var total sum
	from := int32(-1)
	sums := f.sums[1 : len(fibres)+1]
	for i, to := range fibres {
		next := &f.fibres[to]
		total.joined += next.load
		total.keys += next.key
		if from >= 0 && next.rank < turnsKept {
			total.joined -= f.turns[from*turnsKept+next.rank]
		}
		sums[i], from = total, to
	}
	return total.joined
}

// scan adds the rows of one lightpath.
//
// A stretch's ceiling counts a lightpath each time that it joins, and costs one
// subtraction. Only a stretch whose ceiling is above the target is looked up.
func (f *Finder) scan(lightpath, target int32, list *rowList) {
	route, fibres, sums := f.net.Routes[lightpath], f.net.Fibres[lightpath], f.sums
	// A shortest stretch that ends with fibre last starts at open or later.
	// Those that start at short or later have a ceiling within the target.
	open, short := 0, 0
	for last := 1; last < len(fibres); last++ {
		if f.cut[route[last]] {
			open, short = last, last
			continue
		}
		joined := sums[last+1].joined
		for short < last && joined-sums[short+1].joined+f.fibres[fibres[short]].load > target {
			short++
		}
		var recounted int32 // what a ceiling counts twice, a longer stretch's does too
		for first := short - 1; first >= open; first-- {
			ceiling := joined - sums[first+1].joined + f.fibres[fibres[first]].load
			if ceiling-recounted <= target {
				continue
			}
			known := f.radii.find(fibres[first:last+1], sums[last+1].keys-sums[first].keys, lightpath, int32(first))
			if known.radius <= target {
				recounted = ceiling - known.radius
				continue
			}
			if known.round != f.round {
				known.round = f.round
				f.addRow(route[first+1:last+1], list)
			}
			open = first + 1
		}
	}
}

func (f *Finder) addRow(inner []int32, list *rowList) {
	from := len(list.nodes)
	for _, v := range inner {
		if !f.forbidden[v] {
			list.nodes = append(list.nodes, v)
		}
	}
	row := list.nodes[from:]
	slices.Sort(row)
	list.nodes = list.nodes[:from+len(slices.Compact(row))]
	list.ends = append(list.ends, len(list.nodes))
	if len(list.nodes) == from+1 {
		f.cut[row[0]] = true
	}
}

// scramble is the output function of SplitMix64.
func scramble(x uint64) uint64 {
	x = (x + 1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
