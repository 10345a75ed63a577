package hitting

import (
	"context"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

var priceLists = []func(*rand.Rand) float64{
	func(*rand.Rand) float64 { return 1 },
	func(rng *rand.Rand) float64 { return float64(1 + rng.IntN(3)) },
	func(rng *rand.Rand) float64 { return float64(10+rng.IntN(10)) / 10 },
	func(rng *rand.Rand) float64 { return float64(2+rng.IntN(3)) / 7 },
	func(rng *rand.Rand) float64 { return 1 + rng.Float64() },
	func(rng *rand.Rand) float64 { return 1 + 1e-7*rng.Float64() },
	func(rng *rand.Rand) float64 { return []float64{math.Pi, math.E}[rng.IntN(2)] },
	func(rng *rand.Rand) float64 { return 1e-99 * (1 + rng.Float64()) },
	func(rng *rand.Rand) float64 { return []float64{1, 1, 1e11}[rng.IntN(3)] * (1 + rng.Float64()) },
	func(rng *rand.Rand) float64 { return []float64{1e-100, 1e-9, 1, 1e12}[rng.IntN(4)] },
}

// randomProblem has rows of nearby columns, as a network's are, so that reductions leave much of it.
func randomProblem(rng *rand.Rand, columns int) Problem {
	p := Problem{Cost: make([]float64, columns)}
	priceOf := priceLists[rng.IntN(len(priceLists))]
	for c := range p.Cost {
		p.Cost[c] = priceOf(rng)
	}
	shortest := 2 + rng.IntN(3)
	for range columns * (1 + rng.IntN(5)) {
		var row []int32
		first := rng.IntN(columns)
		for _, offset := range rng.Perm(min(columns, 12))[:shortest+rng.IntN(2)] {
			row = append(row, int32((first+offset)%columns))
		}
		slices.Sort(row)
		p.Rows = append(p.Rows, row)
	}
	return p
}

func maskOf(columns []int32) (mask uint64) {
	for _, c := range columns {
		mask |= 1 << c
	}
	return mask
}

func isCover(rows [][]int32, set uint64) bool {
	return !slices.ContainsFunc(rows, func(row []int32) bool { return maskOf(row)&set == 0 })
}

// optimum tries each column of the first row that is not hit.
func optimum(p Problem) float64 {
	best := inf
	var try func(rows [][]int32, taken, refused uint64, cost float64)
	try = func(rows [][]int32, taken, refused uint64, cost float64) {
		for len(rows) > 0 && maskOf(rows[0])&taken != 0 {
			rows = rows[1:]
		}
		if len(rows) == 0 {
			best = cost
			return
		}
		for _, c := range rows[0] {
			if refused>>c&1 == 0 && cost+p.Cost[c] < best {
				try(rows, taken|1<<c, refused, cost+p.Cost[c])
			}
			refused |= 1 << c
		}
	}
	try(p.Rows, 0, 0, 0)
	return best
}

func checkResult(t *testing.T, p Problem, r Result, want float64) {
	t.Helper()
	cost := 0.0
	for _, c := range r.Cover {
		cost += p.Cost[c]
	}
	const digits = 1e-14
	if !isCover(p.Rows, maskOf(r.Cover)) || math.Abs(cost-r.Cost) > digits*cost || r.Bound > want*(1+digits) || r.Optimal && r.Bound != r.Cost {
		t.Fatalf("got %+v, but the optimum is %v for %v", r, want, p)
	}
}

func TestSolveAgainstBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		p := randomProblem(rng, 6+rng.IntN(20))
		want := optimum(p)
		r := Solve(t.Context(), p, Options{Enough: func(r Result) bool {
			checkResult(t, p, r, want)
			return false
		}})
		if checkResult(t, p, r, want); !r.Optimal || Bound(t.Context(), p) > r.Cost {
			t.Fatalf("got %+v and the bound %v for %v", r, Bound(t.Context(), p), p)
		}
	}
}

// The local search would find these optima first, and so hide a tree that prunes one.
func TestTreeAloneFindsTheOptimum(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for i := range 400 {
		p := randomProblem(rng, 12+rng.IntN(14))
		s := newSearch(t.Context(), p, Options{})
		for _, part := range s.parts {
			part.start(nil)
			s.relaxRoot(part)
			tree := newTree(s, part)
			tree.nextTurn = math.MaxInt64
			if i%2 == 0 {
				tree.addPlanes(0)
			}
			tree.pass(inf, math.MaxInt64/2)
		}
		r := s.result()
		if checkResult(t, p, r, optimum(p)); !r.Optimal {
			t.Fatalf("got %+v for %v", r, p)
		}
	}
}

// torus asks for a column on every path of three nodes in a grid that wraps around.
func torus(side int) Problem {
	p := Problem{Cost: slices.Repeat([]float64{1}, side*side)}
	at := func(x, y int) int32 { return int32((x+side)%side*side + (y+side)%side) }
	for v := range side * side {
		x, y := v/side, v%side
		around := []int32{at(x-1, y), at(x+1, y), at(x, y-1), at(x, y+1)}
		for i, a := range around {
			for _, b := range around[:i] {
				p.Rows = append(p.Rows, slices.Sorted(slices.Values([]int32{a, int32(v), b})))
			}
		}
	}
	return p
}

// Each square of the grid needs two of its corners, and a chessboard's black squares are a cover.
// The plain relaxation gives only a third of the nodes, which branching alone does not make good.
func TestCuttingPlanesProveATorus(t *testing.T) {
	if r := Solve(t.Context(), torus(12), Options{Work: 500_000_000}); r.Cost != 72 || !r.Optimal {
		t.Errorf("got %+v, want 72", r)
	}
}

func TestWorkLimitIsRepeatableAndNoStop(t *testing.T) {
	opt := Options{Seed: 7, Work: 2_000_000}
	r := Solve(t.Context(), torus(12), opt)
	if r.Optimal || r.Stopped || r.Bound < 40 || r.Bound > 72 || !reflect.DeepEqual(r, Solve(t.Context(), torus(12), opt)) {
		t.Errorf("got %+v", r)
	}
}

func TestPartThatWaitsHasABound(t *testing.T) {
	p := torus(12)
	for _, row := range p.Rows {
		p.Rows = append(p.Rows, []int32{row[0] + 144, row[1] + 144, row[2] + 144})
	}
	p.Cost = slices.Repeat(p.Cost, 2)
	if r := Solve(t.Context(), p, Options{Work: 15_000_000}); r.Optimal || r.Bound < 90 {
		t.Errorf("got %+v", r)
	}
}

func TestEndedContextLeavesACover(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, side := range []int{12, 40} { // the larger is stopped while it is reduced
		p := torus(side)
		r := Solve(ctx, p, Options{})
		missed := slices.ContainsFunc(p.Rows, func(row []int32) bool {
			return !slices.ContainsFunc(row, func(c int32) bool { return slices.Contains(r.Cover, c) })
		})
		if missed || !r.Stopped || r.Optimal || r.Bound > float64(side*side/2) {
			t.Errorf("side %d: got %+v", side, r)
		}
	}
}

// Each of two covers has the cheaper column for one row. Column 4 is cheaper still, but in neither.
func TestRecombineJoinsTheBestOfEachCover(t *testing.T) {
	s := newSearch(t.Context(), Problem{}, Options{})
	p := newPart([][]int32{{0, 1, 4}, {2, 3, 4}}, []int32{0, 1, 2, 3, 4}, []float64{1, 2, 2, 1, 1})
	p.local = newLocalSearch(p)
	p.offer([]int32{0, 2})
	p.pool = pool{columns: []int32{1, 3}, work: 1000}

	s.recombine(p)
	if !slices.Equal(p.best, []int32{0, 3}) || len(p.pool.columns) > 0 {
		t.Errorf("got %v, and the pool %v", p.best, p.pool.columns)
	}
}

func TestLargePartIsRepeatableAndCuttingPlanesRaiseItsBound(t *testing.T) {
	p := torus(20)
	opt := Options{Seed: 3, Work: 60_000_000}
	r := Solve(t.Context(), p, opt)

	// The plain relaxation gives a third of the 400 nodes.
	if plain := Bound(t.Context(), p); plain != 134 || r.Bound < 170 || r.Bound > 200 || r.CuttingPlanes == 0 {
		t.Errorf("got the bounds %v and %v with %d planes", plain, r.Bound, r.CuttingPlanes)
	}
	if again := Solve(t.Context(), p, opt); !reflect.DeepEqual(r, again) {
		t.Errorf("got %+v, and then %+v", r, again)
	}
}
