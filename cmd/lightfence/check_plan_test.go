package main

import (
	"fmt"
	"strings"
	"testing"
)

// certifyAndCheck runs a command with --proof, and checks its certificate against the written plan with the shared flags.
func certifyAndCheck(t *testing.T, command, shared string) outcome {
	t.Helper()
	answer := lightfence(t, strings.Fields(command+" "+shared+" --proof p.vipr -o out.json --json")...).object()
	checked := check(t, fmt.Sprint(shared, " --target ", answer["target"]))
	return checked.prints("and the plan")
}

func check(t *testing.T, flags string) outcome {
	t.Helper()
	return lightfence(t, strings.Fields("check p.vipr out.json "+flags)...)
}

func TestCertificatesForScenariosAreCheckedAgainstThePlan(t *testing.T) {
	t.Chdir(t.TempDir())
	const place = "place --example nsfnet"
	lightfence(t, "route", "--example", "nsfnet", "--seed", "5", "-o", "other.json").exits(exitDone)
	for flags, scope := range map[string]string{
		"--cuts":                               "at worst after any single cut (shortest restoration)",
		"--cuts --normal-target 14":            "with at most 14 in normal operation",
		"--cuts --in-band --wavelengths 20":    "20 wavelengths), counting in-band crosstalk",
		"--cuts --max-extra-hops 0":            "at most 0 extra hops",
		"--cuts --restoration attack-aware":    "the attack-aware restoration routes found",
		"--draws 2 --seed 3 --transceivers 12": "in 2 draws of other traffic",
		"--scenario other.json":                "in 1 file of other traffic",
	} {
		certifyAndCheck(t, place, flags).prints(scope)
		check(t, flags).prints("the least cost for a worst case of")
	}
}

func TestACertificateIsRefusedForOtherConditions(t *testing.T) {
	t.Chdir(t.TempDir())
	certifyAndCheck(t, "place --example nobel-eu --target 70", "--cuts --normal-target 33")
	check(t, "--cuts --target 70").fails(exitFailed, "stands for no attack above the target", "give the flags that it was made with")
	check(t, "--cuts --target 50 --normal-target 33").fails(exitFailed, "its placement misses the target")
	check(t, "--cuts --target 70 --normal-target 32").fails(exitFailed, "its placement misses the target")
	check(t, "--normal-target 33").fails(exitUsage, "add --cuts")
	lightfence(t, "check", "p.vipr", "--cuts").fails(exitUsage, "name its file")

	certifyAndCheck(t, "place --example nobel-eu --target 70", "--cuts")
	check(t, "--target 70").fails(exitFailed, "stands for no attack above the target")
}

func TestADesignsCertificate(t *testing.T) {
	t.Chdir(t.TempDir())
	const design = "design --example nsfnet --transceivers 5"
	for _, flags := range []string{"", "--in-band", "--cuts --wavelengths 12", "--cuts --restoration attack-aware"} {
		certifyAndCheck(t, design, "--effort 0.05 "+flags)
	}
	lightfence(t, "design", "out.json", "--proof", "r.csv", "--restoration-routes", "r.csv").fails(exitUsage, "would replace")
}

func TestACountIgnoresTheCosts(t *testing.T) {
	t.Chdir(t.TempDir())
	p, err := example(t.Context(), "nsfnet")
	must(t, err)
	for i := range p.Nodes {
		p.Nodes[i].Cost = float64(10 + i%4)
	}
	priced := savePlan(t, p)

	unpriced := lightfence(t, "place", "--example", "nsfnet", "--budget", "4", "--json").object()
	lightfence(t, "place", priced, "--count", "4", "--json").has(fmt.Sprintf(`{"maxLAR": %v, "optimal": true}`, unpriced["maxLAR"]))
	lightfence(t, "place", priced, "--count", "4").prints("at a cost of", "Proven the best for at most 4 new equalizers.", "Count 4", "Why not lower?")
	lightfence(t, "place", priced, "--count", "4", "--budget", "4").fails(exitUsage, "--count")

	certifyAndCheck(t, "design "+priced, "--count 2 --effort 0.02").prints("the least number of equalizers")
	certifyAndCheck(t, "place "+priced, "--count 4")
	check(t, "--count 4").prints(fmt.Sprintf("the least number of equalizers for a maxLAR of %v is %v.", unpriced["maxLAR"], unpriced["cost"]))
	check(t, "--count 1").fails(exitFailed, "not for a count of 1")
	check(t, "").fails(exitFailed, "does not have the cost")
}
