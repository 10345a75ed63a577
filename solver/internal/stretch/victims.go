package stretch

import "github.com/lightfence/lightfence/solver/internal/network"

// victims counts those of one signal in switches.
type victims struct {
	net *network.Network
	// seen holds, by lightpath, the last count that met it.
	seen  []int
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
