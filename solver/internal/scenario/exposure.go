package scenario

import "github.com/lightfence/lightfence/solver/internal/radius"

// mostKeptHops bounds the networks after failures that a Meter keeps. Each hop takes about 40 bytes.
const mostKeptHops = 1_000_000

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
