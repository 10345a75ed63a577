package reroute

// snapshot is a state to come back to.
type snapshot struct {
	routes   [][]int32
	equipped []bool
	weights  []int
}

func (s *state) save(into *snapshot) {
	into.routes = append(into.routes[:0], s.routes...)
	into.equipped = append(into.equipped[:0], s.equipped...)
	into.weights = append(into.weights[:0], s.weights...)
	s.work += int64(len(s.routes))
}

func (s *state) restore(saved *snapshot) {
	for v, equipped := range saved.equipped {
		if s.equipped[v] != equipped {
			s.toggle(int32(v))
		}
	}
	for l, route := range saved.routes {
		if &s.routes[l][0] != &route[0] {
			s.reroute(int32(l), route)
		}
		s.setWeight(int32(l), saved.weights[l])
	}
	s.work += int64(3 * len(s.routes))
}
