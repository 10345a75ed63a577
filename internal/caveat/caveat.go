// Package caveat says what an answer about a plan rests on that no file stated.
// The sentences here follow from the plan alone, so they also hold for one that was saved or shared. Reading and solving add Notes of their own.
package caveat

import (
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Of returns the plan's caveats, the gravest first. They are ASCII and hold none of the user's text, so any comment can carry them.
func Of(p *plan.Plan) []string { return Sentences(NotesOf(p)) }

// NotesOf is Of with the kinds.
func NotesOf(p *plan.Plan) []Note {
	caveats := coverage(p)

	generatedRoutes := p.Generated.Lightpaths && len(p.Lightpaths) > 0
	switch {
	case GeneratedTraffic(p):
		caveats = append(caveats, GeneratedDemands.Notef("The traffic is generated, not measured."))
	case p.Generated.Demands && generatedRoutes:
		caveats = append(caveats, GeneratedDemands.Notef("The demands are generated, but the lightpaths' ends are not."))
	case p.Generated.Demands:
		caveats = append(caveats, GeneratedDemands.Notef("The demands are generated, but the lightpaths are not."))
	}
	if generatedRoutes {
		caveats = append(caveats, GeneratedRoutes.Notef("The routes are generated, and the figures hold for these routes only."))
	} else if p.Generated.Backups && p.HasBackups() {
		caveats = append(caveats, GeneratedRoutes.Notef("Some or all backups are generated, and the figures hold for these only."))
	}
	if p.Generated.Links {
		caveats = append(caveats, ImpliedLinks.Notef("The links are only those that the routes imply."))
	}
	return caveats
}

// NoLinksGiven starts what a reader says of routes alone. The plan's own caveat of the kind ImpliedLinks says the same.
const NoLinksGiven = "No links were given"

// KeepApart ends what a reader says of parallel links that it has merged.
const KeepApart = "To keep each link, use --parallel apart."

// GeneratedTraffic reports whether Lightfence chose the pairs that a plan's figures rest on.
func GeneratedTraffic(p *plan.Plan) bool {
	switch {
	case len(p.Lightpaths) == 0:
		return p.Generated.Demands
	case p.Generated.Traffic:
		return true
	case !p.Generated.Demands || !p.Generated.Lightpaths:
		return false
	}

	// A file's lightpaths may have been rerouted beside generated demands, which then ask for few of them.
	lit := litPairs(p)
	return 2*countUnasked(demanded(p, lit), lit) <= countWorking(lit)
}

// pair is the ordered ends of a demand or lightpath.
type pair struct{ from, to string }

func (p pair) reversed() pair { return pair{p.to, p.from} }

// Coverage returns those of the caveats that say where generated lightpaths and the plan's demands differ.
func Coverage(p *plan.Plan) []string { return Sentences(coverage(p)) }

func coverage(p *plan.Plan) []Note {
	if !p.Generated.Lightpaths || len(p.Lightpaths) == 0 || len(p.Demands) == 0 {
		return nil
	}
	lit := litPairs(p)
	asked := demanded(p, lit)

	var wanted, served int
	for ends, count := range asked {
		wanted += count
		served += min(count, lit[ends])
	}

	var caveats []Note
	if served < wanted {
		things := "ordered pairs with traffic"
		if p.DemandKind == plan.Requests {
			things = "requests"
		}
		caveats = append(caveats, UnservedDemands.Notef("Only %d of %d %s get a lightpath.", served, wanted, things))
	}
	if unasked := countUnasked(asked, lit); unasked > 0 {
		things := "lightpaths"
		if p.HasBackups() {
			things = "working lightpaths"
		}
		caveats = append(caveats, UnaskedLightpaths.Notef("The demands do not ask for %d of the %d %s.", unasked, countWorking(lit), things))
	}
	return caveats
}

// litPairs counts the working lightpaths between each pair.
func litPairs(p *plan.Plan) map[pair]int {
	lit := map[pair]int{}
	for _, lightpath := range p.Lightpaths {
		if route := lightpath.Route; len(route) > 0 && lightpath.Protects == "" {
			lit[pair{route[0], route[len(route)-1]}]++
		}
	}
	return lit
}

func countWorking(lit map[pair]int) (working int) {
	for _, count := range lit {
		working += count
	}
	return working
}

func countUnasked(asked, lit map[pair]int) (unasked int) {
	for ends, count := range lit {
		if _, listed := asked[ends]; !listed {
			unasked += count
		}
	}
	return unasked
}

// demanded counts the lightpaths that each pair of the demands asks for.
func demanded(p *plan.Plan, lit map[pair]int) map[pair]int {
	asked := make(map[pair]int, len(p.Demands))
	if p.DemandKind == plan.Requests {
		for _, d := range p.Demands {
			asked[pair{d.From, d.To}]++
		}
		return asked
	}

	hasVolumes := slices.ContainsFunc(p.Demands, func(d plan.Demand) bool { return d.Volume > 0 })
	for _, d := range p.Demands {
		ends := pair{d.From, d.To}
		if d.Volume > 0 || !hasVolumes {
			asked[ends] = 1
		} else if asked[ends] == 0 {
			asked[ends] = 0 // listed, with no traffic
		}
	}
	if mirrored(asked, lit) {
		for _, d := range p.Demands {
			asked[pair{d.To, d.From}] = asked[pair{d.From, d.To}]
		}
	}
	return asked
}

// mirrored reports whether a matrix lists each pair once, and its lightpaths run the other way too.
func mirrored(asked, lit map[pair]int) bool {
	runsBack := false
	for ends := range asked {
		if _, listed := asked[ends.reversed()]; listed {
			return false
		}
		runsBack = runsBack || lit[ends.reversed()] > 0
	}
	return runsBack
}

// BeyondNoiseModel is what to say of a jammer that is too strong for power levels.
const BeyondNoiseModel = "Above 15 dB the noise model no longer holds: use the paper's count."
