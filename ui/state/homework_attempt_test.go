package state_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/ui/state"
)

func (t *tab) noticeOn(topic state.Topic) *state.Notice {
	if at := slices.IndexFunc(t.Notices, func(n state.Notice) bool { return n.Topic == topic }); at >= 0 {
		return &t.Notices[at]
	}
	return nil
}

func TestAReopenedExerciseOffersTheAttemptUnderWay(t *testing.T) {
	teacher := lecturer()
	link, _ := teacher.Homework.Link(teacher.Homework.Handout())
	teacher.Homework.Download(teacher.Homework.Handout())
	file := string(teacher.settle().host.Downloads[0].Data)

	for way, open := range map[string]func(*tab){
		"link": func(s *tab) { s.Opening.OpenLink(strings.TrimPrefix(link, "#")) },
		"file": func(s *tab) { s.Opening.OpenText(file) },
		"seed": func(s *tab) { s.Homework.Invent(3) },
	} {
		saved := memory{}
		visit := func() *tab {
			s := openTab(saved, sixNodes).settle()
			open(s)
			return s.settle()
		}
		first := visit()
		if first.noticeOn(state.TopicAttempt) != nil {
			t.Errorf("the %s offers an attempt before there is one", way)
		}
		first.Toggle(1)
		first.Homework.Sign("Kim")
		first.settle()

		second := visit()
		offer := second.noticeOn(state.TopicAttempt)
		if offer == nil || len(second.Plan.Equalizers) > 0 {
			t.Fatalf("the %s opens again with %v and the notices %v", way, second.Plan.Equalizers, second.Notices)
		}
		offer.Action()
		if second.settle(); !slices.Equal(second.Plan.Equalizers, first.Plan.Equalizers) || second.Attempt.Student != "Kim" || !second.Challenge || len(second.Notices) > 0 {
			t.Errorf("the %s goes on with %v as %+v, and %v", way, second.Plan.Equalizers, second.Attempt, second.Notices)
		}

		second.Homework.Invent(4)
		if second.settle().noticeOn(state.TopicAttempt) != nil {
			t.Errorf("after the %s, another exercise offers its attempt", way)
		}
	}
}

func TestAnEmptyOrInvalidHandInIsAskedAbout(t *testing.T) {
	s := lecturer()
	for _, move := range []struct{ node, doubt string }{{"", "empty"}, {"2", "misses the target"}, {"4", ""}} {
		if move.node != "" {
			s.Toggle(s.NodeIndex(move.node))
		}
		if s.Sync(); move.node != "" && s.Homework.MayHandIn() {
			t.Errorf("with %v it may go before it is measured", s.Plan.Equalizers)
		}
		if doubt := s.settle().Homework.Doubt(); !strings.Contains(doubt, move.doubt) || s.Homework.MayHandIn() != (move.doubt == "") {
			t.Errorf("with %v the doubt is %q", s.Plan.Equalizers, doubt)
		}
		if s.Homework.Insist(); !s.Homework.MayHandIn() {
			t.Errorf("with %v it cannot be handed in anyway", s.Plan.Equalizers)
		}
	}

	s = openTab(memory{}, sixNodes).settle()
	s.Homework.Pose("", state.Goal{Budget: new(1.0)})
	s.settle().SetEqualizers([]string{"2", "4"})
	if doubt := s.settle().Homework.Doubt(); !strings.Contains(doubt, "over the budget") {
		t.Errorf("over the budget, the doubt is %q", doubt)
	}
}

// takeHints asks for all hints, and does what those about equalizers say. Without any, it equips the stretch.
func (t *tab) takeHints() (helped bool) {
	for t.Homework.HasHint() {
		t.Homework.NextHint()
		t.settle()
	}
	hints := t.Homework.Hints()
	for _, hint := range hints {
		if hint.Node != "" {
			t.Toggle(t.NodeIndex(hint.Node))
			helped = true
		}
	}
	if !helped && len(hints) > 0 {
		t.Toggle(t.NodeIndex(hints[1].Attack.Run[1]))
	}
	t.settle()
	return len(hints) > 0
}

func TestHintsLeadFromAnyPlacementToAnOptimum(t *testing.T) {
	for seed := range uint64(6) {
		for _, budget := range []*float64{nil, new(2.0)} {
			for _, start := range [][]string{nil, {"A", "F", "G"}, strings.Split("ABCDEFGHIJKL", "")} {
				s := openTab(memory{}, sixNodes).settle()
				s.Homework.Invent(seed)
				s.settle().Homework.Leave()
				s.settle().Homework.Pose("", state.Goal{Budget: budget})
				s.settle().SetEqualizers(start)

				for range 40 {
					if !s.settle().takeHints() {
						break
					}
				}
				if !s.Homework.Solved() {
					t.Errorf("seed %d, budget %t: from %v the hints end at %v", seed, budget != nil, start, s.Plan.Equalizers)
				}
			}
		}
	}
}

func TestSolvingUnlocksTheReason(t *testing.T) {
	s := lecturer()
	s.Show(state.PanelExercise)
	s.Arguing.Open = true
	s.SetEqualizers([]string{"2", "4"})
	s.settle().Homework.Check()
	if s.settle(); !s.Challenge || s.Arguing.Argument() != nil {
		t.Error("a placement that is only valid unlocks the solver")
	}

	s.Toggle(s.NodeIndex("2"))
	s.settle().Homework.Check()
	if s.settle(); !s.Homework.Solved() || s.Arguing.Argument() == nil || !slices.Equal(s.Plan.Equalizers, []string{"4"}) {
		t.Errorf("after solving with %v there is no reason", s.Plan.Equalizers)
	}
}
