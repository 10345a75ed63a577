package scenario

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// ThePlan stands for the plan itself, in place of a scenario's position.
const ThePlan = -1

// Worst is the highest maxLAR over a plan and its scenarios.
type Worst struct {
	// Normal is the plan's own maxLAR.
	Normal, MaxLAR int
	// Scenario is the position of one that reaches MaxLAR, or ThePlan if that does.
	Scenario int
}

// Meter measures placements in a plan and its scenarios, with package radius alone. It is for one goroutine at a time.
// In each call, equipped marks the nodes that equalize, the installed ones included.
type Meter struct {
	net       *network.Network
	scenarios []Scenario
	plan      *radius.Meter
	cuts      *radius.CutMeter
	own       []*radius.Meter
	// likeliest orders the scenarios so that the worst tends to come early, which spares counting in the others.
	likeliest []int
	// exposures holds the plan's meter and then the scenarios', as far as they have been needed.
	exposures []*radius.ExposureMeter
}

// NewMeter takes time in step with the plan's hops.
func NewMeter(net *network.Network, scenarios []Scenario) *Meter {
	m := &Meter{net: net, scenarios: scenarios, plan: radius.NewMeter(net)}
	if len(scenarios) > 0 {
		m.cuts = radius.NewCutMeter(m.plan)
		m.own = make([]*radius.Meter, len(scenarios))
		m.likeliest = ByCongestion(scenarios)
	}
	return m
}

// ByCongestion returns the positions of the scenarios, the most congested first, and then those that move the most.
func ByCongestion(scenarios []Scenario) []int {
	order := make([]int, len(scenarios))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, k int) int {
		a, b := &scenarios[i], &scenarios[k]
		return cmp.Or(b.Congestion-a.Congestion, len(b.Detours)-len(a.Detours), i-k)
	})
	return order
}

// Plan is the meter of the plan itself.
func (m *Meter) Plan() *radius.Meter { return m.plan }

// Worst measures a placement.
func (m *Meter) Worst(equipped []bool) Worst {
	return m.worst(m.plan.Worst(equipped).Radius, equipped, radius.Anywhere)
}

// WorstThrough is Worst for the attacks that pass through a node.
func (m *Meter) WorstThrough(node int32, equipped []bool) Worst {
	return m.worst(m.plan.WorstThrough(node, equipped).Radius, equipped, node)
}

func (m *Meter) worst(normal int, equipped []bool, through int32) Worst {
	worst := Worst{Normal: normal, MaxLAR: normal, Scenario: ThePlan}
	m.equip(equipped, through)
	for _, i := range m.likeliest {
		if maxLAR := m.measure(i, equipped, through, worst.MaxLAR); maxLAR > worst.MaxLAR {
			worst.MaxLAR, worst.Scenario = maxLAR, i
		}
	}
	return worst
}

// Each returns the maxLAR of each scenario. A figure below atLeast is given as atLeast, which saves time.
func (m *Meter) Each(equipped []bool, atLeast int) []int {
	m.equip(equipped, radius.Anywhere)
	figures := make([]int, len(m.scenarios))
	for i := range figures {
		figures[i] = m.measure(i, equipped, radius.Anywhere, atLeast)
	}
	return figures
}

// Floor is Worst with every allowed node equipped.
func (m *Meter) Floor() Worst {
	if !m.net.FloorIsCongestion() {
		return m.Worst(m.net.Allowed())
	}
	congestion := m.net.Congestion()
	floor := Worst{Normal: congestion, MaxLAR: congestion, Scenario: ThePlan}
	if len(m.scenarios) > 0 && m.scenarios[m.likeliest[0]].Congestion > congestion {
		floor.Scenario = m.likeliest[0]
		floor.MaxLAR = m.scenarios[floor.Scenario].Congestion
	}
	return floor
}

func (m *Meter) equip(equipped []bool, through int32) {
	if slices.ContainsFunc(m.scenarios, func(s Scenario) bool { return s.IsCut() }) {
		m.cuts.Equip(equipped, through)
	}
}

func (m *Meter) measure(i int, equipped []bool, through int32, atLeast int) int {
	s := &m.scenarios[i]
	if s.IsCut() {
		return m.cuts.Worst(s.Detours, atLeast)
	}

	if m.own[i] == nil {
		m.own[i] = radius.NewMeter(s.Own)
	}
	return max(atLeast, m.own[i].WorstAt(through, equipped).Radius)
}
