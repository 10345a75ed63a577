package state_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

// crossed has the connection W, which the lightpath X can take down unless B or D has an equalizer.
// Z has no second route.
const crossed = `{"format": "lightfence", "version": 2,
	"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}, {"id": "D"}, {"id": "E"}],
	"links": [{"id": "ab", "from": "A", "to": "B"}, {"id": "bc", "from": "B", "to": "C"}, {"id": "ad", "from": "A", "to": "D"},
		{"id": "dc", "from": "D", "to": "C"}, {"id": "bd", "from": "B", "to": "D"}, {"id": "ce", "from": "C", "to": "E"}],
	"lightpaths": [{"id": "W", "route": ["A", "B", "C"]}, {"id": "P", "route": ["A", "D", "C"], "protects": "W"},
		{"id": "X", "route": ["A", "B", "D", "C"]}, {"id": "Z", "route": ["C", "E"]}],
	"risks": [{"name": "Duct", "links": ["ab", "bd"]}]}`

func openCrossed(saved memory) *tab {
	s := openTab(saved, sixNodes).settle()
	s.Opening.OpenText(crossed)
	s.settle().Placing.Solve(func(c *state.Settings) { c.Target = 3 })
	return s.settle()
}

func TestKeepingProtectionGoesIntoEveryAnswer(t *testing.T) {
	saved := memory{}
	s := openCrossed(saved)
	if text := s.Headline.Text(); len(s.Plan.Equalizers) != 0 || !strings.Contains(text, "Exposed: 1 of 1 protected connection.") || !s.Headline.Proven() {
		t.Fatal(text)
	}

	s.SetKeepProtection(true)
	s.settle()
	s = openTab(saved, state.Address{}).settle()
	if text := s.Headline.Text(); len(s.Plan.Equalizers) != 1 || !strings.Contains(text, "with no connection exposed") || !s.Headline.Proven() {
		t.Fatal(text)
	}
	if reasons := s.Reasons.List(); reasons[0].Exposes != "W" {
		t.Errorf("the reason is %+v", reasons[0])
	}

	s.Arguing.Open = true
	s.Certifying.Export()
	s.settle().Exports.Export(solver.LP, nil)
	if argument := s.settle().Arguing.Argument(); argument == nil || !argument.KeepProtection {
		t.Errorf("the argument is %+v", argument)
	}
	for _, file := range s.host.Downloads {
		if !strings.Contains(string(file.Data), "protect") {
			t.Errorf("%s does not speak of protection", file.Name)
		}
	}
	s.Show(state.PanelCurve)
	if points := s.settle().Curves.Exact().Response.Points; points[0].Cost != 1 || len(s.host.Downloads) != 2 {
		t.Errorf("the curve is %+v, and %d files came", points, len(s.host.Downloads))
	}
	s.Rerouting.Design()
	if !s.settle().Rerouting.Last().Claim.KeepProtection {
		t.Error("the design was not asked to keep protection")
	}
}

func TestAPlacementByHandThatExposesAConnectionIsNotProven(t *testing.T) {
	s := openCrossed(memory{})
	s.SetKeepProtection(true)
	s.settle().SetEqualizers([]string{"C"})
	text := s.settle().Headline.Text()
	if s.Headline.Proven() || !s.Headline.MissesTerms() || strings.Contains(text, "no connection exposed") || !strings.Contains(text, "does not keep protection") {
		t.Error(text)
	}
	if _, available := s.Certifying.Offer(); available {
		t.Error("a certificate is on offer")
	}
}

func TestAConnectionThatOnlyAScenarioExposesCountsToo(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Opening.OpenText(strings.Replace(crossed, `["A", "B", "D", "C"]`, `["B", "D"]`, 1))
	s.settle().Scenarios.Files.Read([]state.Upload{{Name: "other.json", Handle: crossed}})
	s.settle().Scenarios.HoldTraffic(true)
	s.SetKeepProtection(true)
	s.Placing.Solve(func(c *state.Settings) { c.Target = 3 })
	if !s.settle().Headline.Proven() || len(s.Plan.Equalizers) != 1 {
		t.Fatal(s.Headline.Text())
	}
	s.SetEqualizers(nil)
	if s.settle().Headline.Proven() || s.Headline.Verdict() != "It does not keep protection in 1 scenario." || !strings.Contains(s.Headline.Scope(), "up to 1 in a") {
		t.Error(s.Headline.Text())
	}
}

func TestBackupsAreAddedAndThoseWithoutAreNamed(t *testing.T) {
	s := openCrossed(memory{})
	s.SetEqualizers([]string{"B"})
	before := s.settle().Document
	s.Rerouting.Protect(3)
	if n := s.settle().notice(state.TopicChange); s.Document != before || len(n.Caveats) != 1 || n.Caveats[0] != "No backup for Z: no other route avoids its links." {
		t.Errorf("the notice is %+v", n)
	}

	if err := s.Editing.SetRoute(2, "B > D"); err != nil {
		t.Fatal(err)
	}
	s.settle().Rerouting.Protect()
	added := s.settle().Plan.Lightpaths[4:]
	if len(added) != 1 || added[0].Protects != "X" || state.RouteText(added[0].Route) != "B > C > D" || !slices.Equal(s.Plan.Equalizers, []string{"B"}) {
		t.Errorf("%+v were added, and the equalizers are %v", added, s.Plan.Equalizers)
	}
}

func TestRisksAndNodesAreHeldLikeCutsAndARiskThatGoesEndsThat(t *testing.T) {
	s := openCrossed(memory{})
	s.Scenarios.HoldRisks(true)
	s.Scenarios.HoldNodes(true)
	if text := s.settle().Headline.Text(); !strings.Contains(text, "any single shared-risk failure or node failure") || !s.Headline.Proven() {
		t.Error(text)
	}
	if total := s.Stress.Table().Total; total != 6+1+5 {
		t.Errorf("%d scenarios were tried", total)
	}

	s.Editing.RemoveRisk(0)
	if text := s.settle().Headline.Text(); strings.Contains(text, "shared-risk") || !s.Headline.Proven() {
		t.Error(text)
	}
}

func TestAnEmbeddingPageKeepsProtectionAndHearsWhatIsExposed(t *testing.T) {
	s := openTab(memory{}, state.Address{Query: map[string]string{"example": "none", "embed": ""}}).settle()
	for _, exchange := range [][2]string{
		{`"lightfence:load", "plan": ` + crossed, `"exposed":[]`},
		{`"lightfence:solve", "target": 3, "keepProtection": true`, `"exposed":[],"keepProtection":true`},
		{`"lightfence:solve", "target": 3`, `"optimal":true,"exposed":["W"]}`},
		{`"lightfence:export"`, `"protects":"W"`},
	} {
		s.Embedding.Hear([]byte(`{"type": ` + exchange[0] + `}`))
		if reply := string(s.settle().host.Told); !strings.Contains(reply, exchange[1]) {
			t.Errorf("%s is answered by %s", exchange[0], reply)
		}
	}
}
