package state

import (
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Measure is an evaluation with the plan that it describes.
type Measure struct {
	*solver.Evaluation
	Plan *plan.Plan
	// Exposure is nil if the plan has no backups.
	Exposure *solver.Exposure
	// Equipped counts the new equalizers and Installed the installed ones.
	Equipped, Installed int
}

func newMeasure(p *plan.Plan, evaluation *solver.Evaluation) *Measure {
	m := &Measure{Evaluation: evaluation, Plan: p}
	for v, has := range Equipped(p, p.Equalizers) {
		switch {
		case p.Nodes[v].Site == plan.Installed:
			m.Installed++
		case has:
			m.Equipped++
		}
	}
	return m
}

// Equipped marks the nodes of p whose ids are listed.
func Equipped(p *plan.Plan, ids []string) []bool {
	listed := make(map[string]bool, len(ids))
	for _, id := range ids {
		listed[id] = true
	}
	marks := make([]bool, len(p.Nodes))
	for v := range marks {
		marks[v] = listed[p.Nodes[v].ID]
	}
	return marks
}

// Measuring evaluates the open plan.
type Measuring struct {
	*Store
	job  Result
	last *Measure
	// measured is the network of last.
	measured *revision
	// refused is called after the notice that the plan could not be measured.
	refused func()
}

// Measure is that of the open plan with its present equalizers, or nil. No older one can be had.
func (m *Measuring) Measure() *Measure {
	if m.last == nil || m.last.Plan != m.Plan {
		return nil
	}
	return m.last
}

// sync keeps one evaluation in flight at most, so that fast clicks do not queue up.
func (m *Measuring) sync(placementIsNear bool) {
	if !m.Routed() || placementIsNear || m.job.Running || m.Measure() != nil {
		return
	}

	asked := m.Plan
	if m.job.expect(asked) {
		m.run(&m.job, "", Job{Request: solver.Request{Task: solver.Evaluate, Plan: asked, Detail: true}}, func(r *Result) {
			if r.Err != nil && asked == m.Plan {
				m.fail(TopicChange, "The plan could not be measured.", r.Err)
				m.refused()
			}
		})
	}
}

// collect takes the evaluation that has come, if it is still the open plan's.
func (m *Measuring) collect() {
	if m.job.key == m.Plan && m.job.Response != nil && m.Measure() == nil {
		m.last = newMeasure(m.Plan, m.job.Response.Evaluation)
		m.last.Exposure = m.job.Response.Exposure
		m.measured = m.network
	}
}

func (m *Measuring) failed() bool { return m.job.key == m.Plan && m.job.Err != nil }

// floor is that of the open network, which equalizers do not change. It is zero until one placement is measured.
func (m *Measuring) floor() int {
	if m.measured != m.network {
		return 0
	}
	return m.last.Floor
}
