package stretch

import (
	"math/bits"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// segments holds those of the intact network that a failure could take above the target.
// One that many lightpaths share is there once, since each failure goes through them all.
type segments struct {
	// byRoom[room] lists the segments whose ceiling is that much below the target, or 0 for those at or above it.
	byRoom [][]segment
	// table remembers the last segment with each hash. One that it has forgotten is simply listed again.
	table []listing
	// twins chains the further lightpaths of a segment, from 1.
	twins []twin
}

// segment is a longest stretch of a lightpath with no equalizer.
type segment struct {
	fibres []int32
	// first and last are the positions of its nodes in the route.
	lightpath, first, last int32
	ceiling, twins         int32
}

// listing is a position in byRoom[room], from 1.
type listing struct{ room, position int32 }

type twin struct{ lightpath, next int32 }

func newSegments(net *network.Network) segments {
	return segments{table: make([]listing, 2<<bits.Len(uint(len(net.Routes))))}
}

func (g *segments) empty() {
	for room := range g.byRoom {
		g.byRoom[room] = g.byRoom[room][:0]
	}
	clear(g.table)
	g.twins = append(g.twins[:0], twin{})
}

// add takes a hash of the segment's fibres. shared says whether lightpaths with the same fibres have the same segment.
func (g *segments) add(s segment, key uint64, shared bool, target int32) {
	room := max(0, target-s.ceiling)
	for int(room) >= len(g.byRoom) {
		g.byRoom = append(g.byRoom, nil)
	}
	slot := &g.table[key>>32&uint64(len(g.table)-1)]
	if slot.position > 0 && shared {
		if known := &g.byRoom[slot.room][slot.position-1]; slices.Equal(known.fibres, s.fibres) {
			g.twins = append(g.twins, twin{lightpath: s.lightpath, next: known.twins})
			known.twins = int32(len(g.twins) - 1)
			return
		}
	}
	g.byRoom[room] = append(g.byRoom[room], s)
	*slot = listing{room: room, position: int32(len(g.byRoom[room]))}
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
