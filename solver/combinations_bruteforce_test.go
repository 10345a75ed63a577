package solver_test

import (
	"cmp"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// measuredPlacement has the plan's own maxLAR, and the worst over it and its scenarios.
type measuredPlacement struct {
	Equalizers    []string
	Cost          float64
	Normal, Worst int
	// Breach is true if the request keeps protection, and the placement does not.
	Breach bool
}

// placementTable holds every placement on a plan's free sites that keeps the request's conditions.
type placementTable []measuredPlacement

// measurer returns a function that measures a placement in a plan and its scenarios.
func (c *combination) measurer(p *plan.Plan, scenarios []*plan.Plan) func(equalizers []string) measuredPlacement {
	own := c.attacks(p)
	var others []plantest.Attacks
	for _, scenario := range scenarios {
		others = append(others, c.attacks(scenario))
	}

	breaches := c.breachTest(p, append(others, own))

	return func(equalizers []string) measuredPlacement {
		m := measuredPlacement{Equalizers: equalizers, Cost: costOf(p, equalizers), Normal: own.MaxLAR(equalizers), Breach: breaches(equalizers)}
		m.Worst = m.Normal
		for _, attacks := range others {
			m.Worst = max(m.Worst, attacks.MaxLAR(equalizers))
		}
		return m
	}
}

// breachTest returns a function that reports whether a placement exposes more connections, in some set of lightpaths, than all equalizers do.
func (c *combination) breachTest(p *plan.Plan, sets []plantest.Attacks) func(equalizers []string) bool {
	var unavoidable []int
	for i := 0; c.req.KeepProtection && i < len(sets); i++ {
		unavoidable = append(unavoidable, len(sets[i].Exposed(plantest.NodesWith(p, ""))))
	}
	return func(equalizers []string) bool {
		for i, count := range unavoidable {
			if len(sets[i].Exposed(equalizers)) > count {
				return true
			}
		}
		return false
	}
}

// keepsConditions speaks of the normal target and of protection.
func (c *combination) keepsConditions(m measuredPlacement) bool {
	return !m.Breach && (c.req.NormalTarget == 0 || m.Normal <= c.req.NormalTarget)
}

func (c *combination) allPlacements(p *plan.Plan, scenarios []*plan.Plan) (table placementTable) {
	subsets := [][]string{nil}
	for _, id := range plantest.NodesWith(p, "") {
		for _, subset := range subsets {
			subsets = append(subsets, append(slices.Clip(subset), id))
		}
	}

	measure := c.measurer(p, scenarios)
	for _, subset := range subsets {
		if m := measure(subset); c.keepsConditions(m) {
			table = append(table, m)
		}
	}
	return table
}

// shortestPlacements is allPlacements for the request's plan with shortest restoration. It is empty if the scenarios are refused.
func (c *combination) shortestPlacements() placementTable {
	if !c.canMakeScenarios(c.req.Plan) {
		return nil
	}
	req := c.req
	req.Scenarios.Restoration = ""
	return c.allPlacements(req.Plan, c.scenariosOf(req, req.Plan))
}

func costsAtMost(cost, limit float64) bool { return cost <= limit || sameCost(cost, limit) }

// placementGoal is a request's target, budget or count. With none of them, it asks for the floor.
type placementGoal struct {
	target int
	budget *float64
	count  *int
}

func goalOf(req solver.Request) placementGoal {
	return placementGoal{req.Target, req.Budget, req.Count}
}

func (g placementGoal) isMetBy(m measuredPlacement) bool {
	return (g.target == 0 || m.Worst <= g.target) &&
		(g.budget == nil || costsAtMost(m.Cost, *g.budget)) &&
		(g.count == nil || len(m.Equalizers) <= *g.count)
}

// compare is negative if a is the better of two placements that meet the goal.
func (g placementGoal) compare(a, b measuredPlacement) int {
	byCost := cmp.Compare(a.Cost, b.Cost)
	if sameCost(a.Cost, b.Cost) {
		byCost = 0
	}

	switch {
	case g.target != 0:
		return byCost
	case g.count != nil:
		return cmp.Or(a.Worst-b.Worst, len(a.Equalizers)-len(b.Equalizers))
	}
	return cmp.Or(a.Worst-b.Worst, byCost)
}

// best is nil if no placement meets the goal.
func (table placementTable) best(goal placementGoal) (best *measuredPlacement) {
	for i, m := range table {
		if goal.isMetBy(m) && (best == nil || goal.compare(m, *best) < 0) {
			best = &table[i]
		}
	}
	return best
}

// leastCost is infinite if no placement reaches the target.
func (table placementTable) leastCost(target int) float64 {
	least := math.Inf(1)
	for _, m := range table {
		if m.Worst <= target {
			least = min(least, m.Cost)
		}
	}
	return least
}
