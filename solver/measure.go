package solver

import (
	"context"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Measurement is what one of a request's Placements achieves.
type Measurement struct {
	// MaxLAR is the plan's own, and WorstMaxLAR the highest over the plan and any scenarios.
	MaxLAR      int `json:"maxLAR"`
	WorstMaxLAR int `json:"worstMaxLAR"`
	// BreaksProtection is true, with KeepProtection, if it exposes a connection that other equalizers would protect, in the plan or a scenario.
	BreaksProtection bool `json:"breaksProtection,omitempty"`
}

// measure makes the scenarios once, and restores their cuts for the plan's own equalizers, as a certificate does.
func (j *job) measure(ctx context.Context) (*Response, error) {
	p, res, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, err
	}
	opt, err := j.restoredProblem(ctx, p, res)
	if err != nil {
		return nil, err
	}

	allowed := p.net.Allowed()
	meter := scenario.NewMeter(p.net, opt.Scenarios)
	for done, ids := range j.Placements {
		if halt.Due(ctx) {
			return nil, fault.Impossible("only %d of %d placements were measured in time; give it more", done, len(j.Placements))
		}
		j.tell("Measuring the placements", done, len(j.Placements))
		nodes := make([]int32, len(ids))
		for i, id := range ids {
			v, known := p.net.Node(id)
			if !known || !allowed[v] {
				return nil, fmt.Errorf("placement %d has an equalizer at %.60q, which is no node that can take one", done+1, id)
			}
			nodes[i] = v
		}
		equipped := p.net.EquippedAt(nodes)
		worst := meter.Worst(equipped)
		res.Measurements = append(res.Measurements, Measurement{
			MaxLAR: worst.Normal, WorstMaxLAR: worst.MaxLAR, BreaksProtection: meter.Breach(radius.Anywhere, equipped) != nil,
		})
	}
	return res, nil
}
