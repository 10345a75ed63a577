// Package cell says what the text of one cell is: a number, a list of nodes, a point or a line.
package cell

import (
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Figure is a number read both ways: with a decimal point, and with a decimal comma. An impossible reading is NaN.
type Figure struct{ Point, Comma float64 }

// IsValid reports whether there is a reading at all.
func (f Figure) IsValid() bool { return !math.IsNaN(f.Point) || !math.IsNaN(f.Comma) }

// Mark is the decimal mark that the figure proves, or zero.
func (f Figure) Mark() byte {
	switch {
	case math.IsNaN(f.Point) == math.IsNaN(f.Comma):
		return 0
	case math.IsNaN(f.Comma):
		return '.'
	}
	return ','
}

// ParseFigure reads a number that has no unit.
func ParseFigure(text string) Figure {
	if strings.IndexByte(text, '.') < 0 {
		if n, ok := draft.Number(text); ok {
			return Figure{n, n}
		}
	}
	return Figure{reading(text, ".", ","), reading(text, ",", ".")}
}

func reading(text, mark, thousands string) float64 {
	whole, fraction, marked := strings.Cut(text, mark)
	if grouper := strings.IndexAny(whole, thousands+" '"); grouper >= 0 {
		sign := len(whole) - len(strings.TrimLeft(whole, "+-"))
		if grouper == sign || grouper > sign+3 || whole[sign] == '0' || (len(whole)-grouper)%4 != 0 {
			return math.NaN()
		}
		digits := whole[:grouper]
		for at := grouper; at < len(whole); at += 4 {
			if whole[at] != whole[grouper] || !nodename.Digits(whole[at+1:at+4]) {
				return math.NaN()
			}
			digits += whole[at+1 : at+4]
		}
		text = digits + "." + fraction
	} else if marked && mark != "." {
		text = whole + "." + fraction
	}
	if n, ok := draft.Number(text); ok {
		return n
	}
	return math.NaN()
}

// SplitUnit parts "120 km" or "$5", and plains the digits, spaces and minus of a word processor.
func SplitUnit(cell string) (number, unit string) {
	const longest = 400 // the digits of any float64
	if len(cell) > longest {
		return "", ""
	}
	if !strings.ContainsFunc(cell, func(r rune) bool { return r > '9' || r == '$' }) {
		return cell, ""
	}
	cell = strings.ReplaceAll(strings.ReplaceAll(norm.NFKC.String(cell), "−", "-"), "’", "'")
	if rest := strings.TrimLeft(cell, "$€£¥"); rest != cell {
		return strings.TrimSpace(rest), "$"
	}
	end := strings.LastIndexFunc(cell, unicode.IsDigit) + 1
	return cell[:end], strings.ToLower(strings.TrimSpace(cell[end:]))
}

// IsNumber does not take a letter for a unit, since nodes may be called 1M or 2G.
func IsNumber(cell string) bool {
	number, unit := SplitUnit(cell)
	return (unit == "" || len(unit) > 1 && Unit(unit) != "") && ParseFigure(number).IsValid()
}

// IsText reports whether a cell is neither blank nor a number.
func IsText(cell string) bool { return !draft.Blank(cell) && !IsNumber(cell) }
