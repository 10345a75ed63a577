package reroute

import (
	"cmp"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// Bound limits the lightpaths that are off their given routes.
type Bound struct {
	// Given has those routes. They need not keep the limits.
	Given *network.Network
	Most  int
}

// Moved lists the lightpaths that have other routes than the given ones.
func (b *Bound) Moved(net *network.Network) (moved []int32) {
	for l, route := range net.Routes {
		if !slices.Equal(route, b.Given.Routes[l]) {
			moved = append(moved, int32(l))
		}
	}
	return moved
}

// trim undoes all moves but those that save the most hops, or km. The lightpaths of a connection move together or not at all, which keeps them apart.
func (b *Bound) trim(net *network.Network, finder *routing.Finder) *network.Network {
	moved := b.Moved(net)
	if len(moved) <= b.Most {
		return net
	}
	savings := make([][2]int64, len(net.Routes))
	for _, l := range moved {
		savings[l] = finder.Saving(b.Given.Routes[l], net.Routes[l])
	}
	slices.SortStableFunc(moved, func(k, l int32) int {
		return cmp.Or(cmp.Compare(savings[l][0], savings[k][0]), cmp.Compare(savings[l][1], savings[k][1]))
	})

	routes, room := slices.Clone(b.Given.Routes), b.Most
	for _, l := range moved {
		together := append([]int32{l}, net.Members(l)...)
		slices.Sort(together)
		together = slices.DeleteFunc(slices.Compact(together), func(k int32) bool { return slices.Equal(routes[k], net.Routes[k]) })
		if len(together) > room {
			continue
		}
		room -= len(together)
		for _, k := range together {
			routes[k] = net.Routes[k]
		}
	}
	return net.Rerouted(routes)
}

// bound follows a Bound through a search. When the bound is reached, a lightpath that leaves its given route sends another back to its own.
type bound struct {
	Bound
	// moved lists the lightpaths that are off their given routes, and isMoved marks them.
	moved   []int32
	isMoved []bool
}

// newBound returns nil if there is no bound that could bind.
func newBound(b *Bound, routes [][]int32) *bound {
	if b == nil || b.Most >= len(routes) {
		return nil
	}
	tracked := &bound{Bound: *b, isMoved: make([]bool, len(routes))}
	tracked.noteAll(routes)
	return tracked
}

func (b *bound) onGivenRoute(l int32) bool { return b != nil && !b.isMoved[l] }

// note hears of a lightpath's new route.
func (b *bound) note(l int32, route []int32) {
	if b == nil {
		return
	}
	off := !slices.Equal(route, b.Given.Routes[l])
	switch {
	case off == b.isMoved[l]:
	case off:
		b.moved = append(b.moved, l)
	default:
		at := slices.Index(b.moved, l)
		b.moved = slices.Delete(b.moved, at, at+1)
	}
	b.isMoved[l] = off
}

func (b *bound) noteAll(routes [][]int32) {
	if b == nil {
		return
	}
	for l, route := range routes {
		b.note(int32(l), route)
	}
}

// priceOfRoom is what it costs to let one more lightpath leave its given route.
func (t *tabu) priceOfRoom() int {
	if t.bound == nil || len(t.bound.moved) < t.bound.Most || t.bound.Most == 0 {
		return 0
	}
	_, price := t.cheapestReturn(-1)
	return price
}

// keepBound sends another lightpath back if the one that has just moved broke the bound.
func (t *tabu) keepBound(moved int32) {
	if t.bound == nil || len(t.bound.moved) <= t.bound.Most {
		return
	}
	l, _ := t.cheapestReturn(moved)
	t.rerouteEverywhere(l, t.bound.Given.Routes[l])
	t.makeTabu(t.layer, l)
}

// cheapestReturn tries a sample of the moved lightpaths, other than the one to keep.
// If none of them may go back, it is that one after all.
func (t *tabu) cheapestReturn(keep int32) (best int32, least int) {
	moved := t.bound.moved
	best = keep
	least = math.MaxInt / 2
	first := t.intN(len(moved))
	for i := range min(len(moved), sample) {
		l := moved[(first+i)%len(moved)]
		if given := t.bound.Given.Routes[l]; l == keep || t.overfills(l, given) || !t.keepsPair(l, given) {
			continue
		}
		if price := t.priceOfReturn(l, least); price < least {
			best = l
			least = price
		}
	}
	return best, least
}

func (t *tabu) priceOfReturn(l int32, limit int) int {
	defer t.endAllPricing()
	return t.priceEverywhere(l, t.bound.Given.Routes[l], t.layer, limit)
}
