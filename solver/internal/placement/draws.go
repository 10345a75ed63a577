package placement

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Draws is how a placement fares on draws of traffic, and what each of them would have chosen by itself.
type Draws struct {
	// Fresh counts the draws that the search never saw. In Held of them maxLAR is
	// within the target, and in OutOfReach the floor is not. Worst is their highest maxLAR.
	Fresh, Held, OutOfReach, Worst int

	// Chosen counts, for each node, how many of the Placed draws' own placements have it.
	Placed int
	Chosen []int

	// Stopped is true if the context ended before all draws were tried.
	Stopped bool

	target   int
	equipped []bool
	seed     uint64
}

// workForEachDraw proves the placements of most networks, and keeps a hard one to a fraction of a second.
const workForEachDraw = 20_000_000

// TryDraws tries a placement on the draws among its scenarios, and on so many fresh ones from the source that made those.
// report hears how many of the fresh ones are done. If ctx ends, the result covers the draws that it got to.
func TryDraws(ctx context.Context, placed Result, source *scenario.Source, fresh int, report func(done int)) (*Draws, error) {
	d := &Draws{Chosen: make([]int, len(source.Net.Out)), target: placed.Target, equipped: source.Net.EquippedAt(placed.Nodes), seed: source.Traffic.Seed}
	for _, s := range placed.Scenarios {
		if !s.Drawn || halt.Due(ctx) {
			continue
		}
		if err := d.add(ctx, s.Own, false); err != nil {
			return nil, err
		}
	}

	for done := 0; done < fresh && !halt.Due(ctx); done++ {
		report(done)
		draw, err := source.Draw(ctx, source.Draws+done+1)
		if err == nil && !source.Stopped {
			err = d.add(ctx, draw.Own, true)
		}
		if err != nil {
			return nil, err
		}
	}
	d.Stopped = d.Placed < source.Draws+fresh
	return d, nil
}

// add tries one draw. Its own placement is for the target, or for its floor if that is higher.
func (d *Draws) add(ctx context.Context, draw *network.Network, fresh bool) error {
	meter := scenario.NewMeter(draw, nil)
	floor := meter.Floor().MaxLAR
	own, err := Solve(ctx, draw, Options{Target: max(d.target, floor), Seed: d.seed, Work: workForEachDraw})
	if err != nil || own.Stopped {
		return err
	}
	d.Placed++
	for _, v := range own.Nodes {
		d.Chosen[v]++
	}
	if !fresh {
		return nil
	}

	maxLAR := meter.Worst(d.equipped).MaxLAR
	d.Fresh++
	d.Worst = max(d.Worst, maxLAR)
	if maxLAR <= d.target {
		d.Held++
	}
	if floor > d.target {
		d.OutOfReach++
	}
	return nil
}

// Favourites lists the nodes that were chosen, the most often chosen first.
func (d *Draws) Favourites() []int32 {
	var nodes []int32
	for v, count := range d.Chosen {
		if count > 0 {
			nodes = append(nodes, int32(v))
		}
	}
	slices.SortStableFunc(nodes, func(a, b int32) int { return d.Chosen[b] - d.Chosen[a] })
	return nodes
}
