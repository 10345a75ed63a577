package design

import (
	"context"
	"errors"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/replan"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/plan"
)

const (
	// Parts is how many joint searches run, each with its own random choices.
	Parts = 4
	// jointWork is the work of each, for each lightpath.
	jointWork = 240_000
	// scenarioWork is that with scenarios, whose checks and layers take their share.
	scenarioWork = 600_000
)

// PartRunner has SearchPart called once for each part, wherever it likes.
// It is skipped if ctx ended before every part had begun.
type PartRunner func(ctx context.Context, start Start, listen PartListener) (skipped bool, _ error)

// Start is where the parts begin.
type Start struct {
	// Plan holds a design that meets the Goal.
	Plan *plan.Plan
	Goal
	// Plain is true if the parts are to serve no scenario.
	Plain bool
	Notes
}

// Notes are what a part must know beyond its plan and its goal.
type Notes struct {
	// Away holds the given routes of the lightpaths that the design has moved, if moves are bounded.
	Away []Given `json:"away,omitempty"`
	// Least is the cost at which a search for a target ends.
	Least float64 `json:"least,omitempty"`
	// Worst is the maxLAR of the design over its scenarios, which is slow to measure again.
	Worst int `json:"worst,omitempty"`
}

// Given is the route that a lightpath had before a design moved it.
type Given struct {
	Lightpath int      `json:"lightpath"`
	Route     []string `json:"route"`
	Links     []string `json:"links,omitempty"`
}

// PartListener hears from the parts, one call at a time.
type PartListener struct {
	// Progress is nil if nobody listens. Its plan may be nil.
	Progress func(part, percent int, better *plan.Plan)
	// Answer gets a part's result, and reports whether that fits the request.
	Answer func(part int, found *plan.Plan, stopped bool) bool
}

func (d *designer) startAt(from *Design) Start {
	start := Start{Plan: planWith(from.Net, from.Nodes), Goal: d.Goal, Plain: !d.any()}
	start.Plan.Demands = nil
	start.Least = d.least
	start.Worst = from.MaxLAR
	for _, l := range d.moved(from) {
		given := d.given.Along(plan.Lightpath{}, d.routing.Bound.Given.Routes[l])
		start.Away = append(start.Away, Given{int(l), given.Route, given.Links})
	}
	return start
}

// GivenNetwork undoes the moves that a Start lists. It is nil if they do not fit the network.
func GivenNetwork(net *network.Network, away []Given) *network.Network {
	p := net.Plan.Clone()
	for _, given := range away {
		if given.Lightpath < 0 || given.Lightpath >= len(p.Lightpaths) {
			return nil
		}
		p.Lightpaths[given.Lightpath].Route = given.Route
		p.Lightpaths[given.Lightpath].Links = given.Links
	}
	given, err := network.Compile(p)
	if err != nil {
		return nil
	}
	return given
}

// Part is one joint search.
type Part struct {
	Number int
	Notes
	Goal
	Scenarios
	Routing reroute.Settings
	// Report, if set, hears how far the search is, and sometimes of a better design, which is otherwise nil.
	Report func(percent int, better *plan.Plan)
}

// SearchPart improves on the design that the network's plan holds.
func SearchPart(ctx context.Context, net *network.Network, part Part) (_ *plan.Plan, stopped bool, _ error) {
	p := &problem{Goal: part.Goal, Scenarios: part.Scenarios, routing: part.Routing}
	start := &Design{Lit: replan.Lit{Net: net}}
	start.Result, _ = placement.Measure(ctx, net, placement.Options{}, net.Placed()) // only restoration can fail
	start.MaxLAR = max(start.MaxLAR, part.Worst)
	if len(net.Routes) == 0 || part.Target <= 0 && part.Budget == nil || !part.meets(start) {
		return nil, false, errors.New("a part of a design needs a plan that meets its target or budget; leave the part out, or pass the request on as Delegate got it")
	}
	asPlan := func(found *reroute.Design) *plan.Plan {
		if found == nil {
			return nil
		}
		return planWith(net.Rerouted(found.Routes), found.Equalizers)
	}

	opt := p.searchOptions(ctx, start)
	opt.Stream = uint64(part.Number) + 1
	if part.Report != nil {
		opt.Report = func(percent int, better *reroute.Design) { part.Report(percent, asPlan(better)) }
	}

	var found *reroute.Design
	var err error
	if part.Budget != nil {
		found, err = reroute.WithinBudget(ctx, net, start.Nodes, *part.Budget, 0, opt)
	} else {
		found, err = reroute.Cheapest(ctx, net, start.Nodes, part.Target, part.Least, opt)
	}
	if err != nil {
		return nil, false, err
	}
	return asPlan(found), found.Stopped, nil
}

func (p *problem) searchOptions(ctx context.Context, start *Design) reroute.Options {
	if !p.any() {
		return p.routing.Options(start.Net, jointWork)
	}
	opt := p.routing.Options(start.Net, scenarioWork)
	opt.Scenarios = p.forSearch(ctx, start)
	return opt
}
