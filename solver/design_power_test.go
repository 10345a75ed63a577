package solver_test

import (
	"math/rand/v2"
	"testing"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
)

func TestADesignUnderPowerLevelsIsTrueAndNeverBehindAPlacement(t *testing.T) {
	slow.Test(t)
	rng := rand.New(rand.NewPCG(21, 3))
	for i := range 32 {
		req := solver.Request{Task: solver.Design, Plan: randomPlanWithLengths(rng, 8, 20), JamDB: new(8 + 8*rng.Float64()), InBand: i%3 == 0}
		req.Routing = solver.RoutingOptions{Effort: 0.02, MaxExtraHops: new(20)}
		req.Scenarios.Cuts = i%8 >= 4
		if i%5 == 0 {
			req.Routing.MaxMoved = new(2)
		}
		place := req
		place.Task = solver.Place
		switch i % 4 {
		case 1:
			req.Target = answerTo(t, place).Placement.Target
		case 2:
			req.Budget = new(2.0)
		case 3:
			req.Count = new(1)
		}

		check := func(res *solver.Response) {
			checkNoClash(t, res.Plan)
			checkQuality(t, req, res)
			if p := res.Placement; p.MaxLAR != evaluatedAs(t, req, res.Plan).MaxLAR || p.MaxLAR > p.Target {
				t.Fatalf("got %s for %s", asJSON(res), asJSON(req))
			}
		}
		res, err := solver.Do(t.Context(), req, func(news solver.Progress) {
			if news.Best != nil {
				check(news.Best)
			}
		})
		if err != nil || asJSON(res) != asJSON(answerTo(t, req)) {
			t.Fatalf("listening changes the answer, or %v, for %s", err, asJSON(req))
		}
		check(res)

		got := res.Placement
		place.Budget, place.Count = req.Budget, req.Count
		if i%4 < 2 {
			place.Target = got.Target
		}
		placed, err := solver.Do(t.Context(), place, nil)
		if err != nil && i%4 == 0 {
			continue // the design's own target is below the given plan's floor
		}
		if err != nil || placed.Placement.Target < got.Target || i%4 < 2 && placed.Placement.Cost < got.Cost {
			t.Fatalf("the design is %s, and a placement gives %s or %v", asJSON(got), asJSON(placed), err)
		}
	}
}

func TestADesignLetsWavelengthsDoTheEqualizersWork(t *testing.T) {
	slow.Test(t)
	p := answerTo(t, solver.Request{Task: solver.Route, Plan: builtIn(t, "nobel-eu")}).Plan
	req := solver.Request{Task: solver.Design, Plan: p, JamDB: new(10.0), Routing: solver.RoutingOptions{Effort: 0.1}}
	given := evaluatedAs(t, req, p)
	if got := answerTo(t, req).Placement; got.Target >= given.Floor {
		t.Errorf("the default target is %d, and first fit has a floor of %d", got.Target, given.Floor)
	}

	req.Target = given.Floor
	if got := answerTo(t, req).Placement; got.Cost != 0 {
		t.Errorf("first fit's floor of %d costs %v", given.Floor, got.Cost)
	}
}

func TestNewRoutesReportTheGSNRBeforeAndAfter(t *testing.T) {
	p := answerTo(t, solver.Request{Task: solver.Route, Plan: builtIn(t, "nsfnet")}).Plan
	for _, add := range []bool{false, true} {
		req := solver.Request{Task: solver.Route, Plan: p, JamDB: new(10.0), Routing: solver.RoutingOptions{Method: solver.KShortest, Add: add}}
		res := answerTo(t, req)
		checkQuality(t, req, res)
		if res.Quality.After.MeanDB >= res.Quality.Before.MeanDB {
			t.Errorf("longer routes or more channels give %+v", res.Quality)
		}
		req.JamDB = nil
		if q := answerTo(t, req).Quality; q != nil {
			t.Errorf("without power levels, got %+v", q)
		}
	}
}
