package main

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/plan"
)

func TestPlaceSaysWhyNotFewer(t *testing.T) {
	for flags, parts := range map[string][]string{
		"":                                  {"Why not fewer? Each of these", "No node can stop two of attacks", "This holds for these routes only."},
		"--budget 2":                        {"Why not lower?", "takes at least 3 equalizers, which is over the budget of 2."},
		"--budget 99":                       {"Why not fewer? No budget buys less than", "So no placement reaches the target with fewer than"},
		"--cuts":                            {"(Cut ", "So no placement", "in the plan and in its scenarios."},
		"--cuts --normal-target 33":         {"in normal operation the limit of 33", "above 33.", "So no placement"},
		"--cuts --restoration attack-aware": {"So no placement"},
		"--draws 3 --fresh-draws 0":         {"(Draw ", "So no placement"},
		"--in-band":                         {"So no placement", "for these wavelengths"},
		"--method greedy":                   {"This short reason is not complete", "A better placement may exist."},
	} {
		lightfence(t, strings.Fields("place --example nobel-eu "+flags)...).prints(parts...)
	}
}

func TestPlaceArguesOfCostsAndFreeSites(t *testing.T) {
	p := sixNodes(t)
	p.Nodes[3].Cost = 2.5
	p.Nodes[0].Site = plan.Forbidden
	file := savePlan(t, p)
	lightfence(t, "place", file).prints("Why not cheaper?", "only at 4 (cost 2.5).", "costs less than 2.5.", "Only free sites are named")

	got := lightfence(t, "place", file, "--json").object()["whyNotFewer"].(map[string]any)
	if got["complete"] != true || got["bound"] != 2.5 || got["kind"] != "disjoint" || len(got["attacks"].([]any)) != 1 {
		t.Errorf("got %v", got)
	}
}

func TestPlaceGivesNoReasonForAVeryLargePlan(t *testing.T) {
	p := &plan.Plan{Format: plan.Format, Version: plan.Version}
	var route []string
	for v := range 1001 {
		route = append(route, strconv.Itoa(v))
		p.Nodes = append(p.Nodes, plan.Node{ID: route[v]})
		if v > 0 {
			p.Links = append(p.Links, plan.Link{From: route[v-1], To: route[v]})
		}
	}
	p.Lightpaths = slices.Repeat([]plan.Lightpath{{Route: route}}, 501)
	lightfence(t, "place", savePlan(t, p)).prints("This plan is too large for a short reason.")
}

func TestPlaceGivesNoReasonAfterItIsStopped(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	args := strings.Fields("place --example nobel-eu --cuts")
	runOn(ctx, t, &console{}, args...).prints("There is no short reason for this run.")
}
