package gnpy

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

// sheet is a sheet with its header found.
type sheet struct {
	*table.Sheet
	// header is folded.
	header table.Row
}

// withHeader returns nil unless one of the first rows has all the titles.
func withHeader(s *table.Sheet, titles ...string) *sheet {
	for _, row := range s.Head() {
		for c, cell := range row.Cells {
			row.Cells[c] = nodename.Fold(cell)
		}
		if !slices.ContainsFunc(titles, func(title string) bool { return !slices.Contains(row.Cells, title) }) {
			return &sheet{s, row}
		}
	}
	return nil
}

// findSheet returns the sheet of the given name if it has a column of the given title, or nil.
func findSheet(sheets []*table.Sheet, name, title string) *sheet {
	for _, s := range sheets {
		if nodename.Fold(s.Name) != name {
			continue
		}
		if found := withHeader(s, title); found != nil {
			return found
		}
	}
	return nil
}

// column is the first after the given one whose title starts so, or else has such a word further on. It is -1 if there is none.
func (s *sheet) column(title string, after int) int {
	rest := s.header.Cells[after+1:]
	c := slices.IndexFunc(rest, func(cell string) bool { return strings.HasPrefix(cell, title) })
	if c < 0 {
		c = slices.IndexFunc(rest, func(cell string) bool { return strings.Contains(cell, " "+title) })
	}
	if c < 0 {
		return -1
	}
	return after + 1 + c
}

// ends returns the sites in two columns of a row, and reports whether it names any.
func (s *sheet) ends(row table.Row, first, second int) (a, z string, named bool) {
	s.Trust(row, first, second)
	a, z = row.Cell(first), row.Cell(second)
	if (a == "") != (z == "") {
		s.Failf(row.At, "the row lacks one of its two sites; name it, or delete the row")
	}
	return nodename.Clean(a), nodename.Clean(z), a != ""
}

// each visits the rows below the header that name sites in the two columns.
func (s *sheet) each(first, second int, visit func(row table.Row, first, second string)) {
	for row := range s.Below(s.header) {
		if a, z, named := s.ends(row, first, second); named {
			visit(row, a, z)
		}
	}
}

// amount reads a number with either decimal mark, which a spreadsheet may have changed. It is zero if the cell is blank.
func (s *sheet) amount(row table.Row, column int) float64 {
	s.Trust(row, column)
	cell := row.Cell(column)
	if _, decimals, marked := strings.Cut(cell, ","); marked && len(decimals) != len("000") {
		cell = strings.Replace(cell, ",", ".", 1)
	}
	return s.Amount(row.At, s.header.Cell(column), cell)
}
