package state

import (
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Scenarios chooses what a placement is tried in and must hold in.
type Scenarios struct {
	*Store
	// Files reads the user's own scenarios.
	Files *TrafficFiles

	placing *Placing
}

// Choose changes the scenarios, as a step that can be undone. A placement that was solved for them follows.
func (s *Scenarios) Choose(change func(*ScenarioSettings)) {
	next := s.Document
	change(&next.Settings.Scenarios)
	s.adopt(next)
}

func (s *Scenarios) addFile(read *plan.Plan) error {
	next := s.Document
	next.files = listFiles(append(slices.Clone(s.files.all()), &scenarioFile{plan: read}))
	s.adopt(next)
	return nil
}

// RemoveFile takes out one of the user's own scenarios.
func (s *Scenarios) RemoveFile(at int) {
	next := s.Document
	next.files = listFiles(slices.Delete(slices.Clone(s.files.all()), at, at+1))
	s.adopt(next)
}

func (s *Scenarios) adopt(next Document) {
	chosen := &next.Settings.Scenarios
	chosen.HoldTraffic = chosen.HoldTraffic && next.OtherTraffic() != ""
	s.carryGoal(&next)
	if next.origin == solved && next.held() != s.held() {
		next.origin = wanted
	}
	before := s.Document
	s.commit(next)
	s.tellLostTarget(&before)
}

// HoldCuts places equalizers that hold after any single cut, or no longer.
func (s *Scenarios) HoldCuts(on bool) { s.hold(func(c *ScenarioSettings) { c.HoldCuts = on }) }

// HoldRisks places equalizers that hold after any one shared risk fails, or no longer.
func (s *Scenarios) HoldRisks(on bool) { s.hold(func(c *ScenarioSettings) { c.HoldRisks = on }) }

// HoldNodes places equalizers that hold after any one node fails, or no longer.
func (s *Scenarios) HoldNodes(on bool) { s.hold(func(c *ScenarioSettings) { c.HoldNodes = on }) }

// HoldTraffic places equalizers that hold in the draws and the files, or no longer.
func (s *Scenarios) HoldTraffic(on bool) { s.hold(func(c *ScenarioSettings) { c.HoldTraffic = on }) }

func (s *Scenarios) hold(change func(*ScenarioSettings)) {
	before, next := s.Document, s.Document
	change(&next.Settings.Scenarios)
	s.carryGoal(&next)
	s.placing.Solve(func(c *Settings) { *c = next.Settings })
	s.tellLostTarget(&before)
}

// Floor is the lowest possible maxLAR in normal operation, or zero while that is not known.
func (s *Scenarios) Floor() int { return s.placing.measuring.floor() }

// LimitNormal turns the limit in normal operation on, at the lowest possible maxLAR, or off.
func (s *Scenarios) LimitNormal(on bool) {
	s.placing.Solve(func(c *Settings) {
		c.NormalTarget = 0
		c.Scenarios.LowestNormal = on
	})
}

// SetNormalLimit turns that limit on at a maxLAR. Zero is the lowest possible.
func (s *Scenarios) SetNormalLimit(maxLAR int) {
	s.placing.Solve(func(c *Settings) {
		c.NormalTarget = maxLAR
		c.Scenarios.LowestNormal = maxLAR == 0
	})
}

// carryGoal adapts the goal when it turns to other scenarios. A target may be out of reach in those, so it gives way to the lowest possible.
// A limit in normal operation becomes the target once no scenario is left.
func (s *Scenarios) carryGoal(next *Document) {
	c := &next.Settings
	if s.HeldFailures() == next.HeldFailures() && s.Settings.Scenarios.HoldTraffic == c.Scenarios.HoldTraffic {
		return
	}

	c.Target = 0
	if s.Holding() && next.Holding() {
		return
	}
	if s.Holding() && c.Budget == nil {
		c.Target = c.NormalTarget
	}
	c.NormalTarget = 0
	c.Scenarios.LowestNormal = false
}

// tellLostTarget says so if carryGoal has dropped the target of the document before, and offers to keep one that was for normal operation.
func (s *Scenarios) tellLostTarget(before *Document) {
	target := before.Settings.Target
	if target == 0 || target == s.Settings.Target {
		return
	}

	s.inform(TopicGoal, fmt.Sprintf("The goal is now %s, and no longer a %s of %d.", s.goalInWords(), before.TargetName(), target))
	if !before.Holding() {
		s.offer(TopicGoal, fmt.Sprintf("Keep %d in normal operation", target), func() { s.SetNormalLimit(target) })
	}
}

// continueFrom carries the scenarios and the settings over to the same network, changed by a file or a search.
// A budget always stands. A target means nothing for other routes, and gives way to the lowest possible.
// Nor does a number as the limit in normal operation, which ends.
func (d *Document) continueFrom(from *Document) {
	d.files = from.files
	d.Settings = from.Settings
	if sameRoutes(d.Plan, from.Plan) {
		return
	}

	c := &d.Settings
	c.Designed = false
	c.Target = 0
	c.NormalTarget = 0
}
