package solver_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// checkedScenarios returns a request's scenarios as plans. It fails unless each has valid wavelengths, and the figure of the stress test.
func checkedScenarios(t *testing.T, req solver.Request) []*plan.Plan {
	t.Helper()
	req.Task = solver.Stress
	var plans []*plan.Plan
	for _, figures := range answerTo(t, req).Stress.Scenarios {
		req.Task, req.ScenarioIndex = solver.Scenario, figures.Index
		res := answerTo(t, req)
		checkNoClash(t, res.Plan)

		want := plantest.MaxLAR(res.Plan, req.Plan.Equalizers)
		if req.InBand {
			want = plantest.InBandMaxLAR(res.Plan, req.Plan.Equalizers, true)
		}
		if figures.MaxLAR != want || res.Evaluation.MaxLAR != want || figures.Lightpaths != len(res.Plan.Lightpaths) {
			t.Fatalf("got %+v, want maxLAR %d for %s", figures, want, asJSON(req))
		}
		plans = append(plans, res.Plan)
	}
	return plans
}

func checkNoClash(t *testing.T, p *plan.Plan) {
	t.Helper()
	for _, lightpath := range p.Lightpaths {
		own := slices.DeleteFunc(plantest.Neighbours(p, lightpath), func(w int) bool { return w != *lightpath.Wavelength })
		if len(own) != 1 {
			t.Fatalf("%v clashes in %s", lightpath.Route, asJSON(p))
		}
	}
}

func TestACutChangesOnlyTheWavelengthsOfMovedLightpaths(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 4))
	for i := range 100 {
		p := randomPlanWithWavelengths(rng, 8, 16)
		for link, got := range checkedScenarios(t, solver.Request{Plan: p, InBand: i%2 == 0}) {
			for l, want := range plantest.AfterCut(p, link, 2, 0).Lightpaths {
				after := got.Lightpaths[l]
				stays := !slices.Contains(plantest.Neighbours(got, after), *want.Wavelength)
				if !slices.Equal(after.Route, want.Route) || stays && *after.Wavelength != *want.Wavelength {
					t.Fatalf("after cut %d, lightpath %d is %s in %s", link, l, asJSON(after), asJSON(p))
				}
			}
		}
	}
}

func TestInBandPlacementsWithScenariosAgainstBruteForce(t *testing.T) {
	slow.Test(t)
	rng := rand.New(rand.NewPCG(12, 5))
	for i := range 40 {
		c := inBandCase{Request: solver.Request{Plan: randomPlanWithWavelengths(rng, 7, 12), InBand: true, Scenarios: allCuts}}
		if i%2 == 0 {
			other := plantest.AfterCut(c.Plan, 0, 2, 0)
			other.Links = nil
			other.Lightpaths = append(other.Lightpaths, c.Plan.Lightpaths[0])
			for l := range other.Lightpaths {
				other.Lightpaths[l].Wavelength = nil
			}
			c.Scenarios = solver.ScenarioOptions{Cuts: true, Draws: 1, FreshDraws: new(0), Plans: []*plan.Plan{other}}
			c.Traffic.Transceivers = 2
		}
		c.plans = append(checkedScenarios(t, c.Request), c.Plan)
		c.checkAgainstBruteForce(t)
	}
}

func TestAttackAwareRestorationCountsInBandAndIsNeverWorse(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 6))
	for range 25 {
		req := solver.Request{Task: solver.Place, Plan: randomPlanWithWavelengths(rng, 8, 16), InBand: true, Scenarios: allCuts}
		req.Scenarios.Restoration = solver.AttackAwareRestoration
		req.Routing.Effort = 0.05
		placed := answerTo(t, req).Placement
		req.Plan.Equalizers = placed.Equalizers

		aware := inBandCase{plans: append(checkedScenarios(t, req), req.Plan)}.worst(placed.Equalizers)
		req.Scenarios = allCuts
		shortest := inBandCase{plans: append(checkedScenarios(t, req), req.Plan)}.worst(placed.Equalizers)
		if placed.WorstMaxLAR != aware || aware > shortest {
			t.Fatalf("got %+v; restoration gives %d, and the shortest %d for %s", placed, aware, shortest, asJSON(req))
		}
	}
}

// The networks after the cuts of so many links are not kept, but built for each use.
func TestInBandPlacementForTheCutsOfALargeNetwork(t *testing.T) {
	p := plantest.Ring(rand.New(rand.NewPCG(12, 7)), 12, 300, 4)
	req := solver.Request{Task: solver.Place, Plan: p, InBand: true, Scenarios: allCuts}
	want := answerTo(t, req).Placement

	for i := range 420 {
		id := "spur" + strconv.Itoa(i)
		p.Nodes = append(p.Nodes, plan.Node{ID: id})
		p.Links = append(p.Links, plan.Link{From: id, To: p.Nodes[i].ID})
	}
	if got := answerTo(t, req).Placement; got.Cost != want.Cost || got.WorstMaxLAR != want.WorstMaxLAR || !got.Optimal {
		t.Errorf("with unused links the placement is %+v, and without them %+v", got, want)
	}
}

func TestARestoredLightpathTakesAFreeWavelengthOrIsLost(t *testing.T) {
	// The cut of A – B sends the first lightpath over A, C and B, where both of the plan's wavelengths are taken.
	p := onWavelengths([]int{1, 1, 2}, "A B", "A C", "C B")
	for _, inBand := range []bool{false, true} {
		req := solver.Request{Task: solver.Scenario, Plan: p, InBand: inBand, Wavelengths: 3}
		if res := answerTo(t, req); res.Scenario.Lost != 0 || *res.Plan.Lightpaths[0].Wavelength != 0 {
			t.Errorf("with a spare wavelength: %s", asJSON(res))
		}

		req.Wavelengths = 2
		if res := answerTo(t, req); !slices.Equal(res.Scenario.LostLightpaths, []string{"LP1"}) || res.Scenario.Congestion != 1 {
			t.Errorf("with none: %s", asJSON(res))
		}

		req.Wavelengths = 1
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), "take 2 wavelengths") {
			t.Errorf("with too few for the plan itself, the error is %v", err)
		}
	}
}

func TestInBandPlacementsWithNoSpareWavelengthAgainstBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 8))
	for range 15 {
		c := inBandCase{Request: solver.Request{Plan: randomPlanWithWavelengths(rng, 7, 14), InBand: true, Scenarios: allCuts}}
		used := usedWavelengths(c.Plan)
		c.Wavelengths = len(used)
		c.plans = append(checkedScenarios(t, c.Request), c.Plan)
		if all := usedWavelengths(c.plans...); !slices.Equal(all, used) {
			t.Fatalf("restoration uses %v, and the plan %v", all, used)
		}
		c.checkAgainstBruteForce(t)
	}
}

func usedWavelengths(plans ...*plan.Plan) []int {
	var used []int
	for _, p := range plans {
		for _, lightpath := range p.Lightpaths {
			used = append(used, *lightpath.Wavelength)
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}
