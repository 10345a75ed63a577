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

// LinkIndex is the position of the first link between two nodes, or -1.
func (d *Document) LinkIndex(a, b string) int {
	return slices.IndexFunc(d.Plan.Links, func(l plan.Link) bool { return l.Joins(a, b) })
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
	case i < len(s.Plan.Links) && s.Plan.Links[i].Joins(a, b):
		return nil
	case twin >= 0:
		return fmt.Errorf("%s and %s are linked already, in both directions; for a second pair of fibres, choose that link and add a parallel one", a, b)
	}
	var old plan.Link
	if i < len(s.Plan.Links) {
		old = s.Plan.Links[i]
	}
	s.vacate(old, func(p *plan.Plan) {
		if i == len(p.Links) {
			p.Links = append(p.Links, old)
		}
		p.Links[i] = plan.Link{ID: p.Links[i].ID, From: a, To: b, Km: s.distance(a, b)}
		if namesLinks(p) {
			p.NameLinks()
		}
	})
	return nil
}

// SetLength sets a link's length. Zero means that it is not known.
func (s *Editing) SetLength(i int, km float64) {
	s.edit(func(p *plan.Plan, _ *solver.Drawing) { p.Links[i].Km = km })
}

// RemoveLink removes a link and the lightpaths on it.
func (s *Editing) RemoveLink(i int) {
	s.vacate(s.Plan.Links[i], func(p *plan.Plan) { p.Links = slices.Delete(p.Links, i, i+1) })
}

// vacate removes the lightpaths on a link, and then makes a change that takes the link from its nodes.
func (s *Editing) vacate(link plan.Link, change func(*plan.Plan)) {
	before, fibres := s.Plan, s.Fibres()
	takesLink := func(l plan.Lightpath) bool {
		return slices.ContainsFunc(fibres.of(&l), func(f Fibre) bool { return f.on(link) })
	}
	next := s.edited(func(p *plan.Plan, _ *solver.Drawing) {
		dropLightpaths(p, takesLink)
		change(p)
	})

	// A scenario's hop that names no link would pass to a parallel one. Without a route, it goes when the files are fitted.
	if len(fibres.Between(link.From, link.To)) > 1 {
		next.files = s.files.changed(func(p *plan.Plan) {
			for i, l := range p.Lightpaths {
				if len(p.Links) == 0 && takesLink(l) {
					p.Lightpaths[i].Route = nil
				}
			}
		})
	}
	s.commit(next)
	s.tellLosses(before)
}
