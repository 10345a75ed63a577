package replan

import (
	"cmp"
	"context"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

// quickEffort is for the wavelengths of an interim answer, and of one whose time is up.
const quickEffort = 0.05

// Lit is a set of new routes with their wavelengths.
type Lit struct {
	// Net is under the Conditions. Its Plan has the routes and the wavelengths.
	Net      *network.Network
	Warnings []caveat.Note
	// Unfitted is true if no assignment was found within a fibre's wavelengths. The plan had none, gets none, and no figure needs them.
	Unfitted bool
}

func (l *Lit) warn(kind caveat.Kind, format string, args ...any) {
	l.Warnings = append(l.Warnings, kind.Notef(format, args...))
}

// Light gives new routes valid wavelengths if the plan had any, if a fibre has only so many, or if the Conditions need them.
// It keeps as many of the plan's as it can.
func (r *Rerouting) Light(routes *network.Network, quick bool) (*Lit, error) {
	given := r.Start.Plan
	routes = routes.WithPlan(given)
	lit := &Lit{Net: routes.WithPlan(routes.RoutedPlan()), Warnings: slices.Concat(r.warnings, r.further)}

	if given.HasWavelengths() || r.Settings.Capacity > 0 {
		err := lit.retune(given, wavelengthOptions(r.Settings, quick))
		switch low := fault.AsTooLow(err); {
		case low == nil:
		case given.HasWavelengths() || r.Conditions.Matter():
			return nil, low.After("on the new routes, ")
		default:
			lit.warn(caveat.Limitation, "The lightpaths get no wavelengths: %v.", err)
			lit.Unfitted = true
		}
	}

	net, fitted, err := r.Conditions.Apply(lit.Net)
	if err != nil {
		return nil, err
	}
	lit.Net = net
	if fitted != "" {
		lit.warn(caveat.GeneratedWavelengths, "%s", fitted)
	}
	return lit, nil
}

func wavelengthOptions(s reroute.Settings, quick bool) wavelength.Options {
	opt := wavelength.Options{Most: s.Capacity, Seed: s.Seed, Effort: s.Effort}
	if quick {
		opt.Effort = quickEffort
	}
	return opt
}

// retune keeps as many of the given wavelengths as it can. Its only error is that they do not fit.
func (l *Lit) retune(given *plan.Plan, opt wavelength.Options) (err error) {
	var moved []int32
	for i, route := range l.Net.Routes {
		if !l.Net.Takes(&given.Lightpaths[i], route) {
			moved = append(moved, int32(i))
		}
	}
	before := wavelength.Of(given)
	assignment := wavelength.Keep(l.Net, before, moved)
	if opt.Most > 0 {
		assignment, err = wavelength.Fit(context.Background(), l.Net, assignment, wavelength.Grid(before, opt.Most), opt)
		if err != nil {
			return err
		}
	}

	l.Net.Plan = wavelength.Apply(l.Net.Plan, assignment)
	if changed := wavelength.Changes(before, assignment); changed > 0 {
		l.warn(caveat.Remark, "Changed the wavelength of %s to suit the new routes.", spell.Count(changed, "lightpath"))
	}
	return nil
}

// KeepsWavelengths is true for a live network, since a bound on moves would mean little if all lightpaths were retuned.
func (r *Rerouting) KeepsWavelengths() bool {
	return r.Settings.Bound != nil && r.Start.Plan.HasWavelengths()
}

// LightAgainstAttacks is Light with wavelengths assigned anew, for the given equalizers, in half of the time that is left.
//
// It is just Light if the model needs no wavelengths, or if the network keeps its own.
func (r *Rerouting) LightAgainstAttacks(ctx context.Context, routes *network.Network, equalizers []int32, quick bool) (_ *Lit, stopped bool, _ error) {
	lit, err := r.Light(routes, quick)
	if err != nil || r.KeepsWavelengths() || !r.Conditions.Model.NeedsWavelengths() {
		return lit, false, err
	}

	opt := wavelengthOptions(r.Settings, quick)
	opt.Most = cmp.Or(opt.Most, max(wavelength.Usual, wavelength.Count(wavelength.FirstFit(routes))))
	opt.Model = r.Conditions.Model
	ctx, cancel := halt.WithShareOfTime(ctx, 0.5)
	defer cancel()
	found, err := wavelength.AttackAware(ctx, lit.Net, routes.EquippedAt(equalizers), opt)
	if err != nil {
		return nil, false, err
	}

	anew := &Lit{Warnings: slices.Concat(r.warnings, r.further)}
	anew.warn(caveat.GeneratedWavelengths, "The wavelengths are assigned anew, against attacks, and the figures hold for these only.")
	anew.Net, _, err = r.Conditions.Apply(routes.WithPlan(wavelength.Apply(lit.Net.Plan, found.Assignment)))
	return anew, found.Stopped, err
}
