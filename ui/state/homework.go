package state

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Attempt is how far a student is with the open exercise. It is saved with the work.
type Attempt struct {
	Student string `json:"student,omitempty"`
	// Hints counts those taken for the present equalizers.
	Hints int `json:"hints,omitempty"`
}

// Homework sets exercises, and serves the student who works on one.
type Homework struct {
	*Store
	// Posing turns the plan into an exercise, and Checking judges the present equalizers.
	Posing, Checking Result

	opening   *Opening
	saving    *Saving
	exports   *Exports
	measuring *Measuring
	// stretch and reasons serve the hints, and answer is the solver's.
	stretch, reasons, answer Result

	// lookedUp is the last work for which an earlier attempt was sought, and underWay the attempt that was found.
	lookedUp *work
	underWay *SavedWork
	// insisted is the plan that the student wants to hand in although it is empty or not valid.
	insisted *plan.Plan
}

func (s *Homework) sync() {
	if s.InExercise() {
		s.saving.pack(&s.Document, &s.saving.packing) // for the links, also in an embed, which saves nothing
	}
	if s.Options.Presenting && s.Attempt.Student != "" {
		s.Dismiss(TopicOpen) // a hand-in's file is named for its student
	}
	s.Posing.expect(s.network)
	s.Checking.expect(s.Plan)
	s.syncHints()
	s.syncAttempt()
	if s.answer.expect(s.network) && s.InExercise() && !s.Challenge {
		s.run(&s.answer, "", markJob(s.Plan, input{}), nil)
	}
}

func poseJob(p *plan.Plan, text string, goal Goal) Job {
	return Job{Request: solver.Request{Task: solver.PoseExercise, Plan: p, Text: text, Target: goal.Target, Budget: goal.Budget}}
}

// begin makes the document a fresh attempt at its plan's exercise, with nothing but its terms as the goal.
// The currency stays, since the terms are stated in it.
func (d *Document) begin() {
	currency := d.Settings.Currency
	d.Settings = defaultSettings()
	d.Settings.Currency = currency
	d.Settings.Goal = Goal{Target: d.Plan.Exercise.Target, Budget: d.Plan.Exercise.Budget}
	d.Settings.Model = Model(solver.ModelOf(d.Plan.Exercise.Model))
	d.Attempt = Attempt{}
	d.Challenge = true
	d.origin = byHand
}

// Pose turns the open plan into an exercise in the chosen model, as a piece of work beside the plan's own.
func (s *Homework) Pose(text string, goal Goal) {
	job := poseJob(s.Plan, strings.TrimSpace(text), goal)
	s.Settings.Model.ask(&job.Request)
	s.run(&s.Posing, "", job, func(r *Result) {
		if r.Response == nil {
			return
		}
		next := Document{Plan: r.Response.Plan, Drawing: s.Drawing, Settings: s.Settings, network: &revision{}, work: s.newWork()}
		next.source = storedSource(s.readingCaveats(), s.unconfirmed())
		next.begin()
		s.commit(next)
		s.touch()
		s.Host.Focus(ExerciseHeading)
	})
}

// ExerciseHeading is the id of the element that takes the focus when an exercise begins.
const ExerciseHeading = "exercise-title"

// Invent opens the small exercise of a seed.
func (s *Homework) Invent(seed uint64) {
	s.opening.open(opener{job: Job{Request: solver.Request{Task: solver.InventExercise, Seed: &seed}}})
}

// Seed is that of the open exercise, if it is named as Invent names them.
func (s *Homework) Seed() (seed uint64, known bool) {
	number, named := strings.CutPrefix(s.Plan.Name, "Exercise ")
	seed, err := strconv.ParseUint(number, 10, 64)
	return seed, named && err == nil
}

// OverBudget reports whether the present equalizers are known to cost more than the exercise allows.
func (s *Homework) OverBudget() bool {
	const noise = 1e-12 // equal sums of the same costs may differ in their last bits
	m, budget := s.measuring.Measure(), s.Plan.Exercise.Budget
	return m != nil && budget != nil && m.Cost > *budget*(1+noise)
}

// MissesTarget reports whether they are known to leave maxLAR above the exercise's target.
func (s *Homework) MissesTarget() bool {
	m, terms := s.measuring.Measure(), s.Plan.Exercise
	return m != nil && terms.Budget == nil && m.MaxLAR > terms.Target
}

// Check judges the present equalizers as the lecturer would. An optimum leaves nothing to hide, so it unlocks the solver.
func (s *Homework) Check() {
	s.run(&s.Checking, "Checking your answer", markJob(s.Plan, input{}), func(*Result) {
		if s.Solved() {
			s.Reveal()
		}
	})
}

// Mark is the result of checking the present equalizers, and the answer that they were held against. Both are nil until then.
func (s *Homework) Mark() (own *solver.HandIn, best *solver.Placement) {
	r := &s.Checking
	if r.key != s.Plan || r.Response == nil || len(r.Response.HandIns) == 0 {
		return nil, nil
	}
	return &r.Response.HandIns[0], r.Response.Placement
}

// Solved reports whether the present equalizers were checked, and are an optimum.
func (s *Homework) Solved() bool {
	own, _ := s.Mark()
	return own != nil && own.Optimal
}

// Reveal lets the solver answer, and leaves the student's equalizers where they are.
func (s *Store) Reveal() {
	if !s.Challenge {
		return
	}
	next := s.Document
	next.Challenge = false
	next.renew()
	s.commit(next)
}

// Answer is the solver's, once it is revealed and found. It keeps to the exercise's terms, whatever goal is set meanwhile.
func (s *Homework) Answer() *solver.Placement { return s.answer.Placement() }

// Leave goes on with the plan as an ordinary one. The attempt stays in the saved work.
func (s *Homework) Leave() {
	p := *s.Plan
	p.Exercise = nil
	p.Student = ""

	next := s.withPlan(&p)
	next.Challenge = false
	next.Attempt = Attempt{}
	next.work = s.newWork()
	s.commit(next)
}

// Sign sets the student's name.
func (s *Homework) Sign(name string) {
	s.touch()
	s.Attempt.Student = name
}

// Handout is the open exercise as a student gets it: with nothing of what was tried here.
func (s *Homework) Handout() Document {
	d := s.withEqualizers(nil, byHand)
	d.files = nil
	d.begin()
	return d
}

// HandIn is the open exercise with the student's name and equalizers.
func (s *Homework) HandIn() Document {
	d := s.Handout()
	d.Plan = s.Plan
	d.Attempt.Student = strings.TrimSpace(s.Attempt.Student)
	return d
}

// Download saves a Handout or a HandIn as a plan file. A hand-in is named for its student, so that a class's files differ.
func (s *Homework) Download(d Document) {
	p := *d.Plan
	p.Student = d.Attempt.Student
	if p.Student != "" {
		p.Name = cmp.Or(p.Name, "Exercise") + signature(p.Student)
	}
	s.exports.write(Job{Request: solver.Request{Task: solver.Export, Plan: &p}})
}

// signature ends the name of a plan that is handed in.
func signature(student string) string { return ", " + student }

// Link is the share link of a Handout or a HandIn. It is empty until the plan is packed.
func (s *Homework) Link(d Document) (link string, tooLong bool) { return s.link(&d) }

// ExerciseEmbedCode is an iframe that shows the exercise of a link, with the attacks beside it.
func ExerciseEmbedCode(link string) string {
	return strings.Replace(EmbedCode(link), "?embed=1", "?embed=1&amp;panels=exercise,attack", 1)
}
