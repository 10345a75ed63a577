package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// ReadSheets reads each sheet of a workbook that holds a table.
func ReadSheets(origin *draft.Origin, sheets []*Sheet) {
	var bare []table
	for _, sheet := range sheets {
		if t := sheet.peek(); len(t.head) > 0 && !t.readLabelled() {
			bare = append(bare, t)
		}
	}
	// Beside a table with a header, a sheet without one is more likely to hold notes.
	labelled := len(origin.Drafts) > 0
	var skipped []string
	for _, t := range bare {
		if labelled && roleIn(words(t.Name)) == "" && !t.below(0).isBareMatrix() || !t.readBare() {
			skipped = append(skipped, t.Name)
		}
	}
	if len(origin.Drafts) == 0 {
		origin.Failf(draft.Nowhere, "no sheet holds a table that Lightfence reads; %s", Expected)
	}
	if len(skipped) > 0 {
		origin.Notef("Skipped the sheets with no table that Lightfence knows: %s.", draft.Quoted(skipped))
	}
}

// readLabelled reads a table that has a header, and reports whether it has.
func (t *table) readLabelled() bool {
	if t.readLabelledMatrix(true) {
		return true
	}
	h := t.findHeader()
	if h == nil || h.role == draft.Undecided && !h.hasEnds() && (h.score() < 2 || h.row < 0) {
		return t.readLabelledMatrix(false)
	}
	if h.row > 0 {
		t.titles = t.head[:h.row]
	}
	first := h.row + 1
	if first < len(t.head) && isUnitsRow(t.head[first]) {
		h.cells = slices.Clone(h.cells)
		for c := range h.cells {
			h.cells[c] += " " + t.head[first].Cell(c)
		}
		first++
	}
	if first == len(t.head) {
		t.Failf(draft.Nowhere, "the table has a header but no rows; add them, or export it again")
		return true
	}
	switch h.role {
	case draft.AsRoutes:
		t.readRoutes(h, first)
	case draft.AsNodes:
		t.readNodes(h, first)
	default:
		t.readPairs(h, first)
	}
	const mostTables = 8 // each is found by reading the sheet again
	if t.next > 0 && t.Within(t.next, t.above+2, mostTables, "tables in one sheet") && t.Err == nil {
		if rest := t.rest(); !rest.readLabelled() && !rest.readBare() {
			t.Failf(t.next, "no table follows this title; delete it, or %s", Expected)
		}
	}
	return true
}

// isUnitsRow knows a second row of the header, such as ",,km".
func isUnitsRow(row Row) bool {
	// Nodes may be called G, M and T.
	return slices.ContainsFunc(row.Cells, func(cell string) bool { return len(cell) != 1 || cell == "-" }) &&
		!slices.ContainsFunc(row.Cells, func(cell string) bool { return unitOf(cell) == "" && strings.Trim(cell, "-–()[]") != "" })
}

// noteUnused names the columns that were not read, since one of them may only be misnamed.
func (t *table) noteUnused(h *header, used ...int) {
	var unused []string
	for c, cell := range h.cells {
		if m := h.meanings[c]; cell != "" && m != reference && m != reported && m != id && !slices.Contains(used, c) {
			unused = append(unused, cell)
		}
	}
	if len(unused) > 0 {
		t.Notef("These columns were not used: %s.", draft.Quoted(unused))
	}
}

// checkWidth catches the unquoted separator that would shift a row's cells.
func (t *table) checkWidth(h *header, row Row) {
	if h.width > 0 && len(row.Cells) > h.width {
		t.Failf(row.At, "the row has %d cells where the table has %d columns; put double quotes around a name or number that holds a comma or a space", len(row.Cells), h.width)
	}
}

// nodeName is a cell as the name of a node.
func (t *table) nodeName(row Row, column int) string {
	cell := row.Cell(column)
	if cell == "" || cell[0] == '#' && isSheetError(cell) {
		t.Failf(row.At, "column %d has %s where a node should be; name the node, or delete the row", t.margin+column+1, cmp.Or(cell, "nothing"))
	}
	return draft.WholeNumber(cell)
}

func isSheetError(cell string) bool {
	return slices.Contains([]string{"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!"}, cell)
}
