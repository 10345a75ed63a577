package hitting

import (
	"math"
	"reflect"
	"slices"
	"testing"
)

func TestMinimal(t *testing.T) {
	got := Minimal([][]int32{{0, 1, 2}, {1, 2}, {1, 66}, {1, 2}, {0, 2, 3}, {4}, {3, 4}}, 67)
	if want := [][]int32{{4}, {1, 2}, {1, 66}, {0, 2, 3}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestReduce(t *testing.T) {
	for column, c := range map[string]struct {
		Problem
		forced []Forced
		left   int
	}{
		"a chain falls apart":       {Problem{[]float64{1, 1, 1, 1, 1}, [][]int32{{0, 1}, {1, 2}, {2, 3}, {3, 4}}}, []Forced{{1, 0}, {3, 3}}, 0},
		"one of two twins stays":    {Problem{[]float64{1, 1}, [][]int32{{0, 1}}}, []Forced{{1, 0}}, 0},
		"a dear column is no rival": {Problem{[]float64{1, 3, 1}, [][]int32{{0, 1}, {1, 2}}}, nil, 2},
		"a triangle stays":          {Problem{[]float64{1, 1, 1}, [][]int32{{0, 1}, {1, 2}, {0, 2}}}, nil, 3},
	} {
		if r := Reduce(c.Problem, func(int) bool { return false }); !slices.Equal(r.Forced, c.forced) || len(r.Rows) != c.left {
			t.Errorf("%s: got %+v", column, r)
		}
	}
}

func TestSplit(t *testing.T) {
	got := Split([][]int32{{0, 4}, {1, 3}, {4, 5}}, 6)
	want := []Component{
		{Columns: []int32{1, 3}, Positions: []int32{1}, Rows: [][]int32{{0, 1}}},
		{Columns: []int32{0, 4, 5}, Positions: []int32{0, 2}, Rows: [][]int32{{0, 1}, {1, 2}}},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestToUnits(t *testing.T) {
	for _, c := range []struct{ cost, want []float64 }{
		{[]float64{4, 6}, []float64{2, 3}},
		{[]float64{0.1, 0.25}, []float64{2, 5}},
		{[]float64{2.0 / 3, 1}, []float64{2, 3}},
		{[]float64{1e-3, 1e9}, []float64{1, 1e12}},
		{[]float64{1e-100, 1e-100}, []float64{1, 1}},
		{[]float64{1e-9, 1e12}, nil},
		{[]float64{math.Pi, math.E}, nil},
	} {
		got := slices.Clone(c.cost)
		unit, whole := toUnits(got)
		if whole != (c.want != nil) || whole && !slices.Equal(got, c.want) || math.Abs(got[1]*unit/c.cost[1]-1) > 1e-15 {
			t.Errorf("%v: got %v in units of %v", c.cost, got, unit)
		}
	}
}
