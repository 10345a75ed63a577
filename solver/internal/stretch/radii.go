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
	// sets holds the lightpaths on each busy fibre as a bit set, made on first use.
	sets  [][]block
	spare []block
	union []block
}

// block is four words of a bit set: one turn of a loop, whose jump is dear in WebAssembly.
type block [4]uint64

// entry is a stretch, named by the first lightpath that asked for it.
type entry struct {
	hash                     uint32
	lightpath, first, length int32
	radius                   int32
	// round is the last call of Rows that listed the stretch.
	round int32
}

func newRadii(net *network.Network) radii {
	return radii{
		net:   net,
		table: make([]entry, 1<<bits.Len(uint(len(net.Users)))),
		sets:  make([][]block, len(net.Users)),
		union: make([]block, (len(net.Fibres)+255)/256),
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
		users := r.net.Users[f]
		// Only a fibre with a lightpath for each block gets a set, so that memory follows the hops.
		if len(users) < len(union) {
			include(union, users)
			continue
		}
		if r.sets[f] == nil {
			if len(r.spare) == 0 {
				r.spare = make([]block, 32*len(union))
			}
			r.sets[f], r.spare = r.spare[:len(union)], r.spare[len(union):]
			include(r.sets[f], users)
		}
		set := r.sets[f][:len(union)]
		for i := range set {
			a, b := &union[i], &set[i]
			a[0], a[1], a[2], a[3] = a[0]|b[0], a[1]|b[1], a[2]|b[2], a[3]|b[3]
		}
	}
	count := 0
	for i := range union {
		a := &union[i]
		count += bits.OnesCount64(a[0]) + bits.OnesCount64(a[1]) + bits.OnesCount64(a[2]) + bits.OnesCount64(a[3])
		*a = block{}
	}
	return int32(count)
}

func include(set []block, lightpaths []int32) {
	for _, l := range lightpaths {
		set[l>>8][l>>6&3] |= 1 << (l & 63)
	}
}
