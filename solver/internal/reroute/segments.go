package reroute

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/halt"
)

// segment is a run of fibres between equalizers or the ends of a lightpath.
type segment struct {
	fibres []int32
	key    uint64
	// weight is the sum of the owners' weights.
	radius, owners, weight int
}

// addAllSegments completes a new state, and reports whether it was done before ctx ended.
func (s *state) addAllSegments(ctx context.Context) bool {
	s.Counter = halt.NewCounter(ctx, halt.NoLimit)
	s.Poll()
	for l := 0; l < len(s.routes) && !s.Due(); l++ {
		s.addSegments(int32(l))
	}
	return !s.Stopped
}

// addSegments parts a lightpath at the equalizers.
func (s *state) addSegments(l int32) {
	route, start, key := s.routes[l], 0, uint64(0)
	for i, f := range route {
		key += s.keys[f]
		if !s.endsSegment[f] && i < len(route)-1 {
			continue
		}
		id, known := s.byKey[key]
		if !known {
			id = s.addSegment(route[start:i+1], key)
		}
		s.segments[id].owners++
		s.segments[id].weight += s.weights[l]
		s.owned[l] = append(s.owned[l], id)
		start, key = i+1, 0
	}
	s.Work += int64(20 * len(s.owned[l]))
}

// removeSegments undoes addSegments.
func (s *state) removeSegments(l int32) {
	for _, id := range s.owned[l] {
		g := &s.segments[id]
		g.weight -= s.weights[l]
		g.owners--
		if g.owners == 0 {
			s.setRadius(id, 0)
			s.crossing.flip(g.fibres, id)
			if s.exposure != nil {
				s.exposure.tally(g.fibres, -1)
			}
			delete(s.byKey, g.key)
			s.unused = append(s.unused, id)
		}
	}
	s.owned[l] = s.owned[l][:0]
}

func (s *state) addSegment(fibres []int32, key uint64) int32 {
	if len(s.unused) == 0 {
		if len(s.segments)%blockBits == 0 {
			s.crossing = append(s.crossing, make([]block, len(s.endsSegment)))
			for _, set := range []*bitset{&s.tight, &s.over, &s.before, &s.after} {
				*set = append(*set, block{})
			}
		}
		s.unused, s.segments = append(s.unused, int32(len(s.segments))), append(s.segments, segment{})
	}
	id := s.unused[len(s.unused)-1]
	s.unused = s.unused[:len(s.unused)-1]
	s.segments[id], s.byKey[key] = segment{fibres: fibres, key: key}, id
	s.crossing.flip(fibres, id)
	s.setRadius(id, s.radius(fibres))
	if s.exposure != nil {
		s.exposure.tally(fibres, 1)
	}
	return id
}

// radius counts the lightpaths on the fibres, and any in self.
func (s *state) radius(fibres []int32) int {
	s.Work += int64(len(s.users) * (len(fibres) + 2))
	return s.users.count(fibres, s.self)
}

func (s *state) setRadius(id int32, radius int) {
	old := s.segments[id].radius
	s.segments[id].radius = radius
	if old < s.target && radius < s.target {
		return
	}
	s.excess += max(0, radius-s.target) - max(0, old-s.target)
	if (old >= s.target) != (radius >= s.target) {
		s.tight.flip(id)
	}
	if (old > s.target) != (radius > s.target) {
		s.over.flip(id)
	}
}

// setTarget takes a target of 1 or more.
func (s *state) setTarget(target int) {
	s.target, s.excess = target, 0
	clear(s.tight)
	clear(s.over)
	for id := range s.segments {
		radius := s.segments[id].radius
		s.segments[id].radius = 0
		s.setRadius(int32(id), radius)
	}
	s.Work += int64(len(s.segments))
}

func (s *state) maxLAR() int {
	worst := 0
	for id := range s.segments {
		worst = max(worst, s.segments[id].radius)
	}
	return worst
}
