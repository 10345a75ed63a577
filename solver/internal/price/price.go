// Package price adds up and compares costs, so that 0.1 + 0.2 is 0.3.
package price

import (
	"math"
	"strconv"
)

// Sum is Neumaier's compensated sum of costs. Its error stays below what Round removes, however many there are.
type Sum struct{ sum, lost float64 }

// Add takes a cost of zero or more.
func (s *Sum) Add(cost float64) {
	next := s.sum + cost
	s.lost += (max(s.sum, cost) - next) + min(s.sum, cost)
	s.sum = next
}

// Total is the rounded sum.
func (s Sum) Total() float64 { return Round(s.sum + s.lost) }

// Round keeps 15 significant digits of a cost that is not a whole number.
func Round(cost float64) float64 {
	if cost == math.Trunc(cost) {
		return cost
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(cost, 'e', 14, 64), 64) // a formatted number parses
	return rounded
}

// Tolerance is the relative difference within which two total costs count as equal.
// It is well above the error of Round, and that of adding up the same costs in another order.
const Tolerance = 1e-13

// AtMost reports whether a cost is below a limit, or counts as equal to it.
func AtMost(cost, limit float64) bool { return cost*(1-Tolerance) <= limit }

// Above returns an amount just high enough not to count as equal to a cost.
func Above(cost float64) float64 {
	const belowAnyCost = 1e-200
	return max(cost*(1+4*Tolerance), belowAnyCost)
}
