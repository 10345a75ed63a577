package reroute

import "slices"

// shorten gives lightpaths shorter routes, for as long as that neither breaks the target nor raises the congestion.
func (s *search) shorten() {
	const mostPasses = 5
	finder, congestion := s.tolls.finder, slices.Max(s.loads)
	order := finder.ByDestination(s.tolls.ends)
	for range mostPasses {
		s.tolls.assess(s.state, 0)
		moved := false
		for _, l := range order {
			if s.due() {
				return
			}
			if route := s.shorterRoute(int32(l), congestion); route != nil {
				s.reroute(int32(l), route)
				moved = true
			}
		}
		if !moved {
			return
		}
	}
}

// shorterRoute returns nil if it finds none that fits.
func (s *search) shorterRoute(l int32, congestion int) (shortest []int32) {
	finder, ends, old := s.tolls.finder, s.tolls.ends[l], s.routes[l]
	if ends.From == ends.To {
		return nil
	}
	first := s.fibresOf(finder.Shortest(ends.From, ends.To))
	if s.work += int64(2 * len(s.equipped)); !finder.Shorter(first, old) {
		return nil
	}
	list := s.list(l)
	routes := list.routes
	if !list.complete {
		routes = [][]int32{first, slices.Clone(s.tolls.cheapest(l))}
		s.work += int64(2 * s.tolls.steps)
	}
	full := func(f int32) bool { return s.loads[f] == congestion && !slices.Contains(s.routes[l], f) }
	s.lift(l)
	defer s.drop()
	for _, route := range routes {
		if len(route) > 0 && finder.Shorter(route, old) && !slices.ContainsFunc(route, full) && s.change(route, 0) <= 0 {
			shortest, old = route, route
		}
	}
	return shortest
}

func (s *search) fibresOf(nodes []int32) (fibres []int32) {
	for i := 1; i < len(nodes); i++ {
		fibres = append(fibres, s.net.Fibre(nodes[i-1], nodes[i]))
	}
	return fibres
}
