package radius

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Anywhere takes the place of a node, so that all segments are measured.
const Anywhere = -1

// WorstAt is WorstThrough, or Worst for Anywhere.
func (m *Meter) WorstAt(through int32, equipped []bool) Segment {
	if through == Anywhere {
		return m.Worst(equipped)
	}
	return m.WorstThrough(through, equipped)
}

// CutMeter measures a network after one failure after another, at a cost that follows what each failure changes.
//
// After a failure, some places have their lightpaths of before, less the broken ones that were there, plus those whose detour is there.
// Fibres and switches are counted apart. Two lightpaths of one wavelength share no fibre, so only the attacked one is in both counts.
type CutMeter struct {
	meter    *Meter
	equipped []bool
	through  int32
	// pieces are the segments of the intact network, by falling ceiling.
	pieces []piece

	// The rest describes the current failure.
	broken           []bool
	fibres, switches changes
}

// piece is a segment of the intact network.
type piece struct {
	lightpath, from, to int32
	ceiling             int32
	// radius is zero until it is needed.
	radius int32
}

// NewCutMeter shares the Meter of the intact network. Call Equip before Worst.
func NewCutMeter(m *Meter) *CutMeter {
	return &CutMeter{
		meter: m, broken: make([]bool, len(m.net.Routes)),
		fibres: newChanges(len(m.net.Users)), switches: newChanges(len(m.net.SwitchUsers)),
	}
}

// Equip sets the nodes that equalize. Only the segments that an equalizer at through would shorten are measured, unless that is Anywhere.
func (c *CutMeter) Equip(equipped []bool, through int32) {
	c.equipped = slices.Clone(equipped)
	c.through = through
	m := c.meter

	pieces := c.pieces[:0]
	for l, nodes := range m.net.RouteNodes {
		for from, to := 0, 0; to < len(nodes)-1; from = to {
			to = end(nodes, from, equipped)
			if through == Anywhere || c.passesThrough(nodes, from, to) {
				ceiling := min(m.ceiling(Segment{Lightpath: l, From: from, To: to}, equipped), len(m.net.Routes))
				pieces = append(pieces, piece{lightpath: int32(l), from: int32(from), to: int32(to), ceiling: int32(ceiling)})
			}
		}
	}
	c.pieces = byFallingCeiling(pieces, len(m.net.Routes))
}

func (c *CutMeter) passesThrough(nodes []int32, from, to int) bool {
	first, end := c.meter.span(nodes, from, to, c.equipped)
	return slices.Contains(nodes[first:end], c.through)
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

// Worst returns the largest radius after the failure with the given detours, or atLeast if that is more.
// The higher atLeast is, the less has to be counted.
func (c *CutMeter) Worst(detours []network.Detour, atLeast int) int {
	net := c.meter.net
	if net.Harm != nil {
		// A failure can change the tolerance of a lightpath that it does not break.
		return max(atLeast, NewMeter(net.WithDetours(detours)).WorstAt(c.through, c.equipped).Radius)
	}

	c.fibres.reset(len(detours))
	c.switches.reset(len(detours))
	for i := range detours {
		l := detours[i].Lightpath
		c.broken[l] = true
		c.fibres.move(i, net.Routes[l], detours[i].Route)
		if net.HasSwitches() {
			c.switches.move(i, net.Switches[l], detours[i].Switches)
		}
	}

	worst := atLeast
	for i := range detours {
		worst = c.worstOnDetour(&detours[i], len(detours), worst)
	}
	worst = c.worstUnmoved(len(detours), worst)

	for i := range detours {
		c.broken[detours[i].Lightpath] = false
	}
	return worst
}

func (c *CutMeter) worstOnDetour(detour *network.Detour, moved, worst int) int {
	m := c.meter
	for from, to := 0, 0; to < len(detour.Route); from = to {
		to = end(detour.Nodes, from, c.equipped)
		if c.through != Anywhere && !c.passesThrough(detour.Nodes, from, to) {
			continue
		}

		fibres, leaks := detour.Route[from:to], 0
		ceiling := m.ceilingOf(fibres)
		if detour.Switches != nil {
			first, end := m.span(detour.Nodes, from, to, c.equipped)
			switches := detour.Switches[first:end]
			if ceiling+int(m.leakCeiling(switches))+len(switches)+moved <= worst {
				continue
			}
			m.beginCount()
			leaks = max(0, m.meetIn(switches)+c.switches.gain(switches)-1)
		}
		if ceiling+leaks+moved <= worst {
			continue
		}
		if others := leaks + c.fibres.gain(fibres); ceiling+others > worst {
			worst = max(worst, m.countRun(fibres)+others)
		}
	}
	return worst
}

func (c *CutMeter) worstUnmoved(moved, worst int) int {
	routes, switches := c.meter.net.Routes, c.meter.net.HasSwitches()
	for i := range c.pieces {
		p := &c.pieces[i]
		if int(p.ceiling)+moved <= worst {
			break
		}
		before := int(p.ceiling)
		if p.radius > 0 {
			before = int(p.radius)
		}
		if c.broken[p.lightpath] {
			continue
		}

		s := Segment{Lightpath: int(p.lightpath), From: int(p.from), To: int(p.to)}
		fibres, gain := routes[p.lightpath][p.from:p.to], 0
		if switches {
			gain = c.switches.gain(c.meter.switchesOf(s, c.equipped))
		}
		if before+gain+min(moved, c.fibres.gainCeiling(fibres)) <= worst {
			continue
		}
		gain += c.fibres.gain(fibres)
		if before+gain <= worst {
			continue
		}
		if p.radius == 0 {
			p.radius = int32(c.meter.count(s, c.equipped))
		}
		worst = max(worst, int(p.radius)+gain)
	}
	return worst
}
