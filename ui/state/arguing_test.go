package state_test

import (
	"encoding/json"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

func TestTheShortReasonWaitsToBeAskedFor(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	if s.Arguing.Job.Response != nil {
		t.Error("it was looked for unasked")
	}

	s.Arguing.Open = true
	if a := s.settle().Arguing.Argument(); a == nil || !a.Complete || a.Bound != 1 {
		t.Errorf("got %+v", a)
	}
}

func TestTheShortReasonIsOnlyAboutTheOpenPlacement(t *testing.T) {
	for name, change := range map[string]func(*tab){
		"a click":        func(s *tab) { s.Toggle(s.NodeIndex("2")) },
		"another target": func(s *tab) { s.Placing.Solve(func(c *state.Settings) { c.Target = 4 }) },
		"a budget":       func(s *tab) { s.Placing.Solve(func(c *state.Settings) { c.Budget = new(0.0) }) },
		"cuts":           func(s *tab) { s.Placing.Solve(func(c *state.Settings) { c.Scenarios.HoldCuts = true }) },
		"in-band":        func(s *tab) { s.SetModel(state.Model{InBand: true}) },
		"another plan":   func(s *tab) { s.Opening.OpenText(ring) },
	} {
		s := openTab(memory{}, sixNodes).settle()
		s.Arguing.Open = true
		old, plan := s.settle().Arguing.Argument(), s.Plan
		s.Arguing.Choose(&old.Attacks[0])

		change(s)
		for s.Sync(); s.host.Waiting() > 0; s.host.Finish(0) {
			if s.Arguing.Argument() == old && (name != "another plan" || s.Plan != plan) {
				t.Fatalf("the reason outlasts %s", name)
			}
		}

		a := s.Arguing.Argument()
		if byHand := name == "a click"; (a == nil) != byHand || s.Arguing.Chosen() != nil {
			t.Fatalf("after %s the reason is %+v", name, a)
		}
		if a != nil && (!a.Complete || a.InBand != s.Settings.InBand || int(a.Cost) != len(s.Plan.Equalizers)) {
			t.Errorf("after %s the reason is %+v", name, a)
		}
	}
}

func TestTheShortReasonServesAnEquallyGoodPlacement(t *testing.T) {
	s := openTab(memory{}, state.Address{}).settle()
	s.Arguing.Open = true

	// The other node of an attack that two can stop may do as well.
	solved := s.settle().Plan
	for _, attack := range s.Arguing.Argument().Attacks {
		if len(attack.Nodes) != 2 {
			continue
		}
		s.SetEqualizers(solved.Equalizers)
		s.Toggle(s.NodeIndex(attack.Nodes[0]))
		s.Toggle(s.NodeIndex(attack.Nodes[1]))
		proven := s.settle().Headline.Proven()
		if proven != (s.Arguing.Argument() != nil) {
			t.Fatalf("with %v, proven is %v", s.Plan.Equalizers, proven)
		}
		if proven {
			return
		}
	}
	t.Error("no exchange was as good")
}

func TestTheShortReasonCountsForABudgetOfEqualizers(t *testing.T) {
	s := openTab(memory{}, state.Address{}).settle()
	priced := s.Plan.Clone()
	for v := range priced.Nodes {
		priced.Nodes[v].Cost = float64(100 + v)
	}
	text, err := json.Marshal(priced)
	if err != nil {
		t.Fatal(err)
	}
	s.Opening.OpenText(string(text))
	s.Arguing.Open = true
	s.settle().Placing.Solve(func(c *state.Settings) { c.Goal = state.Goal{Budget: new(2.0), ByCount: true} })

	if a := s.settle().Arguing.Argument(); a == nil || a.Priced || a.Bound != 3 || a.Kind == solver.SharesGroup {
		t.Errorf("got %+v", a)
	}
}
