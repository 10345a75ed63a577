package state_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/ui/state"
)

const untitledLinks = "A,B,40\nB,C,55\nC,A,70\n"

func (t *tab) confirm() *tab {
	t.Opening.Preview.Confirm()
	return t.settle()
}

// visitLink opens the tab's share link in another browser.
func (t *tab) visitLink() *tab {
	t.Saving.Sharing = true
	link, _ := t.settle().Saving.ShareLink()
	_, fragment, _ := strings.Cut(link, "#")
	return openTab(memory{}, state.Address{Fragment: fragment}).settle()
}

func TestAnInferredReadingStandsBesideTheAnswerUntilItIsConfirmed(t *testing.T) {
	saved := memory{}
	s := openTab(saved, sixNodes).settle().paste(untitledLinks)
	if p := s.Opening.Preview; p == nil || !p.Inferred || len(s.Plan.Nodes) != 3 {
		t.Fatalf("the preview is %+v", p)
	}
	s.Opening.Cancel()
	views := func() map[string]*tab {
		return map[string]*tab{"the tab": s.settle(), "a later visit": openTab(saved, state.Address{}).settle(), "a link": s.visitLink()}
	}
	for name, view := range views() {
		n := view.Opening.Unconfirmed()
		if n == nil || !slices.Contains(view.Caveats(), n.Caveats[0]) || strings.Contains(n.Caveats[0], "--") {
			t.Fatalf("in %s the notice is %+v", name, n)
		}
	}

	s.Editing.AddNode([2]float64{1, 2})
	edited := s.settle().Plan
	s.Opening.Unconfirmed().Action()
	if s.confirm().Plan != edited {
		t.Error("confirming has changed the plan")
	}
	s.Undo()
	for name, view := range views() {
		if view.Opening.Unconfirmed() != nil || strings.Contains(strings.Join(view.Caveats(), " "), "inferred") {
			t.Errorf("in %s the caveats are still %q", name, view.Caveats())
		}
	}
}

func TestAConfirmationHoldsForTheSameFileOnly(t *testing.T) {
	saved := memory{}
	openTab(saved, sixNodes).settle().paste(untitledLinks).confirm()
	for text, asks := range map[string]bool{untitledLinks: false, untitledLinks + "C,D,20\n": true, "from,to,km\n" + untitledLinks: false} {
		s := openTab(saved, sixNodes).settle().paste(text)
		if (s.Opening.Preview != nil) != asks || (s.Opening.Unconfirmed() != nil) != asks {
			t.Errorf("for %q, the inferences are %q", text, s.Inferences())
		}
	}
}

func TestAnInferenceOutlastsAnAddedFileAndIsConfirmedWithoutItsOwn(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle().paste(untitledLinks)
	s.Opening.Cancel()
	s.paste("from,to,demand\nA,B,5\nA,C,2\n")
	if len(s.Plan.Demands) != 2 || s.Opening.Preview != nil || len(s.Inferences()) != 1 {
		t.Fatalf("the plan has %s, and the inferences %q", state.Counts(s.Plan), s.Inferences())
	}

	guest := s.visitLink()
	guest.Opening.Unconfirmed().Action()
	if guest.visitLink().Opening.Unconfirmed() != nil {
		t.Error("the confirmation is not passed on")
	}
}

func TestAScriptsInferredFileOpensWithItsCaveat(t *testing.T) {
	for answers, inferences := range map[string]int{`{}`: 1, `{"confirm": "yes"}`: 0} {
		s := openTab(memory{}, state.Address{Query: map[string]string{"example": "six-node", "embed": ""}}).settle()
		s.Embedding.Hear([]byte(`{"type": "lightfence:load", "text": "A,B,40\nB,C,55\nC,A,70\n", "answers": ` + answers + `}`))
		if s.settle(); s.Opening.Preview != nil || len(s.Plan.Nodes) != 3 || len(s.Inferences()) != inferences {
			t.Errorf("with %s, the inferences are %q", answers, s.Inferences())
		}
	}
}

func TestAScenarioFilesInferenceComesAndGoesWithIt(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Scenarios.Files.Read([]state.Upload{{Name: "other.txt", Handle: "1 > 2 > 4\n2 > 4\n"}})
	if len(s.settle().OwnScenarios()) != 1 || len(s.Inferences()) != 1 || len(s.visitLink().Inferences()) != 1 {
		t.Fatalf("the inferences are %q", s.Inferences())
	}
	if s.Scenarios.RemoveFile(0); s.Opening.Unconfirmed() != nil {
		t.Error("the caveat outlasts its file")
	}

	s.Undo()
	s.Opening.Unconfirmed().Action()
	if guest := s.visitLink(); len(guest.OwnScenarios()) != 1 || guest.Opening.Unconfirmed() != nil {
		t.Errorf("after the confirmation, the inferences are %q", guest.Inferences())
	}
}

func TestDemandsToAddAreConfirmedFirst(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Show(state.PanelRoutes)
	files := s.Rerouting.Demands
	files.Read([]state.Upload{{Name: "more.txt", Handle: "1,6,1\n2,5,1\n1,6,1\n"}})
	if len(s.settle().Plan.Lightpaths) != 4 || files.Question() == nil {
		t.Fatalf("the plan has %s, and the faults are %q", state.Counts(s.Plan), files.Faults)
	}
	files.Answer(files.Question().Choice.Answers[0].Value)
	if len(s.settle().Plan.Lightpaths) != 7 || len(s.Inferences()) > 0 {
		t.Errorf("the plan has %s", state.Counts(s.Plan))
	}
}

func TestARefusedScenarioFileIsMendedInOneClick(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	files := s.Scenarios.Files
	files.Read([]state.Upload{{Name: "other.csv", Handle: "from,to,demand\n1,6,5\n2,5,x\n3,4,2\n"}})
	if s.settle(); len(files.Remedies) != 1 || files.Remedies[0].Label != "Skip row 3 in other.csv" {
		t.Fatalf("the faults are %q", files.Faults)
	}
	files.Remedies[0].Do()
	if len(s.settle().OwnScenarios()) != 1 || len(files.Faults)+len(files.Remedies) > 0 {
		t.Errorf("the faults are %q", files.Faults)
	}
}
