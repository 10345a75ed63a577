package main

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// optionFlags names the flag of each option that a command can set to no effect.
var optionFlags = map[string]string{
	"inBand":                "--in-band",
	"jamDb":                 "--jam-db",
	"marginDb":              "--margin-db",
	"launchDbm":             "--launch-dbm",
	"isolationDb":           "--isolation-db",
	"keepProtection":        "--keep-protection",
	"greedy.function":       "--greedy-function",
	"greedy.prune":          "--prune",
	"grasp.iterations":      "--iterations",
	"grasp.patience":        "--patience",
	"grasp.rclSize":         "--rcl-size",
	"scenarios.restoration": "--restoration",
	"scenarios.freshDraws":  "--fresh-draws",
	"normalTarget":          "--normal-target",
	"traffic.transceivers":  "--transceivers",
	"traffic.c":             "--traffic-c",
	"traffic.a":             "--traffic-a",
	"traffic.gamma":         "--traffic-gamma",
	"traffic.f":             "--traffic-f",
	"routing.method":        "--scenario-routing", // route's --method is always read
	"routing.byKm":          "--by-km",
	"routing.maxExtraHops":  "--max-extra-hops",
	"routing.maxKm":         "--max-km",
	"routing.k":             "-k",
	"routing.effort":        "--effort",
	"wavelengths":           "--wavelengths",
	"assigning.effort":      "--effort",
}

// flagFor is empty if the request's command has no flag that meets the need.
func flagFor(need solver.Need, req *solver.Request) string {
	routing := "--scenario-routing "
	if req.Task == solver.Route || req.Task == solver.Protect {
		routing = "--method "
	}
	if need == solver.NeedsNewLightpaths && !slices.Contains([]solver.Task{solver.Export, solver.Measure}, req.Task) {
		return "--traffic"
	}
	return map[solver.Need]string{
		solver.NeedsPowerLevels:            "--jam-db",
		solver.NeedsPowerInBand:            "--jam-db and --in-band",
		solver.NeedsBackups:                `backups in the plan; "lightfence protect" adds them`,
		solver.NeedsCuts:                   "--cuts",
		solver.NeedsDraws:                  "--draws",
		solver.NeedsScenarioFiles:          "--scenario",
		solver.NeedsGreedy:                 "--method greedy",
		solver.NeedsGRASP:                  "--method grasp",
		solver.NeedsKShortest:              routing + "k-shortest",
		solver.NeedsAttackAwareRouting:     routing + "attack-aware",
		solver.NeedsAttackAwareRestoration: "--restoration attack-aware",
		solver.NeedsWavelengthLimit:        "--wavelengths",
		solver.NeedsWavelengthSearch:       "--curve or another --method",
	}[need]
}

// warnOfIgnored names the flags that the request's task does not read, before a search spends its time.
func (con *console) warnOfIgnored(req *solver.Request) {
	for _, ignored := range req.Ignored() {
		var remedies []string
		for _, need := range ignored.Needs {
			if flag := flagFor(need, req); flag != "" {
				remedies = append(remedies, flag)
			}
		}

		text := cmp.Or(optionFlags[ignored.Option], ignored.Option) + " has no effect"
		switch {
		case len(remedies) > 0:
			text += " without " + spell.Alternatives(remedies)
		case req.Task == solver.Export:
			text += " on the format " + string(req.Format)
		}
		if slices.Contains(ignored.Needs, solver.NeedsNewLightpaths) {
			text += ", since the plan has " + spell.Count(len(req.Plan.Lightpaths), "lightpath") + " of its own"
			if strings.HasPrefix(ignored.Option, "routing.") {
				text += `; "lightfence route" gives them new routes`
			}
		}
		con.note(solver.Note{Kind: caveat.IgnoredOption, Text: text + "."})
	}
}
