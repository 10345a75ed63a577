package design

import (
	"context"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// placementWork bounds each exact placement inside a design, so that a hard one cannot hold it up.
const placementWork = 50_000_000

const (
	routingStage = "Routing against attacks"
	floorStage   = "Lowering the congestion"
	jointStage   = "Choosing routes and equalizers together"
)

// Options say what to design and how.
type Options struct {
	Goal
	Scenarios
	Routing reroute.Settings
	// RunParts runs the joint searches.
	RunParts PartRunner
	// Report, if set, hears how far a stage is, and sometimes of a better answer, which is otherwise nil.
	Report func(stage string, percent int, better *Answer)
}

// designer is a design under way. Its Target is filled in once the default is known.
type designer struct {
	Options
	given   *network.Network
	twoStep *Design
	// forNormal is true if the Target is the normal target of a design with scenarios.
	forNormal bool
	// least is the cost of the plain design for the normal target. A design that serves scenarios too will hardly cost less.
	least float64

	// hear is nil if nobody listens. shown is the best design that it has heard of.
	hear    func(stage string, percent int, better *Design)
	shown   *Design
	stopped bool
	// late is nil until grace makes it.
	late     context.Context
	endGrace context.CancelFunc
}

func (d *designer) judge() judge { return judge{d.Scenarios, d.Routing} }

// Search designs from a network whose routes keep the limits. When ctx ends it returns its best design so far.
func Search(ctx context.Context, net *network.Network, opt Options) (*Answer, error) {
	d := &designer{Options: opt, given: net, endGrace: func() {}}
	defer func() { d.endGrace() }()
	if d.Report != nil {
		d.hear = func(stage string, percent int, better *Design) { d.report(ctx, stage, percent, better) }
	}
	search, prove := d.search, d.prove
	if d.any() {
		search = d.searchWithScenarios
		prove = d.settle
	}

	searching, cancel := halt.WithShareOfTime(ctx, 0.95) // the rest is for the last placement's proof
	defer cancel()
	best, err := search(searching)
	if err != nil {
		return nil, err
	}
	if d.any() {
		d.tell(proofStage, 100, best)
	}
	best, err = prove(ctx, best)
	if err != nil {
		return nil, err
	}
	return d.answer(ctx, best, true), nil
}

// placeOn places equalizers for fixed routes and scenarios. It returns nil if those rule out the goal.
func (d *designer) placeOn(ctx context.Context, net *network.Network, scenarios []scenario.Scenario) (*Design, error) {
	floor := scenario.NewMeter(net, scenarios).Floor()
	if d.Target > 0 && d.Budget == nil && floor.MaxLAR > d.Target || d.NormalTarget > 0 && floor.Normal > d.NormalTarget {
		return nil, nil
	}
	opt := placement.Options{Target: d.NormalTarget, Seed: d.Routing.Seed, Work: placementWork}
	if d.NormalTarget > 0 && d.Budget != nil {
		least, err := placement.Solve(ctx, net, opt)
		if err != nil || !d.affords(least.Cost) {
			return nil, err
		}
	}

	opt.Target = d.Target
	opt.Budget = d.Budget
	opt.NormalTarget = d.NormalTarget
	opt.Scenarios = scenarios
	r, err := placement.Solve(ctx, net, opt)
	d.stopped = d.stopped || r.Stopped
	return &Design{net, scenarios, r}, err
}

// openSites lists the nodes that can take a new equalizer.
func openSites(net *network.Network) (nodes []int32) {
	for v := range net.Plan.Nodes {
		if net.Plan.Nodes[v].Site == "" {
			nodes = append(nodes, int32(v))
		}
	}
	return nodes
}

func (d *designer) errOutOfReach(floor int, forbidden bool) error {
	remedy := "allow longer detours or raise the effort"
	switch {
	case d.stopped:
		remedy = "give the search more time"
	case d.Routing.Bound != nil:
		remedy = "let more lightpaths move"
	case forbidden:
		remedy = "allow equalizers at more nodes"
	case d.Cuts && !d.AttackAware:
		remedy = "use attack-aware restoration"
	}
	kind := "target"
	if d.forNormal {
		kind = "normal target"
	}
	return fmt.Errorf("no routes were found that reach the %s %d: with every allowed node equipped, the best have a floor of %d; use a %s of %d or more, or %s",
		kind, d.Target, floor, kind, floor, remedy)
}
