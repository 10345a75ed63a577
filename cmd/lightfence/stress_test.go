package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
)

// kite is a triangle with a tail, whose link is a bridge. Its names would make poor names for files.
func kite(t *testing.T) string {
	return save(t, filepath.Join(t.TempDir(), "kite.json"), `{"format": "lightfence", "version": 1,
		"nodes": [{"id": "A", "label": "../x"}, {"id": "B", "label": "..\\X"}, {"id": "C"}, {"id": "D"}],
		"links": [{"from": "A", "to": "B"}, {"from": "A", "to": "C"}, {"from": "B", "to": "C"}, {"from": "C", "to": "D"}],
		"lightpaths": [{"route": ["A", "B"]}, {"id": "far", "route": ["A", "C", "D"]}, {"route": ["C", "B"]}, {"route": ["B", "C", "D"]}]}`)
}

func TestStressRanksCutsAndNamesLosses(t *testing.T) {
	plan := kite(t)
	lightfence(t, "stress", plan).prints("hits 2 lightpaths in the plan as it is, and 3 in the worst", "4 cuts with shortest restoration", "Cut C – D far, LP4")
	lightfence(t, "stress", plan, "--top", "1", "--target", "2").prints("and 3 more", "target of 2 is missed in")
	lightfence(t, "stress", plan, "--equalizers", "A,B,C", "--target", "2", "--json").has(`{"maxLAR": 2, "worstMaxLAR": 2, "held": true}`)
	lightfence(t, "stress", plan, "--normal-target", "1", "--json").has(`{"held": false}`)
	lightfence(t, "stress", plan, "--csv", "-").prints("scenario,kind", "far | LP4")
}

func TestStressWritesEachScenarioAsAPlan(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new")
	other := save(t, filepath.Join(t.TempDir(), "winter.csv"), "from,to,demand\nA,D,1\nB,D,1\n")
	answer := lightfence(t, "stress", kite(t), "--equalizers", "C", "--cuts", "--draws", "2", "--scenario", other, "--scenario", other, "--write", folder, "--json")

	files := map[string]bool{}
	for _, entry := range answer.object()["scenarios"].([]any) {
		s := entry.(map[string]any)
		for key := range strings.FieldsSeq("name cut maxLAR congestion moved lost file") {
			if s[key] == nil {
				t.Errorf("%v lacks %s", s, key)
			}
		}
		file := s["file"].(string)
		files[strings.ToLower(file)] = true
		if filepath.Dir(file) != folder {
			t.Errorf("%s is not in %s", file, folder)
		}
		lightfence(t, "eval", file, "--json").has(fmt.Sprintf(`{"maxLAR": %v, "congestion": %v, "equalizers": ["C"]}`, s["maxLAR"], s["congestion"]))
	}
	if len(files) != 8 {
		t.Errorf("8 scenarios went to the files %v", files)
	}
}

func TestPlaceSaysWhatItHoldsFor(t *testing.T) {
	plan := kite(t)
	lightfence(t, "place", plan).prints("on these routes")
	lightfence(t, "place", plan, "--cuts").prints("hold it to 2 after any single cut (shortest restoration). Proven minimum.", "Worst maxLAR 2").says("no route left")
	lightfence(t, "place", plan, "--cuts", "--json").prints(`"caveats": [ "Some lightpaths have no route left`)
	lightfence(t, "place", plan, "--cuts", "--restoration", "attack-aware").prints("for the restoration routes found")
	lightfence(t, "place", plan, "--draws", "2", "--fresh-draws", "5").prints("On fresh draws it held the target in 5 of 5", "each of 7 draws")
	lightfence(t, "sweep", plan, "--cuts").prints("Cost Worst maxLAR maxLAR", "0 3 2 yes none")
	lightfence(t, "export", plan, "--cuts", "--format", "lp").prints("the plan and 4 scenarios", "stretch1:")
}

func TestScenarioFlagsThatCannotWork(t *testing.T) {
	plan := kite(t)
	foreign := save(t, filepath.Join(t.TempDir(), "foreign.csv"), "route\nA > C > Zed\n")
	lightfence(t, "stress", plan, "--scenario", foreign).fails(exitFailed, "foreign.csv", "Zed")
	lightfence(t, "stress", plan, "--scenario", "missing.csv").fails(exitFailed, "no file missing.csv")
	lightfence(t, "stress", plan, "--write", "-").fails(exitUsage, "folder")
	lightfence(t, "place", plan, "--normal-target", "2").fails(exitFailed, "no scenarios")
	lightfence(t, "export", plan, "--cuts").fails(exitUsage, "stress --write")
	lightfence(t, "place", plan, "--restoration", "attack-aware").says("no effect without --cuts")
}
