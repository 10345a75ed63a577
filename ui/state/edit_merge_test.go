package state_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/state"
)

// twins has the nodes B and b, which are one site. Both are linked to A and to C.
const twins = `{"format": "lightfence", "version": 1,
	"nodes": [{"id": "A"}, {"id": "B"}, {"id": "b", "label": "Bee", "cost": 3}, {"id": "C"}],
	"links": [{"from": "A", "to": "B", "km": 10}, {"from": "b", "to": "A", "km": 12}, {"from": "B", "to": "b"}, {"from": "B", "to": "C"}, {"from": "b", "to": "C"}],
	"demands": [{"from": "A", "to": "B", "volume": 1}, {"from": "A", "to": "b", "volume": 2}, {"from": "B", "to": "b", "volume": 4}, {"from": "A", "to": "C", "volume": 3}],
	"lightpaths": [
		{"route": ["B", "b"], "wavelength": 1}, {"route": ["A", "B"], "wavelength": 0}, {"route": ["A", "b"], "wavelength": 0},
		{"route": ["A", "B", "b", "C"], "wavelength": 2}, {"route": ["B", "C", "b", "A", "B"], "wavelength": 3}],
	"equalizers": ["B", "b"]}`

func routesOf(p *plan.Plan) (routes []string) {
	for _, l := range p.Lightpaths {
		routes = append(routes, l.ID+":"+strings.Join(l.Route, ""))
	}
	return routes
}

func TestMergedNodesLeaveEveryListValidAndUndoPartsThem(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Opening.OpenText(twins)
	s.settle().Scenarios.Files.Read([]state.Upload{{Name: "other.txt", Handle: "route\nB > b\nA > B > C > b > A > b\n"}})
	before := s.settle().Document

	gone := s.NodeIndex("b")
	if s.Editing.RenameNode(gone, " B ") == nil || s.Namesake(1, "Bee") != gone || s.Namesake(gone, "Bee") >= 0 {
		t.Error("a name that another node has is not noticed")
	}
	s.Editing.MergeNodes(gone, s.NodeIndex("B"))
	p := s.settle().Plan
	if s.Measuring.Measure() == nil {
		t.Fatalf("the merged plan has no figures: %v", s.Notices)
	}

	diff := cmp.Diff([]plan.Link{{From: "A", To: "B", Km: 12}, {From: "B", To: "C"}}, p.Links) +
		cmp.Diff([]plan.Demand{{From: "A", To: "B", Volume: 3}, {From: "A", To: "C", Volume: 3}}, p.Demands) +
		cmp.Diff([]string{"LP2:AB", "LP3:AB", "LP4:ABC", "LP5:BCBAB"}, routesOf(p)) +
		cmp.Diff([]string{"LP2:AB"}, routesOf(s.OwnScenarios()[0])) +
		cmp.Diff([]string{"B"}, p.Equalizers)
	if diff != "" {
		t.Error(diff)
	}
	if kept := p.Nodes[1]; kept.Cost != 3 || !slices.Contains(kept.Aliases, "Bee") || p.DemandKind != plan.Matrix {
		t.Errorf("the node is %+v, and the demands are of the kind %q", kept, p.DemandKind)
	}
	if *p.Lightpaths[1].Wavelength == *p.Lightpaths[0].Wavelength || len(s.notice(state.TopicChange).Lines) != 4 {
		t.Errorf("two lightpaths clash, or an effect is unsaid: %q", s.notice(state.TopicChange).Lines)
	}

	s.Undo()
	if s.Document != before || len(s.Plan.Lightpaths[3].Route) != 4 || len(s.OwnScenarios()[0].Lightpaths) != 2 {
		t.Errorf("undo leads to %s", state.Counts(s.Plan))
	}
}

func TestAForbiddenNodeTakesOverNoEqualizer(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.SetSites([]int{s.NodeIndex("2")}, plan.Forbidden)
	s.SetEqualizers([]string{"4"})
	s.Editing.MergeNodes(s.NodeIndex("4"), s.NodeIndex("2"))
	if s.settle().Measuring.Measure() == nil || len(s.Plan.Equalizers) > 0 {
		t.Errorf("the equalizers are %v", s.Plan.Equalizers)
	}
}
