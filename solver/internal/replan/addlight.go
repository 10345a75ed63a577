package replan

import (
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/traffic"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// mostLateHops bounds the work of adding lightpaths one by one after the context has ended.
// Each lightpath counts with the hops of the whole network, which is measured again for it.
const mostLateHops = 2_000_000

// lightLive completes the live lightpaths' wavelengths, if the answer is to have any. It changes none that the plan states.
func (a *adding) lightLive(net *network.Network) error {
	most := a.Routing.Capacity
	if err := wavelength.CheckRoom(net, most); err != nil {
		return err
	}
	given, fitted, err := a.Conditions.Apply(net)
	if err != nil {
		return err
	}
	a.given, a.live = given, net
	if fitted != "" {
		a.warnings = append(a.warnings, caveat.GeneratedWavelengths.Notef("%s", fitted))
	}
	if most == 0 && !a.Conditions.Matter() && !net.Plan.HasWavelengths() {
		return nil
	}

	stated := wavelength.Of(net.Plan)
	assignment := wavelength.Keep(net, stated, nil)
	if used := wavelength.Count(assignment); most > 0 && used > most {
		assignment = a.refit(net, assignment, false)
		if assignment == nil || wavelength.Changes(stated, assignment) > 0 {
			return wavelength.TooFew(most, used, func(asked int) string {
				return fmt.Sprintf("the plan's lightpaths have %d wavelengths already, more than the %d allowed; allow %d, or assign them anew first", used, asked, used)
			})
		}
	}
	a.live = net.WithModel(a.Conditions.Model, assignment)
	return nil
}

// room is how many wavelengths a fibre has, or zero for any number.
func (a *adding) room() int { return wavelength.Room(a.Conditions.Model, a.Routing.Capacity) }

// refit searches for an assignment within a fibre's wavelengths. It returns nil if it finds none.
func (a *adding) refit(net *network.Network, assignment []int32, quick bool) []int32 {
	opt := wavelengthOptions(a.Routing, quick)
	opt.Most = a.room()
	grid := wavelength.Grid(wavelength.Of(net.Plan), opt.Most)
	fitted, _ := wavelength.Fit(context.Background(), net, assignment, grid, opt)
	return fitted
}

// light returns the live network with those of the routes that get a wavelength and keep the target. It gives the cause for each other one.
func (a *adding) light(ctx context.Context, routes [][]int32, unfinished bool) (_ *network.Network, causes []string) {
	noRoom := aboveTarget
	switch {
	case unfinished:
		noRoom = noTime
	case a.Target == 0:
		noRoom = noWavelength
	}
	all := slices.Clone(a.live.Routes)
	causes = make([]string, len(routes))
	var routed []int
	for i, route := range routes {
		if route == nil {
			causes[i] = noRoom
		} else {
			all = append(all, route)
			routed = append(routed, i)
		}
	}

	net := a.live.Rerouted(all)
	if a.live.Wavelengths == nil {
		return net, causes
	}
	assignment := a.assignAll(net, unfinished)
	if lit := a.withAssigned(all, assignment); a.keepsTarget(lit) {
		for k, w := range assignment[len(a.live.Routes):] {
			if w == wavelength.None {
				causes[routed[k]] = noWavelength
			}
		}
		return lit, causes
	}

	net = a.live
	lateHops := 0
	for _, i := range routed {
		if halt.Due(ctx) {
			lateHops += net.Hops()
		}
		if lateHops > mostLateHops {
			causes[i] = noTime
		} else {
			net, causes[i] = a.lightOne(net, routes[i], noRoom)
		}
	}
	return net, causes
}

// assignAll gives first-fit wavelengths to the new lightpaths, or None to one for which none is free.
func (a *adding) assignAll(net *network.Network, quick bool) []int32 {
	assignment := slices.Concat(a.live.Wavelengths, slices.Repeat([]int32{wavelength.None}, len(net.Routes)-len(a.live.Routes)))
	assignment = wavelength.Extend(net, assignment, a.room())
	if !slices.Contains(assignment, wavelength.None) || a.live.Plan.HasWavelengths() {
		return assignment
	}

	// The plan states none, so the live lightpaths may make way.
	grown := net.WithPlan(new(traffic.More).PlanWith(a.live, net.Routes[len(a.live.Routes):]))
	if fitted := a.refit(grown, assignment, quick); fitted != nil {
		return fitted
	}
	return assignment
}

// withAssigned returns the network of those routes that have a wavelength.
func (a *adding) withAssigned(routes [][]int32, assignment []int32) *network.Network {
	var kept [][]int32
	wavelengths := []int32{}
	for l, w := range assignment {
		if w != wavelength.None {
			kept = append(kept, routes[l])
			wavelengths = append(wavelengths, w)
		}
	}
	return a.live.Rerouted(kept).WithModel(a.Conditions.Model, wavelengths)
}

// lightOne adds a lightpath on the lowest free wavelength, or else on the least used one, where it meets the fewest others.
// If neither keeps the target, it returns the network as it was, with the cause.
func (a *adding) lightOne(net *network.Network, route []int32, noRoom string) (_ *network.Network, cause string) {
	free := wavelength.Free(net, route, a.room())
	if len(free) == 0 {
		return net, noWavelength
	}
	uses := map[int32]int{}
	for _, w := range net.Wavelengths {
		uses[w]++
	}
	leastUsed := slices.MinFunc(free, func(v, w int32) int { return uses[v] - uses[w] })

	more := net.Rerouted(append(slices.Clip(net.Routes), route))
	for _, w := range []int32{free[0], leastUsed} {
		if lit := more.WithModel(net.Model, append(slices.Clip(net.Wavelengths), w)); a.keepsTarget(lit) {
			return lit, ""
		}
	}
	return net, noRoom
}

func (a *adding) keepsTarget(net *network.Network) bool {
	return a.Target == 0 || radius.MaxLAR(net, a.equipped) <= a.Target
}
