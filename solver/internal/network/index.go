package network

import (
	"encoding/binary"
	"math/bits"
)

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
	key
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
	k := keyOf(id)
	slot := x.slot(from, k)
	for x.slots[slot] != 0 {
		slot = (slot + 1) & (len(x.slots) - 1)
	}
	x.slots[slot] = int32(len(x.steps))
	x.steps = append(x.steps, step{key: k, from: from, to: to, fibre: fibre, length: int32(len(id))})
}

func (x *index) slot(from int32, k key) int {
	mixed := k.head + k.tail*0x94d049bb133111eb
	return int((mixed ^ mixed>>29 + uint64(from)*0xbf58476d1ce4e5b9) * 0x9e3779b97f4a7c15 >> (x.shift & 63))
}

// follow numbers the nodes of a route, and the fibres that enter them. It
// returns how many it found before an id that is unknown or not a neighbour's.
func (x *index) follow(ids []string, nodes, entering []int32) int {
	slots, steps, from := x.slots, x.steps, int32(nowhere)
	for at, id := range ids {
		// This is keyOf, written out because a call is dear in WebAssembly.
		var head, tail uint64
		switch n := len(id); {
		case n >= 8:
			head, tail = eightBytes(id), eightBytes(id[n-8:])
		case n >= 4:
			head, tail = fourBytes(id), fourBytes(id[n-4:])
		case n > 0:
			head = threeBytes(id)
		}
		if len(id) > packedBytes {
			head = keyOf(id).head
		}

		for slot := x.slot(from, key{head, tail}); ; slot = (slot + 1) & (len(slots) - 1) {
			if slots[slot] == 0 {
				return at
			}
			s := &steps[slots[slot]]
			if s.head == head && s.tail == tail && s.from == from && int(s.length) == len(id) && (len(id) <= packedBytes || x.ids[s.to] == id) {
				from = s.to
				nodes[at] = s.to
				entering[at] = s.fibre
				break
			}
		}
	}
	return len(ids)
}

// key and length identify an id of up to packedBytes. The key of a longer one is a hash.
type key struct{ head, tail uint64 }

const packedBytes = 16

func keyOf(id string) key {
	switch n := len(id); {
	case n >= 8:
		k := key{eightBytes(id), eightBytes(id[n-8:])}
		for ; len(id) > packedBytes; id = id[8:] {
			k.head = (k.head^k.head>>32)*0x94d049bb133111eb ^ eightBytes(id[8:])
		}
		return k
	case n >= 4:
		return key{fourBytes(id), fourBytes(id[n-4:])}
	case n > 0:
		return key{head: threeBytes(id)}
	}
	return key{}
}

// threeBytes packs one to three.
func threeBytes(s string) uint64 {
	return uint64(s[0]) | uint64(s[len(s)/2])<<8 | uint64(s[len(s)-1])<<16
}

func fourBytes(s string) uint64 { return uint64(binary.LittleEndian.Uint32([]byte(s[:4]))) }

func eightBytes(s string) uint64 { return binary.LittleEndian.Uint64([]byte(s[:8])) }
