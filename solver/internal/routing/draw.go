package routing

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// DrawAmongShortest returns, for each lightpath, a random one of the k shortest routes
// between its ends. If ctx ends first, the rest keep their routes and finished is false.
//
// Routes through the same nodes count as one, so that parallel links do not crowd out the others. Each hop then takes a random link.
func (f *Finder) DrawAmongShortest(ctx context.Context, k int, seed uint64, report func(done int)) (routes [][]int32, finished bool) {
	random := rand.New(rand.NewPCG(seed, 0))
	draw := func(all, single *Finder, from, to int32) []int32 {
		choices := single.Yen(from, to, k)
		if len(choices) == 0 {
			return nil
		}
		return all.drawLinks(choices[random.Uint64N(uint64(len(choices)))], random)
	}

	routes, finished = slices.Clone(f.net.Routes), true
	ends, single := AllEnds(f.net), f.withoutTwins()
	for done, i := range f.ByDestination(ends) {
		if done%16 == 0 {
			if finished = !halt.Due(ctx); !finished {
				break
			}
			report(done)
		}
		if route := draw(f, single, ends[i].From, ends[i].To); route != nil {
			routes[i] = route
		}
	}

	f.KeepPairs(routes, func(avoiding *Finder, from, to int32) []int32 {
		if finished = finished && !halt.Due(ctx); !finished {
			return nil
		}
		return draw(avoiding, avoiding.withoutTwins(), from, to)
	})
	return routes, finished
}

// withoutTwins keeps only the first in the order of each set of parallel links.
func (f *Finder) withoutTwins() *Finder {
	if !f.net.HasParallelLinks() {
		return f
	}
	var twins network.Failure
	for _, arcs := range f.net.Out {
		for _, arc := range arcs {
			beats := func(other network.Arc) bool {
				gain := f.lengths[arc.Fibre] - f.lengths[other.Fibre]
				return other.To == arc.To && (gain > 0 || gain == 0 && other.Fibre < arc.Fibre)
			}
			if arc.Fibre%2 == 0 && f.net.IsParallel(arc.Fibre/2) && slices.ContainsFunc(arcs, beats) {
				twins = append(twins, arc.Fibre/2)
			}
		}
	}
	return f.Without(twins)
}

// drawLinks moves each hop of a route to a random one of its parallel links, of those that keep the reach.
func (f *Finder) drawLinks(route []int32, random *rand.Rand) []int32 {
	for hop, fibre := range route {
		if !f.net.IsParallel(fibre / 2) {
			continue
		}
		from, to := f.net.Ends(fibre)
		room := f.reach - f.length(route) + f.lengths[fibre]
		var fibres []int32
		for _, arc := range f.net.Out[from] {
			if arc.To == to && f.lengths[arc.Fibre] <= room {
				fibres = append(fibres, arc.Fibre)
			}
		}
		route[hop] = fibres[random.Uint64N(uint64(len(fibres)))]
	}
	return route
}
