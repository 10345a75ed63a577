package table

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// readPairs reads a list of links or demands.
func (t *table) readPairs(h *header, first int) *draft.Draft {
	d := t.newDraft(h.role)
	source, target := h.end(from), h.end(to)
	if source < 0 || target < 0 {
		t.Failf(t.head[max(h.row, 0)].At, "the header names only one end of each link or demand; call the two columns from and to")
		return d
	}
	length, amount, wanted := h.column(km, weight), t.volumeColumn(h, first), -1
	switch d.Role {
	case draft.AsLinks:
		amount = -1
	case draft.AsDemands:
		length, wanted = -1, h.column(lightpaths)
	default:
		d.Hint = t.hint()
	}
	if wanted >= 0 {
		d.Kind = plan.Requests
		t.Notef("Each row was repeated as often as its column %.40q says.", h.cells[wanted])
	}
	t.checkLength(h, d.Role, first)
	d.Weights = !h.has(km)
	t.numeric = []int{length, amount}
	scale := t.lengthScale(h.title(length))
	locate, placing := t.locator(h)
	// A sample of the names is enough to turn most lists of too many nodes down early.
	sample, rows := map[string]bool{}, 0
	for row := range t.body(first, h.cells) {
		if row.Cell(source) == "" && row.Cell(target) == "" && row.Cell(length) == "" && row.Cell(amount) == "" {
			continue // a note beside the table
		}
		t.checkWidth(h, row)
		pair := draft.Pair{At: row.At, From: t.nodeName(row, source), To: t.nodeName(row, target)}
		locate(row, pair)
		if rows++; rows%8 == 0 {
			sample[pair.From], sample[pair.To] = true, true
			t.Within(row.At, len(sample), draft.MaxNodes, "nodes")
		}
		if length == amount {
			pair.Km = t.weight(row.At, row.Cell(length))
			pair.Volume = pair.Km
		} else {
			pair.Km = t.amount(row.At, "length", row.Cell(length), scale, kilometres)
			pair.Volume = t.amount(row.At, "volume", row.Cell(amount), 1, gigabits)
		}
		for repeats := t.repeats(row, wanted); repeats > 0 && t.Err == nil; repeats-- {
			d.AddPair(pair)
		}
	}
	t.noteUnused(h, append(placing, source, target, length, amount, wanted)...)
	return d
}

// volumeColumn passes over a column called "demand" that only numbers or names the rows.
func (t *table) volumeColumn(h *header, first int) int {
	candidates := slices.Concat(h.columns(volume), h.columns(capacity), h.columns(weight))
	for i, c := range candidates {
		leads := c < h.column(from) && slices.Equal(words(h.title(c)), []string{"demand"})
		if !leads || i+1 == len(candidates) && !isText(t.head[first].Cell(c)) {
			return c
		}
		h.meanings[c] = reference
	}
	return -1
}

func (t *table) repeats(row Row, column int) int {
	if column < 0 || row.Cell(column) == "" {
		return 1
	}
	n, ok := draft.Number(row.Cell(column))
	if n = min(n, draft.MaxDemands+1); !ok || n < 0 || n != float64(int(n)) {
		t.Failf(row.At, "the number of lightpaths is %.40q; use a whole number", row.Cell(column))
	}
	return int(n)
}

// weight reads a number that may be a length or a volume.
func (t *table) weight(at int, cell string) float64 {
	if strings.HasPrefix(cell, "{") {
		cell = edgeAttribute(cell)
	}
	if _, unit := splitUnit(cell); gigabits[unit] > 0 && kilometres[unit] == 0 {
		return t.amount(at, "volume", cell, 1, gigabits)
	}
	return t.amount(at, "length or volume", cell, 1, kilometres)
}

// edgeAttribute finds the length in NetworkX's {'weight': 120}.
func edgeAttribute(attributes string) string {
	for _, key := range []string{"km", "length", "distance", "dist", "weight"} {
		if _, rest, found := strings.Cut(attributes, "'"+key+"':"); found {
			value, _, _ := strings.Cut(rest, ",")
			return strings.Trim(value, " }")
		}
	}
	return ""
}
