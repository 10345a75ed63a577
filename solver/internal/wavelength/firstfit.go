package wavelength

import (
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
		return Result{}, errNoAssignment(net, most, count, "search for the fewest in place of first fit")
	}
	return Result{Assignment: assignment}, nil
}

// Fill gives a first-fit wavelength to each lightpath that has None, and leaves the others as they are.
func Fill(net *network.Network, assignment []int32) {
	lit := newSpectrum(net)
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
