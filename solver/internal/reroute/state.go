package reroute

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// state is a set of routes and equalizers, with the radius of every segment kept up to date.
//
// Its penalty is the sum, over each lightpath's segments, of the lightpath's
// weight times the segment's excess: how far its radius is above the target.
type state struct {
	net    *network.Network
	target int
	// capacity, unless it is zero, is the most lightpaths that a fibre may carry.
	capacity int
	// routes holds each lightpath's fibres. A route is replaced, never written into. One that is lost or left out is empty.
	routes  [][]int32
	weights []int
	// equipped is by node. endsSegment says for each fibre whether the node that it enters is equipped.
	equipped, endsSegment []bool
	loads                 []int
	users                 fibreSets

	// Lightpaths with the same run of fibres own one segment together.
	segments []segment
	owned    [][]int32
	byKey    map[uint64]int32
	keys     []uint64 // by fibre; a segment's key is their sum
	unused   []int32
	crossing fibreSets
	// tight holds the segments whose radius is at the target or above, and over those above.
	tight, over bitset
	// excess adds up the excess of the segments, without weights.
	excess int
	// exposure is nil unless the search looks after protected connections. A copy has none.
	exposure *exposure
	// Counter has the work done. Only that of a search's own state has a limit and a context.
	halt.Counter

	// Scratch sets: of segments, and of lightpaths. self is empty between calls.
	before, after bitset
	met, self     bitset
}

// newState leaves it to the caller to add each lightpath's segments, which is slow in a large network.
func newState(net *network.Network, equipped []bool) *state {
	fibres, blocks := len(net.Users), (len(net.Routes)+blockBits-1)/blockBits
	s := &state{
		net: net, target: len(net.Routes),
		routes: slices.Clone(net.Routes), weights: slices.Repeat([]int{baseWeight}, len(net.Routes)),
		equipped: slices.Clone(equipped), endsSegment: make([]bool, fibres), loads: make([]int, fibres),
		owned: make([][]int32, len(net.Routes)), byKey: map[uint64]int32{}, keys: make([]uint64, fibres),
		met: make(bitset, blocks), self: make(bitset, blocks), users: newFibreSets(blocks, fibres),
	}
	random := rand.NewPCG(0, 0)
	for f := range s.keys {
		_, to := net.Ends(int32(f))
		s.keys[f] = random.Uint64()
		s.endsSegment[f] = equipped[to]
		s.loads[f] = len(net.Users[f])
	}
	for l, route := range s.routes {
		s.users.flip(route, int32(l))
	}
	return s
}

// reroute gives a lightpath another route.
func (s *state) reroute(l int32, route []int32) {
	old := s.routes[l]
	s.removeSegments(l)
	s.crossing.union(s.before, old)
	s.crossing.union(s.after, route)
	for b := range s.before {
		for w, before := range &s.before[b] {
			for changed := before ^ s.after[b][w]; changed != 0; changed &= changed - 1 {
				bit := bits.TrailingZeros64(changed)
				id := int32(b*blockBits + w*64 + bit)
				s.setRadius(id, s.segments[id].radius+1-2*int(before>>bit&1))
				s.Work += 2
			}
		}
	}
	s.users.flip(old, l)
	s.users.flip(route, l)
	for _, f := range old {
		s.loads[f]--
	}
	for _, f := range route {
		s.loads[f]++
	}
	s.routes[l] = route
	if s.exposure != nil {
		s.exposure.moved(l, old)
	}
	s.addSegments(l)
	s.Work += int64(len(s.crossing)*(len(old)+len(route)+5) + 40)
}

func (s *state) setWeight(l int32, weight int) {
	for _, id := range s.owned[l] {
		s.segments[id].weight += weight - s.weights[l]
	}
	s.weights[l] = weight
}

// on appends the lightpaths that use any of the fibres.
func (s *state) on(fibres, lightpaths []int32) []int32 {
	s.users.union(s.met, fibres)
	lightpaths = s.met.appendTo(lightpaths)
	s.Work += int64(len(s.users)*(len(fibres)+5) + len(lightpaths))
	return lightpaths
}

// entering lists the fibres that enter a node.
func (s *state) entering(node int32) []int32 {
	fibres := make([]int32, len(s.net.Out[node]))
	for i, arc := range s.net.Out[node] {
		fibres[i] = arc.Fibre ^ 1
	}
	return fibres
}

// toggle adds or removes the equalizer at a node.
func (s *state) toggle(node int32) {
	fibres := s.entering(node)
	s.equipped[node] = !s.equipped[node]
	for _, f := range fibres {
		s.endsSegment[f] = s.equipped[node]
	}
	for _, l := range s.on(fibres, nil) {
		s.removeSegments(l)
		s.addSegments(l)
	}
}
