package price

import (
	"slices"
	"testing"
)

func TestSum(t *testing.T) {
	for want, costs := range map[float64][]float64{
		0:        nil,
		0.3:      {0.1, 0.2},
		1:        {1.0 / 3, 1.0 / 3, 1.0 / 3},
		3e-100:   {1e-100, 2e-100},
		1e4:      slices.Repeat([]float64{0.1}, 100_000),
		1e12 + 1: append([]float64{1e12}, slices.Repeat([]float64{1e-5}, 100_000)...),
		5e15 + 1: append([]float64{1}, slices.Repeat([]float64{1e12}, 5000)...),
	} {
		var sum Sum
		for _, cost := range costs {
			sum.Add(cost)
		}
		if got := sum.Total(); got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestAtMostIgnoresRoundingOnly(t *testing.T) {
	tenth, fifth := 0.1, 0.2
	if !AtMost(tenth+fifth, 0.3) || !AtMost(0, 0) || AtMost(1e9+0.001, 1e9) || AtMost(1e-100, 0) {
		t.Error("a comparison is wrong")
	}
	for _, cost := range []float64{0, 1e-100, 0.3, 1e12} {
		if above := Above(cost); AtMost(above, cost) || above > cost*(1+1e-12)+1e-150 {
			t.Errorf("just above %v is %v", cost, above)
		}
	}
}
