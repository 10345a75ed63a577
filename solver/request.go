package solver

import (
	"encoding/json"

	"github.com/lightfence/lightfence/solver/plan"
)

// Task names what a Request asks for.
type Task string

// The tasks, each with the fields of the Response that it fills.
const (
	// Read turns Files into a plan: Plan, Import. If the request has a Plan,
	// files that bring no network of their own are added to a copy of it.
	Read Task = "read"
	// Example gives the built-in plan called Name: Plan.
	Example Task = "example"
	// Export writes the plan as Format: Files.
	Export Task = "export"
	// Layout gives every node a place to be drawn: Drawing.
	Layout Task = "layout"

	// Evaluate measures the plan with its equalizers: Evaluation.
	Evaluate Task = "eval"
	// Measure measures each of the Placements, in the Scenarios too. Cuts are restored for the plan's own equalizers: Measurements.
	Measure Task = "measure"
	// Jam follows the attack that enters at Entry: Attack.
	Jam Task = "jam"
	// PowerCurve measures the plan as Evaluate does with power levels, for a signal from 0 to 20 dB too strong in steps of 0.5,
	// and at JamDB if the request has one: PowerCurve.
	PowerCurve Task = "power-curve"
	// Explain gives the attack that each of the plan's equalizers prevents: Reasons.
	Explain Task = "explain"
	// Place finds equalizers for Target or Budget: Placement.
	Place Task = "place"
	// Argue gives a short reason why nothing cheaper than the plan's equalizers reaches Target, by default the maxLAR
	// that they reach, or why Budget buys no lower one: Argument. That is missing if the time ran out before it had any.
	Argue Task = "argue"
	// Prove writes a certificate of what any placement for Target costs at least. The plan's equalizers must reach it: Certificate, Files.
	Prove Task = "prove"
	// Sweep finds every point where more money buys a lower maxLAR: Points.
	Sweep Task = "sweep"

	// Stress measures the plan's equalizers in each of the Scenarios, or in each cut if there are none: Stress.
	Stress Task = "stress"
	// Scenario gives the one of Stress's scenarios that ScenarioIndex names: Plan, Scenario, Evaluation.
	Scenario Task = "scenario"
	// ReadScenario turns Files into one of the Scenarios' Plans, for the request's plan: Plan, Import.
	ReadScenario Task = "read-scenario"

	// Demands chooses the node pairs that get a lightpath: Plan.
	Demands Task = "demands"
	// Route gives the plan lightpaths, or new routes for those it has: Plan, Rerouting, and Moves or Addition.
	Route Task = "route"
	// Design chooses routes and equalizers together, for the Scenarios too: Plan, Rerouting, Placement, Moves.
	// Without Cuts or other scenarios, the Placement's WorstMaxLAR is that under any single cut, which Target does not bound.
	Design Task = "design"
	// Protect gives Lightpaths a backup that shares no link and no risk with them: Plan, Backups, Exposure.
	// Routing's Method is Shortest, or by default AttackAware: the fewest exposed connections with the plan's equalizers, and then the lowest maxLAR.
	Protect Task = "protect"
	// Assign gives each lightpath a wavelength: Plan, Assignment.
	Assign Task = "assign"
	// Study reruns the paper's experiment on the plan's topology: Findings, Files.
	Study Task = "study"

	// PoseExercise turns the plan into an unsolved exercise with Text, Target or Budget, and the attack model: Plan.
	PoseExercise Task = "pose-exercise"
	// InventExercise gives the small exercise of a Seed, on which Greedy misses the optimum: Plan.
	InventExercise Task = "invent-exercise"
	// Hint finds a stretch that needs one more equalizer in the plan's exercise, if there is one: Attack.
	Hint Task = "hint"
	// Mark judges the plans and share links in Files by the plan's exercise, or without any the plan's own
	// equalizers: HandIns, and the best answer as Placement.
	Mark Task = "mark"
)

// Request is one question to Do. The zero value of each option is its default.
// A task ignores the options that it has no use for, and its response warns of them.
type Request struct {
	Task Task `json:"task"`
	// Plan is never changed. Tasks that need lightpaths generate them for a plan
	// that has none, and return the completed plan in the response.
	Plan *plan.Plan `json:"plan,omitempty"`

	Files  []File `json:"files,omitempty"`
	Name   string `json:"name,omitempty"`
	Format Format `json:"format,omitempty"`
	// Text is that of an exercise.
	Text string `json:"text,omitempty"`
	// Points are the results of a sweep, for an Export as SweepCSV.
	Points []Point `json:"points,omitempty"`
	// Stress is the result of that task, for an Export as StressCSV. Without it the export runs the task.
	Stress *StressTable `json:"stress,omitempty"`

	// InBand counts crosstalk in the switches too, in every maxLAR and attack: a signal then also hits the lightpaths on its
	// wavelength at each node that has no equalizer. Lightpaths without a wavelength get first-fit ones, and the response
	// has the Plan with them. Two with one wavelength on one fibre are an error. Design assigns them anew, against attacks.
	InBand bool `json:"inBand,omitempty"`

	// JamDB turns power levels on: the signal is so many dB too strong, and hits only the lightpaths whose GSNR falls by more than MarginDB.
	// Every link needs a length. Wavelengths are treated as with InBand.
	JamDB    *float64 `json:"jamDb,omitempty"`
	MarginDB *float64 `json:"marginDb,omitempty"` // default 2
	// LaunchDBm is the power of each lightpath.
	LaunchDBm float64 `json:"launchDbm,omitempty"`
	// IsolationDB, with InBand, is how far the power that leaks in a switch lies below the signal's. The default is 35.
	IsolationDB float64 `json:"isolationDb,omitempty"`

	// Detail asks Evaluate and Scenario for the figures of every node, link and lightpath.
	Detail bool  `json:"detail,omitempty"`
	Entry  Entry `json:"entry,omitzero"`
	// Placements are for Measure. Each lists the ids of new equalizers, in place of the plan's.
	Placements [][]string `json:"placements,omitempty"`

	// Target is the highest maxLAR to accept. The default is the floor.
	Target int `json:"target,omitempty"`
	// Budget, in place of Target, asks for the lowest maxLAR that costs no more.
	Budget *float64 `json:"budget,omitempty"`
	// Count, in place of Target, asks for the lowest maxLAR with so many new equalizers at most, whatever they cost.
	// Argue and Prove then speak of the number of equalizers, as if every site cost 1.
	Count  *int          `json:"count,omitempty"`
	Method Method        `json:"method,omitempty"`
	Greedy GreedyOptions `json:"greedy,omitzero"`
	GRASP  GRASPOptions  `json:"grasp,omitzero"`
	// KeepProtection also forbids any attack that takes down all lightpaths of a protected connection, in the plan and in each scenario.
	// Connections that stay exposed with every allowed node equipped are left out of that rule.
	KeepProtection bool `json:"keepProtection,omitempty"`
	// ClaimedBound is the LowerBound of the Placement that Prove follows. Prove fails if it comes across a placement that costs less.
	ClaimedBound float64 `json:"claimedBound,omitempty"`

	// Scenarios are for Stress, Scenario, Explain, Place, Argue, Prove, Sweep, Design and Export. With any, Target,
	// Budget and a sweep speak of worstMaxLAR: the highest maxLAR over the plan and its scenarios.
	Scenarios ScenarioOptions `json:"scenarios,omitzero"`
	// NormalTarget, with Scenarios, is a tighter bound on the plan's own maxLAR.
	NormalTarget  int `json:"normalTarget,omitempty"`
	ScenarioIndex int `json:"scenarioIndex,omitempty"`

	// Lightpaths are the positions in the plan of those that Protect gives a backup. The default is every working one that has none.
	Lightpaths []int `json:"lightpaths,omitempty"`

	Traffic TrafficOptions `json:"traffic,omitzero"`
	Routing RoutingOptions `json:"routing,omitzero"`
	// Wavelengths is how many a fibre has. Assign uses no more, and Route, Design and Protect keep every fibre within them.
	// After a cut, a lightpath that finds none of them free is lost.
	// The default is any number, and 80 for AttackAwareAssignment.
	Wavelengths int           `json:"wavelengths,omitempty"`
	Assigning   AssignOptions `json:"assigning,omitzero"`
	// Cases is the number of traffic cases in a Study. The default is 12.
	Cases int `json:"cases,omitempty"`

	// Seed fixes every random choice. The default is 1.
	Seed *uint64 `json:"seed,omitempty"`
	// TimeLimit, in seconds, cuts a search short. The default is none.
	TimeLimit float64 `json:"timeLimit,omitempty"`

	// Workers is how many parts of a search run at once. The default is the
	// number of cores. The answer does not depend on it.
	Workers int `json:"workers,omitempty"`
	// Delegate, if set, runs those parts in place of Do, such as in other processes.
	Delegate Runner `json:"-"`
	// Part is set in the requests that Delegate gets. Pass it on as it is.
	Part json.RawMessage `json:"part,omitempty"`
}

// Entry is where a jamming signal enters a lightpath.
type Entry struct {
	// Lightpath is a position in the plan's lightpaths.
	Lightpath int `json:"lightpath"`
	// Hop counts the fibres of the route that lie before the entry. With InBand,
	// a signal at hop 0 passes the first node's switch, and at any other it enters on the fibre.
	Hop int `json:"hop"`
}

// Method is a way to place equalizers.
type Method string

// The placement methods.
const (
	Exact  Method = "exact" // the default
	GRASP  Method = "grasp"
	Greedy Method = "greedy"
)

// GreedyOptions tune Greedy-PEP.
type GreedyOptions struct {
	// Function is the paper's greedy function (section 4.2), 1 to 4 for i to iv. The default is 1.
	Function int `json:"function,omitempty"`
	// Prune removes superfluous equalizers at the end.
	Prune bool `json:"prune,omitempty"`
}

// GRASPOptions tune GRASP-PEP.
type GRASPOptions struct {
	Iterations int `json:"iterations,omitempty"` // GraspIteration, default 1000
	Patience   int `json:"patience,omitempty"`   // Iter_No_Improve, default 150
	RCLSize    int `json:"rclSize,omitempty"`    // RCL_size, default 10
	// Trace is the iteration, from 1, whose steps the Placement lists.
	Trace int `json:"trace,omitempty"`
}

// TrafficSource says where the node pairs that get a lightpath come from.
type TrafficSource string

// The sources of traffic. Without one, a plan's lightpaths stay; a plan with
// none uses its demands by their kind, or else random traffic.
const (
	RandomTraffic  TrafficSource = "random"    // the paper's generator
	MatrixTraffic  TrafficSource = "matrix"    // the plan's largest demands, within the transceivers
	RequestTraffic TrafficSource = "requests"  // one lightpath for each of the plan's demands
	AllPairs       TrafficSource = "all-pairs" // one lightpath for each ordered pair
)

// TrafficOptions tune the traffic and the choice of lightpaths (the paper's section 5).
type TrafficOptions struct {
	Source TrafficSource `json:"source,omitempty"`
	// Transceivers is the number of transmitters, and of receivers, at a node. The default is 10.
	Transceivers int `json:"transceivers,omitempty"`
	// A fraction F of the pairs is uniform on [0, C/A], and the rest on [0, C·Gamma/A].
	C     float64  `json:"c,omitempty"`     // default 1250
	A     float64  `json:"a,omitempty"`     // default 20
	Gamma float64  `json:"gamma,omitempty"` // default 10
	F     *float64 `json:"f,omitempty"`     // default 0.7
}

// RoutingMethod is a way to route lightpaths.
type RoutingMethod string

// The routing methods.
const (
	Shortest    RoutingMethod = "shortest" // the default
	KShortest   RoutingMethod = "k-shortest"
	AttackAware RoutingMethod = "attack-aware"
)

// RoutingOptions tune Route, Design, Protect and Study.
type RoutingOptions struct {
	Method RoutingMethod `json:"method,omitempty"`
	// ByKm measures paths in kilometres. The default is hops, with ties by length.
	ByKm bool `json:"byKm,omitempty"`
	// K is how many shortest paths KShortest draws from. The default is 3.
	K int `json:"k,omitempty"`
	// MaxExtraHops bounds a detour, against the fewest hops between its ends, and for a backup against the shortest backup. The default is 2.
	MaxExtraHops *int `json:"maxExtraHops,omitempty"`
	// MaxKm is the optical reach. The default is no limit.
	MaxKm float64 `json:"maxKm,omitempty"`
	// Effort scales the number of moves that a rerouting search makes. The default is 1.
	Effort float64 `json:"effort,omitempty"`

	// MaxMoved bounds the lightpaths that Route or Design takes off their given routes. The default is no bound.
	MaxMoved *int `json:"maxMoved,omitempty"`
	// Add has Route put the plan's demands on top of its lightpaths, with its equalizers in place, and move nothing.
	// With a Target, the demands that cannot be added within it are left out. The default Method is then AttackAware.
	// For Read it says that the files' demands are to be added so: generated lightpaths then stay, and their demands go.
	Add bool `json:"add,omitempty"`
}
