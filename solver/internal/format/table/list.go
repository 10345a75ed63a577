package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// cutCounts takes off the counts that simulators put above a list: nodes, or rows, or both.
func (t *table) cutCounts() (counts []int, rest *table) {
	rows := 0
	for rows < min(2, len(t.head)-1) && len(t.head[rows].Cells) == 1 && draft.Digits(t.head[rows].Cells[0]) {
		n, _ := strconv.Atoi(t.head[rows].Cells[0])
		counts, rows = append(counts, n), rows+1
	}
	if top := t.head[0].Cells; len(t.head) > 2 && len(top) == 2 && draft.Digits(top[0]) && draft.Digits(top[1]) {
		nodes, _ := strconv.Atoi(top[0])
		links, _ := strconv.Atoi(top[1])
		inRange := !slices.ContainsFunc(t.head[1:], func(row Row) bool { return !isAtMost(row.Cell(0), nodes) || !isAtMost(row.Cell(1), nodes) })
		counted := t.whole && links == len(t.head)-1
		if inRange && (counted || links > nodes && nodes > 3) || counted && len(t.head[1].Cells) > 2 && isText(t.head[1].Cells[0]) {
			counts, rows = []int{nodes, links}, 1
		}
	}
	rest = t.below(rows)
	rest.titles = t.titles
	return counts, rest
}

func isAtMost(cell string, limit int) bool {
	n, err := strconv.Atoi(cell)
	return err == nil && n <= limit
}

// readBarePairs reads "from to" with perhaps a number, from the given column on.
func (t *table) readBarePairs(h *header, first int, counts []int) {
	texts := func(c int) int { return count(t.head, func(row Row) bool { return isText(row.Cell(c)) }) }
	source, target, value := first, first+1, first+2
	if texts(source) == len(t.head) && texts(target) == 0 {
		target, value = value, target
	}
	isFigure := func(cell string) bool { return isNumber(cell) && !draft.Digits(draft.Fold(cell)) }
	if target > value && texts(target) == 0 || slices.ContainsFunc(t.head, func(row Row) bool { return isFigure(row.Cell(source)) || isFigure(row.Cell(target)) }) {
		t.Failf(t.head[0].At, "the table has no header to say what its numbers are; add one such as node,lon,lat or from,to,km")
		return
	}
	if width := commonWidth(t.head); width > 6 && isNumeric(t.head, 0) {
		t.Failf(t.head[0].At, "the table has %d columns of numbers but is not a square matrix; give each node one row and one column, or add a header such as from,to,km", width)
		return
	}
	if h.width = max(len(h.meanings), first+3); t.separator != spaces && t.separator != ',' {
		h.width = 0
	}
	h.meanings = append(h.meanings, unknown, unknown)
	h.meanings[source], h.meanings[target] = from, to
	hasAttributes := slices.ContainsFunc(t.head, func(row Row) bool { return strings.HasPrefix(row.Cell(value), "{") })
	if texts(value) < len(t.head) || hasAttributes {
		h.meanings[value] = weight
	} else if t.separator == spaces && commonWidth(t.head) > first+3 {
		t.Failf(t.head[0].At, "the row has more than two names; put commas between the columns, or double quotes around a name with a space")
	}
	if commonWidth(t.head) > first+3 {
		t.Notef("The table has no header, so its columns after the two nodes and one number were not used.")
	}
	if len(counts) == 2 {
		h.role = draft.AsLinks
		t.Within(t.head[0].At, counts[0], draft.MaxNodes, "nodes")
	}
	d := t.readPairs(h, 0)
	isBenchmark := commonWidth(t.head) == 2 && t.separator != ',' && t.separator != ';' && t.separator != grid
	switch {
	case t.Err != nil:
	case len(counts) == 2:
		if isBenchmark {
			t.Format = "RWA benchmark"
		}
		d.Weights = false
		addUnlinked(d, counts[0])
		if counts[1] != len(d.Links) {
			t.Notef("The file announces %d links but lists %d, so it may be cut short.", counts[1], len(d.Links))
		}
	case len(counts) == 1 && isBenchmark && counts[0] == len(d.Pairs) && counts[0] != len(ends(d.Pairs)):
		t.Format, d.Kind = "RWA benchmark", plan.Requests
		d.Decide(draft.AsDemands)
	case len(counts) == 1 && counts[0] != len(d.Pairs) && counts[0] != len(ends(d.Pairs)):
		t.Notef("The first line counts %d, but the file lists %d rows, so it may be cut short.", counts[0], len(d.Pairs))
	}
}

// ends returns the nodes that the pairs name, or a few more than a plan may have.
func ends(pairs []draft.Pair) map[string]bool {
	names := map[string]bool{}
	for i := 0; i < len(pairs) && len(names) <= draft.MaxNodes; i++ {
		names[pairs[i].From], names[pairs[i].To] = true, true
	}
	return names
}

// addUnlinked declares all the nodes that a list announces, if it numbers them from 0 or 1.
func addUnlinked(d *draft.Draft, nodes int) {
	named, first := ends(d.Links), 1
	if named["0"] {
		first = 0
	}
	var all []draft.Node
	for n := first; n < first+nodes; n++ {
		all = append(all, draft.Node{At: draft.Nowhere, Key: strconv.Itoa(n)})
		delete(named, strconv.Itoa(n))
	}
	if len(named) == 0 {
		d.Nodes = all
	}
}
