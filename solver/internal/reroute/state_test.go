package reroute

import (
	"math/rand/v2"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/routing"
)

// measure gives the state's penalty and maxLAR by the code that checks placements.
func (s *search) measure() (penalty, maxLAR int) {
	s.record()
	net := s.net.WithRoutes(s.design().Routes)
	meter := radius.NewMeter(net)
	for l, fibres := range net.Routes {
		for hop := 0; hop < len(fibres); {
			segment := meter.Run(l, hop, s.equipped)
			penalty += s.weights[l] * max(0, segment.Radius-s.target)
			maxLAR, hop = max(maxLAR, segment.Radius), segment.To
		}
	}
	return penalty, maxLAR
}

func TestIncrementalFiguresMatchAFreshCount(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for round := range 40 {
		// Some plans need several blocks of lightpaths and of segments.
		net := plantest.Compile(t, plantest.Random(rng, 30, []int{10, 60, 900}[round%3]))
		s, err := newSearch(t.Context(), net, nil, Options{Limits: routing.Limits{ExtraHops: 3}})
		if err != nil {
			t.Fatal(err)
		}
		var start snapshot
		s.save(&start)
		for range 40 {
			l := int32(rng.IntN(len(s.routes)))
			s.toggle(int32(rng.IntN(len(s.equipped))))
			s.setWeight(l, 1+rng.IntN(50))
			s.setTarget(1 + rng.IntN(s.maxLAR()))
			if s.excess > 0 {
				s.step()
			}
			routes := s.list(l).routes
			if len(routes) == 0 {
				continue
			}
			route := routes[rng.IntN(len(routes))]
			before, _ := s.measure()
			s.lift(l)
			foretold := s.change(route, 1<<30)
			s.drop()
			s.reroute(l, route)
			if after, maxLAR := s.measure(); after-before != foretold || maxLAR != s.maxLAR() || max(maxLAR, s.target) != s.worst() || (after == 0) != (s.excess == 0) {
				t.Fatalf("round %d: the penalty changed by %d, not %d; maxLAR is %d, not %d", round, after-before, foretold, maxLAR, s.maxLAR())
			}
		}
		if s.revert(&start); s.maxLAR() != radius.MaxLAR(net, net.EquippedAt(nil)) {
			t.Fatalf("round %d: restoring the start gave maxLAR %d", round, s.maxLAR())
		}
	}
}

func TestNeedlessDetoursAreTakenOut(t *testing.T) {
	// B to C cannot go below two lightpaths. Only one of those from X to Y need go round.
	net := plantest.Compile(t, plantest.FromRoutes("B C", "B C", "X Y", "X Z Y", "X Z Y"))
	found, err := LowestMaxLAR(t.Context(), net, nil, 0, Options{Limits: routing.Limits{ExtraHops: 1}, WorkLimit: 100_000})
	if err != nil {
		t.Fatal(err)
	}
	nodes := 0
	for _, route := range found.Routes {
		nodes += len(route) + 1
	}
	if maxLAR := radius.MaxLAR(net.WithRoutes(found.Routes), net.EquippedAt(nil)); nodes != 11 || maxLAR != 2 {
		t.Errorf("got %v with maxLAR %d", found.Routes, maxLAR)
	}
}
