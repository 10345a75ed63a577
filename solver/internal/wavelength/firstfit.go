package wavelength

import (
	"fmt"
	"math/bits"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// FirstFit gives each lightpath, in the plan's order, the lowest wavelength from 0 that is free on all its fibres.
func FirstFit(net *network.Network) []int32 {
	assignment := vacant(len(net.Routes))
	Fill(net, assignment)
	return assignment
}

// FirstFitWithin is FirstFit, unless that takes more than most wavelengths. Zero is no limit.
func FirstFitWithin(net *network.Network, most int) (Result, error) {
	if err := CheckRoom(net, most); err != nil {
		return Result{}, err
	}
	assignment := FirstFit(net)
	if count := Count(assignment); most > 0 && count > most {
		return Result{}, fmt.Errorf("first fit finds no assignment within %d wavelengths, though no fibre carries more than %d lightpaths; allow %d, or search for the fewest",
			most, net.Congestion(), count)
	}
	return Result{Assignment: assignment}, nil
}

// Fill gives a first-fit wavelength to each lightpath that has None, and leaves the others as they are.
func Fill(net *network.Network, assignment []int32) {
	lit := make(spectrum, len(net.Users))
	for l, w := range assignment {
		// A lightpath has fewer neighbours than there are lightpaths, so higher wavelengths are never in its way.
		if w != None && int(w) < len(assignment) {
			lit.take(net.Routes[l], w)
		}
	}
	for l, fibres := range net.Routes {
		if assignment[l] == None {
			assignment[l] = lit.takeLowest(fibres)
		}
	}
}

// spectrum has a bit for each wavelength that is taken on each fibre.
type spectrum [][]uint64

func (s spectrum) take(fibres []int32, w int32) {
	for _, f := range fibres {
		for len(s[f]) <= int(w/64) {
			s[f] = append(s[f], 0)
		}
		s[f][w/64] |= 1 << (w % 64)
	}
}

func (s spectrum) takeLowest(fibres []int32) int32 {
	for word := 0; ; word++ {
		var taken uint64
		for _, f := range fibres {
			if word < len(s[f]) {
				taken |= s[f][word]
			}
		}
		if ^taken != 0 {
			w := int32(64*word + bits.TrailingZeros64(^taken))
			s.take(fibres, w)
			return w
		}
	}
}
