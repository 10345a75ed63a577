package main

import (
	"context"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

func TestPlace(t *testing.T) {
	file := savePlan(t, sixNodes(t))
	lightfence(t, "place", file, "--json").
		has(`{"target": 3, "equalizers": ["4"], "cost": 1, "maxLAR": 3, "congestion": 3, "optimal": true, "lowerBound": 1, "stopped": false, "warnings": []}`)
	for _, goal := range []string{"--target=4", "--budget=0", "--budget=0.5"} {
		lightfence(t, "place", file, goal, "--json").has(`{"target": 4, "equalizers": [], "cost": 0, "maxLAR": 4, "optimal": true, "lowerBound": 0}`)
	}
	lightfence(t, "place", file, "--target", "2", "--json").fails(exitFailed, "below the floor of 3")

	want := `An equalizer at 1 of 6 nodes lowers the worst attack from 4 lightpaths to 3 on these routes. Proven minimum. Fewer cannot do this. "lightfence stress" shows what a cut does.

Plan        six-node: 6 nodes, 7 links, 4 lightpaths
Method      exact
Target      3 (the floor)
maxLAR      3
Congestion  3
Cost        1
Equalizers  4

Why not fewer? This attack hits more lightpaths than the target of 3, unless one of the nodes named with it has an equalizer.

1.  A signal on LP1 along 2 → 4 → 6 hits 4 lightpaths, above 3. It can be stopped only at 4.

Attack 1 needs 1 equalizer.
So no placement reaches the target with fewer than 1 new equalizer. This holds for these routes only.
`
	if got := lightfence(t, "place", file); got.stdout != want || got.stderr != "" {
		t.Errorf("got\n%s%s\nwant\n%s", got.stdout, got.stderr, want)
	}
	lightfence(t, "place", file, "--budget", "1").prints("Proven the best for a budget of 1.", "Budget 1")
}

func TestPlaceClaimsNoProofThatItLacks(t *testing.T) {
	args := []string{"place", "--example", "germany50", "--method", "greedy"}
	lightfence(t, append(args, "--json")...).has(`{"optimal": false}`)
	lightfence(t, args...).prints("Not proven minimal")
	lightfence(t, append(args, "--budget", "9")...).prints("Not proven the best")
}

func TestGeneratedPartsAreMarked(t *testing.T) {
	for _, command := range []string{"eval", "place", "sweep"} {
		lightfence(t, command, "--example", "nsfnet").prints("(generated traffic and routes)").says("warning: The traffic is generated")
		lightfence(t, command, "--example", "nsfnet", "--json").has(`{"generated": {"links": false, "demands": true, "lightpaths": true}}`)
	}
}

// The library is the reference: each flag must do what its field of the request does.
func TestFlagsReachTheSolver(t *testing.T) {
	p, err := example(t.Context(), "germany50")
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]string{}
	for line, req := range map[string]solver.Request{
		"":                                    {},
		"--seed 0":                            {Seed: new(uint64(0))},
		"--method greedy":                     {Method: solver.Greedy},
		"--method greedy --prune":             {Method: solver.Greedy, Greedy: solver.GreedyOptions{Prune: true}},
		"--method greedy --greedy-function 3": {Method: solver.Greedy, Greedy: solver.GreedyOptions{Function: 3}},
		"--method grasp --iterations 1":       {Method: solver.GRASP, GRASP: solver.GRASPOptions{Iterations: 1}},
		"--method grasp --patience 2 --rcl-size 30": {Method: solver.GRASP, GRASP: solver.GRASPOptions{Patience: 2, RCLSize: 30}},
		"--transceivers 3":                          {Traffic: solver.TrafficOptions{Transceivers: 3}},
		"--traffic all-pairs":                       {Traffic: solver.TrafficOptions{Source: solver.AllPairs}},
		"--traffic-f 0.2 --traffic-gamma 2":         {Traffic: solver.TrafficOptions{F: new(0.2), Gamma: 2}},
		"--by-km":                                   {Routing: solver.RoutingOptions{ByKm: true}},
		"--by-km --max-extra-hops 0":                {Routing: solver.RoutingOptions{ByKm: true, MaxExtraHops: new(0)}, Target: 90},
		"--max-km 400":                              {Routing: solver.RoutingOptions{MaxKm: 400}},
	} {
		if req.Target > 0 {
			line += " --target " + strconv.Itoa(req.Target)
		}
		req.Task, req.Plan = solver.Place, p
		res, err := solver.Do(t.Context(), req, nil)
		if err != nil {
			t.Fatal(err)
		}
		want := strings.Join(res.Placement.Equalizers, `", "`)
		lightfence(t, strings.Fields("place --example germany50 --json "+line)...).has(`{"equalizers": ["` + want + `"]}`)
		if other, ok := seen[want]; ok {
			t.Errorf("%q and %q have one answer, so they test nothing", line, other)
		}
		seen[want] = line
	}
}

func TestIdleFlagsAreReported(t *testing.T) {
	file := savePlan(t, sixNodes(t))
	for flag, warning := range map[string]string{
		"--prune":          "without --method greedy",
		"--iterations=5":   "without --method grasp",
		"--transceivers=2": "without --traffic, --draws or --scenario, since the plan has 4 lightpaths",
		"--by-km":          "lightfence route",
	} {
		lightfence(t, "place", file, flag).prints("4 lightpaths").says("no effect", warning)
	}
	lightfence(t, "place", file, "--traffic", "all-pairs").prints("30 lightpaths").says("replaces the plan's 4 lightpaths")
}

func TestStoppedSearchKeepsItsBestAnswer(t *testing.T) {
	out := filepath.Join(t.TempDir(), "out.json")
	args := append(hardSearch(t), "--json", "-o", out)
	ended, end := context.WithCancel(t.Context())
	end()
	for reason, search := range map[string]func() outcome{
		"time limit of 0.05 s": func() outcome { return lightfence(t, append(args, "--time-limit", "50ms")...) },
		"interrupted":          func() outcome { return runOn(ended, t, &console{}, args...) },
	} {
		got := search().has(`{"stopped": true, "optimal": false}`).says(reason)
		saved := lightfence(t, "eval", out, "--json")
		if saved.number("maxLAR") != got.number("maxLAR") || saved.number("cost") != got.number("cost") {
			t.Errorf("%s: the answer is %s, but the plan holds %s", reason, got.stdout, saved.stdout)
		}
	}
}

func TestProgressOnlyOnATerminal(t *testing.T) {
	args := append(hardSearch(t), "--time-limit", "700ms")
	if got := lightfence(t, args...).prints("Not proven"); strings.Contains(got.stderr, "\r") {
		t.Errorf("progress in a pipe: %q", got.stderr)
	}
	got := runOn(t.Context(), t, &console{stderrColumns: 30}, args...).prints("Not proven")
	lines := strings.Split(got.stderr, "\r")
	if len(lines) < 5 || len(lines[1]) != 29 || !strings.Contains(lines[1], " s  ") || lines[len(lines)-2] != strings.Repeat(" ", 29) {
		t.Errorf("progress is not drawn within the width and then erased: %q", got.stderr)
	}
}

func TestEval(t *testing.T) {
	p := sixNodes(t)
	p.Equalizers, p.Nodes[3].Label, p.Nodes[4].Label, p.Nodes[0].Site = []string{"4"}, "Lyon, Gare", "2", plan.Forbidden
	file := savePlan(t, p)
	lightfence(t, "eval", file).prints("hits 3 of 4 lightpaths", "maxLAR 3 (4 without these equalizers)", "Equalizers Lyon, Gare")
	for typed, want := range map[string]string{
		"":            `{"maxLAR": 4, "congestion": 3, "equalizers": [], "cost": 0}`,
		"2":           `{"maxLAR": 4, "equalizers": ["2"]}`, // an id wins over another node's label
		"2, 4,2,":     `{"maxLAR": 3, "equalizers": ["2", "4"], "cost": 2}`,
		`Lyon\, Gare`: `{"maxLAR": 3, "equalizers": ["4"]}`,
	} {
		lightfence(t, "eval", file, "--json", "--equalizers", typed).has(want)
	}
	lightfence(t, "eval", file, "--json", "--equalizers=2", "--equalizers=3").has(`{"equalizers": ["2", "3"]}`)
	lightfence(t, "eval", file, "--equalizers", "lyon").fails(exitFailed, `no node "lyon"`, "such as Lyon, Gare")
	lightfence(t, "eval", file, "--equalizers", "1").fails(exitFailed, "forbidden")
}

func TestSweep(t *testing.T) {
	file := savePlan(t, sixNodes(t))
	lightfence(t, "sweep", file, "--json").has(`{"points": [
		{"maxLAR": 4, "cost": 0, "equalizers": [], "optimal": true},
		{"maxLAR": 3, "cost": 1, "equalizers": ["4"], "optimal": true}]}`)
	csv := filepath.Join(t.TempDir(), "curve.csv")
	lightfence(t, "sweep", file, "--csv", csv).prints("2, of which 2 proven", "0 4 yes none 1 3 yes 4")
	written := content(t, csv)
	if strings.Count(written, "\n") != 3 || !strings.Contains(written, "maxLAR") {
		t.Errorf("the CSV is %q", written)
	}
	for _, args := range [][]string{{"sweep", file, "--csv", "-"}, {"export", file, "--format", "sweep-csv"}} {
		if diff := cmp.Diff(written, lightfence(t, args...).stdout); diff != "" {
			t.Errorf("%q (-want +got):\n%s", args, diff)
		}
	}
	lightfence(t, "sweep", "--example", "germany50", "--method", "greedy").prints("Method greedy", " no ")
}

func TestPlaceOnAReferencePlan(t *testing.T) {
	got := lightfence(t, "place", shareddata.Path(t, "instances/rwa-att.json"))
	got.prints("Equalizers at 29 of 79 nodes lower the worst attack from 95 lightpaths to 20 on these routes. Proven minimum.")
}
