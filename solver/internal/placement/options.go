package placement

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Method is a way to place equalizers.
type Method string

// The methods.
const (
	Exact  Method = "exact"
	GRASP  Method = "grasp"
	Greedy Method = "greedy"
)

// Options say what to solve and how. The zero value asks the exact method for the floor.
type Options struct {
	Method Method
	// Target is the highest maxLAR to accept, or 0 for the floor.
	Target int
	// Budget, in place of Target, asks for the lowest maxLAR that costs no more.
	Budget *float64
	// Count, in place of both, asks for the lowest maxLAR with so many new equalizers at most.
	Count *int
	Seed  uint64
	// Work, if positive, limits the exact method's search for each target that it tries. Unlike a time
	// limit it gives the same answer everywhere. A million is a few milliseconds as WebAssembly.
	Work int64

	// Scenarios must be served too. With any, maxLAR is everywhere the worst over the plan and them.
	Scenarios []scenario.Scenario
	// AttackAware, if set, restores the cuts among them anew for each placement. They must have shortest restoration.
	AttackAware *reroute.Settings
	// NormalTarget, if positive, also bounds the plan's own maxLAR.
	NormalTarget int

	Greedy GreedyOptions
	GRASP  GRASPOptions

	// Improved, if set, hears of each better placement that Solve finds, and of each better bound.
	Improved func(Result)
	// Iterated, if set, hears of each iteration of GRASP, and its number from 1.
	Iterated func(int, Iteration)
}

// GreedyOptions tune Greedy-PEP.
type GreedyOptions struct {
	// Function is the paper's greedy function, 1 to 4 for i to iv.
	Function int
	// Prune removes superfluous equalizers at the end.
	Prune bool
}

// GRASPOptions tune GRASP-PEP.
type GRASPOptions struct {
	Iterations int // GraspIteration
	Patience   int // Iter_No_Improve
	RCLSize    int // RCL_size
	// Trace is the iteration, from 1, whose steps the result lists.
	Trace int
}

// mostIterations bounds the memory of GRASP's history.
const mostIterations = 1_000_000

// Check returns the error of options that make no sense.
func (o Options) Check() error { return o.complete() }

// complete checks the options that the method uses, and fills in their defaults.
func (o *Options) complete() error {
	switch {
	case o.Target < 0:
		return fmt.Errorf("the target is %d; use a positive maxLAR, or leave it out for the floor", o.Target)
	case o.NormalTarget < 0:
		return fmt.Errorf("the normal target is %d; use a positive maxLAR, or leave it out", o.NormalTarget)
	case o.Budget != nil && o.Target != 0:
		return errors.New("there is both a target and a budget; give one of them")
	case o.Count != nil && (o.Budget != nil || o.Target != 0):
		return errors.New("there is both a count and a target or a budget; give one of them")
	case o.Count != nil && *o.Count < 0:
		return fmt.Errorf("the count is %d; use zero or more equalizers", *o.Count)
	case o.Budget != nil && !(*o.Budget >= 0):
		return fmt.Errorf("the budget is %v; use zero or more", *o.Budget)
	}
	switch o.Method = cmp.Or(o.Method, Exact); o.Method {
	case Exact:
		return nil
	case Greedy:
		return o.Greedy.complete()
	case GRASP:
		return o.GRASP.complete()
	}
	return fmt.Errorf("there is no placement method %q; use exact, grasp or greedy", o.Method)
}

func (o *GreedyOptions) complete() error {
	if o.Function = cmp.Or(o.Function, 1); o.Function < 1 || o.Function > 4 {
		return fmt.Errorf("there is no greedy function %d; use 1 to 4", o.Function)
	}
	return nil
}

func (o *GRASPOptions) complete() error {
	o.Iterations, o.Patience, o.RCLSize = cmp.Or(o.Iterations, 1000), cmp.Or(o.Patience, 150), cmp.Or(o.RCLSize, 10)
	switch {
	case o.Iterations < 1 || o.Iterations > mostIterations:
		return fmt.Errorf("GRASP cannot run %d iterations; use 1 to %d", o.Iterations, mostIterations)
	case o.Patience < 1:
		return fmt.Errorf("GRASP cannot stop after %d iterations without improvement; use 1 or more", o.Patience)
	case o.RCLSize < 1:
		return fmt.Errorf("GRASP's candidate list cannot hold %d nodes; use 1 or more", o.RCLSize)
	case o.Trace < 0:
		return fmt.Errorf("GRASP has no iteration %d to trace; they count from 1", o.Trace)
	}
	return nil
}
