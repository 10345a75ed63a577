package certificate

import (
	"slices"
	"strconv"
	"strings"
)

const (
	limbDigits = 9
	limbBase   = 1_000_000_000
	// decimalPlaces holds the 17 digits of the least cost, 1e-100. The 36 digits before the point hold any sum of costs.
	decimalPlaces = 13 * limbDigits
	limbs         = 17
)

// decimal is an exact amount of money, zero or more, in limbs of nine digits. Its highest digits come first.
// It stands in for math/big, which would make the download too large.
type decimal [limbs]int32

// decimalOf is a cost as the plan file spells it: the shortest decimal that reads back as x.
func decimalOf(x float64) decimal {
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(x, 'f', -1, 64), ".")
	return fromDigits(whole + fraction + strings.Repeat("0", decimalPlaces-len(fraction)))
}

// fromDigits reads a number of the smallest units.
func fromDigits(digits string) (d decimal) {
	first := limbs*limbDigits - len(digits)
	for i, digit := range digits {
		limb := &d[(first+i)/limbDigits]
		*limb = 10**limb + digit - '0'
	}
	return d
}

// String has no exponent, and no zero that it can do without.
func (d decimal) String() string {
	var digits []byte
	for _, limb := range d {
		digits = append(digits, strconv.Itoa(limbBase + int(limb))[1:]...)
	}

	point := len(digits) - decimalPlaces
	whole := strings.TrimLeft(string(digits[:point-1]), "0") + string(digits[point-1])
	fraction := strings.TrimRight(string(digits[point:]), "0")
	if fraction == "" {
		return whole
	}
	return whole + "." + fraction
}

// fraction is the amount as a whole number, or as a fraction in lowest terms. VIPR's own checker reads nothing else.
func (d decimal) fraction() string {
	whole, places, _ := strings.Cut(d.String(), ".")
	if places == "" {
		return whole
	}

	numerator, denominator := whole+places, "1"+strings.Repeat("0", len(places))
	for _, prime := range []int{2, 5} {
		for isMultiple(numerator, prime) && isMultiple(denominator, prime) {
			numerator = divided(numerator, prime)
			denominator = divided(denominator, prime)
		}
	}
	return strings.TrimLeft(numerator, "0") + "/" + strings.TrimLeft(denominator, "0")
}

// isMultiple takes a divisor of ten, so that the last digit decides.
func isMultiple(digits string, divisor int) bool { return int(digits[len(digits)-1]-'0')%divisor == 0 }

// divided is long division by one digit. The quotient may begin with zeros.
func divided(digits string, divisor int) string {
	quotient := []byte(digits)
	rest := 0
	for i, digit := range quotient {
		rest = 10*rest + int(digit-'0')
		quotient[i] = '0' + byte(rest/divisor)
		rest %= divisor
	}
	return string(quotient)
}

func (d decimal) float() float64 {
	x, _ := strconv.ParseFloat(d.String(), 64) // a formatted number parses
	return x
}

func (d decimal) isZero() bool { return d == decimal{} }

func (d decimal) less(e decimal) bool { return slices.Compare(d[:], e[:]) < 0 }

func (d decimal) atMost(e decimal) decimal {
	if e.less(d) {
		return e
	}
	return d
}

func (d decimal) plus(e decimal) decimal { return d.combined(&e, 1) }

func (d decimal) minus(e decimal) decimal { return d.combined(&e, -1) }

// combined adds e with a sign. A result out of range is a fault in the prover, and must never be written.
func (d decimal) combined(e *decimal, sign int32) decimal {
	var carry int32
	for i := limbs - 1; i >= 0; i-- {
		d[i] += sign*e[i] + carry
		carry = 0
		if d[i] < 0 || d[i] >= limbBase {
			d[i] -= sign * limbBase
			carry = sign
		}
	}
	if carry != 0 {
		panic("certificate: an amount is out of range")
	}
	return d
}

func (d decimal) times(factor int64) decimal {
	if factor == 0 {
		return decimal{}
	}
	half := d.times(factor / 2)
	product := half.plus(half)
	if factor%2 == 1 {
		product = product.plus(d)
	}
	return product
}

// over divides by a positive amount. A quotient above mostWeight is not exact, but stays above that.
func (d decimal) over(divisor decimal) (quotient int64, rest decimal) {
	if d.less(divisor) {
		return 0, d
	}

	quotient, rest = d.over(divisor.plus(divisor))
	quotient = 2 * min(quotient, mostWeight)
	if rest.less(divisor) {
		return quotient, rest
	}
	return quotient + 1, rest.minus(divisor)
}

func commonDivisor(a, b decimal) decimal {
	for !b.isZero() {
		_, rest := a.over(b)
		a, b = b, rest
	}
	return a
}

// leadingUnit is the power of ten in which a positive amount has the given number of digits before the point.
func (d decimal) leadingUnit(digits int) decimal {
	first := slices.IndexFunc(d[:], func(limb int32) bool { return limb != 0 })
	length := len(strconv.Itoa(int(d[first]))) + (limbs-1-first)*limbDigits
	return fromDigits("1" + strings.Repeat("0", max(0, length-digits)))
}
