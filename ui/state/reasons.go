package state

import (
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Reasons finds the attack that each of the current equalizers prevents.
type Reasons struct {
	*Store
	placing *Placing
	job     Result
}

// explaining is all that the reasons depend on.
type explaining struct {
	plan         *plan.Plan
	scenarios    scenarioSet
	normalTarget int
}

func (r *Reasons) question() explaining {
	goal, _ := r.placing.Goal()
	return explaining{r.Plan, r.held(), goal.NormalTarget}
}

func (r *Reasons) sync() {
	// Without scenarios the job is quick. It ends by itself, so that fast clicks do not cost a worker each.
	if r.job.Running && r.job.Label == "" {
		return
	}

	if r.Panel != PanelPlace {
		r.job.retry() // a Stop in another panel was not meant for these
	}

	q := r.question()
	_, known := r.placing.Goal()
	if !r.job.expect(q) || !known || r.Panel != PanelPlace || !r.Routed() || r.origin == wanted {
		return
	}

	job := q.scenarios.job(solver.Request{Task: solver.Explain, Plan: q.plan, NormalTarget: q.normalTarget})
	label := ""
	if r.Holding() {
		label = "Finding each equalizer's reason"
	}
	r.run(&r.job, label, job, nil)
}

// List has a reason for each of the open plan's equalizers, or is nil until they are found.
func (r *Reasons) List() []solver.Reason {
	if r.job.key != r.question() || r.job.Response == nil {
		return nil
	}
	return r.job.Response.Reasons
}

// Bound is the target that the attack of a reason is held against, with its name. It is zero while it is not known.
func (r *Reasons) Bound(reason solver.Reason) (bound int, name string) {
	goal, _ := r.placing.Goal()
	if reason.Scenario == nil && goal.NormalTarget > 0 && reason.Without.Radius > goal.NormalTarget {
		return goal.NormalTarget, "normal-operation limit"
	}

	if p := r.placing.Chosen().Placement(); p != nil {
		return p.Target, r.TargetName()
	}
	return goal.Target, r.TargetName()
}
