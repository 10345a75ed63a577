package placement

import (
	"context"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/stretch"
)

// scenarioRows finds the rows of scenarios that a placement misses.
type scenarioRows struct {
	net       *network.Network
	cost      []float64
	scenarios []scenario.Scenario
	cuts      *stretch.CutFinder
	// own holds the rows of each draw or file, for the target that last asked.
	own []ownRows
	// order has the hardest scenarios first, since what they force on a placement spares work in the others.
	order []int

	target   int
	equipped []bool
}

type ownRows struct {
	target int
	rows   [][]int32
}

// workPerDetour is about what a cut's rows take, in the unit of a halt.Counter.
const workPerDetour = 200

func (s *solver) newScenarioRows() *scenarioRows {
	return &scenarioRows{
		net: s.net, cost: s.cost, scenarios: s.Scenarios, cuts: stretch.NewCutFinder(s.stretches),
		own: make([]ownRows, len(s.Scenarios)), order: scenario.ByCongestion(s.Scenarios),
	}
}

// aim sets the placement, which must keep the target in the plan itself.
func (p *scenarioRows) aim(target int, nodes []int32) {
	p.target = target
	p.equipped = p.net.EquippedAt(nodes)
	p.cuts.Aim(target, p.equipped)
}

func (p *scenarioRows) missedIn(i int) [][]int32 {
	s := &p.scenarios[i]
	if s.IsCut() {
		return p.cuts.Missed(s.Detours)
	}
	if own := &p.own[i]; own.target != p.target {
		rows, _ := stretch.NewFinder(s.Own).Rows(context.Background(), p.target)
		*own = ownRows{target: p.target, rows: hitting.Minimal(rows, len(p.cost))}
	}
	return stretch.Missed(p.own[i].rows, p.equipped)
}

// outcome says how a pass over the scenarios ended.
type outcome int

const (
	whole     outcome = iota // it went through them all
	satisfied                // it had found enough
	halted                   // the context ended
)

// each hands visit the rows that the placement misses in each scenario, while it returns true.
func (p *scenarioRows) each(ctx context.Context, visit func(missed [][]int32) bool) outcome {
	counter := halt.NewCounter(ctx, halt.NoLimit)
	for _, i := range p.order {
		if !p.scenarios[i].IsCut() {
			counter.Poll()
		}
		if !counter.Spend(workPerDetour * len(p.scenarios[i].Detours)) {
			return halted
		}
		if missed := p.missedIn(i); len(missed) > 0 && !visit(missed) {
			return satisfied
		}
	}
	return whole
}

// missed returns minimal rows that the placement misses, and is satisfied once it has come across enough.
// After a whole pass, the placement holds in every scenario together with any cover of them.
func (p *scenarioRows) missed(ctx context.Context, target int, nodes []int32, enough int) ([][]int32, outcome) {
	p.aim(target, nodes)
	const slack = 10_000
	var rows [][]int32
	limit, seen := slack, 0
	end := p.each(ctx, func(missed [][]int32) bool {
		rows = append(rows, missed...)
		if len(rows) > limit {
			rows = compacted(hitting.Minimal(rows, len(p.cost)))
			limit = 2*len(rows) + slack
		}
		seen += len(missed)
		return seen < enough
	})
	return hitting.Minimal(rows, len(p.cost)), end
}

// union adds the rows of all scenarios to those of the plan, and keeps the minimal ones.
func (p *scenarioRows) union(ctx context.Context, target int, planRows [][]int32) (rows [][]int32, complete bool) {
	rows = hitting.Minimal(planRows, len(p.cost))
	more, end := p.missed(ctx, target, forcedBy(rows), math.MaxInt)
	return hitting.Minimal(append(rows, more...), len(p.cost)), end == whole
}

// compacted copies rows, so that they do not keep alive the memory of those that were dropped.
func compacted(rows [][]int32) [][]int32 {
	store := slices.Concat(rows...)
	for i, row := range rows {
		rows[i] = store[:len(row):len(row)]
		store = store[len(row):]
	}
	return rows
}

// completed adds nodes to a placement until it holds in every scenario. That takes one pass, which nothing stops.
func (p *scenarioRows) completed(target int, nodes []int32) []int32 {
	p.aim(target, nodes)
	p.each(context.Background(), func(missed [][]int32) bool {
		more := quickCover(p.cost, missed)
		nodes = joined(nodes, more)
		p.cuts.Equip(more)
		for _, v := range more {
			p.equipped[v] = true
		}
		return true
	})
	return nodes
}

// joined is the union of two sets of nodes, in ascending order.
func joined(a, b []int32) []int32 {
	both := slices.Concat(a, b)
	slices.Sort(both)
	return slices.Compact(both)
}

func quickCover(cost []float64, rows [][]int32) []int32 {
	return hitting.Solve(context.Background(), hitting.Problem{Cost: cost, Rows: rows}, hitting.Options{Work: 1}).Cover
}
