package solver

import (
	"cmp"
	"context"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
)

func (j *job) place(ctx context.Context) (*Response, error) {
	net, res, err := j.routed(ctx)
	if err != nil {
		return nil, err
	}
	opt := j.placementOptions()
	if j.progress != nil {
		opt.Improved = func(r placement.Result) {
			stage := fmt.Sprintf("Placing equalizers: maxLAR %d at cost %v", r.MaxLAR, r.Cost)
			if r.LowerBound > 0 && r.LowerBound < r.Cost {
				stage += fmt.Sprintf(", lower bound %.6g", r.LowerBound)
			}
			j.progress(Progress{Stage: stage, Best: j.withPlacement(*res, net, r)})
		}
		opt.Iterated = func(done int, it placement.Iteration) {
			j.progress(Progress{Stage: "Running GRASP", Done: done, Iteration: (*Iteration)(&it)})
		}
	}
	r, err := placement.Solve(ctx, net, opt)
	if err != nil {
		return nil, err
	}
	return j.withPlacement(*res, net, r), nil
}

func (j *job) placementOptions() placement.Options {
	return placement.Options{
		Method: placement.Method(j.Method), Target: j.Target, Budget: j.Budget, Seed: j.seed(),
		Greedy: placement.GreedyOptions(j.Greedy), GRASP: placement.GRASPOptions(j.GRASP),
	}
}

// withPlacement completes a copy of a response. A plan in it gets the placement's equalizers.
func (j *job) withPlacement(res Response, net *network.Network, r placement.Result) *Response {
	p := &Placement{
		Method: cmp.Or(j.Method, Exact), Target: r.Target, Equalizers: net.IDs(r.Nodes), Cost: r.Cost,
		MaxLAR: r.MaxLAR, Congestion: net.Congestion(), Optimal: r.Optimal, LowerBound: r.LowerBound,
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
		equipped := *res.Plan
		equipped.Equalizers, res.Plan = p.Equalizers, &equipped
	}
	res.Placement, res.Stopped = p, r.Stopped
	return &res
}
