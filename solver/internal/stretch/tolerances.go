package stretch

import "github.com/lightfence/lightfence/solver/internal/network"

// signal follows one along a stretch, in a model with tolerances. It can be led further without starting again.
type signal struct {
	net      *network.Network
	attacked int32
	// entry is the first node of the stretch, and next the first place that is not added yet. Places are numbered as in protectionFinder.
	entry, next int
	radius      int32

	// victims is by lightpath, and harms is room for those at one place.
	victims []victim
	harms   []float64
	round   int32
}

// victim is a lightpath's state in the last round that met it.
type victim struct {
	harm  float64
	round int32
	hit   bool
}

// radiusOf is that of the stretch of a lightpath with the nodes first to last.
func (s *signal) radiusOf(attacked int32, first, last int) int32 {
	net := s.net
	route := net.Routes[attacked]
	end := min(2*last+1, 2*len(route))
	if s.victims == nil || attacked != s.attacked || first != s.entry || end < s.next-1 {
		s.begin(attacked, first)
	}

	for ; s.next <= end; s.next++ {
		if s.next%2 == 1 {
			users := net.Users[route[s.next/2]]
			net.Harm.OnFibre(s.harms, route[s.next/2], attacked, users)
			s.add(users)
		} else if net.HasSwitches() {
			users := net.SwitchUsers[net.Switches[attacked][s.next/2]]
			for i, l := range users {
				s.harms[i] = net.Harm.InSwitch(attacked, l)
			}
			s.add(users)
		}
	}
	return s.radius
}

func (s *signal) begin(attacked int32, entry int) {
	if s.victims == nil {
		s.victims = make([]victim, len(s.net.Routes))
		s.harms = make([]float64, len(s.net.Routes))
	}
	s.round++
	s.attacked, s.entry = attacked, entry
	s.next = max(2*entry-1, 0)
	s.victims[attacked] = victim{round: s.round, hit: true}
	s.radius = 1
}

// add takes the lightpaths at a place, whose harms are written.
func (s *signal) add(lightpaths []int32) {
	victims, round := s.victims, s.round
	harms, tolerances := s.harms[:len(lightpaths)], s.net.Harm.Tolerances()[:len(victims)]
	for i, l := range lightpaths {
		v := &victims[l]
		if v.round != round {
			*v = victim{round: round}
		}
		v.harm += harms[i]
		if v.harm > tolerances[l] && !v.hit {
			v.hit = true
			s.radius++
		}
	}
}

// scanWithTolerances is scan where the ceilings say little, since most of those who share a fibre may be spared.
// So it leads one signal along the route, and looks back for the shortest stretch only where that gets above the target.
func (f *Finder) scanWithTolerances(lightpath, target int32, list *rowList) {
	nodes := f.net.RouteNodes[lightpath]
	above := func(first, last int) bool {
		f.radii.Work += int64(f.ceiling(last, last))
		return f.ceiling(first, last) > target && f.signal.radiusOf(lightpath, first, last) > target
	}

	open := f.margin
	for last := f.margin; last < len(nodes)-f.margin; last++ {
		if f.equippedSoFar[nodes[last]] {
			open = last + 1
		} else if above(open, last) {
			first := last
			for first > open && !above(first, last) {
				first--
			}
			f.addRow(nodes[first:last+1], f.equippedSoFar, list)
			open = first + 1
		}
	}
}
