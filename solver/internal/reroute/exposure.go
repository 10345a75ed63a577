package reroute

import "slices"

// exposure follows, through a search, which protected connections are exposed: some segment meets all of their lightpaths.
// Each of those adds its weight to the penalty.
type exposure struct {
	*state
	// ranks[k] holds, by fibre, the watched connections whose lightpath number k uses it. A connection with fewer repeats its last.
	ranks []fibreSets
	// The next are by connection. attacks counts the segments that take one down, and safe holds those that have none.
	watched          []bool
	attacks, weights []int
	safe             bitset
	// count is the number of exposed connections, and penalty the sum of their weights.
	count, penalty int
	// forbidden is true if they count as excess, and false if they only have their price.
	forbidden bool

	// For the lightpath being priced: relief is what its going would take off the penalty, and open the other connections that are
	// then safe. own is the weight of its connection, and partners the segments that meet all other lightpaths of that.
	relief, own    int
	open, partners bitset

	// Scratch: sets of connections, and a list.
	down, more, standing bitset
	listed               []int32
}

// watchExposure begins to follow all connections but the spared ones. The state must have its segments.
func (s *state) watchExposure(spared []int32, weight int) {
	count := len(s.net.Connections)
	e := &exposure{state: s, watched: make([]bool, count), attacks: make([]int, count), weights: slices.Repeat([]int{weight}, count)}
	for _, set := range []*bitset{&e.safe, &e.open, &e.down, &e.more, &e.standing} {
		*set = make(bitset, (count+blockBits-1)/blockBits)
	}
	for _, members := range s.net.Connections {
		for len(e.ranks) < len(members) {
			e.ranks = append(e.ranks, newFibreSets(len(e.safe), len(s.loads)))
		}
	}

	for c, members := range s.net.Connections {
		if e.watched[c] = !slices.Contains(spared, int32(c)); e.watched[c] {
			e.safe.flip(int32(c))
			for _, l := range members {
				e.moved(l, nil)
			}
		}
	}
	s.exposure = e
}

// keepProtection forbids the exposure of each connection that equalizers can protect on the present routes, if the network has that rule.
func (s *state) keepProtection() {
	if s.net.Kept && len(s.net.Connections) > 0 {
		s.forbidExposure(s.unavoidable())
	}
}

func (s *state) forbidExposure(spared []int32) {
	s.watchExposure(spared, exposedWeight)
	s.exposure.forbidden = true
}

// unavoidable lists the connections that are exposed with every allowed node equipped.
func (s *state) unavoidable() (connections []int32) {
	floor := new(state)
	floor.copyOf(s)
	for v, allowed := range s.net.Allowed() {
		if allowed && !floor.equipped[v] {
			floor.toggle(int32(v))
		}
	}
	floor.watchExposure(nil, 0)
	for c, attacks := range floor.exposure.attacks {
		if attacks > 0 {
			connections = append(connections, int32(c))
		}
	}
	s.Work += floor.Work + s.copyWork()
	return connections
}

// violations counts the exposed connections that a search must protect.
func (e *exposure) violations() int {
	if e == nil || !e.forbidden {
		return 0
	}
	return e.count
}

// moved hears that a lightpath has left a route. The segments that it owned there must be gone.
func (e *exposure) moved(l int32, old []int32) {
	c := e.net.ConnectionOf(l)
	if c < 0 || !e.watched[c] {
		return
	}
	members := e.net.Connections[c]
	for k, rank := range e.ranks {
		if members[min(k, len(members)-1)] == l {
			rank.flip(old, c)
			rank.flip(e.routes[l], c)
		}
	}
	e.setAttacks(c, len(e.attackers(c)))
}

// attackers lists the segments that take down a connection. The list is valid until the next call.
func (e *exposure) attackers(c int32) []int32 {
	e.findPartners(c, -1)
	e.listed = e.partners.appendTo(e.listed[:0])
	return e.listed
}

// findPartners sets partners to the segments that meet all lightpaths of a connection but one.
func (e *exposure) findPartners(c, but int32) {
	e.partners = e.partners[:0]
	for _, l := range e.net.Connections[c] {
		if l == but {
			continue
		}
		e.crossing.union(e.after, e.routes[l])
		if len(e.partners) == 0 {
			e.partners = append(e.partners, e.after...)
		}
		e.partners.intersect(e.after)
		e.Work += int64(len(e.crossing) * (len(e.routes[l]) + 5))
	}
}

func (e *exposure) setAttacks(c int32, attacks int) {
	if (e.attacks[c] == 0) != (attacks == 0) {
		sign := min(attacks, 1) - min(e.attacks[c], 1)
		e.safe.flip(c)
		e.count += sign
		e.penalty += sign * e.weights[c]
	}
	e.attacks[c] = attacks
}

// findDown sets down to the connections that a run of fibres takes down.
func (e *exposure) findDown(fibres []int32) {
	e.ranks[0].union(e.down, fibres)
	for _, rank := range e.ranks[1:] {
		rank.union(e.more, fibres)
		e.down.intersect(e.more)
	}
	e.Work += int64(len(e.ranks) * len(e.down) * (len(fibres) + 4))
}

// tally hears of a segment that has come (1) or gone (-1).
func (e *exposure) tally(fibres []int32, sign int) {
	e.findDown(fibres)
	e.listed = e.down.appendTo(e.listed[:0])
	for _, c := range e.listed {
		e.setAttacks(c, e.attacks[c]+sign)
	}
	e.Work += int64(5 + 2*len(e.listed))
}

// tallyOwn is tally for the segments that a lightpath alone owns.
func (e *exposure) tallyOwn(l int32, sign int) {
	for _, id := range e.owned[l] {
		if g := &e.segments[id]; g.owners == 1 {
			e.tally(g.fibres, sign)
		}
	}
}

// lift begins the pricing of a lightpath.
func (e *exposure) lift(l int32) {
	with := e.penalty
	e.tallyOwn(l, -1)
	e.relief, e.own = with-e.penalty, 0
	copy(e.open, e.safe)
	if c := e.net.ConnectionOf(l); c >= 0 && e.watched[c] {
		e.own = e.weights[c]
		e.findPartners(c, l)
		if e.attacks[c] > 0 {
			e.relief += e.own
		} else {
			e.open.flip(c)
		}
	}
	e.tallyOwn(l, 1)
}

// change is what a route would add to the penalty. If that is above limit, it is any number above limit.
func (e *exposure) change(route []int32, limit int) int {
	change := -e.relief
	if e.own > 0 {
		e.crossing.union(e.after, route)
		if e.after.intersect(e.partners) {
			change += e.own
		}
		e.Work += int64(len(e.crossing) * (len(route) + 5))
	}

	copy(e.standing, e.open)
	for start, end := 0, 1; end <= len(route) && change <= limit; end++ {
		if end < len(route) && !e.endsSegment[route[end-1]] {
			continue
		}
		if end-start > 1 { // one fibre takes down only a connection that overlaps there, and is exposed anyway
			e.findDown(route[start:end])
			change += e.weighDown()
		}
		start = end
	}
	return change
}

// weighDown adds up the weights of the connections in down that the route has not taken down yet.
func (e *exposure) weighDown() (sum int) {
	if !e.down.intersect(e.standing) {
		return 0
	}
	e.listed = e.down.appendTo(e.listed[:0])
	for _, c := range e.listed {
		e.standing.flip(c)
		sum += e.weights[c]
	}
	e.Work += int64(5 + len(e.listed))
	return sum
}

// exposed returns the exposed connection at a position among them.
func (e *exposure) exposed(position int) int32 {
	e.Work += int64(len(e.attacks) / 2)
	for c, attacks := range e.attacks {
		if position -= min(attacks, 1); position < 0 {
			return int32(c)
		}
	}
	return -1
}

// bump adds weight to an exposed connection.
func (e *exposure) bump(c int32) {
	e.weights[c] += bump
	e.penalty += bump
}

// fade takes an eighth off what the connections' weights have gained.
func (e *exposure) fade() {
	e.penalty = 0
	for c, weight := range e.weights {
		e.weights[c] = exposedWeight + (weight-exposedWeight)*7/8
		e.penalty += min(e.attacks[c], 1) * e.weights[c]
	}
	e.Work += int64(len(e.weights))
}
