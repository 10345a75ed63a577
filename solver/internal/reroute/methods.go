package reroute

import (
	"cmp"
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// Method is a way to route lightpaths. The empty Method stands for Shortest.
type Method string

// The methods.
const (
	Shortest    Method = "shortest"
	KShortest   Method = "k-shortest"
	AttackAware Method = "attack-aware"
)

// attackAwareWork is the search's work for each lightpath.
const attackAwareWork = 400_000

// Settings are what a user says about routing. Zero values stand for the defaults.
type Settings struct {
	Limits routing.Limits
	Seed   uint64
	// Effort scales the work of a search.
	Effort float64
	// K is how many shortest routes KShortest draws from.
	K int
	// Bound, if set, limits the lightpaths that move.
	Bound *Bound
	// Capacity, unless it is zero, is the most lightpaths that a fibre may carry.
	Capacity int
	// Pinned is how many of the lightpaths, from the first, a search leaves where they are.
	Pinned int
}

// Listener hears how far a method is, and sometimes of better routes, which are otherwise nil.
type Listener func(percent int, better *network.Network)

// reportFor is nil if the Listener is.
func (listen Listener) reportFor(net *network.Network) func(int, *Design) {
	if listen == nil {
		return nil
	}
	return func(percent int, better *Design) {
		if better == nil {
			listen(percent, nil)
		} else {
			listen(percent, net.Rerouted(better.Routes))
		}
	}
}

// Options gives a search so much work for each lightpath. Those beyond
// ten a node, or beyond a few thousand, add none, which keeps the default wait short.
func (s Settings) Options(net *network.Network, workEach float64) Options {
	counted := min(len(net.Routes), 10*len(net.Out), 3000)
	return Options{Limits: s.Limits, Seed: s.Seed, Bound: s.Bound, Capacity: s.Capacity, Pinned: s.Pinned, WorkLimit: int64(workEach * float64(counted) * cmp.Or(s.Effort, 1))}
}

// Route gives other routes to a network whose routes keep the limits. listen may be nil.
// Only AttackAware heeds the Capacity, which the network must then keep; the other methods leave it to FitCapacity.
func (s Settings) Route(ctx context.Context, method Method, net *network.Network, listen Listener) (_ *network.Network, stopped bool, _ error) {
	if method == AttackAware {
		return s.LowerMaxLAR(ctx, net, nil, 0, listen)
	}
	finder, err := routing.NewFinder(net, s.Limits)
	if err != nil {
		return nil, false, err
	}

	if method == KShortest {
		last := -1
		routes, finished := finder.DrawAmongShortest(ctx, cmp.Or(s.K, 3), s.Seed, func(done int) {
			if percent := 100 * done / len(net.Routes); listen != nil && percent > last {
				last = percent
				listen(percent, nil)
			}
		})
		return s.withinBound(net.Rerouted(routes), finder), !finished, nil
	}

	routes, err := finder.AllShortest(routing.AllEnds(net))
	if err != nil {
		return nil, false, err
	}
	for l, route := range routes {
		if route == nil { // it ends where it starts, or a bound has kept it beyond the reach
			routes[l] = net.Routes[l]
		}
	}
	finder.KeepPairs(routes, (*routing.Finder).Shortest)
	return s.withinBound(net.Rerouted(routes), finder), false, nil
}

func (s Settings) withinBound(net *network.Network, finder *routing.Finder) *network.Network {
	if s.Bound == nil {
		return net
	}
	return s.Bound.trim(net, finder)
}

// LowerMaxLAR runs the attack-aware search with the given equalizers, until its work is done or maxLAR is down to enough.
func (s Settings) LowerMaxLAR(ctx context.Context, net *network.Network, equalizers []int32, enough int, listen Listener) (_ *network.Network, stopped bool, _ error) {
	opt := s.Options(net, attackAwareWork)
	opt.Report = listen.reportFor(net)
	found, err := LowestMaxLAR(ctx, net, equalizers, enough, opt)
	if err != nil {
		return nil, false, err
	}
	return net.Rerouted(found.Routes), found.Stopped, nil
}
