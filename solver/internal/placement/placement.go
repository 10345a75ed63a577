package placement

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/stretch"
)

// Result is a checked placement.
type Result struct {
	// Nodes are the new equalizers, in ascending order.
	Nodes []int32
	Cost  float64
	// MaxLAR is the worst over the plan and its scenarios, and Normal the plan's own.
	MaxLAR, Normal int
	// Scenarios have the detours that MaxLAR rests on. Scenario is the position of one that reaches it, or scenario.ThePlan.
	Scenarios []scenario.Scenario
	Scenario  int
	// Target is the one asked for, or the maxLAR that a budget or a point of a sweep reaches.
	Target int
	// LowerBound is proven: no placement for Target costs less.
	LowerBound float64
	// Optimal is true if LowerBound meets Cost and, for a budget or a point, no lower maxLAR is affordable.
	Optimal bool
	// Stopped is true if the context cut the search short.
	Stopped bool

	// History and Steps come from GRASP.
	History []Iteration
	Steps   []Step
}

// Solve finds the cheapest placement for a target, or the lowest maxLAR for a budget. It ignores
// the plan's own equalizers. When ctx ends it returns its best placement so far, and no error.
func Solve(ctx context.Context, net *network.Network, opt Options) (Result, error) {
	if err := opt.complete(); err != nil {
		return Result{}, err
	}
	if opt.Count != nil {
		return byCount(ctx, net, opt, Solve)
	}
	if opt.AttackAware != nil {
		return solveAware(ctx, net, opt)
	}
	s, err := newSolver(ctx, net, opt)
	if err != nil {
		return Result{}, err
	}
	if opt.Budget != nil {
		return s.spend(*opt.Budget)
	}
	target, err := s.target()
	if err != nil {
		return Result{}, err
	}
	return s.run(targetRequest{target: target, work: opt.Work, improved: opt.Improved})
}

// solver holds what the searches for several targets share.
type solver struct {
	Options
	ctx       context.Context
	net       *network.Network
	cost      []float64
	stretches *stretch.Finder
	meter     *scenario.Meter
	// protection has the rows that every target needs.
	protection *Model
	// floor is the MaxLAR of lowest, which has every allowed node equipped.
	floor  int
	lowest scenario.Worst
	// scenarioRows is nil without scenarios. learnt holds the rows that it found for the last target, which every lower one needs too.
	scenarioRows *scenarioRows
	learnt       ownRows
	roundWork    int64
	// large is true if listing the rows takes so long that a rough placement should be reported first.
	large bool
	// measured is the last placement that was checked. It is kept because a search reports it again with each better bound.
	measured    []int32
	measuredLAR scenario.Worst
}

// manyHops makes a network large. Its rows take about a third of a second as WebAssembly.
const manyHops = 300_000

func newSolver(ctx context.Context, net *network.Network, opt Options) (*solver, error) {
	if err := opt.complete(); err != nil {
		return nil, err
	}
	s := &solver{
		Options: opt, ctx: ctx, net: net,
		cost: net.Prices(), stretches: stretch.NewFinder(net), meter: scenario.NewMeter(net, opt.Scenarios),
	}
	if len(opt.Scenarios) > 0 {
		s.scenarioRows = s.newScenarioRows()
		s.roundWork = usualRoundWork
	}
	s.protection = s.protectionRows()
	s.large = net.Hops() > manyHops
	return s, s.findFloor()
}

func (s *solver) newRand() *rand.Rand { return rand.New(rand.NewPCG(s.Seed, 0)) }

// targetRequest asks for one search for one target.
type targetRequest struct {
	target int
	// improved, if set, hears of each better placement before the search ends.
	improved func(Result)

	// The rest is for the exact method, as in hitting.Options.
	work   int64
	hints  [][]int32
	enough func(hitting.Result) bool
}

// run searches for one target with the chosen method.
func (s *solver) run(a targetRequest) (Result, error) {
	method := s.exact
	switch s.Method {
	case Greedy:
		method = s.greedy
	case GRASP:
		method = s.grasp
	case Exact:
		if s.scenarioRows != nil {
			method = s.exactWithScenarios
		}
	}
	var failed error
	report := func(r Result) {
		if a.improved == nil {
			return
		}
		if r, err := s.check(r, a.target); err != nil {
			failed = err
		} else {
			a.improved(r)
		}
	}
	if s.large && s.Method == Exact && a.improved != nil && len(a.hints) == 0 {
		report(Result{Nodes: s.rough(a.target, nil)})
	}
	rows, complete := s.planRows(a.target)
	if complete && s.scenarioRows != nil && s.Method != Exact {
		rows, complete = s.scenarioRows.union(s.ctx, a.target, rows)
	}
	if !complete {
		return s.check(Result{Nodes: s.rough(a.target, rows), Stopped: true}, a.target)
	}
	r, err := s.check(method(hitting.Problem{Cost: s.cost, Rows: rows}, a, report), a.target)
	return r, cmp.Or(failed, err)
}

// planTarget is the bound on the plan's own maxLAR.
func (s *solver) planTarget(target int) int {
	if s.NormalTarget > 0 {
		return min(target, s.NormalTarget)
	}
	return target
}

// rough returns a placement without a search. rows is nil, or has at least those of the plan.
func (s *solver) rough(target int, rows [][]int32) []int32 {
	var nodes []int32
	if rows == nil {
		nodes = s.protecting(s.stretches.Rough(s.planTarget(target)))
	} else {
		nodes = quickCover(s.cost, rows)
	}
	if s.scenarioRows == nil {
		return nodes
	}
	return s.scenarioRows.completed(target, nodes)
}

// check measures a method's placement with package radius, and fails if it misses the target.
func (s *solver) check(r Result, target int) (Result, error) {
	r.Target, r.Cost, r.Scenarios = target, s.net.Cost(r.Nodes), s.Scenarios
	if s.measuredLAR.MaxLAR == 0 || !slices.Equal(r.Nodes, s.measured) {
		equipped := s.net.EquippedAt(r.Nodes)
		if !keepsProtection(s.meter, equipped) {
			return r, fault.Internal("the %s method's placement leaves a connection exposed", s.Method)
		}
		s.measured = slices.Clone(r.Nodes)
		s.measuredLAR = s.meter.Worst(equipped)
	}
	r.setWorst(s.measuredLAR)
	if r.MaxLAR > target {
		return r, s.missesTarget(r.MaxLAR, target)
	}
	if r.Normal > s.planTarget(target) {
		return r, s.missesTarget(r.Normal, s.planTarget(target))
	}
	r.LowerBound = min(r.LowerBound, r.Cost)
	r.Optimal = r.LowerBound == r.Cost
	return r, nil
}

func (s *solver) missesTarget(maxLAR, target int) error {
	return fault.Internal("the %s method's placement has maxLAR %d, above the target of %d", s.Method, maxLAR, target)
}

func (r *Result) setWorst(w scenario.Worst) {
	r.MaxLAR, r.Normal, r.Scenario = w.MaxLAR, w.Normal, w.Scenario
}
