package solver

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/placement"
)

// exportLP writes the placement model for the request's targets and scenarios.
func (j *job) exportLP(ctx context.Context, res *Response) ([]byte, error) {
	p, _, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, err
	}
	opt, _, err := j.placementProblem(ctx, p.net, res)
	if err != nil {
		return nil, err
	}
	if err := j.restoreFor(ctx, p, opt.Scenarios, res); err != nil {
		return nil, err
	}
	if res.Stopped {
		return nil, errUnfinished
	}
	if j.attackAware() != nil {
		res.addCaveats("The model has the restoration routes for the plan's own equalizers; other equalizers would get other routes.")
	}
	return placement.LP(p.net, opt)
}
