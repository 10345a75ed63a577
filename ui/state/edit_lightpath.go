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
	route, used := make([]string, len(names)), map[[2]string]bool{}
	for at, name := range names {
		var err error
		if route[at], err = s.findNode(name); err != nil {
			return err
		}
		if at == 0 {
			continue
		}
		fibre := [2]string{route[at-1], route[at]}
		if s.LinkIndex(fibre[0], fibre[1]) < 0 {
			return fmt.Errorf("no link joins %s and %s; add it, or name the nodes between them", fibre[0], fibre[1])
		}
		if used[fibre] {
			return fmt.Errorf("the route uses the fibre from %s to %s twice; take out the loop", fibre[0], fibre[1])
		}
		used[fibre] = true
	}
	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		p.Generated.Traffic = s.Routed() && caveat.GeneratedTraffic(s.Plan)
		if i == len(p.Lightpaths) {
			p.Lightpaths = append(p.Lightpaths, plan.Lightpath{ID: freeLightpathName(p)})
		}
		p.Lightpaths[i].Route = route
		p.Generated.Lightpaths = false // a route made by hand must not be replaced unasked, as generated ones are
		fitWavelength(p, i)
	})
	return nil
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
	s.edit(func(p *plan.Plan, _ *solver.Drawing) { p.Lightpaths[i].ID = name })
	return nil
}

// RemoveLightpath removes one lightpath.
func (s *Editing) RemoveLightpath(i int) {
	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		keepNames(p)
		p.Lightpaths = slices.Delete(p.Lightpaths, i, i+1)
	})
}

// keepNames writes down the names that lightpaths have from their position, before that changes.
func keepNames(p *plan.Plan) {
	for i := range p.Lightpaths {
		p.Lightpaths[i].ID = p.LightpathName(i)
	}
}

// dropLightpaths removes the lightpaths that use a fibre which is gone.
func dropLightpaths(p *plan.Plan, gone func(from, to string) bool) {
	keepNames(p)
	p.Lightpaths = slices.DeleteFunc(p.Lightpaths, func(l plan.Lightpath) bool {
		for at := 1; at < len(l.Route); at++ {
			if gone(l.Route[at-1], l.Route[at]) {
				return true
			}
		}
		return false
	})
}
