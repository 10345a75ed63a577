package scenario

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// AfterEach returns a scenario for each failure, with shortest restoration.
// If the network has wavelengths, a lightpath that finds no free one on its detour is lost.
func AfterEach(net *network.Network, limits routing.Limits, causes []Cause) ([]Scenario, error) {
	if len(causes) == 0 {
		return nil, nil
	}
	finder, err := routing.NewDetourFinder(net, limits)
	if err != nil {
		return nil, err
	}
	failures := make([]network.Failure, len(causes))
	for i := range causes {
		failures[i] = causes[i].Failure
	}
	detours, err := finder.Detours(failures)
	if err != nil {
		return nil, err
	}

	scenarios := make([]Scenario, len(failures))
	retuner, loads := wavelength.NewRetuner(net), make([]int32, len(net.Users))
	for i, cause := range causes {
		retuner.Retune(detours[i])
		scenarios[i] = Scenario{Name: cause.name(net), Cause: cause, Detours: detours[i], Congestion: congestionAfter(net, detours[i], loads)}
	}
	return scenarios, nil
}

// congestionAfter overwrites loads, which has room for each fibre.
func congestionAfter(net *network.Network, detours []network.Detour, loads []int32) int {
	for f, users := range net.Users {
		loads[f] = int32(len(users))
	}
	for i := range detours {
		for _, f := range net.Routes[detours[i].Lightpath] {
			loads[f]--
		}
		for _, f := range detours[i].Route {
			loads[f]++
		}
	}
	return int(slices.Max(loads))
}

// Restore replaces a cut's shortest detours by those of the restorer, and returns its maxLAR.
// It returns the given figure if it leaves the scenario as it is: a draw or a file, or any under a nil restorer.
func (s *Scenario) Restore(ctx context.Context, net *network.Network, r *reroute.Restorer, extent reroute.Extent, figure int) (int, error) {
	if r == nil || len(s.Detours) == 0 {
		return figure, nil
	}
	detours, maxLAR, err := r.Restore(ctx, s.Failure, s.Detours, extent)
	if err != nil || maxLAR == 0 {
		return figure, err
	}
	s.Detours = detours
	s.Congestion = congestionAfter(net, detours, make([]int32, len(net.Users)))
	return maxLAR, nil
}

// RestoreAll gives each cut the whole search, and tells progress how many it has done. If ctx ends, the rest keep their shortest detours.
func RestoreAll(ctx context.Context, net *network.Network, r *reroute.Restorer, scenarios []Scenario, progress func(done int)) (stopped bool, err error) {
	for i := 0; r != nil && i < len(scenarios) && !stopped && err == nil; i++ {
		progress(i)
		_, err = scenarios[i].Restore(ctx, net, r, reroute.Extent{Share: 1}, 0)
		stopped = r.Stopped
	}
	return stopped, err
}
