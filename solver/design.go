package solver

import (
	"cmp"
	"context"
	"errors"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/design"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

func (j *job) design(ctx context.Context) (*Response, error) {
	if j.Part != nil {
		return j.designPart(ctx)
	}
	if err := j.checkDesign(); err != nil {
		return nil, err
	}
	r, err := j.startRerouting()
	if err != nil {
		return nil, err
	}
	if err := r.FitStart(ctx); err != nil {
		return nil, err
	}
	notes := new(Response)
	source, scenarios, err := j.designScenarios(r.Before, notes)
	if err != nil {
		return nil, err
	}
	r.Warn(notes.Notes...)

	j.Method = Exact
	opt := design.Options{Goal: j.designGoal(), Scenarios: scenarios, Rerouting: r.Rerouting, RunParts: j.runDesignParts}
	if j.progress != nil {
		opt.Report = func(stage string, percent int, better *design.Answer) {
			news := Progress{Stage: stage, Done: percent, Total: 100}
			if better != nil {
				news.Best = j.designResponse(r, better)
			}
			j.progress(news)
		}
	}
	answer, err := design.Search(ctx, opt)
	if err != nil {
		return nil, err
	}

	res := j.designResponse(r, answer)
	if j.Scenarios.Draws > 0 {
		err = j.tryDraws(ctx, source, answer.Result, res)
	}
	return res, err
}

func (j *job) checkDesign() error {
	if j.Routing.Add {
		return errors.New("a design cannot add demands; add them with the task route, and design from its plan")
	}
	return cmp.Or(j.checkNormalTarget(), j.checkWorkers())
}

func (j *job) designGoal() design.Goal {
	return design.Goal{Target: j.Target, Budget: j.Budget, Count: j.Count, NormalTarget: j.NormalTarget}
}

// designScenarios makes the draws and reads the files, and leaves the cuts to the design. What it assumes goes into res.
func (j *job) designScenarios(net *network.Network, res *Response) (*scenario.Source, design.Scenarios, error) {
	scenarios := design.Scenarios{AttackAware: j.Scenarios.Restoration == AttackAwareRestoration}
	source, err := j.scenarioSource(net, res)
	if err != nil {
		return nil, scenarios, err
	}
	scenarios.Failures, source.Failures = source.Failures, nil
	scenarios.Others, err = source.All(func(count int) { j.tell("Making the scenarios", count, source.Count()) })
	res.note(source.Notes...)
	return source, scenarios, err
}

// designResponse completes the response of the rerouting.
func (j *job) designResponse(r *rerouting, answer *design.Answer) *Response {
	res := r.response(&answer.Lit)
	if two := answer.TwoStep; two != nil {
		res.Rerouting.TwoStep = &Point{MaxLAR: two.Normal, Cost: two.Cost, Equalizers: two.Net.IDs(two.Nodes), Optimal: two.Optimal}
		if len(two.Scenarios) > 0 {
			res.Rerouting.TwoStep.WorstMaxLAR = two.MaxLAR
		}
	}
	res = j.withPlacement(*res, answer.Net, answer.Result)

	worst := &answer.Design
	if answer.UnderCuts != nil {
		worst = answer.UnderCuts
	}
	res.Placement.addScenarios(answer.Net, j.NormalTarget, worst.Result)
	res.addLosses(worst.Net, worst.Scenarios)
	res.noteUnavoidableIn(answer.Net, answer.Scenarios)
	if answer.CutsErr != nil {
		res.note(caveat.Limitation.Notef("The worst case under a cut is not known: %v.", answer.CutsErr))
	}
	return res
}
