package stretch

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// unfold restates in-band crosstalk in terms of fibres alone. Each switch becomes a further fibre, from its node to that same node, and
// carries the lightpaths that it serves. So a route A B becomes A A B B, and a stretch has a node inside it if it has that node's switch.
//
// A switch on its own is no stretch, and needs none: if it is above the target, so is it with the next fibre, which gives the same row.
func unfold(net *network.Network) *network.Network {
	unfolded := *net
	unfolded.Users = slices.Concat(net.Users, net.SwitchUsers)
	unfolded.RouteNodes = make([][]int32, len(net.Routes))
	unfolded.Routes = make([][]int32, len(net.Routes))

	size := 2 * (net.Hops() + len(net.Routes))
	nodes := make([]int32, 0, size)
	places := make([]int32, 0, size)
	for l, route := range net.RouteNodes {
		for i, v := range route {
			if i > 0 {
				places = append(places, net.Routes[l][i-1])
			}
			places = append(places, int32(len(net.Users))+net.Switches[l][i])
			nodes = append(nodes, v, v)
		}
		unfolded.RouteNodes[l] = nodes
		unfolded.Routes[l] = places
		nodes = nodes[len(nodes):]
		places = places[len(places):]
	}
	return &unfolded
}

// addSwitches gives the Finder the switches of its unfolded network, which follow the fibres.
func (f *Finder) addSwitches() {
	for place := len(f.fibres); place < len(f.net.Users); place++ {
		f.fibres = append(f.fibres, fibre{load: int32(len(f.net.Users[place])), key: scramble(uint64(place))})
	}
}

// addUpUnfolded is addUp for a route on which switches and fibres take turns. The route's own lightpath joins on the fibres.
func (f *Finder) addUpUnfolded(places []int32) int32 {
	var total sum
	sums := f.sums[1 : len(places)+1]
	for i, place := range places {
		next := &f.fibres[place]
		total.opening = next.load
		if isSwitch := i%2 == 0; isSwitch {
			total.opening--
		} else if i > 1 && next.rank < turnsKept {
			staying := f.turns[places[i-2]*turnsKept+next.rank]
			total.joined -= staying
			sums[i-1].opening += staying // they are new to a stretch that starts in the switch
		}
		total.joined += total.opening
		total.keys += next.key
		sums[i] = total
	}
	return total.joined
}
