package reroute

import (
	"math"
	"math/bits"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// tolls finds a promising route for a lightpath that has too many to list.
//
// Meeting a segment costs the same on one of its fibres as on several in a row.
// So its toll is charged on each fibre, and paid back on each turn from one to the next.
type tolls struct {
	*candidates
	// byFibre is positive. rebates is a hash table of turns, in which a collision only misleads.
	byFibre, rebates []int
	// onward is by node and by the extra hops that are left.
	onward []onward
	visit  int64
	path   []int32
}

// onward is the cheapest way on to the destination. It holds for one visit.
type onward struct {
	visit int64
	arc   network.Arc
	toll  int
}

func newTolls(d *candidates) *tolls {
	fibres := len(d.net.Users)
	return &tolls{
		candidates: d, byFibre: make([]int, fibres), rebates: make([]int, 16<<bits.Len(uint(fibres))),
		onward: make([]onward, len(d.net.Out)*(d.extra+1)),
	}
}

// assess sets the tolls by how near each segment is to the target. Noise varies the routes found.
func (t *tolls) assess(s *state, noise uint64) {
	clear(t.rebates)
	for f, key := range s.keys {
		t.byFibre[f] = 1 + hopToll + noiseToll*int(key*noise>>60)
		if s.capacity > 0 && s.loads[f] >= s.capacity {
			t.byFibre[f] += fullToll
		}
	}
	for id := range s.segments {
		g := &s.segments[id]
		if g.owners == 0 {
			continue
		}
		toll := max(1, g.owners*loadToll/s.target)
		if g.radius > s.target {
			toll += overToll * g.weight
		} else if g.radius == s.target {
			toll += tightToll * g.weight
		}
		t.charge(g.fibres, toll)
		s.Work += int64(2 * len(g.fibres))
	}
	s.Work += int64(2 * len(t.byFibre))
}

func (t *tolls) charge(fibres []int32, toll int) {
	for i, f := range fibres {
		t.byFibre[f] += toll
		if i > 0 {
			*t.rebate(fibres[i-1], f) += toll
		}
	}
}

func (t *tolls) rebate(from, to int32) *int {
	return &t.rebates[int((uint32(from)*0x9e3779b1+uint32(to)*0x85ebca6b)>>10)&(len(t.rebates)-1)]
}

// cheapest returns a cheap route within the limit on hops, or nil if that
// one loops or is beyond the reach. The route is valid until the next call. Call list first.
func (t *tolls) cheapest(l int32) []int32 {
	ends := t.ends[l]
	t.visit++
	t.path, t.steps = t.path[:0], 0
	allowed := t.aim(l)
	t.explore(ends.From, allowed)
	reach := t.finder.Reach()
	for v, extra := ends.From, allowed; v != ends.To; {
		arc := t.onwardFrom(v, extra).arc
		for _, f := range t.path {
			if from, _ := t.net.Ends(f); from == arc.To {
				return nil
			}
		}
		t.path = append(t.path, arc.Fibre)
		reach -= t.finder.Length(arc.Fibre)
		if reach < 0 {
			return nil
		}
		v, extra = arc.To, extra-t.waste(v, arc)
	}
	return t.path
}

func (t *tolls) onwardFrom(v int32, extra int) *onward { return &t.onward[int(v)*(t.extra+1)+extra] }

// explore fills in the way onward from a node that is not the destination.
func (t *tolls) explore(v int32, extra int) {
	best := onward{visit: t.visit, toll: math.MaxInt}
	for _, arc := range t.out[v] {
		left := extra - t.waste(v, arc)
		if left < 0 {
			continue
		}
		toll := t.byFibre[arc.Fibre]
		if t.toward[arc.To] > 0 {
			next := t.onwardFrom(arc.To, left)
			if next.visit != t.visit {
				t.explore(arc.To, left)
			}
			toll = next.toll + max(1, toll-*t.rebate(arc.Fibre, next.arc.Fibre))
		}
		if toll < best.toll {
			best.arc, best.toll = arc, toll
		}
	}
	t.steps += len(t.out[v])
	*t.onwardFrom(v, extra) = best
}
