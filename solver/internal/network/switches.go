package network

import "slices"

// Spectrum holds a network's wavelengths, for the tasks whose figures depend on them.
type Spectrum struct {
	// Wavelengths has one for each lightpath.
	Wavelengths []int32
	// Available lists those that a restored lightpath may take, in ascending order. Nil stands for all.
	Available []int32

	// A switch is one wavelength at one node. Switches holds the switch at each node of each route, and
	// SwitchUsers the lightpaths in each, in ascending order. Both are nil unless in-band crosstalk counts.
	Switches, SwitchUsers [][]int32
}

// InBand reports whether an attack also leaks in the switches.
func (n *Network) InBand() bool { return n.Switches != nil }

// WithWavelengths returns the same network with a wavelength for each lightpath, and with no in-band crosstalk.
func (n *Network) WithWavelengths(wavelengths []int32) *Network {
	c := *n
	c.Spectrum = Spectrum{Wavelengths: wavelengths}
	return &c
}

// WithInBand is WithWavelengths with in-band crosstalk.
func (n *Network) WithInBand(wavelengths []int32) *Network {
	c := n.WithWavelengths(wavelengths)
	c.listSwitchUsers(c.numberSwitches())
	return c
}

// numberSwitches returns how often each switch is passed.
func (n *Network) numberSwitches() (passes []int32) {
	// Each key holds a wavelength above its lightpath, since plain numbers sort several times faster.
	keys := make([]uint64, len(n.Routes))
	for l, w := range n.Wavelengths {
		keys[l] = uint64(w)<<32 | uint64(l)
	}
	slices.Sort(keys)

	n.Switches = make([][]int32, len(n.Routes))
	store := make([]int32, 0, n.Hops()+len(n.Routes))
	// latest[v] is the last switch of node v, from 1. Those up to earlier are of lower wavelengths.
	latest := make([]int32, len(n.Out))
	var earlier int32
	for i, key := range keys {
		l := uint32(key)
		if i > 0 && key>>32 != keys[i-1]>>32 {
			earlier = int32(len(passes))
		}
		for _, v := range n.RouteNodes[l] {
			if latest[v] <= earlier {
				passes = append(passes, 0)
				latest[v] = int32(len(passes))
			}
			passes[latest[v]-1]++
			store = append(store, latest[v]-1)
		}
		n.Switches[l] = slices.Clip(store)
		store = store[len(store):]
	}
	return passes
}

func (n *Network) listSwitchUsers(passes []int32) {
	store := make([]int32, n.Hops()+len(n.Routes))
	n.SwitchUsers = make([][]int32, len(passes))
	for s, count := range passes {
		n.SwitchUsers[s] = store[:0:count]
		store = store[count:]
	}

	for l, switches := range n.Switches {
		for _, s := range switches {
			users := n.SwitchUsers[s]
			// A route may come by a node twice.
			if len(users) == 0 || users[len(users)-1] != int32(l) {
				n.SwitchUsers[s] = append(users, int32(l))
			}
		}
	}
}
