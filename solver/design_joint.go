package solver

import (
	"cmp"
	"context"
	"errors"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/plan"
)

const (
	// jointParts is how many joint searches run, each with its own random choices.
	jointParts = 4
	// jointWork is the work of each, for each lightpath.
	jointWork = 240_000
)

// design is a set of routes with a placement for them.
type design struct {
	net *network.Network
	placement.Result
}

// measured gives routes and equalizers their figures, by code that shares nothing with the search.
func measured(net *network.Network, nodes []int32) *design {
	return &design{net, placement.Result{Nodes: nodes, Cost: net.Cost(nodes), MaxLAR: radius.MaxLAR(net, net.EquippedAt(nodes))}}
}

// designIn reads the design that a plan holds.
func designIn(net *network.Network) *design {
	nodes := make([]int32, len(net.Plan.Equalizers))
	for i, id := range net.Plan.Equalizers {
		nodes[i], _ = net.Node(id)
	}
	return measured(net, nodes)
}

func (d *design) plan() *plan.Plan {
	p := planOf(d.net)
	p.Equalizers = d.net.IDs(d.Nodes)
	return p
}

// meets reports whether a design keeps the target or the budget.
func (j *job) meets(d *design) bool {
	if j.Budget != nil {
		return d.Cost <= price.Round(*j.Budget)
	}
	return j.Target == 0 || d.MaxLAR <= j.Target
}

// better returns the challenger if it meets the goal and beats the holder. Either may be nil.
// Without a target, the lower maxLAR wins. Then the lower cost does, and then the fewer hops.
func (j *job) better(holder, challenger *design) *design {
	if challenger == nil || !j.meets(challenger) {
		return holder
	}
	if holder == nil || cmp.Or(
		cmp.Compare(max(j.Target, challenger.MaxLAR), max(j.Target, holder.MaxLAR)),
		cmp.Compare(challenger.Cost, holder.Cost),
		cmp.Compare(challenger.net.Hops(), holder.net.Hops())) < 0 {
		return challenger
	}
	return holder
}

// searchJointly runs the joint searches from one design, and returns the best that they find or else the holder.
func (d *designer) searchJointly(ctx context.Context, start, holder *design) (*design, error) {
	req := d.Request
	req.Plan = start.plan()
	req.Plan.Demands = nil
	var found [jointParts]*design
	var percents [jointParts]int
	listen := partListener{answer: func(part int, res *Response) error {
		if found[part] = d.received(res); found[part] == nil {
			return errBadPart(part)
		}
		d.stopped, percents[part] = d.stopped || res.Stopped, 100
		d.tell(jointStage, mean(percents[:]), found[part])
		return nil
	}}
	if d.progress != nil {
		listen.progress = func(part int, news Progress) {
			percents[part] = news.Done
			d.tell(jointStage, mean(percents[:]), d.received(news.Best))
		}
	}
	skipped, err := d.runParts(ctx, req, jointParts, listen)
	d.stopped = d.stopped || skipped
	for _, challenger := range found {
		holder = d.better(holder, challenger)
	}
	return holder, err
}

func mean(percents []int) (sum int) {
	for _, percent := range percents {
		sum += percent
	}
	return sum / len(percents)
}

// received checks and measures a part's design. It is nil if there is none that fits the request.
func (d *designer) received(res *Response) *design {
	if res == nil || res.Plan == nil || len(res.Plan.Lightpaths) != len(d.start.Routes) {
		return nil
	}
	p := *d.start.Plan
	p.Lightpaths, p.Equalizers = res.Plan.Lightpaths, res.Plan.Equalizers
	net, err := network.Compile(&p)
	if err != nil {
		return nil
	}
	found := designIn(net)
	if net.Plan = d.start.Plan; !d.meets(found) {
		return nil
	}
	return found
}

// designPart is one joint search, from the design that the plan holds. It answers with a plan.
func (j *job) designPart(ctx context.Context) (*Response, error) {
	part, net, err := j.openPart()
	if err != nil {
		return nil, err
	}
	start := designIn(net)
	if len(net.Routes) == 0 || j.Target <= 0 && j.Budget == nil || !j.meets(start) {
		return nil, errors.New("a part of a design needs a plan that meets its target or budget; leave the part out, or pass the request on as Delegate got it")
	}
	answer := func(found *reroute.Design) *Response {
		if found == nil {
			return nil
		}
		d := design{net.WithRoutes(found.Routes), placement.Result{Nodes: found.Equalizers}}
		return &Response{Plan: d.plan(), Stopped: found.Stopped}
	}
	opt := j.searchOptions(net, jointWork)
	opt.Stream = uint64(part) + 1
	if j.progress != nil {
		opt.Report = func(percent int, better *reroute.Design) {
			j.progress(Progress{Stage: jointStage, Done: percent, Total: 100, Best: answer(better)})
		}
	}
	var found *reroute.Design
	if j.Budget != nil {
		found, err = reroute.WithinBudget(ctx, net, start.Nodes, *j.Budget, opt)
	} else {
		found, err = reroute.Cheapest(ctx, net, start.Nodes, j.Target, opt)
	}
	return answer(found), err
}
