// Package radius measures attacks: how many lightpaths a jamming signal hits
// before an equalizer stops it.
//
// It checks every placement that is returned, so it shares no code with the search.
package radius

import (
	"iter"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Segment is the fibres From to To-1 of a lightpath, with the number of lightpaths on them.
// The zero Segment stands for none.
type Segment struct{ Lightpath, From, To, Radius int }

// MaxLAR is the largest attack radius when the marked nodes equalize.
// Installed nodes count only if they are marked, as Network.Equipped does.
func MaxLAR(net *network.Network, equipped []bool) int {
	return NewMeter(net).Worst(equipped).Radius
}

// Worst returns a segment with the largest radius.
func (m *Meter) Worst(equipped []bool) Segment {
	// Counting the most promising segment first lets the ceiling rule out nearly all others.
	var worst Segment
	highest := 0
	for lightpath := range m.net.Routes {
		for s := range m.segments(lightpath, equipped) {
			if ceiling := m.ceiling(s); ceiling > highest {
				worst, highest = s, ceiling
			}
		}
	}
	if highest == 0 {
		return worst
	}
	if worst.Radius = m.count(worst); worst.Radius == highest {
		return worst
	}
	for lightpath := range m.net.Routes {
		for s := range m.segments(lightpath, equipped) {
			worst = m.worse(worst, s)
		}
	}
	return worst
}

// WorstOf returns the segment of one lightpath with the largest radius.
func (m *Meter) WorstOf(lightpath int, equipped []bool) Segment {
	var worst Segment
	for s := range m.segments(lightpath, equipped) {
		worst = m.worse(worst, s)
	}
	return worst
}

// WorstThrough returns the worst segment that has the node inside it, if there is one.
func (m *Meter) WorstThrough(node int32, equipped []bool) Segment {
	var worst Segment
	for _, arc := range m.net.Out[node] {
		for _, lightpath := range m.net.Users[arc.Fibre] {
			fibres := m.net.Fibres[lightpath]
			for s := range m.segments(int(lightpath), equipped) {
				for _, f := range fibres[s.From+1 : s.To] {
					if f == arc.Fibre {
						worst = m.worse(worst, s)
					}
				}
			}
		}
	}
	return worst
}

// Run returns what a signal covers if it enters a lightpath after the given number of fibres.
func (m *Meter) Run(lightpath, hop int, equipped []bool) Segment {
	s := Segment{Lightpath: lightpath, From: hop, To: end(m.net.Routes[lightpath], hop, equipped)}
	s.Radius = m.count(s)
	return s
}

// Victims lists the lightpaths on a segment's fibres, in ascending order.
func (m *Meter) Victims(s Segment) []int {
	victims := make([]int, 0, m.count(s))
	for lightpath, seen := range m.seen {
		if seen == m.visit {
			victims = append(victims, lightpath)
		}
	}
	return victims
}

// segments yields the parts that equalizers cut a lightpath into, without their radius.
func (m *Meter) segments(lightpath int, equipped []bool) iter.Seq[Segment] {
	return func(yield func(Segment) bool) {
		route := m.net.Routes[lightpath]
		for from := 0; from < len(route)-1; {
			to := end(route, from, equipped)
			if !yield(Segment{Lightpath: lightpath, From: from, To: to}) {
				return
			}
			from = to
		}
	}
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
	if m.ceiling(s) > worst.Radius {
		if s.Radius = m.count(s); s.Radius > worst.Radius {
			return s
		}
	}
	return worst
}
