package state

import (
	"fmt"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// Protect gives some lightpaths a backup each, or all working ones that have none. The equalizers stay as they are.
func (s *Rerouting) Protect(lightpaths ...int) {
	live := s.Plan
	job := s.routingJob(solver.Protect, scenarioSet{})
	job.Request.Plan = live
	job.Request.Lightpaths = lightpaths
	job.Request.Routing.Method = s.Settings.BackupMethod
	s.Adds = false

	s.run(&s.Job, "Finding backups", job, func(r *Result) {
		if err := r.Err; err != nil {
			r.Err = nil // the notice says it, in whichever panel
			s.fail(TopicChange, "No backups could be added.", err)
			return
		}
		if r.Response == nil || r.Response.Backups == nil {
			return
		}
		if r.Response.Backups.Added > 0 {
			s.adopt(live, r, func(next *Document, _ *solver.Response) { next.origin = byHand })
		}
		s.tellBackups(r.Response)
	})
}

func (s *Rerouting) tellBackups(res *solver.Response) {
	b := res.Backups
	n := Notice{Topic: TopicChange, Title: "No backup was added.", Lines: res.Warnings}
	if b.Added > 0 {
		n.Title = fmt.Sprintf("Added %s. With the equalizers as they were, maxLAR went from %d to %d.", spell.Count(b.Added, "backup"), b.MaxLARBefore, b.MaxLAR)
	}

	var causes []string
	names := map[string][]string{}
	for _, l := range b.Unprotected {
		cause := l.Cause.Explanation()
		causes = union(causes, []string{cause})
		names[cause] = append(names[cause], l.Name)
	}
	for _, cause := range causes {
		n.Caveats = append(n.Caveats, "No backup for "+spell.List(names[cause])+": "+cause+".")
	}
	s.Notify(n)
}
