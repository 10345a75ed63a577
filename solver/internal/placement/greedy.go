package placement

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/hitting"
)

// greedy is Greedy-PEP (section 4.2 of the paper): it equips the best node by a greedy function,
// a random one among equals, until the target is reached. With costs, each function is divided by the cost.
func (s *solver) greedy(p hitting.Problem, _ attempt, report func(Result)) Result {
	set, figures := s.newSelection(p), s.net.Loads()
	switch s.Greedy.Function {
	case 2:
		for v, arcs := range s.net.Out {
			figures[v] = 0
			for _, arc := range arcs {
				figures[v] = max(figures[v], len(s.net.Users[arc.Fibre]))
			}
		}
	case 3, 4:
		s.cutWorstSegments(set, figures)
	}
	// After function iii or iv this has work left only if they were stopped.
	stopped := s.Greedy.Function > 2 && set.aboveTarget()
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

// cutWorstSegments applies function iii or iv. Both choose among the inner nodes of the segments
// whose radius is maxLAR: iii the one that lowers the lightpaths' mean radius most, and iv the most loaded.
func (s *solver) cutWorstSegments(set *selection, loads []int) {
	equipped, allowed := s.net.EquippedAt(nil), s.net.Allowed()
	radii := make([]int, len(s.net.Routes))
	for l := range radii {
		radii[l] = s.meter.WorstOf(l, equipped).Radius
	}
	// equip calls change with the new radius of each lightpath that the node would cut.
	equip := func(v int32, change func(lightpath int32, radius int)) {
		equipped[v] = true
		for _, l := range s.passing(v) {
			change(l, s.meter.WorstOf(int(l), equipped).Radius)
		}
	}
	for set.aboveTarget() {
		var best []int32
		bestValue := math.Inf(-1)
		for _, v := range s.insideWorstSegments(radii, equipped) {
			if halt.Due(s.ctx) {
				return
			}
			if !allowed[v] {
				continue
			}
			figure := loads[v]
			if s.Greedy.Function == 3 {
				figure = 0
				equip(v, func(l int32, radius int) { figure += radii[l] - radius })
				equipped[v] = false
			}
			if value := float64(figure) / s.cost[v]; value > bestValue {
				best, bestValue = append(best[:0], v), value
			} else if value == bestValue {
				best = append(best, v)
			}
		}
		v := best[set.rng.IntN(len(best))]
		set.add(v)
		equip(v, func(l int32, radius int) { radii[l] = radius })
	}
}

// passing lists the lightpaths that leave a node.
func (s *solver) passing(v int32) []int32 {
	var lightpaths []int32
	for _, arc := range s.net.Out[v] {
		lightpaths = append(lightpaths, s.net.Users[arc.Fibre]...)
	}
	slices.Sort(lightpaths)
	return slices.Compact(lightpaths)
}

func (s *solver) insideWorstSegments(radii []int, equipped []bool) []int32 {
	var nodes []int32
	maxLAR := slices.Max(radii)
	for l, route := range s.net.Routes {
		for from := 0; radii[l] == maxLAR && from < len(route)-1; {
			segment := s.meter.Run(l, from, equipped)
			if segment.Radius == maxLAR {
				nodes = append(nodes, route[from+1:segment.To]...)
			}
			from = segment.To
		}
	}
	slices.Sort(nodes)
	return slices.Compact(nodes)
}
