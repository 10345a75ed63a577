package reroute

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// Repairer searches for restoration routes in one network with its equalizers, one cut after another.
// What it finds for a cut does not depend on those before. It is for one goroutine.
type Repairer struct {
	intact *state
	cut    state
}

// NewRepairer measures the intact network. It returns nil if ctx ends first.
func NewRepairer(ctx context.Context, net *network.Network, equipped []bool) (*Repairer, error) {
	if err := checkSize(net); err != nil {
		return nil, err
	}
	s := newState(net, equipped)
	if !s.claimAll(ctx) {
		return nil, nil
	}
	return &Repairer{intact: s}, nil
}

// Repair is the outcome of a search after one cut.
type Repair struct {
	Detours []network.Detour
	// MaxLAR is the search's own count, and Work all that the search took.
	MaxLAR  int
	Work    int64
	Stopped bool
}

// Trial is the beginning of the whole search after a cut. So if a trial reaches a maxLAR, the whole search does too.
type Trial struct {
	// Enough is the maxLAR at which to end.
	Enough int
	// Share is how much of the work to do at most, up to 1. With all of it, a trial that does not reach Enough is the whole search.
	Share float64
}

// Repair lowers maxLAR after a cut, from the shortest detours of the lightpaths that it breaks.
func (r *Repairer) Repair(ctx context.Context, link int, detours []network.Detour, trial Trial, opt Options) (Repair, error) {
	state := &r.cut
	state.copyOf(r.intact)
	for _, detour := range detours {
		state.reroute(detour.Lightpath, nil)
	}
	// No restoration route can lower what the other lightpaths suffer from each other.
	least := state.maxLAR()
	var free []int32
	for _, detour := range detours {
		if !detour.Lost() {
			state.reroute(detour.Lightpath, detour.Route)
			free = append(free, detour.Lightpath)
		}
	}
	repair := Repair{Detours: detours, MaxLAR: state.maxLAR(), Work: state.work + state.copyWork()}
	if repair.MaxLAR <= max(least, trial.Enough, 1) {
		return repair, nil
	}

	own, err := newCutLayer(state, link, opt.Limits)
	if err != nil {
		return Repair{}, err
	}
	own.pinAllBut(free)
	opt.Work = int64(float64(opt.Work) * trial.Share)
	s := searchOn(ctx, own, opt)
	for _, detour := range detours {
		s.firsts[detour.Lightpath] = detour.Route
	}
	s.work = 0
	s.record()
	repair.MaxLAR = s.lower(least, trial.Enough, int64(idleSteps*len(free)+lap))
	if trial.Share == 1 && repair.MaxLAR > trial.Enough {
		s.polish(0)
		repair.MaxLAR = min(repair.MaxLAR, s.maxLAR())
	}

	repair.Detours = make([]network.Detour, len(detours))
	for i, detour := range detours {
		repair.Detours[i] = s.net.DetourAlong(detour.Lightpath, s.nodesOf(s.best.routes[detour.Lightpath]))
	}
	repair.Work += s.work + state.copyWork()
	repair.Stopped = s.stopped
	return repair, nil
}

// newCutLayer gives a state routes that avoid a link.
func newCutLayer(s *state, link int, limits routing.Limits) (*layer, error) {
	limits.ByKm = false // restoration counts hops first
	open := s.net.WithoutLink(link)
	finder, err := routing.NewFinder(open, limits)
	if err != nil {
		return nil, err
	}
	y := newLayer(s, open, finder)
	y.link = int32(link)
	return y, nil
}
