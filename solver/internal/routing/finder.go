// Package routing finds the shortest routes of a network within limits on hops and length. A route is a list of fibres.
//
// Routes have a total order, so that they are the same everywhere: by hops and then length, or the other
// way round, and last by the nodes, or the parallel links, where they part.
// Lengths are whole millimetres, so that a sum does not depend on its order.
package routing

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

const (
	perKm    = 1e6
	maxReach = 1e6 // km
	// far is longer than any route, and safe to add to one.
	far = math.MaxInt64 / 4
)

// Limits say which routes are allowed, and which of them is the shortest.
type Limits struct {
	ByKm bool
	// ExtraHops bounds a route's hops, against the fewest between its ends.
	ExtraHops int
	// Km bounds a route's length, unless it is zero.
	Km float64
}

// Finder finds routes in one network. It is for one goroutine.
type Finder struct {
	net *network.Network
	order
	extraHops int
	reach     int64

	tree   *tree
	longer longerWays
	search labelSearch
}

// order is what tells the shorter of two routes.
type order struct {
	byKm bool
	// lengths is by fibre.
	lengths []int64
	// rank is by node. Of two routes that tie, the first has the lower rank where they part.
	rank []int32
}

// NewFinder checks the limits against the network. Ties go by the nodes' order in the plan, and if one length is unknown, none counts.
func NewFinder(net *network.Network, limits Limits) (*Finder, error) {
	if err := limits.check(net); err != nil {
		return nil, err
	}
	o := orderOf(net)
	o.byKm = limits.ByKm
	if slices.ContainsFunc(net.Plan.Links, hasNoLength) {
		clear(o.lengths)
	}
	return newFinder(net, limits, o), nil
}

// NewDetourFinder has the order of restoration: hops come first, an unknown length counts as zero, and ties go by the nodes' ids.
func NewDetourFinder(net *network.Network, limits Limits) (*Finder, error) {
	limits.ByKm = false
	if err := limits.check(net); err != nil {
		return nil, err
	}
	o := orderOf(net)
	byID := slices.Clone(o.rank)
	slices.SortFunc(byID, func(a, b int32) int { return cmp.Compare(net.Plan.Nodes[a].ID, net.Plan.Nodes[b].ID) })
	for place, v := range byID {
		o.rank[v] = int32(place)
	}
	return newFinder(net, limits, o), nil
}

func hasNoLength(link plan.Link) bool { return link.Km == 0 }

func (l Limits) check(net *network.Network) error {
	unmeasured := slices.IndexFunc(net.Plan.Links, hasNoLength)
	switch {
	case l.ExtraHops < 0:
		return fmt.Errorf("the limit on extra hops is %d; use 0 or more", l.ExtraHops)
	case !(l.Km >= 0 && l.Km <= maxReach):
		return fmt.Errorf("the reach is %v km; use a positive number up to %.0f, or 0 for no limit", l.Km, maxReach)
	case unmeasured >= 0 && (l.ByKm || l.Km > 0):
		link := net.Plan.Links[unmeasured]
		return fmt.Errorf("the link between %q and %q has no length, so routes cannot be measured in km; "+
			"give every link a length, or route by hops with no limit in km", link.From, link.To)
	}
	return nil
}

func orderOf(net *network.Network) order {
	o := order{lengths: make([]int64, len(net.Users)), rank: make([]int32, len(net.Out))}
	longest := float64(far / 2 / int64(len(net.Out)+1))
	for f := range o.lengths {
		o.lengths[f] = int64(math.Round(min(net.Plan.Links[f/2].Km*perKm, longest)))
	}
	for v := range o.rank {
		o.rank[v] = int32(v)
	}
	return o
}

func newFinder(net *network.Network, limits Limits, o order) *Finder {
	f := &Finder{net: net, order: o, extraHops: min(limits.ExtraHops, len(net.Out)), reach: far - 1, tree: newTree(net, o)}
	if limits.Km > 0 {
		f.reach = int64(math.Round(limits.Km * perKm))
	}
	return f
}

// Without returns a Finder with the same order and limits, whose routes avoid a failure. Extra hops count from the shortest that is left.
func (f *Finder) Without(failure network.Failure) *Finder {
	net := f.net.Without(failure)
	return &Finder{net: net, order: f.order, extraHops: f.extraHops, reach: f.reach, tree: newTree(net, f.order)}
}

// Network is the one that routes are drawn from.
func (f *Finder) Network() *network.Network { return f.net }

// aim turns the Finder to a destination.
func (f *Finder) aim(to int32) {
	if f.tree.destination != to {
		f.tree.grow(to)
		f.longer.forget()
	}
}

// Length is that of a fibre, in the unit of Reach.
func (f *Finder) Length(fibre int32) int64 { return f.lengths[fibre] }

// Reach is the length of the longest route allowed.
func (f *Finder) Reach() int64 { return f.reach }

// ExtraHops is the longest detour allowed.
func (f *Finder) ExtraHops() int { return f.extraHops }

// Allows reports whether a route keeps the limits. Like Shortest and Yen, it is fastest if calls come grouped by destination.
func (f *Finder) Allows(route []int32) bool {
	ends := EndsOf(f.net, route)
	f.aim(ends.To)
	return len(route) <= f.maxHops(ends.From) && f.WithinReach(route)
}

// WithinReach reports whether a route keeps the limit on length.
func (f *Finder) WithinReach(route []int32) bool { return f.length(route) <= f.reach }

// NeededKm is the least whole reach within which all the ends have a route. It also returns the position of ends that need that much.
func (f *Finder) NeededKm(ends []Ends) (km float64, farthest int) {
	for _, i := range f.ByDestination(ends) {
		f.aim(ends[i].To)
		if own := math.Ceil(float64(f.leastLength(ends[i].From, f.extraHops)) / perKm); own > km {
			km, farthest = own, i
		}
	}
	return km, farthest
}

func (f *Finder) maxHops(from int32) int { return int(f.tree.ways[from].hops) + f.extraHops }

func (o *order) length(route []int32) (sum int64) {
	for _, fibre := range route {
		sum += o.lengths[fibre]
	}
	return sum
}

// measure is the place of a route in the order, but for ties.
type measure struct{ first, second int64 }

func (o *order) measure(hops int, length int64) measure {
	if o.byKm {
		return measure{length, int64(hops)}
	}
	return measure{int64(hops), length}
}

func (m measure) less(other measure) bool {
	return m.first < other.first || m.first == other.first && m.second < other.second
}

func (o *order) measureOf(route []int32) measure { return o.measure(len(route), o.length(route)) }

// Shorter reports whether one route comes before another in the order, ties apart.
func (o *order) Shorter(a, b []int32) bool { return o.measureOf(a).less(o.measureOf(b)) }

// Saving is how much shorter one route is than another, in the two measures of the order.
func (o *order) Saving(before, after []int32) [2]int64 {
	was, is := o.measureOf(before), o.measureOf(after)
	return [2]int64{was.first - is.first, was.second - is.second}
}
