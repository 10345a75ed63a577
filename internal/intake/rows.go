package intake

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Range is the rows from First to Last, which count from 1. Last is zero if the range runs to the end.
type Range struct{ First, Last int }

// Has reports whether a row is in the range.
func (r Range) Has(row int) bool { return r.First <= row && (row <= r.Last || r.Last == 0) }

// Rows is a choice of rows.
type Rows []Range

// Has reports whether a row is in one of the ranges.
func (rows Rows) Has(row int) bool {
	return slices.ContainsFunc(rows, func(r Range) bool { return r.Has(row) })
}

// ParseRows reads a list such as "3-16,18,20-".
func ParseRows(list string) (rows Rows, err error) {
	for _, item := range strings.FieldsFunc(strings.ReplaceAll(list, " ", ""), func(r rune) bool { return r == ',' }) {
		first, last, isRange := strings.Cut(item, "-")
		if !isRange {
			last = first
		}

		r := Range{First: rowNumber(first, 1), Last: rowNumber(last, 0)}
		if r.First < 1 || last != "" && r.Last < r.First {
			return nil, fmt.Errorf("%.20q is no row or range of rows; write numbers from 1, such as 7 or 3-16 or 20-", item)
		}
		rows = append(rows, r)
	}
	return rows, nil
}

// rowNumber is zero for text that is no number.
func rowNumber(text string, ifEmpty int) int {
	if text == "" {
		return ifEmpty
	}
	n, _ := strconv.Atoi(text)
	return n
}
