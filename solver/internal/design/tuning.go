package design

import (
	"cmp"
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/replan"
)

// The stages of a design in a model with tolerances. There the wavelengths do much of the equalizers' work, but only for the
// equalizers that they were assigned for. The search knows nothing of that, so its target and its placements are far from the mark.

const (
	tuningStage = "Choosing wavelengths and equalizers together"
	// halvings bounds the budgets that are tried on one set of routes.
	halvings = 6
)

func (e *evaluator) hasTolerances() bool { return e.rerouting.Before.Harm != nil }

// aimAtFloor sets the default target to the floor of the two-step design in the model, which can lie far below the congestion.
func (e *evaluator) aimAtFloor(ctx context.Context, found *Design) error {
	lit, err := e.light(ctx, cmp.Or(e.search.twoStep, found), e.stopped)
	if lit == nil {
		return err
	}
	searched := e.Target
	e.Target = 0
	floor, err := e.place(ctx, lit, forShortest)
	if floor == nil {
		e.Target = searched
		return err
	}
	e.Target = floor.Target
	e.shown = e.better(e.better(nil, e.shown), floor)
	return nil
}

// tuning assigns wavelengths for further sets of equalizers, and keeps the best design. After an error it tries no more.
type tuning struct {
	*evaluator
	ctx   context.Context
	best  *Design
	tries int
	err   error
}

// tune returns the better of a design, which may be nil, and those that other wavelengths give on the search's routes or the given ones.
func (e *evaluator) tune(ctx context.Context, routes *network.Network, best *Design) (*Design, error) {
	t := &tuning{evaluator: e, ctx: ctx, best: best}
	given := e.rerouting.Start
	if e.Budget != nil || e.Count != nil {
		goal := placement.Options{Budget: e.Budget, Count: e.Count}
		t.try(routes, t.sites(routes, goal))
		t.try(given, t.sites(given, goal))
	} else {
		t.try(given, nil)
	}
	if t.best == nil {
		t.try(routes, routes.FreeSites())
	}
	t.bisect(given)
	t.bisect(routes)
	return t.best, t.err
}

// bisect looks for the least budget whose equalizers, with wavelengths assigned for them, do as well as the best design.
func (t *tuning) bisect(routes *network.Network) {
	tooLittle := 0.0
	var tried [][]int32
	for i := 0; i < halvings && t.best != nil && t.best.Cost > tooLittle; i++ {
		budget := (tooLittle + t.best.Cost) / 2
		nodes := t.sites(routes, placement.Options{Budget: &budget})
		if !slices.ContainsFunc(tried, func(other []int32) bool { return slices.Equal(other, nodes) }) {
			tried = append(tried, nodes)
			t.try(routes, nodes)
		}
		if t.best.Cost > budget {
			tooLittle = budget
		}
	}
}

func (t *tuning) going() bool {
	due := halt.Due(t.ctx)
	t.stopped = t.stopped || due
	return t.err == nil && !due
}

// sites places for a budget or a count on the plan's own wavelengths. Those assigned for one placement would hardly gain from any other.
func (t *tuning) sites(routes *network.Network, goal placement.Options) []int32 {
	if !t.going() {
		return nil
	}
	lit, err := t.rerouting.Light(routes, true)
	if err != nil {
		t.err = t.noteRefusal(err)
		return nil
	}
	goal.Seed, goal.Work = t.routing.Seed, placementWork
	r, err := placement.Solve(t.ctx, lit.Net, goal)
	if fault.AsTooLow(err) == nil { // else the goal does not buy protection on these wavelengths, and others may do
		t.err = err
	}
	return r.Nodes
}

func (t *tuning) try(routes *network.Network, nodes []int32) {
	if !t.going() {
		return
	}
	var found *Design
	found, t.err = t.evaluate(t.ctx, &Design{Lit: replan.Lit{Net: routes}, Result: placement.Result{Nodes: nodes}})
	if t.err != nil {
		return
	}
	t.best = t.better(t.best, found)
	t.tries++

	var news *Answer
	if shown := t.better(t.shown, t.best); t.report != nil && shown != t.shown {
		t.shown = shown
		news = t.answer(t.ctx, shown, false)
	}
	t.tell(tuningStage, 100*t.tries/(2*halvings+3), news)
}
