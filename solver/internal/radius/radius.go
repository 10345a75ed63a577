// Package radius measures attacks: how many lightpaths a jamming signal hits
// before an equalizer stops it.
//
// It checks every placement that is returned, so it shares no code with the search.
package radius

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Segment is the fibres From to To-1 of a lightpath, with the number of lightpaths that are hit there.
// The zero Segment stands for none. With a fifth field the compiler would no longer keep it in registers.
type Segment struct{ Lightpath, From, To, Radius int }

// MaxLAR is the largest attack radius when the marked nodes equalize.
// Installed nodes count only if they are marked, as Network.Equipped does.
func MaxLAR(net *network.Network, equipped []bool) int {
	return NewMeter(net).Worst(equipped).Radius
}

// Worst returns a segment with the largest radius.
func (m *Meter) Worst(equipped []bool) Segment {
	return m.worstAmong(0, len(m.net.Routes), equipped)
}

// WorstOf returns the segment of one lightpath with the largest radius.
func (m *Meter) WorstOf(lightpath int, equipped []bool) Segment {
	return m.worstAmong(lightpath, lightpath+1, equipped)
}

// worstAmong goes through the segments of the lightpaths first to last-1.
//
// A segment's ceiling counts a lightpath again each time that it rejoins the segment. It
// takes one addition a fibre, and rules out nearly all segments without a proper count.
func (m *Meter) worstAmong(first, last int, equipped []bool) Segment {
	var worst Segment
	if m.net.InBand() {
		for l := first; l < last; l++ {
			worst = m.worstInBand(worst, l, Anywhere, equipped)
		}
		return worst
	}

	fibres, joining := m.fibres, m.joining
	for l := first; l < last; l++ {
		route := m.net.Routes[l]
		entered := m.net.RouteNodes[l][1:][:len(route)]
		var ceiling, offset int32
		from := 0
		for i, f := range route {
			ceiling += joining[fibres[f].groups+offset]
			offset = fibres[f].offset
			if !equipped[entered[i]] && i+1 < len(route) {
				continue
			}
			if int(ceiling) > worst.Radius {
				worst = m.worse(worst, Segment{Lightpath: l, From: from, To: i + 1})
			}
			ceiling = 0
			offset = 0
			from = i + 1
		}
	}
	return worst
}

// WorstThrough returns the worst segment that has the node inside it, if there is one.
func (m *Meter) WorstThrough(node int32, equipped []bool) Segment {
	var worst Segment
	if m.net.InBand() {
		for _, l := range m.net.Touching(node) {
			worst = m.worstInBand(worst, int(l), node, equipped)
		}
		return worst
	}

	for _, arc := range m.net.Out[node] {
		for _, l := range m.net.Users[arc.Fibre] {
			route, at := m.net.RouteNodes[l], slices.Index(m.net.Routes[l], arc.Fibre)
			from := at
			for from > 0 && !equipped[route[from]] {
				from--
			}
			if s := (Segment{Lightpath: int(l), From: from, To: end(route, at, equipped)}); from < at && m.ceiling(s) > worst.Radius {
				worst = m.worse(worst, s)
			}
		}
	}
	return worst
}

func (m *Meter) ceiling(s Segment) int { return m.ceilingOf(m.net.Routes[s.Lightpath][s.From:s.To]) }

func (m *Meter) ceilingOf(run []int32) int {
	var ceiling, offset int32
	for _, f := range run {
		ceiling += m.joining[m.fibres[f].groups+offset]
		offset = m.fibres[f].offset
	}
	return int(ceiling)
}

// Run returns what a signal covers if it enters a lightpath after the given number of fibres.
func (m *Meter) Run(lightpath, hop int, equipped []bool) Segment {
	s := Segment{Lightpath: lightpath, From: hop, To: end(m.net.RouteNodes[lightpath], hop, equipped)}
	s.Radius = m.countAll(s, equipped)
	return s
}

// Victims lists the lightpaths that a segment hits, in ascending order.
func (m *Meter) Victims(s Segment, equipped []bool) []int {
	victims := make([]int, 0, m.countAll(s, equipped))
	for lightpath, seen := range m.seen {
		if seen == m.visit {
			victims = append(victims, lightpath)
		}
	}
	return victims
}

// end returns the position of the first equalizer after from, or else that of the last node.
func end(route []int32, from int, equipped []bool) int {
	to := from + 1
	for to < len(route)-1 && !equipped[route[to]] {
		to++
	}
	return to
}

// worse returns s with its radius if that is above the radius of worst, and otherwise worst.
func (m *Meter) worse(worst, s Segment) Segment {
	s.Radius = m.count(s)
	if s.Radius > worst.Radius {
		return s
	}
	return worst
}
