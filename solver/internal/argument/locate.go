package argument

import (
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Attack is too large even if every allowed node is equipped but its own.
type Attack struct {
	// Scenario is the position of the one that it runs in, or scenario.ThePlan.
	Scenario int
	radius.Segment
	// Nodes are those that could stop it, in ascending order.
	Nodes []int32
}

// locate gives each attack, of which the scenario and the nodes are known, the worst segment that those nodes leave open.
func (q *Question) locate(attacks []Attack) {
	own := radius.NewMeter(q.Net)
	for i := range attacks {
		attack := &attacks[i]
		equipped := q.Net.Allowed()
		for _, v := range attack.Nodes {
			equipped[v] = false
		}
		attack.Segment = q.meterOf(attack.Scenario, own).WorstThrough(attack.Nodes[0], equipped)
	}
}

// meterOf makes that of a scenario, or returns the plan's own.
func (q *Question) meterOf(position int, own *radius.Meter) *radius.Meter {
	if position == scenario.ThePlan {
		return own
	}
	return radius.NewMeter(q.NetworkOf(position))
}
