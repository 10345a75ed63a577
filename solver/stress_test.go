package solver_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// kite is a triangle with a tail, whose link is a bridge.
func kite() *plan.Plan { return plantest.FromRoutes("A B", "A C D", "C B", "B C D") }

func sameRoutes(a, b *plan.Plan) bool {
	return slices.EqualFunc(a.Lightpaths, b.Lightpaths, func(x, y plan.Lightpath) bool { return slices.Equal(x.Route, y.Route) })
}

func TestStressAgainstTheDefinition(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 10))
	for range 100 {
		c := randomStressCase(rng)
		c.NormalTarget = 0
		c.Plan.Equalizers = slices.DeleteFunc(allowedIn(c.Plan), func(string) bool { return rng.IntN(3) > 0 })
		table := stressed(t, c.Request, c.Plan.Equalizers)
		if len(table.Scenarios) != len(c.scenarios) || table.WorstMaxLAR != c.worst(c.Plan.Equalizers) {
			t.Fatalf("got %+v for %s", table, asJSON(c.Request))
		}

		c.Task = solver.Scenario
		for i, want := range c.scenarios {
			c.ScenarioIndex = i
			full, row := answerTo(t, c.Request), table.Scenarios[i]
			if !sameRoutes(full.Plan, want) || row.MaxLAR != plantest.MaxLAR(want, c.Plan.Equalizers) || !reflect.DeepEqual(row, full.Scenario.ScenarioFigures) {
				t.Fatalf("got %+v and %s for %s", row, asJSON(full), asJSON(c.Request))
			}
		}
	}
}

func TestScenarioNamesMovedAndLostLightpaths(t *testing.T) {
	p := kite()
	p.Lightpaths = append(p.Lightpaths, plan.Lightpath{Route: []string{"B", "A"}})
	bridge := answerTo(t, solver.Request{Task: solver.Scenario, Plan: p, ScenarioIndex: 2})
	want := solver.ScenarioFigures{
		ScenarioLabel: solver.ScenarioLabel{Index: 2, Kind: solver.CutScenario, Name: "Cut C – D", Cut: []string{"C", "D"}, Links: []int{2}},
		MaxLAR:        1, Congestion: 1, Lightpaths: 3, Lost: 2, LostLightpaths: []string{"LP2", "LP4"},
	}
	if !reflect.DeepEqual(bridge.Scenario.ScenarioFigures, want) || bridge.Plan.LightpathName(2) != "LP5" || len(bridge.Plan.Links) != 3 {
		t.Errorf("got %s", asJSON(bridge))
	}

	moves := answerTo(t, solver.Request{Task: solver.Scenario, Plan: p}).Scenario.Moves
	wantMoves := []solver.Restored{{Name: "LP1", Route: []string{"A", "C", "B"}}, {Lightpath: 4, Position: 4, Name: "LP5", Route: []string{"B", "C", "A"}}}
	if !reflect.DeepEqual(moves, wantMoves) {
		t.Errorf("the moves are %+v", moves)
	}

	placed := answerTo(t, solver.Request{Task: solver.Place, Plan: p, Scenarios: allCuts})
	if len(placed.Caveats) != 1 || !strings.Contains(placed.Caveats[0], `"LP2" after "Cut C – D"`) {
		t.Errorf("a placement has the caveats %q", placed.Caveats)
	}
}

func TestCutThatLosesEveryLightpath(t *testing.T) {
	res := answerTo(t, solver.Request{Task: solver.Scenario, Plan: plantest.FromRoutes("A B")})
	if res.Scenario.MaxLAR != 0 || res.Scenario.Lost != 1 || len(res.Plan.Lightpaths) != 0 {
		t.Errorf("got %s", asJSON(res))
	}
}

func TestCutsAgreeWithTheReference(t *testing.T) {
	slow.Test(t)
	tool := shareddata.Path(t, "tools/cuts.py")
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("no python3 to run the reference")
	}
	for _, name := range []string{"nobel-eu-ksp-1.json", "rwa-eon.json"} {
		folder := t.TempDir()
		if out, err := exec.Command("python3", tool, shareddata.Path(t, "instances/"+name), folder).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, out)
		}
		req := solver.Request{Task: solver.Scenario, Plan: sharedInstance(t, name)}
		for link := range req.Plan.Links {
			var want plan.Plan
			data, err := os.ReadFile(filepath.Join(folder, fmt.Sprintf("cut-%03d.json", link+1)))
			if err = errors.Join(err, json.Unmarshal(data, &want)); err != nil {
				t.Fatal(err)
			}
			req.ScenarioIndex = link
			if got := answerTo(t, req); !sameRoutes(got.Plan, &want) {
				t.Errorf("%s: %s has other routes", name, got.Scenario.Name)
			}
		}
	}
}

func TestDrawsDependOnSeedNumberAndRouting(t *testing.T) {
	draw := func(seed uint64, draws, index int, method solver.RoutingMethod) *plan.Plan {
		return answerTo(t, solver.Request{
			Task: solver.Scenario, Plan: builtIn(t, "nobel-eu"), Seed: &seed, ScenarioIndex: index,
			Scenarios: solver.ScenarioOptions{Draws: draws}, Routing: solver.RoutingOptions{Method: method},
		}).Plan
	}
	second := draw(1, 2, 1, "")
	if !sameRoutes(second, draw(1, 9, 1, "")) {
		t.Error("more draws change the second")
	}
	for i, other := range []*plan.Plan{draw(1, 2, 0, ""), draw(2, 2, 1, ""), draw(2, 2, 0, ""), draw(1, 2, 1, solver.KShortest), builtIn(t, "nobel-eu")} {
		if sameRoutes(second, other) {
			t.Errorf("variation %d has the same routes", i)
		}
	}
}

func TestStoppedStressSaysWhatIsMissing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	req := solver.Request{Task: solver.Stress, Plan: kite(), Scenarios: solver.ScenarioOptions{Cuts: true, Draws: 5}}
	var kept *solver.Response
	res, err := solver.Do(ctx, req, func(news solver.Progress) {
		kept = news.Best
		cancel()
	})
	if err != nil || !res.Stopped || res.Stress.Total != 9 || len(res.Stress.Scenarios) != 4 || !reflect.DeepEqual(res, kept) {
		t.Errorf("got %s (%v), after the news %s", asJSON(res), err, asJSON(kept))
	}

	req.Task, req.Format = solver.Export, solver.StressCSV
	if _, err := solver.Do(ctx, req, nil); err == nil {
		t.Error("a part of the table was exported as the whole")
	}
}

func TestScenarioTables(t *testing.T) {
	for format, want := range map[solver.Format][]string{
		solver.StressCSV:      {"The plan,normal,,,2,2,0,0,", "Cut A – B,cut,A,B,3,2,1,0,", "Cut C – D,cut,C,D,1,1,0,2,LP2 | LP4"},
		solver.RestorationCSV: {"cut from,cut to,lightpath,status,route", "A,B,LP1,moved,A > C > B", "C,D,LP4,lost,"},
	} {
		lines := strings.FieldsFunc(string(exportAs(t, kite(), format).Data), func(r rune) bool { return strings.ContainsRune("\r\n\ufeff", r) })
		for _, line := range want {
			if !slices.Contains(lines, line) {
				t.Errorf("%s lacks %q: %q", format, line, lines)
			}
		}
	}
}
