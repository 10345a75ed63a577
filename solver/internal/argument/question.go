package argument

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// mostHops bounds the scenarios that are searched for attacks, by the plan's hops times their number.
// It admits every cut of a backbone with 100 nodes.
const mostHops = 2_500_000

// Question is what an argument is about.
type Question struct {
	Net       *network.Network
	Scenarios []scenario.Scenario
	// Target bounds every attack, and NormalTarget, if positive, those in the plan itself.
	Target, NormalTarget int

	// measured has the plan first, and then the scenarios. Each is built when an attack first runs in it.
	measured []measured
}

type measured struct {
	net   *network.Network
	meter *radius.Meter
}

// Answer is an argument that has passed Verify.
type Answer struct {
	Attacks []Attack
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
	cost := make([]float64, len(q.Net.Plan.Nodes))
	for v := range cost {
		cost[v] = q.Net.Plan.Nodes[v].Price()
	}

	groups, used, stopped := find(ctx, cost, model.Rows, need)
	a := &Answer{Groups: groups, Stopped: stopped}
	for _, r := range used {
		attack := Attack{Scenario: scenario.ThePlan, Nodes: model.Rows[r]}
		if origin := model.Origins[r]; origin != scenario.ThePlan {
			attack.Scenario = positions[origin]
		}
		a.Attacks = append(a.Attacks, attack)
	}
	q.locate(a.Attacks)

	a.Bound, err = q.Verify(a.Attacks, a.Groups)
	if err != nil {
		return nil, fmt.Errorf("the short reason fails its check: %w; this is a fault in Lightfence, so please report it with the plan", err)
	}
	return a, nil
}

// searched returns the scenarios to take attacks from, with their positions. Of too many it keeps
// the most congested, since what some scenarios need, all of them do.
func (q *Question) searched() (searched []scenario.Scenario, positions []int) {
	count := max(1, mostHops/max(1, q.Net.Hops()))
	positions = scenario.ByCongestion(q.Scenarios)[:min(count, len(q.Scenarios))]
	slices.Sort(positions)
	for _, i := range positions {
		searched = append(searched, q.Scenarios[i])
	}
	return searched, positions
}

// in returns a scenario, or the plan, ready to be measured.
func (q *Question) in(position int) *measured {
	if q.measured == nil {
		q.measured = make([]measured, 1+len(q.Scenarios))
	}
	m := &q.measured[position-scenario.ThePlan]
	if m.net != nil {
		return m
	}

	m.net = q.Net
	if position != scenario.ThePlan {
		m.net = q.Scenarios[position].Network(q.Net)
	}
	m.meter = radius.NewMeter(m.net)
	return m
}

// TargetIn is the bound on the attacks in a scenario, or in the plan.
func (q *Question) TargetIn(position int) int {
	if position == scenario.ThePlan {
		return min(q.Target, cmp.Or(q.NormalTarget, q.Target))
	}
	return q.Target
}
