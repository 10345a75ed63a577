package solver

import (
	"context"
	"fmt"
	"time"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// placementWork bounds each exact placement inside a design, so that a hard one cannot hold it up.
const placementWork = 50_000_000

// designer is a Design under way. Its Target is filled in once the default is known.
type designer struct {
	*job
	*rerouting
	twoStep *Point
	// shown is the best design that progress has heard of.
	shown   *design
	stopped bool
}

func (j *job) design(ctx context.Context) (*Response, error) {
	if j.Part != nil {
		return j.designPart(ctx)
	}
	if err := j.checkWorkers(); err != nil {
		return nil, err
	}
	r, err := j.startRerouting()
	if err != nil {
		return nil, err
	}
	j.Method = Exact
	d := &designer{job: j, rerouting: r}
	searching, cancel := withShareOfTime(ctx, 0.95) // the rest is for the last placement's proof
	defer cancel()
	best, err := d.search(searching)
	if err != nil {
		return nil, err
	}
	return d.prove(ctx, best)
}

func withShareOfTime(ctx context.Context, share float64) (context.Context, context.CancelFunc) {
	if deadline, limited := ctx.Deadline(); limited {
		return context.WithTimeout(ctx, time.Duration(share*float64(time.Until(deadline))))
	}
	return ctx, func() {}
}

// search returns the best of the given routes, the two steps and the joint searches that start from them.
func (d *designer) search(ctx context.Context) (*design, error) {
	given, err := d.placeOn(ctx, d.start)
	if err != nil {
		return nil, err
	}
	d.tell(routingStage, 0, given)
	routing, cancel := withShareOfTime(ctx, 0.5)
	defer cancel()
	routed, stopped, err := d.routeBy(routing, AttackAware, d.start, d.listener(ctx, routingStage))
	if err != nil {
		return nil, err
	}
	d.stopped = d.stopped || stopped
	start, err := d.placeOn(ctx, routed)
	if err != nil {
		return nil, err
	}
	if start != nil {
		d.twoStep = &Point{MaxLAR: start.MaxLAR, Cost: start.Cost, Equalizers: routed.IDs(start.Nodes), Optimal: start.Optimal}
		if d.Target == 0 && d.Budget == nil {
			d.Target, d.shown = start.Target, nil
		}
	} else if start = given; start == nil {
		if start, err = d.lowerFloor(ctx, routed); err != nil {
			return nil, err
		}
	}
	best := d.better(d.better(nil, given), start)
	d.tell(jointStage, 0, best)
	if best, err = d.searchJointly(ctx, start, best); err == nil && d.stopped {
		best = d.better(best, d.shown)
	}
	return best, err
}

// placeOn places equalizers for fixed routes. It returns nil if their floor is above the target.
func (d *designer) placeOn(ctx context.Context, net *network.Network) (*design, error) {
	if d.Target > 0 && d.Budget == nil && floorOf(net) > d.Target {
		return nil, nil
	}
	r, err := placement.Solve(ctx, net, placement.Options{Target: d.Target, Budget: d.Budget, Seed: d.seed(), Work: placementWork})
	d.stopped = d.stopped || r.Stopped
	return &design{net, r}, err
}

func floorOf(net *network.Network) int { return radius.MaxLAR(net, net.Allowed()) }

// lowerFloor looks for routes that reach the target with every allowed node equipped.
func (d *designer) lowerFloor(ctx context.Context, net *network.Network) (*design, error) {
	var all []int32
	for v, allowed := range net.Allowed() {
		if allowed {
			all = append(all, int32(v))
		}
	}
	net, stopped, err := d.lowerMaxLAR(ctx, net, all, d.Target, d.listener(ctx, "Lowering the congestion"))
	if err != nil {
		return nil, err
	}
	d.stopped = d.stopped || stopped
	if found, err := d.placeOn(ctx, net); found != nil {
		return found, err
	}
	floor, remedy := floorOf(net), "allow longer detours or raise the effort"
	if d.stopped {
		remedy = "give the search more time"
	} else if floor > net.Congestion() {
		remedy = "allow equalizers at more nodes"
	}
	return nil, fmt.Errorf("no routes were found that reach the target %d: with every allowed node equipped, the best have a floor of %d; use a target of %d or more, or %s",
		d.Target, floor, floor, remedy)
}

const routingStage, jointStage = "Routing against attacks", "Choosing routes and equalizers together"

// listener turns a routing stage's better routes into whole designs.
func (d *designer) listener(ctx context.Context, stage string) routeListener {
	if d.progress == nil {
		return nil
	}
	return func(percent int, better *network.Network) {
		var found *design
		if better != nil {
			var err error
			if found, err = d.placeOn(ctx, better); err != nil {
				return // it is only news; the placement that counts returns its own error
			}
		}
		d.tell(stage, percent, found)
	}
}

// tell reports progress, with the design if that is the best so far. found may be nil.
func (d *designer) tell(stage string, percent int, found *design) {
	if d.progress == nil {
		return
	}
	news := Progress{Stage: stage, Done: percent, Total: 100}
	if best := d.better(d.shown, found); best != d.shown {
		d.shown, news.Best = best, d.answer(best)
	}
	if d.shown != nil {
		news.Stage += fmt.Sprintf(": maxLAR %d at cost %v", d.shown.MaxLAR, d.shown.Cost)
	}
	d.progress(news)
}

// prove answers with a design, after the exact method has bounded its placement and perhaps bettered it.
func (d *designer) prove(ctx context.Context, best *design) (*Response, error) {
	placed, err := d.placeOn(ctx, best.net)
	if err != nil {
		return nil, err
	}
	if d.better(placed, best) == best {
		// The bound is for the same target or a higher one, so it holds.
		bound := min(placed.LowerBound, best.Cost)
		placed = measured(best.net, best.Nodes)
		placed.LowerBound, placed.Optimal = bound, d.Budget == nil && bound == best.Cost
	}
	res := d.answer(placed)
	res.Stopped = d.stopped
	return res, nil
}

func (d *designer) answer(found *design) *Response {
	res := d.response(found.net)
	res.Rerouting.TwoStep = d.twoStep
	r := found.Result
	r.Target = max(d.Target, r.MaxLAR)
	return d.withPlacement(*res, found.net, r)
}
