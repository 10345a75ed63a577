package state

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// NodeIndex is the position of the node with an id, or -1.
func (d *Document) NodeIndex(id string) int {
	return slices.IndexFunc(d.Plan.Nodes, func(n plan.Node) bool { return n.ID == id })
}

// findNode takes what a user typed: an id, or else a name in any case.
func (d *Document) findNode(name string) (string, error) {
	name = strings.TrimSpace(name)
	v := d.NodeIndex(name)
	if v < 0 {
		v = slices.IndexFunc(d.Plan.Nodes, func(n plan.Node) bool {
			return strings.EqualFold(n.ID, name) || strings.EqualFold(n.Name(), name)
		})
	}
	if v < 0 {
		return "", fmt.Errorf("there is no node %q; add it first, or correct the name", name)
	}
	return d.Plan.Nodes[v].ID, nil
}

// AddNode adds a node with a free name at a point of the drawing.
func (s *Editing) AddNode(at [2]float64) {
	id := ""
	for n := len(s.Plan.Nodes) + 1; id == "" || s.NodeIndex(id) >= 0; n++ {
		id = fmt.Sprintf("Node %d", n)
	}
	s.edit(func(p *plan.Plan, drawing *solver.Drawing) {
		node := plan.Node{ID: id}
		locate(&node, drawing, at)
		p.Nodes = append(p.Nodes, node)
		drawing.Points = append(drawing.Points, at)
	})
}

// MoveNode puts a node at a point of the drawing. Lengths that were great-circle distances follow it, and others stay.
func (s *Editing) MoveNode(v int, at [2]float64) error {
	if s.Drawing.Geographic && (math.Abs(at[0]) > 360 || math.Abs(at[1]) > 90) {
		return errors.New("that is off the globe; use a longitude within ±180 and a latitude within ±90")
	}
	s.edit(func(p *plan.Plan, drawing *solver.Drawing) {
		drawing.Points[v] = at
		locate(&p.Nodes[v], drawing, at)
		for i, link := range p.Links {
			if id := p.Nodes[v].ID; link.From != id && link.To != id {
				continue
			}
			if old := s.distance(link.From, link.To); old > 0 && math.Abs(old-link.Km) <= 1 {
				p.Links[i].Km = distance(&p.Nodes[s.NodeIndex(link.From)], &p.Nodes[s.NodeIndex(link.To)], drawing)
			}
		}
	})
	return nil
}

// Namesake is the position of a node other than v that has a name as its id or else as its label, or -1.
func (d *Document) Namesake(v int, name string) int {
	name = strings.TrimSpace(name)
	other := d.NodeIndex(name)
	if other < 0 {
		other = slices.IndexFunc(d.Plan.Nodes, func(n plan.Node) bool { return n.Name() == name })
	}
	if other == v {
		return -1
	}
	return other
}

// RenameNode gives a node a new id, wherever the plan names it.
func (s *Editing) RenameNode(v int, name string) error {
	old, name := s.Plan.Nodes[v].ID, strings.TrimSpace(name)
	if name == "" {
		return errors.New("a node needs a name")
	}
	if s.Namesake(v, name) >= 0 {
		return fmt.Errorf("another node is called %q; choose another name, or merge the two", name)
	}
	next := s.edited(func(p *plan.Plan, _ *solver.Drawing) {
		p.Nodes[v].ID, p.Nodes[v].Label = name, ""
		renameEnds(p, old, name)
	})
	next.files = s.files.changed(func(p *plan.Plan) { renameEnds(p, old, name) })
	selected := s.Selected()
	s.commit(next)
	s.Select(selected...)
	return nil
}

// renameEnds changes a node's id in all of a plan's lists but that of the nodes.
func renameEnds(p *plan.Plan, old, name string) {
	rename := func(ids ...*string) {
		for _, id := range ids {
			if *id == old {
				*id = name
			}
		}
	}
	for i := range p.Links {
		rename(&p.Links[i].From, &p.Links[i].To)
	}
	for i := range p.Demands {
		rename(&p.Demands[i].From, &p.Demands[i].To)
	}
	for i := range p.Equalizers {
		rename(&p.Equalizers[i])
	}
	for i := range p.Lightpaths {
		p.Lightpaths[i].Route = replaced(p.Lightpaths[i].Route, old, name)
	}
}

// replaced is a list with one name in the place of another. The given list is shared between plans, and stays as it is.
func replaced(names []string, old, name string) []string {
	if !slices.Contains(names, old) {
		return names
	}
	names = slices.Clone(names)
	for at := range names {
		if names[at] == old {
			names[at] = name
		}
	}
	return names
}

// RemoveNodes removes nodes with their links, demands and lightpaths, in one step. Their positions must ascend.
func (s *Editing) RemoveNodes(nodes ...int) {
	before := s.Plan
	s.edit(func(p *plan.Plan, drawing *solver.Drawing) {
		for i := len(nodes) - 1; i >= 0; i-- {
			removeNode(p, drawing, nodes[i])
		}
	})
	s.tellLosses(before)
}

func removeNode(p *plan.Plan, drawing *solver.Drawing, v int) {
	id := p.Nodes[v].ID
	p.Nodes = slices.Delete(p.Nodes, v, v+1)
	drawing.Points = slices.Delete(drawing.Points, v, v+1)
	p.Links = slices.DeleteFunc(p.Links, func(l plan.Link) bool { return l.From == id || l.To == id })
	p.Demands = slices.DeleteFunc(p.Demands, func(d plan.Demand) bool { return d.From == id || d.To == id })
	p.Equalizers = without(p.Equalizers, id)
	dropLightpaths(p, func(l plan.Lightpath) bool { return slices.Contains(l.Route, id) })
}
