package wavelength

import (
	"math/bits"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// spectrum has a bit for each wavelength that is taken on each fibre.
type spectrum struct {
	// words[k][f] holds the wavelengths 64k to 64k+63 of fibre f.
	words  [][]uint64
	fibres int
}

func newSpectrum(net *network.Network) *spectrum { return &spectrum{fibres: len(net.Users)} }

func (s *spectrum) word(k int32) []uint64 {
	if int(k) >= len(s.words) || s.words[k] == nil {
		s.addWord(k)
	}
	return s.words[k]
}

func (s *spectrum) addWord(k int32) {
	for int(k) >= len(s.words) {
		s.words = append(s.words, nil)
	}
	s.words[k] = make([]uint64, s.fibres)
}

// taken is the union of one word over a route's fibres.
func (s *spectrum) taken(route []int32, k int32) (taken uint64) {
	word := s.word(k)
	for _, f := range route {
		taken |= word[f]
	}
	return taken
}

func (s *spectrum) isFree(route []int32, w int32) bool { return s.taken(route, w/64)>>(w%64)&1 == 0 }

func (s *spectrum) take(route []int32, w int32) {
	word, bit := s.word(w/64), uint64(1)<<(w%64)
	for _, f := range route {
		word[f] |= bit
	}
}

func (s *spectrum) release(route []int32, w int32) {
	word, bit := s.word(w/64), uint64(1)<<(w%64)
	for _, f := range route {
		word[f] &^= bit
	}
}

func (s *spectrum) lowestFree(route []int32) int32 {
	for k := int32(0); ; k++ {
		if free := ^s.taken(route, k); free != 0 {
			return 64*k + int32(bits.TrailingZeros64(free))
		}
	}
}

func (s *spectrum) takeLowest(route []int32) int32 {
	w := s.lowestFree(route)
	s.take(route, w)
	return w
}
