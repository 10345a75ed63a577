package stretch

import (
	"math"
	"math/bits"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// ProtectionRows lists the rows that keep protection, which are the same for every target: for each shortest stretch that hits all
// lightpaths of a connection, its free sites. It leaves out the connections that a stretch with no free site takes down,
// and the stretches with a marked node. The installed nodes must be marked, and no forbidden one may be.
func ProtectionRows(net *network.Network, equipped []bool) (rows [][]int32) {
	p := &protectionFinder{net: net, equipped: equipped, marks: make([]marks, len(net.Users)+len(net.SwitchUsers))}
	for batch := range slices.Chunk(net.Connections, len(p.rows)) {
		p.begin(batch)
		for l := range net.Routes {
			p.scan(int32(l))
		}
		for c := range batch {
			if p.unavoidable>>c&1 == 0 {
				rows = append(rows, p.rows[c]...)
			}
		}
	}
	return rows
}

// protectionFinder takes a batch of connections at a time, with a bit for each, and follows each attacked lightpath through it.
// A route's places are numbered along it: 2i is the switch of node i, and 2i+1 the fibre that leaves that node.
type protectionFinder struct {
	net      *network.Network
	equipped []bool

	batch [][]int32
	// marks is by fibre, and then by switch.
	marks       []marks
	rows        [64][][]int32
	unavoidable uint64

	attacked int32
	// meetings holds the places where it harms each other lightpath of one connection.
	meetings [][]meeting
	// The rest is room to work in.
	row    []int32
	victim [1]int32
	harm   [1]float64
}

// marks says which connections have their working lightpath at a place, and which a backup.
type marks struct{ working, backup uint64 }

type meeting struct {
	place int
	harm  float64
}

// never is beyond every place.
const never = math.MaxInt

func (p *protectionFinder) begin(batch [][]int32) {
	p.batch = batch
	p.unavoidable = 0
	clear(p.marks)
	clear(p.rows[:])
	for c, lightpaths := range batch {
		p.mark(lightpaths[0], marks{working: 1 << c})
		p.mark(lightpaths[1], marks{backup: 1 << c})
	}
}

func (p *protectionFinder) mark(lightpath int32, with marks) {
	for _, fibre := range p.net.Routes[lightpath] {
		p.marks[fibre].add(with)
	}
	if p.net.HasSwitches() {
		for _, at := range p.net.Switches[lightpath] {
			p.marks[len(p.net.Users)+int(at)].add(with)
		}
	}
}

func (m *marks) add(more marks) {
	m.working |= more.working
	m.backup |= more.backup
}

// scan looks closer at each longest stretch without an equalizer that meets two lightpaths of a connection.
func (p *protectionFinder) scan(attacked int32) {
	p.attacked = attacked
	route, switches := p.net.Routes[attacked], p.net.HasSwitches()
	var met marks
	first := 0
	for i, v := range p.net.RouteNodes[attacked] {
		if p.equipped[v] {
			if both := met.working & met.backup; both != 0 {
				p.addRows(both, first, 2*i-1)
			}
			met, first = marks{}, 2*i+1
		} else if switches {
			met.add(p.marks[len(p.net.Users)+int(p.net.Switches[attacked][i])])
		}
		if i < len(route) {
			met.add(p.marks[route[i]])
		}
	}
	if both := met.working & met.backup; both != 0 {
		p.addRows(both, first, 2*len(route))
	}
}

// addRows adds those of the shortest stretches between two places that take down one of some connections.
func (p *protectionFinder) addRows(connections uint64, first, last int) {
	for connections &^= p.unavoidable; connections != 0; connections &= connections - 1 {
		c := bits.TrailingZeros64(connections)
		p.listMeetings(p.batch[c], first, last)
		for entry, end := first, p.takenDownAt(p.batch[c], first); end != never; entry++ {
			next := p.takenDownAt(p.batch[c], entry+1)
			if next > end {
				p.addRow(c, entry, end)
			}
			end = next
		}
	}
}

func (p *protectionFinder) listMeetings(connection []int32, first, last int) {
	for len(p.meetings) < len(connection) {
		p.meetings = append(p.meetings, nil)
	}
	for i, victim := range connection {
		p.meetings[i] = p.meetings[i][:0]
		for place := first; place <= last; place++ {
			if harm := p.harmAt(place, victim); harm > 0 {
				p.meetings[i] = append(p.meetings[i], meeting{place: place, harm: harm})
			}
		}
	}
}

func (p *protectionFinder) harmAt(place int, victim int32) float64 {
	net, onFibre := p.net, place%2 == 1
	switch {
	case onFibre && !slices.Contains(net.Routes[victim], net.Routes[p.attacked][place/2]):
		return 0
	case !onFibre && (!net.HasSwitches() || !slices.Contains(net.Switches[victim], net.Switches[p.attacked][place/2])):
		return 0
	case net.Harm == nil:
		return 1
	case onFibre:
		p.victim[0] = victim
		net.Harm.OnFibre(p.harm[:], net.Routes[p.attacked][place/2], p.attacked, p.victim[:])
		return p.harm[0]
	}
	return net.Harm.InSwitch(p.attacked, victim)
}

// takenDownAt is the place at which a signal that enters at another has hit all lightpaths of a connection, or never.
func (p *protectionFinder) takenDownAt(connection []int32, entry int) (place int) {
	for i, victim := range connection {
		if victim != p.attacked {
			place = max(place, p.hitAt(victim, p.meetings[i], entry))
		}
	}
	return place
}

func (p *protectionFinder) hitAt(victim int32, meetings []meeting, entry int) int {
	tolerance, sum := 0.0, 0.0
	if p.net.Harm != nil {
		tolerance = p.net.Harm.Tolerances()[victim]
	}
	for _, m := range meetings {
		if m.place < entry {
			continue
		}
		sum += m.harm
		if sum > tolerance {
			return m.place
		}
	}
	return never
}

// addRow takes the first and the last place of a stretch.
func (p *protectionFinder) addRow(connection, first, last int) {
	row := p.row[:0]
	for _, v := range p.net.RouteNodes[p.attacked][(first+1)/2 : last/2+1] {
		if p.net.Plan.Nodes[v].Site != plan.Forbidden {
			row = append(row, v)
		}
	}
	if len(row) == 0 {
		p.unavoidable |= 1 << connection
	}
	slices.Sort(row)
	p.row = slices.Compact(row)

	// Many lightpaths run along the same stretch.
	if !slices.ContainsFunc(p.rows[connection], func(known []int32) bool { return slices.Equal(known, p.row) }) {
		p.rows[connection] = append(p.rows[connection], slices.Clone(p.row))
	}
}
