package routing

import (
	"fmt"
	"math"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// Adopt returns the network with its own routes, with the shortest in place of any that breaks the limits.
// A lightpath that has no route is left out only if the plan's demands can bring it back.
func Adopt(net *network.Network, limits Limits) (_ *network.Network, warnings []caveat.Note, _ error) {
	finder, err := NewFinder(net, limits)
	if err != nil {
		return nil, nil, err
	}
	routes, ends := slices.Clone(net.Routes), AllEnds(net)
	var loops, replaced []string
	var tooFar []int
	for _, l := range finder.ByDestination(ends) {
		switch {
		case net.ConnectionOf(int32(l)) >= 0:
			continue
		case ends[l].From == ends[l].To:
			loops = append(loops, net.Plan.LightpathName(l))
			continue
		case finder.Allows(routes[l]):
			continue
		}
		routes[l] = finder.Shortest(ends[l].From, ends[l].To)
		if routes[l] == nil {
			tooFar = append(tooFar, l)
		} else {
			replaced = append(replaced, net.Plan.LightpathName(l))
		}
	}
	shortened, warnings, err := finder.adoptConnections(routes, limits)
	if err != nil {
		return nil, nil, err
	}
	replaced = append(replaced, shortened...)
	canBringBack := net.Plan.Generated.Lightpaths && len(net.Plan.Demands) > 0
	if len(tooFar) > 0 && (!canBringBack || len(tooFar) == len(routes)) {
		return nil, nil, errTooFar(finder, limits, tooFar)
	}

	if len(loops) > 0 {
		warnings = append(warnings, caveat.Remark.Notef("Lightpaths that end where they start keep their routes: %d, such as %q.", len(loops), loops[0]))
	}
	if len(replaced) > 0 {
		warnings = append(warnings, caveat.Limitation.Notef(
			"Routes that break the limits on detours (%d extra hops) or reach are shortened, even if that raises maxLAR: %d, such as %q.",
			limits.ExtraHops, len(replaced), replaced[0]))
	}
	if len(tooFar) > 0 {
		warnings = append(warnings, caveat.Limitation.Notef("Lightpaths with no route within %v km and %d extra hops are left out: %d, such as %q.",
			limits.Km, limits.ExtraHops, len(tooFar), net.Plan.LightpathName(tooFar[0])))
	}

	p := net.Plan.Clone()
	p.Lightpaths = p.Lightpaths[:0]
	var kept []int32
	for l, route := range routes {
		if route != nil {
			kept = append(kept, int32(l))
			p.Lightpaths = append(p.Lightpaths, net.Plan.Lightpaths[l])
		}
	}
	adopted := net.WithRoutes(slices.DeleteFunc(routes, func(route []int32) bool { return route == nil }))
	adopted.Plan = p
	adopted.Protection = net.Among(kept)
	return adopted, warnings, nil
}

// adoptConnections is Adopt for the protected connections, and names the lightpaths that it moves.
// A working path stays beyond the limit on hops if no shorter one leaves room for its backups.
func (f *Finder) adoptConnections(routes [][]int32, limits Limits) (moved []string, warnings []caveat.Note, _ error) {
	net := f.net
	var long []string
	var longest int32
	var needed int64
	for _, members := range net.Connections {
		shortened := f.shortenConnection(routes, members)
		if !shortened {
			long = append(long, net.Plan.LightpathName(int(members[0])))
		}
		for _, l := range members {
			if !slices.Equal(routes[l], net.Routes[l]) {
				moved = append(moved, net.Plan.LightpathName(int(l)))
			}
			if length := f.length(routes[l]); length > needed {
				longest, needed = l, length
			}
		}
	}

	if needed > f.reach {
		km := math.Ceil(float64(needed) / perKm)
		return nil, nil, &fault.TooLow{Option: fault.Reach, Asked: limits.Km, Enough: km, Message: func(asked float64) string {
			return fmt.Sprintf("no route within %v km was found for lightpath %q that keeps its connection's paths apart; raise the reach to %v km, or remove the backup",
				asked, net.Plan.LightpathName(int(longest)), km)
		}}
	}
	if len(long) > 0 {
		warnings = append(warnings, caveat.Limitation.Notef(
			"Working paths that break the limit on detours (%d extra hops) stay where no shorter one was found that leaves room for a backup: %d, such as %q.",
			limits.ExtraHops, len(long), long[0]))
	}
	return moved, warnings, nil
}

// errTooFar names the lightpath that needs the longest reach, since that reach serves all.
func errTooFar(finder *Finder, limits Limits, lightpaths []int) error {
	net := finder.net
	var ends []Ends
	for _, l := range lightpaths {
		ends = append(ends, EndsOf(net, net.Routes[l]))
	}
	km, i := finder.NeededKm(ends)
	remedy := "remove the lightpath"
	if len(lightpaths) > 1 {
		remedy = fmt.Sprintf("remove the %d lightpaths that have none", len(lightpaths))
	}
	return &fault.TooLow{Option: fault.Reach, Asked: limits.Km, Enough: km, Message: func(asked float64) string {
		return fmt.Sprintf("lightpath %q, from %q to %q, has no route within %v km and %d extra hops; raise the reach to %v km, or %s",
			net.Plan.LightpathName(lightpaths[i]), net.Plan.Nodes[ends[i].From].Name(), net.Plan.Nodes[ends[i].To].Name(), asked, limits.ExtraHops, km, remedy)
	}}
}

// Tolerate is Adopt for a live network, whose routes stay as they are. It warns of those that break the limits.
func Tolerate(net *network.Network, limits Limits) (warnings []caveat.Note, _ error) {
	finder, err := NewFinder(net, limits)
	if err != nil {
		return nil, err
	}
	var beyond []int
	for _, l := range finder.ByDestination(AllEnds(net)) {
		if !finder.keepsLimits(int32(l), net.Routes[l]) {
			beyond = append(beyond, l)
		}
	}
	if len(beyond) == 0 {
		return nil, nil
	}
	return []caveat.Note{caveat.Limitation.Notef("Given routes that break the limits on detours (%d extra hops) or reach may stay, since moves are bounded: %d, such as %q.",
		limits.ExtraHops, len(beyond), net.Plan.LightpathName(slices.Min(beyond)))}, nil
}
