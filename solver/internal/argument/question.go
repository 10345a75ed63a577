package argument

import (
	"cmp"
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/witness"
)

// mostHops bounds the scenarios that are searched for attacks, by the plan's hops times their number.
// It admits every cut of a backbone with 100 nodes.
const mostHops = 2_500_000

// Question is what an argument is about.
type Question struct {
	witness.Finder
	// Target bounds every attack, and NormalTarget, if positive, those in the plan itself.
	Target, NormalTarget int
}

// Answer is an argument that has passed Verify.
type Answer struct {
	Attacks []witness.Attack
	Groups  []Group
	// Bound is the cost that it proves.
	Bound float64
	// Stopped is true if the context cut the search short.
	Stopped bool
}

// Answer argues that the targets take a cost of need, or as near to it as it can. It returns nil if ctx ends before it has the rows.
func (q *Question) Answer(ctx context.Context, need float64) (*Answer, error) {
	searched, positions := q.searched()
	model, err := placement.NewModel(ctx, q.Net, placement.Options{Target: q.Target, NormalTarget: q.NormalTarget, Scenarios: searched})
	if err != nil || model.Stopped {
		return nil, err
	}

	groups, used, stopped := find(ctx, q.Net.Prices(), model.Rows, need)
	a := &Answer{Groups: groups, Stopped: stopped}
	for _, r := range used {
		attack := witness.Attack{Origin: model.Origins[r], Nodes: model.Rows[r]}
		if attack.Scenario != scenario.ThePlan {
			attack.Scenario = positions[attack.Scenario]
		}
		a.Attacks = append(a.Attacks, attack)
	}
	q.Locate(a.Attacks)

	a.Bound, err = q.Verify(a.Attacks, a.Groups)
	if err != nil {
		return nil, fault.Internal("the short reason fails its check: %w", err)
	}
	return a, nil
}

// searched returns the scenarios to take attacks from, with their positions. Of too many it keeps
// the most congested. That is sound, since a bound for some scenarios is one for all.
func (q *Question) searched() (searched []scenario.Scenario, positions []int) {
	count := max(1, mostHops/max(1, q.Net.Hops()))
	positions = scenario.ByCongestion(q.Scenarios)[:min(count, len(q.Scenarios))]
	slices.Sort(positions)
	for _, i := range positions {
		searched = append(searched, q.Scenarios[i])
	}
	return searched, positions
}

// TargetIn is the bound on the attacks in a scenario, or in the plan.
func (q *Question) TargetIn(position int) int {
	if position == scenario.ThePlan {
		return min(q.Target, cmp.Or(q.NormalTarget, q.Target))
	}
	return q.Target
}
