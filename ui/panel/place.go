package panel

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Place sets the goal and its options, and says why each equalizer is there and why not fewer.
type Place struct {
	placing   *state.Placing
	measuring *state.Measuring
	explorer  *state.Explorer
	lesson    *state.Lesson

	form     control.Form
	model    modelOptions
	hold     holdOptions
	backups  protection
	method   methodOptions
	reasons  reasons
	argument argument
	draws    draws
}

// NewPlace returns the panel.
func NewPlace(p *state.Page) *Place {
	return &Place{
		placing: p.Placing, measuring: p.Measuring, explorer: p.Explorer, lesson: p.Lesson,
		model:    modelOptions{jammer: p.Jammer},
		hold:     holdOptions{scenarios: p.Scenarios},
		backups:  protection{measuring: p.Measuring, explorer: p.Explorer, arguing: p.Arguing},
		method:   methodOptions{placing: p.Placing},
		reasons:  reasons{found: p.Reasons, explorer: p.Explorer},
		argument: argument{arguing: p.Arguing, explorer: p.Explorer},
		draws:    draws{fresh: p.FreshDraws},
	}
}

// Render draws the panel.
func (p *Place) Render(v *view.Scope) g.Node {
	s := p.placing
	if !s.Routed() {
		return unrouted()
	}
	return g.Group{
		p.introduction(v),
		g.Iff(!s.Options.ReadOnly, func() g.Node { return p.controls(v) }),
		g.Iff(s.Options.ReadOnly, func() g.Node { return p.backups.Render(v) }),
		g.Iff(!s.Options.Offers(state.PanelMethods), func() g.Node { return control.Section("The methods side by side", sideBySide(s)) }),
		p.draws.Render(v),
		v.Part("argument", p.argument.Render),
		v.Part("reasons", p.reasons.Render),
	}
}

func (p *Place) introduction(v *view.Scope) g.Node {
	s := p.placing
	lesson := control.Button{ID: "start-lesson", Label: "New to this? Start the short lesson", Icon: control.IconLearn, Do: p.lesson.Start}
	return g.Group{
		h.P(g.Text("A "), h.Dfn(g.Text("lightpath")), g.Text(" is an optical channel across the network. A jamming signal on one can hit all that share its fibres, until an "),
			h.Dfn(g.Text("equalizer")), g.Text(" stops it. "), h.Dfn(g.Text("maxLAR")), g.Text(", the maximum lightpath attack radius, is the most that one signal can hit."),
			g.If(!s.Options.ReadOnly, g.Text(forPointer(s.Store, " Click a node to add or remove an equalizer.")))),
		g.Iff(s.Options.Offers(state.PanelLearn) && !s.InExercise(), func() g.Node { return h.Div(h.Class("lesson-offer"), lesson.Render(v)) }),
	}
}

func (p *Place) goal() goalFields {
	s := p.placing
	fields := goalFields{id: "goal", form: &p.form, goal: s.Settings.Goal, firstBudget: 1, holding: s.Holding()}
	fields.set = func(goal state.Goal) { s.Solve(func(c *state.Settings) { c.Aim(goal) }) }

	fields.firstCount = float64(len(s.Plan.Equalizers))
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
	fields.defaultTarget = lowestTarget(lowest)
	return fields
}

func (p *Place) advice() string {
	s := p.placing
	var text string
	switch {
	case s.Settings.Counted():
		text = "Finds the lowest maxLAR that so many new equalizers reach, whatever they cost."
	case s.Settings.Budget != nil && s.Priced():
		text = "Finds the lowest maxLAR that the money buys."
	case s.Settings.Budget != nil:
		text = "Finds the lowest maxLAR that the money buys. Each equalizer costs 1 until you price the sites under Network, or paste a table of their costs."
	case s.Priced():
		text = "Finds the cheapest equalizers that reach the target."
	default:
		text = "Finds the fewest equalizers that reach the target."
	}

	if s.Holding() {
		text += " The goal speaks of the worst case: the highest maxLAR " + s.Held() + "."
	}
	return text
}

func (p *Place) remedy(v *view.Scope) g.Node {
	s := p.placing
	if s.Advice() == "" {
		return nil
	}
	follow := func() {
		s.FollowAdvice()
		s.Host.Focus("solve") // this button goes with the refusal
	}
	return h.P(control.Button{ID: "follow-advice", Label: "Use " + s.Advice(), Class: "link", Do: follow}.Render(v))
}

func (p *Place) controls(v *view.Scope) g.Node {
	s := p.placing
	advice := control.Hint(p.advice())
	if refusal := s.Refusal(); refusal != "" {
		advice = g.Group{control.Fault(refusal), p.remedy(v)}
	}
	return h.Div(h.Class("stack"), p.goal().Render(v), advice, defaultCost(v, s.Store, &p.form),
		control.Buttons(v,
			control.Button{ID: "solve", Label: "Place equalizers", Class: "primary", Do: func() { s.Solve(nil) }},
			control.Button{ID: "clear", Label: "Remove all", Disabled: len(s.Plan.Equalizers) == 0, Do: func() { s.SetEqualizers(nil) }}),
		h.Div(h.ID("place-options"), p.model.Render(v), p.hold.Render(v), p.backups.Render(v), p.method.Render(v)),
		caveats(s.Chosen())) // last, since they come and go while the slider above them is dragged
}

// Scene shows the network without the equalizer whose reason is chosen, or else the attacks that show why not fewer.
func (p *Place) Scene() netmap.Scene {
	if scene, found := p.backups.scene(); found {
		return scene
	}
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
	} else if e.Exposes != "" {
		scene.Connection = state.Connection(e.Plan, e.Exposes)
		scene.Routed = nil // the victims would bury the two paths
	}
	return scene
}
