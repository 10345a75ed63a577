package replan

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// FitStart readies Start for a search that keeps within the wavelengths.
func (r *Rerouting) FitStart(ctx context.Context) (err error) {
	r.Start, err = r.fitCapacity(ctx, r.Start)
	return err
}

// fitCapacity takes lightpaths off the fibres that have too few wavelengths for them.
// If the search finds no way, the given routes may be one.
func (r *Rerouting) fitCapacity(ctx context.Context, net *network.Network) (*network.Network, error) {
	if overload := wavelength.Overload(net, r.Settings.Capacity); overload != "" {
		r.warnings = append(r.warnings, caveat.Remark.Notef("Some lightpaths take other routes to stay within %s, since otherwise %s.",
			spell.Count(r.Settings.Capacity, "wavelength"), overload))
	}
	fitted, err := r.Settings.FitCapacity(ctx, net)
	if err == nil || r.fallback == nil || halt.Due(ctx) {
		return fitted, err
	}

	r.warnings = []caveat.Note{caveat.Limitation.Notef(
		"No other routes were found that keep %s and the limit on detours (%d extra hops), so lightpaths keep their given routes where a fibre is full, however long those are.",
		spell.Count(r.Settings.Capacity, "wavelength"), r.Settings.Limits.ExtraHops)}
	return approach(r.fallback, net, r.Settings.Capacity), nil
}

// fits reports whether a network's routes keep the wavelengths and the reach. Only the limit on detours may give way.
func fits(net *network.Network, settings reroute.Settings) bool {
	finder, err := routing.NewFinder(net, settings.Limits)
	tooLong := func(route []int32) bool { return !finder.WithinReach(route) }
	return err == nil && net.Congestion() <= settings.Capacity && !slices.ContainsFunc(net.Routes, tooLong)
}

// approach moves the lightpaths of a network that keeps the capacity onto their wanted routes, as far as the fibres have room
// and the lightpaths of each connection stay apart.
func approach(from, wanted *network.Network, capacity int) *network.Network {
	loads := make([]int, len(from.Users))
	for f, users := range from.Users {
		loads[f] = len(users)
	}
	add := func(fibres []int32, count int) {
		for _, f := range fibres {
			loads[f] += count
		}
	}
	isFull := func(f int32) bool { return loads[f] >= capacity }

	routes := slices.Clone(from.Routes)
	for again := true; again; {
		again = false
		for l, route := range wanted.Routes {
			if slices.Equal(routes[l], route) || wanted.Barred(routes, int32(l)).Breaks(route) {
				continue
			}
			add(from.Routes[l], -1)
			if slices.ContainsFunc(route, isFull) {
				add(from.Routes[l], 1)
				continue
			}
			add(route, 1)
			routes[l] = route
			again = true
		}
	}
	return wanted.Rerouted(routes)
}
