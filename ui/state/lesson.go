package state

import (
	"strconv"

	"github.com/lightfence/lightfence/solver"
)

// lessonKey, in the tab's storage, holds the lesson's step. It is negative while another panel is open.
const lessonKey = "lightfence:lesson"

// LessonHeading is the id of the element that takes the focus at each step.
const LessonHeading = "lesson-title"

// Stage is how a step of the lesson sets the six-node example up.
type Stage struct {
	Equalizers []string
	// Entry is the attack that the step starts with, if any. Worst shows the worst one after each move instead.
	Entry *solver.Entry
	Worst bool
	// Wavelengths, if set, are those of the lightpaths, and in-band crosstalk then counts.
	Wavelengths []int
}

// Lesson borrows the map while its panel is open. The reader's own plan and history wait aside, and stay the saved work.
type Lesson struct {
	*Store
	// Stages has an entry for each step.
	Stages []Stage
	// Step counts from 1, and is zero before the lesson begins.
	Step int

	explorer *Explorer
	// loading makes the example, and staged is the step that it is set up for.
	loading Result
	example Document
	staged  int
	// stagedNetwork is the revision that the step began with.
	stagedNetwork *revision
	// own is the reader's work, and aside the lesson's, while the other is shown.
	own, aside desk
	stored     int
}

// desk is a document with its history.
type desk struct {
	Document
	undo, redo []Document
}

// resume takes the lesson up where a reload found it.
func (l *Lesson) resume() {
	if l.Options.Embedded || !l.Options.Offers(PanelLearn) {
		return
	}
	text, _ := l.Host.Tab().Get(lessonKey) // blocked storage holds no step
	l.stored, _ = strconv.Atoi(text)
	if !l.Options.Reloaded {
		return
	}

	l.Step = max(0, l.stored, -l.stored)
	if l.stored > 0 {
		l.Show(PanelLearn)
	}
}

// Start opens the lesson, at the step where it was left or else at its first.
func (l *Lesson) Start() {
	l.Step = max(l.Step, 1)
	l.Show(PanelLearn)
	l.Host.Focus(LessonHeading)
}

// Showing reports whether the map is the lesson's.
func (l *Lesson) Showing() bool { return l.work != nil && l.work.lesson }

// Err is why the example could not be made, or nil.
func (l *Lesson) Err() *solver.Error { return l.loading.Err }

// sync lends the map to the lesson or gives it back. It waits while work is running whose result belongs to the reader's plan.
func (l *Lesson) sync(busy bool) {
	l.Step = min(l.Step, len(l.Stages))
	if l.Showing() && l.network != l.stagedNetwork {
		l.work = l.newWork() // a file has made it another network, which is the reader's
	}
	if l.own.Plan != nil && !l.Showing() {
		l.giveWay()
	}

	wanted := l.Step > 0 && l.Panel == PanelLearn
	switch {
	case !wanted && l.Showing():
		l.aside = l.swap(l.own)
		l.own = desk{}
	case !wanted || busy:
	case l.example.Plan == nil:
		l.load()
	case !l.Showing():
		l.own = l.swap(l.aside)
		l.stage()
	case l.staged != l.Step:
		l.stage()
	}
	if l.Step == 0 {
		l.staged = 0
	}
	l.remember()
}

// giveWay ends the lesson for a plan that was opened during it. Undo then leads to the reader's own.
func (l *Lesson) giveWay() {
	l.undo = l.own.undo
	l.undo = append(l.undo, l.own.Document)
	l.own = desk{}
	l.Step = 0
}

func (l *Lesson) swap(next desk) (shown desk) {
	shown = desk{l.Document, l.undo, l.redo}
	l.Document = next.Document
	l.undo, l.redo = next.undo, next.redo
	l.Dismiss(TopicOpen)
	l.Dismiss(TopicChange)
	return shown
}

func (l *Lesson) load() {
	if !l.loading.expect(nil) {
		return
	}
	l.run(&l.loading, "", Job{Request: solver.Request{Task: solver.Example, Name: "six-node"}}, func(r *Result) {
		if r.Response == nil {
			return
		}
		p := r.Response.Plan
		drawing := &solver.Drawing{}
		for _, node := range p.Nodes {
			drawing.Points = append(drawing.Points, [2]float64{*node.X, *node.Y})
		}
		l.example = Document{Plan: p, Drawing: drawing, Settings: defaultSettings(), network: &revision{}, work: &work{lesson: true}}
	})
}

func (s Stage) setUp(example Document) Document {
	if s.Wavelengths != nil {
		p := example.Plan.Clone()
		for l := range p.Lightpaths {
			p.Lightpaths[l].Wavelength = &s.Wavelengths[l]
		}
		example = example.withPlan(p)
		example.Settings.InBand = true
	}
	return example.withEqualizers(s.Equalizers, byHand)
}

// stage sets a step up. A reader who comes back to the same step finds the equalizers as they were left.
func (l *Lesson) stage() {
	stage := l.Stages[l.Step-1]
	if l.staged != l.Step {
		l.swap(desk{Document: stage.setUp(l.example)})
		l.staged = l.Step
		l.stagedNetwork = l.network
	}

	l.explorer.Hide()
	if stage.Entry != nil {
		l.explorer.Jam(stage.Entry.Lightpath, stage.Entry.Hop)
	}
}

// aim follows the worst attack, in the steps that show it.
func (l *Lesson) aim() {
	if l.Showing() && l.Stages[l.staged-1].Worst {
		l.explorer.Hide()
		l.explorer.JamWorst()
	}
}

func (l *Lesson) remember() {
	step := l.Step
	if l.Panel != PanelLearn {
		step = -step
	}
	if step != l.stored && !l.Options.Embedded {
		l.stored = step
		_ = l.Host.Tab().Set(lessonKey, strconv.Itoa(step)) // the lesson goes on without it
	}
}
