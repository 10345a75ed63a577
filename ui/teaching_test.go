package ui

import (
	"regexp"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/state/statetest"
)

// openExample returns a page at rest.
func openExample(name string) (*App, *statetest.Host) {
	host := &statetest.Host{Shared: statetest.Memory{}, Own: statetest.Memory{}}
	a := New(host, state.ParseOptions(state.Address{Query: map[string]string{"example": name}}), "")
	host.Redraw = func() { a.Draw() }
	host.Settle()
	return a, host
}

// words is the text of a part.
func (a *App) words(id string) string { return markup.ReplaceAllString(a.HTML(id), " ") }

func TestTheLessonsHeadlineHasOnlyWhatWasTaught(t *testing.T) {
	a, host := openExample("nsfnet")
	a.State.Lesson.Start()
	taught := ""
	for step := range a.State.Lesson.Stages {
		a.State.Lesson.Step = step + 1
		host.Settle()
		a.State.Probe.Point(1)
		host.Settle()
		taught += strings.ToLower(a.words("panel"))

		shown := strings.ToLower(a.words("headline") + a.words("map-tip"))
		if answer := regexp.MustCompile(`\bcuts?\b|proven|minimum`).FindString(shown); answer != "" {
			t.Errorf("step %d says %q", step+1, answer)
		}
		for _, term := range []string{"maxlar", "equalizer"} {
			if strings.Contains(shown, term) != strings.Contains(taught, term) {
				t.Errorf("step %d does not show %q just when it is taught: %s", step+1, term, shown)
			}
		}
	}
}

func TestOnATouchScreenAStudentIsNotToldToClick(t *testing.T) {
	a, host := openExample("six-node")
	a.State.Touch = true
	check := func() {
		host.Settle()
		if text := a.words("panel") + a.words("map-task"); strings.Contains(strings.ToLower(text), "click") {
			t.Error(text)
		}
	}

	a.State.Lesson.Start()
	for step := range a.State.Lesson.Stages {
		a.State.Lesson.Step = step + 1
		check()
	}
	a.State.Homework.Invent(1)
	check()
}

func TestThePresentersViewShowsNoNameOrMark(t *testing.T) {
	a, host := openExample("six-node")
	s := a.State
	s.Homework.Pose("", state.Goal{})
	host.Settle()
	s.SetEqualizers([]string{"4"})
	s.Homework.Sign("Kim")
	s.Homework.Download(s.Homework.HandIn())
	host.Settle()
	handIn := []state.Upload{{Name: "Kim.json", Handle: string(host.Downloads[0].Data)}}

	private := regexp.MustCompile(`Kim|Optimal|proven optimum`)
	s.Show(state.PanelTeach)
	s.Opening.OpenFiles(handIn)
	if host.Settle(); !private.MatchString(a.HTML("panel")) {
		t.Fatal("the table has no hand-in")
	}

	s.Present(true)
	for _, panel := range []state.Panel{state.PanelTeach, state.PanelExercise} {
		s.Show(panel)
		for _, drop := range []bool{false, true} {
			if drop {
				s.Opening.OpenFiles(handIn)
			}
			if host.Settle(); private.MatchString(a.HTML(RootID) + a.Title()) {
				t.Errorf("%s projects %q", panel, private.FindString(a.HTML(RootID)+a.Title()))
			}
		}
	}
}

func TestAnotherExerciseIsNotTheOpenOne(t *testing.T) {
	a, host := openExample("six-node")
	s := a.State
	s.Homework.Invent(1)
	host.Settle()
	s.Reveal()
	host.Settle()
	s.SetEqualizers(s.Homework.Answer().Equalizers)
	host.Settle()
	s.Homework.Check()
	host.Settle()

	click(a, regexp.MustCompile(`<button[^>]*id="next-exercise"[^>]*>`).FindString(a.HTML("panel")))
	if host.Settle(); s.Plan.Name != "Exercise 2" {
		t.Errorf("after Exercise 1 comes %s", s.Plan.Name)
	}
}

func TestAnExerciseKeepsItsCurrency(t *testing.T) {
	a, host := openExample("six-node")
	s := a.State
	s.Opening.OpenText(pricedPlan)
	host.Settle()
	s.Configure(func(c *state.Settings) { c.Currency = "€" })
	s.Homework.Pose("", state.Goal{Budget: new(2000.5)})
	host.Settle()
	link, _ := s.Homework.Link(s.Homework.Handout())

	student, studentHost := openExample("six-node")
	student.State.Opening.OpenLink(strings.TrimPrefix(link, "#"))
	if studentHost.Settle(); !strings.Contains(student.words("panel"), "a budget of €2,000.50") {
		t.Errorf("the student reads %s", student.words("panel"))
	}
}
