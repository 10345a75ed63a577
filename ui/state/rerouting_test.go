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
