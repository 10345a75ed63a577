package main

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestACertificateIsWrittenAndChecked(t *testing.T) {
	t.Chdir(t.TempDir())
	lightfence(t, "place", "--example", "nobel-eu", "--target", "60", "--proof", "p.vipr", "-o", "plan.json").
		prints("Proven minimum.", "The certificate shows that the least cost for a maxLAR of 60 is", "Certificate p.vipr")

	lightfence(t, "check", "p.vipr").prints("the certificate's own rows")
	lightfence(t, "check", "p.vipr", "plan.json", "--target", "60").prints("and the plan: the least cost for a maxLAR of 60 is")
	lightfence(t, "check", "p.vipr", "--example", "nobel-eu", "--target", "60", "--json").has(`{"target": 60}`)
	lightfence(t, "check", "p.vipr", "plan.json").fails(exitFailed, "its placement misses the target")
	lightfence(t, "check", "p.vipr", "plan.json", "--target", "200").fails(exitFailed, "stands for no attack")
	lightfence(t, "check", "p.vipr", "--target", "60").fails(exitUsage, "name its file")
	lightfence(t, "check", "plan.json").fails(exitFailed, "plan.json proves nothing: line 1")

	lightfence(t, "place", "plan.json", "--in-band", "--proof", "p.vipr").exits(exitDone)
	lightfence(t, "check", "p.vipr", "plan.json", "--in-band").prints("and the plan", "on these wavelengths")
	lightfence(t, "check", "p.vipr", "plan.json", "--in-band", "--json").has(`{"inBand": true}`)
}

func TestTheCertificateInJSON(t *testing.T) {
	t.Chdir(t.TempDir())
	lightfence(t, "place", "--example", "six-node", "--proof", "p.vipr", "--json").has(`{"certificate": {
		"file": "p.vipr", "target": 3, "lowerBound": 1, "cost": 1, "outcome": "minimum",
		"statement": "The certificate shows that the least cost for a maxLAR of 3 is 1."}}`)
	lightfence(t, "check", "p.vipr", "--json").has(`{"lowerBound": "1", "upperBound": "1", "steps": 1, "warnings": []}`)
}

func TestACertificateSaysWhatItLeavesOpen(t *testing.T) {
	t.Chdir(t.TempDir())
	lightfence(t, "place", "--example", "six-node", "--budget", "5", "--proof", "p.vipr").
		prints("for a maxLAR of 3 is 1. It does not say whether the budget buys a lower maxLAR.")
	lightfence(t, "place", "--example", "nobel-eu", "--method", "greedy", "--proof", "p.vipr").prints("this placement is not the cheapest")
	lightfence(t, "check", "p.vipr", "--example", "nobel-eu").prints("is from")

	lightfence(t, append(hardSearch(t), "--time-limit", "50ms", "--proof", "p.vipr")...).prints("it was stopped before it got further")
	lightfence(t, "check", "p.vipr").prints("is from")
}

func TestAFailureLeavesTheOldCertificate(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "p.vipr", "old")
	input := savePlan(t, sixNodes(t))
	must(t, os.Symlink(input, "link.json"))

	lightfence(t, "place", input, "--target", "1", "--proof", "p.vipr").fails(exitFailed, "below the floor")
	lightfence(t, "place", input, "--proof", "link.json").fails(exitUsage, "would replace")
	lightfence(t, "place", input, "--proof", "new", "-o", "./new").fails(exitUsage, "would replace")
	lightfence(t, "place", input, "--proof", "-").fails(exitUsage, "the name of a file")
	lightfence(t, "place", input, "--proof", filepath.Join("nowhere", "p.vipr")).fails(exitFailed, "there is no folder")

	// Restoration that is cut short would give other routes than a later check finds.
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	stopped := runOn(ended, t, &console{}, "place", "--example", "nobel-eu", "--cuts", "--restoration", "attack-aware", "--proof", "p.vipr")
	stopped.exits(exitFailed).says("p.vipr is not written")
	if !strings.Contains(stopped.stdout, "Equalizers") || content(t, "p.vipr") != "old" {
		t.Errorf("the answer or the old file is lost: %s", stopped.stdout)
	}
}
