package reroute

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// Scenarios makes a joint search serve further sets of lightpaths. Its target then speaks of the worst of them.
//
// Few scenarios are ever near the target, so the search watches only those that Check has found above it.
type Scenarios struct {
	// Worst is the highest maxLAR of the start, over the plan and its scenarios.
	Worst int
	// NormalTarget, unless it is zero, is a tighter bound for the plan.
	NormalTarget int
	// ChooseDetours lets the search choose the routes that restore a cut. Otherwise they are the shortest.
	ChooseDetours bool
	// Check has the last word on a design. It looks at the watched scenarios last.
	Check func(net *network.Network, equalizers []int32, target int, watched func(index int) bool) (Verdict, error)
}

// Verdict is what Check found.
type Verdict struct {
	// Violated holds some of the scenarios that are above the target, or that break the rule of keeping protection.
	Violated []Scenario
	Work     int64
	Stopped  bool
}

// Scenario is a cut, or lightpaths that owe nothing to the plan's routes.
type Scenario struct {
	Index int
	// Net is nil for a cut, which has the rest.
	Net     *network.Network
	Failure network.Failure
	Detours []network.Detour
}

// aim sets the target of every layer.
func (j *joint) aim(target int) {
	j.goal = target
	own := target
	if j.Scenarios != nil && j.Scenarios.NormalTarget > 0 {
		own = min(target, j.Scenarios.NormalTarget)
	}
	j.setTarget(own)
	for _, y := range j.scenarios {
		y.setTarget(target)
	}
}

// confirm reports whether a design that keeps the watched scenarios keeps all. If not, it watches some more.
func (j *joint) confirm() bool {
	if j.Scenarios == nil {
		j.reached = j.maxLAR()
		return true
	}
	watched := func(index int) bool { return j.positionOf(index) >= 0 }
	verdict, err := j.Scenarios.Check(j.net.Rerouted(slices.Clone(j.routes)), j.placed, j.goal, watched)
	j.Work += verdict.Work
	j.checkWork = verdict.Work

	for _, scenario := range verdict.Violated {
		err = cmp.Or(err, j.watch(scenario))
	}
	if err != nil || verdict.Stopped {
		j.fail(err)
		return false
	}
	if len(verdict.Violated) > 0 {
		return false
	}
	j.reached = j.goal
	return true
}

func (j *joint) positionOf(index int) int {
	return slices.IndexFunc(j.scenarios, func(y *layer) bool { return y.index == index })
}

// watch gives a scenario a layer, in place of the one that it had, or else of the least needed if there is no room.
func (j *joint) watch(scenario Scenario) error {
	y, err := j.layerOf(scenario)
	if err != nil {
		return err
	}
	if !j.Stopped {
		y.keepProtection()
	}
	y.index = scenario.Index
	y.neededAt = j.steps
	y.setTarget(j.goal)

	at := j.positionOf(scenario.Index)
	if at < 0 && len(j.scenarios) >= j.mostWatched() {
		idlest := slices.MinFunc(j.scenarios, func(a, b *layer) int { return cmp.Compare(a.neededAt, b.neededAt) })
		at = j.positionOf(idlest.index)
	}
	if at >= 0 {
		j.scenarios = slices.Delete(j.scenarios, at, at+1)
	}
	j.scenarios = append(j.scenarios, y)
	j.collectWork()
	return nil
}

// mostWatched keeps the layers within about 50 MB.
func (j *joint) mostWatched() int {
	const mostBlocks = 1_250_000
	blocks := (len(j.users) + len(j.crossing)) * len(j.endsSegment)
	return max(2, min(mostLayers, mostBlocks/blocks))
}

func (j *joint) layerOf(scenario Scenario) (*layer, error) {
	if scenario.Net != nil {
		if err := checkSize(scenario.Net); err != nil {
			return nil, err
		}
		s := newState(scenario.Net, j.equipped)
		if !s.addAllSegments(j.ctx) {
			j.fail(nil)
		}
		return &layer{pricing: pricing{state: s}}, nil
	}

	s := new(state)
	s.copyOf(j.state)
	s.Work = 2 * s.copyWork()
	for l := range s.routes {
		s.setWeight(int32(l), baseWeight)
	}
	for _, detour := range scenario.Detours {
		s.reroute(detour.Lightpath, detour.Route)
	}
	finder, err := routing.NewDetourFinder(j.net, j.Limits)
	if err != nil {
		return nil, err
	}
	y := newCutLayer(s, scenario.Failure, finder)
	y.shortest = j.shortestAfter(scenario, y.tolls.finder)
	y.choosesDetours = j.Scenarios.ChooseDetours
	y.planned = j.routes
	return y, nil
}

// shortestAfter remembers a cut's shortest restoration, which depends on a lightpath's ends alone.
func (j *joint) shortestAfter(cut Scenario, finder *routing.Finder) func(l int32) []int32 {
	known := map[int32][]int32{}
	for _, detour := range cut.Detours {
		if j.net.ConnectionOf(detour.Lightpath) < 0 { // else it may have none only while its connection survives
			known[detour.Lightpath] = detour.Route
		}
	}
	return func(l int32) []int32 {
		restored, met := known[l]
		if !met {
			ends := j.tolls.ends[l]
			restored = finder.Shortest(ends.From, ends.To)
			known[l] = restored
			j.Work += int64(100 * len(j.equipped))
		}
		return restored
	}
}
