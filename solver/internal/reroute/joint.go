package reroute

import (
	"context"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/price"
)

// joint searches routes and equalizers together. It always aims just beyond the best design,
// at a lower cost or a lower maxLAR, and swaps equalizers until the tabu search gets there.
type joint struct {
	*search
	placed []int32
	// goal is the target of the worst layer, and reached what the last design that kept it came to.
	goal, reached int
	// checkWork is what the last check of the scenarios took, and mostDropped the most equalizers to remove at once.
	checkWork   int64
	mostDropped int
	// budget is the most that the placed equalizers may cost.
	budget float64
	// score is the mean excess, in hundredths, that the tabu search has lately had with them.
	score  int
	before snapshot
	// missed is, by node, the excess that its equalizer spared for each unit of price, when last tried.
	missed []float64
}

func newJoint(ctx context.Context, net *network.Network, equalizers []int32, opt Options) (*joint, error) {
	s, err := newSearch(ctx, net, equalizers, opt)
	if err == nil && !s.Stopped {
		s.keepProtection()
	}
	return &joint{search: s, placed: slices.Clone(equalizers), mostDropped: len(equalizers), missed: make([]float64, len(net.Out))}, err
}

// Cheapest lowers the cost of a design that reaches the target. It ends early if it gets down to least.
func Cheapest(ctx context.Context, net *network.Network, equalizers []int32, target int, least float64, opt Options) (*Design, error) {
	j, err := newJoint(ctx, net, equalizers, opt)
	if err != nil {
		return nil, err
	}
	j.aim(target)
	for reached := j.violations() == 0; reached; reached = j.cheapen() {
		j.record()
		if net.Cost(j.placed) <= least || !j.going() {
			break
		}
	}
	return j.conclude(target)
}

// cheapen looks for a cheaper design than the best, where the search is, and reports whether it found one.
//
// Where checking the scenarios takes much of the work, there is no time to remove the equalizers
// one by one. So it tries several at once, for a while, and half as many if that fails.
func (j *joint) cheapen() bool {
	needed := dropChecks * j.checkWork * int64(len(j.placed)) / max(1, j.WorkLimit)
	for count := min(j.mostDropped, len(j.placed)/4, int(needed)); count > 1 && j.going(); count /= 2 {
		j.dropEqualizers(count)
		j.giveUpAt = j.Work + j.WorkLimit/dropShare
		reached := j.reachInAllScenarios()
		j.giveUpAt = math.MaxInt64
		if reached || !j.going() {
			return reached
		}
		j.backToBest()
		j.mostDropped = count / 2
	}
	j.dropEqualizers(1)
	return j.reachInAllScenarios()
}

// dropEqualizers lowers the budget, so many times, to just below the cost of the equalizers.
func (j *joint) dropEqualizers(count int) {
	for range count {
		j.budget = math.Nextafter(j.net.Cost(j.placed), 0)
		for j.net.Cost(j.placed) > j.budget {
			j.flip(j.leastMissed())
		}
	}
}

func (j *joint) backToBest() {
	j.revert(&j.best)
	j.placed = j.design().Equalizers
}

// WithinBudget lowers the maxLAR of a design that the budget affords. It ends early if it gets down to enough.
func WithinBudget(ctx context.Context, net *network.Network, equalizers []int32, budget float64, enough int, opt Options) (*Design, error) {
	j, err := newJoint(ctx, net, equalizers, opt)
	if err != nil {
		return nil, err
	}
	j.budget = price.Round(budget)
	j.reached = j.maxLAR()
	if opt.Scenarios != nil {
		j.reached = opt.Scenarios.Worst
	}
	for reached := true; reached; reached = j.reachInAllScenarios() {
		j.record()
		if j.reached <= max(1, enough) || !j.going() {
			break
		}
		j.aim(max(enough, j.reached-1-j.reached/budgetStride))
	}
	return j.conclude(0)
}

// conclude returns the best design, with shorter routes where its maxLAR, or else enough, leaves room.
func (j *joint) conclude(enough int) (*Design, error) {
	if j.Scenarios == nil || j.Stopped {
		return j.finish(enough), j.err
	}
	j.backToBest()
	j.aim(max(enough, j.reached))
	if j.totalExcess() == 0 {
		j.shorten()
		if j.confirm() {
			j.record()
		}
	}
	return j.design(), j.err
}

// reachInAllScenarios searches until every scenario keeps the target, and reports whether that was before the search was over.
func (j *joint) reachInAllScenarios() bool {
	for {
		j.reachInLayers()
		if j.totalExcess() > 0 {
			return false
		}
		if j.confirm() {
			return true
		}
		if !j.going() {
			return false
		}
	}
}

// reachInLayers searches until the layers keep their targets or the search is over.
func (j *joint) reachInLayers() {
	j.spendRest()
	j.score = j.runLap()
	for idle := 0; idle < idleLaps && j.totalExcess() > 0; idle++ {
		if score := j.runLap(); score < j.score {
			j.score, idle = score, -1
		}
	}
	for j.totalExcess() > 0 && j.going() {
		j.score = (j.score + j.runLap()) / 2
		if j.totalExcess() > 0 {
			j.trySwap()
		}
	}
}

// runLap returns the mean excess, in hundredths, of some steps of the tabu search.
func (j *joint) runLap() int {
	sum := 0
	for range lap {
		if j.totalExcess() == 0 || !j.going() {
			return 100 * j.totalExcess()
		}
		j.step()
		sum += j.totalExcess()
	}
	return 100 * sum / lap
}

// trySwap adds an equalizer and removes others to pay for it. The routes get a few laps
// to adapt, fewer if they are far behind, and all is undone unless they about catch up.
func (j *joint) trySwap() {
	v := j.drawAddition(j.budget)
	if v < 0 {
		return
	}
	j.save(&j.before)
	placed := slices.Clone(j.placed)
	j.flip(v)
	j.keepBudget(v)
	j.spendRest()
	score := 0
	for n := 1; n <= laps; n++ {
		hopeless := (j.score + 300) * (100 + patience*(laps-n)/laps*2/n) / 100
		score = j.runLap()
		if score <= j.score || score > hopeless {
			break
		}
	}
	if j.totalExcess() == 0 || score <= j.score+j.score*tolerance/100 {
		j.score = score
	} else if j.going() {
		j.revert(&j.before)
		j.placed = placed
	}
}
