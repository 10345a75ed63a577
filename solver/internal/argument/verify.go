package argument

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/witness"
	"github.com/lightfence/lightfence/solver/plan"
)

// Verify checks an argument as a reader would, with package radius and none of the search, and returns the cost that it proves.
func (q *Question) Verify(attacks []witness.Attack, groups []Group) (float64, error) {
	meters := map[int]*radius.ExposureMeter{}
	for i, attack := range attacks {
		if meters[attack.Scenario] == nil {
			meters[attack.Scenario] = radius.NewExposureMeter(radius.NewMeter(q.Network(attack.Scenario)))
		}
		if err := q.verifyAttack(attack, meters[attack.Scenario]); err != nil {
			return 0, fmt.Errorf("attack %d %w", i+1, err)
		}
	}

	r := verifier{nodes: q.Net.Plan.Nodes, attacks: attacks}
	return r.sum(groups, make([]bool, len(r.nodes)))
}

// verifyAttack equips every other node. Fewer equalizers never make an attack smaller, so one of its own is then needed.
func (q *Question) verifyAttack(attack witness.Attack, meter *radius.ExposureMeter) error {
	equipped := q.Net.Allowed()
	for _, v := range attack.Nodes {
		if !equipped[v] || q.Net.Plan.Nodes[v].Site == plan.Installed {
			return errors.New("names a node twice, or one that is no free site")
		}
		equipped[v] = false
	}

	switch run := meter.Run(attack.Lightpath, attack.From, equipped); {
	case run != attack.Segment:
		return errors.New("does not run as it says")
	case len(attack.Nodes) == 0:
		return errors.New("has no node")
	case attack.Protection && (!q.Net.Kept || !meter.TakesDown(run, equipped, attack.Connection) || meter.Unavoidable(attack.Connection)):
		return errors.New("takes down no connection that has to be protected")
	case !attack.Protection && run.Radius <= q.TargetIn(attack.Scenario):
		return errors.New("is within the target")
	}
	return nil
}

// verifier does the arithmetic of the groups.
type verifier struct {
	nodes   []plan.Node
	attacks []witness.Attack
}

// sum adds up groups that share no node with each other, nor with those that are taken.
func (r verifier) sum(groups []Group, taken []bool) (float64, error) {
	taken = slices.Clone(taken)
	var sum price.Sum
	for _, group := range groups {
		bound, err := r.bound(group, taken)
		if err != nil {
			return 0, err
		}
		if !price.AtMost(group.Bound, bound) {
			return 0, fmt.Errorf("a group claims %v and shows %v", group.Bound, bound)
		}
		sum.Add(group.Bound)

		nodes := r.nodesOf(group)
		for _, v := range nodes {
			if taken[v] {
				return 0, fmt.Errorf("node %q is counted twice", r.nodes[v].ID)
			}
		}
		for _, v := range nodes {
			taken[v] = true
		}
	}
	return sum.Total(), nil
}

func (r verifier) nodesOf(group Group) (nodes []int32) {
	for _, a := range group.Attacks {
		nodes = append(nodes, r.attacks[a].Nodes...)
	}
	for _, c := range group.Cases {
		for _, inner := range c.Groups {
			nodes = append(nodes, r.nodesOf(inner)...)
		}
	}
	return nodes
}

func (r verifier) bound(group Group, taken []bool) (float64, error) {
	switch group.Kind {
	case Disjoint:
		return r.disjoint(group)
	case Overlapping:
		return r.overlapping(group)
	case Shares:
		return r.shares(group)
	default:
		return r.cases(group, taken)
	}
}

func (r verifier) cheapest(nodes []int32) float64 {
	least := math.Inf(1)
	for _, v := range nodes {
		least = min(least, r.nodes[v].Price())
	}
	return least
}

// stopsAtMost checks that no node stops more of a group's attacks.
func (r verifier) stopsAtMost(group Group, most int) error {
	stopped := make([]int, len(r.nodes))
	for _, v := range r.nodesOf(group) {
		stopped[v]++
		if stopped[v] > most {
			return fmt.Errorf("node %q stops more than %d of a group", r.nodes[v].ID, most)
		}
	}
	return nil
}

func (r verifier) disjoint(group Group) (float64, error) {
	var sum price.Sum
	for _, a := range group.Attacks {
		sum.Add(r.cheapest(r.attacks[a].Nodes))
	}
	return sum.Total(), r.stopsAtMost(group, 1)
}

func (r verifier) overlapping(group Group) (float64, error) {
	count := math.Ceil(float64(len(group.Attacks)) / float64(group.MostStopped))
	return count * r.cheapest(r.nodesOf(group)), r.stopsAtMost(group, group.MostStopped)
}

func (r verifier) shares(group Group) (float64, error) {
	charged := make([]float64, len(r.nodes))
	sum := 0.0
	whole := true
	// overcharge is the most by which rounding has let a node's shares pass its cost, as a factor.
	overcharge := 1.0
	for i, a := range group.Attacks {
		share := group.Shares[i]
		sum += share
		for _, v := range r.attacks[a].Nodes {
			cost := r.nodes[v].Price()
			whole = whole && cost == math.Trunc(cost)
			charged[v] += share
			if share < 0 || !price.AtMost(charged[v], cost) {
				return 0, fmt.Errorf("node %q costs less than its shares", r.nodes[v].ID)
			}
			overcharge = max(overcharge, charged[v]/cost)
		}
	}
	if whole {
		return max(sum, math.Ceil(sum/overcharge*(1-price.Tolerance/2))), nil
	}
	return sum, nil
}

func (r verifier) cases(group Group, taken []bool) (float64, error) {
	nodes := r.attacks[group.Attacks[0]].Nodes
	if len(group.Cases) != len(nodes) {
		return 0, errors.New("a case is missing")
	}

	least := math.Inf(1)
	for i, c := range group.Cases {
		if c.Node != nodes[i] {
			return 0, errors.New("a case is about another node")
		}
		inCase := slices.Clone(taken)
		inCase[c.Node] = true
		rest, err := r.sum(c.Groups, inCase)
		if err != nil {
			return 0, err
		}
		least = min(least, r.nodes[c.Node].Price()+rest)
	}
	return least, nil
}
