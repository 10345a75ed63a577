package solver_test

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

func (c *combination) isExact() bool { return cmp.Or(c.req.Method, solver.Exact) == solver.Exact }

func (c *combination) searchesRestoration() bool {
	return c.req.Scenarios.Fails() && c.req.Scenarios.Restoration == solver.AttackAwareRestoration
}

// checkPoint measures a placement again. It returns that, and the scenarios that hold for it.
// Those are nil after a stopped search for restoration routes, whose routes cannot be had again.
func (c *combination) checkPoint(p *plan.Plan, point solver.Point, stopped bool) (measuredPlacement, []*plan.Plan) {
	c.Helper()
	free := plantest.NodesWith(p, "")
	for _, id := range point.Equalizers {
		c.require(slices.Contains(free, id), "%s is no free site", id)
	}

	scenarios := append([]*plan.Plan{}, c.scenariosOf(c.req, withEqualizers(p, point.Equalizers))...)
	m := c.measurer(p, scenarios)(point.Equalizers)
	c.require(sameCost(point.Cost, m.Cost) && point.MaxLAR == m.Normal && c.keepsConditions(m), "%+v measures as %+v", point, m)
	if stopped && c.searchesRestoration() {
		c.require(m.Worst <= point.WorstMaxLAR || c.req.Task == solver.Design, "%+v measures as %+v", point, m)
		m.Worst = point.WorstMaxLAR
		return m, nil
	}
	c.require(!c.req.Scenarios.Any() || point.WorstMaxLAR == m.Worst, "%+v measures as %+v", point, m)
	return m, scenarios
}

// checkPlacement checks what Place and Design both say of the routes in p, and returns the placement as measured.
func (c *combination) checkPlacement(p *plan.Plan, res *solver.Response) measuredPlacement {
	c.Helper()
	found, goal := res.Placement, goalOf(c.req)
	point := solver.Point{MaxLAR: found.MaxLAR, Cost: found.Cost, Equalizers: found.Equalizers, WorstMaxLAR: found.WorstMaxLAR}
	m, scenarios := c.checkPoint(p, point, res.Stopped)
	c.require(goal.isMetBy(m) && m.Worst <= found.Target, "%+v misses the goal, or its target of %d", m, found.Target)
	if goal.budget != nil || goal.count != nil {
		c.same("the target that was reached", found.Target, m.Worst)
	} else {
		c.same("the target", found.Target, cmp.Or(goal.target, found.Target))
		goal.target = found.Target
	}
	if scenarios == nil {
		return m
	}

	table := c.allPlacements(p, scenarios)
	least, best := table.leastCost(found.Target), table.best(goal)
	c.require(costsAtMost(found.LowerBound, least), "the lower bound is %v, and the least cost %v", found.LowerBound, least)
	c.require(!found.Optimal || goal.compare(m, *best) == 0, "%+v is called optimal, but there is %+v", m, *best)
	c.checkExposure(withEqualizers(p, found.Equalizers), res)
	c.checkLossesAreTold(p, scenarios, res)
	c.checkFreshDraws(p, found)
	return m
}

func (c *combination) checkLossesAreTold(p *plan.Plan, scenarios []*plan.Plan, res *solver.Response) {
	c.Helper()
	if c.req.Scenarios.Fails() {
		loses := false
		for i, links := range failuresOf(c.req, p) {
			loses = loses || len(scenarios[i].Lightpaths)+len(plantest.Covered(p, links...)) < len(p.Lightpaths)
		}
		told := slices.ContainsFunc(res.Caveats, func(caveat string) bool { return strings.Contains(caveat, "lightpaths have no route") })
		c.require(told == loses, "whether a cut loses lightpaths is %v, but the caveats are %q", loses, res.Caveats)
	}
}

func (c *combination) checkFreshDraws(p *plan.Plan, found *solver.Placement) {
	c.Helper()
	if found.Fresh == nil {
		c.require(c.req.Scenarios.Draws == 0 || c.stopAfter != nil, "there are no fresh draws")
		return
	}

	more := c.req
	more.Scenarios = solver.ScenarioOptions{Draws: c.req.Scenarios.Draws + found.Fresh.Draws}
	var want solver.FreshDraws
	for _, draw := range c.scenariosOf(more, p)[c.req.Scenarios.Draws:] {
		attacks := c.attacks(draw)
		maxLAR := attacks.MaxLAR(found.Equalizers)
		want.Draws++
		want.WorstMaxLAR = max(want.WorstMaxLAR, maxLAR)
		if maxLAR <= found.Target {
			want.Held++
		}
		if attacks.MaxLAR(plantest.NodesWith(p, "")) > found.Target {
			want.OutOfReach++
		}
	}
	c.same("the fresh draws", *found.Fresh, want)
}

func (c *combination) checkPlace() {
	goal, shortest := goalOf(c.req), c.shortestPlacements()
	best := shortest.best(goal)
	// A heuristic may not find the normal target within a budget or a count.
	surelyFound := c.isExact() || goal.budget == nil && goal.count == nil
	res := c.answer(best != nil && surelyFound)
	if res == nil {
		return
	}

	found := res.Placement
	m := c.checkPlacement(c.req.Plan, res)
	if goal == (placementGoal{}) {
		c.require(c.searchesRestoration() || found.Target == best.Worst, "the default target is %d, and not the floor", found.Target)
		goal.target = found.Target
		best = shortest.best(goal)
	}
	if c.isExact() && !res.Stopped {
		c.require(found.Optimal || c.searchesRestoration(), "the exact method has not proven %+v", m)
		c.require(best == nil || goal.compare(m, *best) <= 0, "%+v is behind %+v with shortest restoration", m, best)
	}
}

func (c *combination) checkSweep() {
	p, shortest := c.req.Plan, c.shortestPlacements()
	res := c.answer(len(shortest) > 0)
	if res == nil {
		return
	}

	var curve placementTable
	for i, point := range res.Points {
		m, scenarios := c.checkPoint(p, point, res.Stopped)
		c.require(i == 0 || m.Worst < curve[i-1].Worst && m.Cost > curve[i-1].Cost, "%+v follows %+v", m, curve)
		curve = append(curve, m)
		if point.Optimal && scenarios != nil {
			goal := placementGoal{budget: &m.Cost}
			best := c.allPlacements(p, scenarios).best(goal)
			c.require(goal.compare(m, *best) == 0, "%+v is called optimal, but there is %+v", m, *best)
		}
	}

	for _, m := range shortest {
		least := curve.leastCost(m.Worst)
		c.require(least < math.Inf(1) || res.Stopped, "the curve %+v does not get down to %+v", curve, m)
		c.require(costsAtMost(least, m.Cost) || res.Stopped || !c.isExact(), "the curve %+v is behind %+v", curve, m)
	}
}

// placeFirst turns the case into one of a task that follows a placement. It reports whether there is a placement.
func (c *combination) placeFirst(task solver.Task) bool {
	placed, refused := c.try(c.req)
	if refused != nil {
		return false
	}

	c.req.Task = task
	c.req.Plan = withEqualizers(c.req.Plan, placed.Placement.Equalizers)
	c.req.Method, c.req.Greedy, c.req.GRASP, c.req.Scenarios.FreshDraws = "", solver.GreedyOptions{}, solver.GRASPOptions{}, nil
	if task == solver.Prove || c.req.Budget == nil && c.req.Count == nil {
		c.req.Target, c.req.Budget = placed.Placement.Target, nil
	}
	return true
}

// pricedPlan is the request's, but with a count each equalizer costs 1.
func (c *combination) pricedPlan() *plan.Plan {
	p := c.req.Plan.Clone()
	if c.req.Count != nil {
		for v := range p.Nodes {
			p.Nodes[v].Cost = 1
		}
	}
	return p
}

func (c *combination) checkArgue() {
	if !c.placeFirst(solver.Argue) {
		return
	}
	res := c.answer(true)
	if res == nil || res.Argument == nil {
		c.require(c.stopAfter != nil, "there is no argument")
		return
	}

	a, p := res.Argument, c.pricedPlan()
	scenarios := c.scenariosOf(c.req, c.req.Plan)
	for _, attack := range a.Attacks {
		in, target := p, min(a.Target, cmp.Or(c.req.NormalTarget, a.Target))
		if attack.Scenario != nil {
			in, target = scenarios[attack.Scenario.Index], a.Target
		}
		others := slices.DeleteFunc(plantest.NodesWith(p, ""), func(id string) bool { return slices.Contains(attack.Nodes, id) })
		harmful := attack.Radius > target
		if attack.Exposes != "" {
			exposed := func(equalizers []string) bool {
				return slices.Contains(c.attacks(in).Exposed(equalizers), attack.Exposes)
			}
			harmful = c.req.KeepProtection && exposed(others) && !exposed(plantest.NodesWith(p, ""))
		}
		c.require(harmful && c.attacks(in).MaxLAR(others) >= attack.Radius, "there is no attack such as %+v", attack)
	}

	least := c.allPlacements(p, scenarios).leastCost(a.Target)
	c.require(costsAtMost(a.Bound, least), "the bound is %v, and the least cost %v", a.Bound, least)
	c.require(sameCost(a.Cost, costOf(p, p.Equalizers)), "the cost is %v", a.Cost)
	complete := costsAtMost(a.Cost, a.Bound)
	if a.Budget != nil {
		complete = !costsAtMost(a.Bound, *a.Budget)
	}
	c.same("whether the argument is complete", a.Complete, complete)
}

func (c *combination) checkProve() {
	if !c.placeFirst(solver.Prove) {
		return
	}
	res := c.answer(true)
	if res == nil {
		return
	}

	p, scenarios := c.pricedPlan(), c.scenariosOf(c.req, c.req.Plan)
	measure := c.measurer(p, scenarios)
	checkCertificate(c.T, p, res, func(equalizers []string) int {
		if m := measure(equalizers); c.keepsConditions(m) {
			return m.Worst
		}
		return math.MaxInt
	})
	bound, least := res.Certificate.LowerBound, c.allPlacements(p, scenarios).leastCost(c.req.Target)
	c.require(sameCost(bound, least) || res.Stopped && bound < least, "%v is certified, and the least cost is %v", bound, least)
}
