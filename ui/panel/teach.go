package panel

import (
	"fmt"
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Teach is the lecturer's side: setting an exercise, handing it out, marking it, and presenting.
type Teach struct {
	homework  *state.Homework
	measuring *state.Measuring
	sender    sender
	marks     marks

	form control.Form
	// The terms being written. The goal is for one piece of work.
	text string
	goal state.Goal
	work any
}

// NewTeach returns the panel.
func NewTeach(homework *state.Homework, measuring *state.Measuring, marking *state.Marking) *Teach {
	return &Teach{homework: homework, measuring: measuring, sender: sender{homework: homework, embeds: true}, marks: marks{marking: marking}}
}

// Render draws the panel.
func (t *Teach) Render(v *view.Scope) g.Node {
	s := t.homework
	present := control.Section("In a lecture",
		control.Buttons(v, control.Button{ID: "present", Label: "Presenter's view", Icon: control.IconFit, Do: func() { s.Present(true) }}),
		control.Hint("Large type and a larger map, for a projector. It shows neither students' names nor their marks."))
	if !s.InExercise() {
		return g.Group{t.terms(v), control.Section("Mark hand-ins", control.Hint("Open the exercise that you handed out, and then drop the hand-ins here.")), present}
	}

	change := control.Button{ID: "change-exercise", Label: "Change the exercise", Class: "link", Do: t.change}
	return g.Group{
		task(s.Store, change.Render(v)),
		control.Section("Hand it out",
			t.sender.Render(v, "handout", s.Handout(), true),
			control.Hint("It opens unsolved, whatever you try here. It is for learning, not for exams: students can ask the solver.")),
		t.marks.Render(v),
		present,
	}
}

// change takes the exercise's terms back into the form.
func (t *Teach) change() {
	s := t.homework
	terms := s.Plan.Exercise
	s.Leave()
	t.text = terms.Text
	t.goal = state.Goal{Target: terms.Target, Budget: terms.Budget}
	t.work = s.Work()
	s.Host.Focus("exercise-words")
}

func (t *Teach) terms(v *view.Scope) g.Node {
	s := t.homework
	if !s.Routed() {
		return unrouted()
	}
	if t.work != s.Work() {
		t.work = s.Work()
		t.goal = state.Goal{}
	}

	goal := goalFields{id: "exercise", form: &t.form, goal: t.goal, defaultTarget: "lowest possible", firstBudget: 1, set: func(goal state.Goal) { t.goal = goal }}
	var reach g.Node
	if m := t.measuring.Measure(); m != nil {
		goal.defaultTarget = fmt.Sprintf("%d, the lowest", m.Floor)
		goal.firstBudget = max(1, math.Ceil(m.Cost))
		reach = control.Hint(fmt.Sprintf("Here maxLAR is %d with no new equalizer, and %d at best.", m.Unprotected, m.Floor))
	}
	if s.Holding() {
		reach = control.Hint("An exercise counts no scenarios, so its figures can differ from those shown now.")
	}
	return g.Group{
		h.P(g.Text("Turn the open plan into homework. Students get it unsolved, with the network locked.")),
		proseField(v, "exercise-words", "Text for the students", &t.text),
		goal.Render(v), reach, modelConditions(s.Store),
		interruption(&s.Posing),
		control.Buttons(v, control.Button{ID: "pose", Label: "Make the exercise", Class: "primary", Do: func() { s.Pose(t.text, t.goal) }}),
	}
}

// proseField is a field for a few lines of text.
func proseField(v *view.Scope, id, label string, text *string) g.Node {
	return h.Div(h.Class("field prose"), h.Label(h.For(id), g.Text(label)),
		h.Textarea(h.ID(id), h.Rows("3"), v.On("input", func(e *view.Event) { *text = e.Value }),
			g.Text("\n"+*text))) // HTML drops a first newline here
}
