package reroute

import (
	"context"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/plan"
)

// joint searches routes and equalizers together. It always aims just beyond the best design,
// at a lower cost or a lower maxLAR, and swaps equalizers until the tabu search gets there.
type joint struct {
	*search
	placed []int32
	// budget is the most that the placed equalizers may cost.
	budget float64
	// score is the mean excess, in hundredths, that the tabu search has lately had with them.
	score  int
	before snapshot
}

// Cheapest lowers the cost of a design that reaches the target.
func Cheapest(ctx context.Context, net *network.Network, equalizers []int32, target int, opt Options) (*Design, error) {
	s, err := newSearch(ctx, net, equalizers, opt)
	if err != nil {
		return nil, err
	}
	j := &joint{search: s, placed: slices.Clone(equalizers)}
	j.setTarget(target)
	for j.excess == 0 {
		if j.record(); len(j.placed) == 0 || !j.going() {
			break
		}
		j.budget = math.Nextafter(net.Cost(j.placed), 0)
		j.economize(len(j.placed), -1)
		j.pursue()
	}
	return j.finish(target), nil
}

// WithinBudget lowers the maxLAR of a design that the budget affords.
func WithinBudget(ctx context.Context, net *network.Network, equalizers []int32, budget float64, opt Options) (*Design, error) {
	s, err := newSearch(ctx, net, equalizers, opt)
	if err != nil {
		return nil, err
	}
	j := &joint{search: s, placed: slices.Clone(equalizers), budget: price.Round(budget)}
	for j.excess == 0 {
		if j.record(); j.maxLAR() == 1 || !j.going() {
			break
		}
		j.setTarget(j.maxLAR() - 1)
		j.pursue()
	}
	return j.finish(0), nil
}

// pursue searches until the target is reached or the search is over.
func (j *joint) pursue() {
	j.spendRest()
	for range laps {
		j.score = j.runLap()
	}
	for j.excess > 0 && j.going() {
		if j.score = (j.score + j.runLap()) / 2; j.excess > 0 {
			j.trySwap()
		}
	}
}

// runLap returns the mean excess, in hundredths, of some steps of the tabu search.
func (j *joint) runLap() int {
	sum := 0
	for range lap {
		if j.excess == 0 || !j.going() {
			return 100 * j.excess
		}
		j.step()
		sum += j.excess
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
	j.economize(1+j.intN(dropDraws), v)
	j.spendRest()
	score := 0
	for n := 1; n <= laps; n++ {
		hopeless := (j.score + 300) * (100 + patience*(laps-n)/laps*2/n) / 100
		if score = j.runLap(); score <= j.score || score > hopeless {
			break
		}
	}
	if j.excess == 0 || score <= j.score+j.score*tolerance/100 {
		j.score = score
	} else if j.going() {
		j.restore(&j.before)
		j.placed = placed
	}
}

// economize removes equalizers, but not the one to keep, until the rest are within
// the budget. Each is the least missed of so many random ones.
func (j *joint) economize(draws int, keep int32) {
	for j.net.Cost(j.placed) > j.budget {
		others := slices.DeleteFunc(slices.Clone(j.placed), func(v int32) bool { return v == keep })
		for i := range others {
			k := j.intN(i + 1)
			others[i], others[k] = others[k], others[i]
		}
		j.flip(j.bestToFlip(others[:min(draws, len(others))]))
	}
}

// spendRest adds equalizers while the budget has room for those drawn.
func (j *joint) spendRest() {
	for j.excess > 0 && !j.due() {
		v := j.drawAddition(j.budget - j.net.Cost(j.placed))
		if v < 0 || j.net.Cost(append(slices.Clip(j.placed), v)) > j.budget {
			return
		}
		j.flip(v)
	}
}

// drawAddition returns a node inside a segment that is over the target, at a price of most or less. It is -1 if none was drawn.
func (j *joint) drawAddition(most float64) int32 {
	var nodes []int32
	for range 1 + j.intN(addDraws) {
		fibres := j.segments[j.drawViolated()].fibres
		first := j.intN(max(1, len(fibres)-1))
		for i := range len(fibres) - 1 {
			_, v := j.net.Ends(fibres[(first+i)%(len(fibres)-1)])
			if node := &j.net.Plan.Nodes[v]; !j.equipped[v] && node.Site != plan.Forbidden && price.Round(node.Price()) <= most {
				nodes = append(nodes, v)
				break
			}
		}
	}
	if len(nodes) == 0 {
		return -1
	}
	return j.bestToFlip(nodes)
}

// bestToFlip returns the node whose equalizer, if added or removed, leaves the least excess for each unit of its price.
func (j *joint) bestToFlip(nodes []int32) int32 {
	best, least := nodes[0], math.Inf(1)
	for _, v := range nodes {
		if len(nodes) == 1 || j.due() {
			break
		}
		before := j.excess
		j.toggle(v)
		if change := float64(j.excess-before) / j.net.Plan.Nodes[v].Price(); change < least {
			best, least = v, change
		}
		j.toggle(v)
	}
	return best
}

// flip adds or removes an equalizer.
func (j *joint) flip(v int32) {
	j.toggle(v)
	if i := slices.Index(j.placed, v); i >= 0 {
		j.placed = slices.Delete(j.placed, i, i+1)
	} else {
		j.placed = append(j.placed, v)
	}
}
