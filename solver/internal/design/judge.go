package design

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/restore"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Scenarios are what a design must serve beside its own routes.
type Scenarios struct {
	Cuts bool
	// AttackAware is the restoration of the cuts, also of those that a design without Cuts only reports.
	AttackAware bool
	// Others owe nothing to the design's routes: draws and files.
	Others []scenario.Scenario
}

func (s Scenarios) any() bool { return s.Cuts || len(s.Others) > 0 }

// judge measures designs in their scenarios. Its restoration routes are those of a stress test with
// the same settings, and never those that a joint search had in mind, so anybody can reproduce a figure.
type judge struct {
	Scenarios
	settings reroute.Settings
}

func (j judge) searchesDetours() bool { return j.Cuts && j.AttackAware }

// scenariosOf returns the cuts of some routes, with shortest restoration, and then the others.
func (j judge) scenariosOf(net *network.Network) ([]scenario.Scenario, error) {
	if !j.Cuts {
		return slices.Clone(j.Others), nil
	}
	cuts, err := scenario.Cuts(net, j.settings.Limits)
	return append(cuts, j.Others...), err
}

// hearing is one design before the judge.
type hearing struct {
	judge
	net       *network.Network
	equipped  []bool
	scenarios []scenario.Scenario
	meter     *scenario.Meter
	// restorer is made when the first cut needs it.
	restorer *restore.Restorer
	// work is about what the hearing has taken, in the unit of a search.
	work    int64
	stopped bool
}

// The work of a hearing for each hop of the plan: to list and measure the cuts, and to prepare their restoration.
const cutsWork, restorerWork = 400, 150

func (j judge) hear(net *network.Network, nodes []int32) (*hearing, error) {
	scenarios, err := j.scenariosOf(net)
	if err != nil {
		return nil, err
	}
	h := &hearing{judge: j, net: net, equipped: net.EquippedAt(nodes), scenarios: scenarios, meter: scenario.NewMeter(net, scenarios)}
	if j.Cuts {
		h.work = cutsWork * int64(net.Hops())
	}
	for _, other := range j.Others {
		h.work += 5 * int64(other.Own.Hops())
	}
	return h, nil
}

// above returns each scenario's maxLAR, or the target if that is more, and the positions of those above it, the worst first.
func (h *hearing) above(target int) (figures, positions []int) {
	figures = h.meter.Each(h.equipped, target)
	for i, figure := range figures {
		if figure > target {
			positions = append(positions, i)
		}
	}
	slices.SortStableFunc(positions, func(i, k int) int { return figures[k] - figures[i] })
	return figures, positions
}

// restore gives a cut attack-aware detours, if those are asked for, and returns the search's count of its maxLAR.
// Other scenarios keep the figure that they have.
func (h *hearing) restore(ctx context.Context, i, figure int, trial restore.Trial) (_ int, err error) {
	cut := &h.scenarios[i]
	if !h.searchesDetours() || !cut.IsCut() || h.stopped {
		return figure, nil
	}
	if h.restorer == nil {
		h.work += restorerWork * int64(h.net.Hops())
		h.restorer, err = restore.New(ctx, h.net, h.equipped, h.settings)
		if err != nil {
			return 0, err
		}
	}

	repair, err := h.restorer.Try(ctx, cut.Link, cut.Detours, trial)
	if err != nil {
		return 0, err
	}
	*cut = scenario.Cut(h.net, cut.Link, repair.Detours)
	h.work += repair.Work
	h.stopped = repair.Stopped
	return repair.MaxLAR, nil
}

// restoreWorst restores only as far as the worst case needs, and returns the position of a scenario that stays that bad.
func (h *hearing) restoreWorst(ctx context.Context) (worstAt int, _ error) {
	worst := h.meter.Plan().Worst(h.equipped).Radius
	worstAt = scenario.ThePlan
	figures, positions := h.above(worst)
	for _, i := range positions {
		if figures[i] <= worst {
			break
		}
		figure, err := h.restore(ctx, i, figures[i], restore.Trial{Enough: worst, Share: 1})
		if err != nil {
			return 0, err
		}
		if figure > worst {
			worst = figure
			worstAt = i
		}
	}
	return worstAt, nil
}

// measure gives routes and equalizers their figures. If ctx ends, the cuts that are left have shortest restoration.
func (j judge) measure(ctx context.Context, net *network.Network, nodes []int32) (*Design, error) {
	h, err := j.hear(net, nodes)
	if err != nil {
		return nil, err
	}
	if !j.searchesDetours() {
		return h.design(nodes), nil
	}

	worstAt, err := h.restoreWorst(ctx)
	if err != nil {
		return nil, err
	}
	found := h.design(nodes)
	// Another cut may tie with it only because its search ended early.
	found.Scenario = worstAt
	return found, nil
}

// complete gives every cut of a design the detours of the whole search.
func (j judge) complete(ctx context.Context, d *Design) (*Design, error) {
	h, err := j.hear(d.Net, d.Nodes)
	for i := 0; err == nil && i < len(h.scenarios); i++ {
		_, err = h.restore(ctx, i, 0, restore.Trial{Share: 1})
	}
	if err != nil {
		return nil, err
	}
	return h.design(d.Nodes), nil
}

// design counts the figures on the detours so far, by code that shares nothing with the search.
func (h *hearing) design(nodes []int32) *Design {
	worst := scenario.NewMeter(h.net, h.scenarios).Worst(h.equipped)
	return &Design{Net: h.net, Scenarios: h.scenarios, Result: placement.Result{
		Nodes: nodes, Cost: h.net.Cost(nodes), MaxLAR: worst.MaxLAR, Normal: worst.Normal, Scenario: worst.Scenario, Stopped: h.stopped,
	}}
}

// forSearch puts the judge at the service of a joint search from a design.
func (j judge) forSearch(ctx context.Context, start *Design, normalTarget int) *reroute.Scenarios {
	if !j.any() {
		return nil
	}
	s := &reroute.Scenarios{Worst: start.MaxLAR, NormalTarget: normalTarget}
	s.Check = func(net *network.Network, nodes []int32, target int, watched func(int) bool) (reroute.Verdict, error) {
		h, err := j.hear(net, nodes)
		if err != nil {
			return reroute.Verdict{}, err
		}
		return h.check(ctx, target, watched)
	}
	if !j.AttackAware {
		s.Shortest = func(link int, route []int32) []int32 {
			// The limits have served for all cuts of the start, and one route is within any size.
			cut, _ := scenario.CutsOf(start.Net.WithRoutes([][]int32{route}), j.settings.Limits, link, link+1)
			return cut[0].Detours[0].Route
		}
	}
	return s
}

const (
	// fewNamed is how many violated scenarios a check names, since mending those mends
	// many others. A cut's effect is local, so it names one more for each linksPerNamed.
	fewNamed, linksPerNamed = 4, 100
	// glance is the share of a restoration's work after which a cut is worth watching.
	glance = 0.1
)

// check looks for scenarios above the target. A watched cut has detours that keep it, but those
// count only if the whole restoration finds as good ones. That is slow to fail, so it comes last.
func (h *hearing) check(ctx context.Context, target int, watched func(int) bool) (reroute.Verdict, error) {
	figures, positions := h.above(target)
	var violated []reroute.Scenario
	for _, pass := range []struct {
		watched bool
		share   float64
		most    int
	}{{false, glance, fewNamed + len(h.net.Plan.Links)/linksPerNamed}, {true, 1, 1}} {
		for _, i := range positions {
			if watched(i) != pass.watched || len(violated) >= pass.most {
				continue
			}
			figure, err := h.restore(ctx, i, figures[i], restore.Trial{Enough: target, Share: pass.share})
			if err != nil || h.stopped {
				return reroute.Verdict{Stopped: h.stopped}, err
			}
			if s := &h.scenarios[i]; figure > target {
				violated = append(violated, reroute.Scenario{Index: i, Net: s.Own, Link: s.Link, Detours: s.Detours})
			}
		}
	}
	return reroute.Verdict{Violated: violated, Work: h.work}, nil
}
