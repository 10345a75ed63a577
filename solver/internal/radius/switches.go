package radius

// Nodes returns the part of a segment's route where a further equalizer would shorten it.
func (m *Meter) Nodes(s Segment, equipped []bool) []int32 {
	nodes := m.net.RouteNodes[s.Lightpath]
	first, end := m.span(nodes, s.From, s.To, equipped)
	return nodes[first:end]
}

// span gives the positions of Nodes for the fibres from to to-1 of a route. Where switches are places, they are those
// of the segment's switches. A signal that enters further along a route has left that node's switch behind.
func (m *Meter) span(nodes []int32, from, to int, equipped []bool) (first, end int) {
	first, end = from+1, to
	if !m.net.HasSwitches() {
		return first, end
	}
	if from == 0 && !equipped[nodes[0]] {
		first--
	}
	if !equipped[nodes[to]] {
		end++
	}
	return first, end
}

func (m *Meter) switchesOf(s Segment, equipped []bool) []int32 {
	if !m.net.HasSwitches() {
		return nil
	}
	first, end := m.span(m.net.RouteNodes[s.Lightpath], s.From, s.To, equipped)
	return m.net.Switches[s.Lightpath][first:end]
}

// leakCeiling is at least the number of other lightpaths in some switches of one lightpath.
func (m *Meter) leakCeiling(switches []int32) (ceiling int32) {
	for _, at := range switches {
		ceiling += int32(len(m.net.UsersIn(at)) - 1)
	}
	return ceiling
}

// meetIn is meet for the lightpaths in some switches.
func (m *Meter) meetIn(switches []int32) int {
	fresh := 0
	for _, at := range switches {
		fresh += m.meet(m.net.UsersIn(at))
	}
	return fresh
}

// SwitchRadius is the most lightpaths that one signal hits in switches alone, its own included. It is zero if switches are no places.
func (m *Meter) SwitchRadius(equipped []bool) int {
	if !m.net.HasSwitches() {
		return 0
	}
	worst := min(1, len(m.net.Routes))
	for l, nodes := range m.net.RouteNodes {
		for from, to := 0, 0; to < len(nodes)-1; from = to {
			to = end(nodes, from, equipped)
			s := Segment{Lightpath: l, From: from, To: to}
			if m.net.Harm != nil {
				worst = max(worst, m.weigh(s, equipped, false))
				continue
			}
			m.beginCount()
			worst = max(worst, m.meetIn(m.switchesOf(s, equipped)))
		}
	}
	return worst
}

// Leak is a switch in which a signal meets other lightpaths that it hits.
type Leak struct {
	// At is the node's position in the route.
	At      int
	Victims []int
}

// Leaks lists those of a segment along its route.
func (m *Meter) Leaks(s Segment, equipped []bool) []Leak {
	var leaks []Leak
	m.count(s, equipped)
	first, _ := m.span(m.net.RouteNodes[s.Lightpath], s.From, s.To, equipped)
	for i, at := range m.switchesOf(s, equipped) {
		leak := Leak{At: first + i}
		for _, l := range m.net.SwitchUsers[at] {
			if int(l) != s.Lightpath && m.seen[l] == m.visit {
				leak.Victims = append(leak.Victims, int(l))
			}
		}
		if leak.Victims != nil {
			leaks = append(leaks, leak)
		}
	}
	return leaks
}

// Stopped reports whether an equalizer ends a segment. At the route's last node one matters only if it shields a switch.
func (m *Meter) Stopped(s Segment, equipped []bool) bool {
	nodes := m.net.RouteNodes[s.Lightpath]
	return s.To < len(nodes)-1 || m.net.HasSwitches() && equipped[nodes[s.To]]
}
