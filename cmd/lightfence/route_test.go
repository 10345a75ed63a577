package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
)

func TestDemands(t *testing.T) {
	out := filepath.Join(t.TempDir(), "demands.json")
	got := lightfence(t, "demands", "--example", "nsfnet", "--transceivers", "2", "--json", "-o", out)
	count, pairs := got.number("demands"), got.object()["pairs"].([]any)
	if count != float64(len(pairs)) || count < 14 || count > 2*14 {
		t.Errorf("%v demands and %d pairs for 14 nodes with 2 transceivers", count, len(pairs))
	}
	if routed := lightfence(t, "route", out, "--json").number("lightpaths"); routed != count {
		t.Errorf("%v demands give %v lightpaths", count, routed)
	}
	lightfence(t, "demands", "--example", "nsfnet", "--traffic", "all-pairs").prints("From To Volume", "182 pairs", "(generated traffic)")
}

func TestRouteFlagsReachTheSolver(t *testing.T) {
	p, err := example(t.Context(), "nsfnet")
	must(t, err)
	seen := map[solver.RouteFigures]string{}
	for line, options := range map[string]solver.RoutingOptions{
		"":                                       {},
		"--by-km":                                {ByKm: true},
		"--method k-shortest":                    {Method: solver.KShortest},
		"--method k-shortest -k 2":               {Method: solver.KShortest, K: 2},
		"--method k-shortest --max-extra-hops 1": {Method: solver.KShortest, MaxExtraHops: new(1)},
		"--method attack-aware --effort 0.001":   {Method: solver.AttackAware, Effort: 0.001},
		"--method attack-aware --effort 0.1":     {Method: solver.AttackAware, Effort: 0.1},
	} {
		res, err := solver.Do(t.Context(), solver.Request{Task: solver.Route, Plan: p, Routing: options}, nil)
		must(t, err)
		want, err := json.Marshal(res.Rerouting.After)
		must(t, err)
		lightfence(t, strings.Fields("route --example nsfnet --json "+line)...).has(string(want))
		if other, ok := seen[res.Rerouting.After]; ok {
			t.Errorf("%q and %q have one answer, so they test nothing", line, other)
		}
		seen[res.Rerouting.After] = line
	}
	lightfence(t, "route", "--example", "nsfnet", "-k", "2", "--effort", "2").prints("Mean km").says("-k has no effect", "--effort has no effect")
}

func TestWrittenPlanHasTheReportedFigures(t *testing.T) {
	out := filepath.Join(t.TempDir(), "out.json")
	for _, line := range []string{"route --method attack-aware --effort 0.1", "design --target 14 --effort 0.1", "design --budget 2 --effort 0.1", "place", "eval"} {
		got := lightfence(t, append(strings.Fields(line), "--example", "nsfnet", "--json", "-o", out)...)
		saved := lightfence(t, "eval", out, "--json").has(`{"warnings": [], "generated": {"links": false, "demands": true, "lightpaths": true}}`)
		for _, key := range []string{"maxLAR", "congestion"} {
			if got.number(key) != saved.number(key) {
				t.Errorf("%s reports %s %v, but its plan has %v", line, key, got.number(key), saved.number(key))
			}
		}
	}
}

func TestDesignKeepsTheTwoProofsApart(t *testing.T) {
	design := func(flags ...string) outcome {
		return lightfence(t, append([]string{"design", "--example", "nsfnet", "--effort", "0.1"}, flags...)...)
	}
	const whole = "The design as a whole is not proven"
	design("--target", "15").prints("Proven minimum for the routes found.", whole, "Target 15", "In two steps", "Mean hops")
	design("--budget", "2").prints("Proven the best for a budget of 2, on the routes found.", whole, "Budget 2")
	if cost := design("--budget", "2", "--json").number("cost"); cost > 2 {
		t.Errorf("a budget of 2 buys a design for %v", cost)
	}
	design("--target", "1").fails(exitFailed, "target 1")
	if one, two := design("--workers", "1").exits(exitDone), design("--workers", "3"); one.stdout != two.stdout {
		t.Errorf("one worker gives\n%s\nand three give\n%s", one.stdout, two.stdout)
	}
}

func TestStudy(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new", "study")
	args := []string{"study", "--example", "nsfnet", "--cases", "2", "--effort", "0.05", "--transceivers", "1"}
	var report studyReport
	must(t, json.Unmarshal([]byte(lightfence(t, append(args, "--json", "-o", dir)...).exits(exitDone).stdout), &report))
	if len(report.Rows) != 2*3 || len(report.Means) != 3 || report.Rows[0].Lightpaths > 14 {
		t.Errorf("two cases with one transceiver give %+v", report)
	}
	endings := map[string]int{}
	for _, file := range report.Files {
		if content(t, file) != "" {
			endings[filepath.Ext(file)]++
		}
	}
	if made, _ := os.ReadDir(dir); endings[".csv"] < 3 || endings[".svg"] < 3 || len(made) != len(report.Files) {
		t.Errorf("it reports %q, and the folder holds %v", report.Files, made)
	}
	lightfence(t, args...).prints("generated traffic and routes", "2 k-shortest", "No file was written")
	lightfence(t, append(args, "-o", report.Files[0])...).fails(exitFailed, "cannot make the folder")
}
