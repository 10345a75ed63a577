package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestASavedPlanStillSaysWhichDemandsHaveNoLightpath(t *testing.T) {
	const caveat = "Only 1 of 2 requests get a lightpath."
	path := filepath.Join(t.TempDir(), "plan.json")
	saved := `{"format": "lightfence", "version": 1, "nodes": [{"id": "A"}, {"id": "B"}], "links": [{"from": "A", "to": "B"}],
		"demands": [{"from": "A", "to": "B"}, {"from": "B", "to": "A"}], "demandKind": "requests",
		"lightpaths": [{"route": ["A", "B"]}], "generated": {"lightpaths": true}}`
	if err := os.WriteFile(path, []byte(saved), 0o600); err != nil {
		t.Fatal(err)
	}

	lightfence(t, "place", path).prints(caveat)
	lightfence(t, "eval", path, "--json").prints(`"caveats": [ "` + caveat)
	lightfence(t, "info", path).prints("Caveat " + caveat)
	lightfence(t, "export", path, "--format", "links-csv").says(caveat)
}

func TestGeneratedDemandsDoNotMarkAFilesLightpaths(t *testing.T) {
	if got := lightfence(t, "demands", "--example", "six-node").prints("4 lightpaths"); strings.Contains(got.stdout, "(generated") {
		t.Errorf("the answer is\n%s", got.stdout)
	}
}
