package wording

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/plan"
)

func TestCaveatsGiveEachFactOnce(t *testing.T) {
	p := &plan.Plan{Lightpaths: []plan.Lightpath{{Route: []string{"A", "B"}}}, Generated: plan.Generated{Lightpaths: true}}
	notes := []caveat.Note{
		{Kind: caveat.GeneratedRoutes, Text: "Each route is the shortest."},
		{Kind: caveat.GeneratedRoutes, Text: "So are these.", Scenario: "2030"},
		{Kind: caveat.Remark, Text: "A column is unused."},
		{Kind: caveat.Reading, Text: "Two links are merged."},
	}
	want := []string{"Two links are merged.", "The routes are generated, and the figures hold for these routes only.", "2030: So are these."}
	if diff := cmp.Diff(want, caveat.Sentences(Caveats(p, notes))); diff != "" {
		t.Error(diff)
	}
}
