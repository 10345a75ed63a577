package scenario

import (
	"cmp"
	"fmt"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// mostKeptHops bounds the networks after failures that a Meter keeps. Each hop takes about 40 bytes.
const mostKeptHops = 250_000

// Exposures returns the meter of the connections in the scenario at a position, or in ThePlan.
func (m *Meter) Exposures(position int) *radius.ExposureMeter {
	if m.exposures == nil {
		m.exposures = make([]*radius.ExposureMeter, 1+len(m.scenarios))
		m.exposures[0] = radius.NewExposureMeter(m.plan)
	}
	if kept := m.exposures[position-ThePlan]; kept != nil {
		return kept
	}

	meter := radius.NewExposureMeter(radius.NewMeter(m.scenarios[position].Network(m.net)))
	if position*m.net.Hops() < mostKeptHops {
		m.exposures[position-ThePlan] = meter
	}
	return meter
}

// Breach is an attack that the rule of keeping protection forbids.
type Breach struct {
	// Scenario is the position of the one that it runs in, or ThePlan.
	Scenario int
	radius.Exposure
}

// BreachIn returns one in the scenario at a position that passes through a node, which may be radius.Anywhere.
// It is nil if there is none, or if the network does not have the rule.
func (m *Meter) BreachIn(position int, through int32, equipped []bool) *Breach {
	if !m.net.Kept {
		return nil
	}
	meter := m.Exposures(position)
	for _, exposure := range meter.ExposedAt(through, equipped) {
		if !meter.Unavoidable(exposure.Connection) {
			return &Breach{Scenario: position, Exposure: exposure}
		}
	}
	return nil
}

// Breach is BreachIn for the plan, and then for each scenario.
func (m *Meter) Breach(through int32, equipped []bool) *Breach {
	for position := ThePlan; m.net.Kept && position < len(m.scenarios); position++ {
		if breach := m.BreachIn(position, through, equipped); breach != nil {
			return breach
		}
	}
	return nil
}

// UnavoidableCaveat names the connections that the rule of keeping protection leaves out in some scenario, though not in the plan.
// It is empty if there are none, or if the network does not have the rule.
func UnavoidableCaveat(net *network.Network, all []Scenario) string {
	if !net.Kept || len(all) == 0 {
		return ""
	}
	allowed, known := net.Allowed(), map[string]bool{}
	unavoidable := func(in *network.Network) []radius.Exposure {
		return radius.NewExposureMeter(radius.NewMeter(in)).Exposed(allowed)
	}
	for _, exposure := range unavoidable(net) {
		for _, l := range net.Connections[exposure.Connection] {
			known[net.Plan.LightpathName(int(l))] = true
		}
	}

	var names []string
	example := ""
	for i := range all {
		there := all[i].Network(net)
		for _, exposure := range unavoidable(there) {
			if name := all[i].LightpathName(net, int(there.Connections[exposure.Connection][0])); !known[name] {
				known[name] = true
				names = append(names, name)
				example = cmp.Or(example, all[i].Name)
			}
		}
	}
	if len(names) == 0 {
		return ""
	}
	return fmt.Sprintf("In some scenario, such as %q, no equalizers can protect %s, so keeping protection leaves out %s there.",
		example, spell.Count(len(names), "connection"), draft.Quoted(names))
}
