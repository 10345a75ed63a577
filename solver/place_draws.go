package solver

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// tryDraws adds to a response how its placement fares on fresh draws, and what each draw would have chosen.
func (j *job) tryDraws(ctx context.Context, source *scenario.Source, r placement.Result, res *Response) error {
	fresh := j.Scenarios.fresh()
	tried, err := placement.TryDraws(ctx, r, source, fresh, func(done int) { j.tell("Trying the placement on fresh draws", done, fresh) })
	if err != nil {
		return err
	}

	res.Stopped = res.Stopped || tried.Stopped
	if tried.Fresh > 0 {
		res.Placement.Fresh = &FreshDraws{Draws: tried.Fresh, Held: tried.Held, OutOfReach: tried.OutOfReach, WorstMaxLAR: tried.Worst}
	}
	if tried.Placed > 0 {
		choices := &NodeChoices{Draws: tried.Placed, Nodes: []NodeChoice{}}
		for _, v := range tried.Favourites() {
			choices.Nodes = append(choices.Nodes, NodeChoice{Node: source.Net.Plan.Nodes[v].ID, Chosen: tried.Chosen[v]})
		}
		res.Placement.Choices = choices
	}
	return nil
}
