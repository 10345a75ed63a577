package state

import "github.com/lightfence/lightfence/solver"

// routingJob has no time limit: its work is fixed, and Stop ends it sooner.
func (s *Store) routingJob(task solver.Task, goal Goal) Job {
	job := s.job(task, search{goal: goal, seed: s.Settings.Seed})
	job.Request.Plan = s.withEqualizers(nil, byHand).Plan // new routes get a new placement
	job.Request.Traffic, job.Request.Routing, job.Request.Cases = s.Settings.Traffic, s.Settings.Routing, s.Settings.Cases
	return job
}

// Route replaces the routes by the routing settings, and places equalizers for them.
func (s *Store) Route() { s.reroute("Routing", s.routingJob(solver.Route, Goal{})) }

// Design chooses routes and equalizers together.
func (s *Store) Design() {
	s.reroute("Choosing routes and equalizers", s.routingJob(solver.Design, s.Settings.DesignGoal))
}

// reroute needs no check for late answers: any change to the network resets Rerouting.
func (s *Store) reroute(label string, job Job) {
	asked := s.Plan
	s.run(&s.Rerouting, label, job, func(r *Result) {
		if r.Response == nil || r.Response.Plan == nil {
			return
		}
		finished, res := *r, r.Response
		next := s.withPlan(res.Plan)
		next.origin, next.Settings.Goal, next.Settings.Designed, next.Challenge = wanted, Goal{}, false, false
		if res.Placement != nil {
			next.origin, next.Settings.Goal, next.Settings.Designed = solved, Goal{Target: res.Placement.Target}, true
		}
		replacedByHand := s.Plan != asked && s.origin == byHand
		s.commit(next)
		s.Rerouting = finished
		if replacedByHand {
			s.inform(TopicChange, "The new routes replaced the equalizers that you set meanwhile. Undo brings them back.")
		}
	})
}

// RunStudy reruns the paper's experiment on the open topology.
func (s *Store) RunStudy() {
	job := s.routingJob(solver.Study, Goal{})
	job.Request.Traffic.Source = ""
	s.run(&s.Study, "Running the study", job, nil)
}

// Export has a worker write the plan or a table, and downloads it.
func (s *Store) Export(format solver.Format, points []solver.Point) {
	req := solver.Request{Task: solver.Export, Plan: s.Plan, Format: format, Points: points, Target: s.Settings.Target}
	if p := s.Runs[s.Settings.Chosen()].Placement(); p != nil {
		req.Target = p.Target
	}
	s.run(&s.exporting, "Writing the file", Job{Request: req}, func(r *Result) {
		if r.Err != nil {
			s.fail(TopicExport, "The file could not be written.", r.Err)
		} else if r.Response != nil {
			s.Host.Download(r.Response.Files[0])
		}
	})
}

// ExportPicture downloads a drawing as name.svg, or as name.png.
func (s *Store) ExportPicture(name string, svg []byte, png bool) {
	if !png {
		s.Host.Download(solver.File{Name: name + ".svg", Data: svg})
		return
	}
	s.Host.DownloadPNG(name+".png", svg, func(err error) {
		if err != nil {
			s.fail(TopicExport, "This browser could not make the PNG. Take the SVG instead.", err)
		}
	})
}
