package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/argument"
	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/witness"
	"github.com/lightfence/lightfence/solver/plan"
)

func (j *job) argue(ctx context.Context) (*Response, error) {
	p, res, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, err
	}
	if err := j.countInsteadOfCost(p); err != nil {
		return nil, err
	}
	if j.Count != nil {
		j.Budget = new(float64(*j.Count))
	}
	opt, err := j.restoredProblem(ctx, p, res)
	if errors.Is(err, errUnfinished) {
		return res, nil
	}
	if err != nil {
		return nil, err
	}
	a, err := j.beginArgument(p, opt.Scenarios)
	if err != nil {
		return nil, err
	}

	j.tell("Looking for a short reason", 0, 0)
	q := &argument.Question{Finder: witness.Finder{Net: p.net, Scenarios: opt.Scenarios}, Target: a.Target, NormalTarget: a.NormalTarget}
	found, err := q.Answer(ctx, a.need())
	if err != nil {
		return nil, err
	}
	if found != nil {
		a.fill(q, found)
		res.Argument = a
	}
	res.Stopped = found == nil || found.Stopped && !a.Complete
	return res, nil
}

// countInsteadOfCost gives each site a cost of 1, if the request has a Count.
func (j *job) countInsteadOfCost(p *equippedPlan) error {
	switch {
	case j.Count == nil:
		return nil
	case *j.Count < 0:
		return fmt.Errorf("the count is %d; use zero or more equalizers", *j.Count)
	case j.Budget != nil:
		return errors.New("there is both a budget and a count; give one of them")
	}
	p.net = p.net.Counting(0)
	return nil
}

// beginArgument fills in what the argument has to show. It refuses equalizers that do not meet the request's goal.
func (j *job) beginArgument(p *equippedPlan, scenarios []scenario.Scenario) (*Argument, error) {
	meter := scenario.NewMeter(p.net, scenarios)
	reached := meter.Worst(p.equipped)
	a := &Argument{
		Target: cmp.Or(j.Target, reached.MaxLAR), NormalTarget: j.NormalTarget, Cost: p.net.Cost(p.equalizers),
		Priced: sitesOf(p.net.Plan).Priced, InBand: j.InBand, Power: j.powerLevels(), KeepProtection: p.net.Kept,
	}

	switch {
	case j.Target < 0:
		return nil, fmt.Errorf("the target is %d; use a positive maxLAR, or leave it out", j.Target)
	case reached.MaxLAR > a.Target:
		return nil, fmt.Errorf("the plan's equalizers reach maxLAR %d, above the target of %d; place some for that target first", reached.MaxLAR, a.Target)
	case a.NormalTarget > 0 && reached.Normal > a.NormalTarget:
		return nil, fmt.Errorf("the plan's equalizers reach maxLAR %d, above the normal target of %d; place some for it first", reached.Normal, a.NormalTarget)
	case meter.Breach(radius.Anywhere, p.equipped) != nil:
		return nil, errBreach
	case j.Budget == nil:
		return a, nil
	case j.Target != 0:
		return nil, errors.New("there is both a target and a budget; give one of them")
	case !price.AtMost(a.Cost, *j.Budget):
		return nil, fmt.Errorf("the plan's equalizers cost %v, above the budget of %v; place some for that budget first", a.Cost, *j.Budget)
	}

	a.AtFloor = reached.MaxLAR == meter.Floor().MaxLAR
	if !a.AtFloor {
		a.Target--
		a.Budget = new(price.Round(*j.Budget))
	}
	return a, nil
}

// need is the bound that makes the argument complete.
func (a *Argument) need() float64 {
	if a.Budget != nil {
		return price.Above(*a.Budget)
	}
	return a.Cost
}

func (a *Argument) fill(q *argument.Question, found *argument.Answer) {
	a.Bound = found.Bound
	a.Complete = price.AtMost(a.need(), found.Bound)
	if a.Complete && a.Budget == nil {
		a.Bound = a.Cost // they differ by rounding at most
	}

	a.Kind = groupKinds[argument.Hardest(found.Groups)]
	a.Groups = attackGroups(q.Net.Plan, found.Groups)
	a.Attacks = make([]ArguedAttack, len(found.Attacks))
	for i, attack := range found.Attacks {
		a.Attacks[i] = arguedAttack(q, attack)
	}
}

var groupKinds = [...]GroupKind{
	argument.Disjoint: DisjointGroup, argument.Overlapping: OverlappingGroup, argument.Shares: SharesGroup, argument.Cases: CasesGroup,
}

func attackGroups(p *plan.Plan, groups []argument.Group) []AttackGroup {
	list := make([]AttackGroup, len(groups))
	for i, group := range groups {
		list[i] = AttackGroup{
			Kind: groupKinds[group.Kind], Attacks: group.Attacks, Bound: price.Round(group.Bound),
			MostStopped: group.MostStopped, Shares: group.Shares,
		}
		for _, c := range group.Cases {
			node := &p.Nodes[c.Node]
			list[i].Cases = append(list[i].Cases, Case{Node: node.ID, Cost: node.Price(), Groups: attackGroups(p, c.Groups)})
		}
	}
	return list
}

func arguedAttack(q *argument.Question, attack witness.Attack) ArguedAttack {
	run := attack.Run
	argued := ArguedAttack{
		Attack: Attack{Entry: Entry{Lightpath: attack.Lightpath, Hop: attack.From}, Run: q.Net.IDs(run), Links: attack.Links, Radius: attack.Radius},
		Name:   attack.Name, Exposes: attack.Exposes,
		Target: q.TargetIn(attack.Scenario),
	}

	for i, v := range run {
		if slices.Contains(attack.Nodes, v) && slices.Index(run, v) == i {
			argued.Nodes = append(argued.Nodes, argued.Run[i])
		}
	}

	if attack.Scenario != scenario.ThePlan {
		argued.Scenario = new(labelOf(q.Net, attack.Scenario, &q.Scenarios[attack.Scenario]))
	}
	return argued
}
