package stretch

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// CutFinder lists the rows that a placement misses after a cut, without building the network after it.
// A stretch's radius is the one that it has in the uncut network, which is remembered
// from cut to cut, corrected for the few lightpaths that the cut moves. It counts fibres only.
type CutFinder struct {
	*Finder
	target int32
	// equipped marks the placement's nodes, and those that have since turned out to be a row on their own.
	equipped []bool
	segments segments
	shift    shift
}

// NewCutFinder shares the Finder of the uncut network. Call Aim before Missed.
func NewCutFinder(f *Finder) *CutFinder {
	return &CutFinder{Finder: f, segments: newSegments(f.net), shift: newShift(f.net)}
}

// Aim sets the target, and the nodes that equalize, the installed ones included.
func (c *CutFinder) Aim(target int, equipped []bool) {
	c.target = int32(min(target, len(c.net.Routes)))
	c.equipped = append(c.equipped[:0], equipped...)
	c.radii.forgetIfLarge()

	c.segments.empty()
	for l, fibres := range c.net.Routes {
		c.addUp(fibres)
		for first := 0; first < len(fibres); {
			last := c.lastOf(c.net.RouteNodes[l], first)
			if last > first {
				s := segment{fibres: fibres[first : last+1], lightpath: int32(l), first: int32(first), ceiling: c.ceiling(first, last)}
				c.segments.add(s, c.sums[last+1].keys-c.sums[first].keys, c.target)
			}
			first = last + 1
		}
	}
}

// Equip adds nodes to those of Aim.
func (c *CutFinder) Equip(nodes []int32) {
	for _, v := range nodes {
		c.equipped[v] = true
	}
}

// lastOf returns the last fibre of the segment that starts with fibre first.
func (c *CutFinder) lastOf(route []int32, first int) int {
	last := first
	for last+2 < len(route) && !c.equipped[route[last+1]] {
		last++
	}
	return last
}

// Missed returns the rows of the shortest stretches that are above the target after a cut, and have no equalizer
// inside. If the placement keeps the target in the uncut network and there are none, it keeps it after the cut.
// The target must not be below the cut's floor.
func (c *CutFinder) Missed(detours []network.Detour) [][]int32 {
	c.round++
	c.shift.set(detours)
	var list rowList

	for i := range detours {
		c.scanDetour(&detours[i], &list)
	}
	for _, segments := range c.segments.withRoomBelow(len(detours)) {
		for i := range segments {
			s := &segments[i]
			gain := c.shift.gainCeiling(s.fibres)
			if gain > 0 && s.ceiling+gain > c.target && c.segments.survives(s, c.shift.moved) {
				c.scanSegment(c.net.RouteNodes[s.lightpath][s.first:], s.fibres, s.ceiling, &list)
			}
		}
	}
	return list.rows()
}

func (c *CutFinder) scanDetour(detour *network.Detour, list *rowList) {
	route, fibres := detour.Nodes, detour.Route
	if len(c.sums) <= len(fibres) {
		c.sums = make([]sum, 2*len(fibres)+1)
	}
	c.addUp(fibres)
	for first := 0; first < len(fibres); {
		last := c.lastOf(route, first)
		ceiling := c.ceiling(first, last)
		run := fibres[first : last+1]
		if last > first && ceiling+c.shift.gainCeiling(run) > c.target {
			c.scanSegment(route[first:], run, ceiling, list)
		}
		first = last + 1
	}
}

// scanSegment adds the rows of a run of fibres that starts at route[0]. Its ceiling is that in the uncut network.
func (c *CutFinder) scanSegment(route, fibres []int32, ceiling int32, list *rowList) {
	if ceiling+c.shift.balance(fibres) <= c.target {
		return
	}
	whole := c.lookUp(fibres)
	if whole.round == c.round || c.radiusOf(whole, fibres) <= c.target {
		whole.round = c.round
		return
	}

	// Every stretch that ends before fibre last and starts at first or later is within the target.
	first := 0
	for last := 1; last < len(fibres); last++ {
		if c.equipped[route[last]] {
			first = last
			continue
		}
		if !c.above(fibres[first : last+1]) {
			continue
		}
		for first+1 < last && c.above(fibres[first+1:last+1]) {
			first++
		}
		c.list(route[first+1:last+1], fibres[first:last+1], list)
		first++
	}
	c.lookUp(fibres).round = c.round
}

func (c *CutFinder) list(inner, fibres []int32, list *rowList) {
	known := c.lookUp(fibres)
	if known.round == c.round {
		return
	}
	known.round = c.round
	c.addRow(inner, c.equipped, list)
}

func (c *CutFinder) above(fibres []int32) bool {
	return c.radiusOf(c.lookUp(fibres), fibres) > c.target
}

func (c *CutFinder) radiusOf(known *entry, fibres []int32) int32 {
	return known.radius + c.shift.balance(fibres)
}

func (c *CutFinder) lookUp(fibres []int32) *entry {
	var key uint64
	for _, f := range fibres {
		key += c.fibres[f].key
	}
	return c.radii.find(fibres, key, noLightpath, 0)
}

// Missed returns the rows of Rows that have none of the marked nodes.
func Missed(rows [][]int32, equipped []bool) [][]int32 {
	hit := func(row []int32) bool {
		return slices.ContainsFunc(row, func(v int32) bool { return equipped[v] })
	}
	return slices.DeleteFunc(slices.Clone(rows), hit)
}
