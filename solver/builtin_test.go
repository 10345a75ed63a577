package solver

import (
	"strings"
	"testing"
)

func TestExamples(t *testing.T) {
	want := map[string][2]int{"six-node": {6, 7}, "nsfnet": {14, 21}, "nobel-eu": {28, 41}, "cost266": {37, 57}, "germany50": {50, 88}}
	for _, info := range Examples() {
		res, err := Do(t.Context(), Request{Task: Example, Name: info.Name}, nil)
		if err != nil {
			t.Fatal(err)
		}
		p := res.Plan
		if got := [2]int{len(p.Nodes), len(p.Links)}; got != want[info.Name] {
			t.Errorf("%s has %v nodes and links, want %v", info.Name, got, want[info.Name])
		}
		if generated := info.Name != "six-node"; p.Generated.Lightpaths != generated || len(p.Lightpaths) == 0 || p.Source == "" {
			t.Errorf("%s has %d lightpaths, marks %+v and credits %q", info.Name, len(p.Lightpaths), p.Generated, p.Source)
		}
		delete(want, info.Name)
	}
	if len(want) > 0 {
		t.Errorf("missing examples: %v", want)
	}
}

func TestUnknownExampleListsTheOthers(t *testing.T) {
	_, err := Do(t.Context(), Request{Task: Example, Name: "mars"}, nil)
	if err == nil || !strings.Contains(err.Error(), "nobel-eu") {
		t.Errorf("got %v", err)
	}
}
