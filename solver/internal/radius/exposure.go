package radius

import (
	"math/bits"
	"slices"
)

// Exposure is a segment that hits all lightpaths of a protected connection.
type Exposure struct {
	// Connection is a position in the network's Connections.
	Connection int32
	Segment
}

// ExposureMeter finds the protected connections that one attack takes down. It shares a Meter.
type ExposureMeter struct {
	*Meter
	// unavoidable marks the connections that are exposed with every allowed node equipped. It is nil until it is needed.
	unavoidable []bool
	// onFibre and inSwitch are for one group of connections at a time, so that memory follows the places.
	onFibre, inSwitch []presence
}

// presence has a bit for each connection of a group whose working lightpath is at a place, and then one for each whose first backup is.
type presence [2]uint64

const groupSize = 64

// NewExposureMeter takes no time.
func NewExposureMeter(m *Meter) *ExposureMeter { return &ExposureMeter{Meter: m} }

// Exposed returns an attack on each exposed connection, in their order.
func (e *ExposureMeter) Exposed(equipped []bool) []Exposure { return e.ExposedAt(Anywhere, equipped) }

// ExposedAt is Exposed for the segments that an equalizer at a node would shorten, or for all if that is Anywhere.
func (e *ExposureMeter) ExposedAt(through int32, equipped []bool) (exposed []Exposure) {
	for first := 0; first < len(e.net.Connections); first += groupSize {
		e.markGroup(first)
		e.exposeGroup(first, through, equipped, &exposed)
	}
	slices.SortFunc(exposed, func(a, b Exposure) int { return int(a.Connection - b.Connection) })
	return exposed
}

// markGroup fills the tables for the connections from a position on.
func (e *ExposureMeter) markGroup(first int) {
	e.onFibre = append(e.onFibre[:0], make([]presence, len(e.net.Users))...)
	e.inSwitch = append(e.inSwitch[:0], make([]presence, len(e.net.SwitchUsers))...)
	for bit, connection := range e.net.Connections[first:min(first+groupSize, len(e.net.Connections))] {
		for role, l := range connection[:len(presence{})] {
			for _, fibre := range e.net.Routes[l] {
				e.onFibre[fibre][role] |= 1 << bit
			}
			for i := 0; e.net.HasSwitches() && i < len(e.net.Switches[l]); i++ {
				e.inSwitch[e.net.Switches[l][i]][role] |= 1 << bit
			}
		}
	}
}

// exposeGroup counts only the segments that meet the working lightpath and the first backup of a connection that is not yet known to be exposed.
func (e *ExposureMeter) exposeGroup(first int, through int32, equipped []bool, exposed *[]Exposure) {
	var known uint64
	switches := e.net.HasSwitches()
	for l, route := range e.net.Routes {
		entered := e.net.RouteNodes[l][1:][:len(route)]
		var working, backup uint64
		from := 0
		for i, fibre := range route {
			working |= e.onFibre[fibre][0]
			backup |= e.onFibre[fibre][1]
			if !equipped[entered[i]] && i+1 < len(route) {
				continue
			}
			s := Segment{Lightpath: l, From: from, To: i + 1}
			if switches {
				for _, at := range e.switchesOf(s, equipped) {
					working |= e.inSwitch[at][0]
					backup |= e.inSwitch[at][1]
				}
			}
			if suspects := working & backup &^ known; suspects != 0 && (through == Anywhere || slices.Contains(e.Nodes(s, equipped), through)) {
				known |= e.attack(s, equipped, first, suspects, exposed)
			}
			working, backup, from = 0, 0, i+1
		}
	}
}

// attack lists those of a group's suspects that a segment takes down, and returns their bits.
func (e *ExposureMeter) attack(s Segment, equipped []bool, first int, suspects uint64, exposed *[]Exposure) (down uint64) {
	s.Radius = e.count(s, equipped)
	for ; suspects != 0; suspects &= suspects - 1 {
		bit := bits.TrailingZeros64(suspects)
		if e.hitAll(e.net.Connections[first+bit]) {
			*exposed = append(*exposed, Exposure{Connection: int32(first + bit), Segment: s})
			down |= 1 << bit
		}
	}
	return down
}

// TakesDown reports whether a segment hits all lightpaths of a connection.
func (m *Meter) TakesDown(s Segment, equipped []bool, connection int32) bool {
	m.count(s, equipped)
	return m.hitAll(m.net.Connections[connection])
}

// hitAll speaks of the last count.
func (m *Meter) hitAll(lightpaths []int32) bool {
	for _, l := range lightpaths {
		if m.seen[l] != m.visit {
			return false
		}
	}
	return true
}

// Unavoidable reports whether a connection is exposed even with every allowed node equipped.
func (e *ExposureMeter) Unavoidable(connection int32) bool {
	if e.unavoidable == nil {
		e.unavoidable = make([]bool, len(e.net.Connections))
		for _, exposure := range e.Exposed(e.net.Allowed()) {
			e.unavoidable[exposure.Connection] = true
		}
	}
	return e.unavoidable[connection]
}

// Avoidable returns those of some exposures that other equalizers would prevent.
func (e *ExposureMeter) Avoidable(exposed []Exposure) (avoidable []Exposure) {
	for _, exposure := range exposed {
		if !e.Unavoidable(exposure.Connection) {
			avoidable = append(avoidable, exposure)
		}
	}
	return avoidable
}
