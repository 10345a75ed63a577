package argument

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/price"
)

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

// reaches reports whether a bound meets a cost.
func reaches(bound, cost float64) bool { return price.AtMost(cost, bound) }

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

// length measures the effort of reading the groups.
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
	if reaches(boundA, boundB) && reaches(boundB, boundA) {
		return length(a) < length(b)
	}
	return boundA > boundB
}

// ordered makes one group of the disjoint attacks, and puts the simpler kinds first.
func ordered(groups []Group) []Group {
	var single Group
	var sorted []Group
	for _, group := range groups {
		if group.Kind == Disjoint {
			single.Attacks = append(single.Attacks, group.Attacks...)
			single.Bound += group.Bound
		}
	}
	if len(single.Attacks) > 0 {
		slices.Sort(single.Attacks)
		sorted = append(sorted, single)
	}

	for kind := Overlapping; kind <= Cases; kind++ {
		for _, group := range groups {
			if group.Kind == kind {
				sorted = append(sorted, group)
			}
		}
	}
	return sorted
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
