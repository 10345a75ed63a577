package placement

import (
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/stretch"
)

// scenariosAtOnce bounds the rows that wait to be compared, most of which repeat those of the plan.
const scenariosAtOnce = 32

// protectionRows lists the minimal rows that keep protection in the plan and its scenarios. It has none if the network does not have that rule.
func (s *solver) protectionRows() *Model {
	m := &Model{}
	if !s.net.Kept {
		return m
	}
	m.add(stretch.ProtectionRows(s.net, s.net.EquippedAt(nil)), Origin{Scenario: scenario.ThePlan, Protection: true})
	m.keepMinimal(len(s.cost))

	forced := s.net.EquippedAt(forcedBy(m.Rows))
	for i := range s.Scenarios {
		m.add(stretch.ProtectionRows(s.Scenarios[i].Network(s.net), forced), Origin{Scenario: i, Protection: true})
		if i%scenariosAtOnce == scenariosAtOnce-1 || i == len(s.Scenarios)-1 {
			m.keepMinimal(len(s.cost))
		}
	}
	return m
}

// planRows returns the rows of the plan itself, and those that keep protection. It reports false if the context ended first.
func (s *solver) planRows(target int) (rows [][]int32, complete bool) {
	rows, complete = s.stretches.Rows(s.ctx, s.planTarget(target))
	if !complete {
		return nil, false
	}
	return append(rows, s.protection.Rows...), true
}

// protecting adds nodes to a placement until it keeps protection.
func (s *solver) protecting(nodes []int32) []int32 {
	return joined(nodes, quickCover(s.cost, stretch.Missed(s.protection.Rows, s.net.EquippedAt(nodes))))
}

// keepsProtection is true without that rule.
func keepsProtection(meter *scenario.Meter, equipped []bool) bool {
	return meter.Breach(radius.Anywhere, equipped) == nil
}

// Conditions names what a placement has to do whatever its target, such as "the normal target of 40". remedy says how to ask for less.
func Conditions(net *network.Network, normalTarget int) (what, remedy string) {
	switch {
	case !net.Kept:
		return fmt.Sprintf("the normal target of %d", normalTarget), "raise the normal target or leave it out"
	case normalTarget == 0:
		return "protection", "do not keep protection"
	}
	return fmt.Sprintf("protection and the normal target of %d", normalTarget), "ask for less"
}
