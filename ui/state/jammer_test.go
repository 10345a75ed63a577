package state_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

var nsfnet = state.Address{Query: map[string]string{"example": "nsfnet"}}

// slide moves the slider through some positions before any job ends, and then lets it rest.
func (t *tab) slide(positions ...float64) *tab {
	for _, position := range positions {
		t.Jammer.Slide(position)
		t.Sync()
	}
	for range 3 {
		t.settle().host.Dawdle()
	}
	return t.settle()
}

func TestADragIsOneStepOfTheHistoryAndOneJobAtATime(t *testing.T) {
	s := openTab(memory{}, nsfnet).settle()
	paper := s.Headline.Text()
	for db := 20.0; db >= 8; db -= state.JamStepDB {
		s.Jammer.Slide(db)
		if s.Sync(); s.host.Waiting() > 2 { // one search, and the packing of the plan to save it
			t.Fatalf("%d jobs wait at %v dB", s.host.Waiting(), db)
		}
	}
	if s.Jammer.Position() != 8 || s.Settings.Power.JamDB != 20 || !s.Lagging() {
		t.Errorf("the slider is at %v, the model at %v, and the last figures stay: %v", s.Jammer.Position(), s.Settings.Power.JamDB, s.Lagging())
	}

	text := s.slide().Headline.Text()
	if !strings.Contains(text, "a signal 8 dB too strong against a margin of 2 dB") || !strings.Contains(text, "generated, by first fit") || !s.Headline.Proven() {
		t.Error(text)
	}
	if m := s.Headline.Measure(); m.MaxLAR >= m.Congestion {
		t.Errorf("maxLAR is %d, and the congestion %d", m.MaxLAR, m.Congestion)
	}

	s.Undo()
	if text := s.settle().Headline.Text(); s.CanUndo() || text != paper {
		t.Errorf("one Undo gives %q, and there is more to undo: %v", text, s.CanUndo())
	}
}

func TestAChangeBetweenTwoDragsKeepsThemApart(t *testing.T) {
	s := openTab(memory{}, nsfnet).settle().slide(10)
	s.Toggle(0)
	byHand := s.settle().Plan.Equalizers
	if s.slide(6); !slices.Equal(s.Plan.Equalizers, byHand) {
		t.Errorf("the placement by hand became %v", s.Plan.Equalizers)
	}
	if s.Undo(); s.Jammer.Position() != 10 || !slices.Equal(s.Plan.Equalizers, byHand) {
		t.Errorf("Undo leads to %v dB and %v", s.Jammer.Position(), s.Plan.Equalizers)
	}
}

func TestTheMarginOutlastsThePapersModel(t *testing.T) {
	s := openTab(memory{}, nsfnet).settle().slide(10)
	levels := solver.PowerLevels{JamDB: 10, MarginDB: 3, LaunchDBm: -1, IsolationDB: 30}
	s.Jammer.SetLevels(levels)
	if !s.slide(state.PaperDB).Settings.Paper() || s.slide(10).Settings.Power != levels {
		t.Errorf("got %+v", s.Settings.Model)
	}
}

func TestThePlacementFollowsAgainAfterAPowerThatRulesOutItsTarget(t *testing.T) {
	s := openTab(memory{}, nsfnet).settle().slide(6)
	target := s.Headline.Measure().MaxLAR
	s.Placing.Solve(func(c *state.Settings) { c.Target = target })
	if s.settle().slide(14).Placing.Chosen().Err == nil {
		t.Fatal("the target is met at 14 dB")
	}
	if s.slide(4); !s.Headline.Proven() {
		t.Error(s.Headline.Text())
	}
}

func TestALinkWithoutALengthIsNamedAndLeavesAWayBack(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	before := s.Headline.Text()
	notice := s.slide(10).notice(state.TopicChange)
	if !notice.Failure || !strings.Contains(notice.Lines[0], "has none; give it one in km") || len(s.Plan.Equalizers) != 1 {
		t.Fatalf("got %+v and the equalizers %v", notice, s.Plan.Equalizers)
	}
	notice.Action()
	if text := s.slide().Headline.Text(); text != before || len(s.Notices) > 0 {
		t.Errorf("got %q and %v", text, s.Notices)
	}
}

func TestOnlyLinksThatNeedItAreOfVersion3(t *testing.T) {
	s := openTab(memory{}, nsfnet).settle()
	s.Saving.Sharing = true
	version := func() string {
		link, _ := s.settle().Saving.ShareLink()
		return link[len("#share="):][:1]
	}

	got := version()
	s.slide(10)
	got += version()
	s.slide(state.PaperDB)
	got += version()
	s.Configure(func(c *state.Settings) { c.Scenarios.HoldNodes = true })
	if got += version(); got != "1313" {
		t.Errorf("the versions are %s", got)
	}
}

func TestVersion3OpensWithItsPowerLevels(t *testing.T) {
	s := openTab(memory{}, state.Address{Fragment: "share=" + storedText(t, 3)}).settle()
	want := state.Model{InBand: true, Power: solver.PowerLevels{JamDB: 9.5, MarginDB: 1.5, LaunchDBm: 1, IsolationDB: 30}}
	if s.Settings.Model != want || s.Headline.Measure().GSNRDB == nil {
		t.Errorf("got %+v", s.Settings.Model)
	}
}

func TestThePowerCurveAgreesWithTheSliderAndOutlastsIt(t *testing.T) {
	s := openTab(memory{}, nsfnet).settle()
	s.Toggle(0)
	s.Show(state.PanelPower)
	curve := s.settle().PowerCurve.Points()
	for _, point := range []solver.PowerPoint{curve[12], curve[22]} {
		m := s.slide(point.JamDB).Headline.Measure()
		if got := (solver.PowerPoint{JamDB: point.JamDB, Unprotected: m.Unprotected, MaxLAR: m.MaxLAR, Floor: m.Floor}); got != point {
			t.Errorf("the slider gives %+v, and the curve %+v", got, point)
		}
	}
	if &s.PowerCurve.Points()[0] != &curve[0] {
		t.Error("the curve was measured again")
	}
}

func TestAnExerciseKeepsTheModelThatItWasPosedIn(t *testing.T) {
	lecturer := openTab(memory{}, nsfnet).settle().slide(9)
	answer, floor := lecturer.Plan.Equalizers, lecturer.Headline.Measure().Floor
	lecturer.Homework.Pose("", state.Goal{})
	link, _ := lecturer.settle().Homework.Link(lecturer.Homework.Handout())

	s := openTab(memory{}, state.Address{Fragment: link[1:]}).settle()
	if s.slide(3); s.Jammer.Position() != 9 || s.Plan.Exercise.Target != floor || !s.Challenge {
		t.Fatalf("the exercise is %+v at %v dB", s.Plan.Exercise, s.Jammer.Position())
	}
	s.SetEqualizers(answer)
	s.settle().Homework.Check()
	if !s.settle().Homework.Solved() {
		t.Errorf("the lecturer's answer is no optimum: %s", s.Headline.Text())
	}
}
