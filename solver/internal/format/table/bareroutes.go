package table

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// routeColumn finds the one column whose cells all join names, or -1. Names with hyphens recur in other columns.
func (t *table) routeColumn() int {
	found := -1
	for c := range min(commonWidth(t.head), 8) {
		joined := count(t.head, func(row Row) bool {
			cell := row.Cell(c)
			return hasArrow(cell) || isText(cell) && strings.ContainsAny(strings.Trim(cell, "-"), "-–") || isBracketed(cell)
		})
		long := slices.ContainsFunc(t.head, func(row Row) bool { return hasArrow(row.Cell(c)) || strings.Count(row.Cell(c), "-") > 1 })
		valued := commonWidth(t.head) == 2 && c == 0 && isNumber(t.head[0].Cell(1))
		if 4*joined <= 3*len(t.head) || !long && !valued && commonWidth(t.head) > 1 {
			continue
		}
		if found >= 0 || t.recurs(c) || c < 2 && t.isOtherEnd(1-c) {
			return -1
		}
		found = c
	}
	return found
}

// isOtherEnd reports whether a column holds names, which would make a list of pairs of the column with hyphens beside it.
func (t *table) isOtherEnd(column int) bool {
	seen := map[string]bool{}
	for _, row := range t.head {
		cell, joined := row.Cell(column), row.Cell(1-column)
		if !isText(cell) || hasArrow(joined) || strings.Contains(joined, cell) || strings.ContainsAny(cell, "0123456789") {
			return false
		}
		seen[cell] = true
	}
	return column == 1 || len(seen) < len(t.head)
}

// recurs reports whether a cell of the column is found in another of the first few.
func (t *table) recurs(column int) bool {
	own := map[string]bool{}
	for _, row := range t.head {
		own[row.Cell(column)] = true
	}
	for _, row := range t.head {
		for c, cell := range row.Cells[:min(len(row.Cells), headRows)] {
			if c != column && cell != "" && own[cell] {
				return true
			}
		}
	}
	return false
}

// readJoined reads rows such as A-B-C. If all are as short as A-B, they could be links or demands too.
func (t *table) readJoined(h *header, column int) {
	answer := draft.Role(t.Answer(draft.As))
	short := len(t.head) > 1 && !slices.ContainsFunc(t.head, func(row Row) bool { return len(t.stopsAt(row, column)) != 2 })
	switch {
	case !short || answer == draft.AsRoutes || t.hint() == draft.AsRoutes:
		if h.meanings[column] = route; column > 0 {
			h.meanings[0] = reference
		}
		h.cells = make([]string, len(h.meanings))
		t.readRoutes(h, 0)
	case answer == draft.AsLinks || answer == draft.AsDemands || t.hint() != "" || isNumber(t.head[0].Cell(column+1)):
		if pairs := t.splitPairs(column); len(pairs.head) > 0 {
			pairs.readBarePairs(pairs.bareHeader(), 0, nil)
		}
	default:
		t.ask("each row joins just two nodes, so the rows could be links, demands or routes", draft.AsLinks, draft.AsDemands, draft.AsRoutes)
	}
}

func (t *table) stopsAt(row Row, column int) []string {
	return split(&draft.Draft{Origin: t.Origin}, row.At, row.Cell(column))
}

// splitPairs returns the table from a column such as A-B on, with a column for each end.
func (t *table) splitPairs(column int) *table {
	sheet := *t.Sheet
	sheet.Rows = func(yield func(Row) bool) {
		for row := range t.body(0, nil) {
			ends := t.stopsAt(row, column)
			if len(ends) != 2 {
				t.Failf(row.At, "%.40q is not two nodes, as the first rows are; give the table a header such as from,to,km or route", row.Cell(column))
				return
			}
			row.Cells = append(ends, row.Cells[column+1:]...)
			if row.width = len(row.Cells); !yield(row) {
				return
			}
		}
	}
	pairs := sheet.peek()
	pairs.titles, pairs.comment = t.titles, t.comment
	return &pairs
}

// areRoutes reports whether the cells after the first two name nodes as well.
func (t *table) areRoutes(first int) bool {
	names, numbered, digits := map[string]bool{}, true, 0
	var further []string
	for _, row := range t.head {
		cells := row.Cells[min(first, len(row.Cells)):min(len(row.Cells), headRows)]
		for i, cell := range cells {
			if i < 2 {
				names[cell], numbered, digits = true, numbered && draft.Digits(cell), max(digits, len(cell))
			} else if !draft.Blank(cell) && cell[0] != '{' {
				further = append(further, cell)
			}
		}
	}
	answer := draft.Role(t.Answer(draft.As))
	named := count(further, isText)
	switch {
	case len(further) == 0:
		return answer == draft.AsRoutes || t.hint() == draft.AsRoutes
	case !numbered:
		isMiddleNumber := count(t.head, func(row Row) bool { return isNumber(row.Cell(first + 1)) }) == len(t.head)
		return 8*named > 7*len(further) && !isMiddleNumber && (evenRows(t.head) < len(t.head) || answer != draft.AsLinks && answer != draft.AsDemands)
	case count(further, draft.Digits) < len(further):
		return false
	case answer == draft.AsRoutes || t.hint() == draft.AsRoutes:
		return true
	}
	// Numbers name nodes if the rows differ in length and no route comes back to a node.
	known := count(further, func(cell string) bool { return names[cell] })
	simple := !slices.ContainsFunc(t.head, func(row Row) bool {
		cells := row.filled()[min(first, len(row.filled())):]
		return len(slices.Compact(slices.Sorted(slices.Values(cells)))) < len(cells)
	})
	small := !slices.ContainsFunc(further, func(cell string) bool { return len(cell) > digits })
	if evenRows(t.head) < len(t.head) {
		return simple && (small || 2*known > len(further))
	}
	if simple && small && commonWidth(t.head)-first > 3 && answer != draft.AsLinks && answer != draft.AsDemands {
		t.ask("the rows could be routes, or pairs of nodes with figures", draft.AsRoutes, draft.AsLinks, draft.AsDemands)
	}
	return false
}
