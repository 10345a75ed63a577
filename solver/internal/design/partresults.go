package design

import (
	"cmp"
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// partResults collects the designs of the parts.
type partResults struct {
	*designer
	ctx      context.Context
	stage    string
	found    [Parts]*Design
	percents [Parts]int
	// waiting holds each part's last interim design that is not measured yet.
	waiting [Parts]*plan.Plan
	// pacer is for the interim designs that need restoring.
	pacer halt.Pacer
}

// searchJointly runs the joint searches from one design, and returns the best that they find or else the holder.
func (d *designer) searchJointly(ctx context.Context, stage string, start, holder *Design) (*Design, error) {
	g := &partResults{designer: d, ctx: ctx, stage: stage}
	listen := PartListener{Answer: g.hearAnswer}
	if d.hear != nil {
		listen.Progress = g.hearProgress
	}
	skipped, err := d.runParts(ctx, d.startAt(start), listen)
	d.stopped = d.stopped || skipped

	for _, challenger := range g.found {
		holder = d.better(holder, challenger)
	}
	if d.stopped {
		holder = d.better(holder, d.shown)
	}
	return holder, err
}

func (g *partResults) hearAnswer(part int, p *plan.Plan, stopped bool) bool {
	net, nodes := g.unpack(p)
	if net == nil {
		return false
	}
	g.stopped = g.stopped || stopped
	g.percents[part] = 100
	g.waiting[part] = nil

	outdone := slices.ContainsFunc(g.found[:], func(other *Design) bool { return g.outdoes(other, net.Cost(nodes)) })
	if !outdone {
		found, err := g.measure(g.ctx, &g.problem, net, nodes)
		// A restoration that was cut short may not get to the part's figure.
		if err != nil || !g.meets(found) && !found.Stopped && !found.breached {
			return false
		}
		if found.breached { // the part left out a connection that can be protected on its new routes
			found, _ = g.placeForScenarios(g.ctx, net) // measuring had no error, so this has none
		}
		g.found[part] = found
	}
	g.tell(g.stage, mean(g.percents[:]), g.found[part])
	return true
}

func (g *partResults) hearProgress(part, percent int, better *plan.Plan) {
	g.percents[part] = percent
	g.waiting[part] = cmp.Or(better, g.waiting[part])

	var found *Design
	if g.searchesDetours() {
		g.pacer.Run(func() { found = g.measureWaiting(part) })
	} else {
		found = g.measureWaiting(part)
	}
	g.tell(g.stage, mean(g.percents[:]), found)
}

// measureWaiting returns nil if the part has no interim design that is worth showing.
func (g *partResults) measureWaiting(part int) *Design {
	net, nodes := g.unpack(g.waiting[part])
	g.waiting[part] = nil
	if net == nil || g.outdoes(g.shown, net.Cost(nodes)) {
		return nil
	}
	found, _ := g.measure(g.ctx, &g.problem, net, nodes) // this is only news; the part's answer is checked again
	return found
}

// outdoes reports whether a design meets the target for less than a cost. A design of that cost then need not be measured. d may be nil.
func (g *partResults) outdoes(d *Design, cost float64) bool {
	return d != nil && g.Budget == nil && g.meets(d) && d.Cost < cost
}

func mean(percents []int) (sum int) {
	for _, percent := range percents {
		sum += percent
	}
	return sum / len(percents)
}

// unpack returns the routes and equalizers of a part's plan. The network is nil if they do not fit the request.
func (d *designer) unpack(from *plan.Plan) (*network.Network, []int32) {
	if from == nil || len(from.Lightpaths) != len(d.given.Routes) {
		return nil, nil
	}
	p := *d.given.Plan
	p.Lightpaths = from.Lightpaths
	p.Equalizers = from.Equalizers
	net, err := network.Compile(&p)
	if bound := d.routing.Bound; err != nil || bound != nil && len(bound.Moved(net)) > bound.Most {
		return nil, nil
	}

	return d.given.Rerouted(net.Routes), net.Placed()
}
