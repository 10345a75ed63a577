package stretch

import (
	"math/bits"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// segments holds those of the uncut network that a cut could take above the target.
// One that many lightpaths share is there once, since each cut goes through them all.
type segments struct {
	// byRoom[room] lists the segments whose ceiling is that much below the target, or 0 for those at or above it.
	byRoom [][]segment
	// table remembers the last segment with each hash. One that it has forgotten is simply listed again.
	table []place
	// twins chains the further lightpaths of a segment, from 1.
	twins []twin
}

// segment is the fibres of a lightpath from first on.
type segment struct {
	fibres                    []int32
	lightpath, first, ceiling int32
	twins                     int32
}

// place is a position in byRoom[room], from 1.
type place struct{ room, position int32 }

type twin struct{ lightpath, next int32 }

func newSegments(net *network.Network) segments {
	// A cut moves the lightpaths of two fibres at most.
	return segments{byRoom: make([][]segment, 2*net.Congestion()), table: make([]place, 2<<bits.Len(uint(len(net.Routes))))}
}

func (g *segments) empty() {
	for room := range g.byRoom {
		g.byRoom[room] = g.byRoom[room][:0]
	}
	clear(g.table)
	g.twins = append(g.twins[:0], twin{})
}

// add takes a hash of the segment's fibres.
func (g *segments) add(s segment, key uint64, target int32) {
	room := max(0, target-s.ceiling)
	if int(room) >= len(g.byRoom) {
		return
	}
	slot := &g.table[key>>32&uint64(len(g.table)-1)]
	if slot.position > 0 {
		if known := &g.byRoom[slot.room][slot.position-1]; slices.Equal(known.fibres, s.fibres) {
			g.twins = append(g.twins, twin{lightpath: s.lightpath, next: known.twins})
			known.twins = int32(len(g.twins) - 1)
			return
		}
	}
	g.byRoom[room] = append(g.byRoom[room], s)
	*slot = place{room: room, position: int32(len(g.byRoom[room]))}
}

func (g *segments) withRoomBelow(room int) [][]segment { return g.byRoom[:min(room, len(g.byRoom))] }

// survives reports whether some lightpath that is not moved has the segment.
func (g *segments) survives(s *segment, moved []bool) bool {
	lightpath, next := s.lightpath, s.twins
	for moved[lightpath] && next > 0 {
		lightpath, next = g.twins[next].lightpath, g.twins[next].next
	}
	return !moved[lightpath]
}
