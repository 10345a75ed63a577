package reroute

// snapshot is a search's layers, to come back to.
type snapshot struct {
	saved
	scenarios []*layer
	theirs    []saved
}

// saved is one state.
type saved struct {
	routes   [][]int32
	equipped []bool
	weights  []int
}

func (t *tabu) save(into *snapshot) {
	t.state.save(&into.saved)
	into.scenarios = append(into.scenarios[:0], t.scenarios...)
	for i, y := range t.scenarios {
		if i == len(into.theirs) {
			into.theirs = append(into.theirs, saved{})
		}
		y.save(&into.theirs[i])
	}
}

func (t *tabu) revert(from *snapshot) {
	t.state.revert(&from.saved)
	t.bound.noteAll(t.routes)
	t.scenarios = append(t.scenarios[:0], from.scenarios...)
	for i, y := range t.scenarios {
		y.revert(&from.theirs[i])
	}
	t.collectWork()
}

func (s *state) save(into *saved) {
	into.routes = append(into.routes[:0], s.routes...)
	into.equipped = append(into.equipped[:0], s.equipped...)
	into.weights = append(into.weights[:0], s.weights...)
	s.Work += int64(len(s.routes))
}

func (s *state) revert(from *saved) {
	for v, equipped := range from.equipped {
		if s.equipped[v] != equipped {
			s.toggle(int32(v))
		}
	}
	for l, route := range from.routes {
		if !sameRoute(s.routes[l], route) {
			s.reroute(int32(l), route)
		}
		s.setWeight(int32(l), from.weights[l])
	}
	s.Work += int64(3 * len(s.routes))
}
