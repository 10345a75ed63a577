package solver_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// restoredFor returns the case with the scenarios that its request gives to a placement.
func (c stressCase) restoredFor(t *testing.T, equalizers []string) stressCase {
	t.Helper()
	req := c.Request
	req.Task, req.Plan = solver.Scenario, c.Plan.Clone()
	req.Plan.Equalizers = equalizers
	c.scenarios = make([]*plan.Plan, len(c.scenarios))
	for i := range c.scenarios {
		req.ScenarioIndex = i
		c.scenarios[i] = answerTo(t, req).Plan
	}
	return c
}

// checkRestored fails unless a point's figures are those of its own restoration routes, and a claim to be optimal is true of them.
func (c stressCase) checkRestored(t *testing.T, got solver.Point, target int) {
	t.Helper()
	own := c.restoredFor(t, got.Equalizers)
	if worst := own.worst(got.Equalizers); worst != got.WorstMaxLAR || got.MaxLAR != plantest.MaxLAR(c.Plan, got.Equalizers) {
		t.Fatalf("%+v has a worst maxLAR of %d for %s", got, worst, asJSON(c.Request))
	}
	beats := func(rival solver.Point) bool {
		same := sameCost(rival.Cost, got.Cost)
		if target > 0 {
			return rival.MaxLAR <= target && rival.Cost < got.Cost && !same
		}
		return rival.MaxLAR < got.WorstMaxLAR && same || rival.MaxLAR <= got.WorstMaxLAR && rival.Cost < got.Cost && !same
	}
	if got.Optimal && slices.ContainsFunc(tradeOffOf(c.Plan, own.worst), beats) {
		t.Fatalf("%+v is not optimal for %s", got, asJSON(c.Request))
	}
}

func TestAttackAwarePlacementsAreSoundAndNeverWorse(t *testing.T) {
	slow.Test(t)
	rng := rand.New(rand.NewPCG(4, 10))
	gains, proofs := 0, 0
	for range 60 {
		c := randomStressCase(rng)
		shortest := tradeOffOf(c.Plan, c.worst)
		c.Scenarios.Restoration, c.Routing.Effort = solver.AttackAwareRestoration, 0.02

		c.Task = solver.Sweep
		points := answerTo(t, c.Request).Points
		for _, point := range points {
			c.checkRestored(t, point, 0)
		}

		c.Task = solver.Place
		atFloor := answerTo(t, c.Request).Placement
		c.checkRestored(t, pointOf(atFloor), atFloor.Target)
		for _, rival := range shortest {
			asGood := func(p solver.Point) bool { return p.WorstMaxLAR <= rival.MaxLAR && p.Cost <= rival.Cost*(1+1e-14) }
			c.Target, c.Budget = rival.MaxLAR, nil
			forTarget := pointOf(answerTo(t, c.Request).Placement)
			c.checkRestored(t, forTarget, c.Target)
			c.Target, c.Budget = 0, new(rival.Cost*(1+1e-14))
			forBudget := pointOf(answerTo(t, c.Request).Placement)
			c.checkRestored(t, forBudget, 0)

			if !asGood(forTarget) || !asGood(forBudget) || !slices.ContainsFunc(points, asGood) {
				t.Fatalf("shortest restoration gives %+v, which beats %+v, %+v or %+v", rival, forTarget, forBudget, points)
			}
			if forBudget.WorstMaxLAR < rival.MaxLAR {
				gains++
			}
			if forTarget.Optimal {
				proofs++
			}
		}
	}
	if gains == 0 || proofs == 0 {
		t.Errorf("%d answers beat shortest restoration, and %d are proven", gains, proofs)
	}
}
