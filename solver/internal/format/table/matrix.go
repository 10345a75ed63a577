package table

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// readBareMatrix numbers the nodes from 1.
func (t *table) readBareMatrix(d *draft.Draft) {
	size := 0
	for _, row := range t.head {
		size = max(size, len(row.Cells))
	}
	if t.whole && size == len(t.head)-1 && evenRows(t.head) < len(t.head) {
		size++ // the last text of the diagonal is blank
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
	if rows := t.readMatrix(d, labels, 0, false); rows < size {
		t.Failf(draft.Nowhere, "the matrix has %d columns but %s; make it square", size, spell.Count(rows, "row"))
	}
	d.Unlabelled = true
}

// readMatrix reads the rows from the given one. If sided is set, each starts with its node's name.
func (t *table) readMatrix(d *draft.Draft, labels []string, first int, sided bool) (rows int) {
	d.Matrix = true
	d.Weights = true
	d.OpenUnit = true
	if d.Hint == "" && sided && len(t.head[0].Cells) > len(labels) {
		d.Hint = column.Subject(t.head[0].Cells[0])
	}
	declared := map[string]string{}
	declare := func(at int, label string) string {
		folded := nodename.Fold(label)
		if declared[folded] == "" {
			declared[folded] = label
			d.AddNode(draft.Node{At: at, Key: label})
		}
		return declared[folded]
	}
	for c, label := range labels {
		labels[c] = nodename.WholeNumber(label)
		if declare(t.head[0].At, labels[c]); len(d.Nodes) <= c || label == "" {
			t.Failf(t.head[0].At, "the matrix's label %.40q is empty or repeated; give each column its own node", label)
		}
	}
	// A column of totals or remarks may follow the last label.
	hasExtra := first > 0 && nodename.WholeNumber(t.head[0].Cells[len(t.head[0].Cells)-1]) != labels[len(labels)-1]
	none := t.standInForNone(first, sided)
	for row := range t.body(t.head[first].At, nil) {
		t.Trust(row, slices.Sorted(maps.Keys(row.Flaws))...)
		row.Cells = row.Cells[min(t.margin, len(row.Cells)):]
		if len(row.Cells) == 0 {
			continue
		}
		var source string
		if sided {
			source, row.Cells = declare(row.At, t.nodeName(row, 0)), row.Cells[1:]
		} else if rows < len(labels) {
			source = labels[rows]
		}
		if hasExtra {
			row.Cells = row.Cells[:min(len(row.Cells), len(labels))]
		}
		rows++
		if source == "" || len(row.Cells) > len(labels) {
			t.Failf(row.At, "the row does not fit a matrix of %d nodes; give each node one row and one column", len(labels))
			break
		}
		t.addCells(d, row, source, labels, none)
	}
	if extra := d.Nodes[min(len(labels), len(d.Nodes)):]; len(extra) > 0 && len(extra) < rows {
		t.Notef("Some of the matrix's nodes, such as %.40q, have a row but no column.", extra[0].Key)
	}
	return rows
}

func (t *table) addCells(d *draft.Draft, row Row, source string, labels []string, none string) {
	for c, text := range row.Cells {
		if text == "0" || text == "0.0" || text == none || isNone(text) || strings.EqualFold(text, "false") {
			continue
		}
		value := 0.0
		switch {
		case len(text) >= 4 && strings.Trim(text, "9") == "":
			t.Caveatf("Cells of nines, such as 9999, were read as empty.")
		case !isTick(text):
			value = t.weight(row.At, text)
		case source != labels[c]:
			value = 1
		}
		if value > 0 {
			d.AddPair(draft.Pair{At: row.At, From: source, To: labels[c], Km: value, Volume: value})
		}
	}
}

// standInForNone finds the large round number, such as 999 or 1e9, that a program writes where there is no link. It is empty if there is none.
func (t *table) standInForNone(first int, sided bool) string {
	const least, huge = 99, 1e6
	counts := map[float64]int{}
	spelling := map[float64]string{}
	cells := 0
	for i, row := range t.head[first:] {
		values := row.Cells
		if sided {
			values = values[1:]
		}
		for c, text := range values[:min(len(values), headRows)] {
			if value, ok := draft.Number(text); ok && c != i {
				counts[value]++
				spelling[value] = text
				cells++
			}
		}
	}

	values := slices.Sorted(maps.Keys(counts))
	if len(values) < 2 || counts[0] > 0 {
		return ""
	}
	largest, next := values[len(values)-1], values[len(values)-2]
	isRound := strings.Trim(spelling[largest], "9") == "" || largest >= 10*next && strings.Trim(spelling[largest], "10.e+") == ""
	if largest < least || 4*counts[largest] < cells || !isRound && (largest < huge || largest < 1000*next) {
		return ""
	}

	t.Inferf("", "The matrix has %s in many cells, which was read as no link.", spelling[largest])
	return spelling[largest]
}
