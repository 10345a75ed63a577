package solver_test

import (
	"context"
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

// argueFor places equalizers for a request, and returns the argument for them.
func argueFor(t *testing.T, req solver.Request) *solver.Argument {
	t.Helper()
	req, placed := placedFor(t, req, solver.Argue)
	if req.Budget == nil {
		req.Target = placed.Target
	}
	return answerTo(t, req).Argument
}

// needing is a plan in which, for a target of 2, each pair of nodes needs an equalizer at one of them. It takes pairs such as "A B".
func needing(pairs ...string) *plan.Plan {
	var routes []string
	for i, pair := range pairs {
		from, to := "from"+strconv.Itoa(i), "to"+strconv.Itoa(i)
		nodes := strings.Fields(pair)
		routes = append(routes, from+" "+pair+" "+to, from+" "+nodes[0], nodes[1]+" "+to)
	}
	return plantest.FromRoutes(routes...)
}

func withCosts(p *plan.Plan, costs map[string]float64) *plan.Plan {
	for v := range p.Nodes {
		p.Nodes[v].Cost = costs[p.Nodes[v].ID]
	}
	return p
}

func TestArguePaperExample(t *testing.T) {
	want := &solver.Argument{
		Target: 3, Cost: 1, Bound: 1, Complete: true, Kind: solver.DisjointGroup,
		Groups: []solver.AttackGroup{{Kind: solver.DisjointGroup, Attacks: []int{0}, Bound: 1}},
		Attacks: []solver.ArguedAttack{{
			Attack: solver.Attack{Entry: solver.Entry{Hop: 1}, Run: []string{"2", "4", "6"}, Radius: 4},
			Name:   "LP1", Target: 3, Nodes: []string{"4"},
		}},
	}
	if got := argueFor(t, solver.Request{Plan: paperExample()}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %s", asJSON(got))
	}
}

func TestArgueTakesTheSimplestKind(t *testing.T) {
	triangle := []string{"A B", "B C", "C A"}
	for name, c := range map[string]struct {
		plan    *plan.Plan
		kind    solver.GroupKind
		attacks int
		bound   float64
	}{
		"a square":           {needing("A B", "B C", "C D", "D A"), solver.DisjointGroup, 2, 2},
		"a pentagon":         {needing("A B", "B C", "C D", "D E", "E A"), solver.OverlappingGroup, 5, 3},
		"joined triangles":   {needing("A B", "B C", "C A", "C D", "D E", "E F", "F D"), solver.OverlappingGroup, 6, 4},
		"all pairs of four":  {needing("A B", "A C", "A D", "B C", "B D", "C D"), solver.CasesGroup, 6, 3},
		"a dear middle":      {withCosts(needing("A B", "B C"), map[string]float64{"A": 2, "B": 3, "C": 2}), solver.SharesGroup, 2, 3},
		"a cheap corner":     {withCosts(needing(triangle...), map[string]float64{"A": 0.1, "B": 0.2, "C": 0.7}), solver.SharesGroup, 2, 0.3},
		"an uneven triangle": {withCosts(needing(triangle...), map[string]float64{"A": 10, "B": 12, "C": 14}), solver.CasesGroup, 3, 22},
	} {
		a := argueFor(t, solver.Request{Plan: c.plan, Target: 2})
		if !a.Complete || a.Kind != c.kind || len(a.Attacks) != c.attacks || a.Bound != c.bound {
			t.Errorf("%s: got %s", name, asJSON(a))
		}
	}
}

func TestArgueSaysWhenItFallsShort(t *testing.T) {
	var pairs []string
	for a := range 9 {
		for b := range a {
			pairs = append(pairs, strconv.Itoa(a)+" "+strconv.Itoa(b))
		}
	}
	a := argueFor(t, solver.Request{Plan: needing(pairs...), Target: 2})
	if a.Complete || a.Cost != 8 || a.Bound < 4 || a.Bound > 6 || a.Kind == solver.CasesGroup {
		t.Errorf("got %s", asJSON(a))
	}
}

func TestArgueForABudget(t *testing.T) {
	p := needing("A B", "C D", "E F")
	short := argueFor(t, solver.Request{Plan: p, Budget: new(1.5)})
	if !short.Complete || *short.Budget != 1.5 || short.Target != 2 || len(short.Attacks) != 2 || short.AtFloor {
		t.Errorf("got %s", asJSON(short))
	}
	ample := argueFor(t, solver.Request{Plan: p, Budget: new(5.0)})
	if !ample.Complete || ample.Budget != nil || ample.Target != 2 || ample.Bound != 3 || !ample.AtFloor {
		t.Errorf("got %s", asJSON(ample))
	}
}

func TestArgueRefusesEqualizersThatMissTheGoal(t *testing.T) {
	equipped := paperExample()
	equipped.Equalizers = []string{"4"}
	for want, req := range map[string]solver.Request{
		"above the target of 3":        {Plan: paperExample(), Target: 3},
		"above the normal target of 3": {Plan: paperExample(), NormalTarget: 3, Scenarios: allCuts},
		"above the budget of 0.5":      {Plan: equipped, Budget: new(0.5)},
		"both a target and a budget":   {Plan: equipped, Budget: new(1.0), Target: 3},
		"use a positive maxLAR":        {Plan: equipped, Target: -1},
	} {
		req.Task = solver.Argue
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestArgueStopsWithATrueArgumentOrNone(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	p := needing("A B", "B C", "C A")
	p.Equalizers = []string{"A", "B"}

	res, err := solver.Do(ctx, solver.Request{Task: solver.Argue, Plan: p}, nil)
	if err != nil || !res.Stopped || res.Argument != nil && (res.Argument.Complete || res.Argument.Bound != 1) {
		t.Errorf("got %s and %v", asJSON(res), err)
	}
}

// checkArgument holds an argument against the true trade-off curve, and each of its attacks against the measure behind that.
func checkArgument(t *testing.T, req solver.Request, curve []solver.Point, measure func(equalizers []string) int) *solver.Argument {
	t.Helper()
	a := argueFor(t, req)
	least := curve[slices.IndexFunc(curve, func(p solver.Point) bool { return p.MaxLAR <= a.Target })].Cost
	decided := a.Bound >= a.Cost
	if a.Budget != nil {
		decided = a.Bound > *a.Budget
	}
	if a.Bound > least*(1+1e-12) || a.Complete && !decided {
		t.Fatalf("got %s, but the least cost is %v, for %s", asJSON(a), least, asJSON(req))
	}

	for _, attack := range a.Attacks {
		others := slices.DeleteFunc(allowedIn(req.Plan), func(id string) bool { return slices.Contains(attack.Nodes, id) })
		if measure(others) <= a.Target || attack.Radius <= attack.Target {
			t.Fatalf("%s needs none of its nodes, for %s", asJSON(attack), asJSON(req))
		}
	}
	return a
}

// checkArguments tries the target of each point of a curve, and its cost as a budget. It returns the arguments.
func checkArguments(t *testing.T, req solver.Request, measure func(equalizers []string) int) (all []*solver.Argument) {
	t.Helper()
	curve := tradeOffOf(req.Plan, measure)
	for _, point := range curve {
		byTarget, byBudget := req, req
		byTarget.Target = point.MaxLAR
		byBudget.Budget = new(point.Cost * (1 + 1e-14))
		all = append(all, checkArgument(t, byTarget, curve, measure), checkArgument(t, byBudget, curve, measure))
	}
	return all
}

func TestArgumentsAgainstBruteForce(t *testing.T) {
	slow.Test(t)
	rng := rand.New(rand.NewPCG(14, 0))
	kinds := map[solver.GroupKind]int{}
	for range 200 {
		p := plantest.Random(rng, 10, 24)
		for _, a := range checkArguments(t, solver.Request{Plan: p}, func(ids []string) int { return plantest.MaxLAR(p, ids) }) {
			kinds[a.Kind]++
			if !a.Complete {
				t.Errorf("%s falls short, for %s", asJSON(a), asJSON(p))
			}
			checkRuns(t, a, p, nil)
		}
	}
	if len(kinds) != 4 {
		t.Errorf("not every kind was tried: %v", kinds)
	}
}

// checkRuns counts each attack's victims from the definition, on the route that its scenario gives its lightpath.
func checkRuns(t *testing.T, a *solver.Argument, own *plan.Plan, scenarios []*plan.Plan) {
	t.Helper()
	for _, attack := range a.Attacks {
		p := own
		if attack.Scenario != nil {
			p = scenarios[attack.Scenario.Index]
		}
		route := p.Lightpaths[attack.Lightpath].Route
		if !slices.Equal(route[attack.Hop:][:len(attack.Run)], attack.Run) || len(plantest.Victims(p, attack.Run)) != attack.Radius {
			t.Fatalf("%s is no attack on %s", asJSON(attack), asJSON(p))
		}
	}
}

func TestArgumentsWithScenariosAgainstBruteForce(t *testing.T) {
	slow.Test(t)
	rng := rand.New(rand.NewPCG(14, 1))
	inScenarios := 0
	for range 80 {
		c := randomStressCase(rng)
		for _, a := range checkArguments(t, c.Request, c.worst) {
			checkRuns(t, a, c.Plan, c.scenarios)
			if slices.ContainsFunc(a.Attacks, func(attack solver.ArguedAttack) bool { return attack.Scenario != nil }) {
				inScenarios++
			}
		}
	}
	if inScenarios == 0 {
		t.Error("no attack was in a scenario")
	}
}

func TestAnAttackAfterACutIsInThatScenariosPlan(t *testing.T) {
	rng := rand.New(rand.NewPCG(14, 3))
	afterLosses := 0
	for range 150 {
		req := solver.Request{Plan: plantest.Random(rng, 8, 16), Scenarios: allCuts}
		for _, attack := range argueFor(t, req).Attacks {
			if attack.Scenario == nil {
				continue
			}
			req.Task = solver.Scenario
			req.ScenarioIndex = attack.Scenario.Index
			if name := answerTo(t, req).Plan.LightpathName(attack.Lightpath); name != attack.Name {
				t.Fatalf("%s is on %s", asJSON(attack), name)
			}
			if attack.Name != req.Plan.LightpathName(attack.Lightpath) {
				afterLosses++
			}
		}
	}
	if afterLosses == 0 {
		t.Error("no attack was on a lightpath that follows a lost one")
	}
}

func TestArgumentsInBandAgainstBruteForce(t *testing.T) {
	slow.Test(t)
	rng := rand.New(rand.NewPCG(14, 2))
	for range 60 {
		p := plantest.Random(rng, 8, 16)
		plantest.SetWavelengths(rng, p)
		checkArguments(t, solver.Request{Plan: p, InBand: true}, func(ids []string) int { return plantest.InBandMaxLAR(p, ids, true) })
	}
}

func TestArgumentsAreCompleteForKnownOptima(t *testing.T) {
	kinds := map[solver.GroupKind]int{}
	for _, row := range shareddata.Table(t, "instances/expected.tsv") {
		if nodes, _ := strconv.Atoi(row["nodes"]); nodes > 50 {
			continue
		}
		target, _ := strconv.Atoi(row["target"])
		fewest, _ := strconv.ParseFloat(row["fewest"], 64)
		req := solver.Request{Plan: sharedInstance(t, row["file"]), Target: target}

		a := argueFor(t, req)
		kinds[a.Kind]++
		if !a.Complete || a.Bound != fewest || !reflect.DeepEqual(a, argueFor(t, req)) {
			t.Errorf("%v: got %s", row, asJSON(a))
		}
	}
	t.Log(kinds)
}
