package solver_test

import (
	"slices"

	"github.com/lightfence/lightfence/solver"

	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// checkExposure takes the plan with the equalizers that the response speaks of.
func (c *combination) checkExposure(p *plan.Plan, res *solver.Response) {
	c.Helper()
	if !p.HasBackups() {
		c.require(res.Exposure == nil, "a plan without backups has %+v", res.Exposure)
		return
	}
	attacks := c.attacks(p)
	c.same("the exposed connections", res.Exposure.IDs(), attacks.Exposed(p.Equalizers))
	c.same("those that no equalizers protect", append([]string{}, res.Exposure.Unavoidable()...), attacks.Exposed(plantest.NodesWith(p, "")))
	c.same("the number of connections", res.Exposure.Connections, len(plantest.Connections(p)))

	for _, exposed := range res.Exposure.Exposed {
		jam := solver.Request{Task: solver.Jam, Plan: p, Entry: exposed.Attack.Entry}
		jam.SetAttackModel(c.req.AttackModel())
		victims := c.must(jam).Attack.Victims
		spared := slices.ContainsFunc(exposed.Lightpaths, func(l int) bool { return !slices.Contains(victims, l) })
		c.require(!spared, "the attack on %+v hits only %v", exposed, victims)
	}
}

func (c *combination) checkStayDisjoint(given, made *plan.Plan) {
	c.Helper()
	for l := range given.Lightpaths {
		for _, k := range plantest.Partners(given, l) {
			were, are := plantest.Disjoint(given, given.Lightpaths[l], given.Lightpaths[k]), plantest.Disjoint(made, made.Lightpaths[l], made.Lightpaths[k])
			c.require(are || !were, "lightpaths %d and %d are no longer disjoint: %s", l, k, asJSON(made))
		}
	}
}

func (c *combination) checkProtect() {
	given := c.req.Plan
	res := c.answer(c.fitsWavelengths(given))
	if res == nil {
		return
	}
	made := res.Plan
	c.checkExposure(made, res)
	c.same("the given routes", routesAndWavelengths(made, false)[:len(given.Lightpaths)], routesAndWavelengths(given, false))
	c.require(!plantest.HasClash(made) && (c.req.Wavelengths == 0 || plantest.Congestion(made) <= c.req.Wavelengths), "the wavelengths do not fit: %s", asJSON(made))
	c.same("the number added, and maxLAR",
		[]int{res.Backups.Added, res.Backups.MaxLAR}, []int{len(made.Lightpaths) - len(given.Lightpaths), c.attacks(made).MaxLAR(given.Equalizers)})

	for l := range given.Lightpaths {
		if len(plantest.Partners(given, l)) == 0 {
			c.checkBackupOf(l, res)
		}
	}
	if c.req.Routing.Method != solver.Shortest && !res.Stopped && c.req.Wavelengths == 0 {
		shortest := c.req
		shortest.Routing.Method, shortest.Routing.Effort = solver.Shortest, 0
		figures := func(res *solver.Response) []int { return []int{len(res.Exposure.IDs()), res.Backups.MaxLAR} }
		got, most := figures(res), figures(c.must(shortest))
		c.require(slices.Compare(got, most) <= 0, "the exposed and maxLAR are %v, and %v with the shortest backups", got, most)
	}
}

// checkBackupOf requires a lightpath that had none to have an allowed backup, or else to be named.
func (c *combination) checkBackupOf(l int, res *solver.Response) {
	c.Helper()
	made := res.Plan
	working, partners := made.Lightpaths[l], plantest.Partners(made, l)
	links := plantest.WithoutLinks(made, plantest.AtRisk(made, working))
	named := slices.ContainsFunc(res.Backups.Unprotected, func(u solver.UnprotectedLightpath) bool { return u.Lightpath == l })
	c.require(named == (len(partners) == 0) && len(partners) < 2, "lightpath %d has the backups %v, and whether it is named is %v", l, partners, named)
	if named {
		routes := c.allowedRoutes(links, working.Route)
		c.require(len(routes) == 0 || len(routes[0].Route) == 1 || c.req.Wavelengths > 0 || res.Stopped, "lightpath %d could have a backup", l)
		return
	}

	backup := made.Lightpaths[partners[0]]
	backup.Links = linkIDs(made, backup)
	c.require(hasSameEnds(working, backup) && plantest.Disjoint(made, working, backup) && c.isAllowed(links, backup), "lightpath %d has the backup %+v", l, backup)
	if c.req.Routing.Method == solver.Shortest && c.req.Wavelengths == 0 {
		c.checkShortest(links, backup)
	}
}
