package solver_test

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// faultIn says what is untrue in a design, or against its request.
func faultIn(req solver.Request, res *solver.Response) string {
	p, got := res.Plan, res.Placement
	restricted := func(n plan.Node) bool { return n.Site != "" && slices.Contains(got.Equalizers, n.ID) }
	switch {
	case !slices.Equal(p.Equalizers, got.Equalizers) || slices.ContainsFunc(p.Nodes, restricted):
		return "the equalizers are wrong"
	case got.MaxLAR != plantest.MaxLAR(p, got.Equalizers) || !sameCost(got.Cost, costOf(p, got.Equalizers)):
		return "the figures are wrong"
	case got.MaxLAR > got.Target || req.Target > 0 && got.Target != req.Target || req.Budget != nil && got.Cost > *req.Budget:
		return "the goal is missed"
	case got.LowerBound > got.Cost || got.Optimal && got.LowerBound != got.Cost:
		return "the proof is wrong"
	}
	return ""
}

func TestDesignIsNeverWorseThanTwoSteps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		do := func(req solver.Request) *solver.Response {
			res, err := solver.Do(t.Context(), req, nil)
			if err != nil {
				t.Fatal(err)
			}
			return res
		}
		req := drawRoutingRequest(t, solver.Route)
		req.Routing.Method = solver.AttackAware
		routed := do(req).Plan
		switch rapid.SampledFrom([]string{"neither", "target", "budget"}).Draw(t, "goal") {
		case "target":
			req.Target = do(solver.Request{Task: solver.Evaluate, Plan: routed}).Evaluation.Floor + rapid.IntRange(0, 2).Draw(t, "slack")
		case "budget":
			req.Budget = new(rapid.SampledFrom([]float64{0, 0.3, 1, 2, 1e10}).Draw(t, "budget"))
		}
		two := do(solver.Request{Task: solver.Place, Plan: routed, Target: req.Target, Budget: req.Budget}).Placement

		req.Task = solver.Design
		res := do(req)
		checkRoutes(t, res.Plan, req.Routing)
		if fault := faultIn(req, res); fault != "" {
			t.Fatalf("%s: %+v", fault, res.Placement)
		}
		got, told := res.Placement, res.Rerouting.TwoStep
		if told.Cost != two.Cost || got.Target > two.Target || got.Target == two.Target && got.Cost > two.Cost || req.Budget == nil && got.Target != two.Target {
			t.Fatalf("the design is %+v and tells of %+v; two steps give %+v", got, told, two)
		}
		again := do(solver.Request{Task: solver.Place, Plan: res.Plan, Target: req.Target, Budget: req.Budget}).Placement
		if req.Budget == nil {
			again = do(solver.Request{Task: solver.Place, Plan: res.Plan, Target: got.Target}).Placement
		}
		if !got.Optimal || got.Cost != again.Cost {
			t.Fatalf("the design is %+v, and the best for its routes %+v", got, again)
		}
	})
}

func TestDesignMatchesPlainAnnealing(t *testing.T) {
	slow.Test(t)
	for name, annealed := range map[string][2]int{"nobel-eu-sp-1.json": {28, 5}, "nobel-eu-sp-2.json": {27, 5}, "nobel-eu-sp-3.json": {25, 7}} {
		req := solver.Request{Task: solver.Design, Plan: sharedInstance(t, name), Target: annealed[0]}
		res := answerTo(t, req)
		if fault := faultIn(req, res); fault != "" || res.Placement.Cost > float64(annealed[1]) {
			t.Errorf("%s: got %+v, and annealing needs %d %s", name, res.Placement, annealed[1], fault)
		}
	}
}

func TestDesignHalvesTheEqualizers(t *testing.T) {
	res := answerTo(t, solver.Request{Task: solver.Design, Plan: builtIn(t, "nobel-eu"), Routing: solver.RoutingOptions{Effort: 0.3}})
	if two := res.Rerouting.TwoStep; 2*res.Placement.Cost >= two.Cost || res.Placement.MaxLAR > two.MaxLAR {
		t.Errorf("got %+v, against %+v in two steps", res.Placement, two)
	}
}

func TestUnreachableTargetNamesOneThatIsReached(t *testing.T) {
	req := solver.Request{Task: solver.Design, Plan: builtIn(t, "nobel-eu"), Target: 5, Routing: solver.RoutingOptions{Effort: 0.05}}
	_, err := solver.Do(t.Context(), req, nil)
	_, remedy, _ := strings.Cut(fmt.Sprint(err), "use a target of ")
	if _, scanErr := fmt.Sscan(remedy, &req.Target); scanErr != nil {
		t.Fatalf("got %v", err)
	}
	if res := answerTo(t, req); faultIn(req, res) != "" {
		t.Errorf("got %+v and %+v", res.Placement, res.Rerouting)
	}
}

func TestDesignRefusesBadRequests(t *testing.T) {
	for want, req := range map[string]solver.Request{
		"both a target and a budget": {Target: 1, Budget: new(1.0)},
		"the target is -1":           {Target: -1},
		"the budget is -1":           {Budget: new(-1.0)},
		"-1 workers":                 {Workers: -1},
		"did not make":               {Part: json.RawMessage(`"x"`)},
		"meets its target":           {Part: json.RawMessage(`0`), Target: 1},
	} {
		req.Task, req.Plan = solver.Design, paperExample()
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// TestDesignCanBeStoppedAtAnyNews also checks that each interim design is whole, true and no better than the answer.
func TestDesignCanBeStoppedAtAnyNews(t *testing.T) {
	slow.Test(t)
	for _, req := range []solver.Request{{}, {Target: 14}, {Budget: new(3.0)}} {
		req.Task, req.Plan, req.Routing.Effort = solver.Design, builtIn(t, "nsfnet"), 0.45
		for last, stopped := 1, true; stopped; last += 2 {
			ctx, stop := context.WithCancel(t.Context())
			heard := 0
			var best *solver.Response
			res, err := solver.Do(ctx, req, func(news solver.Progress) {
				if heard++; heard == last {
					stop()
				}
				if news.Best != nil {
					best = news.Best
				}
				if fault := faultIn(req, best); fault != "" || news.Stage == "" || news.Done > news.Total {
					t.Errorf("%s in news %d: %+v", fault, heard, news)
				}
			})
			stop()
			if err != nil {
				t.Fatal(err)
			}
			got, kept := res.Placement, best.Placement
			if fault := faultIn(req, res); fault != "" || got.Target > kept.Target || got.Target == kept.Target && got.Cost > kept.Cost || last == 1 && !res.Stopped {
				t.Errorf("%s after news %d: got %+v, had %+v", fault, last, got, kept)
			}
			stopped = res.Stopped
		}
	}
}

func throughJSON[T any](v T) (back T) {
	if err := json.Unmarshal([]byte(asJSON(v)), &back); err != nil {
		panic(err)
	}
	return back
}

// elsewhere runs parts as another process would, and counts them.
type elsewhere struct {
	sync.Mutex
	parts, running, most int
}

func (e *elsewhere) run(_ context.Context, req solver.Request, progress func(solver.Progress)) (*solver.Response, error) {
	count := func(change int) {
		e.Lock()
		defer e.Unlock()
		e.parts, e.running = e.parts+max(0, change), e.running+change
		e.most = max(e.most, e.running)
	}
	count(1)
	defer count(-1)
	res, err := solver.Do(context.Background(), throughJSON(req), func(news solver.Progress) { progress(throughJSON(news)) })
	return throughJSON(res), err
}

func TestTheAnswerDoesNotDependOnTheWorkers(t *testing.T) {
	slow.Test(t)
	for _, req := range []solver.Request{{Task: solver.Design}, {Task: solver.Design, Budget: new(2.5)}, {Task: solver.Study, Cases: 2}, everythingAtOnce()} {
		req.Plan, req.Routing.Effort, req.Workers = builtIn(t, "nsfnet"), cmp.Or(req.Routing.Effort, 0.5), 1
		req.Plan.Nodes[3].Cost = 1.0 / 3
		want := answerTo(t, req)
		for _, req.Workers = range []int{0, 2, 64} {
			other := new(elsewhere)
			if req.Delegate = nil; req.Workers > 0 {
				req.Delegate = other.run
			}
			got, err := solver.Do(t.Context(), req, func(solver.Progress) {})
			if err != nil || !reflect.DeepEqual(got, want) {
				t.Errorf("%s with %d workers differs from that with one: %v", req.Task, req.Workers, err)
			}
			if req.Workers > 0 && (other.parts < 4 || other.most > req.Workers) {
				t.Errorf("%s with %d workers delegated %d parts, %d at once", req.Task, req.Workers, other.parts, other.most)
			}
		}
	}
}

func TestAFailingDelegateIsAnError(t *testing.T) {
	for _, task := range []solver.Task{solver.Design, solver.Study} {
		for _, c := range []struct {
			res  *solver.Response
			err  error
			want string
		}{{nil, errors.New("out of memory"), "out of memory"}, {nil, nil, "part 0 does not fit"}, {&solver.Response{}, nil, "part 0 does not fit"}} {
			req := solver.Request{Task: task, Plan: paperExample()}
			req.Delegate = func(context.Context, solver.Request, func(solver.Progress)) (*solver.Response, error) {
				return c.res, c.err
			}
			if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%s: got %v, want %q", task, err, c.want)
			}
		}
	}
}
