package design

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/internal/replan"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/plan"
)

// Design is a set of routes with a placement for them. With scenarios, its MaxLAR is the worst over the routes and them.
type Design struct {
	replan.Lit
	placement.Result
	// breached is true if its equalizers break the rule of keeping protection. Only a design that was measured, and not placed, can.
	breached bool
}

func planWith(net *network.Network, nodes []int32) *plan.Plan {
	p := net.RoutedPlan()
	p.Equalizers = net.IDs(nodes)
	return p
}

// Goal is a target, a budget or a count. With none, the target is the floor of the two-step design's routes.
type Goal struct {
	Target int
	Budget *float64
	Count  *int
	// NormalTarget, with scenarios, also bounds the maxLAR of the design's own routes.
	NormalTarget int
}

func (g Goal) isOpen() bool { return g.Target == 0 && g.Budget == nil && g.Count == nil }

func (g Goal) affords(cost float64) bool { return cost <= price.Round(*g.Budget) }

// meets reports whether a design keeps the goal.
func (g Goal) meets(d *Design) bool {
	switch {
	case d.breached, g.NormalTarget > 0 && d.Normal > g.NormalTarget:
		return false
	case g.Budget != nil:
		return g.affords(d.Cost)
	case g.Count != nil:
		return len(d.Nodes) <= *g.Count
	}
	return g.Target == 0 || d.MaxLAR <= g.Target
}

// problem is what a design must do, and how it may route.
type problem struct {
	Goal
	Scenarios
	routing reroute.Settings
	// spared lists the connections that no equalizers can protect on the given routes, if protection is kept.
	spared []int32
}

// better returns the challenger if it meets the goal and beats the holder. Either may be nil.
//
// One whose lightpaths fit the wavelengths wins, and then one that gives up fewer connections. Without a target, the lower maxLAR comes next.
// Then come the fewer equalizers for a count, the lower cost, the fewer moves if those are bounded, and the fewer hops.
func (p *problem) better(holder, challenger *Design) *Design {
	switch {
	case challenger == nil || !p.meets(challenger):
		return holder
	case holder == nil || holder.Unfitted && !challenger.Unfitted:
		return challenger
	case holder.Unfitted == challenger.Unfitted && slices.Compare(p.rank(challenger), p.rank(holder)) < 0:
		return challenger
	}
	return holder
}

func (p *problem) rank(d *Design) []float64 {
	counted := 0
	if p.Count != nil {
		counted = len(d.Nodes)
	}
	return []float64{float64(p.givenUp(d.Net)), float64(max(p.Target, d.MaxLAR)), float64(counted), d.Cost, float64(len(p.moved(d))), float64(d.Net.Hops())}
}

// moved lists the lightpaths that a design takes off their given routes, if moves are bounded.
func (p *problem) moved(d *Design) []int32 {
	if p.routing.Bound == nil {
		return nil
	}
	return p.routing.Bound.Moved(d.Net)
}
