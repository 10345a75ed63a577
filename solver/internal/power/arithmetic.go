package power

import "math"

// Go's exponential and logarithm differ in their last bits between processors and WebAssembly, and a victim at its threshold would then be hit on
// one and not on another. These use only operations that IEEE 754 fixes. A conversion around a product rules out a fused multiply-add.

// exp is e to a power between -700 and 700.
func exp(x float64) float64 {
	doublings := math.Round(x / math.Ln2)
	rest := x - float64(doublings*math.Ln2)
	sum := 1.0
	for term := 16.0; term > 0; term-- {
		sum = 1 + sum*rest/term
	}
	return math.Ldexp(sum, int(doublings))
}

// log is the natural logarithm of a positive number.
func log(x float64) float64 {
	fraction, doublings := math.Frexp(x)
	if fraction < 1/math.Sqrt2 {
		fraction *= 2
		doublings--
	}
	z := (fraction - 1) / (fraction + 1)
	sum := 0.0
	for odd := 23.0; odd > 0; odd -= 2 {
		sum = 1/odd + float64(sum*z*z)
	}
	return float64(2*z*sum) + float64(float64(doublings)*math.Ln2)
}

func asinh(x float64) float64 {
	return math.Copysign(log(math.Abs(x)+math.Sqrt(1+float64(x*x))), x)
}

// linear turns decibels into a ratio, and decibels turns it back.
func linear(db float64) float64 { return exp(float64(db * (math.Ln10 / 10))) }

func decibels(ratio float64) float64 { return log(ratio) * (10 / math.Ln10) }
