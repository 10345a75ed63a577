package state_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

func designRing(saved memory, change func(*state.Settings)) *tab {
	s := openRing(saved)
	s.Configure(func(c *state.Settings) { c.Routing.Effort = 0.01 })
	s.Configure(change)
	s.Rerouting.Design()
	return s
}

func TestADesignsClaimIsConfinedToItsRoutesAndNamesItsCuts(t *testing.T) {
	s := designRing(memory{}, func(c *state.Settings) { c.DesignCuts = true }).settle()
	sentence, verdict := s.Headline.Sentence(), s.Headline.Verdict()
	if !strings.Contains(sentence, "on the routes found") || !strings.Contains(sentence, "after any single cut") {
		t.Error(sentence)
	}
	if !strings.HasPrefix(verdict, "Proven minimum for the routes found.") || !strings.Contains(verdict, "The design as a whole is not proven") {
		t.Error(verdict)
	}
}

func TestADesignsCutsAreTriedAgainWithinItsWavelengths(t *testing.T) {
	s := designRing(memory{}, func(c *state.Settings) {
		c.DesignCuts = true
		c.Wavelengths = 3
	}).settle()

	req := solver.Request{Task: solver.Stress, Plan: s.Plan, Scenarios: solver.ScenarioOptions{Cuts: true}, Wavelengths: 3}
	res, err := solver.Do(t.Context(), req, nil)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(res.Stress, s.Stress.Table()); diff != "" {
		t.Error(diff)
	}
	if s.Headline.Worst() != s.Rerouting.Last().Placement.WorstMaxLAR || !strings.Contains(s.Headline.Sentence(), "3 wavelengths") {
		t.Error(s.Headline.Text())
	}
	if scope := s.Headline.Scope(); !strings.Contains(scope, "The wavelengths are generated") {
		t.Error(scope)
	}
}

func TestBeforeAndAfterOutlastAReloadAndAnUndo(t *testing.T) {
	saved := memory{}
	s := designRing(saved, func(c *state.Settings) { c.MaxMoved = new(2) }).settle()
	want := s.Rerouting.Last()
	if want == nil || want.Rerouting == nil {
		t.Fatalf("the design left %+v", want)
	}

	got := openTab(saved, state.Address{}).settle().Rerouting.Last()
	if got == nil {
		t.Fatal("a reload loses the figures")
	}
	if diff := cmp.Diff(want.Rerouting, got.Rerouting) + cmp.Diff(want.Placement, got.Placement) + cmp.Diff(want.Moves, got.Moves); diff != "" {
		t.Error(diff)
	}

	s.Editing.RemoveLightpath(0)
	if s.settle().Rerouting.Last() != nil {
		t.Error("the figures outlast their routes")
	}
	s.Undo()
	if s.settle().Rerouting.Last() != want {
		t.Error("undo does not bring them back")
	}
}

func TestADesignSaysWhichConditionsItEnds(t *testing.T) {
	for cuts, want := range map[bool]string{false: "not made for cuts", true: "that limit has ended"} {
		s := designRing(memory{}, func(c *state.Settings) {
			c.Scenarios = state.ScenarioSettings{HoldCuts: true, LowestNormal: true}
			c.DesignCuts = cuts
		})
		if told := s.settle().notice(state.TopicScenarios).Title; !strings.Contains(told, want) {
			t.Errorf("the notice is %q, and lacks %q", told, want)
		}
	}
}

func TestAStoppedDesignKeepsItsQuestion(t *testing.T) {
	s := openRing(memory{})
	s.Configure(func(c *state.Settings) { c.Routing.Effort = 0.01 })
	s.Rerouting.DesignForCuts(true)
	s.Rerouting.Design()

	// The routes that a design has found before it has placed anything.
	early, err := solver.Do(t.Context(), solver.Request{Task: solver.Route, Plan: s.Plan}, nil)
	if err != nil {
		t.Fatal(err)
	}
	s.Rerouting.Job.Response = early
	s.Stop()

	held := s.settle().Headline.Claim().Scenarios
	if held == nil || !held.Cuts || held.NormalTarget != 0 || !strings.Contains(s.Headline.Sentence(), "after any single cut") {
		t.Error(s.Headline.Text())
	}
	if !s.Rerouting.Last().Stopped {
		t.Error("its figures do not say that it was stopped")
	}
}

func TestADesignTakesACount(t *testing.T) {
	s := designRing(memory{}, func(c *state.Settings) { c.DesignGoal = state.Goal{Budget: new(1.0), ByCount: true} }).settle()
	if claim := s.Rerouting.Last().Claim; claim.Goal != solver.CountGoal || len(s.Plan.Equalizers) > 1 {
		t.Errorf("the design answered %+v with %v", claim, s.Plan.Equalizers)
	}
	if verdict := s.Headline.Verdict(); !strings.HasPrefix(verdict, "Proven the best for at most 1 new equalizer, on the routes found.") {
		t.Error(verdict)
	}
}

func TestADesignSaysThatItEndsALimitOnWavelengths(t *testing.T) {
	s := designRing(memory{}, func(c *state.Settings) {
		c.Scenarios = state.ScenarioSettings{HoldCuts: true, Wavelengths: 4}
		c.DesignCuts = true
	})
	if told := s.settle().notice(state.TopicScenarios).Title; !strings.Contains(told, "limit of 4 wavelengths") {
		t.Errorf("the notice is %q", told)
	}
}

func TestManyMovesAreNotSaved(t *testing.T) {
	saved := memory{}
	s := designRing(saved, func(*state.Settings) {}).settle()
	s.Rerouting.Last().Moves = make([]solver.Move, 10000)
	s.Configure(func(c *state.Settings) { c.Currency = "€" })
	s.settle()

	again := openTab(saved, state.Address{}).settle()
	if last := again.Rerouting.Last(); again.Settings.Currency != "€" || last.Rerouting == nil || len(last.Moves) > 0 {
		t.Errorf("a reload has the figures %+v and %d moves", last.Rerouting, len(last.Moves))
	}
}
