package table

import (
	"iter"
	"slices"
	"strings"
)

// rows yields all rows from the given one of the head.
//
//go:noinline
func (t *table) rows(first int) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		if first >= len(t.head) {
			return
		}
		comments := 0
		for row := range t.Rows {
			switch {
			case row.At < t.head[first].At || len(row.Cells) <= t.margin && !row.comment:
			case row.comment:
				comments++
			default:
				row.Cells, row.width = row.Cells[t.margin:], row.width-t.margin
				if !yield(row) {
					return
				}
			}
		}
		t.NoteCount("Skipped %s inside the table.", comments, "comment")
	}
}

// body yields the rows of data: no repeated header, totals or footnotes.
// Inlining it into every loop would add tens of kilobytes to the download.
//
//go:noinline
func (t *table) body(first int, header []string) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		skipped, empty := 0, true
		for row := range t.rows(first) {
			if row.Gap && header != nil && row.At > t.head[first].At && !slices.Equal(row.Cells, header) && startsTable(row) {
				t.next = row.At
				break
			}
			if slices.Equal(row.Cells, header) || isTotal(row) || isFootnote(row) && len(header) != 1 {
				skipped++
			} else if empty = false; !yield(row) {
				return
			}
		}
		if empty && skipped > 0 {
			t.Failf(t.head[first].At, "the table has only totals and notes; add its rows, or export it again")
		}
		t.NoteCount("Skipped %s of totals, notes or repeated headers.", skipped, "row")
	}
}

// startsTable knows a title such as "Links", and a header of which most columns are known.
func startsTable(row Row) bool {
	if len(row.Cells) > headRows || slices.ContainsFunc(row.Cells, isNumber) {
		return false
	}
	cells := row.filled()
	if len(cells) == 1 {
		title := words(cells[0])
		return len(title) == 1 && hasWord(title, "nodes links edges demands traffic routes lightpaths")
	}
	known := count(cells, func(cell string) bool {
		m, weak := classify(cell)
		return m != unknown && !weak
	})
	return known > 1 && 2*known > len(cells)
}

// rest is the sheet from the next table on.
func (t *table) rest() table {
	sheet, all, start := *t.Sheet, t.Rows, t.next
	sheet.Name, sheet.Rows = "", func(yield func(Row) bool) {
		for row := range all {
			if row.At >= start && !yield(row) {
				return
			}
		}
	}
	sheet.above++
	return sheet.peek()
}

// Below yields the rows of data under one of the head.
func (s *Sheet) Below(header Row) iter.Seq[Row] {
	t := s.peek()
	return t.body(1+slices.IndexFunc(t.head, func(row Row) bool { return row.At == header.At }), nil)
}

func isTotal(row Row) bool {
	for i, cell := range row.Cells {
		if cell != "" {
			return isTotalWord(cell) && !slices.ContainsFunc(row.Cells[i+1:], isText)
		}
	}
	return false
}

func isTotalWord(cell string) bool {
	cell = strings.TrimSuffix(cell, ":")
	for _, word := range [...]string{"total", "totals", "grand total", "sum", "summe", "gesamt", "totale"} {
		if len(cell) == len(word) && strings.EqualFold(cell, word) {
			return true
		}
	}
	return false
}

func isFootnote(row Row) bool {
	if len(row.Cells) > 1 {
		return false
	}
	cell := row.Cells[0]
	return (strings.Contains(cell, ": ") || strings.Count(cell, " ") > 3) && !strings.ContainsAny(cell, ",;\t") && !hasArrow(cell)
}
