package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/replan"
	"github.com/lightfence/lightfence/solver/internal/reroute"
)

func (j *job) add(ctx context.Context) (*Response, error) {
	if err := cmp.Or(j.Routing.check(), j.checkAdding()); err != nil {
		return nil, err
	}
	live, err := j.network()
	if err != nil {
		return nil, err
	}

	opt := replan.AddOptions{Options: j.replanOptions(), Method: reroute.Method(cmp.Or(j.Routing.Method, AttackAware)), Target: j.Target}
	if j.progress != nil {
		opt.Report = func(percent int, better *replan.Grown) {
			news := Progress{Stage: "Adding demands", Done: percent, Total: 100}
			if better != nil {
				news.Best = grownResponse(better)
			}
			j.progress(news)
		}
	}

	grown, err := replan.Add(ctx, live, opt)
	if err != nil {
		return nil, err
	}
	return grownResponse(grown), nil
}

func (j *job) checkAdding() error {
	switch {
	case j.Routing.MaxMoved != nil && *j.Routing.MaxMoved > 0:
		return errors.New("adding demands moves no lightpath; leave out the bound on moves, and route the result again to move some")
	case j.Target < 0:
		return fmt.Errorf("the target is %d; use a positive maxLAR, or leave it out to add every demand", j.Target)
	}
	return nil
}

func grownResponse(grown *replan.Grown) *Response {
	addition := &Addition{Added: grown.Added, Refused: []RefusedDemand{}, MaxLARBefore: grown.MaxLARBefore, MaxLAR: grown.MaxLAR}
	for _, refusal := range grown.Refused {
		addition.Refused = append(addition.Refused, RefusedDemand(refusal))
	}
	res := &Response{
		Plan: grown.Net.Plan, Stopped: grown.Stopped,
		Rerouting: &Rerouting{Before: figuresOf(grown.Given), After: figuresOf(grown.Net)}, Addition: addition,
		Quality: qualityChange(grown.Given, grown.Net),
	}
	res.note(grown.Warnings...)
	res.addExposure(grown.Net, grown.Net.Placed())
	return res
}
