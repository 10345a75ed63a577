package radius

import "github.com/lightfence/lightfence/solver/internal/network"

// mostGroups keeps memory linear at a hub. Lightpaths from its further fibres are simply not skipped.
const mostGroups = 16

// Meter measures the segments of one network, for one goroutine at a time.
//
// A lightpath that comes to a fibre from the segment's previous fibre has been
// counted already. So the Meter keeps each fibre's lightpaths grouped by the
// fibre that they come from, and a count skips that group.
type Meter struct {
	net    *network.Network
	fibres []fibre
	// start[g] is where group g begins in users. A fibre's first group has all
	// the lightpaths that are never skipped, such as those that start with it.
	start []int32
	// joining[g] counts the lightpaths on the fibre of group g that a count does not skip when it comes from there.
	joining []int32
	// users lists the lightpaths group by group. It is nil until ungrouped, the lightpaths met so far, makes it worth building.
	users     []int32
	ungrouped int

	// seen[l] equals visit if the last count met lightpath l.
	seen  []uint32
	visit uint32
	// tally is empty until a model with tolerances needs it.
	tally
}

// fibre numbers the groups: the lightpaths that go from fibre f to g are in group g.groups + f.offset.
type fibre struct{ groups, offset int32 }

// NewMeter takes time and memory in step with the total number of hops.
func NewMeter(net *network.Network) *Meter {
	fibres := make([]fibre, len(net.Users))
	var groups int32
	for _, arcs := range net.Out {
		for i, arc := range arcs {
			fibres[arc.Fibre].groups = groups
			groups += int32(min(len(arcs)+1, mostGroups))
			if i+1 < mostGroups {
				fibres[arc.Fibre^1].offset = int32(i + 1)
			}
		}
	}
	start, joining := make([]int32, groups+1), make([]int32, groups)
	sizes := start[1:]
	for _, route := range net.Routes {
		var offset int32
		for _, f := range route {
			sizes[fibres[f].groups+offset]++
			offset = fibres[f].offset
		}
	}
	for _, arcs := range net.Out {
		for _, arc := range arcs {
			first, load := int(fibres[arc.Fibre].groups), int32(len(net.Users[arc.Fibre]))
			for g := first; g < first+min(len(arcs)+1, mostGroups); g++ {
				joining[g] = load - sizes[g]
				start[g+1] += start[g]
			}
			joining[first] = load
		}
	}
	return &Meter{net: net, fibres: fibres, start: start, joining: joining, seen: make([]uint32, len(net.Routes))}
}

func (m *Meter) group() {
	next := append([]int32(nil), m.start...)
	m.users = make([]int32, m.start[len(m.start)-1])
	for l, route := range m.net.Routes {
		var offset int32
		for _, f := range route {
			g := m.fibres[f].groups + offset
			m.users[next[g]] = int32(l)
			next[g]++
			offset = m.fibres[f].offset
		}
	}
}

// count returns the number of lightpaths that a segment hits, and marks them as seen.
func (m *Meter) count(s Segment, equipped []bool) int {
	if m.net.Harm != nil {
		return m.weigh(s, equipped, true)
	}
	radius := m.countRun(m.fibresOf(s))
	if m.net.HasSwitches() {
		radius += m.meetIn(m.switchesOf(s, equipped))
	}
	return radius
}

// beginCount marks all lightpaths as not seen.
func (m *Meter) beginCount() {
	m.visit++
	if m.visit == 0 {
		clear(m.seen)
		m.visit = 1
	}
}

// countRun counts and marks the lightpaths on fibres that follow one another, whether or not one lightpath takes them all.
func (m *Meter) countRun(run []int32) int {
	m.beginCount()
	if m.users == nil && m.ungrouped > 2*int(m.start[len(m.start)-1]) {
		m.group()
	}
	radius := 0
	var offset int32
	for _, f := range run {
		if all := m.net.Users[f]; offset == 0 || m.users == nil {
			radius += m.meet(all)
			m.ungrouped += len(all)
		} else {
			g := m.fibres[f].groups
			grouped := m.users[:int(m.start[g])+len(all)]
			radius += m.meet(grouped[m.start[g]:m.start[g+offset]]) + m.meet(grouped[m.start[g+offset+1]:])
		}
		offset = m.fibres[f].offset
	}
	return radius
}

// meet marks lightpaths as seen, and returns how many were not yet.
func (m *Meter) meet(lightpaths []int32) int {
	seen, visit, fresh := m.seen, m.visit, 0
	for _, l := range lightpaths {
		if seen[l] != visit {
			seen[l] = visit
			fresh++
		}
	}
	return fresh
}
