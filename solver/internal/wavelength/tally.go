package wavelength

import "github.com/lightfence/lightfence/solver/internal/network"

// tally is an assignment, which may have clashes, with the constraints that the attack-aware search tries to keep.
type tally struct {
	net        *network.Network
	assignment []int32
	target     int

	// segments counts the parts of lightpaths between equalizers. Those of lightpath l are from firsts[l] to before firsts[l+1].
	segments int
	firsts   []int32
	// visits holds, by node, the segments that have its switch.
	visits [][]visit

	// constraints has one for each segment, that its radius keeps the target, and then one for each lightpath, that it has no clash.
	constraints []constraint
	broken      []int32
	// clashes counts the pairs of lightpaths with one wavelength on a fibre, fibre by fibre.
	clashes int
	// worsened adds up the weight of the breaches that changes cause, less those that they end.
	worsened int
	// seen holds, by lightpath, the stamp at which it was last met.
	seen  []int
	stamp int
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

// newTally has no wavelengths yet. For each lightpath in turn, part must call addSegment for its segments.
func newTally(net *network.Network, part func(k *tally, l int32)) *tally {
	k := &tally{
		net: net, assignment: vacant(len(net.Routes)), target: 1, firsts: []int32{0},
		visits: make([][]visit, len(net.Out)), seen: make([]int, len(net.Routes)),
	}
	for l := range int32(len(net.Routes)) {
		part(k, l)
		k.firsts = append(k.firsts, int32(k.segments))
	}
	for l := range int32(len(net.Routes)) {
		k.constraints = append(k.constraints, constraint{owner: l, weight: clashWeight})
	}
	return k
}

func (k *tally) addSegment(l int32, switches []int32) {
	for _, v := range switches {
		k.visits[v] = append(k.visits[v], visit{l, int32(k.segments)})
	}
	k.segments++
	k.constraints = append(k.constraints, constraint{owner: l, count: 1, weight: baseWeight})
}

func (k *tally) clashConstraint(l int32) int32 { return int32(k.segments) + l }

func (k *tally) isClashConstraint(id int32) bool { return int(id) >= k.segments }

// radius is the largest of any segment.
func (k *tally) radius() int {
	worst := 1
	for id := range k.segments {
		worst = max(worst, k.constraints[id].count)
	}
	return worst
}

func (k *tally) setTarget(target int) {
	k.target = target
	for id := range k.segments {
		k.change(int32(id), 0)
	}
}

// change adds to a constraint's count, and keeps the list of broken constraints.
func (k *tally) change(id int32, by int) {
	r := &k.constraints[id]
	allowed := k.target
	if k.isClashConstraint(id) {
		allowed = 0
	}
	k.worsened += r.weight * (max(allowed, r.count+by) - max(allowed, r.count))
	r.count += by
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

// countClashes adds a lightpath's clashes to the constraints, or takes them out. It returns the work that took.
func (k *tally) countClashes(l int32, by int) (work int) {
	assignment, w := k.assignment, k.assignment[l]
	for _, f := range k.net.Routes[l] {
		work += len(k.net.Users[f])
		for _, other := range k.net.Users[f] {
			if assignment[other] == w && other != l {
				k.change(k.clashConstraint(l), by)
				k.change(k.clashConstraint(other), by)
				k.clashes += by
			}
		}
	}
	return work
}

// priceClashes adds, for each wavelength, the weight of the clashes that a lightpath would have there. It returns the work that took.
func (k *tally) priceClashes(l int32, prices []int) (work int) {
	assignment, constraints := k.assignment, k.constraints[k.segments:]
	own := constraints[l].weight
	for _, f := range k.net.Routes[l] {
		work += len(k.net.Users[f])
		for _, other := range k.net.Users[f] {
			if other != l {
				prices[assignment[other]] += own + constraints[other].weight
			}
		}
	}
	return work
}

// clashing appends a lightpath and those that it clashes with.
func (k *tally) clashing(l int32, list []int32) []int32 {
	k.stamp++
	for _, f := range k.net.Routes[l] {
		for _, other := range k.net.Users[f] {
			list = k.appendIfTuned(list, other, k.assignment[l])
		}
	}
	return list
}

// appendIfTuned appends a lightpath if it has the wavelength and is new to this stamp.
func (k *tally) appendIfTuned(list []int32, l, w int32) []int32 {
	if k.assignment[l] != w || k.seen[l] == k.stamp {
		return list
	}
	k.seen[l] = k.stamp
	return append(list, l)
}
