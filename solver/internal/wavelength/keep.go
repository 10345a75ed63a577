package wavelength

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Keep makes an assignment valid again after some lightpaths have got new routes. Each of those keeps its wavelength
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
	return gridOf(used, min(most, len(given)))
}

// gridOf adds the lowest other wavelengths to an ascending list, until it has the given size.
func gridOf(used []int32, size int) []int32 {
	grid := make([]int32, 0, size)
	for w := int32(0); len(grid)+len(used) < size; w++ {
		grid = append(grid, w)
		if len(used) > 0 && used[0] == w {
			used = used[1:]
		}
	}
	return append(grid, used...)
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

// Free lists the wavelengths that a further lightpath could take on a route, in ascending order.
// They are among most, or with zero among those in use and one more.
func Free(net *network.Network, route []int32, most int) []int32 {
	used := inUse(net.Wavelengths)
	taken := map[int32]bool{}
	for _, f := range route {
		for _, l := range net.Users[f] {
			taken[net.Wavelengths[l]] = true
		}
	}
	grid := gridOf(used, min(cmp.Or(most, math.MaxInt), len(used)+1))
	return slices.DeleteFunc(grid, func(w int32) bool { return taken[w] })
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
