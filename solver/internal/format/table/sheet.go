package table

import (
	"iter"
	"maps"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Row has at least one cell. Cells are trimmed, and the last is not empty.
type Row struct {
	// At is a position for messages, and Number the row's line, or its place in its sheet or list, from 1.
	At, Number int
	Cells      []string
	// Gap is set if the row above is empty.
	Gap bool
	// Flaws says, by column, why a cell cannot be trusted and what would mend it. It is a fault only if the cell is used.
	Flaws map[int]string
	// width counts the empty cells at the end too.
	width   int
	comment bool
	// line is the text that the row was cut from, if there is one.
	line string
}

// Cell is empty for a column that the row lacks.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

func (r Row) clone() Row {
	r.Cells, r.Flaws = slices.Clone(r.Cells), maps.Clone(r.Flaws)
	return r
}

// filled returns the cells that are not empty.
func (r Row) filled() []string {
	return slices.DeleteFunc(slices.Clone(r.Cells), func(text string) bool { return text == "" })
}

// Sheet is a grid of cells.
type Sheet struct {
	*draft.Origin
	// Name is that of the sheet or list, or empty in a file of text. It may hint at what the sheet holds.
	Name string
	// Keys, if set, are the titles of a list of records, which then has no header among its Rows.
	Keys []string
	// Rows starts anew each time, reuses its Cells, and ends at the first fault.
	Rows iter.Seq[Row]
	// IsArray is set for one of the arrays or dicts in a document, many of which are not about the network.
	IsArray bool
	// ReadItself is set if the Rows only show a value that says more than they can. It is given what the user says that it holds.
	ReadItself func(holds draft.Role)
	separator  separator
	// lines is at least the number of rows, or zero if that is not known.
	lines int
}

// Trust records a fault if the row has a flaw in one of the columns.
func (s *Sheet) Trust(row Row, columns ...int) {
	for _, column := range columns {
		if flaw := row.Flaws[column]; flaw != "" {
			s.Failf(row.At, "%s", flaw)
		}
	}
}

// Head returns copies of the first rows.
func (s *Sheet) Head() []Row { return s.peek().head }

// headRows is how many rows decide what a table is.
const headRows = 64

// table is a sheet from some row on.
type table struct {
	*Sheet
	head []Row
	// whole is true if the head is all there is.
	whole bool
	// comments stand above the head, and titles are the rows that were skipped there.
	comments, titles []Row
	// margin counts the empty columns on the left, which the head lacks already.
	margin int
	// numeric lists the columns that hold numbers, or is nil if all do.
	numeric []int
	decimal byte
}

func (s *Sheet) peek() table {
	t := table{Sheet: s, whole: true}
	for row := range s.Rows {
		if len(t.head) == headRows {
			t.whole = false
			break
		}
		if !row.comment {
			t.head = append(t.head, row.clone())
		} else if len(t.head) < 2 && len(t.comments) < headRows {
			t.comments = append(t.comments, row.clone())
		}
	}
	return t
}

// below returns the table that starts at a row of the head, without its margin.
func (t table) below(titles int) *table {
	t.titles, t.head = slices.Concat(t.titles, t.head[:titles]), slices.Clone(t.head[titles:])
	margin := draft.MaxColumns
	for _, row := range t.head {
		margin = min(margin, slices.IndexFunc(row.Cells, func(text string) bool { return text != "" }))
	}
	for i := range t.head {
		t.head[i].Cells, t.head[i].width = t.head[i].Cells[margin:], t.head[i].width-margin
	}
	t.margin += margin
	return &t
}
