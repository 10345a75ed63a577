package certificate

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"
)

func rational(text string) *big.Rat {
	x, _ := new(big.Rat).SetString(text)
	return x
}

func TestDecimalsAreExact(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	draw := func() float64 {
		edges := []float64{1e-100, math.Nextafter(1e-100, 1), 1e12, 1.0 / 3, 0.1, 1, 999999999.999999}
		if rng.IntN(3) == 0 {
			return edges[rng.IntN(len(edges))]
		}
		return (1 + 9*rng.Float64()) * math.Pow10(11-rng.IntN(1+rng.IntN(110)))
	}

	for range 2000 {
		x, y := draw(), draw()
		a, b := decimalOf(x), decimalOf(y)
		bigA, bigB := rational(strconv.FormatFloat(x, 'e', -1, 64)), rational(strconv.FormatFloat(y, 'e', -1, 64))
		same := func(what string, got decimal, want *big.Rat) {
			if rational(got.String()).Cmp(want) != 0 || got.fraction() != want.RatString() {
				t.Fatalf("%s of %v and %v is %v or %s, want %v", what, x, y, got, got.fraction(), want)
			}
		}

		factor := rng.Int64N(mostWeight)
		same("the sum", a.plus(b), new(big.Rat).Add(bigA, bigB))
		same("the difference", a.plus(b).minus(a), bigB)
		same("a multiple", a.times(factor), new(big.Rat).Mul(bigA, big.NewRat(factor, 1)))
		if a.less(b) != (x < y) || a.float() != x {
			t.Fatalf("%v and %v compare wrongly, or do not read back", x, y)
		}

		ratio := new(big.Rat).Quo(bigA, bigB)
		whole := new(big.Int).Div(ratio.Num(), ratio.Denom())
		quotient, rest := a.over(b)
		same("the rest", rest, new(big.Rat).Sub(bigA, new(big.Rat).Mul(bigB, new(big.Rat).SetInt(whole))))
		if huge := whole.Cmp(big.NewInt(mostWeight)) > 0; huge != (quotient > mostWeight) || !huge && quotient != whole.Int64() {
			t.Fatalf("%v over %v is %d, want %v", x, y, quotient, whole)
		}
	}
}

func TestUnits(t *testing.T) {
	if got := commonDivisor(decimalOf(0.1), decimalOf(0.25)).String(); got != "0.05" {
		t.Errorf("the common unit of 0.1 and 0.25 is %s", got)
	}
	if got := decimalOf(123.456).leadingUnit(5).String(); got != "0.01" {
		t.Errorf("123.456 has five digits in units of %s", got)
	}
}
