package state_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/lightfence/lightfence/solver"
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

func TestASecondFibrePairChangesNoRouteUntilOneTakesIt(t *testing.T) {
	for way, fill := range map[string]func(*tab){
		"sharing the load": func(s *tab) { s.Editing.FillLink(2) },
		"routing": func(s *tab) {
			s.Configure(func(c *state.Settings) { c.Routing.Method = solver.AttackAware })
			s.Rerouting.Route()
		},
	} {
		s := openTab(memory{}, sixNodes).settle()
		s.Opening.OpenText("A > B > C\nA > B\nA > B\nA > B\n")
		s.Show(state.PanelCompare)
		s.settle().Comparing.Pin()
		s.Editing.AddParallelLink(0)
		if changes := s.settle().Comparing.Difference().Routes; changes != nil {
			t.Errorf("the link alone changes %+v", changes)
		}

		fill(s)
		open, _ := s.settle().Comparing.Open()
		if pinned := s.Comparing.Figures; pinned.MaxLAR != 4 || open.MaxLAR != 2 || open.Links != 3 || len(s.Comparing.Difference().Routes) != 2 {
			t.Errorf("%s leads from %+v to %+v", way, pinned, open)
		}
	}
}
