package main

import (
	"context"
	"encoding/json"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver/plan"
)

// outcome is what a command line left behind.
type outcome struct {
	t              *testing.T
	args           []string
	status         int
	stdout, stderr string
}

func lightfence(t *testing.T, args ...string) outcome {
	return runOn(t.Context(), t, &console{stdin: strings.NewReader("")}, args...)
}

func runOn(ctx context.Context, t *testing.T, con *console, args ...string) outcome {
	var stdout, stderr strings.Builder
	con.stdout, con.stderr = &stdout, &stderr
	status := run(ctx, args, con)
	return outcome{t, args, status, stdout.String(), stderr.String()}
}

func (o outcome) exits(status int) outcome {
	o.t.Helper()
	if o.status != status {
		o.t.Fatalf("%q exits with %d, want %d\n%s%s", o.args, o.status, status, o.stdout, o.stderr)
	}
	return o
}

// prints checks for success and for parts of the answer, whatever the spacing.
func (o outcome) prints(parts ...string) outcome {
	o.t.Helper()
	o.exits(exitDone).contains(o.stdout, parts)
	return o
}

// says checks for parts of standard error.
func (o outcome) says(parts ...string) outcome {
	o.t.Helper()
	o.contains(o.stderr, parts)
	return o
}

// fails checks for a status, a message, and no answer.
func (o outcome) fails(status int, parts ...string) {
	o.t.Helper()
	if o.exits(status).says(parts...); o.stdout != "" {
		o.t.Errorf("%q fails, yet prints %q", o.args, o.stdout)
	}
}

func (o outcome) contains(text string, parts []string) {
	o.t.Helper()
	for _, part := range parts {
		if !strings.Contains(strings.Join(strings.Fields(text), " "), part) {
			o.t.Errorf("%q: no %q in\n%s", o.args, part, text)
		}
	}
}

// object decodes the answer, which must be exactly one JSON object.
func (o outcome) object() map[string]any {
	o.t.Helper()
	var object map[string]any
	if err := json.Unmarshal([]byte(o.exits(exitDone).stdout), &object); err != nil {
		o.t.Fatalf("%q does not print one object: %v\n%s", o.args, err, o.stdout)
	}
	return object
}

// has checks the keys that a JSON object names.
func (o outcome) has(wanted string) outcome {
	o.t.Helper()
	var want map[string]any
	if err := json.Unmarshal([]byte(wanted), &want); err != nil {
		o.t.Fatal(err)
	}
	got := o.object()
	for key := range want {
		if diff := cmp.Diff(want[key], got[key]); diff != "" {
			o.t.Errorf("%q, key %s (-want +got):\n%s", o.args, key, diff)
		}
	}
	return o
}

func (o outcome) number(key string) float64 {
	o.t.Helper()
	value, ok := o.object()[key].(float64)
	if !ok {
		o.t.Fatalf("%q has no number %s in %s", o.args, key, o.stdout)
	}
	return value
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func save(t *testing.T, path, content string) string {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, []byte(content), 0o666))
	return path
}

func content(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

func savePlan(t *testing.T, p *plan.Plan) string {
	t.Helper()
	data, err := json.Marshal(p)
	must(t, err)
	return save(t, filepath.Join(t.TempDir(), "plan.json"), string(data))
}

// sixNodes is the paper's example. Its maxLAR is 4, or 3 with an equalizer at node "4".
func sixNodes(t *testing.T) *plan.Plan {
	t.Helper()
	p, err := example(t.Context(), "six-node")
	must(t, err)
	return p
}

// hardSearch returns the arguments of a placement that is far too hard to prove: a random
// hitting set. Each triple of sites lies on a route that meets another lightpath at both ends.
func hardSearch(t *testing.T) []string {
	const sites, triples = 300, 1200
	p := &plan.Plan{Format: plan.Format, Version: plan.Version}
	for v := range sites + 2*triples {
		p.Nodes = append(p.Nodes, plan.Node{ID: strconv.Itoa(v)})
	}
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range triples {
		// No two triples share a link: those with one middle site differ in their distances to the others.
		middle, round := i%sites, i/sites
		first, last := (middle+1+15*round+rng.IntN(15))%sites, (middle+70+15*round+rng.IntN(15))%sites
		var route []string
		for hop, v := range []int{sites + 2*i, first, middle, last, sites + 2*i + 1} {
			if route = append(route, strconv.Itoa(v)); hop > 0 {
				p.Links = append(p.Links, plan.Link{From: route[hop-1], To: route[hop]})
			}
		}
		p.Lightpaths = append(p.Lightpaths, plan.Lightpath{Route: route}, plan.Lightpath{Route: route[:2]}, plan.Lightpath{Route: route[3:]})
	}
	return []string{"place", savePlan(t, p)}
}

type brokenWriter struct{}

func (brokenWriter) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestLostAnswerIsAFailure(t *testing.T) {
	var stderr strings.Builder
	status := run(t.Context(), []string{"examples"}, &console{stdout: brokenWriter{}, stderr: &stderr})
	if status != exitFailed || !strings.Contains(stderr.String(), "cannot write to standard output") {
		t.Errorf("status %d, with %q", status, stderr.String())
	}
}

func TestVersion(t *testing.T) {
	lightfence(t, "--version").prints("lightfence (development build)")
	version = "v1.2.3"
	defer func() { version = "" }()
	lightfence(t, "--version").prints("lightfence v1.2.3")
}
