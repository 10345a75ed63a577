package radius

// weigh is count for a model with tolerances: it adds up each lightpath's harm, place by place.
func (m *Meter) weigh(attacked int32, fibres, switches []int32) int {
	if m.harm == nil {
		m.harm = make([]float64, len(m.seen))
	}
	m.beginCount()
	radius := m.meet([]int32{attacked})

	harmed := m.addUp(m.harm, attacked, fibres, switches)
	for i, victim := range harmed {
		if m.harm[victim] > m.net.Harm.Tolerance(victim) {
			radius += m.meet(harmed[i : i+1])
		}
		m.harm[victim] = 0
	}
	return radius
}

// Harms adds up what a segment does to each lightpath, in a model with tolerances. The attacked one's figure means nothing.
func (m *Meter) Harms(s Segment, equipped []bool) []float64 {
	harms := make([]float64, len(m.seen))
	m.addUp(harms, int32(s.Lightpath), m.fibresOf(s), m.switchesOf(s, equipped))
	return harms
}

// addUp adds the harm at some places to each lightpath's sum. It lists those that it met, some of them more than once.
func (m *Meter) addUp(sums []float64, attacked int32, fibres, switches []int32) (harmed []int32) {
	model := m.net.Harm
	for _, f := range fibres {
		for _, victim := range m.net.Users[f] {
			sums[victim] += model.OnFibre(f, attacked, victim)
		}
		harmed = append(harmed, m.net.Users[f]...)
	}
	for _, at := range switches {
		for _, victim := range m.net.SwitchUsers[at] {
			sums[victim] += model.InSwitch(attacked, victim)
		}
		harmed = append(harmed, m.net.SwitchUsers[at]...)
	}
	return harmed
}
