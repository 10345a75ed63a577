package solver_test

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

func drawnAnswer(t *rapid.T, req solver.Request) *solver.Response {
	res, err := solver.Do(t.Context(), req, nil)
	if err != nil {
		t.Fatal(err)
	}
	return res
}

// drawLiveRequest has a plan whose routes may break the request's limits.
func drawLiveRequest(t *rapid.T, task solver.Task) solver.Request {
	req := drawRoutingRequest(t, solver.Route)
	loose := req
	loose.Routing = solver.RoutingOptions{Method: solver.KShortest, K: 4, MaxExtraHops: new(3)}
	req.Plan = drawnAnswer(t, loose).Plan
	req.Task = task
	return req
}

// checkNewRoute fails unless a route keeps the limits.
func checkNewRoute(t *rapid.T, p *plan.Plan, route []string, opt solver.RoutingOptions) {
	alone := &plan.Plan{Links: p.Links, Lightpaths: []plan.Lightpath{{Route: route}}, Demands: []plan.Demand{{From: route[0], To: route[len(route)-1]}}}
	checkRoutes(t, alone, opt)
}

// checkMoves fails unless the response lists exactly its moves, and they keep the bound and the limits.
func checkMoves(t *rapid.T, req solver.Request, res *solver.Response) {
	var moves []solver.Move
	for l, given := range req.Plan.Lightpaths {
		route := res.Plan.Lightpaths[l].Route
		if slices.Equal(route, given.Route) {
			continue
		}
		if route[0] != given.Route[0] || route[len(route)-1] != given.Route[len(given.Route)-1] {
			t.Fatalf("%v became %v", given.Route, route)
		}
		checkNewRoute(t, req.Plan, route, req.Routing)
		moves = append(moves, solver.Move{Lightpath: l, Name: given.ID, Before: given.Route, After: route})
	}
	if len(moves) > *req.Routing.MaxMoved || !reflect.DeepEqual(moves, res.Moves) {
		t.Fatalf("with a bound of %d, the moves are %v and the answer lists %v", *req.Routing.MaxMoved, moves, res.Moves)
	}
}

func TestMovesKeepTheirBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		req := drawLiveRequest(t, solver.Route)
		req.Routing.MaxMoved = new(rapid.SampledFrom([]int{0, 1, 2, 5, 1000}).Draw(t, "maxMoved"))
		for _, req.Routing.Method = range everyRouting {
			res := drawnAnswer(t, req)
			checkMoves(t, req, res)
			if req.Routing.Method == solver.AttackAware && plantest.MaxLAR(res.Plan, nil) > plantest.MaxLAR(req.Plan, nil) {
				t.Fatal("the search raised maxLAR")
			}
		}

		req.Task = solver.Design
		if rapid.Bool().Draw(t, "budget") {
			req.Budget = new(1.0)
		}
		res := drawnAnswer(t, req)
		checkMoves(t, req, res)
		if fault := faultIn(req, res); fault != "" {
			t.Fatal(fault)
		}
	})
}

func TestTheMovesThatSaveMostAreKept(t *testing.T) {
	p := plantest.FromRoutes("A X B", "A Y Z B", "A B")
	res := answerTo(t, solver.Request{Task: solver.Route, Plan: p, Routing: solver.RoutingOptions{MaxMoved: new(1)}})
	if len(res.Moves) != 1 || res.Moves[0].Name != "LP2" {
		t.Errorf("got %+v", res.Moves)
	}
}

func TestTenMovesMatchPlainAnnealing(t *testing.T) {
	slow.Test(t)
	for name, annealed := range map[string][2]int{"nobel-eu-sp-1.json": {37, 5}, "nobel-eu-sp-2.json": {37, 5}, "nobel-eu-sp-3.json": {31, 7}} {
		req := solver.Request{Task: solver.Design, Plan: sharedInstance(t, name), Target: annealed[0], Routing: solver.RoutingOptions{MaxMoved: new(10)}}
		res := answerTo(t, req)
		if fault := faultIn(req, res); fault != "" || res.Placement.Cost > float64(annealed[1]) || len(res.Moves) > 10 {
			t.Errorf("%s: got %+v with %d moves, and annealing needs %d %s", name, res.Placement, len(res.Moves), annealed[1], fault)
		}
	}
}

func TestAddingMovesNothingAndAccountsForEachDemand(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		req := drawLiveRequest(t, solver.Route)
		req.Plan.Equalizers = drawnAnswer(t, solver.Request{Task: solver.Place, Plan: req.Plan, Budget: new(2.0)}).Placement.Equalizers
		before := plantest.MaxLAR(req.Plan, req.Plan.Equalizers)
		if rapid.Bool().Draw(t, "target") {
			req.Target = before + rapid.IntRange(0, 3).Draw(t, "room")
		}
		req.Routing.Add = true
		req.Routing.Method = rapid.SampledFrom(everyRouting).Draw(t, "method")
		res := drawnAnswer(t, req)

		got, old := res.Addition, len(req.Plan.Lightpaths)
		if !reflect.DeepEqual(res.Plan.Lightpaths[:old], req.Plan.Lightpaths) || !slices.Equal(res.Plan.Equalizers, req.Plan.Equalizers) {
			t.Fatal("the live network was changed")
		}
		after := plantest.MaxLAR(res.Plan, res.Plan.Equalizers)
		if got.MaxLARBefore != before || got.MaxLAR != after || req.Target > 0 && after > req.Target || got.Added != len(res.Plan.Lightpaths)-old {
			t.Fatalf("got %+v, and maxLAR went from %d to %d", got, before, after)
		}

		open := map[[2]string]int{}
		for _, demand := range req.Plan.Demands {
			open[[2]string{demand.From, demand.To}]++
		}
		for _, lightpath := range res.Plan.Lightpaths[old:] {
			checkNewRoute(t, req.Plan, lightpath.Route, req.Routing)
			open[[2]string{lightpath.Route[0], lightpath.Route[len(lightpath.Route)-1]}]--
		}
		for _, demand := range got.Refused {
			open[[2]string{demand.From, demand.To}]--
			checkRefusal(t, req, res.Plan, demand)
		}
		for ends, count := range open {
			if count != 0 {
				t.Fatalf("%v is off by %d", ends, count)
			}
		}
	})
}

// checkRefusal fails if a demand has a route though it is said to have none, or if its shortest would fit after all.
func checkRefusal(t *rapid.T, req solver.Request, grown *plan.Plan, demand solver.RefusedDemand) {
	alone := &plan.Plan{Nodes: grown.Nodes, Links: grown.Links, Demands: []plan.Demand{demand.Demand}, DemandKind: plan.Requests}
	limits := solver.RoutingOptions{ByKm: req.Routing.ByKm, MaxExtraHops: req.Routing.MaxExtraHops, MaxKm: req.Routing.MaxKm}
	routed, err := solver.Do(t.Context(), solver.Request{Task: solver.Route, Plan: alone, Routing: limits}, nil)
	if (err != nil) != (demand.Cause == "route") || err == nil && req.Target == 0 {
		t.Fatalf("%+v is refused, and routing it alone gives %v", demand, err)
	}
	if err != nil || req.Routing.Method == solver.KShortest {
		return
	}
	fuller := grown.Clone()
	fuller.Lightpaths = append(fuller.Lightpaths, routed.Plan.Lightpaths...)
	if plantest.MaxLAR(fuller, fuller.Equalizers) <= req.Target {
		t.Fatalf("%+v fits", demand)
	}
}

// crowded has room from A to B for one more lightpath on the link, and for two by way of C, within a maxLAR of 2.
func crowded() solver.Request {
	p := plantest.FromRoutes("A B", "B C A")
	p.Lightpaths[0].ID = "LP3"
	p.Demands = slices.Repeat([]plan.Demand{{From: "A", To: "B"}}, 5)
	return solver.Request{Task: solver.Route, Plan: p, Target: 2, Routing: solver.RoutingOptions{Add: true}}
}

func TestAddingUsesTheRoomThereIs(t *testing.T) {
	for method, added := range map[solver.RoutingMethod]int{"": 3, solver.Shortest: 1} {
		req := crowded()
		req.Routing.Method = method
		res := answerTo(t, req)
		if got := res.Addition; got.Added != added || len(got.Refused) != 5-added || got.Refused[0].Cause != "target" || res.Plan.Lightpaths[2].ID != "LP4" {
			t.Errorf("%q: got %+v and %v", method, got, res.Plan.Lightpaths)
		}
	}
}

func TestStoppedAddingKeepsTheTarget(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	res, err := solver.Do(ctx, crowded(), nil)
	if err != nil || !res.Stopped || res.Addition.MaxLAR > 2 || res.Addition.Refused[0].Cause != "stopped" {
		t.Errorf("got %s: %v", asJSON(res), err)
	}
}

func TestLiveRequestsThatMakeNoSenseAreRefused(t *testing.T) {
	for want, spoil := range map[string]func(*solver.Request){
		"no demands to add":           func(r *solver.Request) { r.Plan.Demands = nil },
		"has a maxLAR of 3 already":   func(r *solver.Request) { r.Plan = plantest.FromRoutes("A B", "A B", "A B") },
		"the target is -1":            func(r *solver.Request) { r.Target = -1 },
		"moves no lightpath":          func(r *solver.Request) { r.Routing.MaxMoved = new(1) },
		"moved lightpaths is -1":      func(r *solver.Request) { r.Routing = solver.RoutingOptions{MaxMoved: new(-1)} },
		"a design cannot add demands": func(r *solver.Request) { r.Task = solver.Design },
	} {
		req := crowded()
		spoil(&req)
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
