package design

import (
	"cmp"
	"context"
	"time"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/replan"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

const (
	routingStage  = "Routing against attacks"
	floorStage    = "Lowering the congestion"
	jointStage    = "Choosing routes and equalizers together"
	scenarioStage = "Serving the scenarios"
	proofStage    = "Bounding the placement"
)

// designer is the search, which counts shared fibres only. Its Target is filled in once the default is known.
// Where it cannot meet the goal, it ends with the nearest design that it has.
type designer struct {
	problem
	*stopping
	runParts PartRunner
	given    *network.Network
	twoStep  *Design
	// least is the cost of the plain design for the normal target. A design that serves scenarios too will hardly cost less.
	least float64

	// hear is nil if nobody listens. shown is the best design that it has heard of.
	hear  func(stage string, percent int, better *Design)
	shown *Design
}

// graceTime is how long work may go on after the context has ended, so that the last designs found and the given routes still count.
const graceTime = time.Second

// stopping is what the stages of one design know of its context's end.
type stopping struct {
	stopped bool
	// graceEnds is zero until the first work that needs more time.
	graceEnds time.Time
}

// withGrace takes a context that has ended, and returns one that lasts for what is left of graceTime.
func (s *stopping) withGrace(ctx context.Context) (context.Context, context.CancelFunc) {
	s.stopped = true
	s.graceEnds = cmp.Or(s.graceEnds, time.Now().Add(graceTime))
	return context.WithDeadline(context.WithoutCancel(ctx), s.graceEnds)
}

// measure gives routes and equalizers their figures, with a little more time if ctx has ended.
func (s *stopping) measure(ctx context.Context, p *problem, net *network.Network, nodes []int32) (*Design, error) {
	opt, err := p.placing(net)
	if err != nil {
		return nil, err
	}
	r, err := placement.Measure(ctx, net, opt, nodes)
	if err == nil && r.Stopped {
		late, cancel := s.withGrace(ctx)
		defer cancel()
		r, err = placement.Measure(late, net, opt, nodes)
	}
	breached := net.Kept && scenario.NewMeter(net, r.Scenarios).Breach(radius.Anywhere, net.EquippedAt(nodes)) != nil
	return &Design{Lit: replan.Lit{Net: net}, Result: r, breached: breached}, err
}

// tell reports progress, with the design if that is the best so far. found may be nil.
func (d *designer) tell(stage string, percent int, found *Design) {
	if d.hear == nil {
		return
	}
	var news *Design
	if best := d.better(d.shown, found); best != d.shown {
		d.shown = best
		news = best
	}
	d.hear(stage, percent, news)
}

// placeForShortest places equalizers for fixed routes, with shortest restoration. It returns nil if those rule out the goal.
func (d *designer) placeForShortest(ctx context.Context, net *network.Network) (*Design, error) {
	opt, err := d.placing(net)
	if err != nil {
		return nil, err
	}
	r, err := forShortest(ctx, net, opt)
	if fault.AsTooLow(err) != nil {
		return nil, nil
	}
	d.stopped = d.stopped || r.Stopped
	return &Design{Lit: replan.Lit{Net: net}, Result: r}, err
}
