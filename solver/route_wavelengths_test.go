package solver_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// tuned gives a plan's lightpaths the wavelengths.
func tuned(p *plan.Plan, wavelengths ...int) *plan.Plan {
	for l := range wavelengths {
		p.Lightpaths[l].Wavelength = &wavelengths[l]
	}
	return p
}

func wavelengthsIn(p *plan.Plan) (wavelengths []int) {
	for _, lightpath := range p.Lightpaths {
		wavelengths = append(wavelengths, *lightpath.Wavelength)
	}
	return wavelengths
}

func TestReroutedLightpathsKeepTheirWavelengthsWhereTheyCan(t *testing.T) {
	p := tuned(plantest.FromRoutes("A C B", "A B", "A C B"), 7, 7, 9)
	res := answerTo(t, solver.Request{Task: solver.Route, Plan: p})
	if got := wavelengthsIn(res.Plan); !slices.Equal(got, []int{0, 7, 9}) || !res.Plan.Generated.Wavelengths {
		t.Errorf("the wavelengths are %v", got)
	}
	if !slices.Contains(res.Warnings, "Changed the wavelength of 1 lightpath to suit the new routes.") {
		t.Errorf("the warnings are %q", res.Warnings)
	}
}

func TestRoutingTakesDetoursToStayWithinTheWavelengths(t *testing.T) {
	p := plantest.FromRoutes("A B", "A B", "A B", "A C", "C B")
	for _, method := range everyRouting {
		req := solver.Request{Task: solver.Route, Plan: p, Wavelengths: 2, Routing: solver.RoutingOptions{Method: method}}
		if res := answerTo(t, req); res.Rerouting.After.Congestion != 2 || channelsOf(res.Plan) != 2 {
			t.Errorf("%s: %s", method, asJSON(res))
		}
		req.Wavelengths = 1
		if got := refusal(t, req); !strings.Contains(got, "carries 2 lightpaths; allow 2") {
			t.Errorf("%s: %s", method, got)
		}
	}
}

func TestRoutesThatFitTheFibresButNoAssignment(t *testing.T) {
	req := solver.Request{Task: solver.Route, Plan: oddCircle(), Wavelengths: 2}
	if res := answerTo(t, req); res.Plan.Lightpaths[0].Wavelength != nil || !strings.Contains(strings.Join(res.Warnings, " "), "get no wavelengths") {
		t.Errorf("%s", asJSON(res))
	}
	req.Plan = tuned(oddCircle(), 0, 1, 0, 1, 2)
	if got := refusal(t, req); !strings.Contains(got, "no assignment within 2 wavelengths") {
		t.Error(got)
	}
}

func TestAddedLightpathsTakeFreeWavelengthsOfThePlansGrid(t *testing.T) {
	p := tuned(plantest.FromRoutes("A B", "B C"), 1, 2)
	p.DemandKind = plan.Requests
	p.Demands = []plan.Demand{{From: "A", To: "C"}, {From: "A", To: "B"}, {From: "B", To: "C"}}
	res := answerTo(t, solver.Request{Task: solver.Route, Plan: p, Wavelengths: 2, Routing: solver.RoutingOptions{Add: true}})
	refused := res.Addition.Refused
	if got := wavelengthsIn(res.Plan); !slices.Equal(got, []int{1, 2, 2, 1}) || len(refused) != 1 || refused[0].Cause != "wavelengths" {
		t.Errorf("the wavelengths are %v, and %v are refused", got, refused)
	}
}

func TestRoutingAndDesignKeepWavelengthsValidAndWithinTheLimit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		req := drawLiveRequest(t, rapid.SampledFrom([]solver.Task{solver.Route, solver.Design}).Draw(t, "task"))
		assigned := drawnAnswer(t, assignRequest(req.Plan, solver.FirstFit, 0))
		req.Plan = assigned.Plan
		req.Wavelengths = max(0, assigned.Assignment.Wavelengths+rapid.IntRange(-2, 1).Draw(t, "spare"))
		if rapid.Bool().Draw(t, "bounded") {
			req.Routing.MaxMoved = new(rapid.IntRange(0, 3).Draw(t, "moves"))
		} else if req.Task == solver.Route && rapid.Bool().Draw(t, "add") {
			req.Routing.Add = true
			req.Traffic.Source = solver.AllPairs
		}

		check := func(res *solver.Response, final bool) {
			count := channelsOf(res.Plan)
			if count < 0 || req.Wavelengths > 0 && (res.Rerouting.After.Congestion > req.Wavelengths || count > req.Wavelengths) && final {
				t.Fatalf("%d wavelengths in %s", count, asJSON(res))
			}
			if most := req.Routing.MaxMoved; most != nil && len(res.Moves) > *most {
				t.Fatalf("%d lightpaths moved", len(res.Moves))
			}
		}
		res, err := solver.Do(t.Context(), req, func(news solver.Progress) {
			if news.Best != nil {
				check(news.Best, false)
			}
		})
		if err == nil {
			check(res, true)
		} else if !strings.Contains(err.Error(), "wavelength") {
			req.Wavelengths = 0
			if _, other := solver.Do(t.Context(), req, nil); other == nil {
				t.Fatalf("the refusal hides its cause: %v", err)
			}
		}
	})
}

func TestGivenRoutesThatFitTheWavelengthsAreNeverRefused(t *testing.T) {
	// The second needs its long way round. The third does not, since the last runs the other way.
	p := plantest.FromRoutes("A B", "A C D E B", "P Q R S T", "T P")
	requests := []solver.Request{{Task: solver.Design}}
	for _, method := range everyRouting {
		requests = append(requests, solver.Request{Task: solver.Route, Routing: solver.RoutingOptions{Method: method}})
	}

	for _, req := range requests {
		req.Plan = p
		req.Wavelengths = 1
		res := answerTo(t, req)
		hops := []int{len(res.Plan.Lightpaths[1].Route) - 1, len(res.Plan.Lightpaths[2].Route) - 1}
		if channelsOf(res.Plan) != 1 || !slices.Equal(hops, []int{4, 1}) || !strings.Contains(asJSON(res.Caveats), "keep their given routes") {
			t.Errorf("%s %s: %s", req.Task, req.Routing.Method, asJSON(res))
		}
	}
}

func TestGivenRoutesBeyondTheReachDoNotStayForTheWavelengths(t *testing.T) {
	p := plantest.FromRoutes("A B", "A C D E B")
	for i := range p.Links {
		p.Links[i].Km = 10
	}
	req := solver.Request{Task: solver.Route, Plan: p, Wavelengths: 1, Routing: solver.RoutingOptions{MaxKm: 30}}
	if got := refusal(t, req); !strings.Contains(got, "no routes were found") {
		t.Error(got)
	}
}
