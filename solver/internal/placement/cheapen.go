package placement

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// aim is the target that placeUntilItHolds places for, and when it gives up.
type aim struct {
	target int
	// limit is a cost at which to give up.
	limit float64
	// mayRise raises the target to the floor of a cut that restoration does not get down to it.
	mayRise bool
}

// placeUntilItHolds places on the given detours. While restoration fails the placement in some cut, it adds the detours of that cut and places again.
func (a *alternation) placeUntilItHolds(routes []scenario.Scenario, q aim) (Result, bool) {
	routes = slices.Clip(routes)
	addedAtFloor := map[int]bool{}
	for a.going() {
		r, ok := a.try(routes, Options{Target: q.target, Work: firstWork})
		if !ok || r.Cost >= q.limit {
			break
		}
		found, failed := a.restore(r.Nodes, restoring{enough: q.target, strict: true})
		if failed == none {
			measured := a.measureOn(found, r.Nodes)
			measured.History, measured.Steps = r.History, r.Steps
			return measured, true
		}

		floor := a.floorOf(found[failed])
		switch {
		case a.allowance <= 0 && q.limit < a.everywhere.Cost:
			return Result{}, false
		case floor <= q.target:
			routes = append(routes, found[failed])
		case !addedAtFloor[failed]:
			routes = append(routes, a.everywhere.Scenarios[failed])
			addedAtFloor[failed] = true
		case q.mayRise:
			q.target = floor
		default:
			return Result{}, false
		}
	}
	return Result{}, false
}

// otherTraffic returns the draws and files, whose routes no placement changes.
func (a *alternation) otherTraffic() []scenario.Scenario {
	return slices.DeleteFunc(slices.Clone(a.Scenarios), func(s scenario.Scenario) bool { return s.IsCut() })
}

func (a *alternation) floorOf(s scenario.Scenario) int {
	if a.net.FloorIsCongestion() {
		return s.Congestion
	}
	return scenario.NewMeter(a.net, []scenario.Scenario{s}).Floor().MaxLAR
}

// cheapen looks for a cheaper placement than best that keeps a target, and calls better with each that it finds.
// It gives up once its failed restorations add up to so many passes over all cuts.
func (a *alternation) cheapen(best Result, target int, passes float64, better func(Result)) Result {
	a.allowance = int(math.Ceil(passes * float64(a.net.Hops())))
	accept := func(r Result, ok bool) bool {
		if ok {
			best = r
			better(r)
		}
		return ok
	}

	// First start with no cut, and add only those that a placement fails in.
	accept(a.placeUntilItHolds(a.otherTraffic(), aim{target: target, limit: best.Cost}))

	// Then take away one equalizer at a time: other detours may make up for it.
	for tried := 0; tried < len(best.Nodes) && a.allowance > 0 && a.going(); tried++ {
		fewer := slices.Delete(slices.Clone(best.Nodes), tried, tried+1)
		if accept(a.without(fewer, target, best.Cost)) {
			tried = -1
		}
	}
	return best
}

// without tries a placement that has lost a node, and then others on the detours found for it.
func (a *alternation) without(nodes []int32, target int, limit float64) (Result, bool) {
	routes, _ := a.restore(nodes, restoring{enough: target})
	r := a.measureOn(routes, nodes)
	if r.MaxLAR <= target && r.Normal <= a.planTarget(target) && keepsProtection(scenario.NewMeter(a.net, routes), a.net.EquippedAt(nodes)) {
		return r, true
	}
	for i := range routes {
		if routes[i].IsCut() && a.floorOf(routes[i]) > target {
			routes[i] = a.everywhere.Scenarios[i]
		}
	}
	return a.placeUntilItHolds(routes, aim{target: target, limit: limit})
}
