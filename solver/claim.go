package solver

import (
	"cmp"
	"fmt"

	"github.com/lightfence/lightfence/solver/plan"
)

// Claim says what is least in a placement, a sweep or a design, under which conditions, and how far that is proven.
// With the plan and the scenarios' files, it is the whole question: an option that it lacks has no bearing on what is least.
type Claim struct {
	Goal GoalKind `json:"goal"`
	// Budget and Count are set for the goals of those names.
	Budget *float64 `json:"budget,omitempty"`
	Count  *int     `json:"count,omitempty"`
	// Target is the maxLAR asked for, or the one that a Budget or a Count reaches. With scenarios it bounds the worst of them.
	Target int `json:"target,omitempty"`
	// AtFloor is true if no target was given, and Target is the lowest that any placement reaches.
	AtFloor bool `json:"atFloor,omitempty"`

	Conditions

	// Proven is true if the answer is the best for the Goal under the Conditions. For a curve, each point is the best for its cost.
	Proven bool `json:"proven"`
	// Cost is that of the answer. LowerBound holds even if that is not Proven: no placement for Target costs less.
	Cost       float64 `json:"cost"`
	LowerBound float64 `json:"lowerBound"`
	// Points counts those of a curve, and ProvenPoints the optimal ones among them.
	Points       int `json:"points,omitempty"`
	ProvenPoints int `json:"provenPoints,omitempty"`
	// Complete is true if it is also proven that the curve lacks no point.
	Complete bool `json:"complete,omitempty"`
}

// GoalKind says what is least in a Claim.
type GoalKind string

// The kinds of goals.
const (
	TargetGoal GoalKind = "target" // the least cost for the Target
	BudgetGoal GoalKind = "budget" // the lowest maxLAR for the Budget, and the least cost for that
	CountGoal  GoalKind = "count"  // the lowest maxLAR for the Count, and the fewest equalizers for that
	CurveGoal  GoalKind = "curve"  // the least cost for every maxLAR
)

// Conditions are what a Claim rests on. One that is zero does not apply.
type Conditions struct {
	Routes RouteOrigin `json:"routes"`
	Model  AttackModel `json:"model"`
	Sites  Sites       `json:"sites"`
	// KeepProtection is true if no attack may take down a protected connection, unless no placement can prevent that.
	KeepProtection bool `json:"keepProtection,omitempty"`
	// Scenarios is nil if the claim is about the plan alone.
	Scenarios *HeldScenarios `json:"scenarios,omitempty"`
}

// RouteOrigin says who chose the routes. A Claim holds for those routes only.
type RouteOrigin string

// The origins of routes.
const (
	GivenRoutes RouteOrigin = "given" // the plan's own, or the shortest if it had none
	FoundRoutes RouteOrigin = "found" // a design's, which other routes may beat
)

// AttackModel says which lightpaths an attack hits. The zero value is the paper's: those that share a fibre with it.
type AttackModel struct {
	// InBand adds those that share its wavelength in a switch. The claim then holds for the plan's wavelengths only.
	InBand bool `json:"inBand,omitempty"`
	// Power, if it is on, leaves out those whose margin the signal does not use up. The claim then holds for the plan's wavelengths only.
	Power PowerLevels `json:"power,omitzero"`
}

// Sites counts the plan's nodes, and those that restrict a placement.
type Sites struct {
	Nodes     int `json:"nodes"`
	Installed int `json:"installed,omitempty"`
	Forbidden int `json:"forbidden,omitempty"`
	// Priced is false if every new equalizer costs 1, so that the cheapest are the fewest.
	Priced bool `json:"priced,omitempty"`
}

// DefaultExtraHops bounds a detour if the request has no MaxExtraHops.
const DefaultExtraHops = 2

// HeldScenarios are those in which a placement keeps its target.
type HeldScenarios struct {
	// Cuts is true for every single cut.
	Cuts bool `json:"cuts,omitempty"`
	// Risks is true for each of the plan's shared risks, and NodeFailures for the failure of any one node.
	Risks        bool `json:"risks,omitempty"`
	NodeFailures bool `json:"nodeFailures,omitempty"`
	// Restoration is set if links fail. If it is attack-aware, the claim holds for the restoration routes found only.
	Restoration Restoration `json:"restoration,omitempty"`
	// Wavelengths is how many a restored lightpath can choose from, or zero for any number.
	Wavelengths int `json:"wavelengths,omitempty"`

	// Draws counts the cases of random traffic, which Traffic describes.
	Draws   int            `json:"draws,omitempty"`
	Traffic TrafficOptions `json:"traffic,omitzero"`
	// Files names the scenarios that came as files or plans.
	Files []string `json:"files,omitempty"`

	// Routing and Seed fix the routes in the scenarios.
	Routing RoutingOptions `json:"routing,omitzero"`
	Seed    uint64         `json:"seed"`
	// NormalTarget, if positive, bounds the plan's own maxLAR.
	NormalTarget int `json:"normalTarget,omitempty"`
}

// SearchesRestoration reports whether the restoration routes come from a search, so that others may do better.
func (c Conditions) SearchesRestoration() bool {
	return c.Scenarios != nil && c.Scenarios.Restoration == AttackAwareRestoration
}

// Question is the Claim that an answer to the request would make, with nothing proven yet. The request needs its Plan.
func (r *Request) Question() Claim {
	c := Claim{Goal: TargetGoal, Target: r.Target, Conditions: r.claimedConditions()}
	switch {
	case r.Task == Sweep:
		c.Goal = CurveGoal
		c.Target = 0
	case r.Count != nil:
		c.Goal = CountGoal
		c.Count = new(*r.Count)
	case r.Budget != nil:
		c.Goal = BudgetGoal
		c.Budget = new(*r.Budget)
	default:
		c.AtFloor = r.Target == 0 && c.Routes == GivenRoutes && !c.SearchesRestoration()
	}
	return c
}

func (r *Request) claimedConditions() Conditions {
	c := Conditions{Routes: GivenRoutes, Model: r.AttackModel(), Sites: sitesOf(r.Plan), KeepProtection: r.keepsProtection()}
	if r.Task == Design {
		c.Routes = FoundRoutes
	}
	if r.Scenarios.Any() {
		c.Scenarios = r.heldScenarios()
	}
	return c
}

func sitesOf(p *plan.Plan) Sites {
	sites := Sites{Nodes: len(p.Nodes)}
	for i := range p.Nodes {
		switch node := &p.Nodes[i]; {
		case node.Site == plan.Installed:
			sites.Installed++
		case node.Site == plan.Forbidden:
			sites.Forbidden++
		case node.Price() != 1:
			sites.Priced = true
		}
	}
	return sites
}

func (r *Request) heldScenarios() *HeldScenarios {
	o := r.Scenarios
	held := &HeldScenarios{
		Cuts: o.Cuts, Risks: o.Risks, NodeFailures: o.NodeFailures, Draws: o.Draws,
		Routing: r.Routing, Seed: r.seed(), NormalTarget: r.NormalTarget,
	}
	held.Routing.MaxMoved = nil // it bounds a design's own routes
	if o.Fails() {
		held.Restoration = cmp.Or(o.Restoration, ShortestRestoration)
		held.Wavelengths = r.Wavelengths
	}

	for _, file := range o.Files {
		held.Files = append(held.Files, file.Name)
	}
	for i, p := range o.Plans {
		name := fmt.Sprintf("Scenario %d", i+1)
		if p != nil && p.Name != "" {
			name = p.Name
		}
		held.Files = append(held.Files, name)
	}
	if held.Draws > 0 || len(held.Files) > 0 {
		held.Traffic = r.Traffic
	}
	return held
}

// claimOf is nil for a response with neither a placement nor a curve.
func claimOf(req Request, res *Response) *Claim {
	if res.Placement == nil && res.Points == nil {
		return nil
	}
	if req.Task == Mark {
		terms := req.Plan.Exercise
		req = Request{Task: Place, Plan: req.Plan, Target: terms.Target, Budget: terms.Budget}
		req.SetAttackModel(ModelOf(terms.Model))
	}

	c := req.Question()
	if p := res.Placement; p != nil {
		c.Target = p.Target
		c.Proven = p.Optimal
		c.Cost = p.Cost
		c.LowerBound = p.LowerBound
		return &c
	}

	c.Points = len(res.Points)
	for _, point := range res.Points {
		if point.Optimal {
			c.ProvenPoints++
		}
	}
	c.Proven = c.ProvenPoints == c.Points
	c.Complete = c.Proven && !res.Stopped && cmp.Or(req.Method, Exact) == Exact && !c.SearchesRestoration()
	return &c
}
