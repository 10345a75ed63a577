package state_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/envelope"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

const homeworkFile = `{"format":"lightfence","version":1,"nodes":[{"id":"A"},{"id":"B"},{"id":"C"}],
"lightpaths":[{"route":["A","B","C"]},{"route":["A","B"]},{"route":["B","C"]}],"equalizers":["B"]`

func lecturer() *tab {
	s := openTab(memory{}, sixNodes).settle()
	s.Homework.Pose("Week 3", state.Goal{})
	return s.settle()
}

func follow(s *tab, d state.Document) *tab {
	link, _ := s.Homework.Link(d)
	return openTab(memory{}, state.Address{Fragment: strings.TrimPrefix(link, "#")}).settle()
}

func (t *tab) checkHidden(test *testing.T) {
	test.Helper()
	for _, panel := range t.Options.Panels {
		t.Show(panel)
		t.Placing.Solve(nil)
		t.Replay.Choose(1)
		t.Rerouting.Design()
		t.Study.Run()
		t.Arguing.Open = true
		t.Certifying.Export()
		t.Sync()
		for _, task := range []solver.Task{solver.Place, solver.Argue, solver.Prove, solver.Sweep, solver.Design, solver.Study} {
			if t.host.Queued(task) >= 0 {
				test.Errorf("under %s the task %s runs", panel, task)
			}
		}
		if t.settle(); t.Homework.Answer() != nil || t.Curves.Sweeps[2].Response != nil || t.Headline.Verdict() != "" || len(t.Plan.Equalizers) > 0 {
			test.Errorf("under %s the page knows the answer", panel)
		}
	}
}

func TestNothingSolvesAnExerciseUntilTheStudentAsks(t *testing.T) {
	teacher := lecturer()
	teacher.checkHidden(t)
	teacher.Reveal()
	teacher.Placing.Solve(nil)
	if teacher.settle(); len(teacher.Plan.Equalizers) != 1 {
		t.Fatalf("after asking, the equalizers are %v", teacher.Plan.Equalizers)
	}
	follow(teacher, teacher.Document).checkHidden(t)

	student := follow(teacher, teacher.Homework.Handout())
	if student.Panel != state.PanelExercise || student.Plan.Exercise.Text != "Week 3" {
		t.Errorf("the student is at %s with %+v", student.Panel, student.Plan.Exercise)
	}
	student.checkHidden(t)

	student.Reveal()
	student.Show(state.PanelCurve)
	if student.settle().Homework.Answer() == nil || len(student.Plan.Equalizers) > 0 {
		t.Error("asking does not give the answer beside the student's own")
	}
	student.Undo()
	student.checkHidden(t)
}

func TestTheNetworkIsLockedUntilTheExerciseIsLeft(t *testing.T) {
	s := lecturer()
	locked := s.Plan
	s.Editing.RemoveLink(0)
	s.Rerouting.Route()
	s.settle().Show(state.PanelExercise)
	s.Opening.OpenText("node,cost\n2,5\n")
	if s.settle().Plan != locked || !strings.Contains(s.Notices[0].Title, "locked") {
		t.Errorf("the plan changed, or the notices %v do not say why not", s.Notices)
	}

	s.Homework.Leave()
	s.Editing.RemoveLink(0)
	if s.InExercise() || len(s.Plan.Links) == len(locked.Links) {
		t.Error("the plan is still locked")
	}
}

func TestAnAttemptIsSaved(t *testing.T) {
	s := lecturer()
	s.Toggle(s.NodeIndex("2"))
	s.Homework.Sign("Zoë")
	s.Homework.NextHint()
	s.Homework.NextHint()

	again := openTab(s.settle().host.Shared, state.Address{}).settle()
	if !again.Challenge || again.Attempt != s.Attempt || !slices.Equal(again.Plan.Equalizers, []string{"2"}) || len(again.Homework.Hints()) != 2 {
		t.Errorf("it comes back as %+v with %v", again.Attempt, again.Plan.Equalizers)
	}
	again.Toggle(again.NodeIndex("1"))
	if len(again.settle().Homework.Hints()) > 0 {
		t.Error("a hint outlasts the placement that it was for")
	}
}

func TestOnlyAStudentsFileOpensWithItsEqualizers(t *testing.T) {
	for student, want := range map[string]int{"": 0, "Kim": 1} {
		s := openTab(memory{}, sixNodes).settle()
		s.Opening.OpenText(homeworkFile + `,"exercise":{"text":"x","target":2},"student":"` + student + `"}`)
		if s.settle(); len(s.Plan.Equalizers) != want || !s.Challenge || s.Attempt.Student != student {
			t.Errorf("the file of %q opens with %v as %+v", student, s.Plan.Equalizers, s.Attempt)
		}
	}
}

func TestAChallengeOfTheFirstReleaseOpensAsAnExercise(t *testing.T) {
	text := envelope.Seal(1, [][]byte{[]byte(`{"settings":{"seed":1},"equalizers":["A"],"challenge":true}`), []byte(homeworkFile + "}")})
	linked := openTab(memory{}, state.Address{Fragment: "share=" + text}).settle()
	for _, s := range []*tab{linked, openTab(memory{"lightfence:work:1": text}, state.Address{}).settle(), follow(linked, linked.Document)} {
		if !s.Challenge || s.Plan.Exercise.Target != 2 || !slices.Equal(s.Plan.Equalizers, []string{"A"}) {
			t.Errorf("it opens as %+v with %v", s.Plan.Exercise, s.Plan.Equalizers)
		}
	}
}

func TestHandInsAddUpToOneTable(t *testing.T) {
	teacher := lecturer()
	student := follow(teacher, teacher.Homework.Handout())
	student.Toggle(student.NodeIndex("4"))
	student.Homework.Sign(" Kim ")
	link, _ := student.settle().Homework.Link(student.Homework.HandIn())

	teacher.Opening.OpenText(link + "\n" + link[:80])
	teacher.Opening.OpenFiles([]state.Upload{{Name: "empty.json", Handle: ""}})
	rows, best := teacher.settle().Marking.Rows()
	if len(rows) != 3 || rows[0].Student != "Kim" || !rows[0].Optimal || rows[0].NetworkChanged || rows[0].TermsChanged || rows[1].Read || rows[2].Read || best.Cost != 1 {
		t.Errorf("the table is %+v", rows)
	}

	teacher.Homework.Invent(1)
	if other, _ := teacher.settle().Marking.Rows(); other != nil {
		t.Errorf("another exercise has the rows %+v", other)
	}
	teacher.Undo()
	if again, _ := teacher.settle().Marking.Rows(); len(again) != 3 {
		t.Errorf("the table comes back as %+v", again)
	}

	teacher.Marking.Clear()
	teacher.host.Broken = true
	teacher.Marking.AddFiles([]state.Upload{{Name: "a"}, {Name: "b"}})
	if rows, _ := teacher.settle().Marking.Rows(); len(rows) != 2 || rows[1].Source != "b" {
		t.Errorf("a failed batch gives %+v", rows)
	}
}
