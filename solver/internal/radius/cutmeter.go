package radius

import (
	"math/bits"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Anywhere takes the place of a node, so that a CutMeter measures all segments.
const Anywhere = -1

// CutMeter measures a network after one cut after another, at a cost that follows what each cut changes. It counts fibres only.
//
// After a cut, a run of fibres carries its lightpaths of before, less the
// broken ones that were on it, plus those whose detour is on it.
type CutMeter struct {
	meter    *Meter
	equipped []bool
	through  int32
	// pieces are the segments of the uncut network, by falling ceiling.
	pieces []piece

	// The rest describes the current cut.
	broken []bool
	// newcomers counts, for each fibre, the detours on it whose lightpath was not on it before.
	newcomers []int32
	// marks holds a row for each fibre that is touched. Its words take turns: a bit for each broken lightpath that was on
	// the fibre, and one for each detour that is. rowOf says where the row starts. The first row is empty, for the other fibres.
	marks []uint64
	rowOf []int32
	words int
}

// piece is a segment of the uncut network.
type piece struct {
	lightpath, from, to int32
	ceiling             int32
	// radius is zero until it is needed.
	radius int32
}

// NewCutMeter shares the Meter of the uncut network. Call Equip before Worst.
func NewCutMeter(m *Meter) *CutMeter {
	fibres := len(m.net.Users)
	return &CutMeter{meter: m, broken: make([]bool, len(m.net.Routes)), newcomers: make([]int32, fibres), rowOf: make([]int32, fibres)}
}

// Equip sets the nodes that equalize. Only segments that have the node through inside them are measured, unless that is Anywhere.
func (c *CutMeter) Equip(equipped []bool, through int32) {
	c.equipped = slices.Clone(equipped)
	c.through = through

	net := c.meter.net
	pieces := c.pieces[:0]
	for l, route := range net.RouteNodes {
		for from := 0; from < len(route)-1; {
			to := end(route, from, equipped)
			if c.counts(route[from+1 : to]) {
				ceiling := min(c.meter.ceilingOf(net.Routes[l][from:to]), len(net.Routes))
				pieces = append(pieces, piece{lightpath: int32(l), from: int32(from), to: int32(to), ceiling: int32(ceiling)})
			}
			from = to
		}
	}
	c.pieces = byFallingCeiling(pieces, len(net.Routes))
}

func (c *CutMeter) counts(inner []int32) bool {
	return c.through == Anywhere || slices.Contains(inner, c.through)
}

func byFallingCeiling(pieces []piece, highest int) []piece {
	next := make([]int32, highest+2)
	for _, p := range pieces {
		next[highest-int(p.ceiling)+1]++
	}
	for i := range highest + 1 {
		next[i+1] += next[i]
	}

	sorted := make([]piece, len(pieces))
	for _, p := range pieces {
		place := &next[highest-int(p.ceiling)]
		sorted[*place] = p
		*place++
	}
	return sorted
}

// Worst returns the largest radius after the cut with the given detours, or atLeast if that is more.
// The higher atLeast is, the less has to be counted.
func (c *CutMeter) Worst(detours []network.Detour, atLeast int) int {
	c.enter(detours)
	worst := c.worstMoved(detours, atLeast)
	worst = c.worstUnmoved(len(detours), worst)
	for i := range detours {
		c.broken[detours[i].Lightpath] = false
	}
	return worst
}

func (c *CutMeter) worstMoved(detours []network.Detour, worst int) int {
	for i := range detours {
		route := detours[i].Nodes
		for from := 0; from < len(route)-1; {
			to := end(route, from, c.equipped)
			run, inner := detours[i].Route[from:to], route[from+1:to]
			from = to

			ceiling := c.meter.ceilingOf(run)
			if ceiling+len(detours) <= worst || !c.counts(inner) {
				continue
			}
			change := c.change(run)
			if ceiling+change > worst {
				worst = max(worst, c.meter.countRun(run)+change)
			}
		}
	}
	return worst
}

func (c *CutMeter) worstUnmoved(moved, worst int) int {
	for i := range c.pieces {
		p := &c.pieces[i]
		if int(p.ceiling)+moved <= worst {
			break
		}
		before := int(p.ceiling)
		if p.radius > 0 {
			before = int(p.radius)
		}
		run := c.meter.net.Routes[p.lightpath][p.from:p.to]
		if c.broken[p.lightpath] || before+min(moved, c.newcomersOn(run)) <= worst {
			continue
		}

		change := c.change(run)
		if before+change <= worst {
			continue
		}
		if p.radius == 0 {
			p.radius = int32(c.meter.countRun(run))
		}
		worst = max(worst, int(p.radius)+change)
	}
	return worst
}

func (c *CutMeter) newcomersOn(run []int32) int {
	var sum int32
	for _, f := range run {
		sum += c.newcomers[f]
	}
	return int(sum)
}

// change is how many more lightpaths a run of fibres carries after the cut. It may be negative.
func (c *CutMeter) change(run []int32) int {
	change := 0
	for word := range c.words {
		var was, is uint64
		for _, f := range run {
			at := int(c.rowOf[f]) + 2*word
			was |= c.marks[at]
			is |= c.marks[at+1]
		}
		change += bits.OnesCount64(is) - bits.OnesCount64(was)
	}
	return change
}

func (c *CutMeter) enter(detours []network.Detour) {
	clear(c.newcomers)
	clear(c.rowOf)
	c.words = (len(detours) + 63) / 64
	c.marks = c.marks[:0]
	c.addRow()

	for i := range detours {
		detour := &detours[i]
		c.broken[detour.Lightpath] = true
		word, bit := int32(2*(i/64)), uint64(1)<<(i%64)
		for _, f := range c.meter.net.Routes[detour.Lightpath] {
			if c.rowOf[f] == 0 {
				c.rowOf[f] = c.addRow()
			}
			c.marks[c.rowOf[f]+word] |= bit
		}
		for _, f := range detour.Route {
			if c.rowOf[f] == 0 {
				c.rowOf[f] = c.addRow()
			}
			at := c.rowOf[f] + word
			c.marks[at+1] |= bit
			if c.marks[at]&bit == 0 {
				c.newcomers[f]++
			}
		}
	}
}

func (c *CutMeter) addRow() int32 {
	start := len(c.marks)
	c.marks = append(c.marks, make([]uint64, 2*c.words)...)
	return int32(start)
}
