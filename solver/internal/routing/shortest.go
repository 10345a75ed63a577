package routing

import "slices"

// Shortest returns the first allowed route between two nodes. It is nil if there is none, or if they are one node.
func (f *Finder) Shortest(from, to int32) []int32 {
	f.aim(to)
	switch way := f.tree.ways[from]; {
	case way.hops == noWay || from == to:
		return nil
	case !f.byKm && way.length <= f.reach:
		return f.tree.follow(from, make([]int32, 0, way.hops))
	}
	return f.complete(from, nil, nil)
}

// label is the start of a route, as its last node, the fibre to that, and the label before it.
type label struct {
	node, fibre, parent, hops int32
	length                    int64
	// bound is the measure of the best completion, were no node barred.
	bound measure
	// sibling chains the expanded labels of one node.
	sibling int32
}

// labelSearch is the memory of complete.
type labelSearch struct {
	labels []label
	queue  []int32 // a binary heap of labels
	// expanded holds the last expanded label of each node. Label 0 stands for none.
	expanded []int32
	rank     []int32
}

// complete returns the first allowed route that starts with the fibres of root and does not take
// a barred fibre next. It is A* on labels, since a route has two limits to keep.
func (f *Finder) complete(from int32, root, barred []int32) []int32 {
	s := &f.search
	s.reset(f.rank)
	maxHops := f.maxHops(from)
	// The root's nodes get labels that no other can beat, which keeps the route off them.
	s.addRoot(from, -1)
	for _, fibre := range root {
		_, v := f.net.Ends(fibre)
		s.addRoot(v, fibre)
	}
	at := int32(len(s.labels))
	last := s.labels[at-1]
	s.labels = append(s.labels, label{node: last.node, fibre: last.fibre, parent: last.parent, hops: int32(len(root)), length: f.length(root)})
	for {
		here := s.labels[at]
		if here.node == f.tree.destination {
			return s.route(at)
		}
		for _, arc := range f.net.Out[here.node] {
			next := label{node: arc.To, fibre: arc.Fibre, parent: at, hops: here.hops + 1, length: here.length + f.lengths[arc.Fibre]}
			if !slices.Contains(barred, arc.Fibre) && !s.beaten(&next) && f.setBound(&next, maxHops) {
				s.push(next)
			}
		}
		barred = nil
		at = s.expandNext()
		if at == 0 {
			return nil
		}
	}
}

// setBound reports whether the label can be completed within the limits.
func (f *Finder) setBound(l *label, maxHops int) bool {
	fewest := int(l.hops + f.tree.ways[l.node].hops)
	if fewest > maxHops {
		return false
	}
	enough := f.reach - l.length
	if f.byKm || f.leastLength(l.node, 0) > enough {
		least := f.leastLength(l.node, maxHops-fewest)
		if least > enough {
			return false
		}
		if f.byKm {
			enough = least
		}
	}
	extra := 0
	for f.leastLength(l.node, extra) > enough {
		extra++
	}
	l.bound = f.measure(fewest+extra, l.length+f.leastLength(l.node, extra))
	return true
}

func (s *labelSearch) addRoot(node, fibre int32) {
	s.expanded[node] = int32(len(s.labels))
	s.labels = append(s.labels, label{node: node, fibre: fibre, parent: int32(len(s.labels) - 1)})
}

func (s *labelSearch) reset(rank []int32) {
	if s.expanded == nil {
		s.rank = rank
		s.expanded = make([]int32, len(rank))
	}
	for i := range s.labels {
		s.expanded[s.labels[i].node] = 0
	}
	s.labels, s.queue = append(s.labels[:0], label{}), s.queue[:0]
}

// beaten reports whether an expanded label got to the same node with no more hops and no more length.
func (s *labelSearch) beaten(l *label) bool {
	for i := s.expanded[l.node]; i != 0; i = s.labels[i].sibling {
		if s.labels[i].hops <= l.hops && s.labels[i].length <= l.length {
			return true
		}
	}
	return false
}

func (s *labelSearch) expandNext() int32 {
	for len(s.queue) > 0 {
		i := s.pop()
		if l := &s.labels[i]; !s.beaten(l) {
			l.sibling, s.expanded[l.node] = s.expanded[l.node], i
			return i
		}
	}
	return 0
}

func (s *labelSearch) route(end int32) []int32 {
	route := make([]int32, s.labels[end].hops)
	for i := len(route) - 1; i >= 0; i-- {
		route[i], end = s.labels[end].fibre, s.labels[end].parent
	}
	return route
}

// before orders two queued labels by bound, and then by the nodes or the parallel links where they part.
func (s *labelSearch) before(i, j int32) bool {
	a, b := &s.labels[i], &s.labels[j]
	if a.bound != b.bound {
		return a.bound.less(b.bound)
	}
	for a.parent != b.parent {
		if a.hops > b.hops {
			a = &s.labels[a.parent]
		} else {
			b = &s.labels[b.parent]
		}
	}
	return s.rank[a.node] < s.rank[b.node] || a.node == b.node && a.fibre < b.fibre
}

func (s *labelSearch) push(l label) {
	s.queue = append(s.queue, int32(len(s.labels)))
	s.labels = append(s.labels, l)
	q := s.queue
	for i := len(q) - 1; i > 0 && s.before(q[i], q[(i-1)/2]); i = (i - 1) / 2 {
		q[i], q[(i-1)/2] = q[(i-1)/2], q[i]
	}
}

func (s *labelSearch) pop() int32 {
	first, q := s.queue[0], s.queue[:len(s.queue)-1]
	s.queue[0], s.queue = s.queue[len(q)], q
	for i, child := 0, 1; child < len(q); i, child = child, 2*child+1 {
		if child+1 < len(q) && s.before(q[child+1], q[child]) {
			child++
		}
		if !s.before(q[child], q[i]) {
			break
		}
		q[i], q[child] = q[child], q[i]
	}
	return first
}
