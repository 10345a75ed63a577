package table

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// readBare reads a table without a known header by the look of its cells, and reports whether it is one.
func (t *table) readBare() bool {
	t = t.below(0)
	t = t.below(t.countTitles())
	counts, rest := t.cutCounts()
	rest = rest.below(rest.countTitles())
	if t.isBareMatrix() {
		t.readBareMatrix()
		return true
	}
	if rest.isBareMatrix() {
		rest.readBareMatrix()
		return true
	}
	t = rest
	h := t.bareHeader()
	if c := t.routeColumn(); c >= 0 {
		t.readJoined(h, c)
		return true
	}
	if len(h.meanings) < 2 || t.isProse() {
		return false
	}
	first := 0
	if t.startsWithIDs() {
		h.meanings[0], first = reference, 1
	}
	if t.areRoutes(first) && len(counts) < 2 {
		h.meanings[first], h.meanings, h.spread = route, h.meanings[:first+1], true
		t.Notef("The table has no header, and each row was read as a route with one node a column.")
		t.readRoutes(h, 0)
		return true
	}
	t.readBarePairs(h, first, counts)
	return true
}

func (t *table) bareHeader() *header {
	return &header{row: -1, role: draft.Undecided, meanings: make([]meaning, commonWidth(t.head))}
}

// countTitles counts the rows above the data: those with a lone text, or with text where the data has numbers.
func (t *table) countTitles() int {
	width := commonWidth(t.head)
	numeric := func(c int) bool {
		return 2*count(t.head, func(row Row) bool { return isNumber(row.Cell(c)) }) >= len(t.head)
	}
	ends := count(t.head, func(row Row) bool { return isNumber(row.Cells[len(row.Cells)-1]) })
	for i, row := range t.head[:len(t.head)-1] {
		filled := row.filled()
		isTitle := len(filled) == 1 && isText(filled[0]) && (width > 1 || !hasArrow(filled[0]) && !isBracketed(filled[0]) && !strings.Contains(filled[0], "-"))
		for c := range min(width, 8) {
			isTitle = isTitle || numeric(c) && isText(row.Cell(c)) && !isNone(row.Cell(c)) && (!slices.ContainsFunc(filled, isNumber) || len(row.Cells) != width)
		}
		// Details of an export, above a table of more columns.
		isTitle = isTitle || len(row.Cells) != width && 2*ends > len(t.head) && strings.HasSuffix(filled[0], ":")
		if !isTitle {
			return i
		}
	}
	return len(t.head) - 1
}

// isProse knows sentences, which split at their spaces as well as any list.
func (t *table) isProse() bool {
	sentences, seen, repeats := 0, map[string]bool{}, 0
	for _, row := range t.head {
		line := strings.Join(row.Cells[:min(len(row.Cells), headRows)], " ")
		if strings.ContainsAny(line[len(line)-1:], ".!?:;{") || t.separator == spaces && strings.ContainsAny(line, "=:") && !strings.Contains(line, "{'") {
			sentences++
		}
		for _, cell := range row.Cells[:min(len(row.Cells), headRows)] {
			if seen[cell] || isNumber(cell) {
				repeats++
			}
			seen[cell] = true
		}
	}
	if t.separator == spaces {
		return 3*sentences > len(t.head) || repeats == 0 && slices.ContainsFunc(t.head, func(row Row) bool { return len(row.Cells[0]) > 3 })
	}
	return repeats == 0 && (sentences > 0 || slices.ContainsFunc(t.head, func(row Row) bool { return strings.Count(row.Cells[0], " ") > 2 }))
}

func (t *table) ask(why string, roles ...draft.Role) {
	var answers []draft.Answer
	for _, role := range roles {
		answers = append(answers, role.Answer())
	}
	t.Fail(t.Ask(t.Errorf(draft.Nowhere, "%s; say which, or give the table a header", why), draft.As, answers...))
}

// startsWithIDs knows a first column such as L1, L2, L3, or one that counts the rows.
func (t *table) startsWithIDs() bool {
	if commonWidth(t.head) < 3 || len(t.head) < 2 {
		return false
	}
	stem := strings.TrimRight(t.head[0].Cells[0], "0123456789")
	start, _ := draft.Number(t.head[0].Cells[0][len(stem):])
	for i, row := range t.head {
		digits, ok := strings.CutPrefix(row.Cells[0], stem)
		if n, _ := draft.Number(digits); !ok || !draft.Digits(digits) || n != start+float64(i) {
			return false
		}
	}
	if stem == "" && isNumber(t.head[0].Cell(1)) {
		return len(t.head) > 3 && commonWidth(t.head) == 4 && evenRows(t.head) == len(t.head)
	}
	return !t.recurs(0)
}
