package solver_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// routeHalfAMatrix routes a matrix that lists each pair once, with too few transceivers for it.
func routeHalfAMatrix(t *testing.T) *solver.Response {
	t.Helper()
	p := chain("A", "B", "C")
	p.Lightpaths, p.Equalizers = nil, nil
	p.Demands = []plan.Demand{{From: "A", To: "B", Volume: 1}, {From: "A", To: "C", Volume: 3}, {From: "B", To: "C", Volume: 2}}
	return answerTo(t, solver.Request{Task: solver.Route, Plan: p, Traffic: solver.TrafficOptions{Transceivers: 1}})
}

func TestNotesOnGeneratedLightpathsAreCaveats(t *testing.T) {
	caveats := strings.Join(routeHalfAMatrix(t).Caveats, " ")
	for _, want := range []string{"6 ordered pairs, 2 get a lightpath", "routes are generated"} {
		if !strings.Contains(caveats, want) {
			t.Errorf("the caveats %q lack %q", caveats, want)
		}
	}
}

func TestEachExportSaysWhatThePlanLeavesOut(t *testing.T) {
	const want = "Only 2 of 6 ordered pairs with traffic get a lightpath."
	p := routeHalfAMatrix(t).Plan

	for format, opening := range map[solver.Format]string{solver.LP: "\n\\ ", solver.GML: "\n# ", solver.GraphML: "<!-- "} {
		if text := string(exportAs(t, p, format).Data); !strings.Contains(text, opening+want) {
			t.Errorf("%s has no such comment:\n%s", format, text)
		}
	}
	for _, format := range []solver.Format{solver.NodesCSV, solver.LinksCSV, solver.LightpathsCSV, solver.SweepCSV} {
		res := answerTo(t, solver.Request{Task: solver.Export, Plan: p, Format: format, Points: []solver.Point{{MaxLAR: 1}}})
		if !slices.Contains(res.Caveats, want) || !slices.Contains(res.Warnings, want) {
			t.Errorf("%s has the caveats %q and the warnings %q", format, res.Caveats, res.Warnings)
		}
		if strings.Contains(string(res.Files[0].Data), want) {
			t.Errorf("%s holds more than its table", format)
		}
	}
}

func TestNotesAreTheWarningsWithTheCaveatsInFront(t *testing.T) {
	p := plantest.FromRoutes("A B C", "A B", "B C")
	file := solver.File{Name: "other.csv", Data: []byte("route,owner\nA-B-C,Ann\nA-B,Bo\n")}
	res, err := solver.Do(t.Context(), solver.Request{
		Task: solver.Place, Plan: p, InBand: true, Cases: 1, Scenarios: solver.ScenarioOptions{Cuts: true, Files: []solver.File{file}},
	}, nil)
	if err != nil {
		t.Fatal(err)
	}

	var kinds []string
	for i, note := range res.Notes {
		kinds = append(kinds, strings.TrimSpace(string(note.Kind)+" "+note.Scenario))
		if note.String() != res.Warnings[i] || note.IsCaveat() != slices.Contains(res.Caveats, note.String()) {
			t.Errorf("note %d is %+v, in the warnings %q and the caveats %q", i, note, res.Warnings, res.Caveats)
		}
	}
	want := "generated-wavelengths, generated-wavelengths other.csv, lost-lightpaths, remark other.csv, ignored-option"
	if got := strings.Join(slices.Compact(kinds), ", "); got != want {
		t.Errorf("the kinds are %s, want %s", got, want)
	}
}
