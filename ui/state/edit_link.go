package state

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/lightfence/lightfence/internal/globe"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

func joins(link plan.Link, a, b string) bool {
	return link.From == a && link.To == b || link.From == b && link.To == a
}

// LinkIndex is the position of the link between two nodes, or -1.
func (d *Document) LinkIndex(a, b string) int {
	return slices.IndexFunc(d.Plan.Links, func(l plan.Link) bool { return joins(l, a, b) })
}

// distance is the great-circle distance between two nodes in whole km, or zero if one is not placed on the globe.
func (d *Document) distance(a, b string) float64 {
	return distance(&d.Plan.Nodes[d.NodeIndex(a)], &d.Plan.Nodes[d.NodeIndex(b)], d.Drawing)
}

func distance(a, b *plan.Node, drawing *solver.Drawing) float64 {
	if !drawing.Geographic || a.Lon == nil || a.Lat == nil || b.Lon == nil || b.Lat == nil {
		return 0
	}
	return max(1, math.Round(globe.Km([2]float64{*a.Lon, *a.Lat}, [2]float64{*b.Lon, *b.Lat})))
}

// SetLink gives link i new ends, or adds a link if i is the number of links.
// Lightpaths on the fibres that it leaves are removed.
func (s *Editing) SetLink(i int, from, to string) error {
	a, errFrom := s.findNode(from)
	b, errTo := s.findNode(to)
	switch twin := s.LinkIndex(a, b); {
	case errFrom != nil:
		return errFrom
	case errTo != nil:
		return errTo
	case a == b:
		return errors.New("a link joins two different nodes")
	case twin == i:
		return nil
	case twin >= 0:
		return fmt.Errorf("%s and %s are linked already, in both directions", a, b)
	}
	before := s.Plan
	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		if i == len(p.Links) {
			p.Links = append(p.Links, plan.Link{})
		}
		old := p.Links[i]
		p.Links[i] = plan.Link{From: a, To: b, Km: s.distance(a, b)}
		dropLightpaths(p, func(from, to string) bool { return joins(old, from, to) })
	})
	s.tellLosses(before)
	return nil
}

// SetLength sets a link's length. Zero means that it is not known.
func (s *Editing) SetLength(i int, km float64) {
	s.edit(func(p *plan.Plan, _ *solver.Drawing) { p.Links[i].Km = km })
}

// RemoveLink removes a link and the lightpaths on it.
func (s *Editing) RemoveLink(i int) {
	before := s.Plan
	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		p.Links = slices.Delete(p.Links, i, i+1)
		dropLightpaths(p, func(from, to string) bool { return joins(before.Links[i], from, to) })
	})
	s.tellLosses(before)
}
