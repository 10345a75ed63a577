package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// amount reads a number that is not negative, or zero for a blank. A unit in the cell overrides the column's scale.
func (t *table) amount(at int, what, text string, scale float64, units map[string]float64) float64 {
	if draft.Blank(text) {
		return 0
	}
	if n, ok := draft.Number(text); ok && n > 0 && (len(text) < 5 || text[len(text)-4] != '.') && scale == 1 {
		return n // the usual text, which cannot have a mark of thousands
	}
	number, unit := cell.SplitUnit(text)
	if unit != "" {
		scale = units[unit]
	}
	f := cell.ParseFigure(number)
	n := f.Point
	if f.IsValid() && f.Point != f.Comma && cmp.Or(f.Mark(), t.markFor(at, text, f)) == ',' {
		n = f.Comma
	}
	n = draft.Rescale(n, scale)
	if !(n >= 0 && n <= math.MaxFloat64) || scale == 0 {
		t.Failf(at, "the %s is %.40q; use a number that is not negative, or leave the cell empty", what, text)
		return 0
	}
	return math.Abs(n) // never -0
}

// weight reads a number that may be a length or a volume.
func (t *table) weight(at int, text string) float64 {
	if strings.HasPrefix(text, "{") {
		text = edgeAttribute(text)
	}
	if _, unit := cell.SplitUnit(text); cell.Gigabits[unit] > 0 && cell.Kilometres[unit] == 0 {
		return t.amount(at, "volume", text, 1, cell.Gigabits)
	}
	return t.amount(at, "length or volume", text, 1, cell.Kilometres)
}

// edgeAttribute finds the length, or else the weight, in NetworkX's {'weight': 120}.
func edgeAttribute(attributes string) (weight string) {
	for attribute := range strings.SplitSeq(strings.Trim(attributes, "{}"), ",") {
		key, value, _ := strings.Cut(attribute, ":")
		key, value = strings.Trim(key, `'" `), strings.TrimSpace(value)
		switch role, exact := column.Suggest(key); {
		case exact && role == column.Km && cell.IsNumber(value):
			return value + column.Unit(key)
		case key == "weight":
			weight = value
		}
	}
	return weight
}

// Lengths returns a function that reads a length in km from one of the given columns.
func (s *Sheet) Lengths(columns ...int) func(row Row, column int) float64 {
	t := s.peek()
	t.numeric = columns
	return func(row Row, column int) float64 {
		return t.amount(row.At, "length", row.Cell(column), 1, cell.Kilometres)
	}
}

// markFor settles whether a cell such as 1,234 has a decimal mark or a mark of thousands.
func (t *table) markFor(at int, text string, f cell.Figure) byte {
	pointed := strings.Contains(text, ".")
	if f.Mark() != 0 || pointed && t.separator == grid {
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
		t.Notef("Commas in numbers, as in %.20s, were read as decimal marks.", text)
	default:
		t.decimal = '.'
		why := t.Errorf(at, "%.20q could be %v or %v; say whether the decimal mark is a point or a comma", text, f.Point, f.Comma)
		t.Fail(t.Ask(why, draft.Decimal,
			draft.Answer{Value: "point", Label: "A point, as in 1,234.5"}, draft.Answer{Value: "comma", Label: "A comma, as in 1.234,5"}))
	}
	return t.decimal
}

// survey looks through all numbers for those that prove a decimal point or comma, and for bare whole ones.
func (t *table) survey() (points, commas, wholes bool) {
	rows := 0
	for row := range t.Rows {
		for c, text := range row.Cells {
			if row.comment || text == "0" || t.numeric != nil && !slices.Contains(t.numeric, c-t.margin) {
				continue
			}
			number, _ := cell.SplitUnit(text)
			mark := cell.ParseFigure(number).Mark()
			points, commas, wholes = points || mark == '.', commas || mark == ',', wholes || nodename.Digits(number)
		}
		rows++
		if rows > headRows && (points || commas) || rows > draft.MaxDemands {
			break
		}
	}
	return points, commas, wholes
}

// Coordinate reads 48.86, 48,86, 3.7 W or 48°51'24"N.
func (s *Sheet) Coordinate(at int, text string) float64 {
	if n, ok := draft.Number(text); ok {
		return n
	}
	written := text
	text = strings.ToUpper(strings.NewReplacer("−", "-", ",", ".", "º", "°").Replace(text[:min(len(text), 64)]))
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
		s.Failf(at, "the coordinate %.40q is not a number; write it like -3.7, or leave the cell empty", written)
	}
	if negative {
		return -degrees
	}
	return degrees
}
