package state

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// AddRisk makes some links fail together, as the plan's last risk.
func (s *Editing) AddRisk(links []int) {
	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		p.NameLinks()
		var risk plan.Risk
		for n := len(p.Risks) + 1; risk.Name == "" || hasRisk(p, risk.Name); n++ {
			risk.Name = "Group " + strconv.Itoa(n)
		}
		for _, link := range links {
			risk.Links = append(risk.Links, p.Links[link].ID)
		}
		p.Risks = append(p.Risks, risk)
	})
}

func hasRisk(p *plan.Plan, name string) bool {
	return slices.ContainsFunc(p.Risks, func(risk plan.Risk) bool { return risk.Name == name })
}

// RenameRisk sets a risk's name.
func (s *Editing) RenameRisk(i int, name string) error {
	name = strings.TrimSpace(name)
	switch {
	case name == s.Plan.Risks[i].Name:
		return nil
	case name == "":
		return errors.New("a risk needs a name")
	case hasRisk(s.Plan, name):
		return fmt.Errorf("another risk is called %q; choose another name", name)
	}
	s.edit(func(p *plan.Plan, _ *solver.Drawing) { p.Risks[i].Name = name })
	return nil
}

// RemoveRisk removes a risk, and leaves its links.
func (s *Editing) RemoveRisk(i int) {
	s.edit(func(p *plan.Plan, _ *solver.Drawing) { p.Risks[i].Links = nil })
}

// RiskLinks lists the positions of a risk's links.
func (d *Document) RiskLinks(i int) (links []int) {
	for at, link := range d.Plan.Links {
		if slices.Contains(d.Plan.Risks[i].Links, link.ID) {
			links = append(links, at)
		}
	}
	return links
}

// fitRisks takes the links that are gone out of the risks, and drops the risks that have none left.
func fitRisks(p *plan.Plan) {
	if p.Risks == nil {
		return
	}
	known := map[string]bool{}
	for _, link := range p.Links {
		known[link.ID] = true
	}
	var kept []plan.Risk
	for _, risk := range p.Risks {
		risk.Links = slices.DeleteFunc(slices.Clone(risk.Links), func(id string) bool { return !known[id] })
		if len(risk.Links) > 0 {
			kept = append(kept, risk)
		}
	}
	p.Risks = kept
}
