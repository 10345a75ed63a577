package panel

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Exercise is the student's side of homework: the task, hints, and handing in.
type Exercise struct {
	homework  *state.Homework
	measuring *state.Measuring
	seeds     seeds
	sender    sender
}

// NewExercise returns the panel.
func NewExercise(homework *state.Homework, measuring *state.Measuring) *Exercise {
	return &Exercise{homework: homework, measuring: measuring, seeds: seeds{homework: homework, next: 1}, sender: sender{homework: homework}}
}

// Render draws the panel.
func (e *Exercise) Render(v *view.Scope) g.Node {
	s := e.homework
	if !s.InExercise() {
		return g.Group{
			h.P(g.Text("Place equalizers yourself, with the solver's answer hidden until you ask for it. To do homework, open its link or file.")),
			e.seeds.Render(v),
		}
	}

	leave := control.Button{ID: "leave-exercise", Label: "Leave the exercise", Class: "quiet", Do: func() { s.Leave(); s.Host.Focus("panel") }}
	return g.Group{
		task(s.Store, control.Hint("Click a node to add or remove an equalizer. maxLAR is the most lightpaths that one jamming signal can hit.")),
		h.P(h.ID("exercise-standing"), h.Role("status"), h.Class("finding"), g.Text(e.standing())),
		e.buttons(v),
		h.Div(h.ID("exercise-help"), h.Role("status"), h.Class("help"), e.hints(), e.verdict(), e.answer()),
		g.Iff(!s.Options.ReadOnly, func() g.Node { return e.handIn(v) }),
		control.Hint("This is for learning, not for exams: the solver is in this page, and anyone can ask it. The network is locked until you leave the exercise."),
		g.Iff(!s.Options.Embedded && !s.Options.ReadOnly, func() g.Node {
			return control.Folded("other-exercises", "Do something else", e.seeds.Render(v), control.Buttons(v, leave))
		}),
	}
}

// task states the terms, under the lecturer's own words.
func task(s *state.Store, footer g.Node) g.Node {
	terms := s.Plan.Exercise
	aim := fmt.Sprintf("Bring maxLAR down to %d with as few equalizers as you can", terms.Target)
	switch {
	case terms.Budget != nil && s.Priced():
		aim = "Bring maxLAR as low as you can with a budget of " + state.Number(*terms.Budget)
	case terms.Budget != nil:
		aim = "Bring maxLAR as low as you can with " + spell.Count(int(min(*terms.Budget, float64(len(s.Plan.Nodes)))), "equalizer")
	case s.Priced():
		aim = fmt.Sprintf("Bring maxLAR down to %d at the lowest cost", terms.Target)
	}
	return h.Div(h.Class("assignment"),
		h.H3(h.ID(state.ExerciseHeading), h.TabIndex("-1"), g.Text(aim)),
		g.If(terms.Text != "", h.P(h.ID("exercise-text"), g.Text(terms.Text))),
		footer)
}

// standing says only what the student's own placement shows.
func (e *Exercise) standing() string {
	s, m := e.homework, e.measuring.Measure()
	if m == nil {
		return "Measuring…"
	}

	terms := s.Plan.Exercise
	reached := fmt.Sprintf("maxLAR is %d with %s.", m.MaxLAR, s.Spending(m.Cost))
	switch {
	case terms.Budget != nil && m.Cost > *terms.Budget:
		return reached + " That is over the budget."
	case terms.Budget != nil:
		return reached + " That is within the budget."
	case m.MaxLAR > terms.Target:
		return fmt.Sprintf("%s The target is %d.", reached, terms.Target)
	default:
		return reached + " That meets the target."
	}
}

// improvable reports whether the terms ask for a lower maxLAR that can be had, so that hints have something to show.
func (e *Exercise) improvable() bool {
	m := e.measuring.Measure()
	return m != nil && m.MaxLAR > max(m.Floor, e.homework.Plan.Exercise.Target)
}

func (e *Exercise) buttons(v *view.Scope) g.Node {
	s := e.homework
	hint := control.Button{ID: "hint", Label: "Hint", Disabled: s.Attempt.Hints >= state.HintStretch || !e.improvable(), Do: s.NextHint}
	if s.Attempt.Hints > 0 {
		hint.Label = "Next hint"
	}
	return control.Buttons(v,
		control.Button{ID: "check", Label: "Check", Class: "primary", Do: s.Check},
		hint,
		control.Button{ID: "reveal", Label: "Show the answer", Disabled: !s.Challenge, Do: s.Reveal})
}

func remark(title, text string) g.Node { return h.P(h.Strong(g.Text(title+" ")), g.Text(text)) }

func (e *Exercise) hints() g.Node {
	s := e.homework
	if s.Attempt.Hints < state.HintWorst || !e.improvable() {
		return nil
	}

	worst := e.measuring.Measure().Worst
	first := remark("Hint 1.", fmt.Sprintf("The worst attack left is on %s. It runs %s and hits %s.",
		s.Plan.LightpathName(worst.Lightpath), routeName(s.Store, worst.Run), spell.Count(worst.Radius, "lightpath")))
	stretch := s.Stretch()
	if stretch == nil {
		return first
	}

	var names []string
	for _, id := range inside(stretch) {
		names = append(names, nodeName(s.Store, id))
	}
	return g.Group{first, remark("Hint 2.", fmt.Sprintf("The stretch %s alone hits %d. To get below that, it needs an equalizer at %s.",
		routeName(s.Store, stretch.Run), stretch.Radius, strings.Join(names, " or ")))}
}

func inside(stretch *solver.Attack) []string { return stretch.Run[1 : len(stretch.Run)-1] }

// verdict answers "Check", and keeps the optimum's figures to itself.
func (e *Exercise) verdict() g.Node {
	r := &e.homework.Checking
	if r.Response == nil {
		return g.Iff(r.Err != nil, func() g.Node { return interruption(r) })
	}

	switch own := r.Response.HandIns[0]; {
	case !own.Valid:
		return remark("Not yet.", control.Sentence(own.Problem))
	case own.Optimal:
		return h.P(h.Class("solved"), h.Strong(g.Text("Solved. ")), g.Text("It is proven that no placement does better."))
	case r.Response.Placement.Optimal:
		return remark("Valid.", "But there is a better placement. Can you find it?")
	default:
		return remark("Valid.", "The solver ran out of time, so it cannot say whether there is a better placement.")
	}
}

func (e *Exercise) answer() g.Node {
	s := e.homework
	if s.Challenge {
		return nil
	}
	best := s.Answer()
	if best == nil {
		return remark("The answer", "is on its way…")
	}

	title := "An optimum"
	if !best.Optimal {
		title = "The best found"
	}
	return remark(title, fmt.Sprintf("reaches maxLAR %d with %s. Its nodes are ringed on the map, and Protect and Methods are open now.", best.MaxLAR, s.Spending(best.Cost)))
}

func (e *Exercise) handIn(v *view.Scope) g.Node {
	s := e.homework
	handIn := s.HandIn()
	return control.Folded("hand-in", "Hand in",
		h.Div(h.Class("field"), h.Label(h.For("student"), g.Text("Your name")),
			h.Input(h.ID("student"), h.Value(s.Attempt.Student), h.MaxLength("100"), h.AutoComplete("name"),
				v.On("input", func(event *view.Event) { s.Sign(event.Value) }))),
		e.sender.Render(v, "hand-in", handIn, handIn.Attempt.Student != ""),
		control.Hint("Give your name, and send the link or the file to your lecturer. It holds your equalizers as they are now. Nothing is uploaded."))
}

// Scene shows the last hint, or rings the answer beside the student's own equalizers.
func (e *Exercise) Scene() netmap.Scene {
	s := e.homework
	var scene netmap.Scene
	if !s.InExercise() {
		return scene
	}

	if s.Attempt.Hints >= state.HintWorst && e.improvable() {
		scene.Attack = e.measuring.Measure().Worst
		scene.Lightpaths = s.Plan.Lightpaths
		if stretch := s.Stretch(); stretch != nil {
			scene.Attack = stretch
			scene.Candidates = inside(stretch)
			scene.CandidateName = "One of these needs an equalizer"
		}
	}
	if best := s.Answer(); best != nil {
		scene.Candidates = best.Equalizers
		scene.CandidateName = "The solver's answer"
	}
	return scene
}

// Instead stands in for a panel that the exercise closes. In a page without the exercise's own panel, it is that panel.
func (e *Exercise) Instead() Panel {
	if e.homework.Options.Offers(state.PanelExercise) {
		return closed{e.homework.Store}
	}
	return e
}
