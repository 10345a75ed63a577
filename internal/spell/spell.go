// Package spell writes numbers and flags as messages and tables show them.
package spell

import "strconv"

// Count is a number with its noun, such as "1 link" or "2 links".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// Decimal has no exponent, and as few digits as read back to x.
func Decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// YesNo is "yes" or "no".
func YesNo(yes bool) string {
	if yes {
		return "yes"
	}
	return "no"
}
