package panel

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/reasoning"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// argument says why no fewer equalizers will do. It is folded until it is asked for.
type argument struct {
	arguing  *state.Arguing
	explorer *state.Explorer

	list control.List
}

func (a *argument) Render(v *view.Scope) g.Node {
	s := a.arguing
	title := reasoning.Title(s.Settings.Budget != nil, s.Priced() && !s.Settings.Counted())
	if found := s.Argument(); found != nil {
		title = reasoning.Title(found.Budget != nil, found.Priced)
	}

	return h.Section(v.ID(),
		h.H3(h.Button(h.Type("button"), h.ID("why-not-fewer"), h.Class("fold"), h.Aria("expanded", strconv.FormatBool(s.Open)), v.On("click", a.toggle), g.Text(title))),
		g.Iff(s.Open, func() g.Node { return a.body(v) }))
}

// toggle scrolls the opened block into view, except in an embed, where that would move the host's page.
func (a *argument) toggle(e *view.Event) {
	a.arguing.Open = !a.arguing.Open
	a.explorer.Hide()
	if a.arguing.Open && !a.arguing.Options.Embedded {
		e.Reveal = "why-not-fewer"
	}
}

func (a *argument) text() reasoning.Text {
	s := a.arguing
	return reasoning.Text{Argument: s.Argument(), Plan: s.Plan, Placement: s.Placement(), NodeName: func(id string) string { return nodeName(s.Store, id) }}
}

func (a *argument) body(v *view.Scope) g.Node {
	text := a.text()
	if text.Argument == nil {
		return h.P(h.ID("argument-opening"), h.Role("status"), h.Class("hint"), g.Text(a.absence()))
	}

	return g.Group{
		h.P(h.ID("argument-opening"), h.Role("status"), g.Text(text.Opening())),
		g.Iff(len(text.Attacks) > 0, func() g.Node { return a.attacks(v, text) }),
		argumentSteps(text.Steps()),
		h.P(h.ID("argument-conclusion"), g.Text(text.Conclusion())),
		control.Hint(text.Scope()),
		a.certificate(v, text),
	}
}

// certificate leaves out a budget, whose certificate is about the maxLAR that it reached and not about the next lower one.
func (a *argument) certificate(v *view.Scope, text reasoning.Text) g.Node {
	certifying := a.arguing.Certifying
	_, available := certifying.Offer()
	switch {
	case text.Budget != nil:
		return g.If(text.LeavesToCertificate(), control.Hint("For that certificate, set a target of "+itoa(text.Target)+"."))
	case !available || text.Cost == 0:
		return nil
	}
	return h.P(control.Button{ID: "argument-certificate", Label: "Download the certificate", Class: "link", Do: certifying.Export}.Render(v))
}

// absence says why there is no reason to show.
func (a *argument) absence() string {
	s := a.arguing
	switch {
	case s.Job.Running:
		return "Looking for a short reason…"
	case s.Job.Err != nil:
		return control.Sentence("there is no short reason: " + s.Job.Err.Message)
	case s.Placement() != nil:
		return "The search for a short reason was stopped. Fold this away and open it to try again."
	default:
		return "The reason appears once the map shows the solver's placement for this goal, or one that is proven as good."
	}
}

func (a *argument) attacks(v *view.Scope, text reasoning.Text) g.Node {
	story := ""
	for at := range text.Attacks {
		if a.arguing.Chosen() == &text.Attacks[at] {
			story = "Attack " + itoa(at+1) + ". " + text.Attack(at)
		}
	}

	header := []string{"Attack along", "Can be stopped at", "Hits"}
	if a.arguing.Holding() {
		header = []string{"Attack along", "Stop it at", "In", "Hits"}
	}

	return g.Group{
		control.Hint("The map shows them by their numbers. Choose one to see it alone, and again to see them all."),
		a.list.Render(v, control.Rows{
			ID: "argument-list", Label: "Attacks that must be stopped", Header: header, Tall: true, Count: len(text.Attacks),
			Row:    func(at int) ([]string, bool) { return a.cells(text, at), a.arguing.Chosen() == &text.Attacks[at] },
			Choose: func(at int) { a.choose(&text.Attacks[at]) },
		}),
		h.P(h.ID("argument-story"), h.Role("status"), h.Class("finding"), g.Text(story)),
	}
}

func (a *argument) cells(text reasoning.Text, at int) []string {
	attack := &text.Attacks[at]
	cells := []string{itoa(at+1) + ". " + attack.Name + ": " + stretchEnds(a.arguing.Store, attack.Run), text.Stoppers(at)}
	switch {
	case attack.Scenario != nil:
		cells = append(cells, attack.Scenario.Name)
	case a.arguing.Holding():
		cells = append(cells, "Normal operation")
	}
	return append(cells, itoa(attack.Radius))
}

func (a *argument) choose(attack *solver.ArguedAttack) {
	a.explorer.Hide()
	a.arguing.Choose(attack)
}

func argumentSteps(steps []reasoning.Step) g.Node {
	if len(steps) == 0 {
		return nil
	}
	var items g.Group
	for _, step := range steps {
		items = append(items, h.Li(g.Text(step.Text), argumentSteps(step.Steps)))
	}
	return h.Ul(h.Class("steps"), items)
}

// scene has the attacks, and the scenario of the one that is chosen.
func (a *argument) scene() netmap.Scene {
	found := a.arguing.Argument()
	if found == nil || len(found.Attacks) == 0 {
		return netmap.Scene{AwaitsArgument: a.arguing.Open}
	}

	scene := netmap.Scene{Argument: found, Argued: a.arguing.Chosen()}
	if scene.Argued != nil && scene.Argued.Scenario != nil {
		scene.Scenario = scene.Argued.Scenario
		scene.Caption = scene.Scenario.Name
	} else if scene.Argued != nil {
		scene.Connection = state.Connection(a.arguing.Plan, scene.Argued.Exposes)
	}
	return scene
}
