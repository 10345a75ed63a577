package routing

import (
	"fmt"
	"math"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Adopt returns the network with its own routes, with the shortest in place of any that breaks the limits.
// A lightpath that has no route is left out only if the plan's demands can bring it back.
func Adopt(net *network.Network, limits Limits) (_ *network.Network, warnings []string, _ error) {
	finder, err := NewFinder(net, limits)
	if err != nil {
		return nil, nil, err
	}
	routes, ends := slices.Clone(net.RouteNodes), EndsOf(net.RouteNodes)
	var loops, replaced, tooFar []string
	for _, l := range finder.ByDestination(ends) {
		from, to := ends[l].From, ends[l].To
		if from == to {
			loops = append(loops, net.Plan.LightpathName(l))
		} else if !finder.Allows(routes[l]) {
			routes[l] = finder.Shortest(from, to)
			if routes[l] != nil {
				replaced = append(replaced, net.Plan.LightpathName(l))
			}
		}
		if routes[l] != nil {
			continue
		}
		tooFar = append(tooFar, net.Plan.LightpathName(l))
		if !net.Plan.Generated.Lightpaths || len(net.Plan.Demands) == 0 || len(tooFar) == len(routes) {
			return nil, nil, fmt.Errorf("lightpath %q, from %q to %q, has no route within %v km and %d extra hops; raise the reach to %v km, or remove the lightpath",
				net.Plan.LightpathName(l), net.Plan.Nodes[from].Name(), net.Plan.Nodes[to].Name(), limits.Km, limits.ExtraHops, math.Ceil(finder.NeededKm(from, to)))
		}
	}

	if len(loops) > 0 {
		warnings = append(warnings, fmt.Sprintf("Lightpaths that end where they start keep their routes: %d, such as %q.", len(loops), loops[0]))
	}
	if len(replaced) > 0 {
		warnings = append(warnings, fmt.Sprintf(
			"Routes that break the limits on detours (%d extra hops) or reach are shortened, even if that raises maxLAR: %d, such as %q.",
			limits.ExtraHops, len(replaced), replaced[0]))
	}
	if len(tooFar) > 0 {
		warnings = append(warnings, fmt.Sprintf("Lightpaths with no route within %v km and %d extra hops are left out: %d, such as %q.",
			limits.Km, limits.ExtraHops, len(tooFar), tooFar[0]))
	}

	p := net.Plan.Clone()
	p.Lightpaths = p.Lightpaths[:0]
	for l, route := range routes {
		if route != nil {
			p.Lightpaths = append(p.Lightpaths, net.Plan.Lightpaths[l])
		}
	}
	net = net.WithRoutes(slices.DeleteFunc(routes, func(route []int32) bool { return route == nil }))
	net.Plan = p
	return net, warnings, nil
}

// Tolerate is Adopt for a live network, whose routes stay as they are. It warns of those that break the limits.
func Tolerate(net *network.Network, limits Limits) (warnings []string, _ error) {
	finder, err := NewFinder(net, limits)
	if err != nil {
		return nil, err
	}
	var beyond []int
	for _, l := range finder.ByDestination(EndsOf(net.RouteNodes)) {
		if !finder.Allows(net.RouteNodes[l]) {
			beyond = append(beyond, l)
		}
	}
	if len(beyond) == 0 {
		return nil, nil
	}
	return []string{fmt.Sprintf("Given routes that break the limits on detours (%d extra hops) or reach may stay, since moves are bounded: %d, such as %q.",
		limits.ExtraHops, len(beyond), net.Plan.LightpathName(slices.Min(beyond)))}, nil
}
