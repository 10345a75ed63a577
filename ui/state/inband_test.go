package state_test

import (
	"strings"
	"testing"

	"github.com/lightfence/lightfence/ui/state"
)

// crossing has three lightpaths that share no fibre, and meet on one wavelength in the switch of B.
const crossing = `{"format": "lightfence", "version": 1, "name": "Crossing",
	"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}, {"id": "D"}],
	"links": [{"from": "A", "to": "B"}, {"from": "B", "to": "C"}, {"from": "B", "to": "D"}],
	"lightpaths": [{"route": ["A", "B"], "wavelength": 3}, {"route": ["B", "C"], "wavelength": 3}, {"route": ["D", "B"], "wavelength": 3}]}`

func openInBand(saved memory) *tab {
	s := openTab(saved, state.Address{Query: map[string]string{"example": "none"}})
	s.Opening.OpenText(crossing)
	s.settle().SetModel(state.Model{InBand: true})
	return s
}

func TestCountingInBandIsNamedSavedAndUndone(t *testing.T) {
	const counted = "An equalizer at 1 of 4 nodes lowers the worst attack from 3 lightpaths to 1 on these routes, counting in-band crosstalk on these wavelengths."
	saved := memory{}
	s := openInBand(saved)
	if s.Headline.Measure() != nil {
		t.Error("a figure that counts fibres alone outlasts the switch")
	}

	for _, tab := range []*tab{s.settle(), openTab(saved, state.Address{}).settle()} {
		text := tab.Headline.Text()
		if !strings.HasPrefix(text, counted) || strings.Contains(text, "generated") || !tab.Headline.Proven() {
			t.Error(text)
		}
	}

	s.Undo()
	if text := s.settle().Headline.Text(); s.Headline.Measure().Unprotected != 1 || strings.Contains(text, "in-band") {
		t.Error(text)
	}
}

func TestTheExplorerAndTheStressTestCountInBand(t *testing.T) {
	s := openInBand(memory{}).settle()
	s.SetEqualizers(nil)
	s.Show(state.PanelAttack)
	s.settle().Explorer.JamWorst()

	attack := s.settle().Explorer.Attack()
	if attack.Radius != 3 || len(attack.Leaks) != 1 || attack.Leaks[0].Node != "B" || s.Stress.Table().MaxLAR != 3 {
		t.Errorf("got %+v and %+v", attack, s.Stress.Table())
	}
}

func TestAnotherPlanOpensInThePapersModel(t *testing.T) {
	s := openInBand(memory{}).settle()
	s.Opening.OpenText(ring)
	if s.settle().Settings.InBand {
		t.Error("the setting outlasts its plan")
	}

	s.SetModel(state.Model{InBand: true})
	if scope := s.settle().Headline.Scope(); !strings.HasSuffix(scope, "The wavelengths are generated, by first fit.") {
		t.Error(scope)
	}
}

func TestAComparisonSaysWhichSideCountsInBand(t *testing.T) {
	s := pinnedTab()
	s.SetModel(state.Model{InBand: true})
	open, _ := s.settle().Comparing.Open()
	if pinned := s.Comparing.Figures; strings.Contains(pinned.Terms, "in-band") || !strings.Contains(open.Terms, "in-band") {
		t.Errorf("pinned is %+v, and open %+v", pinned, open)
	}
}
