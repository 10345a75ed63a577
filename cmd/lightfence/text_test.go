package main

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver/plan"
)

func TestControlCharactersStayOffTheTerminal(t *testing.T) {
	const controls = "\x1b\a\r\b\x7f\u009b\u202e"
	const name = "x" + controls + "\nforged"
	p := &plan.Plan{
		Format: plan.Format, Version: plan.Version, Name: name, Source: name,
		Nodes: []plan.Node{{ID: "a"}, {ID: name}, {ID: "b"}},
		Links: []plan.Link{{From: "a", To: name}, {From: name, To: "b"}},
		Lightpaths: []plan.Lightpath{
			{ID: name, Route: []string{"a", name, "b"}}, {Route: []string{"a", name}}, {Route: []string{name, "b"}},
		},
	}
	file := savePlan(t, p)
	for _, line := range []string{
		"info", "eval", "place", "sweep", "demands", "route", "design", "place --json", "eval --json",
		"place --target 1", "eval --equalizers nowhere", "export", "export --format nodes-csv",
	} {
		got := runOn(t.Context(), t, &console{stdoutColumns: 200}, append(strings.Fields(line), file)...)
		shown := got.stdout + got.stderr
		// A line break within a quoted cell is the CSV's own.
		forged := strings.Contains(shown, "\nforged") && !strings.Contains(line, "csv")
		if strings.ContainsAny(shown, controls) || forged || !strings.Contains(shown, "forged") {
			t.Errorf("%s shows %q", line, shown)
		}
	}
	if got := lightfence(t, "info", name); strings.ContainsAny(got.stderr, controls) {
		t.Errorf("a file's name shows as %q", got.stderr)
	}
	if diff := cmp.Diff([]any{name}, lightfence(t, "place", file, "--json").object()["equalizers"]); diff != "" {
		t.Errorf("JSON changes the name (-want +got):\n%s", diff)
	}
}

func TestTableAlignsAndWraps(t *testing.T) {
	var out strings.Builder
	con := &console{stdout: &out, stdoutColumns: 36}
	con.printTable("lrl", [][]string{{"東京", "1", "one two three four five six"}, {"Zu\u0308rich", "100", ""}})
	want := "東京      1  one two three four\n" +
		"             five six\n" +
		"Zu\u0308rich  100\n"
	if diff := cmp.Diff(want, out.String()); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestNumber(t *testing.T) {
	for value, want := range map[float64]string{0: "0", 0.30000000000000004: "0.3", 2.5e7: "25000000", 1e9 + 0.001: "1000000000.001"} {
		if got := number(value); got != want {
			t.Errorf("number(%v) = %s, want %s", value, got, want)
		}
	}
}
