package solver

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestEveryOptionIsInTheTable(t *testing.T) {
	var all Request
	fill(reflect.ValueOf(&all).Elem())
	options := setOptions(reflect.ValueOf(all), "")
	for _, option := range options {
		group, _, _ := strings.Cut(option, ".")
		if optionTable[option] == nil && optionTable[group] == nil {
			t.Errorf("no task reads %s", option)
		}
	}
	for entry := range optionTable {
		if !slices.ContainsFunc(options, func(option string) bool { return option == entry || strings.HasPrefix(option, entry+".") }) {
			t.Errorf("a request has no option %s", entry)
		}
	}
}

// fill sets every field of a struct to something that is not zero.
func fill(v reflect.Value) {
	switch {
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i))
		}
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
	case v.Kind() == reflect.String:
		v.SetString("x")
	case v.Kind() == reflect.Bool:
		v.SetBool(true)
	case v.CanInt():
		v.SetInt(1)
	case v.CanFloat():
		v.SetFloat(1)
	}
}

// optionSamples each set one option, to a value that changes some answer on the test's plan.
var optionSamples = []string{
	`{"inBand": true}`, `{"detail": true}`, `{"target": 14}`, `{"budget": 1}`, `{"count": 1}`, `{"method": "greedy"}`,
	`{"greedy": {"function": 4}}`, `{"grasp": {"iterations": 1}}`, `{"wavelengths": 9}`, `{"assigning": {"method": "first-fit"}}`,
	`{"scenarios": {"cuts": true}}`, `{"scenarios": {"draws": 1}}`, `{"scenarios": {"restoration": "attack-aware"}}`, `{"scenarios": {"freshDraws": 1}}`,
	`{"traffic": {"source": "all-pairs"}}`, `{"traffic": {"transceivers": 2}}`,
	`{"routing": {"method": "k-shortest"}}`, `{"routing": {"byKm": true}}`, `{"routing": {"maxExtraHops": 0}}`, `{"routing": {"maxKm": 6000}}`,
	`{"routing": {"k": 7}}`, `{"routing": {"effort": 0.01}}`, `{"routing": {"maxMoved": 1}}`,
}

func TestAnIgnoredOptionChangesNoAnswer(t *testing.T) {
	example, err := Do(t.Context(), Request{Task: Example, Name: "nsfnet", Traffic: TrafficOptions{Transceivers: 4}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	cuts, draws := ScenarioOptions{Cuts: true}, ScenarioOptions{Draws: 1, FreshDraws: new(0)}
	for _, base := range []Request{
		{Task: Evaluate}, {Task: Jam}, {Task: Explain}, {Task: Layout}, {Task: Demands}, {Task: Assign}, {Task: Prove, Target: 99}, {Task: Argue},
		{Task: Place}, {Task: Place, Scenarios: cuts}, {Task: Place, Scenarios: draws}, {Task: Place, Method: GRASP}, {Task: Sweep},
		{Task: Stress}, {Task: Stress, Scenarios: ScenarioOptions{Draws: 1}}, {Task: Scenario}, {Task: Measure, Placements: [][]string{{}}},
		{Task: Route}, {Task: Route, InBand: true}, {Task: Route, Routing: RoutingOptions{Method: AttackAware, Effort: 0.01}},
		{Task: Design, Routing: RoutingOptions{Effort: 0.01}},
		{Task: Export}, {Task: Export, Format: LP}, {Task: Export, Format: LightpathsCSV}, {Task: Export, Format: StressCSV}, {Task: Export, Format: RestorationCSV},
	} {
		base.Plan = example.Plan
		want := answerWith(t, base, `{}`)
		if len(want.Ignored) > 0 {
			t.Fatalf("%s ignores %v", base.Task, want.Ignored)
		}
		want.Claim = nil // it repeats the request's routing options
		for _, sample := range optionSamples {
			if req := with(t, base, sample); len(req.Ignored()) != 1 || !strings.Contains(sample, lastName(req.Ignored()[0].Option)) {
				continue
			}
			got := answerWith(t, base, sample).WithoutIgnored()
			got.Claim = nil
			if a, b := marshalled(t, got), marshalled(t, want); a != b {
				t.Errorf("%s %s is said to ignore %s, but its answer changes", base.Task, base.Format, sample)
			}
		}
	}
}

func lastName(option string) string { return option[strings.LastIndex(option, ".")+1:] }

func with(t *testing.T, req Request, options string) Request {
	if fresh := req.Scenarios.FreshDraws; fresh != nil {
		req.Scenarios.FreshDraws = new(*fresh) // Unmarshal writes through a pointer
	}
	if err := json.Unmarshal([]byte(options), &req); err != nil {
		t.Fatal(err)
	}
	return req
}

func answerWith(t *testing.T, req Request, options string) *Response {
	res, err := Do(t.Context(), with(t, req, options), nil)
	if err != nil {
		t.Fatalf("%s with %s: %v", req.Task, options, err)
	}
	return res
}

func marshalled(t *testing.T, res *Response) string {
	text, err := json.Marshal(res)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestAnIgnoredOptionIsAWarningAndNoCaveat(t *testing.T) {
	res := answerWith(t, Request{Task: Example, Name: "six-node"}, `{}`)
	res = answerWith(t, Request{Task: Place, Plan: res.Plan}, `{"cases": 2, "scenarios": {"restoration": "shortest"}}`)

	ignored := []IgnoredOption{{Option: "scenarios.restoration", Needs: []Need{NeedsCuts}}, {Option: "cases"}}
	warnings := []string{"The option scenarios.restoration has no effect on the task place without cuts.", "The option cases has no effect on the task place."}
	if diff := cmp.Diff(ignored, res.Ignored) + cmp.Diff(warnings, res.Warnings); diff != "" || len(res.Caveats) > 0 {
		t.Errorf("the caveats are %q\n%s", res.Caveats, diff)
	}
	if quiet := res.WithoutIgnored(); len(quiet.Warnings)+len(quiet.Notes)+len(quiet.Ignored) > 0 {
		t.Errorf("without them it has %q", quiet.Warnings)
	}
}

func TestPartsWarnOfNoOption(t *testing.T) {
	example := answerWith(t, Request{Task: Example, Name: "six-node"}, `{}`)
	for _, req := range []Request{{Task: Study, Cases: 1}, {Task: Design}} {
		req.Plan = example.Plan
		res := answerWith(t, req, `{"detail": true, "routing": {"effort": 0.01}}`)
		if count := strings.Count(strings.Join(res.Warnings, "\n"), "no effect"); count != 1 {
			t.Errorf("%s warns of %d options: %q", req.Task, count, res.Warnings)
		}
	}
}
