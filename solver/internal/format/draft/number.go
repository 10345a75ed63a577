package draft

import (
	"math"
	"strconv"
	"strings"
)

// Number parses a finite decimal number, with a point.
func Number(text string) (float64, bool) {
	text = strings.TrimSpace(text)
	for i := range len(text) {
		if c := text[i]; (c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E' {
			return 0, false
		}
	}
	if text == "" {
		return 0, false
	}
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return 0, false
	}
	return x, true
}

// Blank reports whether text is one of the ways in which people and programs write that there is no value.
func Blank(text string) bool {
	text = strings.TrimSpace(text)
	// This runs for each stop of each route, and the first byte rules out most names and all numbers.
	if len(text) > len("(blank)") || text != "" && strings.IndexByte("nNtT-?#<(\\\xE2", text[0]) < 0 {
		return false
	}
	switch strings.ToLower(text) {
	case "", "-", "–", "—", "?", "na", "n/a", "#n/a", "nan", "none", "null", `\n`, "--", "n.a.", "n.a", "n/d", "<na>", "nil", "(none)", "(blank)", "tbd":
		return true
	}
	return false
}

// Amount parses a length or a volume, which is zero if it is blank.
func (o *Origin) Amount(at int, what, text string) float64 {
	x, ok := Number(text)
	if !ok && !Blank(text) || x < 0 {
		o.Failf(at, "the %s is %.40q; use a number that is not negative, or leave it out", what, text)
	}
	return math.Abs(x) // never -0
}

// Position parses a pair of coordinates. It is nil if either is blank.
func (o *Origin) Position(at int, x, y string) *[2]float64 {
	if Blank(x) || Blank(y) {
		return nil
	}
	var position [2]float64
	for axis, text := range [2]string{x, y} {
		var ok bool
		if position[axis], ok = Number(text); !ok {
			o.Failf(at, "the coordinate %.40q is not a number; write it like -3.7, or leave it out", text)
		}
	}
	return &position
}
