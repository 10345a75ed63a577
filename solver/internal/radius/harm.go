package radius

// weigh is count for a model with tolerances: it adds up each lightpath's harm, place by place.
func (m *Meter) weigh(attacked int32, fibres, switches []int32) int {
	if m.harm == nil {
		m.harm = make([]float64, len(m.seen))
	}
	m.beginCount()
	radius := m.meet([]int32{attacked})

	model := m.net.Harm
	var harmed []int32
	for _, f := range fibres {
		for _, victim := range m.net.Users[f] {
			m.harm[victim] += model.OnFibre(f, attacked, victim)
		}
		harmed = append(harmed, m.net.Users[f]...)
	}
	for _, at := range switches {
		for _, victim := range m.net.SwitchUsers[at] {
			m.harm[victim] += model.InSwitch(attacked, victim)
		}
		harmed = append(harmed, m.net.SwitchUsers[at]...)
	}

	for i, victim := range harmed {
		if m.harm[victim] > model.Tolerance(victim) {
			radius += m.meet(harmed[i : i+1])
		}
		m.harm[victim] = 0
	}
	return radius
}
