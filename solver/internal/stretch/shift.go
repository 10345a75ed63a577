package stretch

import (
	"math/bits"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// shift says which of a cut's broken lightpaths leave each fibre, and which come to it.
type shift struct {
	net     *network.Network
	detours []network.Detour
	moved   []bool
	// layers[k][f] holds the bits of fibre f for the detours 64k to 64k+63. The first used are filled.
	layers [][]passage
	used   int
	// gained counts the lightpaths that are new on each fibre.
	gained []int32
}

// passage has a bit for each detour that took a fibre before the cut, and for each that takes it after.
type passage struct{ before, after uint64 }

func newShift(net *network.Network) shift {
	return shift{net: net, moved: make([]bool, len(net.Routes)), gained: make([]int32, len(net.Users))}
}

func (s *shift) set(detours []network.Detour) {
	for i := range s.detours {
		s.moved[s.detours[i].Lightpath] = false
	}
	clear(s.gained)
	s.detours = detours
	s.used = (len(detours) + 63) / 64
	for len(s.layers) < s.used {
		s.layers = append(s.layers, make([]passage, len(s.gained)))
	}
	for _, layer := range s.layers[:s.used] {
		clear(layer)
	}

	for i := range detours {
		layer, bit := s.layers[i/64], uint64(1)<<(i%64)
		s.moved[detours[i].Lightpath] = true
		for _, f := range s.net.Routes[detours[i].Lightpath] {
			layer[f].before |= bit
		}
		for _, f := range detours[i].Route {
			layer[f].after |= bit
			if layer[f].before&bit == 0 {
				s.gained[f]++
			}
		}
	}
}

// gainCeiling is at least the balance of a run of fibres, and quicker to find.
func (s *shift) gainCeiling(fibres []int32) int32 {
	var gain int32
	for _, f := range fibres {
		gain += s.gained[f]
	}
	return min(gain, int32(len(s.detours)))
}

// balance is the number of lightpaths that a run of fibres gains, less those that it loses.
func (s *shift) balance(fibres []int32) int32 {
	balance := 0
	for _, layer := range s.layers[:s.used] {
		var all passage
		for _, f := range fibres {
			all.before |= layer[f].before
			all.after |= layer[f].after
		}
		balance += bits.OnesCount64(all.after) - bits.OnesCount64(all.before)
	}
	return int32(balance)
}
