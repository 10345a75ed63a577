package reroute

import (
	"maps"
	"slices"
)

// copyOf makes the state equal to another of the same network, and reuses its memory. It has then done no work.
func (s *state) copyOf(from *state) {
	s.net = from.net
	s.target = from.target
	s.excess = from.excess
	s.Work = 0
	s.keys = from.keys
	s.byKey = maps.Clone(from.byKey)

	overwrite(&s.routes, from.routes)
	overwrite(&s.weights, from.weights)
	overwrite(&s.equipped, from.equipped)
	overwrite(&s.endsSegment, from.endsSegment)
	overwrite(&s.loads, from.loads)
	overwrite(&s.segments, from.segments)
	overwrite(&s.unused, from.unused)
	overwrite(&s.tight, from.tight)
	overwrite(&s.over, from.over)
	overwrite(&s.before, from.before)
	overwrite(&s.after, from.after)
	overwrite(&s.met, from.met)
	overwrite(&s.self, from.self)
	overwriteEach(&s.users, from.users)
	overwriteEach(&s.crossing, from.crossing)
	overwriteEach(&s.owned, from.owned)
}

// copyWork is about what copyOf takes.
func (s *state) copyWork() int64 {
	return int64((len(s.users)+len(s.crossing))*len(s.endsSegment) + 8*len(s.segments) + 4*len(s.routes))
}

func overwrite[S ~[]E, E any](into *S, from S) { *into = append((*into)[:0], from...) }

func overwriteEach[S ~[][]E, E any](into *S, from S) {
	*into = slices.Grow((*into)[:0], len(from))[:len(from)]
	for i := range from {
		overwrite(&(*into)[i], from[i])
	}
}
