package radius

import "github.com/lightfence/lightfence/solver/internal/network"

// Meter measures the segments of one network, for one goroutine at a time.
//
// A lightpath that comes to a fibre from the segment's previous fibre has been
// counted already. So the Meter keeps each fibre's lightpaths grouped by the
// fibre that they come from, and a count skips that group.
type Meter struct {
	net *network.Network
	// users[start[f]:start[f+1]] holds the lightpaths on fibre f, grouped.
	users, start []int32
	// company[first[l]+i] is the group that lightpath l is in on its fibre i.
	company []group
	first   []int32

	// seen[l] equals visit if the last count met lightpath l.
	seen  []uint32
	visit uint32
}

// group is a range of Meter.users.
type group struct{ from, to int32 }

// NewMeter takes time and memory in step with the total number of hops.
func NewMeter(net *network.Network) *Meter {
	m := &Meter{
		net:   net,
		start: make([]int32, len(net.Users)+1),
		first: make([]int32, len(net.Fibres)+1),
		seen:  make([]uint32, len(net.Fibres)),
	}
	for f, users := range net.Users {
		m.start[f+1] = m.start[f] + int32(len(users))
	}
	for l, fibres := range net.Fibres {
		m.first[l+1] = m.first[l] + int32(len(fibres))
	}
	hops := m.start[len(net.Users)]
	m.users, m.company = make([]int32, hops), make([]group, hops)

	// onward parallels Network.Users: the fibre that each user takes next, and which hop that is.
	type step struct{ fibre, hop int32 }
	onward := make([]step, hops)
	filled := append([]int32(nil), m.start...)
	for l, fibres := range net.Fibres {
		for i, f := range fibres {
			if i+1 < len(fibres) {
				onward[filled[f]] = step{fibres[i+1], m.first[l] + int32(i) + 1}
			}
			filled[f]++
		}
	}

	copy(filled, m.start)
	for l, fibres := range net.Fibres {
		m.users[filled[fibres[0]]] = int32(l)
		filled[fibres[0]]++
	}
	for f, users := range net.Users {
		steps := onward[m.start[f]:m.start[f+1]]
		for _, s := range steps {
			if s.hop > 0 {
				m.company[s.hop].from = filled[s.fibre]
			}
		}
		for i, s := range steps {
			if s.hop > 0 {
				m.users[filled[s.fibre]] = users[i]
				filled[s.fibre]++
			}
		}
		for _, s := range steps {
			if s.hop > 0 {
				m.company[s.hop].to = filled[s.fibre]
			}
		}
	}
	return m
}

// ceiling is at least the radius: it counts a lightpath again each time that it rejoins the segment.
func (m *Meter) ceiling(s Segment) int {
	fibres, company := m.net.Fibres[s.Lightpath], m.company[m.first[s.Lightpath]:]
	sum := len(m.net.Users[fibres[s.From]])
	for i := s.From + 1; i < s.To; i++ {
		f := fibres[i]
		sum += int(m.start[f+1] - m.start[f] - (company[i].to - company[i].from))
	}
	return sum
}

// count returns the radius of a segment, and marks its victims as seen.
func (m *Meter) count(s Segment) int {
	if m.visit++; m.visit == 0 {
		clear(m.seen)
		m.visit = 1
	}
	fibres, company := m.net.Fibres[s.Lightpath], m.company[m.first[s.Lightpath]:]
	radius := m.meet(m.net.Users[fibres[s.From]])
	for i := s.From + 1; i < s.To; i++ {
		f := fibres[i]
		radius += m.meet(m.users[m.start[f]:company[i].from]) + m.meet(m.users[company[i].to:m.start[f+1]])
	}
	return radius
}

// meet marks lightpaths as seen, and returns how many were not yet.
func (m *Meter) meet(lightpaths []int32) int {
	seen, visit, fresh := m.seen, m.visit, 0
	for _, l := range lightpaths {
		if seen[l] != visit {
			seen[l] = visit
			fresh++
		}
	}
	return fresh
}
