package wavelength

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/power"
)

// mostMeetings bounds those that are kept in memory, at 16 bytes each. Further ones are listed anew at each use.
const mostMeetings = 4_000_000

// meeting is what one segment shares with another lightpath, whatever their wavelengths.
type meeting struct {
	// In a list of threats, other is the segment's owner. In a list of attacks, both name the victim.
	segment, other int32
	// shared sums the Nonlinear factor over their common fibres, and switches counts their common switches.
	shared, switches float32
}

// meetings lists who meets whom.
type meetings struct {
	*tally
	power.Factors
	// fibres and switches are by segment. passes holds, by fibre, the segments that have it.
	fibres, switches [][]int32
	passes           [][]visit
	// amplified and nonlinear sum the factors of each lightpath's links.
	amplified, nonlinear []float64
	// attacks is by segment and threats by lightpath. A list is nil unless it is kept.
	attacks, threats [][]meeting
	kept             int
	// at holds positions in a list that is being made, from 1. It is by segment or by lightpath.
	at      []int32
	scratch []meeting
	// work is what listing has taken since it was last read.
	work int
}

func newMeetings(net *network.Network, equipped []bool, factors power.Factors) *meetings {
	m := &meetings{Factors: factors, passes: make([][]visit, len(net.Users)), threats: make([][]meeting, len(net.Routes))}
	m.tally = newTally(net, func(t *tally, l int32) {
		route, nodes, start := net.Routes[l], net.RouteNodes[l], 0
		for end := 1; end <= len(route); end++ {
			if end < len(route) && !equipped[nodes[end]] {
				continue
			}
			var switches []int32
			for _, v := range nodes[start : end+1] {
				if factors.Leak > 0 && !equipped[v] {
					switches = append(switches, v)
				}
			}
			for _, f := range route[start:end] {
				m.passes[f] = append(m.passes[f], visit{l, int32(t.segments)})
			}
			m.fibres = append(m.fibres, route[start:end])
			m.switches = append(m.switches, switches)
			t.addSegment(l, switches)
			start = end
		}
	})
	m.amplified, m.nonlinear = sumsAlong(net, m.Amplified), sumsAlong(net, m.Nonlinear)
	m.attacks = make([][]meeting, m.segments)
	m.at = make([]int32, m.segments)
	return m
}

func sumsAlong(net *network.Network, byLink []float64) []float64 {
	sums := make([]float64, len(net.Routes))
	for l, route := range net.Routes {
		for _, f := range route {
			sums[l] += byLink[f/2]
		}
	}
	return sums
}

// attacksOf lists the lightpaths that a segment meets. The list holds until the next is asked for.
func (m *meetings) attacksOf(id int32) []meeting {
	if m.attacks[id] != nil {
		return m.attacks[id]
	}
	return m.list(&m.attacks[id], m.constraints[id].owner, m.fibres[id], m.switches[id], false)
}

// threatsTo lists the segments that meet a lightpath. The list holds until the next is asked for.
func (m *meetings) threatsTo(l int32) []meeting {
	if m.threats[l] != nil {
		return m.threats[l]
	}
	switches := slices.Concat(m.switches[m.firsts[l]:m.firsts[l+1]]...)
	slices.Sort(switches)
	return m.list(&m.threats[l], l, m.net.Routes[l], slices.Compact(switches), true)
}

// list sums up what some places of one lightpath share with each other lightpath, or with each of its segments.
// A victim that comes by a node twice is harmed there once.
func (m *meetings) list(keep *[]meeting, owner int32, fibres, switches []int32, bySegment bool) []meeting {
	list := m.scratch[:0]
	meet := func(visits []visit, shared, switches float32) {
		m.work += 4 * len(visits)
		last := None
		for _, v := range visits {
			if v.lightpath == owner || v.lightpath == last {
				continue
			}
			key := v.segment
			if !bySegment {
				key, last = v.lightpath, v.lightpath
			}
			if m.at[key] == 0 {
				list = append(list, meeting{segment: key, other: v.lightpath})
				m.at[key] = int32(len(list))
			}
			list[m.at[key]-1].shared += shared
			list[m.at[key]-1].switches += switches
		}
	}
	for _, f := range fibres {
		meet(m.passes[f], float32(m.Nonlinear[f/2]), 0)
	}
	for _, v := range switches {
		meet(m.visits[v], 0, 1)
	}
	list = slices.DeleteFunc(list, func(met meeting) bool {
		m.at[met.segment] = 0
		victim := met.other
		if bySegment {
			victim = owner
		}
		// Most that meet only in switches leak too little to hit, whatever the wavelengths.
		return met.shared == 0 && float64(met.switches)*m.Leak < m.Photon[0]*m.amplified[victim]
	})
	m.scratch = list
	if m.kept+len(list) <= mostMeetings {
		m.kept += len(list)
		*keep = slices.Clone(list)
	}
	return list
}
