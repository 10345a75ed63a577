// Package replan gives a plan new routes or further lightpaths, within the wavelengths that a fibre has.
// Package reroute does the searching.
package replan

import (
	"context"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/traffic"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// Options say which lightpaths to route, and how.
type Options struct {
	// Routing has the wavelengths of a fibre as its Capacity.
	Routing reroute.Settings
	Traffic traffic.Options
	// MaxMoved, if set, bounds the lightpaths that leave their given routes.
	MaxMoved *int
	// Conditions are those under which the new routes are judged. The searches count shared fibres only.
	Conditions wavelength.Conditions
}

// Rerouting is where the search for a plan's new routes begins and ends.
type Rerouting struct {
	// Before has the routes to compare the answer with: the plan's own, or else the shortest. It is in the model that was asked for.
	Before *network.Network
	// Start has the lightpaths to route, on routes that keep the limits unless moves are bounded.
	// Its plan has their earlier routes and wavelengths.
	Start *network.Network
	// Settings has a Bound on the moves from Start, if the options have one.
	Settings   reroute.Settings
	Conditions wavelength.Conditions
	// fallback has the plan's own routes, if they are for the same lightpaths as Start and fit the wavelengths.
	fallback *network.Network
	// warnings say how the routes came about, and further ones are the caller's.
	warnings, further []caveat.Note
}

// Begin takes the plan's lightpaths, or chooses new ones if it has none or the options name a source of traffic.
func Begin(net *network.Network, opt Options) (*Rerouting, error) {
	r := &Rerouting{Before: net, Settings: opt.Routing, Conditions: opt.Conditions}

	var err error
	switch {
	case len(net.Routes) == 0 || opt.Traffic.Source != "":
		err = r.generate(net, opt.Traffic)
	case opt.MaxMoved != nil:
		r.Start = net
		r.warnings, err = routing.Tolerate(net, r.Settings.Limits)
	default:
		r.Start, r.warnings, err = routing.Adopt(net, r.Settings.Limits)
	}
	if err == nil && opt.Conditions.KeepProtection {
		r.Start, err = r.Start.KeepingProtection()
	}
	if err == nil {
		r.Before, _, err = wavelength.Conditions{Model: opt.Conditions.Model}.Apply(r.Before) // the given routes need not fit the wavelengths
	}
	if err != nil {
		return nil, err
	}

	if overlapping := r.Start.Overlapping(); len(overlapping) > 0 {
		r.Warn(caveat.Remark.Notef("The given paths of %s share a link or a risk, such as those of %q. New routes add nothing to what they share.",
			spell.Count(len(overlapping), "protected connection"), r.Start.Plan.LightpathName(int(overlapping[0]))))
	}
	keepsLightpaths := opt.Traffic.Source == "" && len(r.Start.Routes) == len(net.Routes)
	if keepsLightpaths && fits(net, r.Settings) {
		r.fallback = r.Start.Rerouted(net.Routes)
	}
	if opt.MaxMoved != nil {
		r.Settings.Bound = &reroute.Bound{Given: r.Start, Most: *opt.MaxMoved}
	}
	return r, nil
}

// generate starts from new lightpaths on shortest routes.
func (r *Rerouting) generate(net *network.Network, options traffic.Options) (err error) {
	r.Start, r.warnings, err = traffic.NewLightpaths(net, options, r.Settings.Limits)
	switch {
	case err != nil:
	case len(net.Connections) > 0:
		r.warnings = append(r.warnings, caveat.Remark.Notef("The new lightpaths replace the plan's %d, its backups too, and have none.", len(net.Routes)))
	case len(net.Routes) > 0:
		r.warnings = append(r.warnings, caveat.Remark.Notef("The new lightpaths replace the plan's %d.", len(net.Routes)))
	default:
		r.Before = r.Start
		r.warnings = append(r.warnings, caveat.GeneratedRoutes.Notef("The plan had no lightpaths, so its routes are generated."))
	}
	return err
}

// Warn adds notes to the warnings of every answer to come.
func (r *Rerouting) Warn(notes ...caveat.Note) { r.further = append(r.further, notes...) }

// Route finds routes by a method, within the wavelengths. Attack-aware routes are never worse than those of Start,
// in the model that was asked for. listen may be nil. It hears how far the search is, and sometimes of a better answer.
func (r *Rerouting) Route(ctx context.Context, method reroute.Method, listen func(percent int, better *Lit)) (_ *Lit, stopped bool, _ error) {
	var hear reroute.Listener
	if listen != nil {
		hear = func(percent int, better *network.Network) {
			var lit *Lit
			if better != nil {
				lit, _ = r.lightOrKeep(better, method, true) // this is only news; the last answer has the error
			}
			listen(percent, lit)
		}
	}
	if method == reroute.AttackAware {
		if err := r.FitStart(ctx); err != nil {
			return nil, false, err
		}
		if hear != nil {
			hear(0, r.Start)
		}
	}

	net, stopped, err := r.Settings.Route(ctx, method, r.Start, hear)
	if err == nil {
		net, err = r.fitCapacity(ctx, net)
	}
	if err != nil {
		return nil, false, err
	}
	lit, err := r.lightOrKeep(net, method, stopped)
	return lit, stopped, err
}

// lightOrKeep lights new routes. It returns those of Start instead if only they fit the wavelengths, or if they beat attack-aware ones.
func (r *Rerouting) lightOrKeep(routes *network.Network, method reroute.Method, quick bool) (*Lit, error) {
	found, err := r.Light(routes, quick)
	fitted := err == nil && !found.Unfitted
	if fitted && (method != reroute.AttackAware || !r.Conditions.Matter()) {
		return found, nil
	}

	kept, keptErr := r.Light(r.Start, quick)
	installed := routes.EquippedAt(nil)
	switch {
	case keptErr != nil || kept.Unfitted:
		return found, err
	case !fitted:
		kept.warn(caveat.Remark, "No wavelengths were found for the new routes, so the lightpaths keep their earlier routes.")
	case radius.MaxLAR(kept.Net, installed) < radius.MaxLAR(found.Net, installed):
		kept.warn(caveat.Remark, "The routes found are worse once they have wavelengths, so the lightpaths keep their earlier routes.")
	default:
		return found, nil
	}
	return kept, nil
}
