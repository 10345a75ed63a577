package reroute

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// LowestMaxLAR is attack-aware routing: it lowers maxLAR with the given equalizers,
// which stay where they are. It ends early if it gets down to enough.
func LowestMaxLAR(ctx context.Context, net *network.Network, equalizers []int32, enough int, opt Options) (*Design, error) {
	s, err := newSearch(ctx, net, equalizers, opt)
	if err != nil {
		return nil, err
	}
	if !s.frozen() {
		s.lower(1, enough, never)
	}
	return s.finish(0), nil
}

// lower records ever better routes, and returns their maxLAR. It never aims below least, and ends there or at enough.
// After so many idle steps it goes back to where it began, since a few free lightpaths can circle among the same routes for ever.
func (s *search) lower(least, enough int, idle int64) int {
	var start snapshot
	if idle != never {
		s.save(&start)
	}
	least = max(1, least)
	best := s.maxLAR()
	s.aimBelow(best, least)

	for gainedAt := s.steps; best > max(least, enough) && s.going(); {
		s.step()
		if s.worst() < best {
			best = s.maxLAR()
			s.record()
			s.aimBelow(best, least)
			gainedAt = s.steps
		} else if s.steps-gainedAt >= idle {
			s.revert(&start)
			gainedAt = s.steps
		}
	}
	return best
}

func (s *search) aimBelow(maxLAR, least int) { s.setTarget(max(least, maxLAR-1-maxLAR/stride)) }

// KeepProtectable moves lightpaths until equalizers can protect every connection but the spared ones, without raising the floor.
// If it fails, it returns the routes that came nearest.
func (s Settings) KeepProtectable(ctx context.Context, net *network.Network, spared []int32) (_ *network.Network, stopped bool, _ error) {
	search, err := newSearch(ctx, net, net.FreeSites(), s.Options(net, attackAwareWork/4))
	if err != nil {
		return nil, false, err
	}
	if search.Stopped || search.frozen() {
		return net, search.Stopped, nil
	}
	search.setTarget(search.maxLAR())
	search.forbidExposure(spared)
	for fewest := search.exposure.count; fewest > 0 && search.going(); {
		search.step()
		if search.excess == 0 && search.exposure.count < fewest {
			fewest = search.exposure.count
			search.record()
		}
	}
	return net.Rerouted(search.best.routes), search.Stopped, nil
}
