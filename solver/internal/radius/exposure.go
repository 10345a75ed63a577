package radius

import "slices"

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
}

// NewExposureMeter takes no time.
func NewExposureMeter(m *Meter) *ExposureMeter { return &ExposureMeter{Meter: m} }

// Exposed returns an attack on each exposed connection, in their order.
func (e *ExposureMeter) Exposed(equipped []bool) []Exposure { return e.ExposedAt(Anywhere, equipped) }

// ExposedAt is Exposed for the segments that an equalizer at a node would shorten, or for all if that is Anywhere.
func (e *ExposureMeter) ExposedAt(through int32, equipped []bool) []Exposure {
	if len(e.net.Connections) == 0 {
		return nil
	}
	first := make([]Segment, len(e.net.Connections))
	for l, nodes := range e.net.RouteNodes {
		for from, to := 0, 0; to < len(nodes)-1; from = to {
			to = end(nodes, from, equipped)
			s := Segment{Lightpath: l, From: from, To: to}
			if through == Anywhere || slices.Contains(e.Nodes(s, equipped), through) {
				e.attack(s, equipped, first)
			}
		}
	}

	var exposed []Exposure
	for c, s := range first {
		if s.Radius > 0 {
			exposed = append(exposed, Exposure{Connection: int32(c), Segment: s})
		}
	}
	return exposed
}

// attack records a segment for each connection that it is the first to take down.
func (e *ExposureMeter) attack(s Segment, equipped []bool, first []Segment) {
	s.Radius = e.count(s, equipped)
	meet := func(lightpaths []int32) {
		for _, l := range lightpaths {
			if c := e.net.ConnectionOf(l); c >= 0 && first[c].Radius == 0 && e.hitAll(e.net.Connections[c]) {
				first[c] = s
			}
		}
	}
	for _, fibre := range e.fibresOf(s) {
		meet(e.net.Users[fibre])
	}
	for _, at := range e.switchesOf(s, equipped) {
		meet(e.net.SwitchUsers[at])
	}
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
