package table

import (
	"math"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Each map gives the size of a unit.
var (
	kilometres = map[string]float64{
		"km": 1, "kms": 1, "m": 0.001, "metres": 0.001, "meters": 0.001, "mi": 1.609344, "mile": 1.609344, "miles": 1.609344,
	}
	gigabits = map[string]float64{
		"g": 1, "gb": 1, "gbps": 1, "gb/s": 1, "gbit/s": 1, "mbps": 0.001, "mb/s": 0.001, "mbit/s": 0.001,
		"t": 1000, "tbps": 1000, "tb/s": 1000, "tbit/s": 1000, "erl": 1, "erlang": 1,
	}
	currencies = map[string]float64{"$": 1, "€": 1, "£": 1, "¥": 1, "eur": 1, "usd": 1, "gbp": 1}
)

// unitOf returns the unit that a cell such as "[km]" holds, or "".
func unitOf(cell string) string {
	unit := strings.ToLower(strings.Trim(cell, "()[] "))
	if kilometres[unit]+gigabits[unit]+currencies[unit] > 0 || unit == "deg" || unit == "degrees" || unit == "°" {
		return unit
	}
	return ""
}

// lengthScale is the size in km of the unit that a header names, or 1.
func (t *table) lengthScale(title string) float64 {
	for _, word := range words(title) {
		if scale := kilometres[word]; scale > 0 && scale != 1 {
			t.Notef("The lengths in the column %.40q were converted to km.", draft.Clean(title))
			return scale
		}
	}
	return 1
}

// rescale rounds off the digits that only the conversion adds.
func rescale(n, scale float64) float64 {
	if scale == 1 {
		return n
	}
	return math.Round(n*scale*1e9) / 1e9
}
