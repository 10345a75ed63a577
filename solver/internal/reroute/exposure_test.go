package reroute

import (
	"math/rand/v2"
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
