package panel

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Routes chooses lightpaths and their routes, alone or together with the equalizers.
type Routes struct {
	rerouting *state.Rerouting
	scenarios *state.Scenarios

	form   control.Form
	result rerouted
}

// NewRoutes returns the panel.
func NewRoutes(rerouting *state.Rerouting, scenarios *state.Scenarios) *Routes {
	return &Routes{rerouting: rerouting, scenarios: scenarios, result: rerouted{rerouting: rerouting}}
}

// Scene shows the chosen move.
func (p *Routes) Scene() netmap.Scene { return p.result.Scene() }

// Render draws the panel.
func (p *Routes) Render(v *view.Scope) g.Node {
	s := p.rerouting.Store
	method := control.Choice{ID: "routing", Label: "Routing", Value: string(cmp.Or(s.Settings.Routing.Method, solver.Shortest)),
		Options: []control.Option{
			{Value: string(solver.Shortest), Label: "Shortest path"},
			{Value: string(solver.KShortest), Label: "A random one of the k shortest"},
			{Value: string(solver.AttackAware), Label: "Attack-aware: search for a low maxLAR"},
		},
		Set: func(m string) { s.Configure(func(c *state.Settings) { c.Routing.Method = solver.RoutingMethod(m) }) }}
	return g.Group{
		p.traffic().Menu(v),
		g.Iff(p.rerouting.KeepsLightpaths(), func() g.Node { return p.bound(v) }),
		control.Section("Route, then place", method.Menu(v),
			control.Buttons(v, control.Button{ID: "route", Label: "Route and place", Do: p.rerouting.Route})),
		p.design(v),
		v.Part("rerouted", p.result.Render),
		g.Iff(s.Routed(), func() g.Node { return p.addition(v) }),
		g.Iff(s.Routed(), func() g.Node { return p.backups(v) }),
		p.settings(v),
	}
}

func (p *Routes) fields(v *view.Scope) settingFields {
	return settingFields{v: v, form: &p.form, store: p.rerouting.Store, apply: p.rerouting.Configure}
}

func (p *Routes) bound(v *view.Scope) g.Node {
	return control.Pair(
		p.fields(v).limit("max-moved", "Move at most", "all of them", 1e6, func(c *state.Settings) **int { return &c.MaxMoved }),
		h.P(h.Class("hint beside"), g.Text("The others keep their routes.")))
}

func (p *Routes) design(v *view.Scope) g.Node {
	s := p.rerouting
	cuts, traffic := s.Settings.DesignCuts, s.Settings.Scenarios.HoldTraffic
	failures := s.DesignFailures()
	others := failures
	others.Cuts = false
	goal := goalFields{
		id: "design", form: &p.form, goal: s.Settings.DesignGoal, defaultTarget: "automatic", firstBudget: 5, firstCount: 5,
		holding: failures.Any() || traffic,
		set:     func(goal state.Goal) { s.Configure(func(c *state.Settings) { c.DesignGoal.Aim(goal) }) },
	}
	normal := normalLimitField("design-normal", s.Settings.DesignGoal.NormalTarget, func(maxLAR int) {
		s.Configure(func(c *state.Settings) { c.DesignGoal.NormalTarget = maxLAR })
	})

	hint := "Detours can spare equalizers. The automatic target is the congestion that attack-aware routing reaches."
	if s.Settings.Weighed() {
		hint = "Detours and wavelengths can spare equalizers. The automatic target is the lowest maxLAR on attack-aware routes."
	}
	if goal.holding {
		hint = "Detours can spare equalizers. The automatic target is the lowest worst case on the routes of a plain design."
	}

	return control.Section("Routes and equalizers together",
		control.Hint(hint),
		control.Check(v, "Design for any single cut too", cuts, s.DesignForCuts),
		g.Iff(failures.Any(), func() g.Node { return restorationChoice(p.scenarios).Segments(v) }),
		g.If(traffic, control.Hint("It will also hold in "+s.OtherTraffic()+" of other traffic, as set under Stress.")),
		g.If(others.Any(), control.Hint("It will also hold after any single "+others.String()+", as set under Stress.")),
		g.If(s.KeepsProtection(), control.Hint("It will keep protection, as set under Place.")),
		goal.Render(v),
		g.Iff(goal.holding, func() g.Node {
			return control.Pair(p.form.Number(v, normal), h.P(h.Class("hint beside"), g.Text("Optional: a tighter bound while nothing fails.")))
		}),
		control.Buttons(v, control.Button{ID: "design", Label: "Design both", Class: "primary", Do: s.Design}))
}

func (p *Routes) addition(v *view.Scope) g.Node {
	s := p.rerouting
	var own []control.Button
	if s.CanAdd() {
		own = append(own, control.Button{ID: "add-demands", Label: "Add the plan's " + spell.Count(len(s.Plan.Demands), "demand"), Do: s.Add})
	}

	return control.Section("Add demands to the live network",
		control.Pair(
			p.fields(v).count("add-target", "Keep maxLAR within", "no limit", 1e6, func(c *state.Settings) *int { return &c.AddTarget }),
			h.P(h.Class("hint beside"), g.Text("No lightpath or equalizer moves."))),
		trafficPicker(v, control.Button{ID: "demand-file", Label: "Add a file of demands"}, s.Demands, own...),
		v.Part("added", p.result.Added))
}

func (p *Routes) backups(v *view.Scope) g.Node {
	s := p.rerouting
	method := control.Choice{
		ID: "backup-method", Label: "Routes of the backups", Value: string(cmp.Or(s.Settings.BackupMethod, solver.AttackAware)),
		Options: []control.Option{{Value: string(solver.Shortest), Label: "Shortest"}, {Value: string(solver.AttackAware), Label: "Attack-aware"}},
		Set:     func(m string) { s.Configure(func(c *state.Settings) { c.BackupMethod = solver.RoutingMethod(m) }) },
	}
	return control.Folded("backup-options", "Add backups",
		control.Hint("A backup is always lit, and shares no link and no risk with its lightpath. Attack-aware ones expose the fewest connections with the equalizers in place."),
		method.Segments(v),
		control.Buttons(v, control.Button{ID: "add-backups", Label: "Back up every lightpath", Do: func() { s.Protect() }}),
		control.Hint("To back up one lightpath, choose it under Edit."))
}

func (p *Routes) traffic() control.Choice {
	s := p.rerouting.Store
	choice := control.Choice{ID: "traffic", Label: "Lightpaths between", Value: string(s.Settings.Traffic.Source),
		Set: func(source string) {
			s.Configure(func(c *state.Settings) { c.Traffic.Source = solver.TrafficSource(source) })
		}}
	offer := func(source solver.TrafficSource, label string) {
		choice.Options = append(choice.Options, control.Option{Value: string(source), Label: label})
	}
	if s.Routed() {
		offer("", "The ends of the present "+spell.Count(len(s.Plan.Lightpaths), "lightpath"))
	} else {
		offer("", "The plan's demands, or else random pairs")
	}
	offer(solver.RandomTraffic, "The busiest pairs of random traffic")
	if source := s.Settings.Traffic.Source; len(s.Plan.Demands) > 0 && !s.Plan.Generated.Demands || source == solver.MatrixTraffic || source == solver.RequestTraffic {
		offer(solver.MatrixTraffic, "The busiest pairs of the plan's demands")
		offer(solver.RequestTraffic, "The ends of each of the plan's "+spell.Count(len(s.Plan.Demands), "demand"))
	}
	offer(solver.AllPairs, "All pairs of nodes")
	return choice
}

func (p *Routes) settings(v *view.Scope) g.Node {
	s := p.rerouting.Store
	f := p.fields(v)
	return control.Folded("route-settings", "More settings",
		control.Check(v, "Measure paths in km, not in hops", s.Settings.Routing.ByKm,
			func(on bool) { s.Configure(func(c *state.Settings) { c.Routing.ByKm = on }) }),
		control.Pair(
			f.limit("extra-hops", "Extra hops at most", "2", 100, func(c *state.Settings) **int { return &c.Routing.MaxExtraHops }),
			f.amount("reach", "Optical reach (km)", "no limit", 1e6, func(c *state.Settings) *float64 { return &c.Routing.MaxKm }),
			f.count("k", "k shortest paths", "3", 100, func(c *state.Settings) *int { return &c.Routing.K }),
			f.amount("effort", "Search effort", "1", 1000, func(c *state.Settings) *float64 { return &c.Routing.Effort }),
			f.count("transceivers", "Transceivers a node", "10", 1e4, func(c *state.Settings) *int { return &c.Traffic.Transceivers }),
			f.wavelengths("route-wavelengths", "no limit"),
			f.seed("route-seed")),
		control.Hint("Random traffic: a fraction F of the pairs is uniform on [0, C/a], and the rest on [0, Cγ/a]."),
		control.Pair(
			f.number(control.Number{ID: "traffic-f", Label: "F", Placeholder: "0.7", Max: 1, Value: s.Settings.Traffic.F},
				func(c *state.Settings, x *float64) { c.Traffic.F = x }),
			f.amount("traffic-c", "C", "1250", 1e9, func(c *state.Settings) *float64 { return &c.Traffic.C }),
			f.amount("traffic-a", "a", "20", 1e9, func(c *state.Settings) *float64 { return &c.Traffic.A }),
			f.amount("traffic-gamma", "γ", "10", 1e9, func(c *state.Settings) *float64 { return &c.Traffic.Gamma })))
}
