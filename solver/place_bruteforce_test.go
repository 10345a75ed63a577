package solver_test

import (
	"encoding/json"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// tradeOff tries every placement, and returns the points where more money buys a lower maxLAR.
func tradeOff(p *plan.Plan) []solver.Point {
	return tradeOffOf(p, func(equalizers []string) int { return plantest.MaxLAR(p, equalizers) })
}

// tradeOffOf is tradeOff for any measure in place of maxLAR.
func tradeOffOf(p *plan.Plan, measure func(equalizers []string) int) []solver.Point {
	free := slices.DeleteFunc(slices.Clone(p.Nodes), func(n plan.Node) bool { return n.Site != "" })
	cheapest := map[int]float64{}
	for set := range 1 << len(free) {
		var ids []string
		for i, node := range free {
			if set>>i&1 == 1 {
				ids = append(ids, node.ID)
			}
		}
		maxLAR, cost := measure(ids), costOf(p, ids)
		if known, ok := cheapest[maxLAR]; !ok || cost < known {
			cheapest[maxLAR] = cost
		}
	}
	var points []solver.Point
	delete(cheapest, math.MaxInt) // a measure gives that to a placement that it rules out
	for _, maxLAR := range slices.Sorted(maps.Keys(cheapest)) {
		if cost := cheapest[maxLAR]; points == nil || cost < points[0].Cost && !sameCost(cost, points[0].Cost) {
			points = slices.Insert(points, 0, solver.Point{MaxLAR: maxLAR, Cost: cost})
		}
	}
	return points
}

func costOf(p *plan.Plan, ids []string) float64 {
	cost := 0.0
	for _, node := range p.Nodes {
		if slices.Contains(ids, node.ID) {
			if cost += node.Price(); node.Site != "" {
				return math.NaN()
			}
		}
	}
	return cost
}

func sameCost(a, b float64) bool { return math.Abs(a-b) <= 1e-14*b }

// forTradeOffs runs a check with every method on random plans, whose true curve it is given.
func forTradeOffs(t *testing.T, task solver.Task, check func(req solver.Request, curve []solver.Point)) {
	t.Helper()
	rng := rand.New(rand.NewPCG(3, uint64(len(task))))
	for range 120 {
		p := plantest.Random(rng, 9, 24)
		curve := tradeOff(p)
		for _, req := range everyMethod {
			req.Task, req.Plan = task, p
			check(req, curve)
		}
	}
}

// checkClaims fails unless a placement's figures are true, and it is optimal if it says so or must be.
func checkClaims(t *testing.T, req solver.Request, got solver.Point, isOptimal bool) {
	t.Helper()
	if got.MaxLAR != plantest.MaxLAR(req.Plan, got.Equalizers) || !sameCost(got.Cost, costOf(req.Plan, got.Equalizers)) ||
		got.Optimal && !isOptimal || req.Method == solver.Exact && !got.Optimal {
		text, _ := json.Marshal(req)
		t.Fatalf("got %+v for %s", got, text)
	}
}

func pointOf(p *solver.Placement) solver.Point {
	return solver.Point{MaxLAR: p.MaxLAR, Cost: p.Cost, Equalizers: p.Equalizers, Optimal: p.Optimal, WorstMaxLAR: p.WorstMaxLAR}
}

func TestTargetsAgainstBruteForce(t *testing.T) {
	forTradeOffs(t, solver.Place, func(req solver.Request, curve []solver.Point) {
		for _, best := range curve {
			req.Target = best.MaxLAR
			p := answerTo(t, req).Placement
			checkClaims(t, req, pointOf(p), sameCost(p.Cost, best.Cost))
			if p.MaxLAR > req.Target || p.LowerBound > best.Cost*(1+1e-14) {
				t.Fatalf("got %+v, but the optimum is %+v", p, best)
			}
		}
		floor := req.Target
		if req.Target = 0; answerTo(t, req).Placement.Target != floor {
			t.Fatalf("the default target is not the floor, %d", floor)
		}
		if req.Target = floor - 1; req.Target > 0 {
			if _, err := solver.Do(t.Context(), req, nil); err == nil {
				t.Fatalf("a target below the floor of %d was accepted", floor)
			}
		}
	})
}

func TestBudgetsAgainstBruteForce(t *testing.T) {
	slow.Test(t)
	forTradeOffs(t, solver.Place, func(req solver.Request, curve []solver.Point) {
		for i, best := range curve {
			next := 2*best.Cost + 1
			if i+1 < len(curve) {
				next = curve[i+1].Cost
			}
			for _, budget := range []float64{best.Cost * (1 + 1e-14), (best.Cost + next) / 2} {
				req.Budget = &budget
				p := answerTo(t, req).Placement
				checkClaims(t, req, pointOf(p), p.MaxLAR == best.MaxLAR && sameCost(p.Cost, best.Cost))
				if p.Cost > budget || p.Target != p.MaxLAR {
					t.Fatalf("got %+v for a budget of %v", p, budget)
				}
			}
		}
	})
}
