package solver

import "context"

func (j *job) explain(ctx context.Context) (*Response, error) {
	p, res, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, err
	}
	for _, v := range p.equalizers {
		reason := Reason{Node: p.net.Plan.Nodes[v].ID}
		p.equipped[v] = false
		if worst := p.meter.WorstThrough(v, p.equipped); worst.Radius > 0 {
			reason.Without = p.attack(worst)
		}
		p.equipped[v] = true
		res.Reasons = append(res.Reasons, reason)
	}
	return res, nil
}
