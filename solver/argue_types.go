package solver

// Argument is a short reason why no cheaper placement reaches a target. It holds for the routes that it was made on.
//
// Each of its attacks is too large, so one of that attack's nodes needs an equalizer. No node stops
// attacks of two groups, so the groups' bounds add up. It is checked by code that shares nothing with its search.
type Argument struct {
	// Target is the maxLAR that it speaks of. With a Budget, that is one below what the equalizers reach.
	Target       int `json:"target"`
	NormalTarget int `json:"normalTarget,omitempty"`
	// Budget is set if it says why that budget buys no lower maxLAR.
	Budget *float64 `json:"budget,omitempty"`
	// AtFloor is true if the request's budget reaches the floor. The argument then says why nothing cheaper does.
	AtFloor bool `json:"atFloor,omitempty"`

	// Cost is that of the plan's equalizers, and Bound what the groups show: no placement for Target costs less.
	Cost  float64 `json:"cost"`
	Bound float64 `json:"bound"`
	// Complete is true if Bound meets Cost, or is above the Budget.
	Complete bool `json:"complete"`
	// Priced is false if every free site costs 1, so that costs are numbers of equalizers.
	Priced bool `json:"priced,omitempty"`
	// InBand is true if the attacks count in-band crosstalk.
	InBand bool `json:"inBand,omitempty"`

	// Power, if it is on, has the levels at which they hit.
	Power PowerLevels `json:"power,omitzero"`
	// KeepProtection is true if an attack may also be listed because it takes down a protected connection.
	KeepProtection bool `json:"keepProtection,omitempty"`

	// Kind is the least simple among the Groups, which come in the order of their kinds.
	Kind    GroupKind      `json:"kind"`
	Groups  []AttackGroup  `json:"groups"`
	Attacks []ArguedAttack `json:"attacks"`
}

// ArguedAttack is too large even if every allowed node is equipped but its own Nodes.
type ArguedAttack struct {
	// Attack has no victims and no leaks. With a Scenario, its Entry is in that scenario's plan.
	Attack
	// Name is that of the jammed lightpath.
	Name     string         `json:"name"`
	Scenario *ScenarioLabel `json:"scenario,omitempty"`
	// Target is what its Radius exceeds: in the plan itself the normal target, if that is lower.
	Target int `json:"target"`
	// Exposes, if set, names the working lightpath of a connection that it takes down. Its Radius may then be within the Target.
	Exposes string `json:"exposes,omitempty"`
	// Nodes are the free sites that could stop it, in the order of Run.
	Nodes []string `json:"nodes"`
}

// GroupKind is the rule by which a group's bound follows from its attacks.
type GroupKind string

// The kinds of groups, from the simplest.
const (
	// DisjointGroup has no node that stops two of its attacks. Each needs its cheapest node.
	DisjointGroup GroupKind = "disjoint"
	// OverlappingGroup has no node that stops more than MostStopped. So five attacks with two need three nodes.
	OverlappingGroup GroupKind = "overlapping"
	// SharesGroup has no node that costs less than the Shares of the attacks that it stops.
	// Its bound is their sum, rounded up if its nodes' costs are whole numbers.
	SharesGroup GroupKind = "shares"
	// CasesGroup has one attack, and a case for each of its nodes. Its bound is that of the cheapest case.
	CasesGroup GroupKind = "cases"
)

// AttackGroup is some attacks, with the least that it costs to stop them.
type AttackGroup struct {
	Kind GroupKind `json:"kind"`
	// Attacks are positions in the Argument's Attacks.
	Attacks []int   `json:"attacks"`
	Bound   float64 `json:"bound"`

	MostStopped int       `json:"mostStopped,omitempty"`
	Shares      []float64 `json:"shares,omitempty"`
	Cases       []Case    `json:"cases,omitempty"`
}

// Case takes a node as equipped, at its Cost. Its Groups hold attacks that the node does not stop.
type Case struct {
	Node   string        `json:"node"`
	Cost   float64       `json:"cost"`
	Groups []AttackGroup `json:"groups"`
}
