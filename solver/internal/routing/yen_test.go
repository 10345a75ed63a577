package routing

import (
	"cmp"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// smallGraph has few different lengths, or none, so that many routes tie.
func smallGraph(t *rapid.T, longest int) *network.Network {
	p := &plan.Plan{}
	for v := range rapid.IntRange(2, 8).Draw(t, "nodes") {
		p.Nodes = append(p.Nodes, plan.Node{ID: strconv.Itoa(v)})
		for u := range v {
			if rapid.Bool().Draw(t, "linked") {
				km := rapid.IntRange(min(1, longest), longest).Draw(t, "km")
				p.Links = append(p.Links, plan.Link{From: p.Nodes[u].ID, To: p.Nodes[v].ID, Km: float64(km)})
			}
		}
	}
	p.Links = rapid.Permutation(p.Links).Draw(t, "order")
	net, err := network.Compile(p)
	if err != nil {
		t.Fatal(err)
	}
	return net
}

func looplessRoutes(net *network.Network, start []int32, to int32) (routes [][]int32) {
	last := start[len(start)-1]
	if last == to {
		return [][]int32{slices.Clone(start)}
	}
	for _, arc := range net.Out[last] {
		if !slices.Contains(start, arc.To) {
			routes = append(routes, looplessRoutes(net, append(start, arc.To), to)...)
		}
	}
	return routes
}

func bruteForce(net *network.Network, from, to int32, limits Limits) [][]int32 {
	km := func(route []int32) (sum float64) {
		for i := range route[1:] {
			sum += net.Plan.Links[net.Fibre(route[i], route[i+1])/2].Km
		}
		return sum
	}
	routes := looplessRoutes(net, []int32{from}, to)
	fewest := len(net.Out)
	for _, route := range routes {
		fewest = min(fewest, len(route))
	}
	routes = slices.DeleteFunc(routes, func(route []int32) bool {
		return len(route)-fewest > limits.ExtraHops || limits.Km > 0 && km(route) > limits.Km
	})
	slices.SortFunc(routes, func(a, b []int32) int {
		first, second := cmp.Compare(len(a), len(b)), cmp.Compare(km(a), km(b))
		if limits.ByKm {
			first, second = second, first
		}
		return cmp.Or(first, second, slices.Compare(a, b))
	})
	return routes
}

func fibresOf(net *network.Network, nodes []int32) (route []int32) {
	for i := range nodes[1:] {
		route = append(route, net.Fibre(nodes[i], nodes[i+1]))
	}
	return route
}

func TestYenEqualsBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		longest := rapid.SampledFrom([]int{0, 2, 5, 40}).Draw(t, "longest")
		net := smallGraph(t, longest)
		limits := Limits{
			ByKm:      longest > 0 && rapid.Bool().Draw(t, "byKm"),
			ExtraHops: rapid.SampledFrom([]int{0, 1, 2, 3, 1 << 30}).Draw(t, "extraHops"),
			Km:        float64(rapid.IntRange(0, 3*longest).Draw(t, "reach")),
		}
		finder, err := NewFinder(net, limits)
		if err != nil {
			t.Fatal(err)
		}
		k := rapid.SampledFrom([]int{1, 3, 50}).Draw(t, "k")
		for from := range int32(len(net.Out)) {
			for to := range from {
				want := bruteForce(net, from, to, limits)
				for _, route := range looplessRoutes(net, []int32{from}, to) {
					if allowed := slices.ContainsFunc(want, func(r []int32) bool { return slices.Equal(r, route) }); finder.Allows(fibresOf(net, route)) != allowed {
						t.Fatalf("Allows(%v) is not %v", route, allowed)
					}
				}
				want = want[:min(k, len(want))]
				same := func(route, nodes []int32) bool { return slices.Equal(net.NodesOf(route), nodes) }
				if got := finder.Yen(from, to, k); !slices.EqualFunc(got, want, same) {
					t.Fatalf("from %d to %d: got %v, want %v", from, to, got, want)
				}
			}
		}
	})
}
