// Package stretch turns a network and a target into the rows of the hitting-set model.
//
// A stretch is a run of consecutive nodes of one lightpath, with the fibres on both sides of each, and with their switches if those
// are places of harm. If a signal along it hits more than target lightpaths, one of its nodes needs an equalizer.
// A placement is feasible exactly when it has a node of each of the shortest such stretches.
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
	net                  *network.Network
	installed, forbidden []bool
	// margin is how many nodes at each end of a route are in no stretch: an equalizer there matters only if it shields a switch.
	margin int
	// byFibresAlone is true if a stretch has the same radius on every lightpath that takes its fibres.
	byFibresAlone bool
	// equippedSoFar marks the installed nodes, and those that are a row on their own. A stretch through one needs no row.
	equippedSoFar []bool
	fibres        []fibre
	// turns[f*turnsKept+k] counts the lightpaths that go from fibre f on to the fibre of rank k.
	turns []int32
	// ceilings[l] is at least the radius of the whole of lightpath l. It is zero until the first call of Rows.
	ceilings []int32
	radii    radii
	victims  victims
	signal   signal
	round    int32
	sums     []sum
}

type fibre struct {
	load int32
	// rank is the fibre's place among the used ones that leave the same node.
	rank int32
	key  uint64
}

// sum holds running totals along a route, over the places before one of its nodes.
type sum struct {
	// joined counts how often a lightpath has joined the route.
	joined int32
	// opening is the load of the fibre with which a stretch from this node on begins.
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

	if !net.HasSwitches() {
		f.margin = 1
	}
	f.byFibresAlone = !net.HasSwitches() && net.Harm == nil
	f.radii = newRadii(net)
	f.victims = victims{net: net}
	f.signal = signal{net: net}
	f.sums = make([]sum, longest+2)
	return f
}

// addUp fills sums[i] for each node i of a route, and one more for its end. It returns the route's ceiling.
func (f *Finder) addUp(fibres, switches []int32) int32 {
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
	if switches == nil {
		return total.joined
	}

	f.sums[len(switches)] = total
	var leaks int32
	for i, at := range switches {
		leaks += int32(max(0, len(f.net.UsersIn(at))-1))
		f.sums[i+1].joined += leaks
	}
	return total.joined + leaks
}

// switchesOf is nil if switches are no places.
func (f *Finder) switchesOf(lightpath int32) []int32 {
	if f.net.HasSwitches() {
		return f.net.Switches[lightpath]
	}
	return nil
}

// fibresOf gives the positions in a route of the fibres of the stretch with the nodes first to last.
func fibresOf(route []int32, first, last int) (from, to int) {
	return max(first-1, 0), min(last+1, len(route))
}

// ceiling is at least the radius of the stretch with the nodes first to last of the route
// that was last added up: it counts a lightpath each time that it joins.
func (f *Finder) ceiling(first, last int) int32 {
	return f.sums[last+1].joined - f.sums[first].joined + f.sums[first].opening
}

// scramble is the output function of SplitMix64.
func scramble(x uint64) uint64 {
	x = (x + 1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
