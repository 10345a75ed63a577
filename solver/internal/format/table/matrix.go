package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// isNone knows the marks for a pair with no link or traffic, besides zero.
func isNone(cell string) bool {
	return draft.Blank(cell) || cell == "-1" || cell == "-1.0" || cell == "∞" || strings.EqualFold(cell, "inf") || strings.EqualFold(cell, "infinity")
}

func isTick(cell string) bool {
	return cell == "x" || cell == "X" || cell == "✓" || strings.EqualFold(cell, "true") || strings.EqualFold(cell, "false")
}

// isNumeric samples the rows from a column on. It allows for a faulty cell, which reading then names.
func isNumeric(rows []Row, first int) bool {
	cells, faults := 0, 0
	for _, row := range rows {
		for _, cell := range row.Cells[min(first, len(row.Cells)):min(len(row.Cells), headRows)] {
			if cells++; !isNone(cell) && !isTick(cell) && !isNumber(cell) {
				faults++
			}
		}
	}
	return cells > 0 && 8*faults < cells
}

// isEmpty reports whether a cell of the diagonal is as it should be.
func isEmpty(cell string) bool {
	number, _ := splitUnit(cell)
	f := parseFigure(number)
	return isNone(cell) || isTick(cell) || f.point == 0 || f.comma == 0
}

func hasEmptyDiagonal(rows []Row, first int) bool {
	for i, row := range rows {
		if !isEmpty(row.Cell(first + i)) {
			return false
		}
	}
	return true
}

// readLabelledMatrix reads a matrix with the nodes' names along its top, and reports whether there is one.
// If square is set, the same names must run down its side.
func (t *table) readLabelledMatrix(square bool) bool {
	const mostTitles = 12
	for titles := range min(len(t.head)-1, mostTitles) {
		if titles > 0 && count(t.head[titles-1].Cells, isNumber) > 1 {
			break // that was data
		}
		m := t.below(titles)
		top, data := m.head[0].Cells, slices.DeleteFunc(slices.Clone(m.head[1:]), func(row Row) bool { return isTotal(row) || isFootnote(row) })
		if len(top) < 2 || len(data) == 0 {
			continue
		}
		if len(top) > 2 && isTotalWord(top[len(top)-1]) {
			top = top[:len(top)-1]
		}
		corner := top[0]
		// The first row and column of a symmetric matrix are alike, as labels would be.
		labelled := isText(corner) || areLabels(top[1:]) && (!isNumber(corner) || isEmpty(corner) && len(top) > 4 && isAtMost(top[1], 1)) || corner == "" && data[0].Cell(1) != ""
		switch {
		case isText(corner) && commonWidth(data) == len(top)+1 && m.runDownTheSide(top, data, true): // R leaves the corner out
			m.readMatrix(top, 1, true)
		case labelled && m.runDownTheSide(top[1:], data, isNumber(corner)),
			!square && corner == "" && len(top) > 2 && count(top, isText) == len(top)-1 && isNumeric(data, 1):
			m.readMatrix(top[1:], 1, true)
		case !square && len(top) > 2 && (len(data) == len(top) || !t.whole && len(top) > len(data)) && areLabels(top) && isNumeric(data, 0) && hasEmptyDiagonal(data, 0):
			m.readMatrix(top, 1, false)
		default:
			continue
		}
		return true
	}
	return false
}

// runDownTheSide reports whether most rows, or all, start with one of the labels and go on with numbers.
func (t *table) runDownTheSide(labels []string, data []Row, all bool) bool {
	if len(labels) < 2 || !isNumeric(data, 1) {
		return false
	}
	unseen := make(map[string]bool, len(labels))
	for _, label := range labels {
		unseen[draft.Fold(label)] = true
	}
	if len(unseen) < len(labels) && (all || slices.ContainsFunc(labels, isNumber)) {
		return false
	}
	found := count(data, func(row Row) bool {
		label := draft.Fold(row.Cells[0])
		defer delete(unseen, label)
		return unseen[label] && label != ""
	})
	if all {
		return found == len(data) && (!t.whole || found == len(labels))
	}
	return found >= 2 && 3*found >= 2*len(data)
}

// areLabels accepts names, and the numbers that pandas writes.
func areLabels(cells []string) bool {
	first, _ := strconv.Atoi(cells[0])
	for i, cell := range cells {
		if !isText(cell) && cell != strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}

// isBareMatrix reports whether the table is a square of numbers, or evidently meant as one.
func (t *table) isBareMatrix() bool {
	size := 0
	for _, row := range t.head {
		size = max(size, len(row.Cells))
	}
	if size < 2 || !isNumeric(t.head, 0) {
		return false
	}
	rows, full := len(t.head), evenRows(t.head) == len(t.head)
	square := size == rows || !t.whole && size > rows
	if hasEmptyDiagonal(t.head, 0) {
		return rows > 1 && (square || size == rows-1) || size > 4 && rows > 2
	}
	return square && full && size > 5 && t.Answer(draft.As) != string(draft.AsRoutes) && t.hint() != draft.AsRoutes
}

// readBareMatrix numbers the nodes from 1.
func (t *table) readBareMatrix() {
	size := 0
	for _, row := range t.head {
		size = max(size, len(row.Cells))
	}
	if t.whole && size == len(t.head)-1 && evenRows(t.head) < len(t.head) {
		size++ // the last cell of the diagonal is blank
	} else if t.head[0].width > size && t.head[0].Cells[0] == "" {
		size = t.head[0].width
	}
	if !t.Within(t.head[0].At, size, draft.MaxNodes, "nodes") {
		return
	}
	labels := make([]string, size)
	for i := range labels {
		labels[i] = strconv.Itoa(i + 1)
	}
	if rows := t.readMatrix(labels, 0, false); rows < size {
		t.Failf(draft.Nowhere, "the matrix has %d columns but %s; make it square", size, draft.Count(rows, "row"))
	}
	t.Drafts[len(t.Drafts)-1].Unlabelled = true
}

// readMatrix reads the rows from the given one. If sided is set, each starts with its node's name.
func (t *table) readMatrix(labels []string, first int, sided bool) (rows int) {
	d := t.newDraft(draft.Undecided)
	d.Matrix, d.Weights, d.Hint = true, true, t.hint()
	if d.Hint == "" && sided && len(t.head[0].Cells) > len(labels) {
		d.Hint = roleIn(words(t.head[0].Cells[0]))
	}
	declared := map[string]string{}
	declare := func(at int, label string) string {
		folded := draft.Fold(label)
		if declared[folded] == "" {
			declared[folded] = label
			d.AddNode(draft.Node{At: at, Key: label})
		}
		return declared[folded]
	}
	for c, label := range labels {
		labels[c] = draft.WholeNumber(label)
		if declare(t.head[0].At, labels[c]); len(d.Nodes) <= c || label == "" {
			t.Failf(t.head[0].At, "the matrix's label %.40q is empty or repeated; give each column its own node", label)
		}
	}
	hasTotals := first > 0 && isTotalWord(t.head[0].Cells[len(t.head[0].Cells)-1])
	for row := range t.body(first, nil) {
		var source string
		if sided {
			source, row.Cells = declare(row.At, t.nodeName(row, 0)), row.Cells[1:]
		} else if rows < len(labels) {
			source = labels[rows]
		}
		if hasTotals {
			row.Cells = row.Cells[:min(len(row.Cells), len(labels))]
		}
		if rows++; source == "" || len(row.Cells) > len(labels) {
			t.Failf(row.At, "the row does not fit a matrix of %d nodes; give each node one row and one column", len(labels))
			break
		}
		t.addCells(d, row, source, labels)
	}
	if extra := d.Nodes[min(len(labels), len(d.Nodes)):]; len(extra) > 0 && len(extra) < rows {
		t.Notef("Some of the matrix's nodes, such as %.40q, have a row but no column.", extra[0].Key)
	}
	return rows
}

func (t *table) addCells(d *draft.Draft, row Row, source string, labels []string) {
	for c, cell := range row.Cells {
		if cell == "0" || cell == "0.0" || isNone(cell) || strings.EqualFold(cell, "false") {
			continue
		}
		value := 1.0
		if len(cell) >= 4 && strings.Trim(cell, "9") == "" {
			t.Notef("Cells of nines, such as 9999, were read as empty.")
			continue
		} else if !isTick(cell) {
			value = t.weight(row.At, cell)
		} else if source == labels[c] {
			continue
		}
		if value > 0 {
			d.AddPair(draft.Pair{At: row.At, From: source, To: labels[c], Km: value, Volume: value})
		}
	}
}
