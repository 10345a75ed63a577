package panel

import (
	"fmt"
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Place sets the goal and the method, and says why each equalizer is there and why not fewer.
type Place struct {
	placing   *state.Placing
	measuring *state.Measuring
	scenarios *state.Scenarios
	explorer  *state.Explorer

	form     control.Form
	reasons  reasons
	argument argument
	draws    draws
}

// NewPlace returns the panel.
func NewPlace(placing *state.Placing, measuring *state.Measuring, scenarios *state.Scenarios, fresh *state.FreshDraws, found *state.Reasons, arguing *state.Arguing, explorer *state.Explorer) *Place {
	return &Place{
		placing: placing, measuring: measuring, scenarios: scenarios, explorer: explorer,
		draws: draws{fresh: fresh}, reasons: reasons{found: found, explorer: explorer},
		argument: argument{arguing: arguing, explorer: explorer},
	}
}

// Render draws the panel.
func (p *Place) Render(v *view.Scope) g.Node {
	s := p.placing
	if !s.Routed() {
		return unrouted()
	}
	intro := h.P(g.Text("A "), h.Dfn(g.Text("lightpath")), g.Text(" is an optical channel across the network. A jamming signal on one hits all that share its fibres, until an "),
		h.Dfn(g.Text("equalizer")), g.Text(" cuts its power. "), h.Dfn(g.Text("maxLAR")), g.Text(", the maximum lightpath attack radius, is the most that one signal can hit."),
		g.If(!s.Options.ReadOnly, g.Text(" Click a node to add or remove an equalizer. ")),
		g.Iff(s.Options.Offers(state.PanelLearn), func() g.Node {
			return control.Button{Label: "Take the short lesson", Class: "link", Do: func() { s.Show(state.PanelLearn); s.Host.Focus("lesson-title") }}.Render(v)
		}))
	return g.Group{
		intro,
		g.Iff(!s.Options.ReadOnly, func() g.Node { return p.controls(v) }),
		g.Iff(!s.Options.Offers(state.PanelMethods), func() g.Node { return control.Section("The methods side by side", sideBySide(s)) }),
		p.draws.Render(v),
		v.Part("argument", p.argument.Render),
		v.Part("reasons", p.reasons.Render),
		g.Iff(!s.Options.ReadOnly, func() g.Node { return p.settings(v) }),
	}
}

func (p *Place) goal() goalFields {
	s := p.placing
	fields := goalFields{id: "goal", form: &p.form, defaultTarget: "lowest possible", defaultNormal: "none", firstBudget: 1, holding: s.Holding()}
	fields.goal, _ = s.Goal()
	fields.set = func(goal state.Goal) { s.Solve(func(c *state.Settings) { c.Aim(goal) }) }
	fields.setNormal = func(target int) {
		s.Solve(func(c *state.Settings) {
			c.NormalTarget = target
			c.Scenarios.LowestNormal = false
		})
	}

	fields.firstCount = new(float64(len(s.Plan.Equalizers)))
	lowest := 0
	if m := p.measuring.Measure(); m != nil {
		fields.firstBudget = math.Ceil(m.Cost)
		lowest = m.Floor
	}
	if s.Holding() {
		lowest = 0
		if answer := s.Chosen().Placement(); answer != nil && fields.goal.Target == 0 {
			lowest = answer.Target
		}
	}
	if lowest > 0 {
		fields.defaultTarget = fmt.Sprintf("%d, the lowest", lowest)
	}
	return fields
}

func (p *Place) advice() string {
	s := p.placing
	text := "Finds the cheapest equalizers that reach the target. Budget limits the money instead, and Count the number of equalizers."
	switch {
	case s.Settings.Counted():
		text = "Finds the lowest maxLAR that so many new equalizers reach, whatever they cost."
	case s.Settings.Budget != nil && s.Priced():
		text = "Finds the lowest maxLAR that the money buys."
	case s.Settings.Budget != nil:
		text = "Finds the lowest maxLAR that the money buys. Each equalizer costs 1 until you price the sites under Network, or paste a table of their costs."
	}

	if s.Holding() {
		text += " The goal speaks of the worst case: the highest maxLAR " + s.Held() + "."
	}
	return text
}

func (p *Place) controls(v *view.Scope) g.Node {
	s := p.placing
	advice := control.Hint(p.advice())
	if err := s.Chosen().Err; err != nil {
		advice = control.Fault(err.Message)
	}
	return h.Div(h.Class("stack"), holdSwitches(v, p.scenarios), p.goal().Render(v), advice, defaultCost(v, s.Store, &p.form), caveats(s.Chosen()), chosenMethod(v, s),
		control.Buttons(v,
			control.Button{ID: "solve", Label: "Place equalizers", Class: "primary", Do: func() { s.Solve(nil) }},
			control.Button{ID: "clear", Label: "Remove all", Disabled: len(s.Plan.Equalizers) == 0, Do: func() { s.SetEqualizers(nil) }}))
}

func (p *Place) settings(v *view.Scope) g.Node {
	s := p.placing
	f := settingFields{v: v, form: &p.form, store: s.Store, apply: s.Solve}
	function := control.Choice{ID: "greedy-function", Label: "Greedy picks", Value: itoa(max(1, s.Settings.Greedy.Function)),
		Options: []control.Option{
			{Value: "1", Label: "(i) the most loaded node"},
			{Value: "2", Label: "(ii) the start of the busiest fibre"},
			{Value: "3", Label: "(iii) a worst attack's node, by mean radius"},
			{Value: "4", Label: "(iv) a worst attack's most loaded node"},
		},
		Set: func(value string) { s.Solve(func(c *state.Settings) { c.Greedy.Function, _ = strconv.Atoi(value) }) }}
	return control.Folded("place-settings", "More settings",
		control.Pair(f.seed("seed"), f.amount("time-limit", "Time limit (s)", "none", 86400, func(c *state.Settings) *float64 { return &c.TimeLimit })),
		function.Menu(v),
		control.Hint("A node's load counts the lightpaths that start at it or pass through it."),
		control.Check(v, "Greedy removes superfluous equalizers", s.Settings.Greedy.Prune,
			func(on bool) { s.Solve(func(c *state.Settings) { c.Greedy.Prune = on }) }),
		control.Pair(
			f.count("grasp-iterations", "GRASP iterations", "1000", 1e5, func(c *state.Settings) *int { return &c.GRASP.Iterations }),
			f.count("grasp-patience", "Without improvement", "150", 1e5, func(c *state.Settings) *int { return &c.GRASP.Patience }),
			f.count("grasp-list", "Candidate list size", "10", 1e4, func(c *state.Settings) *int { return &c.GRASP.RCLSize })))
}

// Scene shows the network without the equalizer whose reason is chosen, or else the attacks that show why not fewer.
func (p *Place) Scene() netmap.Scene {
	e := p.explorer
	if e.Spared == "" {
		return p.argument.scene()
	}

	scene := attackScene(e)
	scene.Equalizers = e.Equalizers()
	scene.Chosen = e.Spared
	scene.Caption = "Shown without the equalizer at " + nodeName(e.Store, e.Spared)
	if e.In != nil {
		scene.Caption += ". " + e.In.Name
	}
	return scene
}
