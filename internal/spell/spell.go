// Package spell writes numbers and flags as messages and tables show them.
package spell

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Count is a number with its noun, such as "1 link" or "2 links".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// Decimal has no exponent, and as few digits as read back to x.
func Decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// Rounded is the Decimal of x to fourteen digits, which hides the noise of a sum.
func Rounded(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 14, 64), 64)
	return Decimal(rounded)
}

// Amount is Rounded with commas between the thousands.
func Amount(x float64) string { return Grouped(Rounded(x)) }

// Money is an Amount in a currency, which may be empty: "€1,500", "EUR 1,500.50" or "1,500.5".
// With a currency, a fraction has at least two decimals.
func Money(currency string, x float64) string {
	amount := Amount(x)
	if currency == "" {
		return amount
	}
	if _, decimals, _ := strings.Cut(amount, "."); len(decimals) == 1 {
		amount += "0"
	}

	if last, _ := utf8.DecodeLastRuneInString(currency); unicode.Is(unicode.Sc, last) {
		return currency + amount
	}
	return currency + " " + amount
}

// List joins items as a sentence does: "a", "a and b", "a, b and c".
func List(items []string) string { return joined(items, " and ") }

// Alternatives is List with "or".
func Alternatives(items []string) string { return joined(items, " or ") }

func joined(items []string, conjunction string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + conjunction + items[last]
}

// Difference is the Amount of Less.
func Difference(a, b float64) string { return Amount(Less(a, b)) }

// Less is a - b, with no more decimals than they have. Its noise is theirs, and so may be large beside it.
func Less(a, b float64) float64 {
	_, decimalsOfA, _ := strings.Cut(Rounded(a), ".")
	_, decimalsOfB, _ := strings.Cut(Rounded(b), ".")
	decimals := max(len(decimalsOfA), len(decimalsOfB))
	difference, _ := strconv.ParseFloat(strconv.FormatFloat(a-b, 'f', decimals, 64), 64)
	return difference
}

// Grouped puts commas between the thousands of a Decimal.
func Grouped(decimal string) string {
	whole, _, _ := strings.Cut(decimal, ".")
	sign := strings.Count(whole, "-")
	for at := len(whole) - 3; at > sign; at -= 3 {
		decimal = decimal[:at] + "," + decimal[at:]
	}
	return decimal
}

// YesNo is "yes" or "no".
func YesNo(yes bool) string {
	if yes {
		return "yes"
	}
	return "no"
}

// Failures counts those of each kind, such as "41 cuts and 3 shared risks". It is empty if there are none.
func Failures(cuts, risks, nodes int) string {
	var kinds []string
	for i, count := range []int{cuts, risks, nodes} {
		if count > 0 {
			kinds = append(kinds, Count(count, []string{"cut", "shared risk", "node failure"}[i]))
		}
	}
	return List(kinds)
}
