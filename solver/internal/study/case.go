package study

import (
	"context"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/traffic"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// Options say how to make and measure a run.
type Options struct {
	Traffic   traffic.Options
	Routing   reroute.Settings
	Placement placement.Options
	// Model gets first-fit wavelengths, if it needs any.
	Model network.Model
}

// Make fills in a run that has its Case and Routing, on random traffic for the network. Its notes say what that traffic leaves out.
// If ctx ends first, the run is not finished and must not be used.
func (run *Run) Make(ctx context.Context, net *network.Network, opt Options) (notes []caveat.Note, finished bool, _ error) {
	opt.Traffic.Source = traffic.Random
	net, notes, err := traffic.NewLightpaths(net, opt.Traffic, opt.Routing.Limits)
	if err != nil {
		return nil, false, err
	}
	notes = notes[1:] // the first says that the traffic is generated, which a study says once

	net, stopped, err := opt.Routing.Route(ctx, reroute.Method(run.Routing), net, nil)
	if err != nil || stopped {
		return notes, false, err
	}
	if opt.Model.NeedsWavelengths() {
		wavelengths := wavelength.FirstFit(net)
		if err := opt.Model.Check(net, wavelengths); err != nil {
			return notes, false, err
		}
		net = net.WithModel(opt.Model, wavelengths)
	}
	finished, err = run.measure(ctx, net, opt.Placement)
	return notes, finished, err
}
