package solver

import (
	"encoding/json"

	"github.com/lightfence/lightfence/solver/plan"
)

// Response answers a Request. Each Task says which fields it fills.
type Response struct {
	// Plan is set when the task made a plan or changed its lightpaths. Place
	// leaves it out otherwise: the result is then the request's plan with the
	// Placement's equalizers.
	Plan *plan.Plan `json:"plan,omitempty"`
	// Warnings are whole sentences on what was assumed, generated or left out.
	Warnings []string `json:"warnings,omitempty"`
	// Caveats are those of the Warnings that change the answer. They come first there too.
	Caveats []string `json:"caveats,omitempty"`
	// Notes are the Warnings with their kinds, in the same order.
	Notes []Note `json:"notes,omitempty"`
	// Ignored lists the options that were set to no effect. Their warnings come last.
	Ignored []IgnoredOption `json:"ignored,omitempty"`
	// Stopped is true if the time limit or the context cut the search short.
	Stopped bool `json:"stopped,omitempty"`

	// Claim comes with every Placement and with Points.
	Claim *Claim `json:"claim,omitempty"`

	Import  *Import  `json:"import,omitempty"`
	Files   []File   `json:"files,omitempty"`
	Drawing *Drawing `json:"drawing,omitempty"`

	Evaluation *Evaluation `json:"evaluation,omitempty"`
	Attack     *Attack     `json:"attack,omitempty"`
	Reasons    []Reason    `json:"reasons,omitempty"`
	Placement  *Placement  `json:"placement,omitempty"`
	Argument   *Argument   `json:"argument,omitempty"`
	// Points run from cost 0 down to the floor.
	Points []Point `json:"points,omitempty"`

	// Exposure comes with an Evaluation, a Placement or new routes, if the plan has backups.
	Exposure *Exposure `json:"exposure,omitempty"`
	// Quality comes with power levels from a task that moves routes or wavelengths.
	Quality *QualityChange `json:"quality,omitempty"`
	// PowerCurve runs from the lowest power to the highest, unless the response is Stopped.
	PowerCurve []PowerPoint `json:"powerCurve,omitempty"`

	Certificate *Certificate `json:"certificate,omitempty"`
	// Measurements are in the order of the request's Placements.
	Measurements []Measurement `json:"measurements,omitempty"`

	Stress   *StressTable    `json:"stress,omitempty"`
	Scenario *ScenarioDetail `json:"scenario,omitempty"`

	Rerouting *Rerouting `json:"rerouting,omitempty"`
	// Moves lists the lightpaths that left their given routes, in the plan's order, if the request has MaxMoved.
	Moves    []Move    `json:"moves,omitempty"`
	Addition *Addition `json:"addition,omitempty"`
	Backups  *Backups  `json:"backups,omitempty"`
	Findings *Findings `json:"findings,omitempty"`

	Assignment *Assignment `json:"assignment,omitempty"`

	HandIns []HandIn `json:"handIns,omitempty"`

	// Part answers a request's Part.
	Part json.RawMessage `json:"part,omitempty"`
}

// Progress is news from a running task.
type Progress struct {
	// Stage says what is going on, in a few words for people.
	Stage string `json:"stage"`
	// Done counts toward Total, which is zero if the end is not known.
	Done  int `json:"done,omitempty"`
	Total int `json:"total,omitempty"`
	// Best, if set, is a better answer than the last: the checked response to keep if the task is ended now.
	Best *Response `json:"best,omitempty"`
	// Iteration is set after each iteration of GRASP.
	Iteration *Iteration `json:"iteration,omitempty"`
}

// Drawing places each of the plan's nodes.
type Drawing struct {
	// Geographic is true if Points are longitude and latitude, and false if they are x and y.
	Geographic bool         `json:"geographic"`
	Points     [][2]float64 `json:"points"`
}

// Evaluation measures a plan with its equalizers.
type Evaluation struct {
	Congestion int `json:"congestion"`
	MaxLAR     int `json:"maxLAR"`
	// InBandRadius is the most lightpaths that one signal hits in switches alone, its own included. It is zero without InBand.
	InBandRadius int `json:"inBandRadius,omitempty"`
	// Unprotected is maxLAR with the installed nodes alone.
	Unprotected int `json:"unprotected"`
	// Floor is maxLAR with every allowed node equipped.
	Floor int `json:"floor"`
	// Cost is that of the new equalizers.
	Cost float64 `json:"cost"`
	// Worst is an attack whose radius is MaxLAR, if the plan has lightpaths.
	Worst *Attack `json:"worst,omitempty"`

	// GSNRDB has each lightpath's GSNR with no attack, in the plan's order. It is nil without power levels.
	GSNRDB []float64 `json:"gsnrDb,omitempty"`

	// The rest is filled if the request asks for Detail, in the plan's order.

	// Radii holds each lightpath's largest attack radius, and WorstHops the Entry's Hop that reaches it.
	Radii            []int `json:"radii,omitempty"`
	WorstHops        []int `json:"worstHops,omitempty"`
	UnprotectedRadii []int `json:"unprotectedRadii,omitempty"`
	NodeLoads        []int `json:"nodeLoads,omitempty"`
	// LinkLoads holds the lightpaths on each link's two fibres: From to To, then back.
	LinkLoads [][2]int `json:"linkLoads,omitempty"`
}

// Attack is the run of one jamming signal.
type Attack struct {
	Entry
	// Run lists the nodes from the entry to where the signal ends.
	Run []string `json:"run"`
	// Links names the link of each hop, if one of them has a choice.
	Links []string `json:"links,omitempty"`
	// StoppedBy is the equalizer that ends the run, or empty if the lightpath ends first.
	// With InBand it may be the lightpath's last node, whose switch it shields.
	StoppedBy string `json:"stoppedBy,omitempty"`
	// Radius is the number of lightpaths hit, the jammed one included.
	Radius int `json:"radius"`
	// Victims holds their positions in the plan. Reasons leave it out.
	Victims []int `json:"victims,omitempty"`

	// The rest is filled with InBand or power levels. Reasons leave it out.

	// Wavelength is that of the jammed lightpath.
	Wavelength *int `json:"wavelength,omitempty"`
	// Leaks are the switches in which the signal hits other lightpaths, in the order of Run.
	Leaks []Leak `json:"leaks,omitempty"`
	// JammedDB has each lightpath's GSNR during the attack, in the plan's order, with power levels. The jammed one's is that with no attack.
	JammedDB []float64 `json:"jammedDb,omitempty"`
	// HitAfter has, for each of the Victims, how many fibres of the Run it takes to use up its margin, with power levels. The jammed one's is 0.
	HitAfter []int `json:"hitAfter,omitempty"`
}

// Leak is a node's switch in which an attack hits other lightpaths on its wavelength.
type Leak struct {
	Node string `json:"node"`
	// Step is the node's position in the attack's Run.
	Step int `json:"step"`
	// Victims holds their positions in the plan. They share no fibre with the jammed lightpath, but may meet it in several switches.
	Victims []int `json:"victims"`
}

// Reason says why an equalizer is there.
type Reason struct {
	Node string `json:"node"`
	// Without is the worst attack through the node if this equalizer alone were taken out.
	// It is nil if no lightpath passes through the node.
	Without *Attack `json:"without,omitempty"`
	// Scenario is set if that attack is in one of the request's scenarios, being worse than any in the plan,
	// where the plan keeps its NormalTarget without this equalizer.
	// Its Entry is then in that scenario's plan, and Lightpath names the lightpath that it enters.
	Scenario  *ScenarioLabel `json:"scenario,omitempty"`
	Lightpath string         `json:"lightpath,omitempty"`
	// Exposes is set, with KeepProtection, if a connection needs this equalizer. It names the working lightpath.
	// Without is then an attack that would take the connection down, and need not be the worst.
	Exposes string `json:"exposes,omitempty"`
}

// Placement is a set of new equalizers and what it achieves.
type Placement struct {
	Method Method `json:"method"`
	// Target is the one asked for, or the maxLAR that a budget reached. With scenarios it bounds WorstMaxLAR.
	Target     int      `json:"target"`
	Equalizers []string `json:"equalizers"`
	Cost       float64  `json:"cost"`
	// MaxLAR is the plan's own. Like WorstMaxLAR, it is recomputed by code that shares nothing with the search.
	MaxLAR     int `json:"maxLAR"`
	Congestion int `json:"congestion"`
	// Optimal is true only if LowerBound meets Cost and, for a budget, no lower
	// maxLAR is affordable. After Design it speaks of the routes found, not of the design.
	// With scenarios it speaks of their routes as given or found.
	// For a Count it says that so many reach no lower maxLAR, and that no fewer reach this one. It says nothing of Cost.
	Optimal bool `json:"optimal"`
	// LowerBound is proven: no placement for Target costs less.
	LowerBound float64 `json:"lowerBound"`
	// InBand is true if the figures count in-band crosstalk. They then hold for the plan's wavelengths only.
	InBand bool `json:"inBand,omitempty"`

	// WorstMaxLAR is the highest maxLAR over the plan and its scenarios, and zero without any.
	WorstMaxLAR int `json:"worstMaxLAR,omitempty"`
	// WorstScenario is one that reaches it, unless the plan itself does.
	WorstScenario *ScenarioLabel `json:"worstScenario,omitempty"`
	NormalTarget  int            `json:"normalTarget,omitempty"`
	// Fresh and Choices come from Place with draws.
	Fresh   *FreshDraws  `json:"fresh,omitempty"`
	Choices *NodeChoices `json:"choices,omitempty"`

	// History and Steps come from GRASP: every iteration, and the one that Trace names.
	History []Iteration `json:"history,omitempty"`
	Steps   []Step      `json:"steps,omitempty"`
}

// Iteration is one construction and local search of GRASP.
type Iteration struct {
	Cost float64 `json:"cost"`
	Best float64 `json:"best"`
}

// Step adds a node in GRASP's construction, or removes one in its local search.
type Step struct {
	Removal bool `json:"removal,omitempty"`
	// Candidates is the restricted candidate list, or the equalizers that could go.
	Candidates []string `json:"candidates"`
	Node       string   `json:"node"`
	// MaxLAR is the value after the step.
	MaxLAR int `json:"maxLAR"`
}

// Point is a placement on the trade-off curve.
type Point struct {
	// MaxLAR is the plan's own. With scenarios the curve is that of WorstMaxLAR, which is otherwise zero.
	MaxLAR      int      `json:"maxLAR"`
	Cost        float64  `json:"cost"`
	Equalizers  []string `json:"equalizers"`
	Optimal     bool     `json:"optimal"`
	WorstMaxLAR int      `json:"worstMaxLAR,omitempty"`
	// Exposed counts the plan's protected connections that one attack can take down. It is nil if the plan has no backups.
	Exposed *int `json:"exposed,omitempty"`
}

// Rerouting compares the routes that a task found with those that it began with:
// the plan's own, or the shortest if it had none.
type Rerouting struct {
	Before RouteFigures `json:"before"`
	After  RouteFigures `json:"after"`
	// TwoStep is what routing first and placing second gives. Only Design sets it,
	// and only if those routes can reach the target.
	TwoStep *Point `json:"twoStep,omitempty"`
}

// Move is a lightpath on another route than it was given.
type Move struct {
	// Lightpath is its position in the response's plan.
	Lightpath int    `json:"lightpath"`
	Name      string `json:"name"`
	// Before and After are the routes, as node ids.
	Before []string `json:"before"`
	After  []string `json:"after"`
	// BeforeLinks and AfterLinks have the id of each hop's link, if some hop of that route has several to choose from.
	BeforeLinks []string `json:"beforeLinks,omitempty"`
	AfterLinks  []string `json:"afterLinks,omitempty"`
}

// Addition says what became of the demands that Route was asked to add.
type Addition struct {
	// Added counts the new lightpaths, which are the last in the response's plan.
	Added int `json:"added"`
	// Refused holds the demands that got none.
	Refused []RefusedDemand `json:"refused"`
	// MaxLARBefore and MaxLAR count the plan's equalizers.
	MaxLARBefore int `json:"maxLARBefore"`
	MaxLAR       int `json:"maxLAR"`
}

// RefusedDemand is a demand that could not be added.
type RefusedDemand struct {
	plan.Demand
	// Cause is "target" if no route was found within it, and "route" if none keeps the reach or joins the ends at all.
	// It is "wavelengths" if the request's Wavelengths, or those that power levels cover, leave no room.
	// In the answer of a search that was cut short, "stopped" stands in for "target".
	Cause string `json:"cause"`
}

// RouteFigures describe a set of routes.
type RouteFigures struct {
	Lightpaths int `json:"lightpaths"`
	Congestion int `json:"congestion"`
	// MaxLAR counts the installed nodes and no other equalizer.
	MaxLAR   int     `json:"maxLAR"`
	MeanHops float64 `json:"meanHops"`
	// MeanKm is zero if a link's length is not known.
	MeanKm float64 `json:"meanKm"`
}

// Findings are the results of a Study.
type Findings struct {
	Rows []StudyRow `json:"rows"`
	// Means has one row for each routing, over all cases.
	Means []StudyMean `json:"means"`
}

// StudyRow is one traffic case under one routing, with the target at its floor.
type StudyRow struct {
	Case       int           `json:"case"`
	Routing    RoutingMethod `json:"routing"`
	Lightpaths int           `json:"lightpaths"`
	MaxLAR     int           `json:"maxLAR"`
	Congestion int           `json:"congestion"`
	// Greedy, GRASP and Exact are each method's cost: its equalizers, if all cost 1.
	Greedy  float64 `json:"greedy"`
	GRASP   float64 `json:"grasp"`
	Exact   float64 `json:"exact"`
	Optimal bool    `json:"optimal"`
}

// StudyMean averages the rows of one routing.
type StudyMean struct {
	Routing    RoutingMethod `json:"routing"`
	MaxLAR     float64       `json:"maxLAR"`
	Congestion float64       `json:"congestion"`
	Greedy     float64       `json:"greedy"`
	GRASP      float64       `json:"grasp"`
	Exact      float64       `json:"exact"`
	// GRASPMisses counts the cases in which GRASP costs more than the exact method.
	GRASPMisses int `json:"graspMisses"`
}
