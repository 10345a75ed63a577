package state

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// routeSeparator stands between the nodes of a route that is shown or typed.
const routeSeparator = " > "

// RouteText is a route as SetRoute reads it.
func RouteText(route []string) string { return strings.Join(route, routeSeparator) }

// SetRoute gives lightpath i the route in text, or adds a lightpath if i is the number of lightpaths.
func (s *Editing) SetRoute(i int, text string) error {
	names := strings.Split(text, routeSeparator)
	if len(names) == 1 {
		names = strings.Split(text, ">")
	}
	if len(names) < 2 {
		return errors.New("a route needs two or more nodes, such as A > B > C")
	}
	var former []Fibre
	if i < len(s.Plan.Lightpaths) {
		former = s.Fibres().of(&s.Plan.Lightpaths[i])
	}
	route, err := s.findRoute(names, former)
	if err != nil {
		return err
	}

	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		if i == len(p.Lightpaths) {
			p.Lightpaths = append(p.Lightpaths, plan.Lightpath{ID: freeLightpathName(p)})
		}
		s.routeByHand(p, i, route)
	})
	return nil
}

// findRoute takes the names that a user typed. A hop stays on the link that the former route has there, or else takes the first that it can.
func (d *Document) findRoute(names []string, former []Fibre) (route []Fibre, err error) {
	fibres := allFibres(d.Plan)
	from, err := d.findNode(names[0])
	if err != nil {
		return nil, err
	}
	for _, name := range names[1:] {
		to, err := d.findNode(name)
		if err != nil {
			return nil, err
		}
		if fibres.Between(from, to) == nil {
			return nil, fmt.Errorf("no link joins %s and %s; add it, or name the nodes between them", from, to)
		}

		var chosen *Fibre
		for _, id := range fibres.Between(from, to) {
			if f := (Fibre{from, to, id}); !slices.Contains(route, f) && (chosen == nil || slices.Contains(former, f)) {
				chosen = &f
			}
		}
		if chosen == nil {
			return nil, errFibreTwice(Fibre{From: from, To: to})
		}
		route = append(route, *chosen)
		from = to
	}
	return route, nil
}

func errFibreTwice(f Fibre) error {
	return fmt.Errorf("the route uses the fibre from %s to %s twice; take out the loop", f.From, f.To)
}

func (d *Document) routeByHand(p *plan.Plan, i int, route []Fibre) {
	d.markRoutedByHand(p)
	setCourse(&p.Lightpaths[i], route)
	fitWavelength(p, i)
}

// markRoutedByHand keeps the routes of the document's edited plan from being replaced unasked, as generated ones are.
func (d *Document) markRoutedByHand(p *plan.Plan) {
	p.Generated.Traffic = d.Routed() && caveat.GeneratedTraffic(d.Plan)
	p.Generated.Lightpaths = false
}

func freeLightpathName(p *plan.Plan) string {
	taken := map[string]bool{}
	for i := range p.Lightpaths {
		taken[p.LightpathName(i)] = true
	}
	for n := len(p.Lightpaths) + 1; ; n++ {
		if name := fmt.Sprintf("LP%d", n); !taken[name] {
			return name
		}
	}
}

// RenameLightpath sets a lightpath's id.
func (s *Editing) RenameLightpath(i int, name string) error {
	name = strings.TrimSpace(name)
	for other := range s.Plan.Lightpaths {
		if other != i && s.Plan.LightpathName(other) == name {
			return fmt.Errorf("another lightpath is called %q; choose another name", name)
		}
	}
	connection := Connection(s.Plan, s.Plan.Lightpaths[i].ID)
	if name == "" && connection != nil {
		return errors.New("a lightpath with a backup needs a name")
	}
	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		p.Lightpaths[i].ID = name
		for at := 1; at < len(connection); at++ {
			p.Lightpaths[connection[at]].Protects = name
		}
	})
	return nil
}

// RemoveLightpath removes one lightpath. Its backup, if it has one, becomes the working lightpath.
func (s *Editing) RemoveLightpath(i int) {
	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		p.Lightpaths[i].Route = nil
		dropLightpaths(p, isEmpty)
	})
}

func isEmpty(l plan.Lightpath) bool { return l.Route == nil }

// keepNames writes down the names that lightpaths have from their position, before that changes. A backup must not find its name twice.
func keepNames(p *plan.Plan) {
	protected := map[string]bool{}
	for i := range p.Lightpaths {
		protected[p.Lightpaths[i].Protects] = true
	}
	for i := range p.Lightpaths {
		name := p.LightpathName(i)
		if p.Lightpaths[i].ID == "" && protected[name] {
			name = freeLightpathName(p)
		}
		p.Lightpaths[i].ID = name
	}
}

// dropLightpaths removes some lightpaths, and leaves no backup that names one of them.
func dropLightpaths(p *plan.Plan, gone func(plan.Lightpath) bool) {
	keepNames(p)
	p.Lightpaths = slices.DeleteFunc(p.Lightpaths, gone)
	promoteBackups(p)
}
