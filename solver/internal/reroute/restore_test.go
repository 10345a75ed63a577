package reroute_test

import (
	"context"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// cutCase is a random network with equalizers and limits, and its cuts with shortest restoration. Most have bridges.
type cutCase struct {
	net      *network.Network
	settings reroute.Settings
	cuts     []scenario.Scenario
}

func drawCutCase(t *testing.T, rng *rand.Rand, nodes, lightpaths int) *cutCase {
	p := plantest.Random(rng, nodes, lightpaths)
	for i := range p.Links {
		p.Links[i].Km = float64(1 + rng.IntN(9))
	}
	for _, node := range p.Nodes {
		if node.Site == "" && rng.IntN(4) == 0 {
			p.Equalizers = append(p.Equalizers, node.ID)
		}
	}
	limits := routing.Limits{ExtraHops: rng.IntN(4), Km: []float64{0, 15, 25}[rng.IntN(3)]}
	c := &cutCase{net: plantest.Compile(t, p), settings: reroute.Settings{Limits: limits, Seed: rng.Uint64()}}

	var err error
	c.cuts, err = scenario.AfterEach(c.net, limits, scenario.Cuts(c.net))
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func (c *cutCase) restorer() *reroute.Restorer {
	return reroute.NewRestorer(c.net, c.net.EquippedAt(c.net.Placed()), &c.settings)
}

type restored struct {
	Detours []network.Detour
	MaxLAR  int
	Stopped bool
}

func try(ctx context.Context, r *reroute.Restorer, link int, shortest []network.Detour, extent reroute.Extent) (restored, error) {
	detours, maxLAR, err := r.Restore(ctx, network.Failure{int32(link)}, shortest, extent)
	return restored{detours, maxLAR, r.Stopped}, err
}

// maxLAR is straight from the definition.
func (c *cutCase) maxLAR(link int, detours []network.Detour) int {
	cut := scenario.Scenario{Cause: scenario.Cause{Failure: network.Failure{int32(link)}}, Detours: detours}
	return plantest.MaxLAR(cut.Plan(c.net), c.net.Plan.Equalizers)
}

// allowed lists a broken lightpath's routes by trying every path.
func (c *cutCase) allowed(link int, l int32) (routes [][]int32) {
	old := c.net.RouteNodes[l]
	fewest := len(c.net.Out)
	var walk func(route []int32, km float64)
	walk = func(route []int32, km float64) {
		at := route[len(route)-1]
		if at == old[len(old)-1] {
			fewest = min(fewest, len(route))
			if reach := c.settings.Limits.Km; len(route) > 1 && (reach == 0 || km <= reach) {
				routes = append(routes, slices.Clone(route))
			}
			return
		}
		for _, arc := range c.net.Out[at] {
			if int(arc.Fibre/2) != link && !slices.Contains(route, arc.To) {
				walk(append(route, arc.To), km+c.net.Plan.Links[arc.Fibre/2].Km)
			}
		}
	}
	walk([]int32{old[0]}, 0)
	return slices.DeleteFunc(routes, func(route []int32) bool { return len(route) > fewest+c.settings.Limits.ExtraHops })
}

// lowest tries every choice of detours from a position on.
func (c *cutCase) lowest(link int, detours []network.Detour, from int) int {
	if from == len(detours) {
		return c.maxLAR(link, detours)
	}
	best := c.lowest(link, detours, from+1)
	l := detours[from].Lightpath
	for _, route := range c.allowed(link, l) {
		if !slices.Equal(route, detours[from].Nodes) {
			other := slices.Clone(detours)
			other[from] = network.Detour{Lightpath: l, Nodes: route}
			for hop, v := range route[1:] {
				other[from].Route = append(other[from].Route, c.net.Fibre(route[hop], v))
			}
			best = min(best, c.lowest(link, other, from+1))
		}
	}
	return best
}

func TestDetoursKeepTheLimitsAndAreNoWorseThanTheShortest(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	bettered, lost := 0, 0
	for round := range 40 {
		c := drawCutCase(t, rng, 12, 30)
		c.settings.Effort = 0.1
		r := c.restorer()
		for link, cut := range c.cuts {
			got, err := try(t.Context(), r, link, cut.Detours, reroute.Extent{Share: 1})
			if err != nil || got.Stopped || len(got.Detours) != len(cut.Detours) {
				t.Fatalf("round %d, cut %d: got %+v, %v", round, link, got, err)
			}
			for i, detour := range got.Detours {
				routes := c.allowed(link, detour.Lightpath)
				listed := slices.ContainsFunc(routes, func(route []int32) bool { return slices.Equal(route, detour.Nodes) })
				if detour.Lightpath != cut.Detours[i].Lightpath || detour.Lost() != (len(routes) == 0) || !listed && !detour.Lost() {
					t.Fatalf("round %d, cut %d: got %v, and the limits allow %v", round, link, detour, routes)
				}
			}

			aware, shortest := c.maxLAR(link, got.Detours), c.maxLAR(link, cut.Detours)
			if aware != got.MaxLAR || aware > shortest {
				t.Fatalf("round %d, cut %d: maxLAR is %d, said to be %d, and %d on the shortest", round, link, aware, got.MaxLAR, shortest)
			}
			bettered += shortest - aware
			gone, _ := cut.Lost(c.net)
			lost += len(gone)
		}
	}
	if bettered == 0 || lost == 0 {
		t.Errorf("the cases test too little: %d bettered and %d lost", bettered, lost)
	}
}

func TestSmallCutsReachTheLowestMaxLAR(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	bettered := 0
	for round := range 150 {
		c := drawCutCase(t, rng, 8, 10)
		r := c.restorer()
		for link, cut := range c.cuts {
			if len(cut.Detours) > 4 {
				continue
			}
			detours, _, err := restoreWhole(t.Context(), r, link, cut.Detours)
			got, want := c.maxLAR(link, detours), c.lowest(link, cut.Detours, 0)
			if err != nil || got != want {
				t.Errorf("round %d, cut %d: got maxLAR %d, want %d: %v", round, link, got, want, err)
			}
			bettered += c.maxLAR(link, cut.Detours) - want
		}
	}
	if bettered == 0 {
		t.Error("the shortest detours were the best in every case")
	}
}

func TestACutOwesNothingToThoseBeforeAndKeepsWhatAPartReached(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for round := range 10 {
		c := drawCutCase(t, rng, 25, 400)
		c.settings.Effort = 0.02
		used := c.restorer()
		for link, cut := range c.cuts {
			alone, _ := try(t.Context(), c.restorer(), link, cut.Detours, reroute.Extent{Share: 1})
			part, _ := try(t.Context(), used, link, cut.Detours, reroute.Extent{Enough: alone.MaxLAR + rng.IntN(5) - 2, Share: 0.3})
			again, _ := try(t.Context(), used, link, cut.Detours, reroute.Extent{Enough: alone.MaxLAR - 1, Share: 1})
			if !reflect.DeepEqual(again.Detours, alone.Detours) || part.MaxLAR < alone.MaxLAR {
				t.Fatalf("round %d, cut %d: maxLAR is %d alone, %d in a part and %d after it", round, link, alone.MaxLAR, part.MaxLAR, again.MaxLAR)
			}
		}
	}
}

func TestAnEndedContextLeavesTheShortestDetours(t *testing.T) {
	// Around the cut of A-B, the shortest way is crowded and the longer is free.
	net := plantest.Compile(t, plantest.FromRoutes("A B", "A C B", "A C B", "B E D A"))
	c := &cutCase{net: net, settings: reroute.Settings{Limits: routing.Limits{ExtraHops: 1}}}
	cuts, err := scenario.AfterEach(net, c.settings.Limits, scenario.Cuts(net))
	if err != nil {
		t.Fatal(err)
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()

	used := c.restorer()
	if _, _, err := restoreWhole(t.Context(), used, 0, cuts[0].Detours); err != nil {
		t.Fatal(err)
	}
	for _, r := range []*reroute.Restorer{used, c.restorer()} {
		detours, stopped, err := restoreWhole(ended, r, 0, cuts[0].Detours)
		if err != nil || !stopped || c.maxLAR(0, detours) != 3 {
			t.Errorf("got %v, stopped %v: %v", detours, stopped, err)
		}
	}
	if detours, stopped, _ := restoreWhole(t.Context(), c.restorer(), 0, cuts[0].Detours); stopped || c.maxLAR(0, detours) != 2 {
		t.Errorf("with time, got %v", detours)
	}
}

func restoreWhole(ctx context.Context, r *reroute.Restorer, link int, shortest []network.Detour) (_ []network.Detour, stopped bool, _ error) {
	found, err := try(ctx, r, link, shortest, reroute.Extent{Share: 1})
	return found.Detours, found.Stopped, err
}
