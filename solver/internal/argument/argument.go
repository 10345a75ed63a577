// Package argument finds a short reason, fit to be read, why no cheaper placement reaches a target.
//
// The reason is a few groups of attacks. No node stops attacks of two groups, so what the groups need adds up.
// A search chooses them among the rows of the hitting-set model, each row is given its attack,
// and Verify, which knows nothing of rows, works out what they prove.
package argument

import "slices"

// Kind is the rule by which a group's bound follows from its attacks.
type Kind int

// The kinds, from the simplest.
const (
	// Disjoint attacks share no node, so each needs its cheapest.
	Disjoint Kind = iota
	// Overlapping attacks need their number, divided by the most that one node stops and rounded up.
	Overlapping
	// Shares give each attack an amount, so that no node costs less than those of the attacks that it stops.
	Shares
	// Cases go through the nodes of one attack.
	Cases
)

// Group is some attacks, with the least that it costs to stop them.
type Group struct {
	Kind Kind
	// Attacks are positions in a list of rows or attacks. With Cases there is one.
	Attacks []int
	Bound   float64

	// MostStopped goes with Overlapping, Shares with Shares, and Cases with Cases.
	MostStopped int
	Shares      []float64
	Cases       []Case
}

// Case takes a node as equipped. Its groups hold attacks that the node does not stop.
type Case struct {
	Node   int32
	Groups []Group
}

// rounding allows for equal sums of costs that differ in their last bits.
const rounding = 1e-13

// Reaches reports whether a bound meets a cost.
func Reaches(bound, cost float64) bool { return bound >= cost*(1-rounding) }

// Above is the least bound that shows a budget to be too small.
func Above(budget float64) float64 { return max(budget*(1+4*rounding), 1e-200) }

// Hardest is the least simple kind among the groups.
func Hardest(groups []Group) Kind {
	hardest := Disjoint
	for _, group := range groups {
		hardest = max(hardest, group.Kind)
	}
	return hardest
}

func total(groups []Group) float64 {
	sum := 0.0
	for _, group := range groups {
		sum += group.Bound
	}
	return sum
}

// caseCount includes the cases within cases.
func caseCount(groups []Group) int {
	count := 0
	for _, group := range groups {
		for _, c := range group.Cases {
			count += 1 + caseCount(c.Groups)
		}
	}
	return count
}

// length stands for the effort of reading the groups.
func length(groups []Group) int {
	sum := 0
	for _, group := range groups {
		sum += len(group.Attacks) + int(group.Kind)
		for _, c := range group.Cases {
			sum += 10 + length(c.Groups)
		}
	}
	return sum
}

// better prefers the groups that come nearer to what is needed, and then the shorter.
func better(a, b []Group, need float64) bool {
	boundA := min(total(a), need)
	boundB := min(total(b), need)
	if Reaches(boundA, boundB) && Reaches(boundB, boundA) {
		return length(a) < length(b)
	}
	return boundA > boundB
}

// tidy makes one group of the disjoint attacks, and puts the simpler kinds first.
func tidy(groups []Group) []Group {
	var lone Group
	var tidied []Group
	for _, group := range groups {
		if group.Kind == Disjoint {
			lone.Attacks = append(lone.Attacks, group.Attacks...)
			lone.Bound += group.Bound
		}
	}
	if len(lone.Attacks) > 0 {
		slices.Sort(lone.Attacks)
		tidied = append(tidied, lone)
	}

	for kind := Overlapping; kind <= Cases; kind++ {
		for _, group := range groups {
			if group.Kind == kind {
				tidied = append(tidied, group)
			}
		}
	}
	return tidied
}

// renumber has the groups count their attacks from 0 in the order of reading, and returns the former numbers.
func renumber(groups []Group, former []int) []int {
	for _, group := range groups {
		for i, attack := range group.Attacks {
			if !slices.Contains(former, attack) {
				former = append(former, attack)
			}
			group.Attacks[i] = slices.Index(former, attack)
		}
		for _, c := range group.Cases {
			former = renumber(c.Groups, former)
		}
	}
	return former
}
