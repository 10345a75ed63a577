package state_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/state"
	"pgregory.net/rapid"
)

// built is a square with a diagonal. A and B have two links, of which the first has no id. W has two backups, and LP2 one.
const built = `{"format": "lightfence", "version": 2,
	"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}, {"id": "D"}],
	"links": [{"from": "A", "to": "B"}, {"id": "ab", "from": "B", "to": "A"}, {"id": "bc", "from": "B", "to": "C"},
		{"id": "cd", "from": "C", "to": "D"}, {"id": "da", "from": "D", "to": "A"}, {"id": "ac", "from": "A", "to": "C"}],
	"lightpaths": [
		{"id": "W", "route": ["A", "B", "C"], "links": ["ab", "bc"], "wavelength": 0},
		{"route": ["A", "B"], "wavelength": 0},
		{"id": "W1", "route": ["A", "D", "C"], "protects": "W", "wavelength": 0},
		{"id": "W2", "route": ["A", "C"], "protects": "W", "wavelength": 0},
		{"id": "LP2", "route": ["A", "B"], "wavelength": 1},
		{"route": ["A", "B"], "links": ["ab"], "protects": "LP2", "wavelength": 1}],
	"risks": [{"name": "Duct", "links": ["ab", "cd"]}, {"name": "Bridge", "links": ["da"]}]}`

func openBuilt(saved memory) *tab {
	s := openTab(saved, sixNodes).settle()
	s.Opening.OpenText(built)
	return s.settle()
}

func asJSON(plans ...*plan.Plan) string {
	text, _ := json.Marshal(plans)
	return string(text)
}

// edits are all that the editor can do to names.
func (s *tab) edits() map[string]func(*rapid.T) {
	pick := func(t *rapid.T, count int) int {
		if count == 0 {
			t.Skip()
		}
		return rapid.IntRange(0, count-1).Draw(t, "position")
	}
	node := func(t *rapid.T) int { return pick(t, len(s.Plan.Nodes)) }
	id := func(t *rapid.T) string { return s.Plan.Nodes[node(t)].ID }
	link := func(t *rapid.T) int { return pick(t, len(s.Plan.Links)) }
	lightpath := func(t *rapid.T) int { return pick(t, len(s.Plan.Lightpaths)) }
	name := func(t *rapid.T) string { return []string{"", "W", "LP1", "LP2", "L1", "L2", "ab", "Duct"}[pick(t, 8)] }
	e := s.Editing
	return map[string]func(*rapid.T){
		"remove node":      func(t *rapid.T) { e.RemoveNodes(node(t)) },
		"rename node":      func(t *rapid.T) { _ = e.RenameNode(node(t), name(t)) },
		"merge":            func(t *rapid.T) { e.MergeNodes(node(t), node(t)) },
		"set link":         func(t *rapid.T) { _ = e.SetLink(pick(t, len(s.Plan.Links)+1), id(t), id(t)) },
		"remove link":      func(t *rapid.T) { e.RemoveLink(link(t)) },
		"rename link":      func(t *rapid.T) { _ = e.RenameLink(link(t), name(t)) },
		"add parallel":     func(t *rapid.T) { e.AddParallelLink(link(t)) },
		"remove lightpath": func(t *rapid.T) { e.RemoveLightpath(lightpath(t)) },
		"rename lightpath": func(t *rapid.T) { _ = e.RenameLightpath(lightpath(t), name(t)) },
		"add risk":         func(t *rapid.T) { e.AddRisk([]int{link(t)}) },
		"rename risk":      func(t *rapid.T) { _ = e.RenameRisk(pick(t, len(s.Plan.Risks)), name(t)) },
		"remove risk":      func(t *rapid.T) { e.RemoveRisk(pick(t, len(s.Plan.Risks))) },
		"route": func(t *rapid.T) {
			_ = e.SetRoute(pick(t, len(s.Plan.Lightpaths)+1), state.RouteText([]string{id(t), id(t), id(t)}[:2+pick(t, 2)]))
		},
		"fill": func(t *rapid.T) {
			if i := link(t); e.CanFill(i) {
				e.FillLink(i)
			}
		},
		"hop": func(t *rapid.T) {
			i := lightpath(t)
			route := s.Plan.Lightpaths[i].Route
			hop := pick(t, len(route)-1)
			choices := s.Fibres().Between(route[hop], route[hop+1])
			_ = e.SetHopLink(i, hop, choices[pick(t, len(choices))])
		},
		"protect": func(t *rapid.T) {
			i := lightpath(t)
			choices := append(s.Protectable(i), -1)
			e.SetProtects(i, choices[pick(t, len(choices))])
		},
	}
}

func TestNoEditLeavesADanglingNameAndUndoBringsAllBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := openTab(memory{}, sixNodes).settle()
		if rapid.Bool().Draw(t, "built") {
			s.Opening.OpenText(built)
			s.settle().Scenarios.Files.Read([]state.Upload{{Name: "other.json", Handle: asTraffic(s.Plan)}})
			if len(s.settle().OwnScenarios()) != 1 {
				t.Fatal(s.Scenarios.Files.Faults)
			}
		}
		all := func() string { return asJSON(append(s.OwnScenarios(), s.Plan)...) }
		edits := s.edits()
		for name, edit := range edits {
			edits[name] = func(t *rapid.T) {
				was, before := s.Document, all()
				if edit(t); s.Document == was {
					return
				}
				s.checkValid(t)
				if s.Undo(); all() != before {
					t.Fatalf("undo leads to\n%s\nand not to\n%s", all(), before)
				}
				s.Redo()
			}
		}
		t.Repeat(edits)
	})
}

// asTraffic is a plan's lightpaths as a scenario's file.
func asTraffic(p *plan.Plan) string {
	traffic := *p
	traffic.Risks = nil
	text, _ := json.Marshal(traffic)
	return string(text)
}

// checkValid has the solver, which refuses every dangling name and every clash of wavelengths, measure the plan and its scenarios.
func (s *tab) checkValid(t *rapid.T) {
	if s.Plan.Version != s.Plan.NeededVersion() {
		t.Fatalf("the version is %d", s.Plan.Version)
	}
	req := solver.Request{Task: solver.Export, Format: solver.PlanFile, Plan: s.Plan}
	if s.Routed() {
		req = solver.Request{Task: solver.Stress, Plan: s.Plan, InBand: true, Scenarios: solver.ScenarioOptions{Cuts: true, Plans: s.OwnScenarios()}}
	}
	if _, err := solver.Do(t.Context(), req, nil); err != nil {
		t.Fatalf("%v in\n%s", err, asJSON(append(s.OwnScenarios(), s.Plan)...))
	}
}

func TestARemovedLinkTakesOnlyItsOwnLightpaths(t *testing.T) {
	s := openBuilt(memory{})
	s.Editing.RemoveLink(1)

	var left []string
	for _, l := range s.Plan.Lightpaths {
		left = append(left, l.ID+">"+l.Protects)
	}
	diff := cmp.Diff([]string{"LP7>", "W1>", "W2>W1", "LP2>"}, left) +
		cmp.Diff([]plan.Risk{{Name: "Duct", Links: []string{"cd"}}, {Name: "Bridge", Links: []string{"da"}}}, s.Plan.Risks) +
		cmp.Diff([]string{"1 connection lost the protection of a second path."}, s.notice(state.TopicChange).Lines)
	if diff != "" {
		t.Error(diff)
	}
}

func TestMergedNodesKeepTheirLightpathsOnTheirOwnLinks(t *testing.T) {
	s := openBuilt(memory{})
	s.Editing.MergeNodes(s.NodeIndex("B"), s.NodeIndex("C"))
	loads := s.settle().Measuring.Measure().LinkLoads
	if diff := cmp.Diff([][2]int{{2, 0}, {0, 2}, {0, 1}, {0, 1}, {1, 0}}, loads); diff != "" {
		t.Error(diff)
	}
}

func TestLinkIDsLastOnlyAsLongAsTheyAreNeededOrTheUsersOwn(t *testing.T) {
	saved := memory{}
	s := openTab(saved, sixNodes).settle()
	s.Editing.AddParallelLink(0)
	s.Editing.AddRisk([]int{1, 2})
	s.Editing.RemoveLink(len(s.Plan.Links) - 1)
	if s.settle().Plan.Version != plan.Version2 {
		t.Error("a risk has lost its links' ids")
	}

	s = openTab(saved, state.Address{}).settle()
	s.Editing.RemoveRisk(0)
	if s.Plan.Version != plan.Version || s.Plan.Links[1].ID != "" {
		t.Errorf("after a reload, the ids stay: %v", s.Plan.Links)
	}

	s.Undo()
	if err := s.Editing.RenameLink(1, "Coast"); err != nil {
		t.Fatal(err)
	}
	s.Editing.RemoveRisk(0)
	if s.Plan.Links[1].ID != "Coast" {
		t.Errorf("the user's name is gone: %v", s.Plan.Links)
	}
}

func TestMergedParallelLinksCanBeKeptApart(t *testing.T) {
	for _, edited := range []bool{false, true} {
		s := openTab(memory{}, sixNodes).settle()
		s.Opening.OpenText(`graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 1 target 2 ] ]`)
		n := s.settle().notice(state.TopicOpen)
		if len(s.Plan.Links) != 1 || len(n.Remedies) != 1 || strings.Contains(fmt.Sprint(n.Caveats), "--") {
			t.Fatalf("the notice is %+v", n)
		}

		if edited {
			s.Editing.SetLength(0, 5)
		}
		n.Remedies[0].Do()
		if s.settle(); edited {
			s.Opening.Preview.Confirm()
		}
		if n := s.settle().notice(state.TopicOpen); len(s.Plan.Links) != 2 || n.Remedies != nil {
			t.Errorf("the links are %v, and the notice is %+v", s.Plan.Links, n)
		}
	}
}

func TestTheSummaryCountsWhatWasReadOfTheNetworkAsBuilt(t *testing.T) {
	s := openBuilt(memory{})
	s.Opening.ShowSummary()
	if title := s.notice(state.TopicOpen).Title; !strings.HasSuffix(title, "It has 2 protected connections, 1 parallel link and 2 shared risks.") {
		t.Error(title)
	}
}
