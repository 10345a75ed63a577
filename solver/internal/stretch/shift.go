package stretch

import "math/bits"

// shift says which of a failure's broken lightpaths leave each place, and which come to it. The places are all fibres, or all switches.
type shift struct {
	// layers[k][p] holds the bits of place p for the detours 64k to 64k+63. The first used are filled.
	layers [][]passage
	used   int
	// gained counts the lightpaths that are new at each place.
	gained []int32
}

// passage has a bit for each detour whose lightpath was at a place before the failure, and for each that is there after it.
type passage struct{ before, after uint64 }

// prepare makes room for a failure with so many detours, at places below the given number. The last failure must have been removed.
func (s *shift) prepare(detours, places int) {
	if places > len(s.gained) {
		s.gained = make([]int32, places)
		s.layers = nil
	}
	s.used = (detours + 63) / 64
	for len(s.layers) < s.used {
		s.layers = append(s.layers, make([]passage, len(s.gained)))
	}
}

// removeAll undoes every add.
func (s *shift) removeAll() {
	clear(s.gained)
	for _, layer := range s.layers[:s.used] {
		clear(layer)
	}
}

// remove clears the places of one add. That is quicker than removeAll where the places are many.
func (s *shift) remove(detour int, before, after []int32) {
	layer := s.layers[detour/64]
	for _, place := range before {
		layer[place] = passage{}
	}
	for _, place := range after {
		layer[place] = passage{}
		s.gained[place] = 0
	}
}

// add records the places of one broken lightpath. detour is its position among the failure's.
func (s *shift) add(detour int, before, after []int32) {
	layer, bit := s.layers[detour/64], uint64(1)<<(detour%64)
	for _, place := range before {
		layer[place].before |= bit
	}
	for _, place := range after {
		layer[place].after |= bit
		if layer[place].before&bit == 0 {
			s.gained[place]++
		}
	}
}

// gainCeiling is at least the balance of some places, and quicker to find.
func (s *shift) gainCeiling(places []int32) int32 {
	var gain int32
	for _, place := range places {
		gain += s.gained[place]
	}
	return gain
}

// balance is the number of lightpaths that some places gain, less those that they lose.
func (s *shift) balance(places []int32) int32 {
	balance := 0
	for _, layer := range s.layers[:s.used] {
		var all passage
		for _, place := range places {
			all.before |= layer[place].before
			all.after |= layer[place].after
		}
		balance += bits.OnesCount64(all.after) - bits.OnesCount64(all.before)
	}
	return int32(balance)
}
