package solver_test

import (
	"context"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

var allCuts = solver.ScenarioOptions{Cuts: true}

func TestPlaceMatchesKnownOptimaForAllCuts(t *testing.T) {
	for _, row := range shareddata.Table(t, "instances/cuts.tsv") {
		number := func(column string) int {
			n, _ := strconv.Atoi(row[column])
			return n
		}
		req := solver.Request{Task: solver.Stress, Plan: sharedInstance(t, row["file"]), Scenarios: allCuts}
		if table := answerTo(t, req).Stress; len(table.Scenarios) != number("cuts") || table.WorstMaxLAR != number("worstUnprotected") {
			t.Errorf("%v: %d cuts, with a worst maxLAR of %d", row, len(table.Scenarios), table.WorstMaxLAR)
		}
		req.Task = solver.Place
		if floor := answerTo(t, req).Placement.Target; floor != number("worstFloor") {
			t.Errorf("%v: the default target is %d", row, floor)
		}
		req.Target = number("target")
		if p := answerTo(t, req).Placement; len(p.Equalizers) != number("fewest") || !p.Optimal || p.WorstMaxLAR > req.Target {
			t.Errorf("%v: got %+v", row, p)
		}
	}
}

// stressCase is a random request with scenarios, and those scenarios from their definition.
type stressCase struct {
	solver.Request
	scenarios []*plan.Plan
}

func randomStressCase(rng *rand.Rand) stressCase {
	p := plantest.Random(rng, 8, 16)
	c := stressCase{Request: solver.Request{Plan: p, Scenarios: allCuts}}
	if rng.IntN(3) == 0 {
		plantest.SetLengths(rng, p)
		c.Routing.MaxKm = 200 + 400*rng.Float64()
	}
	for link := range p.Links {
		c.scenarios = append(c.scenarios, plantest.AfterCut(p, link, 2, c.Routing.MaxKm))
	}

	if rng.IntN(3) == 0 {
		other := p.Clone()
		for l := range other.Lightpaths {
			other.Lightpaths[l] = p.Lightpaths[rng.IntN(len(p.Lightpaths))]
		}
		c.Scenarios.Plans = []*plan.Plan{other}
		c.scenarios = append(c.scenarios, other)
	}
	if rng.IntN(3) == 0 {
		c.NormalTarget = plantest.MaxLAR(p, allowedIn(p)) + rng.IntN(3)
	}
	return c
}

func allowedIn(p *plan.Plan) (ids []string) {
	for _, node := range p.Nodes {
		if node.Site == "" {
			ids = append(ids, node.ID)
		}
	}
	return ids
}

// worst is beyond any maxLAR if the placement breaks the normal target.
func (c stressCase) worst(equalizers []string) int {
	worst := plantest.MaxLAR(c.Plan, equalizers)
	if c.NormalTarget > 0 && worst > c.NormalTarget {
		return math.MaxInt
	}
	for _, s := range c.scenarios {
		worst = max(worst, plantest.MaxLAR(s, equalizers))
	}
	return worst
}

// check fails unless a placement's figures are true, and it is optimal if it says so or must be.
func (c stressCase) check(t *testing.T, got solver.Point, isOptimal bool) {
	t.Helper()
	if want := c.worst(got.Equalizers); got.WorstMaxLAR != want {
		t.Fatalf("got %+v, whose worst maxLAR is %d, for %s", got, want, asJSON(c.Request))
	}
	checkClaims(t, c.Request, got, isOptimal)
}

// forStressCases runs a check with every method on random cases, whose true curve it is given.
func forStressCases(seed uint64, check func(c stressCase, curve []solver.Point)) {
	rng := rand.New(rand.NewPCG(seed, 10))
	for range 80 {
		c := randomStressCase(rng)
		curve := tradeOffOf(c.Plan, c.worst)
		for _, method := range everyMethod {
			c.Method, c.Greedy, c.GRASP = method.Method, method.Greedy, method.GRASP
			check(c, curve)
		}
	}
}

func TestTargetsWithScenariosAgainstBruteForce(t *testing.T) {
	forStressCases(1, func(c stressCase, curve []solver.Point) {
		c.Task = solver.Place
		for _, best := range curve {
			c.Target = best.MaxLAR
			p := answerTo(t, c.Request).Placement
			c.check(t, pointOf(p), sameCost(p.Cost, best.Cost))
			if p.WorstMaxLAR > c.Target || p.LowerBound > best.Cost*(1+1e-14) {
				t.Fatalf("got %+v, but the optimum is %+v", p, best)
			}
		}

		floor := c.Target
		c.Target = 0
		if got := answerTo(t, c.Request).Placement.Target; got != floor {
			t.Fatalf("the default target is %d, and the highest floor %d", got, floor)
		}
		c.Target = floor - 1
		if _, err := solver.Do(t.Context(), c.Request, nil); err == nil && c.Target > 0 {
			t.Fatalf("a target below the floor of %d was accepted", floor)
		}
	})
}

func TestBudgetsWithScenariosAgainstBruteForce(t *testing.T) {
	forStressCases(2, func(c stressCase, curve []solver.Point) {
		c.Task = solver.Place
		for _, best := range curve {
			c.Budget = new(best.Cost * (1 + 1e-14))
			res, err := solver.Do(t.Context(), c.Request, nil)
			if err != nil && c.NormalTarget > 0 && c.Method != solver.Exact {
				continue // a heuristic may not find the normal target within the budget
			}
			if err != nil || res.Placement.Cost > *c.Budget {
				t.Fatalf("got %s and the error %v for %s", asJSON(res), err, asJSON(c.Request))
			}
			p := res.Placement
			c.check(t, pointOf(p), p.WorstMaxLAR == best.MaxLAR && sameCost(p.Cost, best.Cost))
		}

		c.Budget = new(curve[0].Cost / 2)
		if _, err := solver.Do(t.Context(), c.Request, nil); *c.Budget > 0 && (err == nil || !strings.Contains(err.Error(), "normal target")) {
			t.Fatalf("a budget too small for the normal target gives the error %v", err)
		}
	})
}

func TestSweepsWithScenariosAgainstBruteForce(t *testing.T) {
	slow.Test(t)
	forStressCases(3, func(c stressCase, curve []solver.Point) {
		c.Task = solver.Sweep
		points := answerTo(t, c.Request).Points
		for _, point := range points {
			c.check(t, point, slices.ContainsFunc(curve, func(best solver.Point) bool {
				return best.MaxLAR == point.WorstMaxLAR && sameCost(point.Cost, best.Cost)
			}))
		}
		if points[len(points)-1].WorstMaxLAR != curve[len(curve)-1].MaxLAR || c.Method == solver.Exact && len(points) != len(curve) {
			t.Fatalf("got %+v, want %+v", points, curve)
		}
	})
}

// stressed is the stress test of a request's scenarios with other equalizers.
func stressed(t *testing.T, req solver.Request, equalizers []string) *solver.StressTable {
	t.Helper()
	req.Task, req.Plan = solver.Stress, req.Plan.Clone()
	req.Plan.Equalizers = equalizers
	return answerTo(t, req).Stress
}

func TestEveryAnswerOnTheWayHoldsInAllScenarios(t *testing.T) {
	for _, restoration := range []solver.Restoration{solver.ShortestRestoration, solver.AttackAwareRestoration} {
		req := solver.Request{Task: solver.Place, Plan: builtIn(t, "nobel-eu"), Target: 60, Routing: solver.RoutingOptions{Effort: 0.05}}
		req.Scenarios = solver.ScenarioOptions{Cuts: true, Restoration: restoration}
		var answers []*solver.Response
		heard, err := solver.Do(t.Context(), req, func(news solver.Progress) {
			if news.Best != nil {
				answers = append(answers, news.Best)
			}
		})
		if err != nil || len(answers) == 0 || !reflect.DeepEqual(heard, answerTo(t, req)) {
			t.Fatalf("%s: a listener heard of %d answers, and changed the last to %s (%v)", restoration, len(answers), asJSON(heard), err)
		}

		ended, cancel := context.WithCancel(t.Context())
		cancel()
		for _, method := range []solver.Method{solver.Exact, solver.Greedy, solver.GRASP} {
			req.Method = method
			res, err := solver.Do(ended, req, nil)
			if err != nil || !res.Stopped && !res.Placement.Optimal && method == solver.Exact {
				t.Fatalf("%s, %s: a search that had no time gives %s (%v)", restoration, method, asJSON(res), err)
			}
			answers = append(answers, res)
		}

		for _, res := range answers {
			p := res.Placement
			if worst := stressed(t, req, p.Equalizers).WorstMaxLAR; worst > p.WorstMaxLAR || p.WorstMaxLAR > req.Target {
				t.Errorf("%s: %+v has a worst maxLAR of %d", restoration, p, worst)
			}
		}
	}
}

func TestStoppedAttackAwarePlacementDoesNotEquipEveryNode(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	req := solver.Request{Task: solver.Place, Plan: builtIn(t, "nobel-eu")}
	req.Scenarios = solver.ScenarioOptions{Cuts: true, Restoration: solver.AttackAwareRestoration}
	res, err := solver.Do(ended, req, nil)
	if err != nil || !res.Stopped || res.Placement.Optimal || 2*len(res.Placement.Equalizers) > len(req.Plan.Nodes) {
		t.Fatalf("got %s (%v)", asJSON(res), err)
	}
	if p := res.Placement; stressed(t, req, p.Equalizers).WorstMaxLAR > p.Target {
		t.Errorf("%+v does not hold", p)
	}
}

func TestFreshDrawsAreThoseAfterThePlacements(t *testing.T) {
	const own, fresh = 3, 25
	req := solver.Request{Task: solver.Place, Plan: builtIn(t, "nobel-eu"), Scenarios: solver.ScenarioOptions{Draws: own, FreshDraws: new(fresh)}}
	p := answerTo(t, req).Placement

	req.Scenarios.Draws = own + fresh
	want := solver.FreshDraws{Draws: fresh}
	for i, s := range stressed(t, req, p.Equalizers).Scenarios {
		if i < own {
			if s.MaxLAR > p.Target {
				t.Errorf("%s has maxLAR %d, above the target of %d", s.Name, s.MaxLAR, p.Target)
			}
			continue
		}
		want.WorstMaxLAR = max(want.WorstMaxLAR, s.MaxLAR)
		if s.MaxLAR <= p.Target {
			want.Held++
		}
		if s.Congestion > p.Target {
			want.OutOfReach++
		}
	}
	if *p.Fresh != want || want.Held == fresh {
		t.Errorf("got %+v, want %+v, which should miss some", *p.Fresh, want)
	}

	nodes := p.Choices.Nodes
	byChoices := func(a, b solver.NodeChoice) int { return b.Chosen - a.Chosen }
	if p.Choices.Draws != own+fresh || !slices.IsSortedFunc(nodes, byChoices) || nodes[0].Chosen > own+fresh || nodes[0].Chosen <= nodes[len(nodes)-1].Chosen {
		t.Errorf("the choices are %+v", p.Choices)
	}
}

func TestEveryEqualizerOfAMinimumHasAReason(t *testing.T) {
	req := solver.Request{Task: solver.Place, Plan: builtIn(t, "cost266"), Scenarios: allCuts}
	req.NormalTarget = answerTo(t, solver.Request{Task: solver.Evaluate, Plan: req.Plan}).Evaluation.Floor + 8
	p := answerTo(t, req).Placement
	req.Task, req.Plan = solver.Explain, req.Plan.Clone()
	req.Plan.Equalizers = p.Equalizers

	inScenarios := 0
	for _, reason := range answerTo(t, req).Reasons {
		there, limit := req.Plan, req.NormalTarget
		if reason.Scenario != nil {
			inScenarios++
			there = answerTo(t, solver.Request{Task: solver.Scenario, Plan: req.Plan, ScenarioIndex: reason.Scenario.Index}).Plan
			limit = p.Target
		}
		attack := reason.Without
		if attack.Radius <= limit || len(plantest.Victims(there, attack.Run)) != attack.Radius || !slices.Contains(attack.Run[1:len(attack.Run)-1], reason.Node) {
			t.Errorf("%s does not show why the node is needed for %d", asJSON(reason), limit)
		}
	}
	if inScenarios == 0 || inScenarios == len(p.Equalizers) {
		t.Errorf("%d of %d reasons are in scenarios; the case should have both kinds", inScenarios, len(p.Equalizers))
	}
}

func TestRefusalsOfScenariosNameCauseAndRemedy(t *testing.T) {
	p := plantest.FromRoutes("A B", "A C", "C B")
	for want, req := range map[string]solver.Request{
		`floor of 2, in the scenario "Cut A – B": the fibre from "A" to "C" carries 2`: {Scenarios: allCuts, Target: 1},
		"there are no scenarios": {NormalTarget: 3},
		"normal target is -1":    {Scenarios: allCuts, NormalTarget: -1},
		`no restoration "best"`:  {Scenarios: solver.ScenarioOptions{Restoration: "best"}},
		"cannot be -2 draws":     {Scenarios: solver.ScenarioOptions{Draws: -2}},
		"no routes and no":       {Scenarios: solver.ScenarioOptions{Plans: []*plan.Plan{nil}}},
		`does not have: "Z"`:     {Scenarios: solver.ScenarioOptions{Plans: []*plan.Plan{plantest.FromRoutes("A Z")}}},
	} {
		req.Task, req.Plan = solver.Place, p
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want one with %q", err, want)
		}
	}
}
