package design

import (
	"context"
	"fmt"
	"time"

	"github.com/lightfence/lightfence/solver/internal/replan"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

const (
	// fewHops makes a network small enough to go through its cuts for each interim answer.
	fewHops = 5000
	// interimTime is for the wavelengths and equalizers of an interim answer, where the search's own figures do not hold.
	interimTime = 100 * time.Millisecond
)

// Answer is a design, with its Target and Stopped filled in.
type Answer struct {
	Design
	// TwoStep is what routing first and placing second gives, if that meets the goal.
	// With scenarios it is what a plain design and then a placement for shortest restoration give.
	TwoStep *Design
	// UnderCuts is the design with the cuts as its scenarios, if it has no others. It is nil in
	// the interim answers for a large network, and if CutsErr says why.
	UnderCuts *Design
	CutsErr   error
}

// hear passes on the search's progress. A better design of the search, which may be nil, is first put under the conditions.
func (e *evaluator) hear(ctx context.Context, stage string, percent int, better *Design) {
	e.takeTarget()
	var found *Design
	switch {
	case better == nil:
	case e.approximate():
		e.pacer.Run(func() { found = e.interim(ctx, better) })
	default:
		// This is only news; the design that counts returns its own error.
		if lit, err := e.rerouting.Light(better.Net, true); err == nil {
			found = e.restated(better, lit)
			e.shown = nil // the search knows best which of its designs is the better
		}
		e.twoStep = nil
		if two := e.search.twoStep; two != nil {
			e.twoStep = e.restated(two, &replan.Lit{Net: two.Net.WithPlan(e.rerouting.Start.Plan)})
		}
	}

	var news *Answer
	if best := e.better(e.shown, found); best != e.shown {
		e.shown = best
		news = e.answer(ctx, best, false)
	}
	e.tell(stage, percent, news)
}

// interim evaluates a design in little time, and leaves no trace in the evaluator.
func (e *evaluator) interim(ctx context.Context, better *Design) *Design {
	ctx, cancel := context.WithTimeout(ctx, interimTime)
	defer cancel()
	quick := &evaluator{problem: e.problem, stopping: &stopping{stopped: true, graceEnds: time.Now()}, rerouting: e.rerouting}
	found, _ := quick.evaluate(ctx, better)
	return found
}

func (e *evaluator) tell(stage string, percent int, news *Answer) {
	switch {
	case e.report == nil:
		return
	case e.shown == nil:
	case e.any():
		stage += fmt.Sprintf(": worst maxLAR %d at cost %v", e.shown.MaxLAR, e.shown.Cost)
	default:
		stage += fmt.Sprintf(": maxLAR %d at cost %v", e.shown.MaxLAR, e.shown.Cost)
	}
	e.report(stage, percent, news)
}

func (e *evaluator) answer(ctx context.Context, found *Design, final bool) *Answer {
	answer := &Answer{Design: *found}
	answer.Target = max(e.Target, found.MaxLAR)
	if answer.Target > found.Target { // it was placed before the default target was known
		answer.LowerBound = 0
		answer.Optimal = false
	}
	if e.twoStep != nil && e.twoStep.Unfitted == found.Unfitted {
		answer.TwoStep = e.twoStep
	}
	if !e.any() && (final || found.Net.Hops() <= fewHops) {
		answer.UnderCuts, answer.CutsErr = e.underCuts(ctx, found)
	}
	answer.Stopped = final && e.stopped
	return answer
}

func (e *evaluator) underCuts(ctx context.Context, found *Design) (*Design, error) {
	conditions := wavelength.Conditions{Model: found.Net.Model, Available: e.routing.Capacity}
	net, _, err := conditions.Apply(found.Net)
	if err != nil {
		return nil, err
	}
	cuts := &problem{Scenarios: Scenarios{Failures: scenario.Cuts(net), AttackAware: e.AttackAware}, routing: e.routing}
	return e.measure(ctx, cuts, net, found.Nodes)
}
