package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// layout says where a table's rows of data are, and what stands above them.
type layout struct {
	// matrix is nil for a list.
	matrix *matrix
	// header is nil if there is none.
	header []string
	// start is the position of the first row of data, or Nowhere.
	start int
	// width is the most cells that a row may have, or zero for any number.
	width int
	// counts are those that simulators put above a list: nodes, or rows, or both.
	counts []int
	titles []Row
}

// findLayout looks for a matrix only if that is allowed. hasHeader is the user's answer, or empty.
func (t *table) findLayout(mayBeMatrix bool, hasHeader string) layout {
	if t.Keys != nil {
		return layout{header: t.Keys, start: t.head[0].At}
	}
	if m := t.labelledMatrix(true); m != nil && mayBeMatrix {
		return layout{matrix: m, titles: m.titles}
	}
	if h := t.findHeader(); h != nil && hasHeader != "no" {
		return t.under(h)
	}
	if m := t.labelledMatrix(false); m != nil && mayBeMatrix {
		return layout{matrix: m, titles: m.titles}
	}

	top := t.below(0)
	top = top.below(top.countTitles())
	counts, rest := top.cutCounts()
	rest = rest.below(rest.countTitles())
	for _, m := range []*table{top, rest} {
		if mayBeMatrix && m.isBareMatrix() {
			return layout{matrix: &matrix{table: m}, titles: m.titles}
		}
	}
	return t.bare(rest, counts, hasHeader == "yes")
}

func (t *table) under(h *header) layout {
	l := layout{header: h.cells, start: draft.Nowhere, titles: t.head[:h.titles]}
	if h.data < len(t.head) {
		l.start = t.head[h.data].At
	}

	// R leaves out the title of the rows' numbers.
	below := t.head[h.data:]
	if len(below) > 1 && commonWidth(below) == h.width+1 && below[0].Cell(0) == "1" && below[1].Cell(0) == "2" && strings.HasPrefix(below[0].line, `"1"`) {
		l.header = append([]string{""}, l.header...)
		h.width++
	}
	if t.separator == spaces || t.separator == ',' {
		l.width = h.width
	}
	return l
}

// bare lays out a list whose header, if it has one, has no word that is known. rest starts below its titles and counts.
func (t *table) bare(rest *table, counts []int, hasHeader bool) layout {
	l := layout{start: rest.head[0].At, counts: counts, titles: rest.titles}
	width := rest.margin + commonWidth(rest.head)
	rowAt := func(at int) Row { return t.head[slices.IndexFunc(t.head, func(row Row) bool { return row.At == at })] }
	if len(l.titles) > 0 {
		last := rowAt(l.titles[len(l.titles)-1].At)
		if cells := t.titlesIn(last, width); len(cells) == width && len(last.filled()) > 1 && !strings.HasSuffix(last.filled()[0], ":") {
			l.header = cells
			l.titles = l.titles[:len(l.titles)-1]
		}
	}
	if l.header == nil && hasHeader && len(rest.head) > 1 {
		l.header = rowAt(l.start).Cells
		l.start = rest.head[1].At
	}

	if t.separator == spaces || t.separator == ',' {
		l.width = max(width, rest.margin+3)
	}
	return l
}

// countTitles counts the rows above the data: those with a lone text, or with text where the data has numbers.
func (t *table) countTitles() int {
	width := commonWidth(t.head)
	numeric := func(c int) bool {
		return 2*count(t.head, func(row Row) bool { return cell.IsNumber(row.Cell(c)) }) >= len(t.head)
	}
	ends := count(t.head, func(row Row) bool { return cell.IsNumber(row.Cells[len(row.Cells)-1]) })
	isList := func(text string) bool {
		return cell.HasArrow(text) || cell.IsBracketed(text) || strings.Contains(text, "-") || cell.ShapeOf(text) != cell.NoShape
	}
	lone := count(t.head, func(row Row) bool { return len(row.filled()) == 1 && !isList(row.filled()[0]) })

	for i, row := range t.head[:len(t.head)-1] {
		filled := row.filled()
		isTitle := len(filled) == 1 && cell.IsText(filled[0]) && (width > 1 || !isList(filled[0]) && lone < len(t.head))
		for c := range min(width, headRows) {
			isWord := numeric(c) && cell.IsText(row.Cell(c)) && !isNone(row.Cell(c))
			isTitle = isTitle || isWord && (!slices.ContainsFunc(filled, cell.IsNumber) || len(row.Cells) != width)
		}
		// Details of an export, above a table of more columns.
		isTitle = isTitle || len(row.Cells) != width && 2*ends > len(t.head) && strings.HasSuffix(filled[0], ":")
		isTitle = isTitle || i == 0 && isSetting(row, t.head[1:])
		if !isTitle {
			return i
		}
	}
	return len(t.head) - 1
}

// isSetting knows a first row such as "B,8" above rows that are all alike and unlike it.
func isSetting(first Row, below []Row) bool {
	const enough = 4
	own, usual := lookOf(first), lookOf(below[0])
	differs := own[0] != usual[0] && own[0] > 1 && (own[1] != usual[1] || own[2] != usual[2])
	return differs && len(below) >= enough && !slices.ContainsFunc(below, func(row Row) bool { return lookOf(row) != usual })
}

// cutCounts takes off the counts that simulators put above a list.
func (t *table) cutCounts() (counts []int, rest *table) {
	rows := 0
	isCount := func(row Row) bool { return len(row.Cells) == 1 && nodename.Digits(row.Cells[0]) }
	for rows < min(2, len(t.head)-1) && isCount(t.head[rows]) && !isCount(t.head[len(t.head)-1]) {
		n, _ := strconv.Atoi(t.head[rows].Cells[0])
		counts = append(counts, n)
		rows++
	}
	if both := t.countsInOneRow(); both != nil {
		counts, rows = both, 1
	}

	rest = t.below(rows)
	rest.titles = t.titles
	return counts, rest
}

// countsInOneRow knows a first row such as "14 21". Further figures, such as the wavelengths, may follow if the count of links is right.
func (t *table) countsInOneRow() []int {
	top := t.head[0].Cells
	if len(t.head) <= 2 || len(top) < 2 || len(top) > 4 || !nodename.Digits(top[0]) || !nodename.Digits(top[1]) {
		return nil
	}

	nodes, _ := strconv.Atoi(top[0])
	links, _ := strconv.Atoi(top[1])
	below := t.head[1:]
	inRange := !slices.ContainsFunc(below, func(row Row) bool { return !isAtMost(row.Cell(0), nodes) || !isAtMost(row.Cell(1), nodes) })
	counted := t.whole && links == len(below)
	mayBeCounted := counted || !t.whole && links >= len(below) && len(top) != commonWidth(below)
	switch {
	case len(top) > 2 && (!inRange || links <= nodes || !mayBeCounted):
		return nil
	case inRange && (counted || links > nodes && nodes > 3):
		return []int{nodes, links}
	case counted && len(below[0].Cells) > 2 && cell.IsText(below[0].Cells[0]):
		return []int{nodes, links}
	case len(top) < commonWidth(below) && evenRows(below) == len(below) && (nodes == len(below) || counted) && len(below) > 3:
		return []int{nodes, links}
	}
	return nil
}

func isAtMost(text string, limit int) bool {
	n, err := strconv.Atoi(text)
	return err == nil && n <= limit
}

// isProse knows sentences and source code, which split at their spaces as well as any list.
func (t *table) isProse() bool {
	sentences, repeats := 0, 0
	seen := map[string]bool{}
	for _, row := range t.head {
		cells := row.Cells[:min(len(row.Cells), headRows)]
		line := strings.Join(cells, " ")
		assigns := strings.Contains(line, "=") || strings.Contains(strings.Replace(line, cells[0], strings.TrimSuffix(cells[0], ":"), 1), ":")
		if strings.ContainsAny(line[len(line)-1:], ".!?:;{") || t.separator == spaces && assigns && !strings.Contains(line, "{'") {
			sentences++
		}
		for _, text := range cells {
			if seen[text] || cell.IsNumber(text) || cell.HasArrow(text) || strings.Contains(text, "-") {
				repeats++
			}
			seen[text] = true
		}
	}

	switch t.separator {
	case wholeLine:
		return false
	case spaces:
		return 3*sentences > len(t.head) || repeats == 0 && slices.ContainsFunc(t.head, func(row Row) bool { return len(row.Cells[0]) > 3 })
	}
	return repeats == 0 && (sentences > 0 || slices.ContainsFunc(t.head, func(row Row) bool { return strings.Count(row.Cells[0], " ") > 2 }))
}

// subject is what the sheet's name, or else a short title above the table, says that it holds.
func (t *table) subject() draft.Role {
	if subject := column.Subject(t.Name); subject != "" {
		return subject
	}

	const shortTitle = 8
	for _, row := range slices.Concat(t.comments[max(len(t.comments)-1, 0):], t.titles) {
		title := strings.ReplaceAll(strings.Join(row.Cells, " "), "/", " ")
		if subject := column.Subject(title); subject != "" && subject != draft.AsNodes && len(column.Words(title)) <= shortTitle {
			return subject
		}
	}
	return ""
}
