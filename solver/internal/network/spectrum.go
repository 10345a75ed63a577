package network

import (
	"math/bits"
	"slices"
)

// Spectrum holds a network's wavelengths, and what its Model makes of them.
type Spectrum struct {
	// Wavelengths has one for each lightpath, and no two on a fibre are the same. It is nil if no figure depends on them.
	Wavelengths []int32
	// Available is how many wavelengths a fibre has for restoration, or zero for any number.
	Available int

	// A switch is one wavelength at one node. Switches holds the switch at each node of each route, and
	// SwitchUsers the lightpaths in each, in ascending order. Both are nil unless switches are places of the Model.
	Switches, SwitchUsers [][]int32
	switchIndex           switchIndex

	// Harm is nil if whoever is at a place is hit.
	Harm Harm
}

// HasSwitches reports whether switches are places of harm, beside the fibres.
func (n *Network) HasSwitches() bool { return n.Switches != nil }

// UsersIn lists the lightpaths in a switch, which may be one that only a detour passes.
func (n *Network) UsersIn(at int32) []int32 {
	if int(at) < len(n.SwitchUsers) {
		return n.SwitchUsers[at]
	}
	return nil
}

// WithModel returns the same network under another attack model, with a wavelength for each lightpath.
func (n *Network) WithModel(model Model, wavelengths []int32) *Network {
	c := *n
	c.Model = model
	c.Spectrum = Spectrum{Wavelengths: wavelengths}
	if model.HarmsInSwitches() {
		c.numberSwitches()
	}
	c.Harm = model.Harm(&c)
	return &c
}

// Plain returns the same network under the paper's model, with no wavelengths.
func (n *Network) Plain() *Network { return n.WithModel(SharedFibres{}, nil) }

func (n *Network) numberSwitches() {
	visits := n.Hops() + len(n.Routes)
	n.switchIndex = newSwitchIndex(visits)
	n.Switches = make([][]int32, len(n.Routes))
	store, loads := make([]int32, visits), make([]int32, visits)
	for l, nodes := range n.RouteNodes {
		n.Switches[l] = store[:len(nodes):len(nodes)]
		for i, v := range nodes {
			store[i] = n.switchIndex.add(v, n.Wavelengths[l])
			loads[store[i]]++
		}
		store = store[len(nodes):]
	}

	n.SwitchUsers = usersOf(n.Switches, loads[:len(n.switchIndex.keys)])
	for s, users := range n.SwitchUsers {
		if len(users) > 1 {
			n.SwitchUsers[s] = slices.Compact(users) // a route may come by a node twice
		}
	}
}

// SwitchNumberer gives detours their Switches, one failure after another.
type SwitchNumberer struct {
	net *Network
	// unused numbers the switches that only the present failure's detours pass.
	unused switchIndex
}

// NewSwitchNumberer takes the intact network.
func NewSwitchNumberer(net *Network) *SwitchNumberer { return &SwitchNumberer{net: net} }

// Number takes the detours of one failure, with their wavelengths.
func (s *SwitchNumberer) Number(detours []Detour) {
	if !s.net.HasSwitches() {
		return
	}
	visits := 0
	for i := range detours {
		visits += len(detours[i].Nodes)
	}
	s.unused.reset(visits)

	store, used := make([]int32, visits), &s.net.switchIndex
	for i := range detours {
		detour := &detours[i]
		detour.Switches = store[:len(detour.Nodes):len(detour.Nodes)]
		store = store[len(detour.Nodes):]
		for at, v := range detour.Nodes {
			number := *used.slotOf(switchKey(v, detour.Wavelength)) - 1
			if number < 0 {
				number = int32(len(used.keys)) + s.unused.add(v, detour.Wavelength)
			}
			detour.Switches[at] = number
		}
	}
}

// switchIndex numbers switches from 0. It is an open-addressed table, since Go's map is slow as WebAssembly.
type switchIndex struct {
	// slots holds positions in keys, from 1.
	slots []int32
	keys  []uint64
}

func newSwitchIndex(most int) (x switchIndex) {
	x.keys = make([]uint64, 0, most)
	x.reset(most)
	return x
}

// reset empties the table, and makes room for so many switches.
func (x *switchIndex) reset(most int) {
	x.slots = append(x.slots[:0], make([]int32, 2<<bits.Len(uint(most)))...)
	x.keys = x.keys[:0]
}

func switchKey(node, wavelength int32) uint64 { return uint64(wavelength)<<32 | uint64(node) }

// slotOf returns the slot that has a key, or else the empty one where it belongs.
func (x *switchIndex) slotOf(key uint64) *int32 {
	for at := int(key * 0x9e3779b97f4a7c15 >> 33); ; at++ {
		slot := &x.slots[at&(len(x.slots)-1)]
		if *slot == 0 || x.keys[*slot-1] == key {
			return slot
		}
	}
}

// add returns a switch's number, and gives it one if it is new.
func (x *switchIndex) add(node, wavelength int32) int32 {
	key := switchKey(node, wavelength)
	slot := x.slotOf(key)
	if *slot == 0 {
		x.keys = append(x.keys, key)
		*slot = int32(len(x.keys))
	}
	return *slot - 1
}
