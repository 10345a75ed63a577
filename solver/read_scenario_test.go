package solver_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

func scenarioOf(t *testing.T, p *plan.Plan, text string) (*solver.Response, error) {
	t.Helper()
	files := []solver.File{{Name: "other", Data: []byte(text)}}
	return solver.Do(t.Context(), solver.Request{Task: solver.Scenario, Plan: p, Scenarios: solver.ScenarioOptions{Files: files}}, nil)
}

// numbered gives a plan's nodes numbers for ids, and their ids for labels.
func numbered(p *plan.Plan) *plan.Plan {
	text := asJSON(p)
	for v, node := range p.Nodes {
		number := string(rune('1' + v))
		text = strings.ReplaceAll(text, `"`+node.ID+`"`, `"`+number+`"`)
	}
	renamed := new(plan.Plan)
	_ = json.Unmarshal([]byte(text), renamed)
	for v, node := range p.Nodes {
		renamed.Nodes[v].Label = node.ID
	}
	return renamed
}

func TestScenarioFilesReplaceThePlansTraffic(t *testing.T) {
	want := plantest.FromRoutes("D C A", "B A")
	for kind, text := range map[string]string{
		"routes":              "route\nD > C > A\nB > A\n",
		"demands":             "from,to,demand\nD,A,1\nB,A,1\n",
		"a plan":              asJSON(want),
		"a plan, by labels":   asJSON(numbered(want)),
		"pairs with no title": "D,A\nB,A\n",
	} {
		res, err := scenarioOf(t, kite(), text)
		if err != nil || !sameRoutes(res.Plan, want) || len(res.Plan.Links) != len(kite().Links) || res.Scenario.Name != "other" {
			t.Errorf("%s: got %s (%v)", kind, asJSON(res), err)
		}
	}
}

func TestScenarioFilesAreNeverAnotherNetwork(t *testing.T) {
	implied := kite()
	implied.Generated.Links = true
	for _, p := range []*plan.Plan{kite(), implied, numbered(kite())} {
		for text, want := range map[string]string{
			"route\nA > C > Zed\nA > B\nB > C\n":                 "Zed",
			"route\nXi > Ypsilon > Zed\n":                        "Zed",
			"from,to,demand\nA,B,1\nB,C,1\nC,D,2\nA,Zed,3\n":     "Zed",
			asJSON(plantest.FromRoutes("A Zed")):                 "Zed",
			asJSON(numbered(plantest.FromRoutes("Ypsilon Zed"))): "Zed",
			"from,to,km\nA,B,100\nB,C,200\n":                     "no routes and no demands",
		} {
			if _, err := scenarioOf(t, p, text); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "other") {
				t.Errorf("%q gives the error %v, want one with %q and the file's name", text, err, want)
			}
		}
	}
}

func TestScenarioOnOtherLinksSaysSo(t *testing.T) {
	res, err := scenarioOf(t, kite(), asJSON(plantest.FromRoutes("A D")))
	if err != nil || len(res.Caveats) != 1 || !strings.Contains(res.Caveats[0], `the plan lacks 1: "A – D"`) {
		t.Errorf("got %s (%v)", asJSON(res), err)
	}
}

func TestAScenariosNamesMatchAsATablesDo(t *testing.T) {
	p := &plan.Plan{
		Format: plan.Format, Version: plan.Version,
		Nodes:      []plan.Node{{ID: "New York"}, {ID: "Zürich"}, {ID: "3", Label: "São Paulo"}},
		Links:      []plan.Link{{From: "New York", To: "Zürich"}, {From: "Zürich", To: "3"}},
		Lightpaths: []plan.Lightpath{{Route: []string{"New York", "Zürich"}}},
	}
	other := &plan.Plan{
		Format: plan.Format, Version: plan.Version,
		Nodes:      []plan.Node{{ID: "New_York"}, {ID: "Zurich"}, {ID: "9", Label: "sao-paulo"}},
		Links:      []plan.Link{{From: "New_York", To: "Zurich"}, {From: "Zurich", To: "9"}},
		Lightpaths: []plan.Lightpath{{Route: []string{"9", "Zurich", "New_York"}}},
	}
	graph, err := solver.Do(t.Context(), solver.Request{Task: solver.Export, Plan: other, Format: solver.GraphML}, nil)
	if err != nil {
		t.Fatal(err)
	}

	for kind, scenarios := range map[string]solver.ScenarioOptions{
		"a table":     {Files: []solver.File{textFile("route\nsao_paulo > Zurich > New_York\n", nil)}},
		"a plan file": {Files: []solver.File{textFile(asJSON(other), nil)}},
		"GraphML":     {Files: graph.Files},
		"a plan":      {Plans: []*plan.Plan{other}},
	} {
		res, err := solver.Do(t.Context(), solver.Request{Task: solver.Scenario, Plan: p, Scenarios: scenarios}, nil)
		if err != nil || strings.Join(res.Plan.Lightpaths[0].Route, ">") != "3>Zürich>New York" {
			t.Errorf("%s: got %s (%v)", kind, asJSON(res), err)
		}
	}
}
