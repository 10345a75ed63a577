package table

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// figure is a number read both ways: with a decimal point, and with a decimal comma. An impossible reading is NaN.
type figure struct{ point, comma float64 }

func (f figure) isValid() bool { return !math.IsNaN(f.point) || !math.IsNaN(f.comma) }

// mark is the decimal mark that the figure proves, or zero.
func (f figure) mark() byte {
	switch {
	case math.IsNaN(f.point) == math.IsNaN(f.comma):
		return 0
	case math.IsNaN(f.comma):
		return '.'
	}
	return ','
}

func parseFigure(text string) figure {
	if strings.IndexByte(text, '.') < 0 {
		if n, ok := draft.Number(text); ok {
			return figure{n, n}
		}
	}
	return figure{reading(text, ".", ","), reading(text, ",", ".")}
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
			if whole[at] != whole[grouper] || !draft.Digits(whole[at+1:at+4]) {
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

// splitUnit parts "120 km" or "$5", and plains the digits, spaces and minus of a word processor.
func splitUnit(cell string) (number, unit string) {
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

// isNumber does not take a letter for a unit, since nodes may be called 1M or 2G.
func isNumber(cell string) bool {
	number, unit := splitUnit(cell)
	return (unit == "" || len(unit) > 1 && unitOf(unit) != "") && parseFigure(number).isValid()
}

func isText(cell string) bool { return !draft.Blank(cell) && !isNumber(cell) }

// amount reads a number that is not negative, or zero for a blank. A unit in the cell overrides the column's scale.
func (t *table) amount(at int, what, cell string, scale float64, units map[string]float64) float64 {
	if draft.Blank(cell) {
		return 0
	}
	if n, ok := draft.Number(cell); ok && n > 0 && (len(cell) < 5 || cell[len(cell)-4] != '.') && scale == 1 {
		return n // the usual cell, which cannot have a mark of thousands
	}
	number, unit := splitUnit(cell)
	if unit != "" {
		scale = units[unit]
	}
	f := parseFigure(number)
	n := f.point
	if f.isValid() && f.point != f.comma && cmp.Or(f.mark(), t.markFor(at, cell, f)) == ',' {
		n = f.comma
	}
	if n = rescale(n, scale); !(n >= 0 && n <= math.MaxFloat64) || scale == 0 {
		t.Failf(at, "the %s is %.40q; use a number that is not negative, or leave the cell empty", what, cell)
		return 0
	}
	return math.Abs(n) // never -0
}

// Lengths returns a function that reads a length in km from one of the given columns.
func (s *Sheet) Lengths(columns ...int) func(row Row, column int) float64 {
	t := s.peek()
	t.numeric = columns
	return func(row Row, column int) float64 { return t.amount(row.At, "length", row.Cell(column), 1, kilometres) }
}

// markFor settles whether a cell such as 1,234 has a decimal mark or a mark of thousands.
func (t *table) markFor(at int, cell string, f figure) byte {
	pointed := strings.Contains(cell, ".")
	if f.mark() != 0 || pointed && t.separator == grid {
		return '.'
	}
	if t.decimal != 0 {
		return t.decimal
	}
	points, commas, wholes := t.survey()
	answer := t.Answer(draft.Decimal)
	switch {
	case points && !commas:
		t.decimal = '.'
	case commas && !points:
		t.decimal = ','
	case answer == "point" || answer == ".":
		t.decimal = '.'
	case answer == "comma" || answer == ",":
		t.decimal = ','
	case pointed && !commas && t.separator != ';' && (t.separator != '\t' || !wholes):
		t.decimal = '.'
	case !pointed && !points && t.separator == ';':
		t.decimal = ','
		t.Notef("Commas in numbers, as in %.20s, were read as decimal marks.", cell)
	default:
		t.decimal = '.'
		why := t.Errorf(at, "%.20q could be %v or %v; say whether the decimal mark is a point or a comma", cell, f.point, f.comma)
		t.Fail(t.Ask(why, draft.Decimal,
			draft.Answer{Value: "point", Label: "A point, as in 1,234.5"}, draft.Answer{Value: "comma", Label: "A comma, as in 1.234,5"}))
	}
	return t.decimal
}

// survey looks through all numbers for those that prove a decimal point or comma, and for bare whole ones.
func (t *table) survey() (points, commas, wholes bool) {
	rows := 0
	for row := range t.Rows {
		for c, cell := range row.Cells {
			if row.comment || cell == "0" || t.numeric != nil && !slices.Contains(t.numeric, c-t.margin) {
				continue
			}
			number, _ := splitUnit(cell)
			mark := parseFigure(number).mark()
			points, commas, wholes = points || mark == '.', commas || mark == ',', wholes || draft.Digits(number)
		}
		if rows++; rows > headRows && (points || commas) || rows > draft.MaxDemands {
			break
		}
	}
	return points, commas, wholes
}

// Coordinate reads 48.86, 48,86, 3.7 W or 48°51'24"N.
func (s *Sheet) Coordinate(at int, cell string) float64 {
	if n, ok := draft.Number(cell); ok {
		return n
	}
	text := strings.ToUpper(strings.NewReplacer("−", "-", ",", ".", "º", "°").Replace(cell[:min(len(cell), 64)]))
	text = norm.NFKC.String(text)
	negative := strings.ContainsAny(text, "SW") != strings.HasPrefix(text, "-")
	parts := strings.FieldsFunc(strings.TrimPrefix(strings.Trim(text, "NSEW "), "-"), func(r rune) bool { return strings.ContainsRune(`°'"′’” `, r) })
	degrees, unit, valid := 0.0, 1.0, len(parts) == 1 || strings.Contains(text, "°") && len(parts) > 1 && len(parts) <= 3
	for _, part := range parts {
		n, ok := draft.Number(part)
		valid = valid && ok && n >= 0
		degrees += n / unit
		unit *= 60
	}
	if !valid {
		s.Failf(at, "the coordinate %.40q is not a number; write it like -3.7, or leave the cell empty", cell)
	}
	if negative {
		return -degrees
	}
	return degrees
}
