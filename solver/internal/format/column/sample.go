package column

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Sample is the start of a table, and what else is known about it.
type Sample struct {
	// Titles has one for each column. All are empty if the table has no header.
	Titles []string
	Rows   [][]string
	// Subject is what the table's name or title says that it holds.
	Subject draft.Role
	// Keyed is set if the columns are the keys of records, whose order means nothing.
	Keyed bool
	// Counted is set if the numbers of nodes and links stand above the rows.
	Counted bool
	// Known is the network that the table may speak of, or nil.
	Known *draft.Known

	columns []profile
}

// Call is how a message speaks of a column.
func (s *Sample) Call(column int) string {
	if title := nodename.Clean(s.Titles[column]); title != "" {
		return fmt.Sprintf("%.40q", title)
	}
	return "column " + strconv.Itoa(column+1)
}

// IsRoutine reports whether a column only numbers the rows, or holds what Lightfence works out itself.
func (s *Sample) IsRoutine(column int) bool {
	c := &s.profiles()[column]
	return c.filled == 0 && s.Titles[column] == "" || c.is(reference, reported, id) || c.counts && s.Titles[column] == ""
}

// IsOwnExport reports whether the table has a column that only Lightfence writes.
func (s *Sample) IsOwnExport() bool {
	return slices.Contains(s.Titles, "load forward") || slices.Contains(s.Titles, "unprotected radius")
}

// MayMatter reports whether a column could say that a row counts otherwise than it was read.
func (s *Sample) MayMatter(column int) bool {
	c := &s.profiles()[column]
	const fewStates = 4
	if c.is(unknown) && len(c.distinct) > 1 && len(c.distinct) <= fewStates && s.share(column, IsVerdict) == 1 {
		return true
	}
	return c.is(status, blocked, accepted) && len(c.distinct) > 1 || c.is(route, protection, regenerators, lightpaths) && c.filled > 0
}

// Any reports whether a column's cell passes a test in some row. A cell that the row lacks is empty.
func (s *Sample) Any(column int, test func(text string) bool) bool {
	return slices.ContainsFunc(s.Rows, func(row []string) bool { return test(at(row, column)) })
}

func at(row []string, column int) string {
	if column < 0 || column >= len(row) {
		return ""
	}
	return row[column]
}

// profile sums up a column.
type profile struct {
	parsedTitle
	// filled counts the cells that are not blank, and the others some of those.
	filled, numbers, wholes, shapes int
	distinct                        map[string]int
	shape                           cell.Kind
	// counts is set for a column such as 1, 2, 3 or L1, L2, L3.
	counts bool
}

func (c *profile) is(wanted ...meaning) bool { return slices.Contains(wanted, c.meaning) }

func (c *profile) isNumeric() bool { return c.filled > 0 && 8*c.numbers > 7*c.filled }

func (c *profile) isText() bool {
	return c.numbers < c.filled && c.shapes == 0 && 2*c.numbers <= c.filled
}

func (c *profile) isUnique() bool { return len(c.distinct) == c.filled }

// mostColumns is how many are looked into. Those further right can still be read, as nodes of a route.
const mostColumns = 1024

func (s *Sample) profiles() []profile {
	if s.columns == nil {
		s.columns = make([]profile, len(s.Titles))
		for c := range min(len(s.Titles), mostColumns) {
			s.columns[c] = s.measure(c)
		}
	}
	return s.columns
}

func (s *Sample) measure(column int) profile {
	p := profile{parsedTitle: classify(s.Titles[column]), distinct: map[string]int{}, counts: s.countsRows(column)}
	for _, row := range s.Rows {
		text := at(row, column)
		if draft.Blank(text) {
			continue
		}

		p.filled++
		p.distinct[text]++
		if kind := cell.ShapeOf(text); kind != cell.NoShape {
			p.shapes++
			p.shape = max(p.shape, kind)
		} else if cell.IsNumber(text) {
			p.numbers++
		}
		if nodename.Digits(nodename.WholeNumber(text)) {
			p.wholes++
		}
	}
	return p
}

func (s *Sample) countsRows(column int) bool {
	if len(s.Rows) < 2 {
		return false
	}

	first := at(s.Rows[0], column)
	stem := strings.TrimRight(first, "0123456789")
	start, _ := strconv.Atoi(first[len(stem):])
	for i, row := range s.Rows {
		digits, alike := strings.CutPrefix(at(row, column), stem)
		n, _ := strconv.Atoi(digits)
		if !alike || !nodename.Digits(digits) || n != start+i {
			return false
		}
	}
	return true
}

// share is the part of a column's filled cells that pass a test.
func (s *Sample) share(column int, test func(text string) bool) float64 {
	c := &s.profiles()[column]
	passed := 0
	for text, n := range c.distinct {
		if test(text) {
			passed += n
		}
	}
	return ratio(passed, c.filled)
}

func ratio(part, whole int) float64 { return float64(part) / float64(max(whole, 1)) }

// recurs reports whether a cell of the column is found in another.
func (s *Sample) recurs(column int) bool {
	columns := s.profiles()
	for text := range columns[column].distinct {
		for c := range columns {
			if c != column && columns[c].distinct[text] > 0 {
				return true
			}
		}
	}
	return false
}
