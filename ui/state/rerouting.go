package state

import (
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Rerouting gives the plan new routes, alone or together with its equalizers, or more lightpaths.
type Rerouting struct {
	*Store
	Job Result
	// Adds is true if the job adds demands.
	Adds bool
	// Demands reads a file of demands, and adds them.
	Demands *TrafficFiles
}

func (s *Rerouting) sync() {
	s.Job.expect(s.network)
	s.Demands.sync()
}

// routingJob has no time limit: its work is fixed, and Stop ends it sooner.
func (s *Store) routingJob(task solver.Task, scenarios scenarioSet) Job {
	c := s.Settings
	job := scenarios.job(solver.Request{Task: task, Seed: &c.Seed, Cases: c.Cases})
	c.Model.ask(&job.Request)
	job.Request.Plan = s.withEqualizers(nil, byHand).Plan // new routes get a new placement
	job.Request.Traffic = c.Traffic
	job.Request.Routing = c.Routing
	job.Request.Wavelengths = c.Wavelengths
	return job
}

// KeepsLightpaths reports whether new routes would be for the present lightpaths, so that moves can be counted.
func (s *Rerouting) KeepsLightpaths() bool { return s.Routed() && s.Settings.Traffic.Source == "" }

func (s *Rerouting) maxMoved() *int {
	if !s.KeepsLightpaths() {
		return nil
	}
	return s.Settings.MaxMoved
}

// Route replaces the routes by the routing settings, and places equalizers for them.
func (s *Rerouting) Route() {
	job := s.routingJob(solver.Route, scenarioSet{})
	job.Request.Routing.MaxMoved = s.maxMoved()
	s.reroute("Routing", job, func(next *Document, _ *solver.Response) { next.origin = wanted })
}

// DesignForCuts sets whether a design must hold after any single cut. A target for the plan itself stays one.
func (s *Rerouting) DesignForCuts(on bool) {
	s.Configure(func(c *Settings) {
		c.DesignCuts = on
		switch goal := &c.DesignGoal; {
		case c.Scenarios.HoldTraffic || s.HeldFailures().Risks || c.Scenarios.HoldNodes || goal.Budget != nil:
		case on:
			*goal = Goal{NormalTarget: goal.Target}
		default:
			*goal = Goal{Target: goal.NormalTarget}
		}
	})
}

// DesignFailures are those that a design must hold after: its own choice of cuts, and the others as the placement has them.
func (s *Rerouting) DesignFailures() Failures {
	failures := s.HeldFailures()
	failures.Cuts = s.Settings.DesignCuts
	return failures
}

// Design chooses routes and equalizers together.
func (s *Rerouting) Design() {
	goal, cuts, traffic := s.Settings.DesignGoal, s.Settings.DesignCuts, s.Settings.Scenarios.HoldTraffic
	scenarios := s.scenarios(s.DesignFailures(), traffic)
	job := s.routingJob(solver.Design, scenarios)
	job.Request.Routing.MaxMoved = s.maxMoved()
	job.Request.Scenarios.Restoration = s.Settings.Scenarios.Restoration // every design states its worst cut
	if scenarios.empty() {
		goal.NormalTarget = 0
	}
	goal.ask(&job.Request)
	job.Request.KeepProtection = s.KeepsProtection()

	s.reroute("Choosing routes and equalizers", job, func(next *Document, res *solver.Response) {
		// The placement is judged by the design's own conditions, even if that was stopped before it had one.
		c := &next.Settings
		c.Goal = goal
		c.Scenarios.HoldCuts = cuts
		c.Scenarios.HoldTraffic = traffic
		c.Scenarios.Wavelengths = job.Request.Wavelengths
		c.Scenarios.LowestNormal = false
		if res.Placement == nil {
			next.origin = wanted
			return
		}

		next.origin = solved
		c.Designed = true
		if goal.Budget == nil {
			c.Target = res.Placement.Target
		}
	})
}

// Last is what the task that gave the open plan its routes said of them, or nil.
func (s *Rerouting) Last() *solver.Response { return s.network.rerouted }

// reroute needs no check for late answers: any change to the network resets the job.
func (s *Rerouting) reroute(label string, job Job, finish func(*Document, *solver.Response)) {
	asked := s.Plan
	s.Adds = job.Request.Routing.Add
	s.run(&s.Job, label, job, func(r *Result) { s.adopt(asked, r, finish) })
}

// adopt opens the plan that a job made of the one that it was asked about.
func (s *Rerouting) adopt(asked *plan.Plan, r *Result, finish func(*Document, *solver.Response)) {
	if r.Response == nil || r.Response.Plan == nil {
		return
	}

	next := s.withPlan(r.Response.Plan)
	next.Plan.Name = s.Plan.Name // it may have been renamed meanwhile
	next.continueFrom(&s.Document)
	next.Settings.Designed = false
	finish(&next, r.Response)
	next.network.rerouted = withoutPlan(r)

	was := s.Document
	replacedByHand := !slices.Equal(s.Plan.Equalizers, asked.Equalizers) && s.origin == byHand
	s.commit(next)
	s.keepEarlier(was, "its lightpaths changed")
	s.tellNewGoal(was.Settings.Goal)
	s.tellDroppedConditions(&was)
	s.Job.key = s.network // its outcome speaks of the new routes
	if replacedByHand {
		s.inform(TopicChange, "The new routes replaced the equalizers that you set meanwhile. Undo brings them back.")
	}
}

// tellDroppedConditions says so if a design, which brings its own conditions, has ended some that were chosen under Place.
func (s *Rerouting) tellDroppedConditions(was *Document) {
	before, now := was.Settings.Scenarios, s.Settings.Scenarios
	switch {
	case before.HoldCuts && !now.HoldCuts:
		s.inform(TopicScenarios, "This design was not made for cuts, so its equalizers no longer have to hold after one.")
	case before.LowestNormal && !s.LimitsNormal():
		s.inform(TopicScenarios, "This design was made without a limit in normal operation, so that limit has ended.")
	case was.HeldFailures().Any() && before.Wavelengths > 0 && before.Wavelengths != now.Wavelengths:
		s.inform(TopicScenarios, "This design was not made for the limit of "+spell.Count(before.Wavelengths, "wavelength")+" after a cut, so that limit has ended.")
	}
}

func withoutPlan(r *Result) *solver.Response {
	res := *r.Response
	res.Plan = nil
	res.Exposure = nil // the open plan is measured anew
	res.Stopped = res.Stopped || r.Stopped
	return &res
}

// mostStoredMoves keeps a large plan's moves, which are stored unpacked, from crowding work out of the browser's storage.
const mostStoredMoves = 500

// storable is a rerouting's response as it is saved with the work. It is nil if that is.
func storable(rerouted *solver.Response) *solver.Response {
	if rerouted == nil || len(rerouted.Moves) <= mostStoredMoves {
		return rerouted
	}
	figures := *rerouted
	figures.Moves = nil
	return &figures
}
