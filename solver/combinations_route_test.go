package solver_test

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// keepsLimits is for a given route, which may have a node twice. One that ends where it starts always stays.
func (c *combination) keepsLimits(lightpath plan.Lightpath) bool {
	route := lightpath.Route
	from, to := route[0], route[len(route)-1]
	links, limits := c.req.Plan.Links, c.limits()
	fewest := plantest.Limits{}.Paths(links, from, to)[0].Route
	return from == to || len(route) <= len(fewest)+limits.ExtraHops && (limits.Km == 0 || plantest.Length(links, lightpath) <= limits.Km)
}

// givenRoutesWillDo reports whether leaving every lightpath as it is would be an answer.
func (c *combination) givenRoutesWillDo() bool {
	p := c.req.Plan
	breaksLimits := slices.ContainsFunc(p.Lightpaths, func(l plan.Lightpath) bool { return !c.keepsLimits(l) })
	return c.fitsWavelengths(p) && (!breaksLimits || c.req.Routing.MaxMoved != nil)
}

// checkNewPlan checks what Route and Design promise of every plan that they return.
func (c *combination) checkNewPlan(res *solver.Response) {
	c.Helper()
	given, made := c.req.Plan, res.Plan
	c.same("the nodes", made.Nodes, given.Nodes)
	c.same("the links", made.Links, given.Links)
	c.require(len(made.Lightpaths) >= len(given.Lightpaths) && !plantest.HasClash(made), "a lightpath is lost, or clashes: %s", asJSON(made))
	if most := c.req.Wavelengths; most > 0 {
		c.require(plantest.Congestion(made) <= most && len(plantest.Wavelengths(made)) <= most, "too many wavelengths: %s", asJSON(made))
	}

	mayStay := c.req.Routing.MaxMoved != nil || c.req.Routing.Add || c.req.Wavelengths > 0
	var moves []solver.Move
	for l, lightpath := range made.Lightpaths {
		protected := len(plantest.Partners(made, l)) > 0
		if l < len(given.Lightpaths) {
			before := given.Lightpaths[l]
			c.require(hasSameEnds(before, lightpath) && before.Protects == lightpath.Protects, "lightpath %d is another", l)
			if plantest.SameRoute(given.Links, before, lightpath) && (mayStay || protected || c.keepsLimits(before)) {
				continue
			}
			moves = append(moves, solver.Move{Lightpath: l, Name: lightpath.ID, Before: before.Route, After: lightpath.Route})
		}
		// The hops of a protected lightpath count from the shortest route that avoids its partners, which may have moved too.
		c.require(protected || c.isAllowed(made.Links, lightpath), "lightpath %d takes %v", l, lightpath.Route)
	}
	c.checkStayDisjoint(given, made)
	if most := c.req.Routing.MaxMoved; most != nil {
		c.require(len(moves) <= *most, "too many moves: %+v", moves)
		for i := range min(len(moves), len(res.Moves)) {
			moves[i].BeforeLinks, moves[i].AfterLinks = res.Moves[i].BeforeLinks, res.Moves[i].AfterLinks
		}
		c.same("the moves", res.Moves, moves)
	}

	c.checkRouteFigures("before", res.Rerouting.Before, given)
	c.checkRouteFigures("after", res.Rerouting.After, made)
}

func (c *combination) checkRouteFigures(when string, got solver.RouteFigures, p *plan.Plan) {
	c.Helper()
	c.same("lightpaths, congestion and maxLAR "+when,
		[]int{got.Lightpaths, got.Congestion, got.MaxLAR}, []int{len(p.Lightpaths), plantest.Congestion(p), c.attacks(p).MaxLAR(nil)})
}

func (c *combination) checkRoute() {
	res := c.answer(c.givenRoutesWillDo())
	if res == nil {
		return
	}
	c.checkNewPlan(res)
	c.checkExposure(res.Plan, res)

	options, figures := c.req.Routing, res.Rerouting
	switch method := cmp.Or(options.Method, solver.Shortest); {
	case method == solver.AttackAware && c.givenRoutesWillDo():
		c.require(figures.After.MaxLAR <= figures.Before.MaxLAR, "the routes got worse: %+v", *figures)
	case method == solver.Shortest && options.MaxMoved == nil && c.req.Wavelengths == 0 && !res.Stopped:
		for l, lightpath := range res.Plan.Lightpaths {
			if len(plantest.Partners(res.Plan, l)) == 0 {
				c.checkShortest(res.Plan.Links, lightpath)
			}
		}
	}
}

func (c *combination) checkShortest(links []plan.Link, lightpath plan.Lightpath) {
	c.Helper()
	for _, other := range c.allowedRoutes(links, lightpath.Route) {
		byHops, byKm := len(other.Route)-len(lightpath.Route), 0
		if hasAllLengths(c.req.Plan) {
			byKm = cmp.Compare(plantest.Length(links, other), plantest.Length(links, lightpath))
		}
		order := cmp.Or(byHops, byKm)
		if c.req.Routing.ByKm {
			order = cmp.Or(byKm, byHops)
		}
		c.require(order >= 0 || len(other.Route) == 1, "%v is shorter than %v", other, lightpath)
	}
}

func (c *combination) checkAdd() {
	given := c.req.Plan
	before := c.attacks(given).MaxLAR(given.Equalizers)
	withinTarget := func(maxLAR int) bool { return c.req.Target == 0 || maxLAR <= c.req.Target }
	res := c.answer(withinTarget(before) && c.fitsWavelengths(given))
	if res == nil {
		return
	}
	c.checkNewPlan(res)

	made, addition := res.Plan, res.Addition
	for l, live := range given.Lightpaths {
		now := made.Lightpaths[l]
		now.Wavelength = cmp.Or(now.Wavelength, new(-1))
		live.Wavelength = cmp.Or(live.Wavelength, now.Wavelength)
		c.same("a live lightpath", now, live)
	}
	after, added := c.attacks(made).MaxLAR(given.Equalizers), made.Lightpaths[len(given.Lightpaths):]
	c.same("maxLAR before and after, and the number added", []int{addition.MaxLARBefore, addition.MaxLAR, addition.Added}, []int{before, after, len(added)})
	c.require(withinTarget(after), "maxLAR is %d", after)

	unaccounted := map[[2]string]int{}
	for _, demand := range given.Demands {
		unaccounted[[2]string{demand.From, demand.To}]++
	}
	for _, lightpath := range added {
		unaccounted[[2]string{lightpath.Route[0], lightpath.Route[len(lightpath.Route)-1]}]--
	}
	for _, refused := range addition.Refused {
		unaccounted[[2]string{refused.From, refused.To}]--
		routed := len(c.allowedRoutes(given.Links, []string{refused.From, refused.To})) > 0
		causes := map[string]bool{
			"route": !routed, "target": routed && c.req.Target > 0, "wavelengths": routed && c.req.Wavelengths > 0, "stopped": res.Stopped,
		}
		c.require(causes[refused.Cause], "%+v has the wrong cause", refused)
	}
	for ends, count := range unaccounted {
		c.require(count == 0, "%d demands for %v are neither added nor refused", count, ends)
	}
}

func (c *combination) checkAssign() {
	given, method := c.req.Plan, cmp.Or(c.req.Assigning.Method, solver.Fewest)
	bare := given.Clone()
	bare.Lightpaths = routesAndWavelengths(given, false)
	ownWillDo := method != solver.FirstFit && c.fitsWavelengths(given) && !slices.ContainsFunc(given.Lightpaths, func(l plan.Lightpath) bool { return l.Wavelength == nil })
	res := c.answer(c.fitsWavelengths(bare) || ownWillDo)
	if res == nil {
		return
	}

	made, got := res.Plan, res.Assignment
	c.same("the routes", routesAndWavelengths(made, false), bare.Lightpaths)
	c.same("the wavelengths once first fit has filled any gap", made.Lightpaths, plantest.FirstFit(made).Lightpaths)
	c.require(!plantest.HasClash(made) && (method == solver.AsGiven || c.fitsWavelengths(made)), "the assignment is not valid: %s", asJSON(made))

	count, radius := len(plantest.Wavelengths(made)), plantest.InBandMaxLAR(made, given.Equalizers, false)
	congestion := plantest.Congestion(given)
	c.same("wavelengths, their bound and the radius", []int{got.Wavelengths, got.LowerBound, got.InBandRadius}, []int{count, congestion, radius})
	c.require(got.Optimal == (count == congestion) && got.InBandLowerBound <= radius, "a bound is wrong in %+v", *got)

	switch method {
	case solver.FirstFit:
		c.same("first fit", routesAndWavelengths(made, true), plantest.FirstFit(bare).Lightpaths)
	case solver.AsGiven:
		c.same("the given wavelengths", made.Lightpaths, plantest.FirstFit(given).Lightpaths)
	case solver.Fewest:
		c.require(count <= len(plantest.Wavelengths(plantest.FirstFit(bare))), "first fit takes fewer than %d", count)
	case solver.AttackAwareAssignment:
		c.require(!ownWillDo || radius <= plantest.InBandMaxLAR(given, given.Equalizers, false), "the given wavelengths have a radius below %d", radius)
	}
}

// placeOnGivenRoutes is what the request gets without a design, or nil if the given routes do not reach its goal.
// The cases of Place compare that with brute force.
func (c *combination) placeOnGivenRoutes(target int) *measuredPlacement {
	if !c.givenRoutesWillDo() {
		return nil
	}
	req := c.req
	req.Task, req.Target = solver.Place, target
	res, refused := c.try(req)
	if refused != nil {
		return nil
	}
	found := res.Placement
	return &measuredPlacement{Equalizers: found.Equalizers, Cost: found.Cost, Normal: found.MaxLAR, Worst: max(found.MaxLAR, found.WorstMaxLAR)}
}

func (c *combination) checkDesign() {
	res := c.answer(c.placeOnGivenRoutes(c.req.Target) != nil)
	if res == nil {
		return
	}
	c.checkNewPlan(res)
	c.require(slices.Equal(res.Plan.Equalizers, res.Placement.Equalizers), "the plan has the equalizers %v", res.Plan.Equalizers)
	m := c.checkPlacement(res.Plan, res)
	if res.Stopped {
		return
	}

	goal := goalOf(c.req)
	if goal == (placementGoal{}) {
		goal.target = res.Placement.Target
	}
	if given := c.placeOnGivenRoutes(goal.target); given != nil {
		c.require(goal.compare(m, *given) <= 0, "%+v is behind %+v on the given routes", m, *given)
	}
	if two := res.Rerouting.TwoStep; two != nil {
		twoStep := measuredPlacement{Equalizers: two.Equalizers, Cost: two.Cost, Worst: max(two.MaxLAR, two.WorstMaxLAR)}
		c.require(goal.compare(m, twoStep) <= 0, "%+v is behind the two steps' %+v", m, twoStep)
	}

	if !c.req.Scenarios.Any() && c.fitsWavelengths(res.Plan) {
		underCuts := c.req
		underCuts.Scenarios.Cuts = true
		worst := c.measurer(res.Plan, c.scenariosOf(underCuts, res.Plan))(m.Equalizers).Worst
		c.same("the worst maxLAR under a cut", res.Placement.WorstMaxLAR, worst)
	}
}
