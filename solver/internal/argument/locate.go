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
	for i := range attacks {
		attack := &attacks[i]
		equipped := q.Net.Allowed()
		for _, v := range attack.Nodes {
			equipped[v] = false
		}
		attack.Segment = q.in(attack.Scenario).meter.WorstThrough(attack.Nodes[0], equipped)
	}
}

// Run lists the nodes along an attack.
func (q *Question) Run(attack Attack) []int32 {
	return q.in(attack.Scenario).net.RouteNodes[attack.Lightpath][attack.From : attack.To+1]
}

// LightpathName is that of the one that an attack enters.
func (q *Question) LightpathName(attack Attack) string {
	if attack.Scenario == scenario.ThePlan {
		return q.Net.Plan.LightpathName(attack.Lightpath)
	}
	return q.Scenarios[attack.Scenario].LightpathName(q.Net, attack.Lightpath)
}
