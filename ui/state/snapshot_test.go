package state_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/state"
)

// What testdata/snapshot-1.txt holds. Users have links like it, so that file never changes.
var (
	storedPlan = &plan.Plan{
		Format: plan.Format, Version: plan.Version, Name: "Stored",
		Nodes:      []plan.Node{{ID: "A", Lon: new(2.35), Lat: new(48.86)}, {ID: "B", Cost: 2.5}, {ID: "Ç", Site: plan.Forbidden}},
		Links:      []plan.Link{{From: "A", To: "B", Km: 392}, {From: "B", To: "Ç"}},
		Lightpaths: []plan.Lightpath{{ID: "LP1", Route: []string{"A", "B", "Ç"}}},
		Equalizers: []string{"B"},
	}
	storedSettings = state.Settings{
		Goal: state.Goal{Budget: new(3.0)}, Method: solver.GRASP, Seed: 7, TimeLimit: 5,
		Greedy:     solver.GreedyOptions{Function: 2, Prune: true},
		GRASP:      solver.GRASPOptions{Iterations: 50, Patience: 20, RCLSize: 4},
		Traffic:    solver.TrafficOptions{Source: solver.AllPairs, Transceivers: 3, C: 10, A: 2, Gamma: 4, F: new(0.5)},
		Routing:    solver.RoutingOptions{Method: solver.KShortest, ByKm: true, K: 2, MaxExtraHops: new(0), MaxKm: 900, Effort: 2},
		DesignGoal: state.Goal{Target: 9}, Cases: 2, Designed: true,
	}
)

func storedText(t *testing.T, name any) string {
	text, err := os.ReadFile(fmt.Sprintf("testdata/snapshot-%v.txt", name))
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(text))
}

func TestVersion1OpensWholeAsALinkAndAsSavedWork(t *testing.T) {
	text := storedText(t, 1)
	fromLink := openTab(memory{}, state.Address{Fragment: "share=" + text}).settle()
	link, _ := fromLink.Saving.ShareLink()
	for name, s := range map[string]*tab{
		"link":          fromLink,
		"saved work":    openTab(memory{"lightfence:work:1": text}, state.Address{}).settle(),
		"shared onward": openTab(memory{}, state.Address{Fragment: strings.TrimPrefix(link, "#")}).settle(),
	} {
		if diff := cmp.Diff(storedPlan, s.Plan) + cmp.Diff(storedSettings, s.Settings); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestVersion2OpensWithItsScenarios(t *testing.T) {
	s := openTab(memory{}, state.Address{Fragment: "share=" + storedText(t, 2)})
	s.settle()

	var files []string
	for _, file := range s.OwnScenarios() {
		files = append(files, fmt.Sprint(file.Name, file.Links, routesOf(file), file.HasWavelengths(), file.Demands))
	}
	want := []string{
		"winter.txt[] [:ABCD :AB :CD :CDEF] false []",
		"forecast.csv[] [] false [{A C 1} {A C 1} {B F 1}]",
	}
	chosen := state.ScenarioSettings{Restoration: solver.ShortestRestoration, Draws: 2, HoldCuts: true, HoldTraffic: true, LowestNormal: true}
	if diff := cmp.Diff(want, files) + cmp.Diff(chosen, s.Settings.Scenarios); diff != "" {
		t.Error(diff)
	}
}

func TestEveryCutAndEveryChangedLetterIsNoticed(t *testing.T) {
	for _, text := range []string{storedText(t, 1), storedText(t, 2)} {
		for at := range text {
			for _, damaged := range []string{text[:at], text[:at] + string(text[at]^1) + text[at+1:]} {
				if s := openTab(memory{}, state.Address{Fragment: "share=" + damaged}); len(s.Notices) != 1 || !s.Notices[0].Failure {
					t.Errorf("damage at %d went unnoticed", at)
				}
			}
		}
	}
}

func TestASecondTabWritesBesideTheFirst(t *testing.T) {
	saved := memory{}
	first := openTab(saved, sixNodes).settle()
	first.Toggle(0)
	key := first.settle().Saving.SavedWork()[0].Key
	before := saved[key]
	second := openTab(saved, state.Address{}).settle()
	second.Toggle(1)
	if second.settle(); saved[key] != before || len(saved) != 2 || len(second.Plan.Equalizers) != 3 {
		t.Errorf("storage has %d entries, and the second tab shows %v", len(saved), second.Plan.Equalizers)
	}
}
