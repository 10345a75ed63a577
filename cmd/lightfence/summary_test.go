package main

import (
	"fmt"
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

func TestEachFactIsOneCaveat(t *testing.T) {
	lightfence(t, "place", "--example", "nsfnet", "--json").says("random volumes (seed 1)").has(`{"notes": [
		{"kind": "generated-traffic", "text": "The traffic is generated, not measured."},
		{"kind": "generated-routes", "text": "The routes are generated, and the figures hold for these routes only."}]}`)
}

func TestARemarkOnAScenarioIsNoCaveat(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "other.csv", "route,owner\n1-2-4,Ann\n2-4-6,Bo\n")
	for _, command := range []string{"place", "stress", "design"} {
		lightfence(t, command, "--example", "six-node", "--scenario", "other.csv", "--max-extra-hops", "3", "--json").says("other.csv: ", "owner").lacksCaveat("owner")
	}
}

func (o outcome) lacksCaveat(part string) {
	o.t.Helper()
	if caveats := fmt.Sprint(o.object()["caveats"]); strings.Contains(caveats, part) {
		o.t.Errorf("%q has the caveats %s", o.args, caveats)
	}
}
