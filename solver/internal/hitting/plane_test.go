package hitting

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

// minimalCovers tries every set of columns.
func minimalCovers(rows [][]int32, columns int) (covers []uint64) {
	for set := range uint64(1) << columns {
		minimal := isCover(rows, set)
		for rest := set; minimal && rest != 0; rest &= rest - 1 {
			minimal = !isCover(rows, set&^(rest&-rest))
		}
		if minimal {
			covers = append(covers, set)
		}
	}
	return covers
}

func TestNeighbourhoodListsTheMinimalCovers(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	var p neighbourhood
	for range 100 {
		rows := randomProblem(rng, 10).Rows
		p.reset()
		for r, row := range rows {
			p.addRow(int32(r), maskOf(row))
		}
		if got, want := slices.Sorted(slices.Values(p.covers)), minimalCovers(rows, 10); !slices.Equal(got, want) {
			t.Fatalf("got %b, want %b for %v", got, want, rows)
		}
	}
}

func TestEveryCoverObeysEveryPlane(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	found := 0
	for range 150 {
		s := newSearch(t.Context(), randomProblem(rng, 13), Options{})
		for _, p := range s.parts {
			x := make([]float64, len(p.cols))
			for c := range x {
				x[c] = []float64{0, 0.2, 1.0 / 3, 0.4, 0.5}[rng.IntN(5)]
			}
			covers := minimalCovers(p.rows, len(x))
			for _, c := range newSeparator(s, p, x).planes(5 + rng.IntN(50)) {
				if found++; c.surplus(x) >= 0 {
					t.Fatalf("%v obeys %v", x, c)
				}
				for _, cover := range covers {
					y := make([]float64, len(x))
					for column := range y {
						y[column] = float64(cover >> column & 1)
					}
					if c.surplus(y) < 0 {
						t.Fatalf("the cover %v of %v breaks %v", y, p.rows, c)
					}
				}
			}
		}
	}
	if found < 100 {
		t.Errorf("only %d planes were checked", found)
	}
}

func TestBoundIsAtMostItsExactValue(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	exactly := func(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }
	for range 200 {
		p := randomProblem(rng, 20)
		var l lagrangian
		l.reset(p.Cost)
		want, reduced := new(big.Rat), make([]*big.Rat, len(p.Cost))
		for c, cost := range p.Cost {
			reduced[c] = exactly(cost)
		}
		for r, row := range p.Rows {
			dual, need := p.Cost[row[0]]*rng.Float64()/8, float64(1+2*(r%2))
			var entries []entry
			for _, column := range row {
				weight := float64(1 + rng.IntN(int(need)))
				entries = append(entries, entry{column: column, weight: float32(weight)})
				reduced[column].Sub(reduced[column], new(big.Rat).Mul(exactly(weight), exactly(dual)))
			}
			want.Add(want, new(big.Rat).Mul(exactly(need), exactly(dual)))
			if need == 1 {
				l.addRow(row, dual)
			} else {
				l.addEntries(entries, need, dual)
			}
		}
		for _, cost := range reduced {
			if cost.Sign() < 0 {
				want.Add(want, cost)
			}
		}
		if near, _ := want.Float64(); exactly(l.bound(nil)).Cmp(want) > 0 || l.bound(nil) < near-1e-12*l.mass {
			t.Fatalf("got %v, want just under %v", l.bound(nil), near)
		}
	}
}
