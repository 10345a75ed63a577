package main

import (
	"github.com/alecthomas/kong"

	"github.com/lightfence/lightfence/solver"
)

// The flags that tune a request. One that is not given stays zero, so that the solver's default applies.

var flagGroups = []kong.Group{
	{Key: "greedy", Title: "Greedy (--method greedy):"},
	{Key: "grasp", Title: "GRASP (--method grasp):"},
	{Key: "power", Title: "Power levels:"},
	{Key: "scenarios", Title: "Scenarios:"},
	{Key: "traffic", Title: "Traffic:"},
	{Key: "routing", Title: "Routing:"},
	{Key: "answers", Title: "Ambiguous files (VALUE for all files, or FILE=VALUE for one):"},
}

// exactTimeLimit keeps a hard plan from running for days unasked.
const exactTimeLimit seconds = 60

type searchFlags struct {
	Seed      uint64   `default:"1" placeholder:"N" help:"Fixes every random choice, the traffic included (default 1)."`
	TimeLimit *seconds `placeholder:"TIME" help:"Stop a search with its best answer after, say, 10s or 2m; none for no limit."`
	Workers   int      `min:"1" placeholder:"N" help:"Parts of a search to run at once (default: one a core). The answer does not depend on it."`
}

// request begins a request. Its time limit is the user's, or else the given one.
func (f *searchFlags) request(task solver.Task, limit seconds) solver.Request {
	if f.TimeLimit != nil {
		limit = *f.TimeLimit
	}
	return solver.Request{Task: task, Seed: &f.Seed, TimeLimit: float64(limit), Workers: f.Workers}
}

// modelFlags choose the attack model. Without any, it is the paper's.
type modelFlags struct {
	InBand bool `help:"Count crosstalk in the switches too: an attack also hits the lightpaths on its wavelength at each node without an equalizer."`

	JamDB       *float64 `group:"power" name:"jam-db" min:"0" max:"1000" placeholder:"DB" help:"Use power levels: the signal is so many dB too strong, and hits only the lightpaths whose margin it uses up."`
	MarginDB    *float64 `group:"power" name:"margin-db" min:"0" max:"100" placeholder:"DB" help:"How far a lightpath's GSNR may fall (default 2)."`
	LaunchDBm   float64  `group:"power" name:"launch-dbm" min:"-100" max:"100" placeholder:"DBM" help:"The power of each lightpath (default 0)."`
	IsolationDB float64  `group:"power" name:"isolation-db" above:"0" max:"1000" placeholder:"DB" help:"With --in-band, how far the leak in a switch lies below the signal (default 35)."`
}

func (f *modelFlags) chooseModel(req *solver.Request) {
	req.InBand = f.InBand
	req.JamDB = f.JamDB
	req.MarginDB = f.MarginDB
	req.LaunchDBm = f.LaunchDBm
	req.IsolationDB = f.IsolationDB
}

func (f *modelFlags) choosesModel() bool { return *f != modelFlags{} }

type goalFlags struct {
	Target int      `min:"1" xor:"goal" placeholder:"N" help:"Find the cheapest way to a maxLAR of N or less."`
	Budget *float64 `min:"0" xor:"goal" placeholder:"N" help:"Find the lowest maxLAR that costs N or less."`
	Count  *int     `min:"0" xor:"goal" placeholder:"N" help:"Find the lowest maxLAR with N new equalizers or fewer, whatever they cost."`
}

func (f *goalFlags) aim(req *solver.Request) {
	req.Target = f.Target
	req.Budget = f.Budget
	req.Count = f.Count
}

type methodFlags struct {
	Method solver.Method `enum:"exact,grasp,greedy" default:"exact" placeholder:"METHOD" help:"exact (the default), grasp or greedy."`
	heuristicFlags
}

func (f *methodFlags) defaultTimeLimit() seconds {
	if f.Method == solver.Exact {
		return exactTimeLimit
	}
	return 0
}

func (f *methodFlags) apply(req *solver.Request) {
	req.Method = f.Method
	f.heuristicFlags.apply(req)
}

type heuristicFlags struct {
	GreedyFunction int  `group:"greedy" min:"1" max:"4" placeholder:"N" help:"The paper's greedy function i to iv, as 1 to 4 (default 1)."`
	Prune          bool `group:"greedy" help:"Remove superfluous equalizers at the end."`

	Iterations int `group:"grasp" min:"1" max:"1000000" placeholder:"N" help:"The most iterations (default 1000)."`
	Patience   int `group:"grasp" min:"1" placeholder:"N" help:"Stop after N iterations without improvement (default 150)."`
	RCLSize    int `group:"grasp" name:"rcl-size" min:"1" placeholder:"N" help:"Nodes in the restricted candidate list (default 10)."`
}

func (f *heuristicFlags) apply(req *solver.Request) {
	req.Greedy = solver.GreedyOptions{Function: f.GreedyFunction, Prune: f.Prune}
	req.GRASP = solver.GRASPOptions{Iterations: f.Iterations, Patience: f.Patience, RCLSize: f.RCLSize}
}

type trafficFlags struct {
	Traffic *solver.TrafficSource `group:"traffic" enum:"random,matrix,requests,all-pairs" placeholder:"SOURCE" help:"Choose new lightpaths from: random, matrix (the largest demands), requests (every demand) or all-pairs."`
	generatorFlags
}

func (f *trafficFlags) traffic() solver.TrafficOptions {
	options := f.generatorFlags.traffic()
	if f.Traffic != nil {
		options.Source = *f.Traffic
	}
	return options
}

type generatorFlags struct {
	Transceivers int      `group:"traffic" min:"1" placeholder:"N" help:"Transmitters, and receivers, at a node (default 10)."`
	C            float64  `group:"traffic" name:"traffic-c" above:"0" placeholder:"X" help:"The paper's C (default 1250)."`
	A            float64  `group:"traffic" name:"traffic-a" above:"0" placeholder:"X" help:"The paper's a (default 20)."`
	Gamma        float64  `group:"traffic" name:"traffic-gamma" above:"0" placeholder:"X" help:"The paper's gamma (default 10)."`
	F            *float64 `group:"traffic" name:"traffic-f" min:"0" max:"1" placeholder:"X" help:"The share of pairs with random traffic up to C/a; the rest get up to gamma times that (default 0.7)."`
}

func (f *generatorFlags) traffic() solver.TrafficOptions {
	return solver.TrafficOptions{Transceivers: f.Transceivers, C: f.C, A: f.A, Gamma: f.Gamma, F: f.F}
}

// pathFlags say which paths are short, and which are allowed.
type pathFlags struct {
	ByKm         bool    `group:"routing" help:"Measure paths in km, not in hops."`
	MaxExtraHops *int    `group:"routing" min:"0" placeholder:"N" help:"The longest detour, in hops beyond the fewest (default 2)."`
	MaxKm        float64 `group:"routing" above:"0" placeholder:"KM" help:"The optical reach (default: no limit)."`
}

func (f *pathFlags) routing() solver.RoutingOptions {
	return solver.RoutingOptions{ByKm: f.ByKm, MaxExtraHops: f.MaxExtraHops, MaxKm: f.MaxKm}
}

type effortFlags struct {
	Effort float64 `group:"routing" above:"0" max:"1000000" placeholder:"X" help:"Scales the moves of a rerouting search (default 1)."`
}

type reroutingFlags struct {
	pathFlags
	effortFlags
	K int `group:"routing" short:"k" min:"1" max:"1000" placeholder:"N" help:"The paths that k-shortest draws from (default 3)."`
}

func (f *reroutingFlags) routing() solver.RoutingOptions {
	options := f.pathFlags.routing()
	options.Effort = f.Effort
	options.K = f.K
	return options
}

type capacityFlags struct {
	Wavelengths int `group:"routing" min:"1" placeholder:"N" help:"Keep every fibre within N wavelengths (default: any number)."`
}
