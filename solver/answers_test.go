package solver_test

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Cases in which two options meet. The random combinations cover their kinds on the project's own plans.

func faultyAnswer(t *testing.T, name string) *plan.Plan {
	t.Helper()
	p := new(plan.Plan)
	if err := json.Unmarshal(shareddata.Read(t, "faults/answers/"+name+".json"), p); err != nil {
		t.Fatal(err)
	}
	return p
}

func TestAStopLeavesTheDrawsAsTheyAre(t *testing.T) {
	req := solver.Request{
		Task: solver.Place, Plan: answerTo(t, solver.Request{Task: solver.Example, Name: "nsfnet"}).Plan,
		Scenarios: solver.ScenarioOptions{Draws: 2, FreshDraws: new(0)}, Routing: solver.RoutingOptions{Method: solver.KShortest},
	}
	whole := answerTo(t, req).Placement
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	res, err := solver.Do(ended, req, nil)
	if err != nil {
		t.Fatal(err)
	}

	req.Task = solver.Stress
	req.Plan.Equalizers = res.Placement.Equalizers
	if worst := answerTo(t, req).Stress.WorstMaxLAR; res.Placement.Target != whole.Target || res.Placement.WorstMaxLAR != worst {
		t.Errorf("stopped, it says %s; the target is %d, and a stress test gives %d", asJSON(res.Placement), whole.Target, worst)
	}
}

func TestRestorationTiesDoNotFollowTheOrderOfTheNodes(t *testing.T) {
	for _, name := range []string{"tie-a", "tie-b"} {
		req := solver.Request{Task: solver.Stress, Plan: faultyAnswer(t, name), Routing: solver.RoutingOptions{MaxKm: 60}}
		if got := answerTo(t, req).Stress.WorstMaxLAR; got != 3 {
			t.Errorf("%s: got %d, want 3", name, got)
		}
	}
}

func TestDesignsDoAsWellAsTheGivenRoutes(t *testing.T) {
	aware := solver.ScenarioOptions{Cuts: true, Restoration: solver.AttackAwareRestoration}
	for name, c := range map[string]struct {
		req  solver.Request
		cost float64
	}{
		"design-refuses": {solver.Request{Scenarios: allCuts, Wavelengths: 4, Target: 5, Routing: solver.RoutingOptions{MaxMoved: new(0)}}, 0},
		"design-behind":  {solver.Request{Scenarios: aware, Wavelengths: 7, Target: 6, Seed: new(uint64(3))}, 3},
		"nsfnet-spread":  {solver.Request{Target: 15, Routing: solver.RoutingOptions{MaxMoved: new(10), Effort: 0.2}}, 7},
	} {
		c.req.Task, c.req.InBand, c.req.Plan = solver.Design, true, faultyAnswer(t, name)
		if got := answerTo(t, c.req).Placement.Cost; got > c.cost {
			t.Errorf("%s: cost %v, and the given routes cost %v", name, got, c.cost)
		}
	}
}

func TestADesignNamesTheCutsThatLoseLightpaths(t *testing.T) {
	req := solver.Request{
		Task: solver.Design, Plan: answerTo(t, solver.Request{Task: solver.Example, Name: "nsfnet"}).Plan,
		Scenarios: allCuts, Wavelengths: 12, Routing: solver.RoutingOptions{Effort: 0.1},
	}
	designed := answerTo(t, req)
	req.Task, req.Plan = solver.Stress, designed.Plan
	table := answerTo(t, req).Stress

	losing := len(slices.DeleteFunc(table.Scenarios, func(s solver.ScenarioFigures) bool { return s.Lost == 0 }))
	said := strings.Contains(strings.Join(designed.Caveats, " "), fmt.Sprintf("no wavelength left after %d cuts", losing))
	if losing == 0 || !said || designed.Placement.WorstMaxLAR != table.WorstMaxLAR {
		t.Errorf("%d cuts lose lightpaths and the worst is %d; the design says %d and %q", losing, table.WorstMaxLAR, designed.Placement.WorstMaxLAR, designed.Caveats)
	}
}

func TestAHeuristicSweepIsNotRefusedOverABudgetThatNobodyGave(t *testing.T) {
	req := solver.Request{
		Task: solver.Sweep, Plan: faultyAnswer(t, "sweep-greedy"), Method: solver.Greedy, NormalTarget: 4,
		Scenarios: solver.ScenarioOptions{Cuts: true, Restoration: solver.AttackAwareRestoration},
	}
	if points := answerTo(t, req).Points; len(points) == 0 || points[0].MaxLAR > 4 {
		t.Errorf("got %+v", points)
	}
}

func TestTheFiguresInADesignsRefusalsAreTrue(t *testing.T) {
	req := solver.Request{Task: solver.Design, Plan: faultyAnswer(t, "floor"), InBand: true, Target: 5}
	req.Scenarios.Plans = []*plan.Plan{faultyAnswer(t, "floor-scenario")}
	if got := refusal(t, req); !strings.Contains(got, "floor of 7") {
		t.Errorf("got %q", got)
	}

	req = solver.Request{
		Task: solver.Design, Plan: faultyAnswer(t, "budget"), InBand: true, Scenarios: allCuts,
		NormalTarget: 3, Budget: new(1.0), Routing: solver.RoutingOptions{MaxMoved: new(2)},
	}
	_, advice, _ := strings.Cut(refusal(t, req), "raise the budget to ")
	if _, err := fmt.Sscanf(advice, "%f,", req.Budget); err != nil {
		t.Fatalf("the advice is %q", advice)
	}
	if got := answerTo(t, req).Placement; got.MaxLAR > 3 || got.Cost > *req.Budget {
		t.Errorf("got %s", asJSON(got))
	}
}
