package radius

import "slices"

// tally adds up harm, in a model with tolerances.
type tally struct {
	// sums is by lightpath, and zero between counts. harms is room for those at one place.
	sums, harms []float64
}

// weigh is count for a model with tolerances. Without fibres, it counts the harm in the switches alone.
func (m *Meter) weigh(s Segment, equipped []bool, onFibres bool) int {
	m.beginCount()
	m.seen[s.Lightpath] = m.visit
	m.addUp(s, equipped, onFibres)

	radius := 1
	for _, fibre := range m.fibresOf(s) {
		radius += m.settle(m.net.Users[fibre])
	}
	for _, at := range m.switchesOf(s, equipped) {
		radius += m.settle(m.net.SwitchUsers[at])
	}
	return radius
}

// addUp adds the harm at each place of a segment to the sums.
func (m *Meter) addUp(s Segment, equipped []bool, onFibres bool) {
	if m.sums == nil {
		m.tally = tally{sums: make([]float64, len(m.seen)), harms: make([]float64, m.net.Congestion())}
	}
	net, attacked, sums := m.net, int32(s.Lightpath), m.sums
	first, end := m.span(net.RouteNodes[attacked], s.From, s.To, equipped)
	for at := s.From; at <= s.To; at++ {
		if net.HasSwitches() && first <= at && at < end {
			for _, victim := range net.SwitchUsers[net.Switches[attacked][at]] {
				sums[victim] += net.Harm.InSwitch(attacked, victim)
			}
		}
		if at == s.To || !onFibres {
			continue
		}
		victims := net.Users[net.Routes[attacked][at]]
		harms := m.harms[:len(victims)]
		net.Harm.OnFibre(harms, net.Routes[attacked][at], attacked, victims)
		for i, victim := range victims {
			sums[victim] += harms[i]
		}
	}
}

// settle marks those of some lightpaths whose sum is above their tolerance, and returns how many were not yet marked. It clears their sums.
func (m *Meter) settle(lightpaths []int32) (hit int) {
	sums, tolerances := m.sums, m.net.Harm.Tolerances()[:len(m.sums)]
	for _, l := range lightpaths {
		if sums[l] > tolerances[l] && m.seen[l] != m.visit {
			m.seen[l] = m.visit
			hit++
		}
		sums[l] = 0
	}
	return hit
}

// Harms adds up what a segment does to each lightpath, in a model with tolerances. The attacked one's figure means nothing.
func (m *Meter) Harms(s Segment, equipped []bool) []float64 {
	m.addUp(s, equipped, true)
	harms := slices.Clone(m.sums)
	clear(m.sums)
	return harms
}
