package wavelength

import "github.com/lightfence/lightfence/solver/internal/network"

// leaks keeps the in-band radius of every segment up to date.
type leaks struct {
	*tally
	// switches is by segment.
	switches [][]int32
	// hits is scratch, by wavelength.
	hits []int
}

func newLeaks(net *network.Network, equipped []bool, wavelengths int) *leaks {
	k := &leaks{hits: make([]int, wavelengths)}
	k.tally = newTally(net, func(t *tally, l int32) {
		route, start := net.RouteNodes[l], 0
		for end := range len(route) + 1 {
			if end < len(route) && !equipped[route[end]] {
				continue
			}
			if end > start {
				t.addSegment(l, route[start:end])
				k.switches = append(k.switches, route[start:end])
			}
			start = end + 1
		}
	})
	return k
}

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
		for _, v := range k.switches[id] {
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
	work += k.countClashes(l, by)
	return work/2 + 20
}

func (k *leaks) price(l int32, prices []int) (work int) {
	clear(prices)
	began := k.stamp
	for id := k.firsts[l]; id < k.firsts[l+1]; id++ {
		work += k.priceSegment(id, began, prices)
	}
	work += k.priceClashes(l, prices)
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

	for _, v := range k.switches[id] {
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

func (k *leaks) violators(id int32, list []int32) []int32 {
	w := k.assignment[k.constraints[id].owner]
	k.stamp++
	for _, v := range k.switches[id] {
		for _, other := range k.visits[v] {
			list = k.appendIfTuned(list, other.lightpath, w)
		}
	}
	return list
}
