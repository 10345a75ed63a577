package reroute

import (
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// FitCapacity reroutes until no fibre carries more lightpaths than the Capacity. A network that keeps it stays as it is.
func (s Settings) FitCapacity(ctx context.Context, net *network.Network) (*network.Network, error) {
	capacity := s.Capacity
	if capacity == 0 || net.Congestion() <= capacity {
		return net, nil
	}

	// With every node equipped, maxLAR is the congestion.
	everywhere := make([]int32, len(net.Out))
	for v := range everywhere {
		everywhere[v] = int32(v)
	}
	search, err := newSearch(ctx, net, everywhere, s.unlimited().Options(net, attackAwareWork))
	if err != nil {
		return nil, err
	}
	if !search.frozen() {
		search.lower(capacity, capacity, never)
	}
	found := search.finish(0)
	net = net.Rerouted(found.Routes)
	if net.Congestion() <= capacity {
		return net, nil
	}

	remedy := "allow longer detours or raise the effort"
	if found.Stopped {
		remedy = "give the search more time"
	} else if s.Bound != nil {
		remedy = "let more lightpaths move"
	}
	return nil, wavelength.TooFew(capacity, net.Congestion(), func(asked int) string {
		return fmt.Sprintf("no routes were found that keep every fibre within %s: on the best, %s; allow %d, or %s",
			spell.Count(asked, "wavelength"), wavelength.Overload(net, capacity), net.Congestion(), remedy)
	})
}

func (s Settings) unlimited() Settings {
	s.Capacity = 0
	return s
}

// overfills reports whether a route would put a lightpath on a fibre that is full without it.
func (s *state) overfills(l int32, route []int32) bool {
	if s.capacity == 0 {
		return false
	}
	for _, f := range route {
		if s.loads[f] >= s.capacity && !slices.Contains(s.routes[l], f) {
			return true
		}
	}
	return false
}
