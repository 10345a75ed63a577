package solver_test

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// stressRequest keeps the options of a request that make its scenarios, for a plan with its equalizers.
func stressRequest(req solver.Request, p *plan.Plan) solver.Request {
	req.Routing.MaxMoved = nil
	stress := solver.Request{
		Task: solver.Stress, Plan: p, Scenarios: req.Scenarios, KeepProtection: req.KeepProtection,
		Traffic: req.Traffic, Routing: req.Routing, Wavelengths: req.Wavelengths, Seed: req.Seed,
	}
	stress.SetAttackModel(req.AttackModel())
	return stress
}

func withEqualizers(p *plan.Plan, equalizers []string) *plan.Plan {
	p = p.Clone()
	p.Equalizers = equalizers
	return p
}

// linkIDs names every hop's link, or none if the links have no ids.
func linkIDs(p *plan.Plan, lightpath plan.Lightpath) (ids []string) {
	for _, fibre := range plantest.Fibres(p.Links, lightpath) {
		if id := p.Links[fibre.Link].ID; id != "" {
			ids = append(ids, id)
		}
	}
	return ids
}

// failuresOf lists the links of each failure that a request asks for.
func failuresOf(req solver.Request, p *plan.Plan) (failures [][]int) {
	for link := 0; req.Scenarios.Cuts && link < len(p.Links); link++ {
		failures = append(failures, []int{link})
	}
	for i := 0; req.Scenarios.Risks && i < len(p.Risks); i++ {
		failures = append(failures, plantest.LinksOf(p, p.Risks[i]))
	}
	for v := 0; req.Scenarios.NodeFailures && v < len(p.Nodes); v++ {
		var links []int
		for at, link := range p.Links {
			if link.From == p.Nodes[v].ID || link.To == p.Nodes[v].ID {
				links = append(links, at)
			}
		}
		failures = append(failures, links)
	}
	return failures
}

func routesAndWavelengths(p *plan.Plan, withWavelengths bool) (list []plan.Lightpath) {
	for _, lightpath := range p.Lightpaths {
		lightpath.ID, lightpath.Protects, lightpath.Links = "", "", linkIDs(p, lightpath)
		if !withWavelengths {
			lightpath.Wavelength = nil
		}
		list = append(list, lightpath)
	}
	return list
}

// canMakeScenarios is false if the plan has more wavelengths than restoration may use, or the reach leaves some traffic no route.
func (c *combination) canMakeScenarios(p *plan.Plan) bool {
	if !c.req.Scenarios.Any() {
		return true
	}
	_, refused := c.try(stressRequest(c.req, p))
	hasCause := c.req.Scenarios.Fails() && !c.fitsWavelengths(p) || c.req.Routing.MaxKm > 0
	c.require(refused == nil || hasCause, "the scenarios are refused: %v", refused)
	return refused == nil
}

// scenariosOf returns a request's scenarios as plans. Those that the docs fix are worked out here.
// Those that come from a search or from chance are taken from the solver, and checked against the docs' rules.
func (c *combination) scenariosOf(req solver.Request, p *plan.Plan) (scenarios []*plan.Plan) {
	c.Helper()
	next := func() *plan.Plan { return c.writtenScenario(req, p, len(scenarios)) }
	for _, links := range failuresOf(req, p) {
		after := c.limits().After(plantest.FirstFit(p), links...)
		if req.Scenarios.Restoration == solver.AttackAwareRestoration {
			after = c.checkedRestoration(p, links, next(), after)
		}
		scenarios = append(scenarios, after)
	}

	for range req.Scenarios.Draws {
		scenarios = append(scenarios, c.checkedTraffic(next()))
	}
	for _, other := range req.Scenarios.Plans {
		if len(other.Lightpaths) == 0 {
			other = c.checkedTraffic(next())
		}
		scenarios = append(scenarios, other)
	}
	return scenarios
}

func (c *combination) writtenScenario(req solver.Request, p *plan.Plan, index int) *plan.Plan {
	c.Helper()
	req = stressRequest(req, p)
	req.Task = solver.Scenario
	req.ScenarioIndex = index
	written := c.must(req).Plan
	c.require(!plantest.HasClash(written), "scenario %d has a clash", index)
	return written
}

// checkedRestoration requires attack-aware routes to keep the limits, and to be no worse than the shortest.
func (c *combination) checkedRestoration(p *plan.Plan, links []int, found, shortest *plan.Plan) *plan.Plan {
	c.Helper()
	broken, covered := plantest.Broken(p, links...), plantest.Covered(p, links...)
	for _, lightpath := range found.Lightpaths {
		l := slices.IndexFunc(p.Lightpaths, func(given plan.Lightpath) bool { return given.ID == lightpath.ID })
		given := p.Lightpaths[l]
		allowed := plantest.SameRoute(found.Links, given, lightpath)
		if slices.Contains(broken, l) {
			allowed = hasSameEnds(given, lightpath) && c.isAllowed(found.Links, lightpath) && !slices.Contains(covered, l)
		}
		c.require(allowed, "without the links %v, %s takes %v", links, lightpath.ID, lightpath.Route)
	}

	used := plantest.Wavelengths(found)
	c.require(c.req.Wavelengths == 0 || len(used) <= c.req.Wavelengths, "the failure of %v takes the wavelengths %v", links, used)
	c.require(len(found.Lightpaths) >= len(shortest.Lightpaths), "the failure of %v loses more than with shortest restoration", links)
	got, most := c.attacks(found).MaxLAR(p.Equalizers), c.attacks(shortest).MaxLAR(p.Equalizers)
	c.require(got <= most, "the failure of %v has maxLAR %d, and %d with shortest restoration", links, got, most)
	return found
}

func hasSameEnds(a, b plan.Lightpath) bool {
	return a.Route[0] == b.Route[0] && a.Route[len(a.Route)-1] == b.Route[len(b.Route)-1]
}

// checkedTraffic requires routed traffic to keep the limits. It drops the wavelengths, so that measuring takes first-fit ones.
func (c *combination) checkedTraffic(routed *plan.Plan) *plan.Plan {
	c.Helper()
	for _, lightpath := range routed.Lightpaths {
		c.require(c.isAllowed(routed.Links, lightpath), "%s has the route %v", routed.Name, lightpath.Route)
	}
	routed.Lightpaths = routesAndWavelengths(routed, false)
	return routed
}

func (c *combination) checkStress() {
	p := c.req.Plan
	c.req.Scenarios.Cuts = c.req.Scenarios.Cuts || !c.req.Scenarios.Any()
	res := c.answer(c.canMakeScenarios(p))
	if res == nil {
		return
	}
	if res.Stopped && !c.canMakeScenarios(p) {
		return // the stop came before the scenario that is refused
	}

	table, scenarios := res.Stress, c.scenariosOf(c.req, p)
	c.same("the number of scenarios", table.Total, len(scenarios))
	c.same("whether scenarios are missing", len(table.Scenarios) < table.Total, res.Stopped)
	worst := c.attacks(p).MaxLAR(p.Equalizers)
	c.same("the plan's maxLAR", table.MaxLAR, worst)

	for i, got := range table.Scenarios {
		want := scenarios[i]
		maxLAR := c.attacks(want).MaxLAR(p.Equalizers)
		worst = max(worst, maxLAR)
		c.same(got.Name+": maxLAR, congestion and lightpaths",
			[]int{got.MaxLAR, got.Congestion, got.Lightpaths}, []int{maxLAR, plantest.Congestion(want), len(want.Lightpaths)})
		if failures := failuresOf(c.req, p); i < len(failures) {
			gone, covered := len(p.Lightpaths)-len(want.Lightpaths), len(plantest.Covered(p, failures[i]...))
			c.same(got.Name+": its links", got.Links, failures[i])
			c.same(got.Name+": lost, covered and moved",
				[]int{got.Lost, got.Covered, got.Moved}, []int{gone - covered, covered, len(plantest.Broken(p, failures[i]...)) - gone})
		}
		if p.HasBackups() {
			exposed, unavoidable := len(c.attacks(want).Exposed(p.Equalizers)), len(c.attacks(want).Exposed(plantest.NodesWith(p, "")))
			c.same(got.Name+": exposed and avoidable", []int{*got.Exposed, got.Avoidable}, []int{exposed, exposed - unavoidable})
		}

		written := c.writtenScenario(c.req, p, i)
		lit := c.req.AttackModel() != solver.AttackModel{}
		c.same(got.Name+" as a plan", routesAndWavelengths(written, lit), routesAndWavelengths(plantest.FirstFit(want), lit))
	}
	c.same("worstMaxLAR", table.WorstMaxLAR, worst)
}

func (c *combination) checkEvaluate() {
	p := c.req.Plan
	res := c.answer(true)
	c.checkExposure(p, res)
	got, attacks := res.Evaluation, c.attacks(p)
	c.same("maxLAR, unprotected, floor and congestion",
		[]int{got.MaxLAR, got.Unprotected, got.Floor, got.Congestion},
		[]int{attacks.MaxLAR(p.Equalizers), attacks.MaxLAR(nil), attacks.MaxLAR(plantest.NodesWith(p, "")), plantest.Congestion(p)})
	c.same("the worst attack's radius and victims", []int{got.Worst.Radius, len(got.Worst.Victims)}, []int{got.MaxLAR, got.MaxLAR})
	c.require(sameCost(got.Cost, costOf(p, p.Equalizers)), "the cost is %v", got.Cost)
}
