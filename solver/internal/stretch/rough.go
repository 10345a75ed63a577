package stretch

import "slices"

// Rough returns a feasible placement, in ascending order, after one pass over the routes. It equips each
// lightpath as late as the ceilings allow, so it costs much more than a search's placement does.
func (f *Finder) Rough(target int) []int32 {
	var placed []int32
	equipped := slices.Clone(f.installed)
	for l, nodes := range f.net.RouteNodes {
		f.addUp(f.net.Routes[l], f.switchesOf(int32(l)))
		// The stretch starts at node first, and allowed is its last node that may take an equalizer.
		first, allowed := f.margin, -1
		for last := f.margin; last < len(nodes)-f.margin; last++ {
			if equipped[nodes[last]] {
				first = last + 1
				continue
			}
			if !f.forbidden[nodes[last]] {
				allowed = last
			}
			if allowed < first || int(f.ceiling(first, last)) <= target {
				continue
			}
			first = allowed + 1
			if v := nodes[allowed]; !equipped[v] { // a route may come by a node twice
				equipped[v] = true
				placed = append(placed, v)
			}
		}
	}
	slices.Sort(placed)
	return placed
}
