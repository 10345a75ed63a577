package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/plan"
)

func (j *job) place(ctx context.Context) (*Response, error) {
	net, res, err := j.routed(ctx)
	if err != nil {
		return nil, err
	}
	opt, source, err := j.placementProblem(net, res)
	if err != nil {
		return nil, err
	}
	answer := func(r placement.Result) *Response {
		placed := j.withPlacement(*res, net, r)
		placed.Placement.addScenarios(net, j.NormalTarget, r)
		placed.addLosses(net, r.Scenarios)
		return placed
	}
	if j.progress != nil {
		opt.Improved = func(r placement.Result) {
			j.progress(Progress{Stage: placingStage(opt, r), Best: answer(r)})
		}
		opt.Iterated = func(done int, it placement.Iteration) {
			j.progress(Progress{Stage: "Running GRASP", Done: done, Iteration: (*Iteration)(&it)})
		}
	}

	r, err := placement.Solve(ctx, net, opt)
	if err != nil {
		return nil, err
	}
	placed := answer(r)
	placed.noteUnavoidableIn(net, r.Scenarios)
	if j.Scenarios.Draws > 0 {
		if opt.Improved != nil {
			opt.Improved(r) // the answer to keep if the draws are cut short
		}
		err = j.tryDraws(ctx, source, r, placed)
	}
	return placed, err
}

func placingStage(opt placement.Options, r placement.Result) string {
	figure := "maxLAR"
	if len(opt.Scenarios) > 0 {
		figure = "worst maxLAR"
	}
	stage := fmt.Sprintf("Placing equalizers: %s %d at cost %v", figure, r.MaxLAR, r.Cost)
	if r.LowerBound > 0 && r.LowerBound < r.Cost {
		stage += fmt.Sprintf(", lower bound %.6g", r.LowerBound)
	}
	return stage
}

// placementOptions leave out the scenarios.
func (j *job) placementOptions() placement.Options {
	return placement.Options{
		Method: placement.Method(j.Method), Target: j.Target, Budget: j.Budget, Count: j.Count, Seed: j.seed(),
		Greedy: placement.GreedyOptions(j.Greedy), GRASP: placement.GRASPOptions(j.GRASP),
	}
}

func (j *job) checkNormalTarget() error {
	switch {
	case j.NormalTarget < 0:
		return fmt.Errorf("the normal target is %d; use a positive maxLAR, or leave it out", j.NormalTarget)
	case j.NormalTarget > 0 && !j.Scenarios.Any():
		return errors.New("a normal target goes beside the target for the worst scenario, but there are no scenarios; add cuts, draws or a file, or make it the target")
	}
	return nil
}

// placementProblem adds the scenarios to placementOptions, and what it assumes of them to res. The source is nil without any.
func (j *job) placementProblem(net *network.Network, res *Response) (opt placement.Options, source *scenario.Source, err error) {
	if err := j.checkNormalTarget(); err != nil {
		return opt, nil, err
	}
	opt = j.placementOptions()
	opt.NormalTarget = j.NormalTarget
	opt.AttackAware = j.attackAware()
	source, opt.Scenarios, err = j.allScenarios(net, res)
	return opt, source, err
}

// addScenarios tells the plan's own maxLAR from the worst, if the placement was for scenarios.
func (p *Placement) addScenarios(net *network.Network, normalTarget int, r placement.Result) {
	if len(r.Scenarios) == 0 {
		return
	}
	p.MaxLAR, p.WorstMaxLAR, p.NormalTarget = r.Normal, r.MaxLAR, normalTarget
	if r.Scenario != scenario.ThePlan {
		p.WorstScenario = new(labelOf(net, r.Scenario, &r.Scenarios[r.Scenario]))
	}
}

// withPlacement completes a copy of a response. A plan in it gets the placement's equalizers.
func (j *job) withPlacement(res Response, net *network.Network, r placement.Result) *Response {
	p := &Placement{
		Method: cmp.Or(j.Method, Exact), Target: r.Target, Equalizers: net.IDs(r.Nodes), Cost: r.Cost,
		MaxLAR: r.MaxLAR, Congestion: net.Congestion(), Optimal: r.Optimal, LowerBound: r.LowerBound, InBand: j.InBand,
	}
	for _, it := range r.History {
		p.History = append(p.History, Iteration(it))
	}
	for _, step := range r.Steps {
		p.Steps = append(p.Steps, Step{
			Removal: step.Removal, Candidates: net.IDs(step.Candidates), Node: net.Plan.Nodes[step.Node].ID, MaxLAR: step.MaxLAR,
		})
	}
	if res.Plan != nil {
		res.Plan = withList(res.Plan, p.Equalizers)
	}
	res.Placement, res.Stopped = p, r.Stopped
	res.addExposure(net, r.Nodes)
	return &res
}

// withList returns a plan with another list of equalizers.
func withList(p *plan.Plan, equalizers []string) *plan.Plan {
	equipped := *p
	equipped.Equalizers = equalizers
	return &equipped
}
