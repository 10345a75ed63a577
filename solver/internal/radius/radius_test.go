package radius

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/plantest"
)

func TestMeterAtAHub(t *testing.T) {
	p := plantest.Hub(rand.New(rand.NewPCG(1, 1)), 2*mostGroups, 300)
	net := plantest.Compile(t, p)
	m := NewMeter(net)
	m.visit = math.MaxUint32 - 100 // so that it wraps around
	for _, ids := range [][]string{nil, {"hub"}, {"1", "2", "20"}} {
		equipped, err := net.Equipped(ids)
		if got, want := m.Worst(equipped).Radius, plantest.MaxLAR(p, ids); err != nil || got != want {
			t.Errorf("with %v: got %d and %v, want %d", ids, got, err, want)
		}
		for l, lightpath := range p.Lightpaths {
			if got, want := m.WorstOf(l, equipped).Radius, plantest.Radius(p, lightpath.Route, ids); got != want {
				t.Fatalf("%v with %v: got %d, want %d", lightpath.Route, ids, got, want)
			}
		}
	}
}

func TestLightpathsMeetOnlyInOneDirectionAndCountOnce(t *testing.T) {
	net := plantest.Compile(t, plantest.FromRoutes("A B C D", "D C B A", "A B E C D"))
	if got := MaxLAR(net, net.EquippedAt(nil)); got != 2 {
		t.Errorf("got %d, want 2", got)
	}
}
