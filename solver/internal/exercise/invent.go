package exercise

import (
	"context"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/plan"
)

// An invented network is small enough to be solved by hand, and its lightpaths to be counted on the map.
const (
	columns, rows    = 4, 3
	lightpaths       = 12
	fewestEqualizers = 2
	mostEqualizers   = 4
)

// Invent returns a small exercise on which equipping the busiest nodes first costs more than the optimum,
// however ties are broken. Lecturers pass seeds on, so a seed must give the same exercise in every release.
func Invent(ctx context.Context, seed uint64) (*plan.Plan, error) {
	random := rand.New(rand.NewPCG(seed, 0))
	for ctx.Err() == nil {
		net, err := network.Compile(grid(random))
		if err != nil {
			return nil, err
		}
		net, err = addLightpaths(net, random)
		if err != nil {
			return nil, err
		}
		best, err := placement.Solve(ctx, net, placement.Options{})
		if err != nil {
			return nil, err
		}

		count := len(best.Nodes)
		if best.Optimal && count >= fewestEqualizers && count <= mostEqualizers && greedyFails(net, count, best.Target) {
			net.Plan.Name = "Exercise " + strconv.FormatUint(seed, 10)
			return Pose(net, plan.Exercise{Text: "The busiest nodes are not always the best places for equalizers. Can you do better than taking them first?"})
		}
	}
	return nil, fault.Impossible("the search for an exercise was stopped before it found one; allow it more time")
}

// greedyFails equips every node that greedy could take among its first so many. If even all of them miss the target, it needs more.
func greedyFails(net *network.Network, count, target int) bool {
	loads := net.Loads()
	rising := slices.Clone(loads)
	slices.Sort(rising)

	equipped := make([]bool, len(loads))
	for v, load := range loads {
		equipped[v] = load >= rising[len(rising)-count]
	}
	return radius.MaxLAR(net, equipped) > target
}

// grid is a ring with some of the links inside it, so that it is connected and no links cross.
func grid(random *rand.Rand) *plan.Plan {
	const spacing, jitter = 100, 36
	p := &plan.Plan{Format: plan.Format, Version: plan.Version}
	name := func(v int) string { return string(rune('A' + v)) }

	for v := range columns * rows {
		column := v % columns
		row := v / columns
		x := float64(column*spacing + random.IntN(jitter))
		y := float64(row*spacing + random.IntN(jitter))
		p.Nodes = append(p.Nodes, plan.Node{ID: name(v), X: &x, Y: &y})

		if column > 0 && (row == 0 || row == rows-1 || random.IntN(3) > 0) {
			p.Links = append(p.Links, plan.Link{From: name(v - 1), To: name(v)})
		}
		if row > 0 && (column == 0 || column == columns-1 || (row+column)%2 == 0 || random.IntN(3) == 0) {
			p.Links = append(p.Links, plan.Link{From: name(v - columns), To: name(v)})
		}
	}
	return p
}

// addLightpaths gives the network and its plan shortest routes between random pairs. A route of one hop would teach nothing.
func addLightpaths(net *network.Network, random *rand.Rand) (*network.Network, error) {
	finder, err := routing.NewFinder(net, routing.Limits{})
	if err != nil {
		return nil, err
	}

	var routes [][]int32
	var taken [columns * rows][columns * rows]bool
	for len(routes) < lightpaths {
		from := random.Int32N(columns * rows)
		to := random.Int32N(columns * rows)
		if from == to || taken[from][to] || net.Fibre(from, to) >= 0 {
			continue
		}
		taken[from][to] = true
		route := finder.Shortest(from, to)
		routes = append(routes, route)
		net.Plan.Lightpaths = append(net.Plan.Lightpaths, plan.Lightpath{Route: net.IDs(net.NodesOf(route))})
	}
	return net.WithRoutes(routes), nil
}
