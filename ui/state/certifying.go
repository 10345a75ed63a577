package state

import (
	"fmt"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Certifying writes the certificate of the placement on the screen.
type Certifying struct {
	*Store
	placing  *Placing
	headline *Headline
	job      Result
}

// proofSubject is all that a certificate or a reason speaks of.
type proofSubject struct {
	plan   *plan.Plan
	search search
}

func (s *Certifying) subject() proofSubject {
	goal, _ := s.placing.Goal()
	return proofSubject{s.Plan, s.search(s.Settings.Method, goal)}
}

// Offer says what the certificate would show, or else why there is none.
func (s *Certifying) Offer() (text string, available bool) {
	run := s.placing.Chosen()
	p := run.Placement()
	worst := s.headline.Worst()
	switch {
	case s.Challenge:
		return "It would give the exercise's answer away.", false
	case !s.Routed():
		return "It needs lightpaths.", false
	case run.Running || p == nil || worst == 0:
		return "It needs a placement that is finished and measured.", false
	case worst > p.Target:
		return fmt.Sprintf("It needs a placement that reaches the %s of %d.", s.TargetName(), p.Target), false
	case s.headline.breach() != "":
		return "It needs a placement that keeps protection.", false
	case s.headline.missesNormal(p):
		return fmt.Sprintf("It needs a placement that keeps the limit of %d in normal operation.", p.NormalTarget), false
	}
	return fmt.Sprintf("It shows, in exact arithmetic, what a %s of %d costs at least.", s.TargetName(), p.Target), true
}

// Export has a worker write the certificate, and downloads it.
func (s *Certifying) Export() {
	if _, available := s.Offer(); !available {
		return
	}
	p := s.placing.Chosen().Placement()
	req := solver.Request{Task: solver.Prove, Plan: s.Plan, Target: p.Target, NormalTarget: p.NormalTarget, TimeLimit: s.Settings.TimeLimit}
	// With attack-aware restoration, the bound is for the routes of the search's own placement.
	if s.headline.covers(p) {
		req.ClaimedBound = p.LowerBound
	}

	s.Dismiss(TopicProof)
	s.job.expect(s.subject())
	s.run(&s.job, "Writing the certificate", s.held().job(req), s.deliver)
}

func (s *Certifying) deliver(r *Result) {
	if r.Err != nil {
		s.fail(TopicProof, "The certificate could not be written.", r.Err)
	}
	if r.Response == nil {
		return
	}

	file := r.Response.Files[0]
	s.Host.Download(file)
	lines := []string{`The command "lightfence check ` + file.Name + `" verifies it.`}
	if s.Settings.Budget != nil {
		lines = append(lines, "It does not say whether the budget buys a lower maxLAR.")
	}
	s.inform(TopicProof, r.Response.Certificate.Statement, lines...)
	r.Response = nil // the browser has the file
}

// sync ends a certificate, and takes its notice away, once the screen shows something else.
func (s *Certifying) sync() {
	if s.job.key == nil || s.job.key == s.subject() {
		return
	}

	s.Dismiss(TopicProof)
	if s.job.Running {
		s.inform(TopicProof, "The certificate was not written, because the plan or the goal has changed.")
	}
	s.job.reset()
}
