// Package restore is attack-aware restoration: after a cut it moves the lightpaths that used the link, and
// no others, for the lowest maxLAR with the equalizers in place.
//
// Routes keep the reach and the extra hops, which count from the shortest route that is left. The search starts from
// shortest restoration, so it is never worse and loses the same lightpaths. Its result depends on the network, the
// equalizers, the cut and the settings, and not on the cuts that were restored before.
package restore

import (
	"cmp"
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
)

const (
	// workEach is the search's work for each lightpath that a cut breaks.
	workEach = 100_000
	// mostWork bounds that of all cuts together, which keeps the wait short in a large network.
	mostWork = 1.5e9
)

// Restorer restores the cuts of one network with its equalizers. It is for one goroutine.
type Restorer struct {
	settings reroute.Settings
	workEach float64
	// repairer is nil if the context ended before it was ready.
	repairer *reroute.Repairer
}

// New takes the nodes that equalize, the installed ones included. Of the settings it uses the limits, the seed and the effort.
func New(ctx context.Context, net *network.Network, equipped []bool, settings reroute.Settings) (*Restorer, error) {
	repairer, err := reroute.NewRepairer(ctx, net, equipped)
	if err != nil {
		return nil, err
	}
	// Each hop of a lightpath is one cut that breaks it.
	each := min(workEach, mostWork/float64(max(1, net.Hops())))
	return &Restorer{settings: settings, workEach: each * cmp.Or(settings.Effort, 1), repairer: repairer}, nil
}

// Trial says how much of the search to make. With a Share of 1 and no Enough, it is the whole.
type Trial = reroute.Trial

// Try improves on the shortest detours of a link. If ctx ends first, it returns the best so far.
func (r *Restorer) Try(ctx context.Context, link int, shortest []network.Detour, trial Trial) (reroute.Repair, error) {
	if r.repairer == nil {
		return reroute.Repair{Detours: shortest, Stopped: true}, nil
	}
	opt := reroute.Options{
		Limits: r.settings.Limits, Seed: r.settings.Seed, Stream: uint64(link),
		Work: int64(r.workEach * float64(len(shortest))),
	}
	return r.repairer.Repair(ctx, link, shortest, trial, opt)
}
