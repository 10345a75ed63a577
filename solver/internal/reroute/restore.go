package reroute

import (
	"cmp"
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

const (
	// restoringWork is the search's work for each lightpath that a failure breaks.
	restoringWork = 100_000
	// mostRestoringWork bounds that of all cuts together, which keeps the wait short in a large network.
	mostRestoringWork = 1.5e9
	// preparingWork is that of measuring the intact network, for each hop.
	preparingWork = 150
)

// Restorer is attack-aware restoration: after a failure it moves the broken lightpaths, and no others,
// for the lowest maxLAR with the equalizers in place. It is for one goroutine.
//
// It starts from shortest restoration, is never worse, and loses the same lightpaths. Its result depends on the network, the
// equalizers, the failure and the settings, and not on the failures that were restored before.
type Restorer struct {
	// Work adds up that of all searches, and Stopped is true once the context has cut one short.
	Work    int64
	Stopped bool

	settings Settings
	net      *network.Network
	equipped []bool

	// The rest is made for the first failure.
	finder *routing.Finder
	intact *state
	after  state
	// retuner and meter are nil unless the network has wavelengths or keeps protection, of which the search knows nothing.
	retuner *wavelength.Retuner
	meter   *radius.CutMeter
}

// NewRestorer takes the nodes that equalize, the installed ones included. Of the settings it uses the limits,
// the seed and the effort. Without settings it returns nil, which stands for shortest restoration.
func NewRestorer(net *network.Network, equipped []bool, settings *Settings) *Restorer {
	if settings == nil {
		return nil
	}
	return &Restorer{settings: *settings, net: net, equipped: equipped}
}

func (r *Restorer) prepare(ctx context.Context) (err error) {
	r.finder, err = routing.NewDetourFinder(r.net, r.settings.Limits)
	if err := cmp.Or(err, checkSize(r.net)); err != nil {
		return err
	}
	r.Work += preparingWork * int64(r.net.Hops())
	r.intact = newState(r.net, r.equipped)
	r.Stopped = !r.intact.addAllSegments(ctx)

	r.retuner = wavelength.NewRetuner(r.net)
	if r.retuner != nil || r.net.Kept {
		r.meter = radius.NewCutMeter(radius.NewMeter(r.net))
		r.meter.Equip(r.equipped, radius.Anywhere)
	}
	return nil
}

// Extent says how much of the search after a failure to make. What a part of it reaches, the whole search does too.
type Extent struct {
	// Enough is the maxLAR at which to end.
	Enough int
	// Share is how much of the work to do at most, up to 1. With all of it, a search that does not reach Enough is the whole search.
	Share float64
}

// Restore improves on the shortest detours of a failure, and returns them with their maxLAR in the network's model.
// If ctx ends first, they are the best so far, and maxLAR is zero if the search could not begin.
func (r *Restorer) Restore(ctx context.Context, failure network.Failure, shortest []network.Detour, extent Extent) (_ []network.Detour, maxLAR int, _ error) {
	if r.intact == nil {
		if err := r.prepare(ctx); err != nil {
			return nil, 0, err
		}
	}
	if r.Stopped {
		return shortest, 0, nil
	}
	if r.meter == nil {
		found, maxLAR := r.search(ctx, failure, shortest, extent)
		return found, maxLAR, nil
	}

	extent.Enough = 0 // the search counts fibres only, so it cannot tell when it has done enough
	if r.net.Kept {
		extent.Share = 1 // a part of the search might keep protection where the whole does not
	}
	found, _ := r.search(ctx, failure, shortest, extent)
	found = slices.Clone(found)
	r.retuner.Retune(found)
	before, after := r.meter.Worst(shortest, 0), r.meter.Worst(found, 0)
	if after > before || countLost(found) > countLost(shortest) || r.harmsProtection(found, shortest) {
		return shortest, before, nil
	}
	return found, after, nil
}

// harmsProtection reports whether some detours break the rule of keeping protection, or escape it:
// they leave more connections that no equalizers can protect than the shortest do.
func (r *Restorer) harmsProtection(found, shortest []network.Detour) bool {
	if !r.net.Kept {
		return false
	}
	after := radius.NewExposureMeter(radius.NewMeter(r.net.WithDetours(found)))
	before := radius.NewExposureMeter(radius.NewMeter(r.net.WithDetours(shortest)))
	exposed := after.Exposed(r.equipped)
	return len(after.Avoidable(exposed)) > 0 || len(exposed) > len(before.Exposed(r.net.Allowed()))
}

func countLost(detours []network.Detour) (lost int) {
	for i := range detours {
		if detours[i].Lost() {
			lost++
		}
	}
	return lost
}

func (r *Restorer) search(ctx context.Context, failure network.Failure, shortest []network.Detour, extent Extent) (_ []network.Detour, maxLAR int) {
	state := &r.after
	state.copyOf(r.intact)
	for _, detour := range shortest {
		state.reroute(detour.Lightpath, nil)
	}
	// No restoration route can lower what the other lightpaths suffer from each other.
	least := state.maxLAR()

	var free []int32
	for _, detour := range shortest {
		if !detour.Lost() {
			state.reroute(detour.Lightpath, detour.Route)
			free = append(free, detour.Lightpath)
		}
	}
	r.Work += state.Work + state.copyWork()
	if maxLAR := state.maxLAR(); maxLAR <= max(least, extent.Enough, 1) {
		return shortest, maxLAR
	}

	own := newCutLayer(state, failure, r.finder)
	own.pinAllBut(free)
	s := searchOn(ctx, own, Options{Seed: r.settings.Seed, Stream: uint64(failure[0]), WorkLimit: int64(float64(r.workFor(len(shortest))) * extent.Share)})
	for _, detour := range shortest {
		s.shortest[detour.Lightpath] = detour.Route
	}
	s.record()
	maxLAR = s.lower(least, extent.Enough, int64(idleSteps*len(free)+lap))
	if extent.Share == 1 && maxLAR > extent.Enough {
		s.polish(0)
		maxLAR = min(maxLAR, s.maxLAR())
	}

	found := make([]network.Detour, len(shortest))
	for i, detour := range shortest {
		found[i] = r.net.DetourAlong(detour.Lightpath, s.best.routes[detour.Lightpath])
	}
	r.Work += s.Work + state.copyWork()
	r.Stopped = s.Stopped
	return found, maxLAR
}

func (r *Restorer) workFor(broken int) int64 {
	// Each hop of a lightpath is one cut that breaks it.
	each := min(restoringWork, mostRestoringWork/float64(max(1, r.net.Hops())))
	return int64(each * cmp.Or(r.settings.Effort, 1) * float64(broken))
}

// newCutLayer gives a state routes that avoid a failure.
func newCutLayer(s *state, failure network.Failure, intact *routing.Finder) *layer {
	y := newLayer(s, intact.Without(failure))
	y.failure = failure
	return y
}
