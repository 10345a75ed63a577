package wavelength

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/power"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

func TestMarginsCountAsTheCheckerDoesAfterAnyMoves(t *testing.T) {
	const wavelengths = 60
	rng := rand.New(rand.NewPCG(21, 0))
	for trial := range 150 {
		p := plantest.Random(rng, 9, 30)
		plantest.SetLengths(rng, p)
		net := plantest.Compile(t, p)
		equipped := make([]bool, len(p.Nodes))
		for v := range equipped {
			equipped[v] = rng.IntN(4) == 0
		}
		model := power.Model{JamDB: 14 * rng.Float64(), MarginDB: float64(rng.IntN(4)), LaunchDBm: float64(rng.IntN(5) - 2), InBand: trial%2 == 0, IsolationDB: 38}
		k := newMargins(net, equipped, model, wavelengths)
		if trial%3 == 0 {
			k.kept = mostMeetings // as in a plan too large to keep its lists
		}

		valid := FirstFit(net)
		for l, w := range valid {
			k.retune(int32(l), w)
		}
		for range 20 {
			// A move that clashes is taken back, so the counts pass through clashes too.
			for range 10 {
				l := rng.IntN(len(valid))
				if k.retune(int32(l), rng.Int32N(wavelengths)); k.clashes > 0 {
					k.retune(int32(l), valid[l])
				}
				valid[l] = k.assignment[l]
			}
			meter := radius.NewMeter(net.WithModel(model, valid))
			for l := range valid {
				own := k.constraints[k.firsts[l]:k.firsts[l+1]]
				got := slices.MaxFunc(own, func(a, b constraint) int { return a.count - b.count }).count
				if want := meter.WorstOf(l, equipped).Radius; got != want {
					t.Fatalf("trial %d, %+v: lightpath %d is said to hit %d, and hits %d", trial, model, l, got, want)
				}
			}
		}
	}
}
