package solver_test

import (
	"math/rand/v2"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// checkInBandDesign fails unless a design's wavelengths are valid, and its figures follow the definition.
func checkInBandDesign(t *testing.T, req solver.Request, res *solver.Response) {
	t.Helper()
	checkNoClash(t, res.Plan)
	p := res.Placement
	if !p.InBand || p.MaxLAR != plantest.InBandMaxLAR(res.Plan, res.Plan.Equalizers, true) || p.MaxLAR > p.Target ||
		res.Rerouting.After.MaxLAR != plantest.InBandMaxLAR(res.Plan, nil, true) {
		t.Fatalf("got %s for %s", asJSON(res), asJSON(req))
	}
}

func TestAnInBandDesignGivesRoutesWavelengthsAndEqualizers(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 9))
	for i := range 12 {
		req := solver.Request{Task: solver.Design, Plan: randomPlanWithWavelengths(rng, 8, 16), InBand: true, Routing: solver.RoutingOptions{Effort: 0.02}}
		req.Scenarios.Cuts = i%3 == 1
		if i%3 == 2 {
			req.Wavelengths = len(usedWavelengths(req.Plan)) + 2
		}

		var early []*solver.Response
		res, err := solver.Do(t.Context(), req, func(news solver.Progress) {
			if news.Best != nil {
				early = append(early, news.Best)
			}
		})
		if err != nil || len(early) == 0 {
			t.Fatalf("the error is %v, after %d early answers, for %s", err, len(early), asJSON(req))
		}
		for _, answer := range append(early, res) {
			checkInBandDesign(t, req, answer)
		}

		cuts := checkedScenarios(t, solver.Request{Plan: res.Plan, InBand: true, Wavelengths: req.Wavelengths})
		worst := inBandCase{plans: append(cuts, res.Plan)}.worst(res.Plan.Equalizers)
		if res.Placement.WorstMaxLAR != worst || !res.Placement.Optimal || req.Wavelengths > 0 && len(usedWavelengths(res.Plan)) > req.Wavelengths {
			t.Fatalf("got %s, whose worst case is %d", asJSON(res), worst)
		}
	}
}

func TestRouteCountsInBandBeforeAndAfter(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 10))
	for range 20 {
		p := randomPlanWithWavelengths(rng, 8, 16)
		res := answerTo(t, solver.Request{Task: solver.Route, Plan: p, InBand: true})
		checkNoClash(t, res.Plan)
		if r := res.Rerouting; r.Before.MaxLAR != plantest.InBandMaxLAR(p, nil, true) || r.After.MaxLAR != plantest.InBandMaxLAR(res.Plan, nil, true) {
			t.Fatalf("got %s for %s", asJSON(res), asJSON(p))
		}
	}
}

func TestAddedDemandsAreCountedInBand(t *testing.T) {
	p := onWavelengths([]int{0, 0}, "A B", "B C")
	p.Demands = []plan.Demand{{From: "C", To: "B"}}
	req := solver.Request{Task: solver.Route, Plan: p, InBand: true, Routing: solver.RoutingOptions{Add: true}}
	if got := answerTo(t, req).Addition; got.MaxLARBefore != 2 || got.MaxLAR != 3 {
		t.Errorf("got %+v", got)
	}

	req.Target = 2
	if got := answerTo(t, req).Addition; got.Added != 1 || got.MaxLAR != 2 {
		t.Errorf("with a spare wavelength, got %+v", got)
	}
	req.Wavelengths = 1
	if got := answerTo(t, req).Addition; got.Added != 0 || got.MaxLAR != 2 || got.Refused[0].Cause != "target" {
		t.Errorf("with one wavelength, got %+v", got)
	}
}
