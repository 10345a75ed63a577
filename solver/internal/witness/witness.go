// Package witness finds the attack that a row of the hitting-set model stands for.
// It uses package radius, which knows nothing of rows, so finding the attack also checks the row.
package witness

import (
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Attack is the worst that is left if every allowed node is equipped but some.
type Attack struct {
	// Scenario is the position of the one that it runs in, or scenario.ThePlan.
	Scenario int
	radius.Segment
	// Nodes are those without an equalizer, in ascending order.
	Nodes []int32

	// Run lists the nodes along it, and Name is that of the lightpath that it enters.
	Run  []int32
	Name string
}

// Finder measures attacks in a plan and its scenarios.
type Finder struct {
	Net       *network.Network
	Scenarios []scenario.Scenario
}

// Network is that of the scenario at a position, or the plan's for scenario.ThePlan. That of a cut takes time to build.
func (f Finder) Network(position int) *network.Network {
	if position == scenario.ThePlan {
		return f.Net
	}
	return f.Scenarios[position].Network(f.Net)
}

// Locate completes attacks of which only Scenario and Nodes are set: those of a row of the model.
func (f Finder) Locate(attacks []Attack) {
	// The attacks are taken scenario by scenario, so that each network is built once, and only one is in memory.
	byScenario := make([][]*Attack, 1+len(f.Scenarios))
	for i := range attacks {
		slot := attacks[i].Scenario - scenario.ThePlan
		byScenario[slot] = append(byScenario[slot], &attacks[i])
	}

	for _, own := range byScenario {
		if len(own) == 0 {
			continue
		}
		net := f.Network(own[0].Scenario)
		meter := radius.NewMeter(net)
		for _, attack := range own {
			attack.Segment = meter.WorstThrough(attack.Nodes[0], f.allowedBut(attack.Nodes))
			attack.Run = net.RouteNodes[attack.Lightpath][attack.From : attack.To+1]
			attack.Name = f.lightpathName(attack)
		}
	}
}

func (f Finder) allowedBut(nodes []int32) []bool {
	equipped := f.Net.Allowed()
	for _, v := range nodes {
		equipped[v] = false
	}
	return equipped
}

func (f Finder) lightpathName(attack *Attack) string {
	if attack.Scenario == scenario.ThePlan {
		return f.Net.Plan.LightpathName(attack.Lightpath)
	}
	return f.Scenarios[attack.Scenario].LightpathName(f.Net, attack.Lightpath)
}
