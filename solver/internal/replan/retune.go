package replan

import (
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

// hastyEffort is for the wavelengths of an interim answer, and of one whose time is up.
const hastyEffort = 0.05

// Routed is a plan with new routes.
type Routed struct {
	Plan     *plan.Plan
	Warnings []string
	// Unfitted says why the plan's wavelengths are more than a fibre has, if they are.
	Unfitted error
}

// Plan returns the plan with the network's routes. Its lightpaths get valid wavelengths if they had any, or if a fibre has only so many.
func (r *Rerouting) Plan(net *network.Network, hasty bool) Routed {
	routed := Routed{Plan: net.RoutedPlan(), Warnings: slices.Concat(r.warnings, r.further)}
	given := r.Start.Plan
	opt := wavelength.Options{Most: r.Settings.Capacity, Seed: r.Settings.Seed, Effort: r.Settings.Effort}
	if hasty {
		opt.Effort = hastyEffort
	}
	if given.HasWavelengths() || opt.Most > 0 {
		routed.retune(net, given, opt)
	}
	return routed
}

// retune keeps as many of the given wavelengths as it can.
func (r *Routed) retune(net *network.Network, given *plan.Plan, opt wavelength.Options) {
	var moved []int32
	for l, lightpath := range r.Plan.Lightpaths {
		if !slices.Equal(lightpath.Route, given.Lightpaths[l].Route) {
			moved = append(moved, int32(l))
		}
	}
	before := wavelength.Of(given)
	assignment := wavelength.Keep(net, before, moved)

	if opt.Most > 0 {
		fitted, err := wavelength.Fit(context.Background(), net, assignment, wavelength.Grid(before, opt.Most), opt)
		switch {
		case err == nil:
			assignment = fitted
		case given.HasWavelengths():
			r.Unfitted = fmt.Errorf("on the new routes, %w", err)
			r.Warnings = append(r.Warnings, fmt.Sprintf("The lightpaths take more than the %d wavelengths allowed.", opt.Most))
		default:
			r.Warnings = append(r.Warnings, fmt.Sprintf("The lightpaths get no wavelengths: %v.", err))
			return
		}
	}

	r.Plan = wavelength.Apply(r.Plan, assignment)
	if changed := wavelength.Changes(before, assignment); changed > 0 {
		r.Warnings = append(r.Warnings, fmt.Sprintf("Changed the wavelength of %s to suit the new routes.", spell.Count(changed, "lightpath")))
	}
}
