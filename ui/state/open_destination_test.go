package state_test

import (
	"strings"
	"testing"

	"github.com/lightfence/lightfence/ui/state"
)

const (
	// fitRoutes run on the links of the six-node example. Of strayRoutes, one has a name that it lacks.
	fitRoutes   = "route\n1 > 2 > 4\n2 > 4\n"
	strayRoutes = "route\n1 > 2 > 4\n2 > 4\n4 > 7\n"
)

func (t *tab) paste(text string) *tab {
	t.Opening.OpenText(text)
	return t.settle()
}

func (t *tab) send(into state.Destination) {
	t.Opening.Send(into)
	t.settle()
}

// atWork has the example open, with a change of the user's.
func atWork(saved memory) *tab {
	s := openTab(saved, sixNodes).settle()
	s.Editing.RenamePlan("Mine")
	return s.settle()
}

func TestAnUntouchedExampleTakesNoFileThatCanStandAlone(t *testing.T) {
	for name, start := range map[string]func() *tab{
		"the first screen":  func() *tab { return openTab(memory{}, sixNodes).settle() },
		"before it is open": func() *tab { return openTab(memory{}, sixNodes) },
		"the lesson": func() *tab {
			s := atWork(memory{})
			s.Lesson.Stages = []state.Stage{{}}
			s.Lesson.Start()
			return s.settle()
		},
		"one that was chosen, in a later visit": func() *tab {
			saved := memory{}
			s := openTab(saved, state.Address{}).settle()
			s.Opening.OpenExample("six-node")
			s.settle()
			return openTab(saved, state.Address{}).settle()
		},
	} {
		for routes, want := range map[string]string{fitRoutes: "3 nodes, 2 links, 2 lightpaths", strayRoutes: "4 nodes, 3 links, 3 lightpaths"} {
			if s := start().paste(routes); state.Counts(s.Plan) != want || s.Opening.AddOrOpen != nil || s.Opening.Preview != nil {
				t.Errorf("%s: %q gives %s", name, routes, state.Counts(s.Plan))
			}
		}
	}
}

func TestDemandsThatFitTheExampleOnlyInPartWaitForTheirNetwork(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle().paste("from,to,demand\n1,2,5\n2,4,3\n4,7,1\n")
	if n := s.notice(state.TopicRefusal); n.Failure || !strings.Contains(n.Title, "open the network") {
		t.Fatalf("the notice is %+v", n)
	}
	if s.paste("from,to,km\n1,2,5\n2,4,6\n4,7,7\n"); len(s.Plan.Nodes) != 4 || len(s.Plan.Demands) != 3 {
		t.Errorf("the plan has %s", state.Counts(s.Plan))
	}
}

func TestWorkIsAskedAboutAndNeverReplaced(t *testing.T) {
	for into, nodes := range map[state.Destination]int{state.OpenPlan: 6, state.NewPlan: 3} {
		s := atWork(memory{})
		before := s.Document
		if q := s.paste(fitRoutes).Opening.AddOrOpen; q == nil || q.Misfit != nil || s.Document != before {
			t.Fatalf("the question is %+v, and the plan has %s", q, state.Counts(s.Plan))
		}
		if s.send(into); len(s.Plan.Nodes) != nodes || len(s.Saving.SavedWork()) != 2 {
			t.Errorf("%s gives %s, and the saved work %v", into, state.Counts(s.Plan), s.Saving.SavedWork())
		}
		if s.Undo(); s.Document != before {
			t.Errorf("after %s, undo leads to %s", into, state.Counts(s.Plan))
		}
	}
}

func TestSavedWorkIsAskedAboutThoughTheFileCameFirst(t *testing.T) {
	saved := memory{}
	atWork(saved)
	if s := openTab(saved, state.Address{}).paste(fitRoutes); s.Opening.AddOrOpen == nil || s.Plan.Name != "Mine" {
		t.Errorf("%q is open, and nothing is asked", s.Plan.Name)
	}
}

func TestWhatOnlyAddsOrOnlyStandsAloneIsNotAskedAbout(t *testing.T) {
	for text, nodes := range map[string]int{"from,to,demand\n1,6,5\n2,5,3\n": 6, "from,to,km\n1,2,5\n2,4,6\n": 3, "route\nX > Y\n": 2} {
		if s := atWork(memory{}).paste(text); s.Opening.AddOrOpen != nil || len(s.Plan.Nodes) != nodes || s.notice(state.TopicOpen).Title == "" {
			t.Errorf("%q gives %s", text, state.Counts(s.Plan))
		}
	}
}

func TestANetworkOpensThoughTheOpenRoutesDoNotFitIt(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle().paste(strayRoutes).paste("from,to,km\n1,2,5\n2,4,6\n4,5,7\n5,1,8\n")
	if q := s.Opening.AddOrOpen; q == nil || q.CanAdd() || !strings.Contains(q.Misfit.Message, `"7"`) {
		t.Fatalf("the question is %+v, and the notices are %v", q, s.Notices)
	}
	if s.send(state.NewPlan); len(s.Plan.Links) != 4 || len(s.Saving.SavedWork()) != 2 {
		t.Errorf("the plan has %s, and the saved work is %v", state.Counts(s.Plan), s.Saving.SavedWork())
	}
}

func TestThePreviewChangesWhereFilesGo(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle().paste(fitRoutes)
	p := s.reopen()
	p.SetDestination(state.OpenPlan)
	s.settle()
	p.Confirm()
	if s.settle(); len(s.Plan.Nodes) != 6 || len(s.Plan.Links) != 7 {
		t.Errorf("the plan has %s", state.Counts(s.Plan))
	}
}

func TestRoutesAloneHaveOneCaveatOnTheirLinks(t *testing.T) {
	saved := memory{}
	s := openTab(saved, sixNodes).settle().paste(fitRoutes)
	for place, caveats := range map[string][]string{
		"the summary": s.notice(state.TopicOpen).Caveats,
		"the report":  s.Caveats(),
		"a reload":    openTab(saved, state.Address{}).settle().Caveats(),
	} {
		if len(caveats) != 1 || !strings.Contains(caveats[0], "that the routes imply") {
			t.Errorf("%s has the caveats %q", place, caveats)
		}
	}
}
