package solver

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/witness"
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
	meter := scenario.NewMeter(p.net, scenarios)

	for done, v := range p.equalizers {
		p.equipped[v] = false
		reason := p.reason(v)
		breaksNormalTarget := j.NormalTarget > 0 && reason.Without != nil && reason.Without.Radius > j.NormalTarget
		if breach := meter.Breach(v, p.equipped); breach != nil {
			reason = p.protectionReason(v, breach, scenarios)
		} else if len(scenarios) > 0 && !breaksNormalTarget {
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

// protectionReason is the reason of a node without which a connection would be exposed.
func (p *equippedPlan) protectionReason(v int32, breach *scenario.Breach, scenarios []scenario.Scenario) Reason {
	finder := witness.Finder{Net: p.net, Scenarios: scenarios}
	net := finder.Network(breach.Scenario)
	there := &equippedPlan{net: net, meter: radius.NewMeter(net), equipped: p.equipped}
	reason := Reason{
		Node: p.net.Plan.Nodes[v].ID, Without: there.attack(breach.Segment),
		Exposes: finder.LightpathName(breach.Scenario, int(net.Connections[breach.Connection][0])),
	}
	if breach.Scenario != scenario.ThePlan {
		reason.Scenario = new(labelOf(p.net, breach.Scenario, &scenarios[breach.Scenario]))
		reason.Lightpath = finder.LightpathName(breach.Scenario, breach.Lightpath)
	}
	return reason
}
