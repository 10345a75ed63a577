package solver

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

func (j *job) explain(ctx context.Context) (*Response, error) {
	p, res, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, err
	}
	_, scenarios, err := j.allScenarios(p.net, res)
	if err != nil {
		return nil, err
	}
	if err := j.restoreFor(ctx, p, scenarios, res); err != nil {
		return nil, err
	}
	var meter *scenario.Meter
	if len(scenarios) > 0 {
		meter = scenario.NewMeter(p.net, scenarios)
	}

	for done, v := range p.equalizers {
		p.equipped[v] = false
		reason := p.reason(v)
		breaksNormalTarget := j.NormalTarget > 0 && reason.Without != nil && reason.Without.Radius > j.NormalTarget
		if meter != nil && !breaksNormalTarget {
			j.tell("Explaining the equalizers", done, len(p.equalizers))
			if worst := meter.WorstThrough(v, p.equipped); worst.Scenario != scenario.ThePlan {
				reason, err = p.reasonIn(v, worst.Scenario, &scenarios[worst.Scenario])
			}
		}
		if err != nil {
			return nil, err
		}
		p.equipped[v] = true
		res.Reasons = append(res.Reasons, reason)
	}
	return res, nil
}

// reason needs the node's equalizer to be taken out.
func (p *equippedPlan) reason(v int32) Reason {
	reason := Reason{Node: p.net.Plan.Nodes[v].ID}
	if worst := p.meter.WorstThrough(v, p.equipped); worst.Radius > 0 {
		reason.Without = p.attack(worst)
	}
	return reason
}

// reasonIn is reason in a scenario that has an attack through the node.
func (p *equippedPlan) reasonIn(v int32, index int, s *scenario.Scenario) (Reason, error) {
	net, err := s.Compile(p.net)
	if err != nil {
		return Reason{}, err
	}
	there := &equippedPlan{net: net, meter: radius.NewMeter(net), equipped: p.equipped}
	reason := there.reason(v)
	reason.Scenario = new(labelOf(p.net, index, s))
	reason.Lightpath = net.Plan.LightpathName(reason.Without.Lightpath)
	return reason, nil
}
