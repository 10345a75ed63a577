package table

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// header says what each column holds.
type header struct {
	cells    []string
	meanings []meaning
	role     draft.Role
	// row is its place in the head, or -1 for a comment above it.
	row int
	// width is the most cells that a row may have, or zero for any number.
	width int
	// spread is set if a route runs on from its column, one node a cell.
	spread bool
}

// column is the first with the earliest of the given meanings, or -1.
func (h *header) column(wanted ...meaning) int {
	for _, m := range wanted {
		if i := slices.Index(h.meanings, m); i >= 0 {
			return i
		}
	}
	return -1
}

func (h *header) has(wanted ...meaning) bool { return h.column(wanted...) >= 0 }

func (h *header) hasEnds() bool { return h.has(from) && h.has(to) }

// end is the column of a pair's end: that of its name, if another has its id.
func (h *header) end(m meaning) int {
	for _, c := range h.columns(m) {
		if slices.Contains(words(h.title(c)), "name") {
			return c
		}
	}
	return h.column(m)
}

func (h *header) columns(wanted ...meaning) (columns []int) {
	for i, m := range h.meanings {
		if slices.Contains(wanted, m) {
			columns = append(columns, i)
		}
	}
	return columns
}

func (h *header) title(column int) string { return Row{Cells: h.cells}.Cell(column) }

func (h *header) score() int { return count(h.meanings, func(m meaning) bool { return m != unknown }) }

// findHeader returns the row of the head in which most columns are known, or nil.
func (t *table) findHeader() *header {
	const (
		mostTitles = 24
		widest     = 1024
	)
	var best *header
	for i := -1; i < min(len(t.head), mostTitles); i++ {
		row := t.comment
		if i >= 0 {
			row = t.head[i]
		} else if len(row.Cells) < 2 || len(row.Cells) != commonWidth(t.head) {
			continue
		}
		if best != nil && best.score() > 1 && i > best.row+1 && row.Gap {
			break // what follows is data, or another table
		}
		if len(row.Cells) > widest {
			continue
		}
		if h := t.asHeader(i, row); h != nil && (best == nil || h.score() > best.score()) {
			best = h
		}
	}
	return best
}

func (t *table) asHeader(i int, row Row) *header {
	h, data := &header{cells: row.Cells, row: i}, t.head[i+1:]
	if t.separator == spaces {
		h.cells = joinUnits(h.cells)
	}
	if t.separator == spaces || t.separator == ',' {
		h.width = max(len(h.cells), row.width-(len(row.Cells)-len(h.cells)))
	}
	weak, strong := false, 0
	for _, cell := range h.cells {
		m, isWeak := classify(cell)
		h.meanings, weak = append(h.meanings, m), weak || isWeak
		if m != unknown && !isWeak {
			strong++
		}
	}
	namesEnds := !weak && h.hasEnds()
	if h.score() == 0 || !namesEnds && slices.ContainsFunc(h.cells, isNumber) || strong == 0 && t.hasLikeNames(row) {
		return nil
	}
	h.findRoute(data)
	h.findEnds(data)
	h.role = h.findRole()
	// Among spaces, a sentence such as "Links from Paris to Nice" is not a header.
	if h.role == "" || t.separator == spaces && h.role != draft.AsRoutes && len(data) > 0 && len(h.cells) > commonWidth(data)+1 {
		return nil
	}
	return h
}

// joinUnits undoes the split of "length (km)".
func joinUnits(cells []string) (joined []string) {
	for _, cell := range cells {
		if len(joined) > 0 && (strings.HasPrefix(cell, "(") || strings.HasPrefix(cell, "[")) {
			joined[len(joined)-1] += " " + cell
		} else {
			joined = append(joined, cell)
		}
	}
	return joined
}

// hasLikeNames reports whether another row starts as this one does, as "N1,N2" and "N2,N3" do.
func (t *table) hasLikeNames(row Row) bool {
	stem := func(r Row) string { return strings.TrimRight(r.filled()[0], "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ") }
	return slices.ContainsFunc(t.head, func(other Row) bool {
		if stem(other) != stem(row) || slices.Equal(other.Cells, row.Cells) {
			return false
		}
		return slices.ContainsFunc(other.Cells[:min(len(other.Cells), 4)], func(cell string) bool {
			_, weak := classify(cell)
			return weak
		})
	})
}
