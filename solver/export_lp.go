package solver

import (
	"context"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/placement"
)

// exportLP writes the placement model for the request's targets and scenarios.
func (j *job) exportLP(ctx context.Context, res *Response) ([]byte, error) {
	p, _, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, err
	}
	opt, err := j.restoredProblem(ctx, p, res)
	if err != nil {
		return nil, err
	}
	if j.attackAware() != nil {
		res.note(caveat.Limitation.Notef("The model has the restoration routes for the plan's own equalizers; other equalizers would get other routes."))
	}
	return placement.LP(p.net, opt)
}

// restoredProblem is placementProblem with the cuts restored for the plan's own equalizers.
func (j *job) restoredProblem(ctx context.Context, p *equippedPlan, res *Response) (placement.Options, error) {
	opt, _, err := j.placementProblem(p.net, res)
	if err != nil {
		return opt, err
	}
	if err := j.restoreFor(ctx, p, opt.Scenarios, res); err != nil {
		return opt, err
	}
	if res.Stopped {
		return opt, errUnfinished
	}
	return opt, nil
}
