package stretch

import "slices"

// Rough returns a feasible placement, in ascending order, after one pass over the routes. It cuts
// each lightpath as late as the ceilings allow, so it costs much more than a search's does.
func (f *Finder) Rough(target int) []int32 {
	var nodes []int32
	cut := slices.Clone(f.installed)
	for l, fibres := range f.net.Routes {
		route := f.net.RouteNodes[l]
		f.addUp(fibres)
		// The segment starts at first, and allowed is its last inner node that may take an equalizer.
		first, allowed := 0, 0
		for last := 1; last < len(fibres); last++ {
			if cut[route[last]] {
				first = last
				continue
			}
			if !f.forbidden[route[last]] {
				allowed = last
			}
			if allowed > first && int(f.ceiling(first, last)) > target {
				first = allowed
				if !cut[route[first]] { // a route may come by a node twice
					cut[route[first]], nodes = true, append(nodes, route[first])
				}
			}
		}
	}
	slices.Sort(nodes)
	return nodes
}
