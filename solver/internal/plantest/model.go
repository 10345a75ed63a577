package plantest

import (
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Model says what a jamming signal harms. The zero value is the paper's: the lightpaths on its fibres.
type Model struct {
	// InBand adds those on its wavelength in each switch. It needs every lightpath to have one.
	InBand bool
	// Power, unless it is nil, spares those whose margin the signal does not use up.
	Power *Power
}

// Attacks holds each lightpath of a plan as a row of places. It measures many placements faster than MaxLAR does.
type Attacks struct {
	rows        [][]place
	installed   []string
	tolerances  []float64
	plan        *plan.Plan
	connections [][]int
}

// place is a node's switch, or a fibre if node is empty.
type place struct {
	node    string
	victims []int
	// harms has one for each victim.
	harms []float64
}

// Attacks lists the places of a plan's lightpaths.
func (m Model) Attacks(p *plan.Plan) Attacks {
	a := Attacks{installed: NodesWith(p, plan.Installed), plan: p, connections: Connections(p)}
	for l, lightpath := range p.Lightpaths {
		var row []place
		for i, id := range lightpath.Route {
			if i > 0 {
				row = append(row, m.fibrePlace(p, l, fibreOf(p.Links, &lightpath, i-1)))
			}
			row = append(row, m.switchPlace(p, l, id))
		}
		a.rows = append(a.rows, row)
		a.tolerances = append(a.tolerances, m.Power.tolerance(p, l))
	}
	return a
}

func (m Model) fibrePlace(p *plan.Plan, attacked int, fibre Fibre) place {
	at := place{victims: OnFibres(p, fibre)}
	for _, victim := range at.victims {
		at.harms = append(at.harms, m.Power.onFibre(p, fibre, attacked, victim))
	}
	return at
}

func (m Model) switchPlace(p *plan.Plan, attacked int, node string) place {
	at := place{node: node}
	if m.InBand {
		at.victims = InSwitch(p, node, *p.Lightpaths[attacked].Wavelength)
		at.harms = slices.Repeat([]float64{m.Power.inSwitch()}, len(at.victims))
	}
	return at
}

// MaxLAR is the most lightpaths that one signal hits, with the installed nodes and the given ones equipped.
func (a Attacks) MaxLAR(equalizers []string) (worst int) {
	a.Each(equalizers, func(hit []int) { worst = max(worst, len(hit)) })
	return worst
}

// Each tells who has been hit, the attacked lightpath first, after each place of each segment. The list is valid during the call.
func (a Attacks) Each(equalizers []string, visit func(hit []int)) {
	equipped := slices.Concat(equalizers, a.installed)
	harm := make([]float64, len(a.rows))
	var hit []int
	for attacked, row := range a.rows {
		for i, at := range row {
			stops := slices.Contains(equipped, at.node)
			if i == 0 || stops {
				hit = append(hit[:0], attacked)
				clear(harm)
			}
			if stops {
				continue
			}
			for k, victim := range at.victims {
				harm[victim] += at.harms[k]
				if harm[victim] > a.tolerances[victim] && !slices.Contains(hit, victim) {
					hit = append(hit, victim)
				}
			}
			visit(hit)
		}
	}
}

// NodesWith lists the ids of the nodes with a kind of site. The empty kind gives the free sites.
func NodesWith(p *plan.Plan, site plan.Site) (ids []string) {
	for _, node := range p.Nodes {
		if node.Site == site {
			ids = append(ids, node.ID)
		}
	}
	return ids
}

// Congestion is the most lightpaths on one fibre.
func Congestion(p *plan.Plan) int {
	most := 0
	for link := range p.Links {
		for _, fibre := range BothWays(p, link) {
			most = max(most, len(OnFibres(p, fibre)))
		}
	}
	return most
}
