package state_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

// assigned is the six-node example with first-fit wavelengths: 0, 1, 2 and 1.
func assigned(saved memory) *tab {
	s := openTab(saved, sixNodes).settle()
	s.Show(state.PanelWavelengths)
	s.Configure(func(c *state.Settings) { c.AssignMethod = solver.FirstFit })
	s.Assigning.Assign()
	return s.settle()
}

func (t *tab) hasWavelengths(test *testing.T, want ...int) {
	test.Helper()
	var got []int
	for _, lightpath := range t.Plan.Lightpaths {
		if lightpath.Wavelength != nil {
			got = append(got, *lightpath.Wavelength)
		}
	}
	if !slices.Equal(got, want) {
		test.Errorf("the wavelengths are %v, not %v", got, want)
	}
}

func TestAnAssignmentIsSavedAndUndoneAndLeavesThePlacement(t *testing.T) {
	saved := memory{}
	s := assigned(saved)
	s.hasWavelengths(t, 0, 1, 2, 1)
	if !s.Headline.Proven() || !slices.Equal(s.Plan.Equalizers, []string{"4"}) || !s.Plan.Generated.Wavelengths {
		t.Errorf("%s with %v", s.Headline.Text(), s.Plan.Equalizers)
	}
	openTab(saved, state.Address{}).settle().hasWavelengths(t, 0, 1, 2, 1)
	s.Undo()
	s.settle().hasWavelengths(t)
}

func TestTheWavelengthsFiguresFollowTheEqualizers(t *testing.T) {
	s := assigned(memory{})
	if got := s.Assigning.Given.Assignment(); got.InBandRadius != 1 || got.Wavelengths != 3 || !got.Optimal {
		t.Errorf("with node 4: %+v", got)
	}
	s.Toggle(s.NodeIndex("4"))
	if got := s.settle().Assigning.Given.Assignment(); got.InBandRadius != 2 {
		t.Errorf("without it: %+v", got)
	}

	curve := s.Assigning.Spares.Assignment().Curve
	if curve[0] != (solver.SparePoint{Wavelengths: 3, InBandRadius: 2, InBandLowerBound: 2}) || curve[1].InBandRadius != 1 {
		t.Fatalf("the curve is %v", curve)
	}
	s.Assigning.Adopt(curve[1])
	if got := s.settle().Assigning.Given.Assignment(); got.InBandRadius != 1 || got.Wavelengths != 4 || len(s.Plan.Equalizers) > 0 {
		t.Errorf("with a spare one: %+v and the equalizers %v", got, s.Plan.Equalizers)
	}
}

func TestEditedLightpathsGetValidWavelengths(t *testing.T) {
	s := assigned(memory{})
	route := func(i int, text string) {
		if err := s.Editing.SetRoute(i, text); err != nil {
			t.Fatal(err)
		}
	}
	route(2, "3 > 4 > 5")
	s.hasWavelengths(t, 0, 1, 2, 1)
	route(3, "2 > 4 > 6")
	s.hasWavelengths(t, 0, 1, 2, 2)
	route(4, "1 > 2")
	s.hasWavelengths(t, 0, 1, 2, 2, 2)

	if err := s.Editing.SetWavelength(4, "1"); err == nil || !strings.Contains(err.Error(), "LP2 has wavelength 1") {
		t.Errorf("a clash gives %v", err)
	}
	if s.Editing.SetWavelength(4, "-1") == nil || s.Editing.SetWavelength(4, " 7 ") != nil || s.Editing.SetWavelength(0, "") != nil {
		t.Error("a negative wavelength is taken, or another refused")
	}
	s.hasWavelengths(t, 1, 2, 2, 7)
}
