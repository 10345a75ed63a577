// Package study measures a set of routes as in section 5 of the paper, and draws the paper's table and figures from such runs.
package study

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// The positions of the placement methods in a Run.
const (
	Greedy = iota
	GRASP
	Exact
)

var methods = [...]placement.Method{Greedy: placement.Greedy, GRASP: placement.GRASP, Exact: placement.Exact}

// The exact method's work, at the floor and for each target of a curve. A run that needs more is marked as not proven.
const floorWork, curveWork = 1_000_000_000, 50_000_000

// Run is one traffic case under one routing.
type Run struct {
	Case                           int
	Routing                        string
	Lightpaths, MaxLAR, Congestion int
	// AtFloor is each method's placement for the lowest target.
	AtFloor [len(methods)]Point
	// Curves holds each method's trade-off, from cost 0 down to the floor, if the paper draws it for this case.
	Curves [len(methods)][]Point
}

// Point is what a placement reaches and what it costs.
type Point struct {
	MaxLAR  int
	Cost    float64
	Optimal bool
}

// measure takes, of the options, the seed and those of the heuristics.
func (run *Run) measure(ctx context.Context, net *network.Network, opt placement.Options) (finished bool, _ error) {
	run.Lightpaths = len(net.Routes)
	run.MaxLAR = radius.MaxLAR(net, net.EquippedAt(nil))
	run.Congestion = net.Congestion()

	for m, method := range methods {
		opt := placement.Options{Method: method, Seed: opt.Seed, Greedy: opt.Greedy, GRASP: opt.GRASP, Work: floorWork}
		r, err := placement.Solve(ctx, net, opt)
		if err != nil || r.Stopped {
			return false, err
		}
		run.AtFloor[m] = Point{r.MaxLAR, r.Cost, r.Optimal}
		if run.Case != 1 && run.Case != 7 {
			continue
		}
		opt.Work = curveWork
		points, stopped, err := placement.Sweep(ctx, net, opt, nil)
		if err != nil || stopped {
			return false, err
		}
		for _, r := range points {
			run.Curves[m] = append(run.Curves[m], Point{r.MaxLAR, r.Cost, r.Optimal})
		}
	}
	return true, nil
}

// Mean averages the runs of one routing.
type Mean struct {
	Routing            string
	MaxLAR, Congestion float64
	Costs              [len(methods)]float64
	GRASPMisses        int
}

// Means returns one Mean for each routing, in the order in which the runs bring them up.
func Means(runs []Run) []Mean {
	var means []Mean
	for _, runs := range byRouting(runs) {
		mean, count := Mean{Routing: runs[0].Routing}, float64(len(runs))
		for _, run := range runs {
			mean.MaxLAR += float64(run.MaxLAR)
			mean.Congestion += float64(run.Congestion)
			for m, point := range run.AtFloor {
				mean.Costs[m] += point.Cost
			}
			if run.AtFloor[GRASP].Cost > run.AtFloor[Exact].Cost {
				mean.GRASPMisses++
			}
		}
		mean.MaxLAR, mean.Congestion = mean.MaxLAR/count, mean.Congestion/count
		for m := range mean.Costs {
			mean.Costs[m] /= count
		}
		means = append(means, mean)
	}
	return means
}

func byRouting(runs []Run) (groups [][]Run) {
	position := map[string]int{}
	for _, run := range runs {
		if _, seen := position[run.Routing]; !seen {
			position[run.Routing], groups = len(groups), append(groups, nil)
		}
		groups[position[run.Routing]] = append(groups[position[run.Routing]], run)
	}
	return groups
}
