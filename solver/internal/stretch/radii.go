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
	// table is open-addressed. Its length is a power of two, and at least twice filled.
	table  []entry
	filled int
	// strays holds the stretches that were asked for without a lightpath.
	strays []int32
	counter
}

// noLightpath asks for a stretch that may be on no route of the network.
const noLightpath = -1

// entry is a stretch, named by the first lightpath that asked for it, or by its place in strays.
type entry struct {
	hash                     uint32
	lightpath, first, length int32
	radius                   int32
	// round is the last call of Rows that listed the stretch.
	round int32
}

func newRadii(net *network.Network) radii {
	return radii{
		table:   make([]entry, 1<<bits.Len(uint(len(net.Users)))),
		counter: newCounter(net),
	}
}

// find returns the entry of a stretch, which is valid until the next call.
func (r *radii) find(fibres []int32, key uint64, lightpath, first int32) *entry {
	if 2*r.filled >= len(r.table) {
		r.grow()
	}
	r.Work += int64(len(fibres))
	hash, mask := uint32(key>>32), uint32(len(r.table)-1)
	for slot := hash & mask; ; slot = (slot + 1) & mask {
		e := &r.table[slot]
		if e.length == 0 {
			if lightpath == noLightpath {
				first = int32(len(r.strays))
				r.strays = append(r.strays, fibres...)
			}
			*e = entry{hash: hash, lightpath: lightpath, first: first, length: int32(len(fibres)), radius: r.count(fibres)}
			r.filled++
			return e
		}
		if e.hash == hash && slices.Equal(fibres, r.fibresOf(e)) {
			return e
		}
	}
}

func (r *radii) fibresOf(e *entry) []int32 {
	if e.lightpath == noLightpath {
		return r.strays[e.first : e.first+e.length]
	}
	return r.net.Routes[e.lightpath][e.first : e.first+e.length]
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
		r.strays = r.strays[:0]
	}
}
