package main

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestRestorationRoutesKeepTheWavelengths(t *testing.T) {
	t.Chdir(t.TempDir())
	lightfence(t, "design", "--example", "nsfnet", "--effort", "0.02", "--wavelengths", "14", "--restoration-routes", "r.csv", "-o", "out.json").exits(exitDone)
	export := []string{"export", "out.json", "--format", "restoration-csv"}
	unlimited, limited := lightfence(t, export...).stdout, lightfence(t, append(export, "--wavelengths", "14")...).stdout
	if written := content(t, "r.csv"); written != limited || written == unlimited {
		t.Errorf("the routes are not those within 14 wavelengths:\n%.300s", written)
	}
}

func TestAStressTestBearsOutEveryDesign(t *testing.T) {
	dir := t.TempDir()
	out, routes := filepath.Join(dir, "design.json"), filepath.Join(dir, "routes.csv")
	for _, line := range []string{"", "--restoration attack-aware", "--cuts --normal-target 14", "--cuts --restoration attack-aware --seed 3"} {
		flags := strings.Fields(line + " --effort 0.05")
		design := lightfence(t, append([]string{"design", "--example", "nsfnet", "--json", "-o", out, "--restoration-routes", routes}, flags...)...)
		stress := lightfence(t, append([]string{"stress", out, "--json"}, flags...)...)
		if design.number("worstMaxLAR") != stress.number("worstMaxLAR") || design.number("maxLAR") != stress.number("maxLAR") {
			t.Errorf("%q: the design is %s, and its stress test %s", line, design.stdout, stress.stdout)
		}

		broken := 0.0
		for _, scenario := range stress.object()["scenarios"].([]any) {
			broken += scenario.(map[string]any)["moved"].(float64)
		}
		if rows := strings.Count(content(t, routes), "\n") - 1; float64(rows) != broken {
			t.Errorf("%q: %d restoration routes for %v broken lightpaths", line, rows, broken)
		}
	}
}

func TestDesignSaysWhatItsWorstCaseRestsOn(t *testing.T) {
	design := func(flags string) outcome {
		return lightfence(t, strings.Fields("design --example nsfnet --effort 0.05 "+flags)...)
	}
	design("").prints("After a single cut, with shortest restoration, the worst attack hits up to", "Worst maxLAR")
	design("--cuts --restoration attack-aware").prints("21 cuts with attack-aware restoration", "depends on the operator", "a design without the scenarios")
	design("--draws 2 --fresh-draws 4").prints("2 draws of random traffic", "On fresh draws it held the target in")
	design("--restoration-routes - -o -").fails(exitUsage, "same destination")
}
