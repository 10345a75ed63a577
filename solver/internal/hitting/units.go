package hitting

import (
	"math"
	"slices"
)

// toUnits divides the costs by a unit, and reports whether that made them whole numbers.
//
// Whole costs let every bound be rounded up, and make every comparison exact. A cost
// stands for the decimal or simple fraction that it was rounded from: 0.1 and 0.25
// have the unit 0.05, and thirds have the unit 1/3.
func toUnits(cost []float64) (unit float64, whole bool) {
	total := 0.0
	for _, c := range cost {
		total += c
	}
	const exactSums = 1 << 50
	for scale := 1.0; total*scale < exactSums && scale <= 1e22; scale *= 10 {
		if divisor := makeWhole(cost, scale); divisor > 0 {
			return divisor / scale, true
		}
	}
	least := slices.Min(cost)
	for parts := 1.0; parts <= 64 && total/least*parts < exactSums; parts++ {
		if divisor := makeWhole(cost, parts/least); divisor > 0 {
			return divisor * least / parts, true
		}
	}
	// A power of two divides without rounding.
	_, exponent := math.Frexp(total / float64(len(cost)))
	for c := range cost {
		cost[c] = math.Ldexp(cost[c], -exponent)
	}
	return math.Ldexp(1, exponent), false
}

// makeWhole multiplies the costs by scale and divides them by their greatest common
// divisor, which it returns. If a product is not whole, it returns 0 and changes nothing.
func makeWhole(cost []float64, scale float64) float64 {
	var divisor uint64
	for _, c := range cost {
		product := float64(c * scale)
		nearest := math.Floor(product + 0.5)
		if nearest == 0 || !(math.Abs(product-nearest) <= 0x1p-51*nearest) {
			return 0
		}
		for rest := uint64(nearest); rest > 0; {
			divisor, rest = rest, divisor%rest
		}
	}
	for c := range cost {
		cost[c] = math.Floor(float64(cost[c]*scale)+0.5) / float64(divisor)
	}
	return float64(divisor)
}
