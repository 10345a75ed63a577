package nodename_test

import (
	"testing"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/plan"
)

func TestFindPrefersTheExactName(t *testing.T) {
	index := nodename.NewIndex([]plan.Node{{ID: "New York", Aliases: []string{"7"}}, {ID: "1", Label: "Zürich"}, {ID: "St Ives"}, {ID: "st_ives"}})
	for name, want := range map[string]int32{
		"New_York": 0, "7.0": 0, " zurich": 1, "1": 1, "St Ives": 2, "st_ives": 3, "ST IVES": nodename.Nobody, "York": nodename.Nobody,
	} {
		if got, _ := index.Find(name); got != want {
			t.Errorf("%q is node %d, want %d", name, got, want)
		}
	}
}

func TestMistypedLeavesSeriesAlone(t *testing.T) {
	speller := nodename.NewSpeller([]string{"Amsterdam", "Site A", "popN", "node12", "LAX"})
	for name, want := range map[string]string{
		"Amsterdm": "Amsterdam", "Amsetrdam": "Amsterdam", "Amsterdan": "Amsterdam", "Amsterdamm": "Amsterdam",
		"Amstrdm": "", "Site B": "", "popS": "", "node13": "", "LAS": "",
	} {
		if got := speller.Mistyped(name); got != want {
			t.Errorf("%q is taken for %q, want %q", name, got, want)
		}
	}
	if got := speller.Nearest("Amstrdm"); got != "Amsterdam" {
		t.Errorf("the nearest is %q", got)
	}
}
