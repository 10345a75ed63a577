package state_test

import (
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

func TestNoActionTurnsTheLimitInNormalOperationOn(t *testing.T) {
	for name, action := range map[string]func(s *tab){
		"the switch": func(*tab) {},
		"a point of the curve": func(s *tab) {
			s.Show(state.PanelCurve)
			s.Curves.Adopt(solver.Exact, s.settle().Curves.Exact().Response.Points[1])
		},
		"new routes": func(s *tab) {
			s.Configure(func(c *state.Settings) { c.Traffic.Source = solver.AllPairs })
			s.Rerouting.Route()
		},
		"a design": func(s *tab) {
			s.Configure(func(c *state.Settings) { c.Routing.Effort = 0.01 })
			s.Rerouting.DesignForCuts(true)
			s.Rerouting.Design()
		},
	} {
		s := openRing(memory{})
		s.Scenarios.HoldCuts(true)
		action(s.settle())
		held := s.settle().Headline.Claim().Scenarios
		if s.LimitsNormal() || held == nil || held.NormalTarget != 0 {
			t.Errorf("after %s: %s", name, s.Headline.Text())
		}
	}
}

func TestASmallBudgetIsRefusedOnlyOverALimitThatWasChosen(t *testing.T) {
	s := openRing(memory{})
	s.Scenarios.HoldCuts(true)
	s.settle().Placing.Solve(func(c *state.Settings) { c.Budget = new(0.0) })
	if !s.settle().Headline.Proven() {
		t.Error(s.Headline.Text())
	}

	s.Scenarios.LimitNormal(true)
	if s.settle().Placing.Chosen().Err == nil || s.Headline.Proven() || !s.Headline.MissesTerms() {
		t.Error(s.Headline.Text())
	}

	s.Placing.Solve(func(c *state.Settings) { c.Budget = new(3.0) })
	if verdict := s.settle().Headline.Verdict(); !strings.HasPrefix(verdict, "Proven the best for a budget of 3, with at most 2 in normal operation.") {
		t.Error(verdict)
	}
}

func TestAPlacementThatMissesTheLimitIsNotProven(t *testing.T) {
	s := openRing(memory{})
	s.Scenarios.HoldCuts(true)
	s.Scenarios.LimitNormal(true)
	s.settle().Toggle(s.NodeIndex("B"))
	if verdict := s.settle().Headline.Verdict(); s.Headline.Proven() || verdict != "The limit in normal operation is 2." {
		t.Error(verdict)
	}
}

func TestATargetThatGivesWayIsNamedAndCanBeKept(t *testing.T) {
	s := openRing(memory{})
	s.Placing.Solve(func(c *state.Settings) { c.Target = 3 })
	s.settle().Scenarios.HoldCuts(true)
	notice := s.settle().notice(state.TopicGoal)
	if s.Settings.Goal != (state.Goal{}) || !strings.Contains(notice.Title, "no longer a target of 3") {
		t.Fatalf("the goal is %+v, and the notice %q", s.Settings.Goal, notice.Title)
	}

	notice.Action()
	if goal := s.settle().Settings.Goal; goal != (state.Goal{NormalTarget: 3}) || !s.Headline.Proven() {
		t.Errorf("the goal %+v takes %v", goal, s.Plan.Equalizers)
	}

	s.Scenarios.HoldCuts(false)
	if goal := s.settle().Settings.Goal; goal != (state.Goal{Target: 3}) || len(s.Plan.Equalizers) != 0 {
		t.Errorf("the goal %+v takes %v", goal, s.Plan.Equalizers)
	}
}

func TestALimitAtTheFloorFollowsAnEdit(t *testing.T) {
	s := openRing(memory{})
	s.Scenarios.HoldCuts(true)
	s.Scenarios.LimitNormal(true)
	if err := s.settle().Editing.SetRoute(len(s.Plan.Lightpaths), "A > B"); err != nil {
		t.Fatal(err)
	}
	if goal, _ := s.settle().Placing.Goal(); goal.NormalTarget != 3 || !s.Headline.Proven() {
		t.Errorf("the goal is %+v: %s", goal, s.Headline.Text())
	}
}

func TestTheCurveNeverBeatsAProvenAnswer(t *testing.T) {
	for _, limited := range []bool{false, true} {
		s := openTab(memory{}, state.Address{Query: map[string]string{"example": "nsfnet"}}).settle()
		s.Scenarios.HoldCuts(true)
		s.Scenarios.LimitNormal(limited)
		s.Show(state.PanelCurve)

		for _, point := range s.settle().Curves.Exact().Response.Points {
			s.Placing.Solve(func(c *state.Settings) { c.Aim(state.Goal{Budget: &point.Cost}) })
			if !s.settle().Headline.Proven() || s.Headline.Worst() != point.WorstMaxLAR {
				t.Errorf("the curve has %+v, and the page says: %s", point, s.Headline.Text())
			}
			if next := s.Report.NextStep(); next == "" || strings.Contains(next, "no more than now") {
				t.Errorf("after %+v, the next step is %q", point, next)
			}
		}
	}
}

// Earlier releases filled the limit in by themselves. Their work opens with the option on, and so keeps its answer.
func TestStoredWorkKeepsItsLimit(t *testing.T) {
	for name, limit := range map[any]int{2: 2, "normal-target": 3} {
		text := storedText(t, name)
		for _, s := range []*tab{
			openTab(memory{}, state.Address{Fragment: "share=" + text}).settle(),
			openTab(memory{"lightfence:work:1": text}, state.Address{}).settle(),
		} {
			if !s.LimitsNormal() || s.Headline.Claim().Scenarios.NormalTarget != limit || !s.Headline.Proven() {
				t.Errorf("snapshot %v: %s", name, s.Headline.Text())
			}
		}
	}
}

func TestFollowingARefusalsAdviceWorksAtOnce(t *testing.T) {
	for want, change := range map[string]func(*state.Settings){
		"a worst-case target of 3":         func(c *state.Settings) { c.Target = 2 },
		"a limit of 2 in normal operation": func(c *state.Settings) { c.NormalTarget = 1 },
		"a budget of 1":                    func(c *state.Settings) { c.Goal = state.Goal{Budget: new(0.0), NormalTarget: 2} },
		"a count of 1":                     func(c *state.Settings) { c.Goal = state.Goal{Budget: new(0.0), ByCount: true, NormalTarget: 2} },
		"2 wavelengths a fibre":            func(c *state.Settings) { c.Scenarios.Wavelengths = 1 },
	} {
		s := openRing(memory{})
		s.Scenarios.HoldCuts(true)
		s.settle().Placing.Solve(change)
		if refusal := s.settle().Placing.Refusal(); refusal == "" || strings.Contains(refusal, "normal target") {
			t.Errorf("for %s, the refusal is %q", want, refusal)
		}
		if scope := s.Headline.Scope(); !strings.HasPrefix(scope, "Try "+want+".") {
			t.Errorf("for %s, the page says %q", want, scope)
		}

		s.Placing.FollowAdvice()
		if !s.settle().Headline.Proven() {
			t.Errorf("with %s: %s", want, s.Headline.Text())
		}
	}
}
