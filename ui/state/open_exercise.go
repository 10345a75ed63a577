package state

import (
	"strings"

	"github.com/lightfence/lightfence/solver"
)

// OpenChallenge opens a built-in example as an exercise for its lowest maxLAR.
func (s *Opening) OpenChallenge(name string) {
	s.open(opener{job: Job{Request: solver.Request{Task: solver.Example, Name: name}}, pose: true})
}

// pose makes an exercise of a plan on its way in. One that has no lightpaths opens as it is.
func (s *Opening) pose(o opener, read *solver.Response) {
	s.run(&s.opening, "Opening", poseJob(read.Plan, "", Goal{}), func(r *Result) {
		if r.Stopped {
			return
		}
		if r.Response != nil {
			read.Plan = r.Response.Plan
		}
		s.layOut(o, read, nil)
	})
}

// unsolve hides the answers of an exercise that is being opened, unless it is the user's own saved work.
// It returns the equalizers that it took out: those that may be the lecturer's or the solver's.
func (d *Document) unsolve(stored bool) (setAside []string) {
	if !d.InExercise() {
		d.Challenge = false
		return nil
	}
	if stored && (d.Challenge || !d.work.linked) {
		return nil
	}

	p := *d.Plan
	if p.Student == "" {
		setAside = p.Equalizers
		p.Equalizers = nil
	} else {
		p.Name = strings.TrimSuffix(p.Name, signature(p.Student))
	}
	d.begin()
	d.Attempt.Student = p.Student
	p.Student = ""
	d.Plan = &p
	return setAside
}

// showExercise takes a student to the task, and leaves a lecturer with the hand-ins.
func (s *Opening) showExercise(setAside []string) {
	if s.Options.Offers(PanelExercise) && s.Panel != PanelTeach {
		s.Show(PanelExercise)
	}
	if !s.Options.Embedded && s.Panel == PanelExercise { // an embed must not pull its page's focus
		s.Host.Focus(ExerciseHeading)
	}
	if len(setAside) > 0 {
		s.inform(TopicChange, "An exercise opens unsolved, so the equalizers that came with it were left out.")
		s.offer(TopicChange, "Put them in", func() { s.SetEqualizers(setAside) })
	}
}
