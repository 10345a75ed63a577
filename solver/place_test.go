package solver_test

import (
	"context"
	"encoding/json"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

var everyMethod = []solver.Request{
	{Method: solver.Exact},
	{Method: solver.GRASP, GRASP: solver.GRASPOptions{Iterations: 20, RCLSize: 3}},
	{Method: solver.Greedy},
	{Method: solver.Greedy, Greedy: solver.GreedyOptions{Function: 2, Prune: true}},
	{Method: solver.Greedy, Greedy: solver.GreedyOptions{Function: 3}},
	{Method: solver.Greedy, Greedy: solver.GreedyOptions{Function: 4}},
}

func TestPlacePaperExample(t *testing.T) {
	p := paperExample()
	p.Equalizers = []string{"2"}
	got := answerTo(t, solver.Request{Task: solver.Place, Plan: p}).Placement
	want := &solver.Placement{
		Method: solver.Exact, Target: 3, Equalizers: []string{"4"}, Cost: 1, MaxLAR: 3, Congestion: 3, Optimal: true, LowerBound: 1,
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func sharedInstance(t *testing.T, name string) *plan.Plan {
	t.Helper()
	p := new(plan.Plan)
	if err := json.Unmarshal(shareddata.Read(t, "instances/"+name), p); err != nil {
		t.Fatal(err)
	}
	return p
}

func TestPlaceMatchesKnownOptima(t *testing.T) {
	for _, row := range shareddata.Table(t, "instances/expected.tsv") {
		target, _ := strconv.Atoi(row["target"])
		fewest, _ := strconv.ParseFloat(row["fewest"], 64)
		req := solver.Request{Task: solver.Place, Plan: sharedInstance(t, row["file"]), Target: target}
		torus := strings.HasPrefix(row["file"], "rwa-z")
		if torus {
			req.TimeLimit = 0.2
		}
		res := answerTo(t, req)
		p := res.Placement
		if p.MaxLAR > target || p.LowerBound > fewest || strconv.Itoa(p.Congestion) != row["congestion"] ||
			p.Optimal == res.Stopped || p.Optimal && p.Cost != fewest || !torus && !p.Optimal {
			t.Errorf("%v: got %+v", row, p)
		}
	}
}

// tradeOff tries every placement, and returns the points where more money buys a lower maxLAR.
func tradeOff(p *plan.Plan) []solver.Point {
	free := slices.DeleteFunc(slices.Clone(p.Nodes), func(n plan.Node) bool { return n.Site != "" })
	cheapest := map[int]float64{}
	for set := range 1 << len(free) {
		var ids []string
		for i, node := range free {
			if set>>i&1 == 1 {
				ids = append(ids, node.ID)
			}
		}
		maxLAR, cost := plantest.MaxLAR(p, ids), costOf(p, ids)
		if known, ok := cheapest[maxLAR]; !ok || cost < known {
			cheapest[maxLAR] = cost
		}
	}
	var points []solver.Point
	for maxLAR := range len(p.Lightpaths) + 1 {
		if cost, ok := cheapest[maxLAR]; ok && (points == nil || cost < points[0].Cost && !sameCost(cost, points[0].Cost)) {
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
	return solver.Point{MaxLAR: p.MaxLAR, Cost: p.Cost, Equalizers: p.Equalizers, Optimal: p.Optimal}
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

func TestBudgetAffordsItsDecimals(t *testing.T) {
	p := plantest.FromRoutes("A B C D", "A B", "B C", "C D")
	p.Nodes[1].Cost, p.Nodes[2].Cost = 0.1, 0.2
	for _, req := range everyMethod {
		req.Task, req.Plan, req.Budget = solver.Place, p, new(0.3)
		if got := answerTo(t, req).Placement; got.MaxLAR != 2 || got.Cost != 0.3 {
			t.Errorf("%s: got %+v", req.Method, got)
		}
	}
}

func TestPlaceRefusesBadRequests(t *testing.T) {
	forbidden := paperExample()
	forbidden.Nodes[2].Site = plan.Forbidden
	for want, req := range map[string]solver.Request{
		`floor of 3: the fibre from "2" to "4"`:                               {Target: 2},
		`floor of 4: an attack from "2" to "6" passes the forbidden node "4"`: {Target: 3, Plan: forbidden},
		"the target is -1":             {Target: -1},
		"the budget is NaN":            {Budget: new(math.NaN())},
		"the budget is -1":             {Budget: new(-1.0)},
		"both a target and a budget":   {Target: 3, Budget: new(1.0)},
		`no placement method "best"`:   {Method: "best"},
		"no greedy function 5":         {Method: solver.Greedy, Greedy: solver.GreedyOptions{Function: 5}},
		"cannot run -1 iterations":     {Method: solver.GRASP, GRASP: solver.GRASPOptions{Iterations: -1}},
		"cannot stop after -1":         {Method: solver.GRASP, GRASP: solver.GRASPOptions{Patience: -1}},
		"list cannot hold -1":          {Method: solver.GRASP, GRASP: solver.GRASPOptions{RCLSize: -1}},
		"has no iteration -1 to trace": {Method: solver.GRASP, GRASP: solver.GRASPOptions{Trace: -1}},
	} {
		if req.Task = solver.Place; req.Plan == nil {
			req.Plan = paperExample()
		}
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestStoppedPlacementsAreFeasible(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	p := plantest.Random(rand.New(rand.NewPCG(1, 1)), 60, 400)
	for _, req := range everyMethod {
		for _, req.Budget = range []*float64{nil, new(5.0)} {
			req.Task, req.Plan = solver.Place, p
			res, err := solver.Do(ctx, req, nil)
			if err != nil {
				t.Fatal(err)
			}
			if got := res.Placement; plantest.MaxLAR(p, got.Equalizers) > got.Target || req.Budget != nil && !res.Stopped {
				t.Errorf("%s: got %+v", req.Method, got)
			}
		}
	}
}

func TestListeningLeavesTheAnswerAsItIs(t *testing.T) {
	p := plantest.Random(rand.New(rand.NewPCG(1, 1)), 60, 400)
	for _, req := range everyMethod {
		for _, req.Budget = range []*float64{nil, new(5.0)} {
			req.Task, req.Plan = solver.Place, p
			var last *solver.Placement
			heard, err := solver.Do(t.Context(), req, func(news solver.Progress) {
				if news.Best != nil {
					last = news.Best.Placement
				}
			})
			if err != nil || !reflect.DeepEqual(heard, answerTo(t, req)) {
				t.Fatalf("%s: got another answer, or %v", req.Method, err)
			}
			if last == nil || last.Cost != heard.Placement.Cost || last.MaxLAR != plantest.MaxLAR(p, last.Equalizers) {
				t.Errorf("%s: the last news was %+v, and the answer %+v", req.Method, last, heard.Placement)
			}
		}
	}
}
