package state

import (
	"strings"

	"github.com/lightfence/lightfence/solver"
)

// Assigning gives the plan's lightpaths their wavelengths. Once its panel is open, it measures
// those that they have, and finds what spare ones would buy.
type Assigning struct {
	*Store
	// Job assigns, Given measures the open plan's wavelengths, and Spares draws the curve.
	Job, Given, Spares Result
}

// spareQuestion is everything that the curve depends on.
type spareQuestion struct {
	network     *revision
	equalizers  string
	wavelengths int
	seed        uint64
}

func (s *Assigning) spareQuestion() spareQuestion {
	return spareQuestion{s.network, strings.Join(s.Plan.Equalizers, "\n"), s.Settings.Wavelengths, s.Settings.Seed}
}

func (s *Assigning) assignJob(options solver.AssignOptions, wavelengths int) Job {
	return Job{Request: solver.Request{Task: solver.Assign, Plan: s.Plan, Seed: new(s.Settings.Seed), Assigning: options, Wavelengths: wavelengths}}
}

func (s *Assigning) sync() {
	s.Job.expect(s.network)
	shown := s.Panel == PanelWavelengths && s.Routed()
	if s.Given.expect(s.Plan) && shown && s.Plan.HasWavelengths() {
		s.run(&s.Given, "", s.assignJob(solver.AssignOptions{Method: solver.AsGiven}, 0), nil)
	}

	// A placement on its way would soon change the question.
	if s.Spares.expect(s.spareQuestion()) && shown && s.origin != wanted && !s.Job.Running {
		s.run(&s.Spares, "Trying spare wavelengths", s.assignJob(solver.AssignOptions{Curve: true}, s.Settings.Wavelengths), nil)
	}
}

// Assignment is what a job says of wavelengths, or nil.
func (r *Result) Assignment() *solver.Assignment {
	if r.Response == nil {
		return nil
	}
	return r.Response.Assignment
}

// RetrySpares draws the curve again after it was stopped.
func (s *Assigning) RetrySpares() { s.Spares.retry() }

// Assign gives the lightpaths new wavelengths by the settings.
func (s *Assigning) Assign() { s.assign(s.Settings.AssignMethod, s.Settings.Wavelengths) }

// Adopt assigns against attacks within the wavelengths of a point of the curve.
func (s *Assigning) Adopt(point solver.SparePoint) {
	s.assign(solver.AttackAwareAssignment, point.Wavelengths)
}

func (s *Assigning) assign(method solver.AssignMethod, wavelengths int) {
	s.run(&s.Job, "Assigning wavelengths", s.assignJob(solver.AssignOptions{Method: method}, wavelengths), func(r *Result) {
		if r.Assignment() == nil {
			return
		}

		// The equalizers may have changed meanwhile.
		assigned := *s.Plan
		assigned.Lightpaths = r.Response.Plan.Lightpaths
		assigned.Generated.Wavelengths = r.Response.Plan.Generated.Wavelengths
		next := s.withPlan(&assigned)
		if !s.readsWavelengths() {
			next.origin = s.origin // the placement owes nothing to the wavelengths
		}

		curveHolds := s.Spares.key == s.spareQuestion()
		was := s.Document
		s.commit(next)
		s.keepEarlier(was, "its wavelengths changed")
		s.Job.key = s.network
		if curveHolds {
			s.Spares.key = s.spareQuestion()
		}
	})
}
