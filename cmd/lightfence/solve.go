package main

import (
	"context"
	"fmt"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// planFlags are those of every command that turns its input into a resulting plan.
type planFlags struct {
	inputFlags
	outputFlags
	searchFlags
	trafficFlags
}

// solve answers the request for the input's plan. The response always has a plan.
func (f *planFlags) solve(ctx context.Context, con *console, req solver.Request) (*solver.Response, error) {
	var err error
	if req.Plan, err = f.open(ctx, con); err != nil {
		return nil, err
	}
	req.Traffic = f.trafficFlags.options()
	return solve(ctx, con, req)
}

func (f *planFlags) open(ctx context.Context, con *console) (*plan.Plan, error) {
	if err := f.outputFlags.check(con); err != nil {
		return nil, err
	}
	return f.load(ctx, con)
}

// solve runs a request with progress, until it is done or interrupted. The response always has a plan.
func solve(ctx context.Context, con *console, req solver.Request) (*solver.Response, error) {
	ctx, release := interruptible(ctx)
	defer release()
	progress, erase := con.showProgress(ctx)
	res, err := solver.Do(ctx, req, progress)
	erase()
	if err != nil {
		return nil, err
	}
	con.warn(res.Warnings...)
	switch {
	case !res.Stopped:
	case ctx.Err() != nil:
		con.warn("The search was interrupted; this is its best answer so far.")
	default:
		con.warn(fmt.Sprintf("The search stopped at its time limit of %s s; this is its best answer so far. --time-limit allows more.", number(req.TimeLimit)))
	}
	if res.Plan == nil {
		res.Plan = req.Plan
	}
	return res, nil
}

// equipped returns a copy of the plan with other equalizers.
func equipped(p *plan.Plan, equalizers []string) *plan.Plan {
	changed := *p
	changed.Equalizers = equalizers
	return &changed
}
