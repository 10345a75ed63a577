package solver

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// equippedPlan is a routed plan with its own equalizers, ready to be measured.
type equippedPlan struct {
	net   *network.Network
	meter *radius.Meter
	// equalizers holds the plan's list without repeats; equipped marks those and the installed nodes.
	equalizers []int32
	equipped   []bool
}

func (j *job) equippedPlan(ctx context.Context) (*equippedPlan, *Response, error) {
	net, res, err := j.routed(ctx)
	if err != nil {
		return nil, nil, err
	}
	return withEqualizers(net), res, nil
}

func withEqualizers(net *network.Network) *equippedPlan {
	p := &equippedPlan{net: net, meter: radius.NewMeter(net)}
	listed := make([]bool, len(net.Plan.Nodes))
	for _, id := range net.Plan.Equalizers {
		if v, _ := net.Node(id); !listed[v] {
			listed[v] = true
			p.equalizers = append(p.equalizers, v)
		}
	}
	p.equipped = net.EquippedAt(p.equalizers)
	return p
}

func (j *job) evaluate(ctx context.Context) (*Response, error) {
	p, res, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, err
	}
	res.Evaluation = p.evaluation(j.Detail)
	res.Exposure = exposureOf(p.net, p.equipped)
	return res, nil
}

func (p *equippedPlan) evaluation(detail bool) *Evaluation {
	installed := p.net.EquippedAt(nil)
	worst := p.meter.Worst(p.equipped)
	e := &Evaluation{
		Congestion:  p.net.Congestion(),
		MaxLAR:      worst.Radius,
		Unprotected: p.meter.Worst(installed).Radius,
		Floor:       p.meter.Worst(p.net.Allowed()).Radius,
		Cost:        p.net.Cost(p.equalizers),
	}
	e.GSNRDB = gsnrs(p.net, nil)
	e.InBandRadius = p.meter.SwitchRadius(p.equipped)
	if worst.Radius > 0 {
		e.Worst = p.attackWithVictims(worst)
	}
	if detail {
		p.addDetail(e, installed)
	}
	return e
}

func (p *equippedPlan) addDetail(e *Evaluation, installed []bool) {
	count := len(p.net.Routes)
	e.Radii = make([]int, count)
	e.WorstHops = make([]int, count)
	e.UnprotectedRadii = make([]int, count)
	for l, nodes := range p.net.RouteNodes {
		worst := p.meter.WorstOf(l, p.equipped)
		e.Radii[l] = worst.Radius
		e.WorstHops[l] = worst.From
		e.UnprotectedRadii[l] = worst.Radius
		if whole := worst.To-worst.From == len(nodes)-1; !whole || p.equipped[nodes[0]] || p.equipped[nodes[worst.To]] {
			e.UnprotectedRadii[l] = p.meter.WorstOf(l, installed).Radius
		}
	}
	e.NodeLoads = p.net.Loads()
	e.LinkLoads = p.net.LinkLoads()
}
