package state

import (
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// quickStress is the most links times lightpaths for which the cuts are tried unasked, in a few tens of milliseconds.
const quickStress = 60_000

// Stress measures the current placement in each scenario.
type Stress struct {
	*Store
	Job Result

	measuring *Measuring
	report    *Report
}

// stressing is all that a stress test depends on.
type stressing struct {
	plan      *plan.Plan
	scenarios scenarioSet
	timeLimit float64
}

func (s *Stress) question() stressing { return stressing{s.Plan, s.tried(), s.Settings.TimeLimit} }

// asked reports whether the user is waiting for the test.
func (s *Stress) asked() bool {
	return s.Panel == PanelStress || s.Holding() || s.Settings.Designed || s.report.waiting
}

func (s *Stress) quick() bool {
	set := s.tried()
	searches := set.restoration == solver.AttackAwareRestoration || set.has(solver.DrawScenario)
	work := len(s.Plan.Links) * len(s.Plan.Lightpaths) * s.Settings.relativeWork()
	return !searches && work <= quickStress
}

// sync waits for a final placement and for the quicker figures, so that a click needs no further worker.
func (s *Stress) sync(othersArePending bool) {
	q := s.question()
	if !s.Job.expect(q) || q.scenarios.empty() || s.origin == wanted || s.measuring.Measure() == nil {
		return
	}

	job := q.scenarios.job(solver.Request{Task: solver.Stress, Plan: q.plan, TimeLimit: q.timeLimit})
	switch {
	case s.asked():
		s.run(&s.Job, "Trying the scenarios", job, nil)
	case s.quick() && !othersArePending:
		s.run(&s.Job, "", job, nil)
	}
}

// Table is that of the open plan with its present equalizers, or nil. If the test was cut short, it lacks some scenarios.
func (s *Stress) Table() *solver.StressTable {
	if s.Job.key != s.question() || s.Job.Running || s.Job.Response == nil {
		return nil
	}
	return s.Job.Response.Stress
}

// Chosen reports whether there is any scenario to try.
func (s *Stress) Chosen() bool { return !s.tried().empty() }

// Unfinished reports whether the test was cut short or failed.
func (s *Stress) Unfinished() bool {
	return s.Job.Stopped || s.Job.Err != nil || s.Table() != nil && s.Job.Response.Stopped
}

// Retry runs the test again.
func (s *Stress) Retry() { s.Job.reset() }

// worst is the highest maxLAR over the plan and a set's scenarios, or zero unless all of them are measured.
func (s *Stress) worst(set scenarioSet) int {
	table := s.Table()
	if table == nil || len(table.Scenarios) < table.Total {
		return 0
	}

	worst := table.MaxLAR
	for _, scenario := range table.Scenarios {
		if set.has(scenario.Kind) {
			worst = max(worst, scenario.MaxLAR)
		}
	}
	return worst
}

// WorstCut is the highest maxLAR with or without any single cut, or zero if that is not known.
func (s *Stress) WorstCut() int {
	if !s.TriesCuts() {
		return 0
	}
	return s.worst(scenarioSet{failures: Failures{Cuts: true}})
}

// count is the number of a set's measured scenarios of which something is true.
func (s *Stress) count(set scenarioSet, holds func(*solver.ScenarioFigures) bool) (count int) {
	table := s.Table()
	for i := 0; table != nil && i < len(table.Scenarios); i++ {
		if scenario := &table.Scenarios[i]; set.has(scenario.Kind) && holds(scenario) {
			count++
		}
	}
	return count
}
