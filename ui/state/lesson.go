package state

import (
	"strconv"

	"github.com/lightfence/lightfence/solver"
)

// lessonKey, in the tab's storage, holds the lesson's step. It is negative while another panel is open.
const lessonKey = "lightfence:lesson"

// LessonHeading is the id of the element that takes the focus at each step.
const LessonHeading = "lesson-title"

// twelveNodeSeed is that of the small exercise that the lesson goes on to. Three attacks with no node in common explain its optimum.
const twelveNodeSeed = 11

// linkKm is the length that the lesson gives the links of the six-node example, which has none.
const linkKm = 400

// Term is a figure that the lesson teaches.
type Term int

// The terms, in the order in which they are taught.
const (
	TermCongestion Term = iota + 1
	TermEqualizers
	TermMaxLAR
)

// Stage is how a step of the lesson sets its network up.
type Stage struct {
	// Twelve takes a network of twelve nodes and lightpaths in place of the six-node example.
	Twelve bool
	// Equalizers are those that the step starts with. Solved takes the solver's instead.
	Equalizers []string
	Solved     bool
	// Known is the last term that the reader has met by this step. The page shows no later one.
	Known Term
	// Entry is the attack that the step starts with, if any. Worst shows the worst one after each move instead.
	Entry *solver.Entry
	Worst bool
	// Wavelengths, if set, are those of the lightpaths, for a Model that reads them. Every link is then linkKm long.
	Wavelengths []int
	Model       Model
}

// Lesson borrows the map while its panel is open. The reader's own plan and history wait aside, and stay the saved work.
type Lesson struct {
	*Store
	// Stages has an entry for each step.
	Stages []Stage
	// Step counts from 1, and is zero before the lesson begins.
	Step int

	explorer *Explorer
	arguing  *Arguing
	// loading makes the examples, by whether they are the one of twelve nodes. staged is the step that is set up.
	loading  Result
	examples map[bool]Document
	staged   int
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

// Staged is the step that the map is set up for while it is Showing. It lags behind Step while a network is on its way.
func (l *Lesson) Staged() int { return l.staged }

// Knows reports whether the reader has met a term by the step on the map.
func (l *Lesson) Knows(term Term) bool { return l.Stages[l.staged-1].Known >= term }

// Err is why the example could not be made, or nil.
func (l *Lesson) Err() *solver.Error { return l.loading.Err }

// sync lends the map to the lesson or gives it back. It waits while work is running whose result belongs to the reader's plan.
func (l *Lesson) sync(busy bool) {
	l.Step = min(l.Step, len(l.Stages))
	if l.Showing() && l.baseNetwork() != l.stagedNetwork {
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
	case l.examples[l.Stages[l.Step-1].Twelve].Plan == nil:
		l.load(l.Stages[l.Step-1].Twelve)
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

func (l *Lesson) load(twelve bool) {
	if !l.loading.expect(twelve) {
		return
	}
	request := solver.Request{Task: solver.Example, Name: "six-node"}
	if twelve {
		request = solver.Request{Task: solver.InventExercise, Seed: new(uint64(twelveNodeSeed))}
	}
	l.run(&l.loading, "", Job{Request: request}, func(r *Result) {
		if r.Response == nil {
			return
		}
		p := r.Response.Plan
		if twelve {
			p.Name = "twelve-node"
			p.Exercise = nil
		}
		drawing := &solver.Drawing{}
		for _, node := range p.Nodes {
			drawing.Points = append(drawing.Points, [2]float64{*node.X, *node.Y})
		}
		l.examples[twelve] = Document{Plan: p, Drawing: drawing, Settings: defaultSettings(), network: &revision{}, work: &work{lesson: true}}
	})
}

func (s Stage) setUp(example Document) Document {
	if s.Wavelengths != nil {
		p := example.Plan.Clone()
		for l := range p.Lightpaths {
			p.Lightpaths[l].Wavelength = &s.Wavelengths[l]
		}
		for i := range p.Links {
			p.Links[i].Km = linkKm
		}
		example = example.withPlan(p)
		example.Settings.Model = s.Model
	}
	if s.Solved {
		return example.withEqualizers(nil, wanted)
	}
	return example.withEqualizers(s.Equalizers, byHand)
}

// stage sets a step up. A reader who comes back to the same step finds the equalizers as they were left.
func (l *Lesson) stage() {
	stage := l.Stages[l.Step-1]
	if l.staged != l.Step {
		l.swap(desk{Document: stage.setUp(l.examples[stage.Twelve])})
		l.arguing.Open = false
		l.staged = l.Step
		l.stagedNetwork = l.baseNetwork()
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
