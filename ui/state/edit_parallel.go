package state

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// AddParallelLink adds a second pair of fibres beside link i, as the plan's last link. It carries nothing yet.
func (s *Editing) AddParallelLink(i int) {
	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		twin := p.Links[i]
		twin.ID = ""
		p.Links = append(p.Links, twin)
		p.NameLinks()
	})
}

// CanFill reports whether link i is empty, beside another that has lightpaths to spare.
func (s *Editing) CanFill(i int) bool {
	link := s.Plan.Links[i]
	if len(s.Fibres().Between(link.From, link.To)) < 2 {
		return false
	}
	busiest, loads := s.busiestBeside(link)
	return loads[Fibre{link.From, link.To, link.ID}]+loads[Fibre{link.To, link.From, link.ID}] == 0 && loads[busiest] > 1
}

// FillLink moves every second lightpath of the busiest link between the same nodes onto link i, in each direction.
// It must be one that CanFill, so that no wavelength can clash there, and no backup meets its working lightpath anew.
func (s *Editing) FillLink(i int) {
	link, fibres := s.Plan.Links[i], s.Fibres()
	busiest, _ := s.busiestBeside(link)
	source := plan.Link{ID: busiest.Link, From: link.From, To: link.To}
	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		s.markRoutedByHand(p)
		seen := map[string]int{}
		for l := range p.Lightpaths {
			route := fibres.of(&p.Lightpaths[l])
			for hop, f := range route {
				if !f.on(source) {
					continue
				}
				seen[f.From]++
				if seen[f.From]%2 == 0 {
					route[hop].Link = link.ID
					setCourse(&p.Lightpaths[l], route)
				}
			}
		}
	})
}

// busiestBeside counts the lightpaths on each fibre between a link's nodes, and finds the one with most.
func (d *Document) busiestBeside(link plan.Link) (busiest Fibre, loads map[Fibre]int) {
	loads = map[Fibre]int{}
	for i := range d.Plan.Lightpaths {
		l := &d.Plan.Lightpaths[i]
		for hop := range len(l.Route) - 1 {
			if !link.Joins(l.Route[hop], l.Route[hop+1]) {
				continue
			}
			f := d.Fibres().At(l, hop)
			loads[f]++
			if loads[f] > loads[busiest] {
				busiest = f
			}
		}
	}
	return busiest, loads
}

// SetHopLink puts a hop of lightpath i on the link with an id, which must join the hop's nodes.
func (s *Editing) SetHopLink(i, hop int, id string) error {
	route := s.Fibres().of(&s.Plan.Lightpaths[i])
	chosen := Fibre{route[hop].From, route[hop].To, id}
	if route[hop] != chosen && slices.Contains(route, chosen) {
		return errFibreTwice(chosen)
	}
	route[hop] = chosen
	s.edit(func(p *plan.Plan, _ *solver.Drawing) { s.routeByHand(p, i, route) })
	return nil
}

// RenameLink gives a link a new id, wherever the plan names it.
func (s *Editing) RenameLink(i int, name string) error {
	old, name := s.Plan.Links[i].ID, strings.TrimSpace(name)
	switch {
	case name == old:
		return nil
	case name == "":
		return errors.New("a link needs a name")
	case slices.ContainsFunc(s.Plan.Links, func(link plan.Link) bool { return link.ID == name }):
		return fmt.Errorf("another link is called %q; choose another name", name)
	}

	next := s.edited(func(p *plan.Plan, _ *solver.Drawing) {
		p.Links[i].ID = name
		renameLink(p, old, name)
	})
	next.linksNamed = false // the ids are the user's from now on
	next.files = s.files.changed(func(p *plan.Plan) {
		if len(p.Links) == 0 {
			renameLink(p, old, name)
		}
	})
	s.commit(next)
	return nil
}

// renameLink changes a link's id in the lightpaths and the risks.
func renameLink(p *plan.Plan, old, name string) {
	if old == "" {
		return // the hops that name no link still mean the first
	}
	for i := range p.Lightpaths {
		p.Lightpaths[i].Links = replaced(p.Lightpaths[i].Links, old, name)
	}
	for i := range p.Risks {
		p.Risks[i].Links = replaced(p.Risks[i].Links, old, name)
	}
}

// needsLinkIDs reports whether a parallel link, a risk or a scenario's route depends on them.
func (d *Document) needsLinkIDs() bool {
	for _, links := range FibresOf(d.Plan) {
		if len(links) > 1 {
			return true
		}
	}
	for _, traffic := range d.OwnScenarios() {
		if len(traffic.Links) == 0 && slices.ContainsFunc(traffic.Lightpaths, func(l plan.Lightpath) bool { return l.Links != nil }) {
			return true
		}
	}
	return len(d.Plan.Risks) > 0
}

func forgetLinkIDs(p *plan.Plan) {
	for i := range p.Links {
		p.Links[i].ID = ""
	}
	for i := range p.Lightpaths {
		p.Lightpaths[i].Links = nil
	}
}
