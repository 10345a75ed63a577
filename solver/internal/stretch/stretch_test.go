package stretch

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/plan"
)

// everyRow has a row for each stretch above the target, whether it is a shortest one or not.
func everyRow(net *network.Network, target int) (rows [][]int32) {
	for l, route := range net.RouteNodes {
		for last := range route {
			var row []int32
			for first := last - 2; first >= 0 && net.Plan.Nodes[route[first+1]].Site != plan.Installed; first-- {
				if net.Plan.Nodes[route[first+1]].Site != plan.Forbidden {
					row = append(row, route[first+1])
				}
				if len(plantest.Victims(net.Plan, net.Plan.Lightpaths[l].Route[first:last+1])) > target {
					rows = append(rows, slices.Compact(slices.Sorted(slices.Values(row))))
				}
			}
		}
	}
	return rows
}

func essence(rows [][]int32, net *network.Network) map[string]bool {
	set := map[string]bool{}
	for _, row := range hitting.Minimal(rows, len(net.Out)) {
		set[fmt.Sprint(row)] = true
	}
	return set
}

func TestRowsAndRoughFollowTheDefinition(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range 200 {
		p := plantest.Random(rng, 14, 40)
		if i%10 == 0 {
			p = plantest.Hub(rng, 2*turnsKept, 80)
		}
		net := plantest.Compile(t, p)
		f, floor := NewFinder(net), radius.MaxLAR(net, net.Allowed())
		for _, target := range []int{floor + 3, floor, floor + 8, floor + 1} {
			rows, _ := f.Rows(t.Context(), target)
			if got, want := essence(rows, net), essence(everyRow(net, target), net); !maps.Equal(got, want) {
				t.Fatalf("target %d: got %v, want %v in %+v", target, got, want, p)
			}
			rough := f.Rough(target)
			if plantest.MaxLAR(p, net.IDs(rough)) > target || slices.ContainsFunc(rough, func(v int32) bool { return p.Nodes[v].Site != "" }) {
				t.Fatalf("target %d: got %v in %+v", target, rough, p)
			}
		}
	}
}

func TestCounterOnManyLightpaths(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for _, nodes := range []int{30, 300} { // with and without a bit set for each fibre
		p := plantest.Random(rng, nodes, 300)
		p.Lightpaths = slices.Repeat(p.Lightpaths, 256*longUnion/len(p.Lightpaths)+1)
		net := plantest.Compile(t, p)
		c := newCounter(net)
		for l, fibres := range net.Routes[:60] {
			if l == 40 {
				c.room = 0
			}
			if got, want := c.count(fibres), len(plantest.Victims(p, p.Lightpaths[l].Route)); int(got) != want {
				t.Fatalf("lightpath %d: got %d, want %d", l, got, want)
			}
		}
	}
}

func TestRowsOfALargeNetworkStop(t *testing.T) {
	net := plantest.Compile(t, plantest.Ring(rand.New(rand.NewPCG(3, 3)), 2000, 10_000, 40))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	f, target := NewFinder(net), net.Congestion()+100
	if _, complete := f.Rows(ctx, target); complete {
		t.Fatal("the context was not read")
	}
	got, _ := f.Rows(t.Context(), target)
	if want, _ := NewFinder(net).Rows(t.Context(), target); len(want) == 0 || !slices.EqualFunc(got, want, slices.Equal) {
		t.Error("the stop spoiled the next call")
	}
}
