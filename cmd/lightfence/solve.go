package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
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
	if err := f.prepare(ctx, con, &req); err != nil {
		return nil, err
	}
	return solve(ctx, con, req)
}

// prepare gives the request its plan, its traffic and the files of its scenarios.
func (f *planFlags) prepare(ctx context.Context, con *console, req *solver.Request) (err error) {
	if err = f.outputFlags.check(con); err != nil {
		return err
	}
	if req.Plan, err = f.load(ctx, con); err != nil {
		return err
	}
	req.Traffic = f.traffic()
	dropOwnLightpaths(con, req)
	return f.readScenarios(ctx, con, req)
}

// dropOwnLightpaths makes room for those that --traffic asks for, unless the task sees to that itself.
func dropOwnLightpaths(con *console, req *solver.Request) {
	own := len(req.Plan.Lightpaths)
	if own > 0 && req.Traffic.Source != "" && !slices.Contains([]solver.Task{solver.Demands, solver.Route, solver.Design}, req.Task) {
		con.warn("--traffic replaces the plan's " + spell.Count(own, "lightpath") + ".")
		req.Plan.Lightpaths = nil
	}
}

// solve runs a request with progress, until it is done or interrupted. The response always has a plan.
func solve(ctx context.Context, con *console, req solver.Request) (*solver.Response, error) {
	con.warnOfIgnored(&req)
	ctx, release := interruptible(ctx)
	defer release()
	progress, erase := con.showProgress(ctx)
	res, err := solver.Do(ctx, req, progress)
	erase()
	if err != nil {
		return nil, err
	}
	con.note(res.WithoutIgnored().Notes...)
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
