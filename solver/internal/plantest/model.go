package plantest

import (
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Model says what a jamming signal harms. The zero value is the paper's: the lightpaths on its fibres.
type Model struct {
	// InBand adds those on its wavelength in each switch. It needs every lightpath to have one.
	InBand bool
}

// Attacks holds each lightpath of a plan as a row of places. It measures many placements faster than MaxLAR does.
type Attacks struct {
	rows      [][]place
	installed []string
}

// place is a node's switch, or a fibre if node is empty.
type place struct {
	node    string
	victims []int
}

// Attacks lists the places of a plan's lightpaths.
func (m Model) Attacks(p *plan.Plan) Attacks {
	a := Attacks{installed: NodesWith(p, plan.Installed)}
	for _, lightpath := range p.Lightpaths {
		var row []place
		for i, id := range lightpath.Route {
			if i > 0 {
				row = append(row, place{victims: Victims(p, lightpath.Route[i-1:i+1])})
			}
			inSwitch := place{node: id}
			if m.InBand {
				inSwitch.victims = InSwitch(p, id, *lightpath.Wavelength)
			}
			row = append(row, inSwitch)
		}
		a.rows = append(a.rows, row)
	}
	return a
}

// MaxLAR is the most lightpaths that one signal hits, with the installed nodes and the given ones equipped.
func (a Attacks) MaxLAR(equalizers []string) int {
	equipped := slices.Concat(equalizers, a.installed)
	worst := 0
	var hit []int
	for _, row := range a.rows {
		hit = hit[:0]
		for _, at := range row {
			if slices.Contains(equipped, at.node) {
				hit = hit[:0]
				continue
			}
			for _, victim := range at.victims {
				if !slices.Contains(hit, victim) {
					hit = append(hit, victim)
				}
			}
			worst = max(worst, len(hit))
		}
	}
	return worst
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
	for _, link := range p.Links {
		most = max(most, len(Victims(p, []string{link.From, link.To})), len(Victims(p, []string{link.To, link.From})))
	}
	return most
}
