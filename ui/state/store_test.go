package state_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/state"
)

var sixNodes = state.Address{Query: map[string]string{"example": "six-node"}}

func TestItOpensSolved(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	if got := s.Headline.Sentence() + " " + s.Headline.Verdict(); got != "An equalizer at 1 of 6 nodes lowers the worst attack from 4 lightpaths to 3 on these routes. Proven minimum. Fewer cannot do this." {
		t.Error(got)
	}
}

func TestAClickIsNotUndoneByAnAnswerOnItsWay(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Placing.Solve(func(c *state.Settings) { c.Target = 4 })
	s.Sync()
	s.Toggle(s.NodeIndex("2"))
	if got := s.settle().Plan.Equalizers; !slices.Equal(got, []string{"4", "2"}) {
		t.Errorf("the equalizers are %v", got)
	}
}

func TestAPageWithoutWorkersSaysSoAndRests(t *testing.T) {
	s := openTab(memory{}, state.Address{})
	s.host.Broken = true
	if notices := s.settle().Notices; len(notices) != 1 || notices[0].Lines[0] != "no worker" {
		t.Errorf("the notices are %v", notices)
	}
}

func TestHistoryHoldsOnlyAFewPlans(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	for range 12 {
		s.Opening.OpenExample("six-node")
		s.settle().Toggle(0)
	}
	plans := map[any]bool{}
	for ; s.CanUndo(); plans[s.Work()] = true {
		s.Undo()
	}
	if len(plans) != 4 {
		t.Errorf("undo leads through %d plans", len(plans))
	}
}

func TestUnknownOptionsAreNamedAndIgnored(t *testing.T) {
	s := openTab(memory{}, state.Address{Query: map[string]string{"theme": "pink", "panels": "edit,nope,attack", "readonly": ""}}).settle()
	if !slices.Equal(s.Options.Panels, []state.Panel{state.PanelAttack}) || s.Theme() != "" {
		t.Errorf("the options are %+v", s.Options)
	}
	if text := strings.Join(s.Notices[0].Lines, " "); !strings.Contains(text, `"pink"`) || !strings.Contains(text, `"nope"`) {
		t.Error(text)
	}
}

// Whatever the user does, and in whatever order the workers answer, the plan stays valid and the figures are its own.
func TestFiguresAlwaysDescribeTheOpenPlan(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := openTab(memory{}, sixNodes).settle()
		pick := func(t *rapid.T, count int) int {
			if count == 0 {
				t.Skip("nothing to pick")
			}
			return rapid.IntRange(0, count-1).Draw(t, "position")
		}
		node := func(t *rapid.T) int { return pick(t, len(s.Plan.Nodes)) }
		id := func(t *rapid.T) string { return s.Plan.Nodes[node(t)].ID }
		sites := []plan.Site{"", plan.Installed, plan.Forbidden}
		t.Repeat(map[string]func(*rapid.T){
			"":             func(t *rapid.T) { s.Sync(); s.checkFigures(t) },
			"dawdle":       func(*rapid.T) { s.host.Dawdle() },
			"answer":       func(t *rapid.T) { s.host.Finish(pick(t, s.host.Waiting())) },
			"settle":       func(*rapid.T) { s.settle() },
			"stop":         func(*rapid.T) { s.Stop() },
			"undo":         func(*rapid.T) { s.Undo() },
			"redo":         func(*rapid.T) { s.Redo() },
			"open":         func(*rapid.T) { s.Opening.OpenExample("six-node") },
			"panel":        func(t *rapid.T) { s.Show(s.Options.Panels[pick(t, len(s.Options.Panels))]) },
			"worst":        func(*rapid.T) { s.Explorer.JamWorst() },
			"route":        func(*rapid.T) { s.Rerouting.Route() },
			"target":       func(t *rapid.T) { s.Placing.Solve(func(c *state.Settings) { c.Target = pick(t, 5) }) },
			"hold":         func(*rapid.T) { s.Scenarios.HoldCuts(!s.Settings.Scenarios.HoldCuts) },
			"limit":        func(*rapid.T) { s.Scenarios.LimitNormal(!s.LimitsNormal()) },
			"hold traffic": func(*rapid.T) { s.Scenarios.HoldTraffic(s.OtherTraffic() != "") },
			"file": func(*rapid.T) {
				s.Scenarios.Files.Read([]state.Upload{{Name: "other.txt", Handle: "1 > 2 > 4\n2 > 4\n"}})
			},
			"toggle":      func(t *rapid.T) { s.Toggle(node(t)) },
			"site":        func(t *rapid.T) { s.SetSites([]int{node(t)}, sites[pick(t, 3)]) },
			"rename":      func(t *rapid.T) { _ = s.Editing.RenameNode(node(t), id(t)+"'") },
			"merge":       func(t *rapid.T) { s.Editing.MergeNodes(node(t), node(t)) },
			"add node":    func(*rapid.T) { s.Editing.AddNode([2]float64{1, 2}) },
			"remove node": func(t *rapid.T) { s.Editing.RemoveNodes(node(t)) },
			"link":        func(t *rapid.T) { _ = s.Editing.SetLink(pick(t, len(s.Plan.Links)+1), id(t), id(t)) },
			"lightpath":   func(t *rapid.T) { _ = s.Editing.SetRoute(pick(t, len(s.Plan.Lightpaths)+1), id(t)+">"+id(t)) },
		})
		if s.settle().Routed() && s.Measuring.Measure() == nil {
			t.Fatalf("the page rests at %q", s.Headline.Sentence())
		}
		s.checkFigures(t)
	})
}

// checkFigures asks the solver afresh for each figure that the page has.
func (s *tab) checkFigures(t *rapid.T) {
	ask := func(req solver.Request) *solver.Response {
		req.Plan = s.Plan
		res, err := solver.Do(t.Context(), req, nil)
		if err != nil {
			t.Fatal(err)
		}
		return res
	}
	var diff string
	if m := s.Measuring.Measure(); m != nil {
		diff += cmp.Diff(ask(solver.Request{Task: solver.Evaluate, Detail: true}).Evaluation, m.Evaluation)
	}
	if attack := s.Explorer.Attack(); attack != nil {
		diff += cmp.Diff(ask(solver.Request{Task: solver.Jam, Entry: attack.Entry}).Attack, attack)
	}
	if reasons := s.Reasons.List(); reasons != nil && !s.Holding() {
		diff += cmp.Diff(ask(solver.Request{Task: solver.Explain}).Reasons, reasons)
	}
	if table := s.Stress.Table(); table != nil {
		scenarios := solver.ScenarioOptions{Cuts: true, Plans: s.OwnScenarios()}
		diff += cmp.Diff(ask(solver.Request{Task: solver.Stress, Scenarios: scenarios}).Stress, table)
	}
	if diff != "" {
		t.Fatalf("a figure is not the open plan's: %s", diff)
	}
}

func TestASlowAnswerIsNeverShownWithTheMeasureThatCameBeforeIt(t *testing.T) {
	s := openTab(memory{}, sixNodes)
	for s.Plan == nil {
		s.host.Finish(0)
	}
	s.host.Dawdle()
	s.host.Finish(s.host.Queued(solver.Evaluate))
	if got := s.Headline.Sentence(); got != "Placing equalizers… Until then, the worst attack hits 4 lightpaths." {
		t.Errorf("before the answer, the page says %q", got)
	}

	s.host.Finish(s.host.Queued(solver.Place))
	if got := s.Headline.Sentence() + s.Headline.Verdict(); len(s.Plan.Equalizers) != 1 || got != "Placing equalizers…" {
		t.Errorf("with the equalizers %v, the page says %q", s.Plan.Equalizers, got)
	}
}

func TestThePageLagsOnlyForAMomentAndOnlyBehindEqualizers(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	lags := func(action func()) bool {
		action()
		s.Sync()
		return s.Lagging()
	}
	toggle := func() { s.Toggle(0) }
	got := []bool{lags(toggle), lags(s.host.Settle), lags(toggle), lags(s.host.Dawdle), lags(toggle), lags(func() { s.Editing.RemoveLink(0) })}
	if !slices.Equal(got, []bool{true, false, true, false, true, false}) {
		t.Error(got)
	}
}

func TestGreatCircleLengthsFollowEditsAndOthersStay(t *testing.T) {
	s := openTab(memory{}, state.Address{}).settle()
	added := len(s.Plan.Links)
	if err := errors.Join(s.Editing.SetLink(added, "Madrid", "Rome"), s.Editing.SetLink(added+1, "Madrid", "Oslo")); err != nil {
		t.Fatal(err)
	}
	s.Editing.SetLength(added+1, 4000)
	if km := s.Plan.Links[added].Km; km < 1340 || km > 1390 {
		t.Errorf("Madrid is %v km from Rome", km)
	}
	if err := s.Editing.MoveNode(s.NodeIndex("Madrid"), s.Drawing.Points[s.NodeIndex("Milan")]); err != nil {
		t.Fatal(err)
	}
	if moved, typed := s.Plan.Links[added].Km, s.Plan.Links[added+1].Km; moved < 450 || moved > 500 || typed != 4000 {
		t.Errorf("the lengths are %v and %v", moved, typed)
	}
}

func TestGeneratedTrafficStaysMarkedBesideTheUsersOwnLightpaths(t *testing.T) {
	const mark = "The traffic is generated, not measured."
	for name, change := range map[string]func(s *tab){
		"a route by hand": func(s *tab) { _ = s.Editing.SetRoute(0, state.RouteText(s.Plan.Lightpaths[1].Route)) },
		"added demands": func(s *tab) {
			s.Configure(func(c *state.Settings) { c.Routing.Effort = 0.001 })
			s.Rerouting.AddRefused([]solver.RefusedDemand{{Demand: plan.Demand{From: "Madrid", To: "Rome"}}})
		},
	} {
		s := openTab(memory{}, state.Address{}).settle()
		before := s.Network()
		change(s)
		s.settle()
		if s.Network() == before || !s.Plan.Generated.Traffic || !slices.Contains(s.Caveats(), mark) {
			t.Errorf("after %s, the caveats are %q", name, s.Caveats())
		}
	}
}
