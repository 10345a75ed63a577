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
	best := s.maxLAR()
	s.aimBelow(best)
	for best > max(1, enough) && s.going() {
		if s.step(); s.worst() < best {
			best = s.maxLAR()
			s.record()
			s.aimBelow(best)
		}
	}
	return s.finish(0), nil
}

func (s *search) aimBelow(maxLAR int) { s.setTarget(max(1, maxLAR-1-maxLAR/stride)) }
