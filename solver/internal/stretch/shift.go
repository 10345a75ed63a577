package stretch

import "math/bits"

// shift says which of a failure's broken lightpaths leave each place, and which come to it. The places are all fibres, or all switches.
type shift struct {
	// layers[k][p] holds the bits of place p for the detours 64k to 64k+63. The first used are filled.
	layers [][]passage
	used   int
	// gained counts the lightpaths that are new at each place.
	gained []int32
	// moves holds the places of each broken lightpath.
	moves []move
}

// passage has a bit for each detour whose lightpath was at a place before the failure, and for each that is there after it.
type passage struct{ before, after uint64 }

type move struct{ before, after []int32 }

// reset forgets the last failure. The next one touches no place beyond the given number.
func (s *shift) reset(places int) {
	if len(s.gained) < 100*len(s.moves) {
		clear(s.gained)
		for _, layer := range s.layers[:s.used] {
			clear(layer)
		}
	} else {
		s.undo()
	}
	s.moves = s.moves[:0]
	s.used = 0
	if places > len(s.gained) {
		s.gained = make([]int32, places)
		s.layers = nil
	}
}

// undo clears only the places that the moves touched.
func (s *shift) undo() {
	for i, m := range s.moves {
		layer := s.layers[i/64]
		for _, place := range m.before {
			layer[place] = passage{}
		}
		for _, place := range m.after {
			layer[place] = passage{}
			s.gained[place] = 0
		}
	}
}

// add records the places of the next broken lightpath.
func (s *shift) add(before, after []int32) {
	i := len(s.moves)
	s.moves = append(s.moves, move{before, after})
	s.used = i/64 + 1
	if len(s.layers) < s.used {
		s.layers = append(s.layers, make([]passage, len(s.gained)))
	}

	layer, bit := s.layers[i/64], uint64(1)<<(i%64)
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
	return min(gain, int32(len(s.moves)))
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
