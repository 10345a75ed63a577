package state_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

// ring is five nodes in a ring, with a sixth that hangs on one of them.
const ring = `{"format": "lightfence", "version": 1, "name": "Ring",
	"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}, {"id": "D"}, {"id": "E"}, {"id": "F"}],
	"links": [{"from": "A", "to": "B"}, {"from": "B", "to": "C"}, {"from": "C", "to": "D"}, {"from": "D", "to": "E"}, {"from": "E", "to": "A"}, {"from": "E", "to": "F"}],
	"lightpaths": [{"route": ["A", "B", "C"]}, {"route": ["A", "B"]}, {"route": ["B", "C"]}, {"route": ["A", "E"]}, {"route": ["E", "D"]}, {"route": ["D", "C"]}, {"route": ["E", "F"]}]}`

var (
	winter   = state.Upload{Name: "winter.txt", Handle: "A > B > C > D\nA > B\nC > D\nC > D > E > F\n"}
	forecast = state.Upload{Name: "forecast.csv", Handle: "source,target,demand\nA,C,1\nA,C,1\nB,F,1\n"}
)

func openRing(saved memory, files ...state.Upload) *tab {
	s := openTab(saved, state.Address{Query: map[string]string{"example": "none"}})
	s.Opening.OpenText(ring)
	s.settle().Scenarios.Files.Read(files)
	return s.settle()
}

func (s *tab) says(t *testing.T, want string) {
	t.Helper()
	if got := s.settle().Headline.Text(); got != want {
		t.Errorf("the headline is\n%s\nand not\n%s", got, want)
	}
}

func TestTheBoldSentenceNamesTheCuts(t *testing.T) {
	const (
		plain = "An equalizer at 1 of 6 nodes lowers the worst attack from 3 lightpaths to 2 on these routes. Proven minimum. Fewer cannot do this. " +
			"If a link is cut, the worst attack can rise to 5. Lightpaths are lost in 1 cut."
		held = "Equalizers at %d of 6 nodes lower the worst attack from 3 lightpaths to 2 on these routes, " +
			"and hold it to %d after any single cut (shortest restoration). %s Lightpaths are lost in 1 cut."
	)
	s := openRing(memory{})
	s.says(t, plain)

	s.Scenarios.HoldCuts(true)
	s.says(t, fmt.Sprintf(held, 3, 3, "Proven minimum. Fewer cannot hold it to 3 after any single cut."))

	s.Toggle(s.NodeIndex("D"))
	s.says(t, fmt.Sprintf(held, 2, 4, "The worst-case target is 3."))

	s.Undo()
	s.Undo()
	s.says(t, plain)
}

func TestNothingIsProvenWhileTheScenariosAreUnchecked(t *testing.T) {
	s := openRing(memory{})
	s.Scenarios.HoldCuts(true)
	s.Sync()
	for s.Busy() != &s.Stress.Job {
		s.host.Finish(max(0, s.host.Queued(solver.Place)))
	}
	s.Stop()
	s.says(t, "Equalizers at 3 of 6 nodes lower the worst attack from 3 lightpaths to 2 on these routes. Not checked after any single cut.")

	s.Placing.Solve(nil)
	if !s.settle().Headline.Proven() {
		t.Error(s.Headline.Text())
	}
}

func TestAProofForFoundRestorationRoutesCoversOnlyItsOwnPlacement(t *testing.T) {
	s := openRing(memory{})
	s.Scenarios.Choose(func(c *state.ScenarioSettings) { c.Restoration = solver.AttackAwareRestoration })
	s.settle().Scenarios.HoldCuts(true)
	if verdict := s.settle().Headline.Verdict(); !strings.HasPrefix(verdict, "Proven minimum for the restoration routes found.") {
		t.Error(verdict)
	}

	s.Toggle(s.NodeIndex("A"))
	if verdict := s.settle().Headline.Verdict(); !strings.HasPrefix(verdict, "Not proven") || strings.Contains(verdict, "at least") {
		t.Error(verdict)
	}
}

func TestAFileWithUnknownNodesIsRefusedAndTheOthersAreKept(t *testing.T) {
	stranger := state.Upload{Name: "stranger.txt", Handle: "A > B > Zagreb\nA > B\n"}
	s := openRing(memory{}, winter, stranger, forecast)
	faults := s.Scenarios.Files.Faults
	if len(faults) != 1 || !strings.Contains(faults[0], "stranger.txt") || !strings.Contains(faults[0], "Zagreb") {
		t.Errorf("the faults are %q", faults)
	}
	if len(s.OwnScenarios()) != 2 || len(s.Plan.Lightpaths) != 7 {
		t.Errorf("there are %d scenarios beside %s", len(s.OwnScenarios()), state.Counts(s.Plan))
	}
}

func TestScenariosSurviveAReloadAndALink(t *testing.T) {
	saved := memory{}
	first := openRing(saved, winter, forecast)
	first.Scenarios.Choose(func(c *state.ScenarioSettings) { c.Draws = 2 })
	first.Scenarios.HoldCuts(true)
	first.settle().Scenarios.HoldTraffic(true)
	link, _ := first.settle().Saving.ShareLink()

	for name, s := range map[string]*tab{
		"saved work": openTab(saved, state.Address{}).settle(),
		"link":       openTab(memory{}, state.Address{Fragment: strings.TrimPrefix(link, "#")}).settle(),
	} {
		diff := cmp.Diff(first.OwnScenarios(), s.OwnScenarios()) + cmp.Diff(first.Settings, s.Settings) + cmp.Diff(first.Stress.Table(), s.Stress.Table())
		if diff != "" || !s.Headline.Proven() {
			t.Errorf("%s: %s %s", name, s.Headline.Text(), diff)
		}
	}
}

func TestScenarioFilesFollowEditsAndUndo(t *testing.T) {
	s := openRing(memory{}, winter, forecast)
	s.Show(state.PanelStress)
	sizes := func() (list []int) {
		for _, scenario := range s.settle().Stress.Table().Scenarios[len(s.Plan.Links):] {
			list = append(list, scenario.Lightpaths)
		}
		return list
	}

	for _, step := range []struct {
		name string
		edit func()
		want []int
		told string
	}{
		{"rename", func() { _ = s.Editing.RenameNode(s.NodeIndex("C"), "Cork") }, []int{4, 3}, ""},
		{"remove a link", func() { s.Editing.RemoveLink(2) }, []int{1, 3}, `"winter.txt" lost 3 lightpaths`},
		{"remove a node", func() { s.Editing.RemoveNodes(s.NodeIndex("A")) }, nil, ""},
		{"undo", func() { s.Undo(); s.Undo() }, []int{4, 3}, ""},
	} {
		step.edit()
		if step.want == nil {
			if files := s.settle().OwnScenarios(); len(files) != 1 || len(files[0].Demands) != 1 {
				t.Errorf("%s leaves %v", step.name, files)
			}
		} else if got := sizes(); !slices.Equal(got, step.want) || !strings.Contains(fmt.Sprint(s.Notices), step.told) {
			t.Errorf("%s leaves %v lightpaths, with the notices %v", step.name, got, s.Notices)
		}
	}
}

func TestAnotherPlanBeginsWithoutScenarios(t *testing.T) {
	s := openRing(memory{}, winter)
	s.Scenarios.HoldTraffic(true)
	s.settle().Opening.OpenExample("six-node")
	if s.settle().Holding() || s.OwnScenarios() != nil || !s.Headline.Proven() {
		t.Error(s.Headline.Text())
	}
}
