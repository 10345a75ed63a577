// Package solver measures jamming attacks in a transparent optical network and
// places the power equalizers that limit them.
//
// Do is the one door: a Request goes in, and Progress and a Response come out.
// All three marshal to JSON, and the command line, the page's workers and the
// embedding interface use them alike.
package solver

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// Runner is a function that answers as Do does.
type Runner func(ctx context.Context, req Request, progress func(Progress)) (*Response, error)

// Do answers a request. It calls progress, which may be nil, from one goroutine at a time.
//
// When ctx ends or the time limit passes, a search returns its best answer so
// far with Stopped set, and no error. Any error is an *Error.
func Do(ctx context.Context, req Request, progress func(Progress)) (*Response, error) {
	if !(req.TimeLimit >= 0) {
		return nil, asError(fmt.Errorf("the time limit is %v s; use a positive time, or 0 for none", req.TimeLimit))
	}
	if req.Wavelengths < 0 {
		return nil, asError(fmt.Errorf("a fibre cannot have %d wavelengths; use a positive number, or leave it out", req.Wavelengths))
	}
	if err := req.checkPowerLevels(); err != nil {
		return nil, asError(err)
	}
	if req.TimeLimit > 0 {
		const century = 100 * 365 * 24 * 3600 // within what a Duration holds
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(min(req.TimeLimit, century)*float64(time.Second)))
		defer cancel()
	}
	res, err := (&job{Request: req, progress: completing(req, progress)}).runWithTrueAdvice(ctx)
	if err != nil {
		return nil, asError(err)
	}
	return completed(req, *res), nil
}

// completed adds what every response derives from its request.
func completed(req Request, res Response) *Response {
	if res.Plan != nil && res.Plan.NeededVersion() != max(res.Plan.Version, plan.Version) {
		res.Plan = new(*res.Plan)
		res.Plan.Version = res.Plan.NeededVersion()
	}
	res.Claim = claimOf(req, &res)
	res.Ignored = req.Ignored()
	res.note(req.powerCaveats(&res)...)
	for _, option := range res.Ignored {
		res.note(option.warning(req.Task))
	}
	return &res
}

// completing passes on progress with its interim answers completed. It is nil if progress is.
func completing(req Request, progress func(Progress)) func(Progress) {
	if progress == nil {
		return nil
	}
	return func(news Progress) {
		if news.Best != nil {
			news.Best = completed(req, *news.Best)
			if claim := news.Best.Claim; claim != nil {
				claim.Complete = false // the search for points goes on
			}
		}
		progress(news)
	}
}

// job is a request being answered.
type job struct {
	Request
	// progress is nil if nobody listens, so that a search can skip building its news.
	progress func(Progress)
}

func (j *job) run(ctx context.Context) (*Response, error) {
	switch j.Task {
	case Read:
		return j.read()
	case Example:
		return j.example()
	case Export:
		return j.export(ctx)
	case Layout:
		return j.layout()
	case Evaluate:
		return j.evaluate(ctx)
	case Measure:
		return j.measure(ctx)
	case Jam:
		return j.jam(ctx)
	case PowerCurve:
		return j.powerCurve(ctx)
	case Explain:
		return j.explain(ctx)
	case Place:
		return j.place(ctx)
	case Argue:
		return j.argue(ctx)
	case Prove:
		return j.prove(ctx)
	case Sweep:
		return j.sweep(ctx)
	case Stress:
		return j.stress(ctx)
	case Scenario:
		return j.scenario(ctx)
	case ReadScenario:
		return j.readScenario()
	case Demands:
		return j.demands()
	case Route:
		return j.route(ctx)
	case Design:
		return j.design(ctx)
	case Protect:
		return j.protect(ctx)
	case Assign:
		return j.assign(ctx)
	case Study:
		return j.study(ctx)
	case PoseExercise:
		return j.poseExercise()
	case InventExercise:
		return j.inventExercise(ctx)
	case Hint:
		return j.hint()
	case Mark:
		return j.mark(ctx)
	}
	return nil, fmt.Errorf("there is no task %q", j.Task)
}

func (r *Request) seed() uint64 {
	if r.Seed == nil {
		return 1
	}
	return *r.Seed
}

// network checks the request's plan.
func (j *job) network() (*network.Network, error) {
	if j.Plan == nil {
		return nil, errors.New("the request has no plan; get one from the tasks read or example")
	}
	return network.Compile(j.Plan)
}

// tell reports how far a stage is, if anybody listens.
func (j *job) tell(stage string, done, total int) {
	if j.progress != nil {
		j.progress(Progress{Stage: stage, Done: done, Total: total})
	}
}
