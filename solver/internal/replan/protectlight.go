package replan

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// otherRoutes is how many of its shortest routes a backup tries if it finds no wavelength on its own.
const otherRoutes = 32

// light makes the answer with some backups. It writes into their list if one has to move or to go for want of a wavelength.
func (p *protecting) light(backups [][]int32, quick bool) (*Protected, error) {
	net := p.with(backups)
	if p.live.Wavelengths != nil {
		assignment := p.assign(net, backups, quick)
		net = p.with(backups)
		if p.spreads {
			p.spread(net, assignment)
		}
		net.Plan = wavelength.Apply(net.Plan, assignment)
	}
	net, _, err := p.Conditions.Apply(net)
	if err != nil {
		return nil, err
	}

	meter := radius.NewMeter(net)
	answer := &Protected{
		Given: p.given, Net: net, Causes: slices.Clone(p.causes), Warnings: p.warnings,
		MaxLARBefore: radius.MaxLAR(p.given, p.equipped), MaxLAR: meter.Worst(p.equipped).Radius,
		exposed: len(radius.NewExposureMeter(meter).Exposed(p.equipped)),
	}
	for i, route := range backups {
		if route == nil && p.causes[i] == "" {
			answer.Causes[i] = noWavelength
		}
	}
	return answer, nil
}

// assign returns the wavelengths of the live lightpaths, and then of the backups that are left.
// One that finds none free tries its shortest routes in turn, and is left out if all are full.
func (p *protecting) assign(net *network.Network, backups [][]int32, quick bool) []int32 {
	all, live := p.assignAll(net, quick), len(p.live.Routes)
	if !slices.Contains(all, wavelength.None) {
		return all
	}

	lit, assignment := p.withAssigned(net.Routes, all), slices.Clone(all[:live])
	all = all[live:]
	for i, route := range backups {
		if route == nil {
			continue
		}
		w := all[0]
		all = all[1:]
		if w == wavelength.None {
			if backups[i], w = p.freeRoute(lit, p.chosen[i]); backups[i] == nil {
				continue
			}
			lit = p.withAssigned(append(slices.Clip(lit.Routes), backups[i]), append(slices.Clip(lit.Wavelengths), w))
		}
		assignment = append(assignment, w)
	}
	return assignment
}

// freeRoute returns the shortest backup for a lightpath that has a free wavelength, with that wavelength, or nil.
func (p *protecting) freeRoute(lit *network.Network, l int32) ([]int32, int32) {
	ends := routing.EndsOf(lit, lit.Routes[l])
	for _, route := range p.avoiding(l).Yen(ends.From, ends.To, otherRoutes) {
		if free := wavelength.Free(lit, route, p.room()); len(free) > 0 {
			return route, free[0]
		}
	}
	return nil, wavelength.None
}

// spread moves each backup to the free wavelength on which it meets the fewest lightpaths in switches without an equalizer.
// First fit would often give it that of its working path, which it meets in the switch where both start.
func (p *protecting) spread(net *network.Network, assignment []int32) {
	grid := wavelength.Grid(assignment, cmp.Or(p.Routing.Capacity, max(wavelength.Usual, wavelength.Count(assignment))))
	meetings := make([]int, len(grid))
	meet := func(l int, others []int32, weight int) {
		for _, other := range others {
			if int(other) != l {
				at, _ := slices.BinarySearch(grid, assignment[other])
				meetings[at] += weight
			}
		}
	}

	taken := 2*net.Hops() + 1 // more than all meetings in switches
	for l := len(p.live.Routes); l < len(net.Routes); l++ {
		clear(meetings)
		for _, fibre := range net.Routes[l] {
			meet(l, net.Users[fibre], taken)
		}
		for _, v := range net.RouteNodes[l] {
			for _, arc := range net.Out[v] {
				if !p.equipped[v] {
					meet(l, net.Users[arc.Fibre], 1)
					meet(l, net.Users[arc.Fibre^1], 1)
				}
			}
		}
		assignment[l] = grid[slices.Index(meetings, slices.Min(meetings))]
	}
}
