package routing

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
)

// A search of the network without the failed links is the reference for the tree that is only adjusted.
func TestDetoursAreTheShortestRoutesWithoutTheFailedLinks(t *testing.T) {
	lost, moved := 0, 0
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 1))
		p := plantest.Random(rng, 14, 20)
		for i := range p.Links {
			p.Links[i].Km = float64(1 + rng.IntN(3))
		}
		net := plantest.Compile(t, p)
		finder, err := NewDetourFinder(net, Limits{ExtraHops: rng.IntN(3), Km: []float64{0, 5, 8}[rng.IntN(3)]})
		if err != nil {
			t.Fatal(err)
		}

		failures := make([]network.Failure, 10)
		for i := range failures {
			for _, link := range rng.Perm(len(p.Links))[:min(len(p.Links), 1+rng.IntN(4))] {
				failures[i] = append(failures[i], int32(link))
			}
		}
		all, err := finder.Detours(failures)
		if err != nil {
			t.Fatal(err)
		}

		for i, failure := range failures {
			without := finder.Without(failure)
			for k, l := range net.Broken(failure) {
				ends, got := EndsOf(net, net.Routes[l]), all[i][k]
				var want []int32
				if without.aim(ends.To); ends.From != ends.To && without.tree.ways[ends.From].hops != noWay {
					want = without.complete(ends.From, nil, nil)
				}
				if got.Lightpath != l || !slices.Equal(got.Route, want) || !slices.Equal(got.Nodes, net.NodesOf(want)) {
					t.Fatalf("seed %d, failure %v, lightpath %d: got %v, want %v", seed, failure, l, got, want)
				}
				if got.Lost() {
					lost++
				} else {
					moved++
				}
			}
		}
	}
	if lost < 100 || moved < 100 {
		t.Errorf("the cases lose %d lightpaths and move %d; both should be common", lost, moved)
	}
}
