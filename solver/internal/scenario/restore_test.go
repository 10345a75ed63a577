package scenario

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/plan"
)

func routesOf(p *plan.Plan) (routes [][]string) {
	for _, lightpath := range p.Lightpaths {
		routes = append(routes, lightpath.Route)
	}
	return routes
}

func TestCutsRestoreAsTheDefinitionSays(t *testing.T) {
	lost, moved := 0, 0
	for seed := range uint64(400) {
		rng := rand.New(rand.NewPCG(seed, 1))
		p := plantest.Random(rng, 12, 14)
		limits := routing.Limits{ExtraHops: 2}
		if seed%2 == 0 {
			plantest.SetLengths(rng, p)
		}
		if seed%4 == 0 {
			limits = routing.Limits{ExtraHops: rng.IntN(3), Km: 200 + 600*rng.Float64()}
		}

		net := plantest.Compile(t, p)
		cuts, err := AfterEach(net, limits, Cuts(net))
		if err != nil || len(cuts) != len(p.Links) {
			t.Fatalf("seed %d: %d cuts for %d links, error %v", seed, len(cuts), len(p.Links), err)
		}
		for link, cut := range cuts {
			got, want := cut.Plan(net), plantest.AfterCut(p, link, limits.ExtraHops, limits.Km)
			if !reflect.DeepEqual(routesOf(got), routesOf(want)) || !slices.Equal(got.Links, want.Links) {
				t.Fatalf("seed %d, %s: routes %v, want %v", seed, cut.Name, routesOf(got), routesOf(want))
			}
			if congestion := plantest.Compile(t, want).Congestion(); cut.Congestion != congestion {
				t.Fatalf("seed %d, %s: congestion %d, want %d", seed, cut.Name, cut.Congestion, congestion)
			}
			gone, _ := cut.Lost(net)
			lost += len(gone)
			moved += len(cut.Detours) - len(gone)
		}
	}
	if lost < 100 || moved < 100 {
		t.Errorf("the cases lose %d lightpaths and move %d; both should be common", lost, moved)
	}
}

func TestMeterAgreesWithTheDefinition(t *testing.T) {
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 2))
		lightpaths := 20
		if seed%50 == 0 {
			lightpaths = 500 // so that a cut breaks more than a word has bits
		}
		p := plantest.Random(rng, 10, lightpaths)
		for _, node := range p.Nodes {
			if node.Site != plan.Forbidden && rng.IntN(4) == 0 {
				p.Equalizers = append(p.Equalizers, node.ID)
			}
		}
		net := plantest.Compile(t, p)
		cuts, _ := AfterEach(net, routing.Limits{}, Cuts(net))
		equipped, _ := net.Equipped(p.Equalizers)

		want := make([]int, len(cuts))
		for i := range cuts {
			want[i] = plantest.MaxLAR(cuts[i].Plan(net), p.Equalizers)
		}
		meter := NewMeter(net, cuts)
		if got := meter.Each(equipped, 0); !slices.Equal(got, want) {
			t.Fatalf("seed %d: maxLAR %v, want %v", seed, got, want)
		}
		normal := plantest.MaxLAR(p, p.Equalizers)
		worst := meter.Worst(equipped)
		if worst.Normal != normal || worst.MaxLAR != max(normal, slices.Max(want)) || worst.MaxLAR > normal && want[worst.Scenario] != worst.MaxLAR {
			t.Fatalf("seed %d: %+v, for the plan's %d and the cuts' %v", seed, worst, normal, want)
		}
	}
}
