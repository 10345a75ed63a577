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
	fibres, joining, switches := m.fibres, m.joining, m.net.HasSwitches()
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
			if switches {
				ceiling += m.leakCeiling(m.switchesOf(Segment{Lightpath: l, From: from, To: i + 1}, equipped))
			}
			if int(ceiling) > worst.Radius {
				worst = m.worse(worst, Segment{Lightpath: l, From: from, To: i + 1}, equipped)
			}
			ceiling = 0
			offset = 0
			from = i + 1
		}
	}
	return worst
}

// WorstThrough returns the worst segment that an equalizer at the node would shorten, if there is one.
func (m *Meter) WorstThrough(node int32, equipped []bool) (worst Segment) {
	if equipped[node] {
		return worst
	}
	switches := m.net.HasSwitches()
	for _, arc := range m.net.Out[node] {
		for _, l := range m.net.Users[arc.Fibre] {
			if hop := slices.Index(m.net.Routes[l], arc.Fibre); hop > 0 || switches {
				worst = m.worseAround(worst, l, hop, equipped)
			}
		}
		for _, l := range m.net.Users[arc.Fibre^1] {
			if route := m.net.Routes[l]; switches && route[len(route)-1] == arc.Fibre^1 {
				worst = m.worseAround(worst, l, len(route)-1, equipped)
			}
		}
	}
	return worst
}

// worseAround is worse for the segment that has one fibre of a lightpath.
func (m *Meter) worseAround(worst Segment, lightpath int32, hop int, equipped []bool) Segment {
	nodes := m.net.RouteNodes[lightpath]
	s := Segment{Lightpath: int(lightpath), From: hop, To: end(nodes, hop, equipped)}
	for s.From > 0 && !equipped[nodes[s.From]] {
		s.From--
	}
	if m.ceiling(s, equipped) <= worst.Radius {
		return worst
	}
	return m.worse(worst, s, equipped)
}

func (m *Meter) fibresOf(s Segment) []int32 { return m.net.Routes[s.Lightpath][s.From:s.To] }

// ceiling is at least a segment's radius.
func (m *Meter) ceiling(s Segment, equipped []bool) int {
	ceiling := m.ceilingOf(m.fibresOf(s))
	if m.net.HasSwitches() {
		ceiling += int(m.leakCeiling(m.switchesOf(s, equipped)))
	}
	return ceiling
}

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
	s.Radius = m.count(s, equipped)
	return s
}

// Victims lists the lightpaths that a segment hits, in ascending order.
func (m *Meter) Victims(s Segment, equipped []bool) []int {
	victims := make([]int, 0, m.count(s, equipped))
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
func (m *Meter) worse(worst, s Segment, equipped []bool) Segment {
	s.Radius = m.count(s, equipped)
	if s.Radius > worst.Radius {
		return s
	}
	return worst
}
