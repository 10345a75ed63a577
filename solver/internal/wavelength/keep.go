package wavelength

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Keep mends an assignment after some lightpaths have got new routes. Each of those keeps its wavelength
// if that is free on its new route, and otherwise takes the lowest that is, as do those with None.
func Keep(net *network.Network, given []int32, moved []int32) []int32 {
	assignment := slices.Clone(given)
	for _, l := range moved {
		assignment[l] = None
	}
	for _, l := range moved {
		if !meets(net, assignment, l, given[l]) {
			assignment[l] = given[l]
		}
	}
	Fill(net, assignment)
	return assignment
}

// meets reports whether a wavelength is taken on any fibre of a lightpath.
func meets(net *network.Network, assignment []int32, l, w int32) bool {
	for _, f := range net.Routes[l] {
		for _, other := range net.Users[f] {
			if assignment[other] == w {
				return true
			}
		}
	}
	return false
}

// Grid lists, in ascending order, the wavelengths that a plan may use if a fibre has so many.
// Files number them from 0, from 1 or with gaps, so those in use stay if they are few enough.
func Grid(given []int32, most int) []int32 {
	used := inUse(given)
	if len(used) > most {
		used = nil
	}
	grid := slices.Clone(used)
	for w := int32(0); len(grid) < min(most, len(given)); w++ {
		if _, taken := slices.BinarySearch(used, w); !taken {
			grid = append(grid, w)
		}
	}
	slices.Sort(grid)
	return grid
}

// Fit moves an assignment onto a grid of Most wavelengths. Lightpaths keep theirs where they can.
func Fit(ctx context.Context, net *network.Network, assignment, grid []int32, opt Options) ([]int32, error) {
	s := newSearch(ctx, net, opt)
	fitted := s.pack(positionsIn(grid, assignment), len(grid))
	if fitted == nil {
		s = newSearch(ctx, net, opt)
		if err := s.reduce(opt.Most); err != nil {
			return nil, err
		}
		fitted = s.best
	}
	for l, at := range fitted {
		fitted[l] = grid[at]
	}
	return fitted, nil
}

// Extend gives first-fit wavelengths to the lightpaths that have None, and changes no other.
// Unless most is zero, they stay on the Grid, which must hold the given ones, and one for which none is free keeps None.
func Extend(net *network.Network, given []int32, most int) []int32 {
	if most == 0 {
		return Keep(net, given, nil)
	}
	grid := Grid(given, most)
	assignment := positionsIn(grid, given)
	Fill(net, assignment)
	for l, at := range assignment {
		assignment[l] = None
		if int(at) < len(grid) {
			assignment[l] = grid[at]
		}
	}
	return assignment
}

// Changes counts the lightpaths that had a wavelength and now have another.
func Changes(before, after []int32) int {
	changes := 0
	for l, w := range before {
		if w != None && w != after[l] {
			changes++
		}
	}
	return changes
}
