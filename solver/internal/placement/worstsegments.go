package placement

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// equipWorstSegments applies greedy function iii or iv. Both choose among the inner nodes of the segments whose radius is
// maxLAR: iii the one that lowers the lightpaths' mean radius most, and iv the most loaded. With scenarios, each step is in the worst.
// If only protection is left to keep, they choose among the nodes that stop a forbidden attack, and iii the one that stops the most.
func (s *solver) equipWorstSegments(set *selection, loads []int, target int) {
	equipped, allowed := s.net.EquippedAt(nil), s.net.Allowed()
	var view *attackRadii
	for set.aboveTarget() {
		view = s.worstRadii(view, equipped, target)
		var best []int32
		bestValue := math.Inf(-1)
		candidates := view.insideWorstSegments()
		withinTarget := view.scenario == scenario.ThePlan && slices.Max(view.radii) <= s.planTarget(target)
		if withinTarget {
			candidates = slices.DeleteFunc(s.net.FreeSites(), func(v int32) bool { return set.unhitAt(v) == 0 })
		}
		for _, v := range candidates {
			if halt.Due(s.ctx) {
				return
			}
			if !allowed[v] {
				continue
			}
			figure := loads[v]
			if s.Greedy.Function == 3 && withinTarget {
				figure = set.unhitAt(v)
			} else if s.Greedy.Function == 3 {
				figure = view.relief(v)
			}
			if value := float64(figure) / s.cost[v]; value > bestValue {
				best, bestValue = append(best[:0], v), value
			} else if value == bestValue {
				best = append(best, v)
			}
		}
		v := best[set.rng.IntN(len(best))]
		set.add(v)
		view.equip(v)
	}
}

// attackRadii is the attack radius of each lightpath of one scenario.
type attackRadii struct {
	scenario int
	net      *network.Network
	meter    *radius.Meter
	equipped []bool
	radii    []int
}

// worstRadii returns those of the worst scenario. That is last, which may be nil, if the worst is still the same.
func (s *solver) worstRadii(last *attackRadii, equipped []bool, target int) *attackRadii {
	e := &attackRadii{scenario: scenario.ThePlan, net: s.net, meter: s.meter.Plan(), equipped: equipped}
	if len(s.Scenarios) > 0 {
		if worst := s.meter.Worst(equipped); worst.MaxLAR > target {
			e.scenario = worst.Scenario
		}
	}
	if last != nil && last.scenario == e.scenario {
		return last
	}

	if e.scenario != scenario.ThePlan {
		e.net = s.Scenarios[e.scenario].Network(s.net)
		e.meter = radius.NewMeter(e.net)
	}
	e.radii = make([]int, len(e.net.Routes))
	for l := range e.radii {
		e.radii[l] = e.meter.WorstOf(l, equipped).Radius
	}
	return e
}

// relief is how much an equalizer at a node would lower the sum of the radii.
func (e *attackRadii) relief(v int32) int {
	relief := 0
	e.equipped[v] = true
	for _, l := range e.net.Touching(v) {
		relief += e.radii[l] - e.meter.WorstOf(int(l), e.equipped).Radius
	}
	e.equipped[v] = false
	return relief
}

func (e *attackRadii) equip(v int32) {
	e.equipped[v] = true
	for _, l := range e.net.Touching(v) {
		e.radii[l] = e.meter.WorstOf(int(l), e.equipped).Radius
	}
}

func (e *attackRadii) insideWorstSegments() []int32 {
	var nodes []int32
	maxLAR := slices.Max(e.radii)
	for l, route := range e.net.RouteNodes {
		for from := 0; e.radii[l] == maxLAR && from < len(route)-1; {
			segment := e.meter.Run(l, from, e.equipped)
			if segment.Radius == maxLAR {
				nodes = append(nodes, e.meter.Nodes(segment, e.equipped)...)
			}
			from = segment.To
		}
	}
	slices.Sort(nodes)
	return slices.Compact(nodes)
}
