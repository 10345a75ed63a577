package panel

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Lesson is the guided tour from lightpaths to a placement of the reader's own. Each step is a task on the map.
type Lesson struct {
	lesson    *state.Lesson
	opening   *state.Opening
	homework  *state.Homework
	measuring *state.Measuring
	placing   *state.Placing
	explorer  *state.Explorer
	jammer    *state.Jammer
	argument  argument
	// picked holds the nodes that the reader has chosen in this step: one, or the ends of a link.
	picked []int
}

// NewLesson returns the panel, and tells the state how each step begins.
func NewLesson(p *state.Page) *Lesson {
	for _, step := range lessonSteps {
		p.Lesson.Stages = append(p.Lesson.Stages, step.stage)
	}
	return &Lesson{
		lesson: p.Lesson, opening: p.Opening, homework: p.Homework, measuring: p.Measuring, placing: p.Placing, explorer: p.Explorer, jammer: p.Jammer,
		argument: argument{arguing: p.Arguing, explorer: p.Explorer},
	}
}

func paragraph(text string) g.Node { return h.P(g.Text(text)) }

func lessonTitle(text string) g.Node {
	return h.H3(h.ID(state.LessonHeading), h.Class("lesson-title"), h.TabIndex("-1"), g.Text(text))
}

func (l *Lesson) goTo(step int) func() {
	return func() {
		l.lesson.Step = step
		l.picked = nil
		l.lesson.Host.Focus(state.LessonHeading)
	}
}

// Render draws the current step: its task first, so that on a phone it stands next to the map.
func (l *Lesson) Render(v *view.Scope) g.Node {
	number := l.lesson.Step
	if number == 0 {
		return l.cover(v)
	}

	step := &lessonSteps[number-1]
	finding, done := l.finding(step)
	next := control.Button{ID: "lesson-on", Label: "Next", Do: l.goTo(number + 1)}
	if done {
		next.Class = "primary"
	}

	return g.Group{
		control.Hint(fmt.Sprintf("Step %d of %d", number, len(lessonSteps))),
		lessonTitle(step.title),
		paragraph(step.text),
		g.If(step.task != "", h.P(h.ID("lesson-task"), g.If(done, h.Data("done", "true")), g.Text(forPointer(l.lesson.Store, step.task)))),
		g.Iff(step.body != nil && l.ready(), func() g.Node { return step.body(l, v) }),
		h.P(h.ID("lesson-finding"), h.Role("status"), h.Class("finding"), g.Text(forPointer(l.lesson.Store, finding))),
		h.Div(h.Class("pager"),
			control.Button{ID: "lesson-back", Label: "Back", Do: l.goTo(number - 1)}.Render(v),
			control.Button{ID: "lesson-end", Label: "End lesson", Class: "quiet", Do: l.goTo(0)}.Render(v),
			g.Iff(number < len(lessonSteps), func() g.Node { return next.Render(v) })),
		g.Iff(step.more != nil, step.more),
	}
}

// ready reports whether the map is set up for the present step.
func (l *Lesson) ready() bool { return l.lesson.Showing() && l.lesson.Staged() == l.lesson.Step }

func (l *Lesson) cover(v *view.Scope) g.Node {
	return g.Group{
		control.Hint(fmt.Sprintf("%d short steps, with things to do on the map", len(lessonSteps))),
		lessonTitle("Jam a network, then defend it"),
		paragraph("On six nodes, you see how one jamming signal spreads, and stop it with equalizers. On twelve, you find how few are enough, and why."),
		control.Buttons(v, control.Button{ID: "lesson-on", Label: "Start the lesson", Class: "primary", Do: l.goTo(1)}),
		control.Hint("The lesson only borrows the map. The open plan comes back as it is when you end the lesson or go to another tab."),
	}
}

func (l *Lesson) finding(step *lessonStep) (text string, done bool) {
	m := l.measuring.Measure()
	switch {
	case l.lesson.Err() != nil:
		return control.Sentence("the lesson's network could not be opened: " + l.lesson.Err().Message), false
	case !l.lesson.Showing():
		return "The lesson's network comes as soon as the running work has ended.", false
	case m == nil || !l.ready() || step.judge == nil:
		return "", false
	default:
		return step.judge(l, m)
	}
}

// Scene shows the step's attack, and gives clicks the meaning that its task needs.
func (l *Lesson) Scene() netmap.Scene {
	if !l.lesson.Showing() {
		return netmap.Scene{}
	}

	step := &lessonSteps[l.lesson.Staged()-1]
	scene := attackScene(l.explorer)
	if step.scene != nil {
		step.scene(l, &scene)
	}
	scene.Task = forPointer(l.lesson.Store, step.task)
	scene.Unmarked = true
	scene.Terse = !l.lesson.Knows(state.TermMaxLAR)
	return scene
}
