package cell

import (
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Each map gives the size of the units that may follow a number.
var (
	Kilometres = map[string]float64{
		"km": 1, "kms": 1, "m": draft.Metre, "metres": draft.Metre, "meters": draft.Metre, "mi": draft.Mile, "mile": draft.Mile, "miles": draft.Mile,
		"kilometres": 1, "kilometers": 1, "metre": draft.Metre, "meter": draft.Metre, "cm": 1e-5, "ft": 0.0003048, "feet": 0.0003048, "in": 0.0000254,
	}
	Gigabits = map[string]float64{
		"g": 1, "gb": 1, "gbps": 1, "gb/s": 1, "gbit/s": 1, "mbps": 0.001, "mb/s": 0.001, "mbit/s": 0.001,
		"t": 1000, "tbps": 1000, "tb/s": 1000, "tbit/s": 1000, "kbps": 1e-6, "bps": 1e-9, "erl": 1, "erlang": 1,
	}
	Currencies = map[string]float64{"$": 1, "€": 1, "£": 1, "¥": 1, "eur": 1, "usd": 1, "gbp": 1}
)

// Unit returns the unit that a cell such as "[km]" holds, or "".
func Unit(cell string) string {
	unit := strings.ToLower(strings.Trim(cell, "()[] "))
	// The units below a metre count only beside a number: no title is converted from them.
	if Kilometres[unit] >= draft.Metre || Gigabits[unit]+Currencies[unit] > 0 || unit == "deg" || unit == "degrees" || unit == "°" {
		return unit
	}
	return ""
}
