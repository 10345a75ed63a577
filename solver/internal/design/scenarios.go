package design

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Scenarios are what a design must serve beside its own routes.
type Scenarios struct {
	Failures []scenario.Cause
	// AttackAware is the restoration after the failures, also after the cuts that a design without any only reports.
	AttackAware bool
	// Others owe nothing to the design's routes: draws and files.
	Others []scenario.Scenario
}

func (s Scenarios) any() bool { return len(s.Failures)+len(s.Others) > 0 }

func (s Scenarios) searchesDetours() bool { return len(s.Failures) > 0 && s.AttackAware }

// plain returns the same scenarios in the paper's model.
func (s Scenarios) plain() Scenarios {
	s.Others = slices.Clone(s.Others)
	for i := range s.Others {
		s.Others[i].Own = s.Others[i].Own.Plain()
	}
	return s
}

// placementWork bounds each exact placement inside the search, so that a hard one cannot hold it up.
const placementWork = 50_000_000

// placing returns the options that place for the goal on fixed routes. Their restoration is that of a stress test
// with the same settings, and never the one that a joint search had in mind, so anybody can reproduce a figure.
func (p *problem) placing(net *network.Network) (placement.Options, error) {
	opt := placement.Options{Target: p.Target, Budget: p.Budget, Count: p.Count, NormalTarget: p.NormalTarget, Seed: p.routing.Seed, Work: placementWork}
	if p.searchesDetours() {
		opt.AttackAware = &p.routing
	}
	cuts, err := scenario.AfterEach(net, p.routing.Limits, p.Failures)
	opt.Scenarios = slices.Concat(cuts, p.Others)
	return opt, err
}

// forSearch lets a joint search from a design serve the scenarios.
func (p *problem) forSearch(ctx context.Context, start *Design) *reroute.Scenarios {
	check := func(net *network.Network, nodes []int32, target int, watched func(int) bool) (reroute.Verdict, error) {
		opt, err := p.placing(net)
		if err != nil {
			return reroute.Verdict{}, err
		}
		return violations(ctx, net, opt, net.EquippedAt(nodes), target, watched)
	}
	return &reroute.Scenarios{Worst: start.MaxLAR, NormalTarget: p.NormalTarget, ChooseDetours: p.AttackAware, Check: check}
}

const (
	// fewNamed is how many violated scenarios a check names, since serving those serves
	// many others. A cut's effect is local, so it names one more for each linksPerNamed.
	fewNamed, linksPerNamed = 4, 100
	// firstShare is the share of a restoration's work after which a cut is worth watching.
	firstShare = 0.1
	// The work of a check: for each hop of the plan if there are cuts, and for each hop of another scenario.
	cutsWork, otherWork = 400, 5
	// exposureWork is that of looking for exposed connections, for each hop in each scenario.
	exposureWork = 20
)

// violations looks for scenarios that are above the target or break protection. A watched cut has detours that keep it, but those
// count only if the whole restoration finds as good ones. That is slow to fail, so it comes last.
func violations(ctx context.Context, net *network.Network, opt placement.Options, equipped []bool, target int, watched func(int) bool) (verdict reroute.Verdict, _ error) {
	meter := scenario.NewMeter(net, opt.Scenarios)
	figures := meter.Each(equipped, target)
	var above []int
	for i, figure := range figures {
		if figure > target || meter.BreachIn(i, radius.Anywhere, equipped) != nil {
			above = append(above, i)
		}
	}
	slices.SortStableFunc(above, func(i, k int) int { return figures[k] - figures[i] })

	restorer := reroute.NewRestorer(net, equipped, opt.AttackAware)
	for _, pass := range []struct {
		watched bool
		share   float64
		most    int
	}{{false, firstShare, fewNamed + len(net.Plan.Links)/linksPerNamed}, {true, 1, 1}} {
		for _, i := range above {
			if watched(i) != pass.watched || len(verdict.Violated) >= pass.most {
				continue
			}
			s := &opt.Scenarios[i]
			figure, err := s.Restore(ctx, net, restorer, reroute.Extent{Enough: target, Share: pass.share}, figures[i])
			if err != nil || restorer != nil && restorer.Stopped {
				return reroute.Verdict{Stopped: true}, err
			}
			if figure > target || net.Kept && scenario.NewMeter(net, opt.Scenarios[i:i+1]).BreachIn(0, radius.Anywhere, equipped) != nil {
				verdict.Violated = append(verdict.Violated, reroute.Scenario{Index: i, Net: s.Own, Failure: s.Failure, Detours: s.Detours})
			}
		}
	}

	verdict.Work = checkWork(net, opt.Scenarios)
	if restorer != nil {
		verdict.Work += restorer.Work
	}
	return verdict, nil
}

func checkWork(net *network.Network, scenarios []scenario.Scenario) (work int64) {
	if scenarios[0].IsCut() {
		work = cutsWork * int64(net.Hops())
	}
	if net.Kept {
		work += exposureWork * int64(net.Hops()*len(scenarios))
	}
	for i := range scenarios {
		if own := scenarios[i].Own; own != nil {
			work += otherWork * int64(own.Hops())
		}
	}
	return work
}
