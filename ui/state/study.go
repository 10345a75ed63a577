package state

import (
	"cmp"
	"encoding/json"

	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
)

// Study reruns the paper's experiment. Its findings stay with the work, in the browser's storage too.
type Study struct {
	*Store
	Job Result

	saving *Saving
}

func (s *Study) sync() {
	if s.Job.key == s.work {
		return
	}
	s.Job.expect(s.work)
	if s.work.study == "" || s.Challenge {
		return
	}

	var saved solver.Response
	text, _ := s.Host.Saved().Get(s.work.study) // without it, the study is simply not there
	if json.Unmarshal([]byte(text), &saved) == nil {
		s.Job.Response = &saved
	}
}

// Run starts the study on the open topology.
func (s *Study) Run() {
	job := s.routingJob(solver.Study, scenarioSet{})
	job.Request.Traffic.Source = ""
	// The findings outlast edits, so they say what they were run on.
	conditions := sentences(wording.StudyConditions(s.Plan, s.Settings.Seed), s.Settings.Conditions())
	s.run(&s.Job, "Running the study", job, func(r *Result) {
		if r.Response != nil {
			r.Response.Warnings = append([]string{conditions}, r.Response.Warnings...)
		}
		s.save(r)
	})
}

// Notes name the network and the conditions of the findings' figures.
func (s *Study) Notes() []string {
	return append([]string{"Network: " + cmp.Or(s.Plan.Name, "Untitled") + "."}, s.Job.Response.Warnings...)
}

// save gives the results an entry of their own, so that a click is saved without writing them again.
func (s *Study) save(r *Result) {
	if r.Response == nil || s.Options.Embedded {
		return
	}

	key := newKey(studyPrefix)
	text, err := json.Marshal(r.Response)
	if err != nil || s.Host.Saved().Set(key, string(text)) != nil {
		s.Notify(Notice{Topic: TopicUnsaved, Failure: true, Title: "The study's results could not be saved. Download them before you leave the page."})
		return
	}

	s.work.study = key
	s.touch()
	s.saving.saveAgain()
	s.saving.sync(false)
	s.saving.forgetStudies()
}
