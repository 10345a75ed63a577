package stretch

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// ProtectionRows lists the rows that keep protection, which are the same for every target: for each shortest stretch that hits all
// lightpaths of a connection, its free sites. It leaves out the connections that a stretch with no free site takes down.
func ProtectionRows(net *network.Network) [][]int32 {
	if len(net.Connections) == 0 {
		return nil
	}
	p := &protectionFinder{
		net: net, meetings: make([][]meeting, len(net.Routes)),
		rows: make([][][]int32, len(net.Connections)), unavoidable: make([]bool, len(net.Connections)),
	}
	for l := range net.Routes {
		p.scan(int32(l))
	}

	var rows [][]int32
	for c, own := range p.rows {
		if !p.unavoidable[c] {
			rows = append(rows, own...)
		}
	}
	return rows
}

// protectionFinder follows one attacked lightpath at a time.
// Its places are numbered along the route: 2i is the switch of node i, and 2i+1 the fibre that leaves that node.
type protectionFinder struct {
	net      *network.Network
	attacked int32
	// meetings holds, by lightpath, the places where the attacked one harms it. met lists the lightpaths that have any.
	meetings [][]meeting
	met      []int32
	// rows and unavoidable are by connection.
	rows        [][][]int32
	unavoidable []bool
}

type meeting struct {
	place int
	harm  float64
}

// never is beyond every place.
const never = math.MaxInt

func (p *protectionFinder) scan(attacked int32) {
	net := p.net
	p.attacked = attacked
	for place := range 2*len(net.Routes[attacked]) + 1 {
		if place%2 == 1 {
			p.meetAt(place, net.Users[net.Routes[attacked][place/2]])
		} else if net.HasSwitches() {
			p.meetAt(place, net.SwitchUsers[net.Switches[attacked][place/2]])
		}
	}

	for _, l := range p.met {
		if c := net.ConnectionOf(l); net.Connections[c][0] == l {
			p.addRows(c)
		}
	}
	for _, l := range p.met {
		p.meetings[l] = p.meetings[l][:0]
	}
	p.met = p.met[:0]
}

func (p *protectionFinder) meetAt(place int, lightpaths []int32) {
	for _, l := range lightpaths {
		if c := p.net.ConnectionOf(l); c < 0 || p.unavoidable[c] {
			continue
		}
		if len(p.meetings[l]) == 0 {
			p.met = append(p.met, l)
		}
		p.meetings[l] = append(p.meetings[l], meeting{place: place, harm: p.harmAt(place, l)})
	}
}

func (p *protectionFinder) harmAt(place int, victim int32) float64 {
	switch harm := p.net.Harm; {
	case harm == nil:
		return 1
	case place%2 == 0:
		return harm.InSwitch(p.attacked, victim)
	default:
		return harm.OnFibre(p.net.Routes[p.attacked][place/2], p.attacked, victim)
	}
}

// addRows adds those of the shortest stretches of the attacked lightpath that take a connection down.
func (p *protectionFinder) addRows(connection int32) {
	for first, last := 0, p.takenDownAt(connection, 0); last != never; first++ {
		next := p.takenDownAt(connection, first+1)
		if next > last {
			p.addRow(connection, first, last)
		}
		last = next
	}
}

// takenDownAt is the place at which a signal that enters at another has hit all lightpaths of a connection, or never.
func (p *protectionFinder) takenDownAt(connection int32, entry int) (place int) {
	for _, victim := range p.net.Connections[connection] {
		if victim != p.attacked {
			place = max(place, p.hitAt(victim, entry))
		}
	}
	return place
}

func (p *protectionFinder) hitAt(victim int32, entry int) int {
	tolerance, sum := 0.0, 0.0
	if p.net.Harm != nil {
		tolerance = p.net.Harm.Tolerance(victim)
	}
	for _, m := range p.meetings[victim] {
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
func (p *protectionFinder) addRow(connection int32, first, last int) {
	var row []int32
	for _, v := range p.net.RouteNodes[p.attacked][(first+1)/2 : last/2+1] {
		switch p.net.Plan.Nodes[v].Site {
		case plan.Installed:
			return
		case plan.Forbidden:
		default:
			row = append(row, v)
		}
	}
	if row == nil {
		p.unavoidable[connection] = true
	}
	slices.Sort(row)
	p.rows[connection] = append(p.rows[connection], slices.Compact(row))
}
