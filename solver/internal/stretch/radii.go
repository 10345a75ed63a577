package stretch

import (
	"math/bits"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// mostRemembered bounds the memory of a long sweep.
const mostRemembered = 1 << 19

// radii counts the lightpaths on a stretch once, however many lightpaths and targets ask.
type radii struct {
	net *network.Network
	// table is open-addressed. Its length is a power of two, and at least twice filled.
	table  []entry
	filled int
	// users holds each fibre's lightpaths as the non-zero words of a bit set, made on first use.
	users [][]word
	spare []word
	union []uint64
}

// entry is a stretch, named by the first lightpath that asked for it.
type entry struct {
	hash                     uint32
	lightpath, first, length int32
	radius                   int32
	// round is the last call of Rows that listed the stretch.
	round int32
}

type word struct {
	index int
	bits  uint64
}

func newRadii(net *network.Network) radii {
	return radii{
		net:   net,
		table: make([]entry, 1<<bits.Len(uint(len(net.Users)))),
		users: make([][]word, len(net.Users)),
		union: make([]uint64, (len(net.Fibres)+63)/64),
	}
}

// find returns the entry of a stretch, which is valid until the next call.
func (r *radii) find(fibres []int32, key uint64, lightpath, first int32) *entry {
	if 2*r.filled >= len(r.table) {
		r.grow()
	}
	hash, mask := uint32(key>>32), uint32(len(r.table)-1)
	for slot := hash & mask; ; slot = (slot + 1) & mask {
		e := &r.table[slot]
		if e.length == 0 {
			*e = entry{hash: hash, lightpath: lightpath, first: first, length: int32(len(fibres)), radius: r.count(fibres)}
			r.filled++
			return e
		}
		if e.hash == hash && slices.Equal(fibres, r.net.Fibres[e.lightpath][e.first:e.first+e.length]) {
			return e
		}
	}
}

func (r *radii) grow() {
	old := r.table
	r.table = make([]entry, 4*len(old))
	mask := uint32(len(r.table) - 1)
	for i := range old {
		if old[i].length > 0 {
			slot := old[i].hash & mask
			for r.table[slot].length > 0 {
				slot = (slot + 1) & mask
			}
			r.table[slot] = old[i]
		}
	}
}

func (r *radii) forgetIfLarge() {
	if r.filled > mostRemembered {
		clear(r.table)
		r.filled = 0
	}
}

func (r *radii) count(fibres []int32) int32 {
	union := r.union
	for _, f := range fibres {
		if r.users[f] == nil {
			r.pack(f)
		}
		for _, w := range r.users[f] {
			union[w.index] |= w.bits
		}
	}
	count := 0
	for i, set := range union {
		count += bits.OnesCount64(set)
		union[i] = 0
	}
	return int32(count)
}

func (r *radii) pack(f int32) {
	users := r.net.Users[f]
	if most := min(len(users), len(r.union)); len(r.spare) < most {
		r.spare = make([]word, 32*len(r.union))
	}
	words, n := r.spare, 0
	current := word{index: int(users[0] >> 6)}
	for _, l := range users {
		if index := int(l >> 6); index != current.index {
			words[n], current = current, word{index: index}
			n++
		}
		current.bits |= 1 << (l & 63)
	}
	words[n] = current
	r.users[f], r.spare = words[:n+1], words[n+1:]
}
