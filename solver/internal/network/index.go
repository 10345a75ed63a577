package network

import "math/bits"

// index finds a node by its id, and a fibre by the node that it leaves and the id of
// the node that it enters. So each hop of a route takes one probe. With Go's map,
// looking up the ids took longer than most searches do, as WebAssembly.
type index struct {
	// slots is open-addressed, and holds positions in steps from 1.
	slots []int32
	shift uint
	steps []step
	ids   []string
}

// step leads from a node, or from nowhere, to the node with some id.
type step struct {
	key             uint64
	from, to, fibre int32
	length          int32
}

const nowhere = -1

func newIndex(nodes, fibres int) index {
	size := bits.Len(uint(8*(nodes+fibres) + 1)) // sparse, so that the first probe nearly always finds it
	return index{
		slots: make([]int32, 1<<size), shift: uint(64 - size),
		steps: make([]step, 1, 1+nodes+fibres), ids: make([]string, 0, nodes),
	}
}

func (x *index) addNode(id string) {
	x.ids = append(x.ids, id)
	x.addFibre(nowhere, int32(len(x.ids)-1), -1)
}

func (x *index) addFibre(from, to, fibre int32) {
	id := x.ids[to]
	key := keyOf(id)
	slot := x.slot(from, key)
	for x.slots[slot] != 0 {
		slot = (slot + 1) & (len(x.slots) - 1)
	}
	x.slots[slot] = int32(len(x.steps))
	x.steps = append(x.steps, step{key: key, from: from, to: to, fibre: fibre, length: int32(len(id))})
}

func (x *index) slot(from int32, key uint64) int {
	return int((key ^ key>>29 + uint64(from)*0xbf58476d1ce4e5b9) * 0x9e3779b97f4a7c15 >> (x.shift & 63))
}

// follow numbers the nodes of a route, and the fibres that enter them. It
// returns how many it found before an id that is unknown or not a neighbour's.
func (x *index) follow(ids []string, nodes, entering []int32) int {
	slots, steps, from := x.slots, x.steps, int32(nowhere)
	for at, id := range ids {
		var key uint64
		if len(id) > 0 && len(id) < 4 {
			key = tinyKey(id) // inlined, and the usual case for numbered nodes
		} else {
			key = keyOf(id)
		}
		for slot := x.slot(from, key); ; slot = (slot + 1) & (len(slots) - 1) {
			if slots[slot] == 0 {
				return at
			}
			s := &steps[slots[slot]]
			if s.key == key && s.from == from && int(s.length) == len(id) && (len(id) <= 8 || x.ids[s.to] == id) {
				from = s.to
				nodes[at] = s.to
				entering[at] = s.fibre
				break
			}
		}
	}
	return len(ids)
}

// keyOf packs an id of up to eight bytes, so that key and length identify it. It hashes a longer one.
func keyOf(id string) uint64 {
	switch {
	case len(id) == 0:
		return 0
	case len(id) < 4:
		return tinyKey(id)
	}
	var key uint64
	for ; len(id) > 8; id = id[4:] {
		key = (key ^ key>>32 ^ fourBytes(id)) * 0x94d049bb133111eb
	}
	return key + (fourBytes(id) | fourBytes(id[len(id)-4:])<<32)
}

func tinyKey(id string) uint64 {
	return uint64(id[0]) | uint64(id[len(id)/2])<<8 | uint64(id[len(id)-1])<<16
}

func fourBytes(s string) uint64 {
	_ = s[3]
	return uint64(uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24)
}
