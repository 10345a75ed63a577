package main

import (
	"strings"
	"testing"
)

func TestAFlagWithoutEffectIsNamed(t *testing.T) {
	file := savePlan(t, sixNodes(t))
	for line, want := range map[string]string{
		"place --wavelengths 8":                     "--wavelengths has no effect without --cuts.",
		"place --cuts --effort 2":                   "--effort has no effect without --restoration attack-aware or --scenario-routing attack-aware.",
		"place --fresh-draws 2":                     "--fresh-draws has no effect without --draws.",
		"sweep --scenario-routing k-shortest":       "--scenario-routing has no effect without --draws or --scenario.",
		"stress --draws 1 --restoration shortest":   "--restoration has no effect without --cuts.",
		"stress --traffic-f 0.5":                    "--traffic-f has no effect without --traffic, --draws or --scenario, since the plan has 4 lightpaths of its own.",
		"design -k 2 --effort 0.01":                 "-k has no effect without --scenario-routing k-shortest.",
		"route -k 2":                                "-k has no effect without --method k-shortest.",
		"assign --method first-fit --effort 2":      "--effort has no effect without --curve or another --method.",
		"export --max-km 900":                       "--max-km has no effect on the format plan.",
		"export --format sweep-csv --wavelengths 8": "--wavelengths has no effect without --cuts.",
	} {
		got := lightfence(t, append(strings.Fields(line), file)...).exits(exitDone)
		if got.stderr != "warning: "+want+"\n" {
			t.Errorf("%s says %q, want %q", line, got.stderr, want)
		}
	}

	answer := lightfence(t, "place", file, "--prune", "--json")
	answer.has(`{"caveats": [], "notes": [{"kind": "ignored-option", "text": "--prune has no effect without --method greedy."}]}`)
}

// A command sends further requests of its own, with the options of the first.
func TestAFlagWithEffectGetsNoWarning(t *testing.T) {
	t.Chdir(t.TempDir())
	file := savePlan(t, sixNodes(t))
	for _, line := range []string{
		"place --method grasp --iterations 5 --draws 1 --fresh-draws 1 --transceivers 1 --proof p.vipr -o out.json",
		"stress --normal-target 3 --target 3 --wavelengths 8 --restoration attack-aware --effort 0.1 --csv s.csv --write all",
		"design --max-moved 1 --restoration attack-aware --effort 0.01 --restoration-routes r.csv",
		"route --add --traffic random --transceivers 1 --target 9 --effort 0.1",
		"export --format sweep-csv --cuts --normal-target 4 --max-extra-hops 1",
		"export --format restoration-csv --restoration attack-aware --wavelengths 8",
		"export --format lp --target 3 --in-band",
	} {
		if got := lightfence(t, append(strings.Fields(line), file)...).exits(exitDone); strings.Contains(got.stderr, "no effect") {
			t.Errorf("%s says %q", line, got.stderr)
		}
	}
}
