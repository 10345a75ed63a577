package state_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/state"
)

func pinnedTab() *tab {
	s := openTab(memory{}, sixNodes)
	s.Show(state.PanelCompare)
	s.settle().Comparing.Pin()
	return s
}

func TestAPinKeepsItsFiguresWhileThePlanChanges(t *testing.T) {
	s := pinnedTab()
	pinned := s.Comparing.Figures
	s.SetEqualizers([]string{"2"})

	open, _ := s.settle().Comparing.Open()
	d := s.Comparing.Difference()
	if s.Comparing.Figures != pinned || !pinned.Proven || pinned.MaxLAR != 3 || open.Proven || open.MaxLAR != 4 {
		t.Errorf("pinned is %+v, and open %+v", s.Comparing.Figures, open)
	}
	if len(d.Gone) != 1 || d.Gone[0].ID != "4" || len(d.Added) != 1 || d.Added[0].ID != "2" || d.Shared != 0 || d.Routes != nil {
		t.Errorf("the difference is %+v", d)
	}

	s.Comparing.OpenPinned()
	if !slices.Equal(s.settle().Plan.Equalizers, []string{"4"}) {
		t.Errorf("the pinned plan opens with %v", s.Plan.Equalizers)
	}
}

func TestRoutesArePairedByTheirEnds(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Show(state.PanelCompare)
	s.Opening.OpenText("A > B > C\nA > B > C\nA > B\nB > C\n")
	s.settle().Comparing.Pin()
	s.Opening.OpenEmpty()
	s.Opening.OpenText("B > C\nA > D > C\nA > B > C\nD > C\n")

	want := []state.RouteChange{
		{Name: "LP2", Pinned: plan.Lightpath{Route: []string{"A", "B", "C"}}, Open: plan.Lightpath{Route: []string{"A", "D", "C"}}},
		{Name: "LP4", Open: plan.Lightpath{Route: []string{"D", "C"}}},
		{Name: "LP3", Pinned: plan.Lightpath{Route: []string{"A", "B"}}},
	}
	if diff := cmp.Diff(want, s.settle().Comparing.Difference().Routes, cmpopts.IgnoreFields(plan.Lightpath{}, "ID")); diff != "" {
		t.Error(diff)
	}
}
