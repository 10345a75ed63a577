package solver_test

import (
	"math"
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// drawnOptions are drawn in this order, each with its chance. A task keeps those that it reads, so none need be named here.
var drawnOptions = []struct {
	chance float64
	set    func(*combination, *solver.Request)
}{
	{0.5, func(c *combination, r *solver.Request) { r.Seed = new(c.rng.Uint64N(100)) }},
	{0.4, func(_ *combination, r *solver.Request) { r.InBand = true }},
	{0.45, func(c *combination, r *solver.Request) {
		if hasAllLengths(r.Plan) && r.Task != solver.Assign {
			r.JamDB = new(oneOf(c, 0, 4, 5, 6, 7, 8.5, 10, 13, 40))
		}
	}},
	{0.3, func(c *combination, r *solver.Request) { r.MarginDB = new(oneOf(c, 0, 0.5, 1, 3)) }},
	{0.3, func(c *combination, r *solver.Request) { r.LaunchDBm = oneOf(c, -2, 1.5, 4) }},
	{0.6, func(c *combination, r *solver.Request) { r.IsolationDB = oneOf(c, 20.0, 40, 45) }},

	{0.55, func(_ *combination, r *solver.Request) { r.Scenarios.Cuts = true }},
	{0.5, func(_ *combination, r *solver.Request) { r.Scenarios.Risks = len(r.Plan.Risks) > 0 }},
	{0.15, func(_ *combination, r *solver.Request) { r.Scenarios.NodeFailures = true }},
	{0.7, func(_ *combination, r *solver.Request) { r.KeepProtection = true }},
	{0.35, func(_ *combination, r *solver.Request) { r.Scenarios.Restoration = solver.AttackAwareRestoration }},
	{0.2, (*combination).drawDraws},
	{0.2, (*combination).drawScenarioPlan},
	{0.3, (*combination).drawNormalTarget},
	{0.35, (*combination).drawWavelengths},

	{0.85, (*combination).drawGoal},
	{0.45, func(c *combination, r *solver.Request) { r.Method = oneOf(c, solver.Greedy, solver.GRASP) }},
	{0.8, func(c *combination, r *solver.Request) { r.Greedy.Function = 1 + c.rng.IntN(4) }},
	{0.5, func(_ *combination, r *solver.Request) { r.Greedy.Prune = true }},
	{1, func(c *combination, r *solver.Request) { r.GRASP.Iterations = oneOf(c, 1, 20) }},

	{0.7, func(c *combination, r *solver.Request) {
		r.Routing.Method = oneOf(c, solver.Shortest, solver.KShortest, solver.AttackAware, solver.AttackAware)
		if r.Task == solver.Protect && r.Routing.Method == solver.KShortest {
			r.Routing.Method = solver.Shortest
		}
	}},
	{0.35, func(c *combination, r *solver.Request) { r.Routing.MaxExtraHops = new(oneOf(c, 0, 1, 3)) }},
	{0.25, func(c *combination, r *solver.Request) {
		if hasAllLengths(r.Plan) {
			r.Routing.MaxKm = oneOf(c, 40, 60, 60.6, 100, 150)
		}
	}},
	{0.15, func(_ *combination, r *solver.Request) { r.Routing.ByKm = hasAllLengths(r.Plan) }},
	{0.35, func(c *combination, r *solver.Request) {
		if !r.Routing.Add {
			r.Routing.MaxMoved = new(oneOf(c, 0, 1, 2, 4))
		}
	}},
	{1, func(c *combination, r *solver.Request) { r.Routing.Effort = oneOf(c, 0.02, 0.05) }},

	{0.85, func(c *combination, r *solver.Request) {
		r.Assigning.Method = oneOf(c, solver.FirstFit, solver.Fewest, solver.AttackAwareAssignment, solver.AsGiven)
	}},
	{0.2, func(_ *combination, r *solver.Request) { r.Assigning.Curve = true }},
	{1, func(_ *combination, r *solver.Request) { r.Assigning.Effort = 0.05 }},
}

func (c *combination) chance(p float64) bool { return c.rng.Float64() < p }

func oneOf[T any](c *combination, values ...T) T { return values[c.rng.IntN(len(values))] }

func hasAllLengths(p *plan.Plan) bool {
	return !slices.ContainsFunc(p.Links, func(link plan.Link) bool { return link.Km == 0 })
}

func (c *combination) draw(task solver.Task, add bool) {
	c.req = solver.Request{Task: task, Plan: c.drawPlan(), Workers: 1}
	if add {
		c.req.Routing.Add = true
		c.drawDemands(c.req.Plan)
	}

	for _, option := range drawnOptions {
		if !c.chance(option.chance) {
			continue
		}
		with := c.req
		option.set(c, &with)
		if len(with.Ignored()) == 0 {
			c.req = with
		}
	}
	if c.chance(0.12) {
		c.stopAfter = new(oneOf(c, 0, 0, 1, 2, 5))
	}
}

// drawPlan adds spare and parallel links, risks, lengths that often tie, backups, wavelengths and equalizers to a plan with random costs and sites.
func (c *combination) drawPlan() *plan.Plan {
	p := plantest.Random(c.rng, 8, 14)
	for range c.rng.IntN(5) {
		from, to := oneOf(c, p.Nodes...).ID, oneOf(c, p.Nodes...).ID
		if from != to && !slices.Contains(p.Links, plan.Link{From: from, To: to}) && !slices.Contains(p.Links, plan.Link{From: to, To: from}) {
			p.Links = append(p.Links, plan.Link{From: from, To: to})
		}
	}
	c.drawTwinsAndRisks(p)
	lengths := oneOf(c, []float64{0}, []float64{0, 10, 30}, []float64{10}, []float64{10, 20, 30}, []float64{10.1, 20.2, 30.3}, []float64{5, 12.5, 40, 90})
	for i := range p.Links {
		p.Links[i].Km = oneOf(c, lengths...)
	}

	// A random walk seldom keeps the limits, and a rerouting is only compared with given routes that do.
	direct := oneOf(c, 0, 0.5, 1, 1)
	for l := range p.Lightpaths {
		lightpath := &p.Lightpaths[l]
		lightpath.ID = "p" + strconv.Itoa(l)
		if from, to := lightpath.Route[0], oneOf(c, p.Nodes...).ID; from != to && c.chance(direct) {
			if routes := (plantest.Limits{ExtraHops: 1}).Paths(p.Links, from, to); len(routes) > 0 {
				path := oneOf(c, routes...)
				lightpath.Route, lightpath.Links = path.Route, path.Links
			}
		}
	}
	c.drawBackups(p)
	p.Version = p.NeededVersion()

	plantest.SetWavelengths(c.rng, p)
	kept := oneOf(c, 0, 0, 0.5, 1, 1)
	for l := range p.Lightpaths {
		if !c.chance(kept) {
			p.Lightpaths[l].Wavelength = nil
		}
	}
	p.Equalizers = slices.DeleteFunc(plantest.NodesWith(p, ""), func(string) bool { return c.chance(0.8) })
	return p
}

func (c *combination) drawTwinsAndRisks(p *plan.Plan) {
	if c.chance(0.6) {
		return
	}
	for range c.rng.IntN(4) {
		twin := oneOf(c, p.Links...)
		p.Links = append(p.Links, plan.Link{From: twin.To, To: twin.From})
	}
	p.NameLinks()
	for i := range c.rng.IntN(4) {
		risk := plan.Risk{Name: "duct " + strconv.Itoa(i)}
		for range 1 + c.rng.IntN(3) {
			risk.Links = append(risk.Links, oneOf(c, p.Links...).ID)
		}
		p.Risks = append(p.Risks, risk)
	}
}

// drawBackups mostly gives disjoint ones. A lightpath may get several, and they may come before it.
func (c *combination) drawBackups(p *plan.Plan) {
	working := slices.Clone(p.Lightpaths)
	for i := range oneOf(c, 0, 0, 0, 2, 4, 6) {
		lightpath := oneOf(c, working...)
		links := p.Links
		if c.chance(0.85) {
			links = plantest.WithoutLinks(p, plantest.AtRisk(p, lightpath))
		}
		from, to := lightpath.Route[0], lightpath.Route[len(lightpath.Route)-1]
		if routes := (plantest.Limits{ExtraHops: 1}).Paths(links, from, to); len(routes) > 0 && from != to {
			backup := oneOf(c, routes...)
			backup.ID, backup.Protects = "b"+strconv.Itoa(i), lightpath.ID
			p.Lightpaths = slices.Insert(p.Lightpaths, oneOf(c, len(p.Lightpaths), c.rng.IntN(len(p.Lightpaths))), backup)
		}
	}
}

func (c *combination) drawDemands(p *plan.Plan) {
	p.DemandKind = plan.Requests
	for range 1 + c.rng.IntN(8) {
		ends := c.rng.Perm(len(p.Nodes))
		p.Demands = append(p.Demands, plan.Demand{From: p.Nodes[ends[0]].ID, To: p.Nodes[ends[1]].ID})
	}
}

func (c *combination) drawDraws(r *solver.Request) {
	r.Scenarios.Draws = 1 + c.rng.IntN(3)
	r.Traffic.Transceivers = 1 + c.rng.IntN(3)
	if r.Task != solver.Stress && r.Task != solver.Sweep {
		r.Scenarios.FreshDraws = new(2)
	}
}

// drawScenarioPlan adds a scenario with demands, or with some of the plan's routes turned round.
func (c *combination) drawScenarioPlan(r *solver.Request) {
	other := &plan.Plan{Format: plan.Format, Version: r.Plan.Version, Name: "Other", Nodes: r.Plan.Nodes, Links: r.Plan.Links}
	r.Scenarios.Plans = []*plan.Plan{other}
	if c.chance(0.4) {
		c.drawDemands(other)
		return
	}
	for range 1 + c.rng.IntN(12) {
		given := oneOf(c, r.Plan.Lightpaths...)
		back := plan.Lightpath{Route: slices.Clone(given.Route), Links: slices.Clone(given.Links)}
		slices.Reverse(back.Route)
		slices.Reverse(back.Links)
		other.Lightpaths = append(other.Lightpaths, back)
	}
}

// busiestFibre is the most lightpaths that an attack hits on one fibre: the congestion, unless there are power levels.
func (c *combination) busiestFibre(p *plan.Plan) int {
	return c.attacks(p).MaxLAR(slices.Concat(plantest.NodesWith(p, ""), plantest.NodesWith(p, plan.Forbidden)))
}

func (c *combination) drawNormalTarget(r *solver.Request) {
	if r.Scenarios.Any() {
		r.NormalTarget = max(1, c.busiestFibre(r.Plan)+oneOf(c, -1, 0, 0, 1, 1, 2, 3))
	}
}

func (c *combination) drawWavelengths(r *solver.Request) {
	used := oneOf(c, plantest.Congestion(r.Plan), len(plantest.Wavelengths(plantest.FirstFit(r.Plan))))
	r.Wavelengths = max(1, used+oneOf(c, -1, 0, 0, 0, 1, 1, 2, 4))
}

func (c *combination) drawGoal(r *solver.Request) {
	switch kind := c.rng.IntN(4); {
	case r.Routing.Add && kind > 0:
		r.Target = max(1, c.attacks(r.Plan).MaxLAR(r.Plan.Equalizers)+oneOf(c, -1, 0, 0, 1, 2))
	case kind == 0:
		r.Count = new(c.rng.IntN(4))
	case kind == 1:
		// A budget that some nodes use up exactly shows any error of rounding.
		r.Budget = new(0.0)
		for range c.rng.IntN(4) {
			node := oneOf(c, r.Plan.Nodes...)
			*r.Budget += node.Price()
		}
	default:
		r.Target = max(1, c.busiestFibre(r.Plan)+oneOf(c, -1, 0, 1, 1, 2, 2, 3, 4, 6))
	}
}

// drawnMistakes each make a request invalid for the tasks that read the option.
var drawnMistakes = []func(*solver.Request){
	func(r *solver.Request) { r.Target, r.Budget, r.Count = -1, nil, nil },
	func(r *solver.Request) { r.Target, r.Budget, r.Count = 0, new(math.Inf(-1)), nil },
	func(r *solver.Request) { r.Target, r.Budget, r.Count = 0, nil, new(-1) },
	func(r *solver.Request) { r.Target, r.Budget = 100, new(1.0) },
	func(r *solver.Request) { r.NormalTarget = -1 },
	func(r *solver.Request) { r.Wavelengths = -1 },
	func(r *solver.Request) { r.JamDB = new(math.NaN()) },
	func(r *solver.Request) { r.Method = "guess" },
	func(r *solver.Request) { r.Scenarios.Draws = -1 },
	func(r *solver.Request) { r.Scenarios.Restoration = "guess" },
	func(r *solver.Request) {
		r.Routing.MaxExtraHops, r.Scenarios.Plans, r.Scenarios.Cuts = new(-1), nil, r.Scenarios.Any()
	},
	func(r *solver.Request) { r.Routing.MaxMoved = new(-1) },
	func(r *solver.Request) { r.Assigning.Method = "guess" },
	func(r *solver.Request) {
		r.Plan = r.Plan.Clone()
		r.Plan.Lightpaths[0].Route = []string{"no", "where"}
	},
	func(r *solver.Request) {
		r.Plan = r.Plan.Clone()
		r.Plan.Lightpaths[0].Protects = "nothing"
	},
}
