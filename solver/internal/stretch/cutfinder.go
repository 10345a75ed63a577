package stretch

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// CutFinder lists the rows that a placement misses after a failure, without building the network after it.
// A stretch's radius is the one that it has in the intact network, which is remembered
// from failure to failure, corrected for the few lightpaths that move.
type CutFinder struct {
	*Finder
	target int32
	// equipped marks the placement's nodes, and those that have since turned out to be a row on their own.
	equipped []bool
	segments segments

	// The rest describes the current failure.
	moved                []bool
	onFibres, inSwitches shift
}

// stretch has the switch of each node, if switches are places.
type stretch struct {
	nodes, fibres, switches []int32
	// lead is 1 if a fibre comes before the first node, and 0 if the route starts there.
	lead int
}

// part is the stretch with the nodes first to last.
func (s *stretch) part(first, last int) stretch {
	from := max(first+s.lead-1, 0)
	part := stretch{nodes: s.nodes[first : last+1], fibres: s.fibres[from:min(last+s.lead+1, len(s.fibres))], lead: min(first+s.lead, 1)}
	if s.switches != nil {
		part.switches = s.switches[first : last+1]
	}
	return part
}

// NewCutFinder shares the Finder of the intact network. Call Aim before Missed.
func NewCutFinder(f *Finder) *CutFinder {
	return &CutFinder{Finder: f, segments: newSegments(f.net), moved: make([]bool, len(f.net.Routes))}
}

// Aim sets the target, and the nodes that equalize, the installed ones included.
func (c *CutFinder) Aim(target int, equipped []bool) {
	c.target = int32(min(target, len(c.net.Routes)))
	c.equipped = append(c.equipped[:0], equipped...)
	c.radii.forgetIfLarge()
	c.segments.empty()

	for l, fibres := range c.net.Routes {
		nodes := c.net.RouteNodes[l]
		c.addUp(fibres, c.switchesOf(int32(l)))
		for first, last := c.nextSegment(nodes, c.margin); first <= last; first, last = c.nextSegment(nodes, last+1) {
			from, to := fibresOf(fibres, first, last)
			s := segment{fibres: fibres[from:to], lightpath: int32(l), first: int32(first), last: int32(last), ceiling: c.ceiling(first, last)}
			c.segments.add(s, c.sums[to].keys-c.sums[from].keys, c.byFibresAlone, c.target)
		}
	}
}

// Equip adds nodes to those of Aim.
func (c *CutFinder) Equip(nodes []int32) {
	for _, v := range nodes {
		c.equipped[v] = true
	}
}

// nextSegment returns the first and the last node of a route's next longest stretch with no equalizer, from one node on. There is none if first is above last.
func (c *CutFinder) nextSegment(nodes []int32, from int) (first, last int) {
	end := len(nodes) - c.margin
	for from < end && c.equipped[nodes[from]] {
		from++
	}
	next := from
	for next < end && !c.equipped[nodes[next]] {
		next++
	}
	return from, next - 1
}

// Missed returns the rows of the shortest stretches that are above the target after a failure, and have no equalizer.
// If the placement keeps the target in the intact network and there are none, it keeps it after the failure.
// The target must not be below the failure's floor.
func (c *CutFinder) Missed(detours []network.Detour) [][]int32 {
	if c.net.Harm != nil {
		// A failure can change the tolerance of a lightpath that it does not break.
		rows, _ := NewFinder(c.net.WithDetours(detours)).RowsMissedBy(context.Background(), int(c.target), c.equipped)
		return rows
	}

	c.round++
	c.enter(detours)
	var list rowList
	for i := range detours {
		c.scanDetour(&detours[i], &list)
	}
	for _, segments := range c.segments.withRoomBelow(len(detours)) {
		c.scanUnmoved(segments, &list)
	}
	c.leave(detours)
	return list.rows()
}

func (c *CutFinder) scanUnmoved(segments []segment, list *rowList) {
	switches := c.net.Switches
	for i := range segments {
		s := &segments[i]
		gain := c.onFibres.gainCeiling(s.fibres)
		if switches != nil {
			gain += c.inSwitches.gainCeiling(switches[s.lightpath][s.first : s.last+1])
		}
		if gain == 0 || s.ceiling+gain <= c.target {
			continue
		}
		ceiling := s.ceiling + c.onFibres.balance(s.fibres)
		if switches != nil {
			ceiling += c.inSwitches.balance(switches[s.lightpath][s.first : s.last+1])
		}
		if ceiling > c.target && c.segments.survives(s, c.moved) {
			route := stretch{nodes: c.net.RouteNodes[s.lightpath], fibres: c.net.Routes[s.lightpath], switches: c.switchesOf(s.lightpath)}
			c.scanSegment(route.part(int(s.first), int(s.last)), list)
		}
	}
}

func (c *CutFinder) enter(detours []network.Detour) {
	newSwitches := 0
	for i := 0; c.net.HasSwitches() && i < len(detours); i++ {
		newSwitches += len(detours[i].Switches)
	}
	c.onFibres.prepare(len(detours), len(c.net.Users))
	c.inSwitches.prepare(len(detours), len(c.net.SwitchUsers)+newSwitches)

	for i := range detours {
		l := detours[i].Lightpath
		c.moved[l] = true
		c.onFibres.add(i, c.net.Routes[l], detours[i].Route)
		if c.net.HasSwitches() {
			c.inSwitches.add(i, c.net.Switches[l], detours[i].Switches)
		}
	}
}

func (c *CutFinder) leave(detours []network.Detour) {
	c.onFibres.removeAll()
	for i := range detours {
		l := detours[i].Lightpath
		c.moved[l] = false
		if c.net.HasSwitches() {
			c.inSwitches.remove(i, c.net.Switches[l], detours[i].Switches)
		}
	}
}

func (c *CutFinder) scanDetour(detour *network.Detour, list *rowList) {
	if len(c.sums) <= len(detour.Nodes) {
		c.sums = make([]sum, 2*len(detour.Nodes)+1)
	}
	c.addUp(detour.Route, nil)

	for first, last := c.nextSegment(detour.Nodes, c.margin); first <= last; first, last = c.nextSegment(detour.Nodes, last+1) {
		from, to := fibresOf(detour.Route, first, last)
		fibres, ceiling := detour.Route[from:to], c.ceiling(from+1, to-1)
		if detour.Switches != nil {
			switches := detour.Switches[first : last+1]
			ceiling += c.inSwitches.balance(switches)
			for _, at := range switches {
				ceiling += int32(len(c.net.UsersIn(at)))
			}
		}
		if ceiling+c.onFibres.gainCeiling(fibres) > c.target && ceiling+c.onFibres.balance(fibres) > c.target {
			route := stretch{nodes: detour.Nodes, fibres: detour.Route, switches: detour.Switches}
			c.scanSegment(route.part(first, last), list)
		}
	}
}

// scanSegment adds the rows of a stretch.
func (c *CutFinder) scanSegment(s stretch, list *rowList) {
	whole := c.lookUp(s.fibres)
	if c.byFibresAlone && whole.round == c.round {
		return
	}
	if c.radiusAfter(whole, &s) <= c.target {
		whole.round = c.round
		return
	}

	// Every stretch that ends before node last and starts at first or later is within the target.
	first := 0
	for last, v := range s.nodes {
		if c.equipped[v] {
			first = last + 1
			continue
		}
		if !c.above(s.part(first, last)) {
			continue
		}
		for first < last && c.above(s.part(first+1, last)) {
			first++
		}
		if shortest := s.part(first, last); c.isNew(c.lookUp(shortest.fibres)) {
			c.addRow(shortest.nodes, c.equipped, list)
		}
		first++
	}
	c.lookUp(s.fibres).round = c.round
}

func (c *CutFinder) above(s stretch) bool { return c.radiusAfter(c.lookUp(s.fibres), &s) > c.target }

// radiusAfter takes the entry of the stretch's fibres.
func (c *CutFinder) radiusAfter(known *entry, s *stretch) int32 {
	radius := known.radius + c.onFibres.balance(s.fibres)
	if s.switches == nil {
		return radius
	}
	return radius + c.victims.inSwitches(s.switches) + c.inSwitches.balance(s.switches) - 1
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
