package reroute

import (
	"cmp"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/plan"
)

// keepBudget removes equalizers, but not the one to keep, until the rest are within
// the budget. Each is the least missed of a few random ones.
func (j *joint) keepBudget(keep int32) {
	draws := 1 + j.intN(dropDraws)
	for j.net.Cost(j.placed) > j.budget {
		others := slices.DeleteFunc(slices.Clone(j.placed), func(v int32) bool { return v == keep })
		for i := range others {
			k := j.intN(i + 1)
			others[i], others[k] = others[k], others[i]
		}
		j.flip(j.bestToFlip(others[:min(draws, len(others))]))
	}
}

// leastMissed returns an equalizer to remove. It tries only those that were least missed before, and those never tried.
func (j *joint) leastMissed() int32 {
	slices.SortStableFunc(j.placed, func(a, b int32) int { return cmp.Compare(j.missed[a], j.missed[b]) })
	untried := 0
	for untried < len(j.placed) && j.missed[j.placed[untried]] == 0 {
		untried++
	}
	return j.bestToFlip(j.placed[:min(untried+retried, len(j.placed))])
}

// spendRest adds equalizers while the budget has room for those drawn.
func (j *joint) spendRest() {
	for j.totalExcess() > 0 && !j.Due() {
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
		y := j.drawLayer(false)
		fibres := y.segments[j.drawViolated(y).id].fibres
		first := j.intN(max(1, len(fibres)-1))
		for i := range len(fibres) - 1 {
			_, v := y.net.Ends(fibres[(first+i)%(len(fibres)-1)])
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
		if len(nodes) == 1 || j.Due() {
			break
		}
		before := j.totalExcess()
		j.toggleEverywhere(v)
		change := float64(j.totalExcess()-before) / j.net.Plan.Nodes[v].Price()
		j.missed[v] = math.Abs(change)
		if change < least {
			best, least = v, change
		}
		j.toggleEverywhere(v)
	}
	return best
}

// flip adds or removes an equalizer.
func (j *joint) flip(v int32) {
	j.toggleEverywhere(v)
	if i := slices.Index(j.placed, v); i >= 0 {
		j.placed = slices.Delete(j.placed, i, i+1)
	} else {
		j.placed = append(j.placed, v)
	}
}
