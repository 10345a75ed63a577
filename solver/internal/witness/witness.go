// Package witness finds the attack that a row of the hitting-set model stands for.
// It uses package radius, which knows nothing of rows, so finding the attack also checks the row.
package witness

import (
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Attack is the worst that is left if every allowed node is equipped but some.
type Attack struct {
	placement.Origin
	radius.Segment
	// Nodes are those without an equalizer, in ascending order.
	Nodes []int32

	// Run lists the nodes along it, and Name is that of the lightpath that it enters.
	Run  []int32
	Name string
	// Links names the link of each hop, if one of them has a choice.
	Links []string
	// Connection is set with Protection. It is a position among those of the scenario's network, and Exposes names its working lightpath.
	Connection int32
	Exposes    string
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

// Locate completes attacks of which only Origin and Nodes are set: those of a row of the model.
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
		meter := radius.NewExposureMeter(radius.NewMeter(net))
		for _, attack := range own {
			equipped := f.allowedBut(attack.Nodes)
			attack.Segment = meter.WorstThrough(attack.Nodes[0], equipped)
			if attack.Protection {
				f.locateExposure(attack, net, meter.Avoidable(meter.ExposedAt(attack.Nodes[0], equipped)))
			}
			attack.Run = net.RouteNodes[attack.Lightpath][attack.From : attack.To+1]
			attack.Links = net.LinkIDs(net.Routes[attack.Lightpath][attack.From:attack.To])
			attack.Name = f.LightpathName(attack.Scenario, attack.Lightpath)
		}
	}
}

// locateExposure takes the first of the exposures that the attack's nodes let through. Without any, it is no attack on protection.
func (f Finder) locateExposure(attack *Attack, net *network.Network, exposures []radius.Exposure) {
	attack.Protection = len(exposures) > 0
	if attack.Protection {
		attack.Segment = exposures[0].Segment
		attack.Connection = exposures[0].Connection
		attack.Exposes = f.LightpathName(attack.Scenario, int(net.Connections[attack.Connection][0]))
	}
}

func (f Finder) allowedBut(nodes []int32) []bool {
	equipped := f.Net.Allowed()
	for _, v := range nodes {
		equipped[v] = false
	}
	return equipped
}

// LightpathName names one in the network of the scenario at a position.
func (f Finder) LightpathName(position, lightpath int) string {
	if position == scenario.ThePlan {
		return f.Net.Plan.LightpathName(lightpath)
	}
	return f.Scenarios[position].LightpathName(f.Net, lightpath)
}
