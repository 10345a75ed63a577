package solver_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

var everyRestoration = []solver.Restoration{solver.ShortestRestoration, solver.AttackAwareRestoration}

// cutGoals has the maxLAR of default designs, their floor under shortest restoration, and what holding both costs on their routes.
var cutGoals = []struct {
	name          string
	normal, worst int
	twoStep, aim  float64
}{{"nobel-eu", 26, 48, 8, 7}, {"cost266", 28, 46, 13, 10}, {"germany50", 26, 40, 20, 15}}

// everythingAtOnce is a design whose parts need all that a request and its notes can say.
func everythingAtOnce() solver.Request {
	return solver.Request{
		Task: solver.Design, NormalTarget: 14, Routing: solver.RoutingOptions{MaxMoved: new(8), Effort: 0.1},
		Scenarios: solver.ScenarioOptions{Cuts: true, Restoration: solver.AttackAwareRestoration, Draws: 2, FreshDraws: new(3)},
	}
}

// scenarioPlans returns the plans of a design's scenarios, as a stress test of it has them.
func scenarioPlans(t *rapid.T, req solver.Request, designed *plan.Plan) (plans []*plan.Plan) {
	req.Plan = designed
	req.Task = solver.Stress
	req.Scenarios.Cuts = req.Scenarios.Cuts || !req.Scenarios.Any()
	count := drawnAnswer(t, req).Stress.Total

	req.Task = solver.Scenario
	for req.ScenarioIndex = range count {
		plans = append(plans, drawnAnswer(t, req).Plan)
	}
	return plans
}

// checkWorstCase fails unless the figures are true by the definition, and the goal is met.
func checkWorstCase(t *rapid.T, req solver.Request, res *solver.Response) {
	got := res.Placement
	if fault := faultIn(req, res); fault != "" || req.NormalTarget > 0 && got.MaxLAR > req.NormalTarget {
		t.Fatalf("%s: %+v", fault, got)
	}
	plans := scenarioPlans(t, req, res.Plan)
	figures := []int{got.MaxLAR}
	for _, p := range plans {
		figures = append(figures, plantest.MaxLAR(p, got.Equalizers))
	}
	worstAt := 0
	if got.WorstScenario != nil {
		worstAt = 1 + got.WorstScenario.Index
	}
	if got.WorstMaxLAR != slices.Max(figures) || got.WorstMaxLAR != figures[worstAt] || req.Scenarios.Any() && got.WorstMaxLAR > got.Target {
		t.Fatalf("got %+v, and the plan and its scenarios have %v", got, figures)
	}
	if !got.Optimal || !req.Scenarios.Any() {
		return
	}

	plans = slices.DeleteFunc(plans, func(p *plan.Plan) bool { return len(p.Lightpaths) == 0 })
	again := solver.Request{Task: solver.Place, Plan: res.Plan, Target: got.Target, NormalTarget: req.NormalTarget}
	again.Scenarios.Plans = slices.Concat(plans, []*plan.Plan{res.Plan})
	if req.Budget != nil {
		again.Target = 0
		again.Budget = req.Budget
	}
	if best := drawnAnswer(t, again).Placement; best.Cost != got.Cost || best.Target != got.Target {
		t.Fatalf("the design is %+v, and the best for its routes %+v", got, best)
	}
}

// The drawn networks have bridges, forbidden sites, costs and a reach.
func TestDesignWithScenariosIsTrueAndNeverWorseThanTwoSteps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		req := drawRoutingRequest(t, solver.Design)
		req.Traffic.Transceivers = 3
		req.Scenarios.Restoration = rapid.SampledFrom(everyRestoration).Draw(t, "restoration")
		if rapid.IntRange(0, 3).Draw(t, "bounded") == 0 {
			req.Routing.MaxMoved = new(rapid.IntRange(0, 3).Draw(t, "maxMoved"))
		}
		plain := drawnAnswer(t, req)
		checkWorstCase(t, req, plain)

		req.Scenarios.Draws = rapid.SampledFrom([]int{0, 0, 2}).Draw(t, "draws")
		req.Scenarios.FreshDraws = new(0)
		req.Scenarios.Cuts = req.Scenarios.Draws == 0 || rapid.Bool().Draw(t, "cuts")
		if rapid.Bool().Draw(t, "normal") {
			req.NormalTarget = plain.Placement.Target
		}
		second := req
		second.Task = solver.Place
		second.Plan = plain.Plan
		second.Scenarios.Restoration = solver.ShortestRestoration
		two := drawnAnswer(t, second).Placement

		switch rapid.SampledFrom([]string{"neither", "target", "budget", "lower"}).Draw(t, "goal") {
		case "target":
			req.Target = two.Target
		case "budget":
			req.Budget = &two.Cost
		case "lower":
			checkLowerTarget(t, req, max(1, two.Target-1))
			return
		}
		res := drawnAnswer(t, req)
		checkWorstCase(t, req, res)
		checkRoutes(t, res.Plan, req.Routing)
		if got := res.Placement; got.Target > two.Target || got.Cost > two.Cost || req.Routing.MaxMoved != nil && len(res.Moves) > *req.Routing.MaxMoved {
			t.Fatalf("the design is %+v with %d moves, and two steps give %+v", got, len(res.Moves), two)
		}
	})
}

// checkLowerTarget asks for a target that the plain design's routes may rule out.
func checkLowerTarget(t *rapid.T, req solver.Request, target int) {
	req.Target = target
	res, err := solver.Do(t.Context(), req, nil)
	if err == nil {
		checkWorstCase(t, req, res)
	} else if !strings.Contains(err.Error(), "use a target of") {
		t.Fatal(err)
	}
}

func TestDesignWithCutsReachesItsAims(t *testing.T) {
	slow.Test(t)
	for _, goal := range cutGoals {
		req := solver.Request{
			Task: solver.Design, Plan: builtIn(t, goal.name), NormalTarget: goal.normal, Target: goal.worst,
			Scenarios: solver.ScenarioOptions{Cuts: true, Restoration: solver.AttackAwareRestoration},
		}
		res := answerTo(t, req)
		got, two := res.Placement, res.Rerouting.TwoStep
		if fault := faultIn(req, res); fault != "" || got.Cost > goal.aim || got.MaxLAR > goal.normal || got.WorstMaxLAR > goal.worst || two.Cost != goal.twoStep {
			t.Errorf("%s: got %+v, and %+v in two steps %s", goal.name, got, two, fault)
		}
	}
}

func TestDesignMovesRoutesToReachATargetUnderCuts(t *testing.T) {
	req := solver.Request{Task: solver.Design, Plan: builtIn(t, "nsfnet"), Routing: solver.RoutingOptions{Effort: 0.1}}
	req.Scenarios.Cuts = true
	req.Target = answerTo(t, req).Rerouting.TwoStep.WorstMaxLAR - 1
	if res := answerTo(t, req); res.Rerouting.TwoStep != nil || res.Placement.WorstMaxLAR > req.Target {
		t.Errorf("got %+v and %+v", res.Placement, res.Rerouting)
	}
}

func TestAttackAwareRestorationMatchesPlainAnnealing(t *testing.T) {
	slow.Test(t)
	for name, annealed := range map[string]int{"nobel-eu-sp-1.json": 48, "nobel-eu-sp-2.json": 48, "nobel-eu-sp-3.json": 55, "cost266-ksp-1.json": 55} {
		req := solver.Request{Task: solver.Place, Plan: sharedInstance(t, name)}
		req.Plan.Equalizers = answerTo(t, req).Placement.Equalizers
		req.Task = solver.Stress
		req.Scenarios.Restoration = solver.AttackAwareRestoration
		// With the seed 4, a search that never begins anew circles above the figure.
		for _, seed := range []uint64{1, 4} {
			req.Seed = &seed
			if got := answerTo(t, req).Stress.WorstMaxLAR; got > annealed {
				t.Errorf("%s, seed %d: worstMaxLAR is %d, and annealing reaches %d", name, seed, got, annealed)
			}
		}
	}
}

func TestDesignWithScenariosRefusesWhatItCannotReach(t *testing.T) {
	cuts := solver.ScenarioOptions{Cuts: true}
	for want, req := range map[string]solver.Request{
		"there are no scenarios":     {NormalTarget: 14},
		"the normal target is -1":    {Scenarios: cuts, NormalTarget: -1},
		"both a target and a budget": {Scenarios: cuts, Target: 30, Budget: new(1.0)},
		"no restoration":             {Scenarios: solver.ScenarioOptions{Restoration: "scenic"}},
		"use a normal target of":     {Scenarios: cuts, NormalTarget: 3},
		"or use attack-aware":        {Scenarios: cuts, Target: 13},
		"above the budget of 1":      {Scenarios: cuts, NormalTarget: 14, Budget: new(1.0)},
		`in the scenario "Draw 1"`:   {Scenarios: solver.ScenarioOptions{Draws: 1}, Target: 9},
	} {
		req.Task = solver.Design
		req.Plan = builtIn(t, "nsfnet")
		req.Routing.Effort = 0.02
		if _, err := solver.Do(t.Context(), req, nil); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// TestDesignWithCutsCanBeStoppedAtAnyNews also checks that a stress test bears out each interim design.
func TestDesignWithCutsCanBeStoppedAtAnyNews(t *testing.T) {
	slow.Test(t)
	for _, restoration := range everyRestoration {
		req := solver.Request{Task: solver.Design, Plan: builtIn(t, "nsfnet"), Target: 24, Routing: solver.RoutingOptions{Effort: 0.2}}
		req.Scenarios = solver.ScenarioOptions{Cuts: true, Restoration: restoration}
		for last, stopped := 1, true; stopped; last += 3 {
			ctx, stop := context.WithCancel(t.Context())
			heard := 0
			var best *solver.Response
			res, err := solver.Do(ctx, req, func(news solver.Progress) {
				heard++
				if heard == last {
					stop()
				}
				if news.Best != nil {
					best = news.Best
				}
			})
			stop()
			if err != nil || best == nil {
				t.Fatalf("%s, after news %d: %v", restoration, last, err)
			}

			for _, kept := range []*solver.Response{best, res} {
				stress := req
				stress.Task = solver.Stress
				stress.Plan = kept.Plan
				worst := answerTo(t, stress).Stress.WorstMaxLAR
				if fault := faultIn(req, kept); fault != "" || worst > kept.Placement.WorstMaxLAR || kept.Placement.WorstMaxLAR > req.Target || res.Placement.Cost > kept.Placement.Cost {
					t.Errorf("%s, after news %d: got %+v, and a stress test finds %d %s", restoration, last, kept.Placement, worst, fault)
				}
			}
			stopped = res.Stopped
		}
	}
}
