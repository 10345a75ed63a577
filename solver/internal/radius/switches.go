package radius

import "slices"

// Nodes returns the part of a segment's route where a further equalizer would shorten it.
func (m *Meter) Nodes(s Segment, equipped []bool) []int32 {
	from, to := m.span(s, equipped)
	return m.net.RouteNodes[s.Lightpath][from:to]
}

// span gives the positions of Nodes in the route. With in-band crosstalk they are those of the segment's
// switches. A signal that enters further along a route has left that node's switch behind.
func (m *Meter) span(s Segment, equipped []bool) (from, to int) {
	from, to = s.From+1, s.To
	if !m.net.InBand() {
		return from, to
	}

	route := m.net.RouteNodes[s.Lightpath]
	if s.From == 0 && !equipped[route[0]] {
		from--
	}
	if !equipped[route[s.To]] {
		to++
	}
	return from, to
}

func (m *Meter) switchesOf(s Segment, equipped []bool) []int32 {
	if !m.net.InBand() {
		return nil
	}
	from, to := m.span(s, equipped)
	return m.net.Switches[s.Lightpath][from:to]
}

// countAll is count for a segment's fibres and its switches.
func (m *Meter) countAll(s Segment, equipped []bool) int {
	onFibres := m.count(s)
	return onFibres + m.meetIn(m.switchesOf(s, equipped))
}

// meetIn is meet for the lightpaths in some switches.
func (m *Meter) meetIn(switches []int32) int {
	fresh := 0
	for _, at := range switches {
		fresh += m.meet(m.net.SwitchUsers[at])
	}
	return fresh
}

// worstInBand returns the worse of worst and a lightpath's segments that pass a node, or Anywhere.
func (m *Meter) worstInBand(worst Segment, lightpath int, through int32, equipped []bool) Segment {
	route := m.net.RouteNodes[lightpath]
	for from := 0; from < len(route)-1; {
		s := Segment{Lightpath: lightpath, From: from, To: end(route, from, equipped)}
		from = s.To
		if through != Anywhere && !slices.Contains(m.Nodes(s, equipped), through) {
			continue
		}

		ceiling := m.ceiling(s)
		for _, at := range m.switchesOf(s, equipped) {
			ceiling += len(m.net.SwitchUsers[at]) - 1
		}
		if ceiling > worst.Radius {
			s.Radius = m.countAll(s, equipped)
		}
		if s.Radius > worst.Radius {
			worst = s
		}
	}
	return worst
}

// InBandRadius is the most lightpaths that one signal hits in switches, its own included. The network must count in-band crosstalk.
func (m *Meter) InBandRadius(equipped []bool) int {
	worst := min(1, len(m.net.Routes))
	for l, route := range m.net.RouteNodes {
		for from := 0; from < len(route)-1; {
			s := Segment{Lightpath: l, From: from, To: end(route, from, equipped)}
			from = s.To
			m.beginCount()
			worst = max(worst, m.meetIn(m.switchesOf(s, equipped)))
		}
	}
	return worst
}

// Leak is a switch in which a signal hits other lightpaths.
type Leak struct {
	// At is the node's position in the route.
	At      int
	Victims []int
}

// Leaks lists those of a segment along its route.
func (m *Meter) Leaks(s Segment, equipped []bool) []Leak {
	var leaks []Leak
	first, _ := m.span(s, equipped)
	for i, at := range m.switchesOf(s, equipped) {
		leak := Leak{At: first + i}
		for _, l := range m.net.SwitchUsers[at] {
			if int(l) != s.Lightpath {
				leak.Victims = append(leak.Victims, int(l))
			}
		}
		if leak.Victims != nil {
			leaks = append(leaks, leak)
		}
	}
	return leaks
}
