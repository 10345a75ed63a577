package wavelength

import "github.com/lightfence/lightfence/solver/internal/network"

// leaks is an assignment, which may have clashes, with the in-band radius of every segment kept up to date.
type leaks struct {
	net        *network.Network
	assignment []int32
	target     int

	// segments holds the switches between equalizers. Those of lightpath l are from firsts[l] to before firsts[l+1].
	segments [][]int32
	firsts   []int32
	// visits holds, by node, the segments that have its switch.
	visits [][]visit

	// constraints has one for each segment, that its radius keeps the target, and then one for each lightpath, that it has no clash.
	constraints []constraint
	broken      []int32
	// clashes counts the pairs of lightpaths with one wavelength on a fibre, fibre by fibre.
	clashes int

	// seen holds, by lightpath, the stamp at which it was last met.
	seen  []int
	stamp int
	// hits is scratch, by wavelength.
	hits []int
}

type visit struct{ lightpath, segment int32 }

type constraint struct {
	owner int32
	// count is a segment's radius, or a lightpath's clashes.
	count  int
	weight int
	// place is one more than its position among the broken constraints, or zero.
	place int
	seen  int
}

func newLeaks(net *network.Network, equipped []bool, assignment []int32, wavelengths int) *leaks {
	k := &leaks{
		net: net, assignment: vacant(len(assignment)), target: 1, firsts: []int32{0},
		visits: make([][]visit, len(net.Out)), seen: make([]int, len(assignment)), hits: make([]int, wavelengths),
	}
	for l, route := range net.RouteNodes {
		start := 0
		for end := range len(route) + 1 {
			if end == len(route) || equipped[route[end]] {
				k.addSegment(int32(l), route[start:end])
				start = end + 1
			}
		}
		k.firsts = append(k.firsts, int32(len(k.segments)))
	}
	for l := range assignment {
		k.constraints = append(k.constraints, constraint{owner: int32(l), weight: clashWeight})
	}
	return k
}

func (k *leaks) addSegment(l int32, switches []int32) {
	if len(switches) == 0 {
		return
	}
	for _, v := range switches {
		k.visits[v] = append(k.visits[v], visit{l, int32(len(k.segments))})
	}
	k.segments = append(k.segments, switches)
	k.constraints = append(k.constraints, constraint{owner: l, count: 1, weight: baseWeight})
}

func (k *leaks) clashConstraint(l int32) int32 { return int32(len(k.segments)) + l }

func (k *leaks) isClashConstraint(id int32) bool { return int(id) >= len(k.segments) }

// radius is the in-band radius.
func (k *leaks) radius() int {
	worst := 1
	for id := range k.segments {
		worst = max(worst, k.constraints[id].count)
	}
	return worst
}

func (k *leaks) setTarget(target int) {
	k.target = target
	for id := range k.segments {
		k.change(int32(id), 0)
	}
}

// change adds to a constraint's count, and keeps the list of broken constraints.
func (k *leaks) change(id int32, by int) {
	r := &k.constraints[id]
	r.count += by
	allowed := k.target
	if k.isClashConstraint(id) {
		allowed = 0
	}

	switch broken := r.count > allowed; {
	case broken && r.place == 0:
		k.broken = append(k.broken, id)
		r.place = len(k.broken)
	case !broken && r.place > 0:
		last := k.broken[len(k.broken)-1]
		k.broken[r.place-1] = last
		k.constraints[last].place = r.place
		k.broken = k.broken[:len(k.broken)-1]
		r.place = 0
	}
}

// retune gives a lightpath another wavelength, and returns the work that took.
func (k *leaks) retune(l, w int32) (work int) {
	if k.assignment[l] != None {
		work = k.count(l, -1)
	}
	k.assignment[l] = w
	return work + k.count(l, 1)
}

// count adds a lightpath to the constraints that it bears on, or takes it out of them.
func (k *leaks) count(l int32, by int) (work int) {
	w := k.assignment[l]
	began := k.stamp
	for id := k.firsts[l]; id < k.firsts[l+1]; id++ {
		k.stamp++
		for _, v := range k.segments[id] {
			work += len(k.visits[v])
			for _, other := range k.visits[v] {
				if k.assignment[other.lightpath] != w || other.lightpath == l {
					continue
				}
				if k.seen[other.lightpath] != k.stamp {
					k.seen[other.lightpath] = k.stamp
					k.change(id, by)
				}
				if k.constraints[other.segment].seen <= began {
					k.constraints[other.segment].seen = k.stamp
					k.change(other.segment, by)
				}
			}
		}
	}

	for _, f := range k.net.Routes[l] {
		work += len(k.net.Users[f])
		for _, other := range k.net.Users[f] {
			if k.assignment[other] == w && other != l {
				k.change(k.clashConstraint(l), by)
				k.change(k.clashConstraint(other), by)
				k.clashes += by
			}
		}
	}
	return work/2 + 20
}

// price fills in, for each wavelength, the weight of the breaches that a lightpath would cause there. It returns the work that took.
func (k *leaks) price(l int32, prices []int) (work int) {
	clear(prices)
	began := k.stamp
	for id := k.firsts[l]; id < k.firsts[l+1]; id++ {
		work += k.priceSegment(id, began, prices)
	}

	own := k.constraints[k.clashConstraint(l)].weight
	for _, f := range k.net.Routes[l] {
		work += len(k.net.Users[f])
		for _, other := range k.net.Users[f] {
			if other != l {
				prices[k.assignment[other]] += own + k.constraints[k.clashConstraint(other)].weight
			}
		}
	}
	return work + 20
}

// priceSegment passes over the others' segments that have been met since the stamp began.
func (k *leaks) priceSegment(id int32, began int, prices []int) (work int) {
	l, weight := k.constraints[id].owner, k.constraints[id].weight
	current := k.assignment[l]
	k.stamp++
	stamp, target := k.stamp, k.target
	assignment, seen, hits, constraints := k.assignment, k.seen, k.hits, k.constraints
	clear(hits)

	for _, v := range k.segments[id] {
		work += 2 * len(k.visits[v])
		for _, other := range k.visits[v] {
			if other.lightpath == l {
				continue
			}
			w := assignment[other.lightpath]
			if seen[other.lightpath] != stamp {
				seen[other.lightpath] = stamp
				hits[w]++
				if hits[w] >= target {
					prices[w] += weight
				}
			}
			if r := &constraints[other.segment]; r.seen <= began {
				r.seen = stamp
				if r.count > target || r.count == target && w != current {
					prices[w] += r.weight
				}
			}
		}
	}
	return work + len(hits)/8
}

// violators appends the lightpaths whose wavelengths break a constraint: its owner and those that it meets.
func (k *leaks) violators(id int32, list []int32) []int32 {
	owner := k.constraints[id].owner
	k.stamp++
	note := func(l int32) {
		if k.assignment[l] == k.assignment[owner] && k.seen[l] != k.stamp {
			k.seen[l] = k.stamp
			list = append(list, l)
		}
	}

	if k.isClashConstraint(id) {
		for _, f := range k.net.Routes[owner] {
			for _, l := range k.net.Users[f] {
				note(l)
			}
		}
		return list
	}
	for _, v := range k.segments[id] {
		for _, other := range k.visits[v] {
			note(other.lightpath)
		}
	}
	return list
}
