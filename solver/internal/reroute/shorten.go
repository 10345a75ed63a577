package reroute

import "slices"

// shorten gives lightpaths their given routes back, or shorter ones, for as long
// as that neither breaks a target nor raises the congestion.
func (s *search) shorten() {
	const mostPasses = 5
	finder, congestion := s.tolls.finder, slices.Max(s.loads)
	order := finder.ByDestination(s.tolls.ends)
	for range mostPasses {
		s.tolls.assess(s.state, 0)
		moved := false
		for _, l := range order {
			if s.Due() {
				return
			}
			if route := s.betterRoute(int32(l), congestion); route != nil {
				s.rerouteEverywhere(int32(l), route)
				moved = true
			}
		}
		if !moved {
			return
		}
	}
}

// betterRoute returns nil if it finds none that fits.
func (s *search) betterRoute(l int32, congestion int) []int32 {
	ends := s.tolls.ends[l]
	if s.freeAt[l] == never || s.bound.onGivenRoute(l) || len(s.routes[l]) == 0 || ends.From == ends.To {
		return nil
	}
	defer s.endAllPricing()
	if s.bound != nil && s.keepsTargets(l, s.bound.Given.Routes[l]) {
		return s.bound.Given.Routes[l]
	}
	return s.shorterRoute(l, congestion)
}

func (s *search) shorterRoute(l int32, congestion int) (shortest []int32) {
	finder, old := s.tolls.finder, s.routes[l]
	first := s.shortestOf(l)
	if !finder.Shorter(first, old) {
		return nil
	}
	list := s.list(l)
	routes := list.routes
	if !list.complete {
		routes = [][]int32{first, slices.Clone(s.tolls.cheapest(l))}
		s.Work += int64(2 * s.tolls.steps)
	}

	full := func(f int32) bool { return s.loads[f] == congestion && !slices.Contains(s.routes[l], f) }
	for _, route := range routes {
		if len(route) > 0 && finder.Shorter(route, old) && !slices.ContainsFunc(route, full) && s.keepsTargets(l, route) {
			shortest = route
			old = route
		}
	}
	return shortest
}

func (s *search) shortestOf(l int32) []int32 {
	s.Work += int64(2 * len(s.equipped))
	route, known := s.shortest[l]
	if !known {
		ends := s.tolls.ends[l]
		route = s.tolls.finder.Shortest(ends.From, ends.To)
		s.shortest[l] = route
	}
	return route
}

// keepsTargets reports whether a route would keep the targets, which the present routes do.
func (s *search) keepsTargets(l int32, route []int32) bool {
	return !s.overfills(l, route) && s.priceEverywhere(l, route, s.layer, 0) <= 0 && s.keepsPair(l, route)
}
