package literal

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
)

// looseRows are tuples or lists that follow each other with no bracket around them all.
type looseRows struct {
	member
	at, count int
	// sample is the end in out of the first rows, which decide what they are.
	sample int
	// commas is set if commas part the rows, and figures if a figure or a dict follows the nodes.
	tuples, commas, figures bool
}

// looseRow writes the row at the cursor, and reports whether it is one.
func (t *translator) looseRow(title string) bool {
	const sampled = 64
	ahead := t.cursor
	ahead.at++
	ahead.skipLines()
	if b := ahead.peek(); isOpener(b) || b == ']' || t.rows == nil && t.isMatrix() {
		return false
	}

	start := t.at
	if t.rows == nil {
		t.rows = &looseRows{member: t.begin(title), at: start, tuples: t.peek() == '('}
		t.mark()
		t.out = append(t.out, '[')
	}
	rows, before := t.rows, member{out: len(t.out), marks: len(t.marks)}
	if rows.count > 0 {
		t.out = append(t.out, ',')
	}

	v := value{bareNames: true}
	t.container(&v, 1)
	if !t.endOfRow(&v) || v.computed > 0 {
		t.discard(before)
		t.plainLines++
		t.restOfLine()
		t.noteStray(start)
		if rows.tuples && rows.commas && v.figures > 2 {
			t.tabular, t.hadRows = true, true // the reader of tables would take the brackets for parts of names
		}
		return true
	}

	rows.count++
	rows.figures = rows.figures || v.dicts > 0
	if rows.count <= sampled {
		rows.sample = len(t.out)
	}
	return true
}

func (t *translator) noteStray(at int) {
	if t.stray == draft.Nowhere {
		t.stray = at
	}
}

// isMatrix tells MATLAB's rows in one bracket from the first of several rows, which NumPy may have wrapped.
func (t *translator) isMatrix() bool {
	if t.peek() != '[' {
		return false
	}
	inside, after, _ := strings.Cut(t.text[t.at:], "]")
	goesOn := strings.HasPrefix(strings.TrimLeft(after, ", \t\n"), "[")
	return strings.Contains(inside, ";") || strings.Contains(inside, "\n") && !goesOn
}

// endOfRow passes what may follow a row, and reports whether that is all. A sparse matrix is printed as "(0, 1)  40".
func (t *translator) endOfRow(v *value) bool {
	t.skipSpace()
	ahead := t.cursor
	if ahead.accept(":") || ahead.accept(",") {
		ahead.skipSpace()
	}
	if v.figures == 2 && t.rows.tuples && t.origin.Err == nil && isDigit(ahead.peek()) {
		t.cursor = ahead
		t.out[len(t.out)-1] = ','
		t.item(v, 1)
		t.out = append(t.out, ']')
		t.rows.figures = true
		t.skipSpace()
	}

	for t.accept(",") {
		t.rows.commas = true
		t.skipSpace()
	}
	for t.accept("]") || t.accept(")") || t.accept(";") {
		t.skipSpace()
	}
	return t.atLineEnd() || t.peek() == '(' || t.peek() == '['
}

// endRows keeps the rows as a table, unless they are routes one a line, which the reader of tables takes as they are.
func (t *translator) endRows() {
	rows := t.rows
	if rows == nil {
		return
	}
	t.rows = nil
	if rows.count == 0 || !rows.commas && (rows.count == 1 || !rows.figures && !t.areFigures(rows)) {
		t.plainLines += rows.count
		t.discard(rows.member)
		return
	}

	t.out = append(t.out, ']')
	t.hadRows = true
	t.keep(rows.member, true)

	// Tuples with commas are how edges are written. Other rows of three small numbers could be either.
	isSettled := rows.tuples == rows.commas || rows.figures || t.origin.Answer(draft.As) != ""
	isNamed := column.Subject(rows.name) != "" || column.Subject(t.origin.File) != ""
	if cells := t.sampleOf(rows); !isSettled && !isNamed && haveWidth(cells, 3) && couldBeRoutes(cells) && nodename.Digits(cells[0][0]) {
		why := t.origin.Errorf(rows.at, "the rows could be routes of three nodes, or pairs of nodes with a figure; say which")
		t.origin.Fail(t.origin.Ask(why, draft.As, draft.AsLinks.Answer(), draft.AsDemands.Answer(), draft.AsRoutes.Answer()))
	}
}

// areFigures reports whether rows with nothing between them are a matrix, or tuples that may be more than routes.
func (t *translator) areFigures(rows *looseRows) bool {
	cells := t.sampleOf(rows)
	if len(cells) == 0 || !haveWidth(cells, len(cells[0])) {
		return false
	}
	width := len(cells[0])
	if rows.tuples {
		return width > 2 && (!couldBeRoutes(cells) || width == 3 && nodename.Digits(cells[0][0]))
	}

	for r, row := range cells {
		if r >= width || row[r] != "0" && row[r] != infinity {
			return false
		}
	}
	return width > 2 && width >= rows.count && !couldBeRoutes(cells)
}

func (t *translator) sampleOf(rows *looseRows) (cells [][]string) {
	roots, err := jsondoc.Parse(draft.NewOrigin("", 0, nil), string(t.out[rows.value:rows.sample])+"]")
	if err != nil {
		return nil
	}
	for _, row := range roots[0].Items() {
		cells = append(cells, row.Texts())
	}
	return cells
}

func haveWidth(rows [][]string, width int) bool {
	return len(rows) > 0 && !slices.ContainsFunc(rows, func(row []string) bool { return len(row) != width })
}

// couldBeRoutes reports whether the cells after the first two are like those, and no row has one twice.
func couldBeRoutes(rows [][]string) bool {
	highest := -1
	for _, row := range rows {
		for _, cell := range row[:2] {
			if number, err := strconv.Atoi(cell); err == nil {
				highest = max(highest, number)
			}
		}
	}

	isFigure := func(cell string) bool {
		number, isNumber := draft.Number(cell)
		return isNumber && (highest < 0 || number > float64(2*highest+2) || strings.Contains(cell, "."))
	}
	return !slices.ContainsFunc(rows, func(row []string) bool {
		return slices.ContainsFunc(row[2:], isFigure) || len(slices.Compact(slices.Sorted(slices.Values(row)))) < len(row)
	})
}
