package replan

import (
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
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

// Grown is a live network with further lightpaths, which are the last of Net and of Plan.
type Grown struct {
	Net     *network.Network
	Plan    *plan.Plan
	Added   int
	Refused []Refusal
	// MaxLARBefore and MaxLAR count the plan's equalizers.
	MaxLARBefore, MaxLAR int
	Warnings             []string
	Stopped              bool
}

// Refusal is a demand that could not be added. solver.RefusedDemand explains its causes.
type Refusal struct {
	plan.Demand
	Cause string
}

// adding is an Add under way.
type adding struct {
	AddOptions
	live     *network.Network
	equipped []bool
	more     *traffic.More
	// before is maxLAR with the plan's equalizers.
	before int
}

// Add puts demands on top of a network's lightpaths, with its equalizers in place, and moves nothing.
func Add(ctx context.Context, live *network.Network, opt AddOptions) (*Grown, error) {
	a := &adding{AddOptions: opt, live: live, equipped: live.EquippedAt(live.Placed())}
	a.before = radius.MaxLAR(live, a.equipped)
	if err := a.checkLive(); err != nil {
		return nil, err
	}

	var err error
	a.more, err = traffic.ChooseMore(live, opt.Traffic, opt.Routing.Limits)
	if err != nil {
		return nil, err
	}

	var listen func(percent int, better [][]int32)
	if opt.Report != nil {
		listen = a.report
	}
	routes, stopped, err := opt.Routing.Add(ctx, opt.Method, live, a.more.Routes, opt.Target, listen)
	if err != nil {
		return nil, err
	}
	grown := a.grow(routes, stopped)
	grown.Stopped = stopped
	return grown, nil
}

// checkLive refuses a network that is beyond the wavelengths or the target already.
func (a *adding) checkLive() error {
	most := a.Routing.Capacity
	if err := wavelength.CheckRoom(a.live, most); err != nil {
		return err
	}

	used := wavelength.Count(wavelength.Of(a.live.Plan))
	switch {
	case most > 0 && used > most:
		return fmt.Errorf("the plan's lightpaths have %d wavelengths already, more than the %d allowed; allow %d, or assign them anew first", used, most, used)
	case a.Target > 0 && a.before > a.Target:
		return fmt.Errorf("with its equalizers the plan has a maxLAR of %d already, above the target of %d; use a target of %d or more, or place equalizers first",
			a.before, a.Target, a.before)
	}
	return nil
}

func (a *adding) report(percent int, better [][]int32) {
	if better == nil {
		a.Report(percent, nil)
		return
	}
	a.Report(percent, a.grow(better, true))
}

// grow takes a route for each of the new pairs, or nil for one that is left out.
func (a *adding) grow(routes [][]int32, unfinished bool) *Grown {
	grown := &Grown{MaxLARBefore: a.before}
	refuse := func(pairs []traffic.Pair, cause string) {
		for _, demand := range traffic.Demands(a.live, pairs) {
			grown.Refused = append(grown.Refused, Refusal{demand, cause})
		}
	}

	lit := a.light(routes)
	var added [][]int32
	for i, route := range routes {
		next := len(a.live.Routes) + len(added)
		switch {
		case route == nil:
			refuse(a.more.Pairs[i:i+1], a.causeOfNoRoom(unfinished))
		case lit != nil && lit[next] == wavelength.None:
			refuse(a.more.Pairs[i:i+1], "wavelengths")
			lit = slices.Delete(lit, next, next+1)
		default:
			added = append(added, route)
		}
	}
	refuse(a.more.Unrouted, "route")

	grown.Added = len(added)
	grown.Net = a.live.WithRoutes(slices.Concat(a.live.RouteNodes, added))
	grown.MaxLAR = radius.MaxLAR(grown.Net, a.equipped)
	grown.Plan = a.more.PlanWith(a.live, added)
	if lit != nil {
		grown.Plan = wavelength.Apply(grown.Plan, lit)
	}

	grown.Warnings = slices.Clip(a.more.Notes)
	if count := len(grown.Refused); count > 0 {
		grown.Warnings = append(grown.Warnings, fmt.Sprintf("%s of %d could not be added.", spell.Count(count, "demand"), count+len(added)))
	}
	return grown
}

// light gives wavelengths to the live lightpaths and then to the routes that are not nil. The live ones keep theirs.
// It returns nil for a plan without wavelengths. A route for which none is free gets wavelength.None.
func (a *adding) light(routes [][]int32) []int32 {
	if !a.live.Plan.HasWavelengths() {
		return nil
	}
	all := slices.Clone(a.live.RouteNodes)
	given := wavelength.Of(a.live.Plan)
	for _, route := range routes {
		if route != nil {
			all = append(all, route)
			given = append(given, wavelength.None)
		}
	}
	return wavelength.Extend(a.live.WithRoutes(all), given, a.Routing.Capacity)
}

func (a *adding) causeOfNoRoom(unfinished bool) string {
	switch {
	case unfinished:
		return "stopped"
	case a.Target == 0:
		return "wavelengths"
	}
	return "target"
}
