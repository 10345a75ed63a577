package solver

import (
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// ScenarioOptions choose the other sets of lightpaths that equalizers must serve.
// The scenarios are numbered from 0: the cuts in the order of the links, then the risks, the node failures, the draws, the Files and the Plans.
type ScenarioOptions struct {
	// Cuts adds a scenario for each link, which fails in both directions.
	Cuts bool `json:"cuts,omitempty"`
	// Risks adds one for each of the plan's risks, whose links all fail.
	Risks bool `json:"risks,omitempty"`
	// NodeFailures adds one for each node that has links. They all fail, and the lightpaths that end there are lost.
	NodeFailures bool `json:"nodeFailures,omitempty"`
	// Restoration routes the lightpaths that a failure breaks, within the request's extra hops and reach.
	Restoration Restoration `json:"restoration,omitempty"`

	// Draws adds so many cases of random traffic, routed by the request's routing method.
	Draws int `json:"draws,omitempty"`
	// FreshDraws is the number of further draws on which Place tries its answer. The default is 100 if there are Draws.
	FreshDraws *int `json:"freshDraws,omitempty"`

	// Files adds a scenario each: routes or demands, in any format that Read takes, in place of the plan's traffic.
	Files []File `json:"files,omitempty"`
	// Plans adds a scenario each, as ReadScenario gives them. Only the name, the lightpaths or else the
	// demands, and the links count. Without links it has those of the request's plan, and it needs no nodes.
	Plans []*plan.Plan `json:"plans,omitempty"`
}

// Any reports whether the options ask for a scenario.
func (o ScenarioOptions) Any() bool {
	return o.Fails() || o.Draws != 0 || len(o.Files) > 0 || len(o.Plans) > 0
}

// Fails reports whether links fail in some scenario.
func (o ScenarioOptions) Fails() bool { return o.Cuts || o.Risks || o.NodeFailures }

// Restoration is a way to route the lightpaths that a cut breaks.
type Restoration string

// The ways to restore.
const (
	ShortestRestoration    Restoration = "shortest"     // the default: the fewest hops, with ties by length
	AttackAwareRestoration Restoration = "attack-aware" // a search for the lowest maxLAR with the equalizers in place
)

// ScenarioKind says where a scenario's lightpaths come from.
type ScenarioKind string

// The kinds of scenarios.
const (
	CutScenario  ScenarioKind = "cut"
	RiskScenario ScenarioKind = "risk"
	NodeScenario ScenarioKind = "node"
	DrawScenario ScenarioKind = "draw"
	FileScenario ScenarioKind = "file"
)

// ScenarioLabel tells one scenario from the others.
type ScenarioLabel struct {
	// Index is the number to give as a request's ScenarioIndex. For a cut it is also the link's position in the plan.
	Index int          `json:"index"`
	Kind  ScenarioKind `json:"kind"`
	// Name is for people, such as "Cut Paris – Lyon", "Draw 3" or a file's name.
	Name string `json:"name"`
	// Cut holds the two node ids of the link that fails.
	Cut []string `json:"cut,omitempty"`
	// Links holds the positions in the plan of all links that fail, and Node is the id of the node that does.
	Links []int  `json:"links,omitempty"`
	Node  string `json:"node,omitempty"`
}

// ScenarioFigures measure one scenario with the plan's equalizers.
type ScenarioFigures struct {
	ScenarioLabel
	MaxLAR     int `json:"maxLAR"`
	Congestion int `json:"congestion"`
	Lightpaths int `json:"lightpaths"`
	// Moved counts the lightpaths that a cut puts on another route, and Lost those with no route left, or no wavelength on it.
	Moved int `json:"moved"`
	Lost  int `json:"lost"`
	// LostLightpaths names the lost ones.
	LostLightpaths []string `json:"lostLightpaths,omitempty"`
	// Covered counts the broken lightpaths that are neither restored nor lost, since another of their connection survives.
	Covered int `json:"covered,omitempty"`
	// Exposed counts the connections that still have a backup, and that one attack can take down. It is nil if the plan has no backups.
	Exposed *int `json:"exposed,omitempty"`
	// Avoidable counts those of them that other equalizers would protect. KeepProtection allows none.
	Avoidable int `json:"avoidable,omitempty"`
}

// StressTable measures a plan's equalizers in each scenario.
type StressTable struct {
	// MaxLAR and Congestion are the plan's own.
	MaxLAR     int `json:"maxLAR"`
	Congestion int `json:"congestion"`
	// Exposed and Avoidable are the plan's own too, as in ScenarioFigures.
	Exposed   *int `json:"exposed,omitempty"`
	Avoidable int  `json:"avoidable,omitempty"`
	// WorstMaxLAR is the highest maxLAR over the plan and Scenarios.
	WorstMaxLAR int `json:"worstMaxLAR"`
	// Scenarios are in the order of their Index. If the response is Stopped, the last may be missing.
	Scenarios []ScenarioFigures `json:"scenarios"`
	// Total is the number of scenarios that the request asked for.
	Total int `json:"total"`
	// InBand is true if the figures count in-band crosstalk.
	InBand bool `json:"inBand,omitempty"`
}

// BreaksProtection reports whether the plan or a scenario exposes a connection that other equalizers would protect.
func (t *StressTable) BreaksProtection() bool {
	return t.Avoidable > 0 || slices.ContainsFunc(t.Scenarios, func(s ScenarioFigures) bool { return s.Avoidable > 0 })
}

// ScenarioDetail is one scenario in full. The response's Plan has its lightpaths, in the order and with the names
// of the request's plan. That plan lacks the link that is cut and the lost lightpaths. The response's Evaluation measures it.
type ScenarioDetail struct {
	ScenarioFigures
	// Moves holds the moved and the lost lightpaths, in the plan's order.
	Moves []Restored `json:"moves,omitempty"`
}

// Restored is a lightpath that a cut breaks.
type Restored struct {
	// Lightpath is its position in the request's plan, and Position that in the scenario's, or -1 if it is lost.
	Lightpath int    `json:"lightpath"`
	Position  int    `json:"position"`
	Name      string `json:"name"`
	// Route is the new one. It is empty if the lightpath is lost.
	Route []string `json:"route,omitempty"`
	// Links names the link of each hop, if one of them has a choice.
	Links []string `json:"links,omitempty"`
	// Covered is true if it is not restored, and not lost, since another of its connection survives. It has no Position and no Route.
	Covered bool `json:"covered,omitempty"`
}

// FreshDraws tries a placement on draws of traffic that the search never saw.
type FreshDraws struct {
	// Held counts those of the Draws in which maxLAR is within the placement's Target.
	Draws int `json:"draws"`
	Held  int `json:"held"`
	// OutOfReach counts those in which no placement at all would hold, because their floor is above the Target.
	OutOfReach int `json:"outOfReach"`
	// WorstMaxLAR is the highest over them.
	WorstMaxLAR int `json:"worstMaxLAR"`
}

// NodeChoices says which sites are safe bets: each draw is given a placement of its own, and their nodes are counted.
type NodeChoices struct {
	// Draws is the number of placements.
	Draws int `json:"draws"`
	// Nodes lists those chosen at least once, the most often chosen first.
	Nodes []NodeChoice `json:"nodes"`
}

// NodeChoice is how often a node got an equalizer.
type NodeChoice struct {
	Node   string `json:"node"`
	Chosen int    `json:"chosen"`
}
