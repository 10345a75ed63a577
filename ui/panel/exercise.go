package panel

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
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
	handIn    handIn
	argument  argument
}

// NewExercise returns the panel.
func NewExercise(homework *state.Homework, measuring *state.Measuring, arguing *state.Arguing, explorer *state.Explorer) *Exercise {
	return &Exercise{
		homework: homework, measuring: measuring,
		seeds:    seeds{homework: homework, next: 1},
		handIn:   handIn{homework: homework, sender: sender{homework: homework}},
		argument: argument{arguing: arguing, explorer: explorer},
	}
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
		task(s.Store, control.Hint(forPointer(s.Store, "Click a node to add or remove an equalizer. maxLAR is the most lightpaths that one jamming signal can hit."))),
		h.P(h.ID("exercise-standing"), h.Role("status"), h.Class("finding"), g.Text(e.standing())),
		e.buttons(v),
		h.Div(h.ID("exercise-help"), h.Role("status"), h.Class("help"), e.verdict(), hintRemarks(s), e.answer()),
		g.Iff(s.Solved(), func() g.Node { return e.onward(v) }),
		g.Iff(e.argues(), func() g.Node { return v.Part("exercise-argument", e.argument.Render) }),
		g.Iff(!s.Options.ReadOnly, func() g.Node { return e.handIn.Render(v) }),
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
		aim = "Bring maxLAR as low as you can with a budget of " + s.Money(*terms.Budget)
	case terms.Budget != nil:
		aim = "Bring maxLAR as low as you can with " + spell.Count(int(min(*terms.Budget, float64(len(s.Plan.Nodes)))), "equalizer")
	case s.Priced():
		aim = fmt.Sprintf("Bring maxLAR down to %d at the lowest cost", terms.Target)
	}
	return h.Div(h.Class("assignment"),
		h.H3(h.ID(state.ExerciseHeading), h.TabIndex("-1"), g.Text(aim)),
		g.If(terms.Text != "", h.P(h.ID("exercise-text"), g.Text(terms.Text))),
		modelConditions(s),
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
	case s.OverBudget():
		return reached + " That is over the budget."
	case terms.Budget != nil:
		return reached + " That is within the budget."
	case s.MissesTarget():
		return fmt.Sprintf("%s The target is %d.", reached, terms.Target)
	default:
		return reached + " That meets the target."
	}
}

func (e *Exercise) buttons(v *view.Scope) g.Node {
	s := e.homework
	check := control.Button{ID: "check", Label: "Check", Class: "primary", Do: s.Check}
	if s.Solved() {
		check.Class = ""
	}
	hint := control.Button{ID: "hint", Label: "Hint", Disabled: !s.HasHint(), Do: s.NextHint}
	if s.Attempt.Hints > 0 {
		hint.Label = "Next hint"
	}
	return control.Buttons(v,
		check,
		hint,
		control.Button{ID: "reveal", Label: "Show the answer", Disabled: !s.Challenge, Do: s.Reveal})
}

func remark(title, text string) g.Node { return h.P(h.Strong(g.Text(title+" ")), g.Text(text)) }

// verdict answers "Check", and keeps the optimum's figures to itself.
func (e *Exercise) verdict() g.Node {
	switch own, best := e.homework.Mark(); {
	case own == nil:
		return g.Iff(e.homework.Checking.Err != nil, func() g.Node { return interruption(&e.homework.Checking) })
	case !own.Valid:
		return remark("Not yet.", control.Sentence(own.Problem))
	case own.Optimal:
		return h.P(h.Class("solved"), h.Strong(g.Text("Solved. ")), g.Text("It is proven that no placement does better on these routes. The reason is unlocked below."))
	case best.Optimal:
		return remark("Valid.", "But there is a better placement. Can you find it?")
	default:
		return remark("Valid.", "The solver ran out of time, so it cannot say whether there is a better placement.")
	}
}

// onward offers what comes after a solved exercise.
func (e *Exercise) onward(v *view.Scope) g.Node {
	s := e.homework
	if s.Options.ReadOnly {
		return nil
	}
	buttons := []control.Button{{ID: "to-hand-in", Label: "Hand it in", Class: "primary", Do: e.handIn.begin}}
	if !s.Options.Embedded {
		buttons = append(buttons, control.Button{ID: "next-exercise", Label: "Try another exercise", Do: e.seeds.another})
	}
	return control.Buttons(v, buttons...)
}

// argues reports whether the student's own placement is an optimum whose reason may be shown.
func (e *Exercise) argues() bool { return e.argument.arguing.Placement() != nil }

func (e *Exercise) answer() g.Node {
	s := e.homework
	if s.Challenge || s.Solved() {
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

// Scene shows the reason or the last hint, or rings the answer beside the student's own equalizers.
func (e *Exercise) Scene() netmap.Scene {
	s := e.homework
	switch {
	case !s.InExercise():
		return netmap.Scene{}
	case e.argues() && e.argument.arguing.Open:
		return e.argument.scene()
	}

	scene := hintScene(s)
	if best := s.Answer(); best != nil && !s.Solved() {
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
