package stretch

import "github.com/lightfence/lightfence/solver/internal/network"

// victims counts those of one signal where its fibres alone do not tell: in switches, and under tolerances.
type victims struct {
	net *network.Network
	// seen holds, by lightpath, the last count that met it, and harm its sum in that count.
	seen  []int
	harm  []float64
	count int
}

func (v *victims) begin() {
	if v.seen == nil {
		v.seen = make([]int, len(v.net.Routes))
	}
	v.count++
}

// inSwitches counts the lightpaths in some switches.
func (v *victims) inSwitches(switches []int32) (count int32) {
	v.begin()
	for _, at := range switches {
		for _, l := range v.net.UsersIn(at) {
			if v.seen[l] != v.count {
				v.seen[l] = v.count
				count++
			}
		}
	}
	return count
}

// aboveTolerance is the radius of a signal at some places, in a model with tolerances.
func (v *victims) aboveTolerance(attacked int32, fibres, switches []int32) int32 {
	v.begin()
	if v.harm == nil {
		v.harm = make([]float64, len(v.seen))
	}

	model, radius := v.net.Harm, int32(1)
	add := func(victim int32, harm float64) {
		if v.seen[victim] != v.count {
			v.seen[victim] = v.count
			v.harm[victim] = 0
		}
		before, tolerance := v.harm[victim], model.Tolerance(victim)
		v.harm[victim] += harm
		if victim != attacked && before <= tolerance && v.harm[victim] > tolerance {
			radius++
		}
	}
	for _, f := range fibres {
		for _, victim := range v.net.Users[f] {
			add(victim, model.OnFibre(f, attacked, victim))
		}
	}
	for _, at := range switches {
		for _, victim := range v.net.SwitchUsers[at] {
			add(victim, model.InSwitch(attacked, victim))
		}
	}
	return radius
}
