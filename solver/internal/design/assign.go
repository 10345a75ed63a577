package design

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

// Assign gives a design's lightpaths wavelengths against attacks, with its equalizers in place, in half of the time that is left.
// The plan is nil if it finds none within opt.Most: the design has then fitted its own into them, with more patience.
func Assign(ctx context.Context, designed *plan.Plan, opt wavelength.Options) (_ *plan.Plan, stopped bool, _ error) {
	net, err := network.Compile(designed)
	if err != nil {
		return nil, false, err
	}
	limited := opt.Most > 0
	if !limited {
		opt.Most = max(wavelength.Usual, wavelength.Count(wavelength.FirstFit(net)))
	}

	ctx, cancel := halt.WithShareOfTime(ctx, 0.5)
	defer cancel()
	found, err := wavelength.AttackAware(ctx, net, net.EquippedAt(net.Placed()), opt)
	switch {
	case err == nil:
		return wavelength.Apply(designed, found.Assignment), found.Stopped, nil
	case limited:
		return nil, false, nil
	}
	return nil, false, err
}
