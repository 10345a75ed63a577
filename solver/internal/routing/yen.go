package routing

import (
	"cmp"
	"slices"
)

// Yen returns the first k allowed loopless routes between two different nodes, or all if there are fewer.
//
// It is Yen's algorithm (Management Science 17, 1971), with Lawler's saving:
// a route is only branched from the node where it left its parent.
func (f *Finder) Yen(from, to int32, k int) [][]int32 {
	type branch struct {
		route   []int32
		measure measure
		spur    int
	}
	last := branch{route: f.Shortest(from, to)}
	if last.route == nil {
		return nil
	}
	found := [][]int32{last.route}
	var waiting []branch
	var barred []int32
	for len(found) < k {
		for spur := last.spur; spur < len(last.route); spur++ {
			root := last.route[:spur]
			barred = barred[:0]
			for _, route := range found {
				if len(route) > len(root) && slices.Equal(route[:len(root)], root) {
					barred = append(barred, route[len(root)])
				}
			}
			if route := f.complete(from, root, barred); route != nil {
				waiting = append(waiting, branch{route, f.measureOf(route), spur})
			}
		}
		if len(waiting) == 0 {
			break
		}
		first := 0
		for i, b := range waiting {
			if w := waiting[first]; b.measure.less(w.measure) || b.measure == w.measure && f.winsTie(b.route, w.route) {
				first = i
			}
		}
		last, waiting[first] = waiting[first], waiting[len(waiting)-1]
		found, waiting = append(found, last.route), waiting[:len(waiting)-1]
	}
	return found
}

// winsTie compares two routes by the nodes or the parallel links where they part.
func (f *Finder) winsTie(a, b []int32) bool {
	return slices.CompareFunc(a, b, func(x, y int32) int {
		_, u := f.net.Ends(x)
		_, v := f.net.Ends(y)
		return int(cmp.Or(f.rank[u]-f.rank[v], x-y))
	}) < 0
}
