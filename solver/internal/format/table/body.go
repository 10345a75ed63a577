package table

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
)

// body yields the rows of data from a position on, with their margin: no comments, repeated header, totals or footnotes.
// Inlining it into every loop would add tens of kilobytes to the download.
//
//go:noinline
func (s *Sheet) body(start int, header []string) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		comments, skipped := 0, 0
		empty := true
		for row := range s.Rows {
			switch {
			case row.At < start:
			case row.comment:
				comments++
			case s.isAside(row, header):
				skipped++
			case !yield(row):
				return
			default:
				empty = false
			}
		}

		if empty && skipped > 0 {
			s.Failf(start, "the table has only totals and notes; add its rows, or export it again")
		}
		s.NoteCount("Skipped %s inside the table.", comments, "comment")
		s.NoteCount("Skipped %s of totals, notes or repeated headers.", skipped, "row")
	}
}

func (s *Sheet) isAside(row Row, header []string) bool {
	return s.Keys == nil && (slices.Equal(row.Cells, header) || isTotal(row) || isFootnote(row) && len(header) != 1)
}

// Below yields the rows of data under one of the head.
func (s *Sheet) Below(header Row) iter.Seq[Row] { return s.body(header.At+1, nil) }

func isTotal(row Row) bool {
	for i, text := range row.Cells {
		if text != "" {
			return isTotalWord(text) && !slices.ContainsFunc(row.Cells[i+1:], cell.IsText)
		}
	}
	return false
}

func isTotalWord(text string) bool {
	return isOneOf(strings.TrimSuffix(text, ":"), "total", "totals", "grand total", "sum", "summe", "gesamt", "totale")
}

func isOneOf(text string, words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return len(text) == len(word) && strings.EqualFold(text, word) })
}

func isFootnote(row Row) bool {
	if len(row.Cells) > 1 {
		return false
	}

	text := row.Cells[0]
	isSentence := strings.Contains(text, ": ") || strings.Count(text, " ") > 3 || strings.Contains(text, " ") && strings.Contains(text, ":")
	if !isSentence {
		return isOneOf(text, "end", "eof")
	}
	return !strings.ContainsAny(text, ",;\t") && !cell.HasArrow(text) && cell.ShapeOf(text) == cell.NoShape
}

// nodeName is a cell as the name of a node.
func (t *table) nodeName(row Row, column int) string {
	text := row.Cell(column)
	if text == "" || text[0] == '#' && isSheetError(text) {
		t.Failf(row.At, "column %d has %s where a node should be; name the node, or delete the row", t.margin+column+1, cmp.Or(text, "nothing"))
	}
	return nodename.WholeNumber(text)
}

func isSheetError(text string) bool {
	return slices.Contains([]string{"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!"}, text)
}
