package replan

import (
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/traffic"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

// AddOptions say which demands to add, and how to route them.
type AddOptions struct {
	Options
	Method reroute.Method
	// Target, unless it is zero, leaves out the demands that would take maxLAR above it.
	Target int
	// Report, if set, hears how far the search is, and sometimes of a better answer, which is otherwise nil.
	Report func(percent int, better *Grown)
}

// Grown is a live network with further lightpaths, which are the last of Net. Both networks are in the model that was asked for.
type Grown struct {
	Given, Net *network.Network
	Added      int
	Refused    []Refusal
	// MaxLARBefore and MaxLAR count the plan's equalizers.
	MaxLARBefore, MaxLAR int
	Warnings             []caveat.Note
	Stopped              bool
}

// Refusal is a demand that could not be added. solver.RefusedDemand explains its causes.
type Refusal struct {
	plan.Demand
	Cause string
}

// The causes.
const (
	noRoute      = "route"
	noWavelength = "wavelengths"
	aboveTarget  = "target"
	noTime       = "stopped"
)

// adding is an Add under way.
type adding struct {
	AddOptions
	// given is the live network in the model, with first-fit wavelengths where that needs some.
	given *network.Network
	// live has the wavelengths that the live lightpaths keep, if the answer has any.
	live     *network.Network
	equipped []bool
	more     *traffic.More
	warnings []caveat.Note
}

// Add puts demands on top of a network's lightpaths, with its equalizers in place, and moves nothing.
func Add(ctx context.Context, live *network.Network, opt AddOptions) (*Grown, error) {
	a := &adding{AddOptions: opt, equipped: live.EquippedAt(live.Placed())}
	if err := a.lightLive(live); err != nil {
		return nil, err
	}
	if err := a.checkTarget(); err != nil {
		return nil, err
	}
	var err error
	a.more, err = traffic.ChooseMore(live, opt.Traffic, opt.Routing.Limits)
	if err != nil {
		return nil, err
	}

	var listen func(percent int, better [][]int32)
	if opt.Report != nil {
		var pacer halt.Pacer
		ended, cancel := context.WithCancel(ctx) // an interim answer gets as little work as one after a stop
		cancel()
		listen = func(percent int, better [][]int32) {
			var grown *Grown
			if better != nil {
				pacer.Run(func() { grown = a.grow(ended, better, true) })
			}
			opt.Report(percent, grown)
		}
	}
	share := 1.0
	if opt.Target > 0 && opt.Conditions.Matter() {
		share = 0.5 // the rest is for trying the routes in the model, one by one
	}
	searching, cancel := halt.WithShareOfTime(ctx, share)
	defer cancel()
	fibreTarget := opt.Target
	if a.given.Harm != nil {
		fibreTarget = 0 // the search counts all who share a fibre, which may be above a target that the model keeps
	}
	routes, stopped, err := opt.Routing.Add(searching, opt.Method, live, a.more.Routes, fibreTarget, listen)
	if err != nil {
		return nil, err
	}
	grown := a.grow(ctx, routes, stopped)
	grown.Stopped = stopped || slices.ContainsFunc(grown.Refused, func(r Refusal) bool { return r.Cause == noTime })
	return grown, nil
}

// checkTarget refuses a network that is above the target already.
func (a *adding) checkTarget() error {
	before := radius.MaxLAR(a.live, a.equipped)
	if a.Target == 0 || before <= a.Target {
		return nil
	}
	return &fault.TooLow{Option: fault.Target, Asked: float64(a.Target), Enough: float64(before), Message: func(asked float64) string {
		return fmt.Sprintf("with its equalizers the plan has a maxLAR of %d already, above the target of %.0f; use a target of %d or more, or place equalizers first",
			before, asked, before)
	}}
}

// grow takes a route for each of the new pairs, or nil for one that is left out.
func (a *adding) grow(ctx context.Context, routes [][]int32, unfinished bool) *Grown {
	net, causes := a.light(ctx, routes, unfinished)
	grown := &Grown{
		Given: a.given, Net: net, Added: len(net.Routes) - len(a.live.Routes),
		MaxLARBefore: radius.MaxLAR(a.given, a.equipped), MaxLAR: radius.MaxLAR(net, a.equipped),
		Warnings: slices.Concat(a.more.Notes, a.warnings),
	}
	for i, demand := range traffic.Demands(net, a.more.Pairs) {
		if causes[i] != "" {
			grown.Refused = append(grown.Refused, Refusal{demand, causes[i]})
		}
	}
	for _, demand := range traffic.Demands(net, a.more.Unrouted) {
		grown.Refused = append(grown.Refused, Refusal{demand, noRoute})
	}
	if count := len(grown.Refused); count > 0 {
		grown.Warnings = append(grown.Warnings, caveat.UnservedDemands.Notef("%s of %d could not be added.", spell.Count(count, "demand"), count+grown.Added))
	}

	p := a.more.PlanWith(a.live, net.Routes[len(a.live.Routes):])
	if net.Wavelengths != nil {
		p = wavelength.Apply(p, net.Wavelengths)
	}
	grown.Net = net.WithPlan(p)
	return grown
}
