package state_test

import (
	"slices"
	"testing"

	"github.com/lightfence/lightfence/ui/state"
)

func TestTheCountGrowsFibreByFibreToTheRadius(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.SetEqualizers(nil)
	var counts []int
	for _, hop := range state.Spread(s.settle().Measuring.Measure().Worst, s.Plan) {
		counts = append(counts, hop.Count)
	}
	if !slices.Equal(counts, []int{2, 3, 4}) {
		t.Errorf("the counts are %v", counts)
	}

	s.Opening.OpenExample("nsfnet")
	s.settle().SetEqualizers(nil)
	for lightpath := range 20 {
		s.settle().Explorer.Jam(lightpath, 0)
		attack := s.settle().Explorer.Attack()
		hops := state.Spread(attack, s.Plan)
		if got := hops[len(hops)-1].Count; got != attack.Radius {
			t.Errorf("lightpath %d: the count ends at %d, and the radius is %d", lightpath, got, attack.Radius)
		}
	}
}

func TestASignalMeetsOnlyTheLightpathsOnItsOwnLink(t *testing.T) {
	s := openBuilt(memory{})
	s.Explorer.Jam(0, 0)
	attack := s.settle().Explorer.Attack()
	first := state.Spread(attack, s.Plan)[0]
	if first.Link != "ab" || attack.Links[0] != "ab" || len(first.Met) != 1 || first.Met[0].Lightpath != 5 {
		t.Errorf("the first hop of %+v is %+v", attack, first)
	}
}

func TestUnderPowerLevelsTheCountSoFarIsWhatAnEqualizerThereWouldLeave(t *testing.T) {
	s := openTab(memory{}, nsfnet).settle().slide(8)
	s.SetEqualizers(nil)
	worst := s.settle().Measuring.Measure().Worst
	hops := state.Spread(worst, s.Plan)
	if hops[0].Count > len(hops[0].Met) {
		t.Fatal("the first fibre already hits every victim on it, so this attack shows nothing")
	}
	for _, hop := range hops {
		s.SetEqualizers([]string{hop.To})
		s.settle().Explorer.Jam(worst.Lightpath, worst.Hop)
		if stopped := s.settle().Explorer.Attack(); hop.Count != stopped.Radius {
			t.Errorf("the count at %s is %d, and an equalizer there leaves %d", hop.To, hop.Count, stopped.Radius)
		}
	}
}
