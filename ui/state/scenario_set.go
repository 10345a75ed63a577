package state

import (
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
)

// ScenarioSettings choose the scenarios that a placement is tried in, and those that it must hold in.
type ScenarioSettings struct {
	// NoCuts leaves the single cuts out of the stress test.
	NoCuts bool `json:"noCuts,omitempty"`
	// NoRisks leaves out the plan's shared risks, and Nodes adds the failure of each node.
	NoRisks bool `json:"noRisks,omitempty"`
	Nodes   bool `json:"nodes,omitempty"`

	Restoration solver.Restoration `json:"restoration,omitempty"`
	Draws       int                `json:"draws,omitempty"`
	// Wavelengths is how many a fibre has for the lightpaths that a cut breaks. Zero is any number.
	Wavelengths int `json:"wavelengths,omitempty"`

	// HoldCuts has the placement hold after any single cut, and HoldTraffic in the draws and the files.
	HoldCuts    bool `json:"holdCuts,omitempty"`
	HoldTraffic bool `json:"holdTraffic,omitempty"`
	// HoldRisks and HoldNodes have it hold after the failure of any shared risk, and of any node.
	HoldRisks bool `json:"holdRisks,omitempty"`
	HoldNodes bool `json:"holdNodes,omitempty"`
	// LowestNormal makes the plan's floor the limit in normal operation, whatever edits make of the floor.
	LowestNormal bool `json:"lowestNormal,omitempty"`
}

// Failures are the kinds of scenarios in which links fail.
type Failures struct{ Cuts, Risks, Nodes bool }

// Any reports whether there is one.
func (f Failures) Any() bool { return f != Failures{} }

// String names them, such as "cut or node failure".
func (f Failures) String() string { return wording.Failures(f.Cuts, f.Risks, f.Nodes) }

// HeldFailures are those that a placement must hold after.
func (d *Document) HeldFailures() Failures {
	c := &d.Settings.Scenarios
	return Failures{c.HoldCuts, c.HoldRisks && d.hasRisks(), c.HoldNodes}
}

// TriedFailures are those that the stress test covers.
func (d *Document) TriedFailures() Failures {
	c := &d.Settings.Scenarios
	return Failures{d.TriesCuts(), (!c.NoRisks || c.HoldRisks) && d.hasRisks(), c.Nodes || c.HoldNodes}
}

func (d *Document) hasRisks() bool { return d.Plan != nil && len(d.Plan.Risks) > 0 }

// scenarioSet is all that some scenarios' routes depend on, beside the plan.
// What they do not depend on is left zero, so that changing it asks no question again.
type scenarioSet struct {
	failures    Failures
	restoration solver.Restoration
	wavelengths int
	draws       int
	files       *scenarioFiles

	seed    uint64
	traffic solver.TrafficOptions
	routing solver.RoutingOptions
}

// scenarios is the set of some failures, the other traffic, both or neither.
func (d *Document) scenarios(failures Failures, traffic bool) (set scenarioSet) {
	c := &d.Settings
	if failures.Any() {
		set.failures = failures
		set.restoration = c.Scenarios.Restoration
		set.wavelengths = c.Scenarios.Wavelengths
		set.seed = c.Seed
		set.routing = c.Routing
		set.routing.Method = ""
		set.routing.K = 0
	}
	if traffic && d.OtherTraffic() != "" {
		set.draws = c.Scenarios.Draws
		set.files = d.files
		set.seed = c.Seed
		set.routing = c.Routing
		set.traffic = c.Traffic
		set.traffic.Source = ""
	}
	return set
}

// held is the set that a placement must hold in. It is part of tried, the set that the stress test covers.
func (d *Document) held() scenarioSet {
	return d.scenarios(d.HeldFailures(), d.Settings.Scenarios.HoldTraffic)
}

func (d *Document) tried() scenarioSet { return d.scenarios(d.TriedFailures(), true) }

// TriesCuts reports whether the stress test covers the single cuts.
func (d *Document) TriesCuts() bool {
	return !d.Settings.Scenarios.NoCuts || d.Settings.Scenarios.HoldCuts
}

// Holding reports whether the goal speaks of the worst of some scenarios, and not of the plan alone.
func (d *Document) Holding() bool { return !d.held().empty() }

// OtherTraffic counts the draws and the files in words. It is empty if there are none.
func (d *Document) OtherTraffic() string {
	return wording.OtherTraffic(d.Settings.Scenarios.Draws, len(d.files.all()))
}

// Held puts the scenarios that a placement must hold in into words, such as "after any single cut".
func (d *Document) Held() string {
	set := d.held()
	return wording.Scenarios(set.failures.String(), set.draws, len(set.files.all()))
}

func (set scenarioSet) empty() bool { return set == scenarioSet{} }

func (set scenarioSet) has(kind solver.ScenarioKind) bool {
	switch kind {
	case solver.CutScenario:
		return set.failures.Cuts
	case solver.RiskScenario:
		return set.failures.Risks
	case solver.NodeScenario:
		return set.failures.Nodes
	}
	return set.draws > 0 || set.files != nil
}

// job is a request with these scenarios.
func (set scenarioSet) job(req solver.Request) Job {
	if set.empty() {
		return Job{Request: req}
	}

	req.Scenarios = solver.ScenarioOptions{
		Cuts: set.failures.Cuts, Risks: set.failures.Risks, NodeFailures: set.failures.Nodes, Restoration: set.restoration, Draws: set.draws,
	}
	req.Scenarios.FreshDraws = new(0) // they have a job of their own
	for _, file := range set.files.all() {
		req.Scenarios.Plans = append(req.Scenarios.Plans, file.plan)
	}
	req.Wavelengths = set.wavelengths
	req.Seed = &set.seed
	req.Traffic = set.traffic
	req.Routing = set.routing
	return Job{Request: req}
}
