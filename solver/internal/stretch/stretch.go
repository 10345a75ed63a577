// Package stretch turns a network and a target into the rows of the hitting-set model.
//
// A stretch is a run of consecutive fibres of one lightpath. If more than target
// lightpaths use it, one of its inner nodes needs an equalizer. A placement is
// feasible exactly when it hits all the shortest such stretches.
// With in-band crosstalk, the switches along a lightpath count as further fibres.
package stretch

import (
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// turnsKept is how many of the fibres that leave a node have their turns counted.
// It keeps memory linear at a hub, at the price of a looser ceiling there.
const turnsKept = 8

// Finder lists the stretches of one network, and remembers their radii from one target to the next.
type Finder struct {
	// net is unfolded if it counts in-band crosstalk.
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
	// opening is what a stretch that starts with this fibre has on it.
	opening int32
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
		ceilings:  make([]int32, len(net.Routes)),
	}
	for v, arcs := range net.Out {
		f.forbidden[v] = net.Plan.Nodes[v].Site == plan.Forbidden
		var rank int32
		for _, arc := range arcs {
			// Only a detour takes an unused fibre, and no turn leads to it.
			next := fibre{load: int32(len(net.Users[arc.Fibre])), rank: turnsKept, key: scramble(uint64(arc.Fibre))}
			if next.load > 0 {
				next.rank = rank
				rank++
			}
			f.fibres[arc.Fibre] = next
		}
	}
	longest := 0
	for _, fibres := range net.Routes {
		longest = max(longest, len(fibres))
		from := fibres[0]
		for _, to := range fibres[1:] {
			if rank := f.fibres[to].rank; rank < turnsKept {
				f.turns[from*turnsKept+rank]++
			}
			from = to
		}
	}

	if net.InBand() {
		f.net = unfold(net)
		f.addSwitches()
		longest = 2*longest + 1
	}
	f.radii = newRadii(f.net)
	f.sums = make([]sum, longest+1)
	return f
}

// addUp fills sums[i+1] for each fibre i of a route, and returns the route's ceiling.
func (f *Finder) addUp(fibres []int32) int32 {
	if f.net.InBand() {
		return f.addUpUnfolded(fibres)
	}

	var total sum
	from := int32(-1)
	sums := f.sums[1 : len(fibres)+1]
	for i, to := range fibres {
		next := &f.fibres[to]
		total.opening = next.load
		total.joined += next.load
		total.keys += next.key
		if from >= 0 && next.rank < turnsKept {
			total.joined -= f.turns[from*turnsKept+next.rank]
		}
		sums[i], from = total, to
	}
	return total.joined
}

// ceiling is at least the radius of the fibres first to last of the route that was last
// added up: it counts a lightpath each time that it joins.
func (f *Finder) ceiling(first, last int) int32 {
	return f.sums[last+1].joined - f.sums[first+1].joined + f.sums[first+1].opening
}

// scramble is the output function of SplitMix64.
func scramble(x uint64) uint64 {
	x = (x + 1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
