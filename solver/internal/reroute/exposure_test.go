package reroute

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/plan"
)

// drawConnections groups lightpaths in twos and threes that share no link.
func drawConnections(t *testing.T, rng *rand.Rand, p *plan.Plan) *network.Network {
	net := plantest.Compile(t, p)
	for l := 0; l+2 < len(net.Routes); l += 3 {
		p.Lightpaths[l].ID = p.LightpathName(l)
		taken := net.SharedWith(net.Routes[l], nil)
		for _, k := range []int{l + 1, l + 2}[:1+rng.IntN(2)] {
			if !taken.Breaks(net.Routes[k]) {
				p.Lightpaths[k].Protects = p.Lightpaths[l].ID
				taken = append(taken, net.SharedWith(net.Routes[k], nil)...)
			}
		}
	}
	return plantest.Compile(t, p)
}

func TestIncrementalExposureMatchesTheChecker(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	changes := 0
	for round := range 24 {
		// Some plans need several blocks of connections.
		net := drawConnections(t, rng, plantest.Random(rng, []int{12, 30, 200}[round%3], []int{30, 90, 2000}[round%3]))
		if net.Connections == nil {
			continue
		}
		s, err := newSearch(t.Context(), net, nil, Options{Limits: routing.Limits{ExtraHops: 3}})
		if err != nil {
			t.Fatal(err)
		}
		s.watchExposure(nil, 1)
		exposed := func() int {
			return len(radius.NewExposureMeter(radius.NewMeter(net.Rerouted(s.routes))).Exposed(s.equipped))
		}

		for range 30 {
			s.toggle(int32(rng.IntN(len(s.equipped))))
			l := int32(rng.IntN(len(s.routes)))
			routes := s.list(l).routes
			if len(routes) == 0 {
				continue
			}
			route, before := routes[rng.IntN(len(routes))], exposed()
			foretold := s.price(l, route, 1<<30)
			s.endPricing()
			s.reroute(l, route)
			if after := exposed(); after != s.exposure.count || after-before != foretold {
				t.Fatalf("round %d: %d and then %d are exposed; the search foretold a change of %d, and counts %d", round, before, after, foretold, s.exposure.count)
			}
			changes += foretold * foretold
		}
	}
	if changes == 0 {
		t.Error("no move changed what is exposed")
	}
}

func TestAFailuresLayerRestoresOnlyWhatNoPartnerCovers(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	limits, covered := routing.Limits{ExtraHops: 3}, 0
	for round := range 30 {
		net := drawConnections(t, rng, plantest.Random(rng, 12, 60))
		failure := network.Failure{0, int32(len(net.Plan.Links) - 1)}
		detoursOn := func(routes [][]int32) []network.Detour {
			finder, _ := routing.NewDetourFinder(net.Rerouted(routes), limits)
			detours, _ := finder.Detours([]network.Failure{failure})
			return detours[0]
		}
		j, _ := newJoint(t.Context(), net, nil, Options{Limits: limits, Scenarios: &Scenarios{}})
		j.aim(1)
		if err := j.watch(Scenario{Failure: failure, Detours: detoursOn(net.Routes)}); err != nil {
			t.Fatal(err)
		}

		for range 60 {
			l := int32(rng.IntN(len(j.routes)))
			if routes := j.list(l).routes; len(routes) > 0 {
				j.rerouteEverywhere(l, routes[rng.IntN(len(routes))])
			}
		}
		want := slices.Clone(j.routes)
		for _, detour := range detoursOn(j.routes) {
			want[detour.Lightpath] = detour.Route
			if j.scenarios[0].covered(detour.Lightpath) {
				covered++
			}
		}
		if got := j.scenarios[0].routes; !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("round %d: the layer has %v, want %v", round, got, want)
		}
	}
	if covered == 0 {
		t.Error("no broken lightpath had a partner that survived")
	}
}
