package placement

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/hitting"
)

// greedy is Greedy-PEP (section 4.2 of the paper): it equips the best node by a greedy function,
// a random one among equals, until the target is reached. With costs, each function is divided by the cost.
func (s *solver) greedy(p hitting.Problem, a targetRequest, report func(Result)) Result {
	set, figures := s.newSelection(p), s.net.Loads()
	stopped := false
	switch s.Greedy.Function {
	case 2:
		for v, arcs := range s.net.Out {
			figures[v] = 0
			for _, arc := range arcs {
				figures[v] = max(figures[v], len(s.net.Users[arc.Fibre]))
			}
		}
	case 3, 4:
		s.equipWorstSegments(set, figures, a.target)
		stopped = set.aboveTarget() // only then is there work left
	}
	rest, value := s.ranked(figures)
	rest = slices.DeleteFunc(rest, func(v int32) bool { return slices.Contains(set.nodes, v) })
	for set.aboveTarget() {
		mostLoaded := 1
		for mostLoaded < len(rest) && value[rest[mostLoaded]] == value[rest[0]] {
			mostLoaded++
		}
		at := set.rng.IntN(mostLoaded)
		set.add(rest[at])
		rest[at], rest = rest[0], rest[1:]
	}
	if s.Greedy.Prune {
		set.localSearch()
	}
	r := Result{Nodes: set.sorted(), Stopped: stopped}
	report(r)
	r.LowerBound = hitting.Bound(s.ctx, p)
	return r
}
