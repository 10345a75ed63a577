package certificate

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/internal/vipr"
	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/simplex"
)

// problem is a random hitting set, which has far fewer dominated columns than a plan, and so needs cases.
type problem struct {
	rows [][]int32
	cost []float64
}

var priceLists = map[string]func(*rand.Rand) float64{
	"equal":     func(*rand.Rand) float64 { return 1 },
	"whole":     func(rng *rand.Rand) float64 { return float64(1 + rng.IntN(9)) },
	"cents":     func(rng *rand.Rand) float64 { return float64(10+rng.IntN(290)) / 100 },
	"thirds":    func(rng *rand.Rand) float64 { return float64(1+rng.IntN(6)) / 3 },
	"17 digits": func(rng *rand.Rand) float64 { return 0.5 + rng.Float64() },
	"wide":      func(rng *rand.Rand) float64 { return []float64{0.001, 1, 3, 1e4, 1e9}[rng.IntN(5)] },
	"extreme":   func(rng *rand.Rand) float64 { return []float64{1e-100, 1.0 / 3, 1, 1e12}[rng.IntN(4)] },
}

func randomProblem(rng *rand.Rand, columns, rows int, price func(*rand.Rand) float64) problem {
	var p problem
	for range columns {
		p.cost = append(p.cost, price(rng))
	}
	for range rows {
		var row []int32
		for _, c := range rng.Perm(columns)[:3+rng.IntN(2)] {
			row = append(row, int32(c))
		}
		slices.Sort(row)
		p.rows = append(p.rows, row)
	}
	p.rows = hitting.Minimal(p.rows, columns)
	return p
}

// certified proves a bound from the dearest placement, and returns it once the checker has accepted the file.
func (p problem) certified(ctx context.Context, t *testing.T, within limits) (found *proof, file []byte) {
	t.Helper()
	d := &document{}
	for v, cost := range p.cost {
		d.sites = append(d.sites, int32(v))
		d.cost = append(d.cost, decimalOf(cost))
		d.high = d.high.plus(d.cost[v])
	}
	found = prove(ctx, p.rows, p.cost, d.sites, within, func(*proof) {})
	d.low = found.bound()
	d.solutions = []solution{{"cheapest", found.cheapest()}}
	d.deriveBound(found, p.rows)

	file = d.appendTo(nil)
	checked, err := vipr.Check(file)
	if err != nil || checked.Low.Cmp(rational(d.low.String())) != 0 {
		t.Fatalf("%v, for %v in\n%.5000s", err, p, file)
	}
	return found, file
}

func (p problem) leastByBruteForce() decimal {
	var cost []decimal
	for _, c := range p.cost {
		cost = append(cost, decimalOf(c))
	}

	least := decimalOf(1e15)
	for set := range 1 << len(cost) {
		chosen := func(c int32) bool { return set>>c&1 == 1 }
		if slices.ContainsFunc(p.rows, func(row []int32) bool { return !slices.ContainsFunc(row, chosen) }) {
			continue
		}
		var sum decimal
		for c := range cost {
			if chosen(int32(c)) {
				sum = sum.plus(cost[c])
			}
		}
		least = least.atMost(sum)
	}
	return least
}

func TestBoundsAreTheExactOptimum(t *testing.T) {
	for name, price := range priceLists {
		rng := rand.New(rand.NewPCG(1, uint64(len(name))))
		for range 60 {
			p := randomProblem(rng, 12, 1+rng.IntN(50), price)
			found, _ := p.certified(t.Context(), t, usualLimits)
			if want := p.leastByBruteForce(); found.bound() != want {
				t.Fatalf("%s: the bound is %v, want %v, for %v", name, found.bound(), want, p)
			}
		}
	}
}

func TestBoundsAgreeWithTheSearch(t *testing.T) {
	for _, name := range []string{"equal", "whole", "cents", "thirds", "17 digits", "wide"} {
		p := randomProblem(rand.New(rand.NewPCG(2, 2)), 40, 140, priceLists[name])
		found, _ := p.certified(t.Context(), t, usualLimits)
		want := hitting.Solve(t.Context(), hitting.Problem{Cost: p.cost, Rows: p.rows}, hitting.Options{}).Cost
		if got := found.bound().float(); math.Abs(got-want) > 1e-13*want {
			t.Errorf("%s: the bound is %v, want %v", name, got, want)
		}
	}
}

func TestLimitsLeaveAWeakerProof(t *testing.T) {
	p := randomProblem(rand.New(rand.NewPCG(3, 3)), 60, 300, priceLists["whole"])
	var last decimal
	for _, within := range []limits{{work: 1}, {work: 1e6, terms: 1e6}, {work: 1e9, terms: 1000}} {
		found, file := p.certified(t.Context(), t, within)
		if found.stopped || found.bound().less(last) || len(file) > 20_000+20*within.terms {
			t.Errorf("%+v: a bound of %v after %v, in %d bytes", within, found.bound(), last, len(file))
		}
		last = found.bound()
	}
	if whole, _ := p.certified(t.Context(), t, usualLimits); last.isZero() || !last.less(whole.bound()) {
		t.Errorf("the limits leave %v of %v", last, whole.bound())
	}
}

func TestAnEndedContextLeavesAProof(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if found, _ := randomProblem(rand.New(rand.NewPCG(4, 4)), 200, 1000, priceLists["equal"]).certified(ctx, t, usualLimits); !found.stopped {
		t.Error("the proof went on")
	}
}

func TestAPartTooLargeForATableauGetsNearlyItsBound(t *testing.T) {
	for _, name := range []string{"equal", "cents"} {
		p := randomProblem(rand.New(rand.NewPCG(5, 5)), 2*mostColumns, 5*mostColumns, priceLists[name])
		found, _ := p.certified(t.Context(), t, usualLimits)
		rival := hitting.Bound(t.Context(), hitting.Problem{Cost: p.cost, Rows: p.rows})
		if got := found.bound().float(); got < 0.98*rival {
			t.Errorf("%s: the bound is %v, and the search's quick one %v", name, got, rival)
		}
	}
}

func TestWildDualsGiveASoundSum(t *testing.T) {
	p := &part{rows: [][]int32{{0, 1}, {1, 2}, {0, 2}}, weight: []int64{mostWeight / 4, mostWeight / 4, mostWeight / 4}, total: 3 * mostWeight / 4}
	for _, price := range []float64{math.Inf(1), math.NaN(), -1, 1e300} {
		sum := p.sum([]simplex.Dual{{Row: 0, Value: price}, {Row: 1, Value: price}, {Row: 2, Value: price}}, make([]simplex.Fixing, 3), math.MaxInt64)
		if sum.bound < 0 || sum.bound > mostWeight/2 {
			t.Errorf("prices of %v prove %d", price, sum.bound)
		}
	}
}
