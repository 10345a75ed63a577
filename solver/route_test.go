package solver_test

import (
	"context"
	"encoding/json"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

var everyRouting = []solver.RoutingMethod{solver.Shortest, solver.KShortest, solver.AttackAware}

func builtIn(tb testing.TB, name string) *plan.Plan {
	tb.Helper()
	res, err := solver.Do(tb.Context(), solver.Request{Task: solver.Example, Name: name}, nil)
	if err != nil {
		tb.Fatal(err)
	}
	return res.Plan
}

func asJSON(v any) string {
	text, err := json.Marshal(v)
	if err != nil {
		panic(err)
	}
	return string(text)
}

// drawTopology draws a network with lengths, costs and sites. It may be dense, so that a pair has many routes, or in several parts.
func drawTopology(t *rapid.T) *plan.Plan {
	p := &plan.Plan{Format: plan.Format, Version: plan.Version}
	priced := rapid.Bool().Draw(t, "priced")
	density := rapid.SampledFrom([]int{2, 3, 8}).Draw(t, "density")
	for v := range rapid.IntRange(2, 12).Draw(t, "nodes") {
		node := plan.Node{ID: strconv.Itoa(v)}
		if priced {
			node.Cost = rapid.SampledFrom([]float64{0.1, 0.2, 2.0 / 3, 1, 3, 1e9}).Draw(t, "cost")
			node.Site = rapid.SampledFrom([]plan.Site{"", "", "", plan.Installed, plan.Forbidden}).Draw(t, "site")
		}
		p.Nodes = append(p.Nodes, node)
		for u := range v {
			if v == 1 || rapid.IntRange(0, v).Draw(t, "linked") < density {
				p.Links = append(p.Links, plan.Link{From: p.Nodes[u].ID, To: node.ID, Km: float64(rapid.IntRange(1, 9).Draw(t, "km"))})
			}
		}
	}
	return p
}

func drawRoutingRequest(t *rapid.T, task solver.Task) solver.Request {
	return solver.Request{
		Task: task, Plan: drawTopology(t), Seed: new(rapid.Uint64().Draw(t, "seed")),
		Traffic: solver.TrafficOptions{Transceivers: rapid.SampledFrom([]int{2, 10}).Draw(t, "transceivers")},
		Routing: solver.RoutingOptions{
			ByKm: rapid.Bool().Draw(t, "byKm"), MaxExtraHops: new(rapid.SampledFrom([]int{0, 1, 2, 4, 99}).Draw(t, "extraHops")),
			MaxKm: rapid.SampledFrom([]float64{0, 12, 20}).Draw(t, "reach"), Effort: 0.01,
		},
	}
}

// checkRoutes fails unless each route joins the ends of its demand, follows links and keeps the limits.
func checkRoutes(t *rapid.T, p *plan.Plan, opt solver.RoutingOptions) {
	km := map[[2]string]float64{}
	for _, link := range p.Links {
		km[[2]string{link.From, link.To}], km[[2]string{link.To, link.From}] = link.Km, link.Km
	}
	demands := p.Demands
	for _, lightpath := range p.Lightpaths {
		route, length := lightpath.Route, 0.0
		from, to := route[0], route[len(route)-1]
		at := slices.IndexFunc(demands, func(d plan.Demand) bool { return d.From == from && d.To == to })
		if at < 0 || at > 0 && opt.MaxKm == 0 {
			t.Fatalf("%v is not the next of %v", route, demands)
		}
		demands = demands[at+1:]
		for i := 1; i < len(route); i++ {
			hop := km[[2]string{route[i-1], route[i]}]
			if length += hop; hop == 0 || slices.Contains(route[:i], route[i]) {
				t.Fatalf("%v leaves the links or loops", route)
			}
		}
		if len(route)-1 > fewestHops(km, from, to)+*opt.MaxExtraHops || opt.MaxKm > 0 && length > opt.MaxKm {
			t.Fatalf("%v, of %v km, breaks the limits", route, length)
		}
	}
	if len(demands) > 0 && opt.MaxKm == 0 {
		t.Fatalf("%v have no lightpaths", demands)
	}
}

func fewestHops(fibres map[[2]string]float64, from, to string) int {
	hops := map[string]int{from: 1}
	for round := 1; hops[to] == 0; round++ {
		for ends := range fibres {
			if hops[ends[0]] == round && hops[ends[1]] == 0 {
				hops[ends[1]] = round + 1
			}
		}
	}
	return hops[to] - 1
}

func TestEveryRouteKeepsItsEndsAndLimits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		req := drawRoutingRequest(t, solver.Route)
		if rapid.Bool().Draw(t, "routed") {
			loose := req
			loose.Routing = solver.RoutingOptions{Method: solver.KShortest, K: 9, MaxExtraHops: new(5)}
			res, err := solver.Do(t.Context(), loose, nil)
			if err != nil {
				t.Fatal(err)
			}
			req.Plan = res.Plan
		}
		given := asJSON(req.Plan)
		for _, req.Routing.Method = range everyRouting {
			res, err := solver.Do(t.Context(), req, nil)
			if err != nil {
				t.Fatal(err)
			}
			checkRoutes(t, res.Plan, req.Routing)
			if got, want := res.Rerouting.After.MaxLAR, plantest.MaxLAR(res.Plan, nil); got != want {
				t.Fatalf("%s reports maxLAR %d for routes with %d", req.Routing.Method, got, want)
			}
			if asJSON(req.Plan) != given {
				t.Fatal("the request's plan was changed")
			}
		}
	})
}

// square has a short and a long way from A to C, and two lightpaths on the long one.
func square() *plan.Plan {
	p := plantest.FromRoutes("A D C", "A D C", "A B", "C B")
	for i, km := range []float64{30, 30, 10, 10} {
		p.Links[i].Km, p.Lightpaths[i].ID = km, "own"+strconv.Itoa(i)
	}
	p.Demands = []plan.Demand{{From: "B", To: "D", Volume: 5}}
	return p
}

func TestRouteKeepsWhatThePlanHas(t *testing.T) {
	res := answerTo(t, solver.Request{Task: solver.Route, Plan: square()})
	want := square()
	want.Lightpaths[0].Route, want.Lightpaths[1].Route = []string{"A", "B", "C"}, []string{"A", "B", "C"}
	want.Generated.Lightpaths = true
	if !reflect.DeepEqual(res.Plan, want) {
		t.Errorf("got %s", asJSON(res.Plan))
	}
	figures := solver.Rerouting{
		Before: solver.RouteFigures{Lightpaths: 4, Congestion: 2, MaxLAR: 2, MeanHops: 1.5, MeanKm: 35},
		After:  solver.RouteFigures{Lightpaths: 4, Congestion: 3, MaxLAR: 3, MeanHops: 1.5, MeanKm: 15},
	}
	if *res.Rerouting != figures {
		t.Errorf("got %+v", res.Rerouting)
	}

	res = answerTo(t, solver.Request{Task: solver.Route, Plan: square(), Traffic: solver.TrafficOptions{Source: solver.AllPairs}})
	if len(res.Plan.Lightpaths) != 12 || !reflect.DeepEqual(res.Plan.Demands, want.Demands) || res.Rerouting.Before != figures.Before {
		t.Errorf("all pairs gave %s", asJSON(res))
	}
}

func TestALightpathThatEndsWhereItStartsKeepsItsRoute(t *testing.T) {
	for _, method := range everyRouting {
		p := plantest.FromRoutes("A B C A", "A B", "A B C")
		res := answerTo(t, solver.Request{Task: solver.Route, Plan: p, Routing: solver.RoutingOptions{Method: method}})
		if !reflect.DeepEqual(res.Plan.Lightpaths[0], p.Lightpaths[0]) || !strings.Contains(asJSON(res.Warnings), "end where they start") {
			t.Errorf("%s gave %s", method, asJSON(res))
		}
	}
}

func TestReroutingRefusesBadRequests(t *testing.T) {
	for want, req := range map[string]solver.Request{
		`"own0", from "A" to "C", has no route within 15 km and 2 extra hops; raise the reach to 20 km`: {Routing: solver.RoutingOptions{MaxKm: 15}},

		"no routing method": {Routing: solver.RoutingOptions{Method: "scenic"}},
		"use a k from 1":    {Routing: solver.RoutingOptions{K: -1}},
		"the effort is NaN": {Routing: solver.RoutingOptions{Effort: math.NaN()}},
		"extra hops is -1":  {Routing: solver.RoutingOptions{MaxExtraHops: new(-1)}},
		"has no length":     {Routing: solver.RoutingOptions{ByKm: true}, Plan: paperExample()},
		"has no links":      {Plan: &plan.Plan{Nodes: []plan.Node{{ID: "A"}}}},
	} {
		if req.Plan == nil {
			req.Plan = square()
		}
		for _, req.Task = range []solver.Task{solver.Route, solver.Design} {
			if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %q", req.Task, err, want)
			}
		}
	}
}

func TestAttackAwareRoutingMatchesPlainAnnealing(t *testing.T) {
	slow.Test(t)
	for name, annealed := range map[string]int{"nobel-eu-sp-1.json": 49, "nobel-eu-sp-2.json": 46, "nobel-eu-sp-3.json": 47} {
		req := solver.Request{Task: solver.Route, Plan: sharedInstance(t, name), Routing: solver.RoutingOptions{Method: solver.AttackAware}}
		if got := plantest.MaxLAR(answerTo(t, req).Plan, nil); got > annealed {
			t.Errorf("%s: maxLAR is %d, and annealing reaches %d", name, got, annealed)
		}
	}
}

func TestStoppedRoutingKeepsItsBest(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	req := solver.Request{Task: solver.Route, Plan: builtIn(t, "nobel-eu"), Routing: solver.RoutingOptions{Method: solver.AttackAware, Effort: 1000}}
	var heard []int
	res, err := solver.Do(ctx, req, func(news solver.Progress) {
		if news.Best != nil {
			if heard = append(heard, plantest.MaxLAR(news.Best.Plan, nil)); len(heard) == 2 {
				stop()
			}
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	if got := res.Rerouting.After.MaxLAR; !res.Stopped || got > heard[1] || 4*got > 3*heard[0] {
		t.Errorf("got maxLAR %d after %v, stopped %v", got, heard, res.Stopped)
	}
}
