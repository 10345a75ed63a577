package state_test

import (
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

// dropEarly gives a new page a file before any job has ended, and notes whether the example was solved before the file was read.
func dropEarly(name, text string) (s *tab, exampleSolved bool) {
	s = openTab(memory{}, sixNodes)
	s.host.Redraw = func() {
		s.Sync()
		isExample := s.Plan != nil && s.Plan.Name == "six-node"
		exampleSolved = exampleSolved || isExample && s.Opening.Running() && s.host.Queued(solver.Place) >= 0
	}
	s.Opening.OpenFiles([]state.Upload{{Name: name, Handle: text}})
	s.settle()
	return s, exampleSolved
}

func TestANetworkThatComesEarlyIsTheFirstPlanAndIsSaved(t *testing.T) {
	s, _ := dropEarly("pair.gml", `graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]`)
	if len(s.Plan.Nodes) != 2 || s.CanUndo() {
		t.Errorf("the plan has %d nodes, and one before it: %v", len(s.Plan.Nodes), s.CanUndo())
	}
	if saved := s.Saving.SavedWork(); len(saved) != 1 {
		t.Errorf("the saved work is %v", saved)
	}
}

func TestDemandsThatComeEarlyGoToTheFirstPlan(t *testing.T) {
	s, exampleSolved := dropEarly("demands.csv", "source,target,lightpaths\n1,6,2\n2,5,1\n")
	if len(s.Plan.Links) != 7 || len(s.Plan.Demands) != 3 || !s.Headline.Proven() {
		t.Errorf("the plan has %s: %s", state.Counts(s.Plan), s.Headline.Text())
	}
	if exampleSolved {
		t.Error("the example was being solved while the file waited")
	}

	s.Undo()
	if !s.settle().Headline.Proven() || len(s.Plan.Demands) != 0 {
		t.Errorf("undo leads to %s: %s", state.Counts(s.Plan), s.Headline.Text())
	}
}

func TestABadFileThatComesEarlyLeavesTheFirstPlanSolved(t *testing.T) {
	s, _ := dropEarly("plan.json", "{")
	if len(s.Plan.Nodes) != 6 || !s.Headline.Proven() || len(s.Notices) != 1 || !s.Notices[0].Failure {
		t.Errorf("the plan has %s, and the notices are %v", state.Counts(s.Plan), s.Notices)
	}
}
