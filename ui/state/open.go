package state

import (
	"fmt"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Opening reads plans from files, examples, links and storage.
type Opening struct {
	*Store
	// Question is an ambiguous file that waits for the user's answer, and Preview one whose tables do.
	Question *Question
	Preview  *Preview
	// AddOrOpen is set while files wait to be told where they go.
	AddOrOpen *AddOrOpen

	opening Result
	marking *Marking
	// first opens the plan that the page starts with. underFiles is true while early files are read on top of it.
	first      *opener
	underFiles bool
	// waiting holds files of demands whose network has not come yet.
	waiting input
	// unattended is true while a script waits for the outcome, so that a question is a refusal. failure is the last refusal.
	unattended bool
	failure    error
}

// Running reports whether a plan is on its way.
func (s *Opening) Running() bool { return s.opening.Running }

// opener describes one way to open a plan.
type opener struct {
	job Job
	// reading takes the job's place for files of the user's.
	reading *reading
	// exact opens the plan as it was stored, with nothing generated.
	exact bool
	// pose makes an exercise of a plan that is none.
	pose bool
	// finish adjusts the document before it is shown. refuse, if set, takes over an error.
	finish func(*Document, *solver.Response)
	refuse func(*solver.Error)
	// then, if set, is called once the plan is shown.
	then func()
}

func (o *opener) isExample() bool { return o.job.Request.Task == solver.Example }

// open reads a plan, gives it lightpaths if it has none, and lays it out.
// The open plan stays as it was until all three have worked.
func (s *Opening) open(o opener) {
	s.stopAsking()
	s.Dismiss(TopicRefusal)
	if s.Plan == nil && o.reading == nil {
		s.first = &o
	}

	if o.reading != nil {
		s.readFiles(&s.opening, "Opening", *o.reading, func(read attempt) { s.proceed(o, read) })
		return
	}
	s.run(&s.opening, "Opening", o.job, func(r *Result) { s.proceed(o, attemptOf(r)) })
}

// proceed takes the next step with what was read.
func (s *Opening) proceed(o opener, r attempt) {
	switch {
	case r.stopped:
	case s.needsFirstPlan(o.reading, r):
		s.openFirstPlanUnder(o.reading.input)
	case r.into != "" && o.reading.into == "" && !o.reading.onExample:
		s.askDestination(*o.reading, r)
	case r.Err != nil && o.refuse != nil:
		o.refuse(r.Err)
	case r.Err != nil:
		s.refuse("The plan could not be opened.", r.Err)
	case o.reading != nil && o.reading.decoded && mayMergeNodes(r.Response):
		s.refuseFile("The plan could not be opened.", errLostLetters)
	case o.pose && r.Response.Plan.Exercise == nil:
		s.pose(o, r.Response)
	case o.exact || len(r.Response.Plan.Lightpaths) > 0 || len(r.Response.Plan.Links) == 0:
		s.layOut(o, r.Response, nil)
	default:
		s.complete(o, r.Response)
	}
}

func (s *Opening) complete(o opener, read *solver.Response) {
	seed := s.preferences().Seed
	job := Job{Request: solver.Request{Task: solver.Route, Plan: read.Plan, Seed: &seed}}
	s.run(&s.opening, "Generating lightpaths", job, func(r *Result) {
		switch {
		case r.Stopped:
		case r.Err != nil:
			s.layOut(o, read, []string{"No lightpaths were generated: " + r.Err.Message})
		default:
			read.Plan = r.Response.Plan
			s.layOut(o, read, r.Response.Caveats)
		}
	})
}

// layOut draws the plan and shows it. generation says how its lightpaths were made, if it came without.
func (s *Opening) layOut(o opener, read *solver.Response, generation []string) {
	s.run(&s.opening, "Drawing the map", Job{Request: solver.Request{Task: solver.Layout, Plan: read.Plan}}, func(r *Result) {
		if r.Err != nil {
			s.refuse("The plan could not be drawn.", r.Err)
		}
		if r.Response == nil {
			return
		}
		next := Document{Plan: read.Plan, Drawing: r.Response.Drawing, Settings: s.preferences(), network: &revision{}, work: s.newWork()}
		if len(read.Plan.Equalizers) == 0 {
			next.origin = wanted
		}
		if o.reading != nil && o.reading.brought {
			next.work.key = newKey(workPrefix)
		}
		next.work.touched = o.reading != nil && next.work.key != "" // a user's file is kept for good
		next.work.example = o.isExample()
		was := s.Document
		if o.finish != nil {
			o.finish(&next, read)
		}
		if o.reading != nil {
			next.source = s.newSource(*o.reading, &next, read, generation)
		}
		setAside := next.unsolve(o.exact)
		if !s.admit(&next) {
			return
		}
		s.commit(next)
		if s.InExercise() {
			s.showExercise(setAside)
		}
		if was.work == s.work {
			s.keepEarlier(was, "a file changed its traffic")
			s.tellNewGoal(was.Settings.Goal)
		}

		// Of a saved or shared plan, the bar says what is generated, but not that demands go without a lightpath.
		if !s.Options.Embedded && (next.source != nil || len(caveat.Coverage(next.Plan)) > 0) {
			s.ShowSummary()
		}
		if o.reading != nil && o.reading.brought && !o.reading.again && len(next.source.checksums) > 0 {
			s.previewSource()
		}
		if o.then != nil {
			o.then()
		}
	})
}

func (s *Opening) preferences() Settings {
	if s.Plan == nil {
		return defaultSettings()
	}
	return s.Settings.forAnotherPlan()
}

// refuse reports what could not be opened. A page that would be left empty shows the example.
func (s *Opening) refuse(title string, cause error) {
	s.failure = cause
	if s.Plan != nil {
		title += " The open plan is unchanged."
	} else if !s.Options.Embedded {
		// If even the example fails, the first refusal says why.
		s.open(opener{job: Job{Request: solver.Request{Task: solver.Example}}, refuse: func(*solver.Error) {}})
	}
	s.fail(TopicRefusal, title, cause)
}

// OpenExample opens a built-in example, solved.
func (s *Opening) OpenExample(name string) {
	s.open(opener{job: Job{Request: solver.Request{Task: solver.Example, Name: name}}})
}

// OpenEmpty starts a plan with nothing in it.
func (s *Opening) OpenEmpty() {
	s.opening.reset()
	p := &plan.Plan{Format: plan.Format, Version: plan.Version, Name: "New plan", Nodes: []plan.Node{}}
	s.commit(Document{Plan: p, Drawing: &solver.Drawing{}, Settings: s.preferences(), origin: wanted, network: &revision{}, work: s.newWork()})
}

func (s *Opening) fetch(url string) {
	title := fmt.Sprintf("The plan at %q could not be opened.", url)
	s.Host.Fetch(url, func(file Upload, err error) {
		if s.Plan != nil || s.opening.Running {
			return // something newer was opened meanwhile
		}
		if err != nil {
			s.refuse(title, fmt.Errorf("%w; check the address, or use a share link", err))
			return
		}
		s.readOrShow(reading{input: input{uploads: []Upload{file}}}, title)
	})
}
