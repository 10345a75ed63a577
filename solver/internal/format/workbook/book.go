package workbook

import (
	"fmt"
	"iter"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

// Resave is the remedy for a workbook that cannot be read as it is.
const Resave = "open it in a spreadsheet program and save it again as xlsx or CSV"

const (
	maxSheets = 100
	maxMerges = 1_000_000
)

// Book collects the sheets of a file.
type Book struct {
	*draft.Origin
	Styles
	sheets []*table.Sheet
	hidden []string
}

// Grid is a sheet as its file stores it.
type Grid struct {
	// Rows rise, start anew each time, and may reuse their Cells.
	Rows          iter.Seq[Row]
	Merges        []Range
	HiddenColumns []Range
}

// Row is a row of a Grid. At counts from 1.
type Row struct {
	At     int
	Hidden bool
	Cells  []Cell
}

// Range is a block of cells, with its edges. Rows count from 1, and columns from 0.
type Range struct{ Top, Bottom, Left, Right int }

// AddSheet loads a sheet, unless it is hidden. Faults go to the origin that load is given.
func (b *Book) AddSheet(name string, hidden bool, load func(*draft.Origin) Grid) {
	if hidden {
		b.hidden = append(b.hidden, name)
		return
	}
	if b.Err != nil || !b.Within(draft.Nowhere, len(b.sheets)+1, maxSheets, "sheets") {
		return
	}

	origin := *b.Origin
	origin.Place = func(row int) string { return fmt.Sprintf("sheet %.40q, row %d", name, row) }
	grid := load(&origin)
	if !b.Within(draft.Nowhere, len(grid.Merges), maxMerges, "merged ranges in a sheet") {
		return
	}

	s := &sheet{Origin: &origin, Grid: grid, name: name}
	b.sheets = append(b.sheets, &table.Sheet{Origin: &origin, Name: name, Rows: s.visibleRows()})
}

// Sheets returns the visible sheets, and names the others.
func (b *Book) Sheets() []*table.Sheet {
	if len(b.hidden) > 0 {
		b.Caveatf("Left out the hidden sheets: %s. Unhide a sheet to have it read.", draft.Quoted(b.hidden))
	}
	return b.sheets
}
