package wording

import (
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// Footnote gives the conditions alone, as a sentence, for a chart or a table that shows no single placement.
func (c Claim) Footnote() string {
	return capitalized(c.Scope()) + "." + prefixed(" ", c.BeyondModel())
}

// Curve says what the points of a sweep are, with every condition.
func (c Claim) Curve() string {
	return "The least cost found for each maxLAR, " + c.Scope() + "." + prefixed(" ", c.BeyondModel())
}

// Scope is the Footnote as a phrase that can follow "It holds only".
func (c Claim) Scope() string {
	parts := []string{c.routes()}
	if c.Scenarios != nil {
		parts = append(parts, "at worst "+c.heldInFull())
	}
	if limit := c.normalLimit(); limit != "" {
		parts = append(parts, "with "+limit)
	}
	if c.KeepProtection {
		parts = append(parts, "keeping protection")
	}
	if model := c.Counted(); model != "" {
		parts = append(parts, "counting "+model)
	}
	if c.Sites.Installed > 0 {
		parts = append(parts, "beside "+spell.Count(c.Sites.Installed, "installed equalizer"))
	}
	if c.Sites.Forbidden > 0 {
		parts = append(parts, "with "+c.forbidden())
	}
	return strings.Join(parts, ", ")
}

func (c Claim) routes() string {
	if c.Routes == solver.FoundRoutes {
		return "on the routes found"
	}
	return "on these routes"
}

func (c Claim) forbidden() string { return spell.Count(c.Sites.Forbidden, "site") + " forbidden" }

// heldInFull is Held with all that the routes in the scenarios depend on.
func (c Claim) heldInFull() string {
	s := c.Scenarios
	var terms []string
	if s.Restoration != "" {
		terms = append(terms, restoration(s.Restoration))
	}
	if s.Wavelengths > 0 {
		terms = append(terms, spell.Count(s.Wavelengths, "wavelength"))
	}
	if s.Draws > 0 || len(s.Files) > 0 {
		terms = append(terms, trafficTerms(s)...)
	}
	if hops := s.Routing.MaxExtraHops; hops != nil && *hops != solver.DefaultExtraHops {
		terms = append(terms, "at most "+spell.Count(*hops, "extra hop"))
	}
	if s.Routing.MaxKm > 0 {
		terms = append(terms, "a reach of "+spell.Amount(s.Routing.MaxKm)+" km")
	}
	if len(terms) == 0 {
		return c.Held()
	}
	return c.Held() + " (" + strings.Join(terms, ", ") + ")"
}

// trafficTerms names the choices that shape the other traffic, where they are not the defaults.
func trafficTerms(s *solver.HeldScenarios) (terms []string) {
	if s.Draws > 0 && s.Seed != 1 {
		terms = append(terms, fmt.Sprintf("seed %d", s.Seed))
	}
	if method := s.Routing.Method; method != "" && method != solver.Shortest {
		terms = append(terms, string(method)+" routing of demands")
	}
	if s.Routing.ByKm {
		terms = append(terms, "demands routed by km")
	}
	return terms
}

// Held names the scenarios, such as "after any single cut". It is empty if there are none.
func (c Claim) Held() string {
	s := c.Scenarios
	if s == nil {
		return ""
	}
	return Scenarios(Failures(s.Cuts, s.Risks, s.NodeFailures), s.Draws, len(s.Files))
}

// Failures names the kinds of failures, such as "cut or node failure". It is empty if there are none.
func Failures(cuts, risks, nodes bool) string {
	var kinds []string
	if cuts {
		kinds = append(kinds, "cut")
	}
	if risks {
		kinds = append(kinds, "shared-risk failure")
	}
	if nodes {
		kinds = append(kinds, "node failure")
	}
	return spell.Alternatives(kinds)
}

// Scenarios is Held for what is no claim yet.
func Scenarios(failures string, draws, files int) string {
	var kinds []string
	if failures != "" {
		kinds = append(kinds, "after any single "+failures)
	}
	if traffic := OtherTraffic(draws, files); traffic != "" {
		kinds = append(kinds, "in "+traffic+" of other traffic")
	}
	return spell.List(kinds)
}

// OtherTraffic counts draws and files, such as "5 draws and 1 file". It is empty if there are none.
func OtherTraffic(draws, files int) string {
	var kinds []string
	if draws > 0 {
		kinds = append(kinds, spell.Count(draws, "draw"))
	}
	if files > 0 {
		kinds = append(kinds, spell.Count(files, "file"))
	}
	return spell.List(kinds)
}

func restoration(r solver.Restoration) string {
	if r == solver.AttackAwareRestoration {
		return "the attack-aware restoration routes found"
	}
	return "shortest restoration"
}

// normalLimit words the normal target. It is empty if there is none.
func (c Claim) normalLimit() string {
	if c.Scenarios == nil || c.Scenarios.NormalTarget == 0 {
		return ""
	}
	return fmt.Sprintf("at most %d in normal operation", c.Scenarios.NormalTarget)
}

// Figure names what the goal bounds or lowers.
func (c Claim) Figure() string {
	if c.Scenarios != nil {
		return "worst case"
	}
	return "maxLAR"
}

// Aim words the goal so that it can follow "for", such as "a budget of 3, with at most 33 in normal operation".
func (c Claim) Aim() string {
	var aim string
	switch {
	case c.Goal == solver.CurveGoal:
		aim = "each " + c.Figure()
	case c.Goal == solver.CountGoal:
		aim = "at most " + spell.Count(*c.Count, "new equalizer")
	case c.Goal == solver.BudgetGoal:
		aim = "a budget of " + c.Money(*c.Budget)
	case c.Target == 0:
		aim = strings.TrimSpace("the lowest possible maxLAR " + c.Held())
	default:
		aim = strings.TrimSpace(fmt.Sprintf("a target of %d %s", c.Target, c.Held()))
	}
	if limit := c.normalLimit(); limit != "" {
		aim += ", with " + limit
	}
	if c.KeepProtection {
		aim += ", keeping protection"
	}
	return aim
}
