package nested

import (
	"iter"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

// grid is a list of rows on its way to a sheet.
type grid struct {
	*draft.Origin
	list
	square bool
	// titles is nil if the document gives none apart from the rows.
	titles []string
	// labels name the rows and the columns of a matrix.
	labels []string
	// keys are those of the rows' objects, whose values follow the first few cells.
	keys    attribute.Names
	leading int
}

// rowsOf yields the items of a list with no name, or the members of an object.
func rowsOf(value jsondoc.Value) iter.Seq2[string, jsondoc.Value] {
	if value.IsObject() {
		return value.Members()
	}
	return func(yield func(string, jsondoc.Value) bool) {
		for _, item := range value.Items() {
			if !yield("", item) {
				return
			}
		}
	}
}

// findKeys gives a column to each attribute. Before their attributes NetworkX writes a node, or the ends of an edge and perhaps its key.
func (g *grid) findKeys() {
	for _, row := range g.value.Items() {
		attributes := row
		for c, cell := range row.Items() {
			attributes = cell
			if cell.IsObject() {
				g.leading = max(g.leading, c)
			}
		}
		for key := range attributes.Members() {
			g.keys.Add(key)
		}
	}

	titles := [][]string{nil, {"node"}, {"source", "target"}, {"source", "target", "key"}}
	if g.leading >= len(titles) {
		g.Failf(g.value.At, "the rows have %d values before their attributes; give each only its two nodes", g.leading)
	} else if len(g.keys) > 0 {
		g.titles = slices.Concat(titles[g.leading], g.keys)
	}
}

func (g *grid) sheet() *table.Sheet {
	if g.value.IsObject() && g.square {
		for label := range g.value.Members() {
			g.labels = append(g.labels, strings.TrimSpace(label))
		}
	}
	if g.value.IsObject() && !g.square && column.Subject(g.name) == draft.AsRoutes {
		g.titles = []string{"id", "route"}
	}
	if !g.square && g.titles == nil {
		g.findKeys()
	}
	return &table.Sheet{Origin: g.Origin, Name: g.name, Keys: g.titles, Rows: g.rows, IsArray: true}
}

func (g *grid) rows(yield func(table.Row) bool) {
	header := table.TrimEnd(append([]string{""}, g.labels...))
	if len(header) > 0 && !yield(table.Row{At: g.value.At, Number: 1, Cells: header}) {
		return
	}

	var cells []string
	r := 0
	for key, row := range rowsOf(g.value) {
		if !g.Within(row.At, row.Len(), draft.MaxColumns, "columns") {
			return
		}
		cells = cells[:0]
		if g.labels != nil {
			cells = append(cells, g.labels[r])
		}
		r++

		if g.value.IsObject() && !g.square {
			cells = g.keyedCells(key, row)
		} else {
			cells = g.cells(cells, row)
		}
		cells = table.TrimEnd(cells)
		if g.Err != nil || len(cells) > 0 && !yield(table.Row{At: row.At, Number: r + min(len(header), 1), Cells: cells}) {
			return
		}
	}
}

// keyedCells keeps a row's key where it is a node, a pair of nodes or the id of a route.
func (g *grid) keyedCells(key string, row jsondoc.Value) []string {
	cells := trimmed(row.Texts())
	switch {
	case !row.IsArray():
		return []string{key, row.Text()}
	case g.titles != nil:
		return []string{key, strings.Join(cells, " > ")}
	case isPair(key), column.Subject(g.name) == draft.AsNodes:
		return append([]string{key}, cells...)
	}
	return cells
}

func (g *grid) cells(cells []string, row jsondoc.Value) []string {
	if !row.IsArray() && (!row.IsObject() || len(g.keys) == 0) {
		g.Failf(row.At, "%.20q is not a row, as the items before it are; put it in brackets, or delete it", row.Text())
	}

	attributes := row
	for _, cell := range row.Items() {
		attributes = cell
		text := ""
		if !cell.IsObject() {
			text = strings.TrimSpace(cell.Text())
			if g.square && (text == "" || text == "Infinity") {
				text = "-" // keeps the row's width, and is no node's name
			}
			cells = append(cells, text)
		}
	}
	if len(g.keys) == 0 {
		return cells
	}

	if len(cells) != g.leading {
		g.Failf(row.At, "the row has %d values where the others have %d before their attributes; write the rows alike", len(cells), g.leading)
		return cells
	}
	cells = append(cells, make([]string, len(g.keys))...)
	for key, value := range attributes.Members() {
		if c := slices.Index(g.keys, key); c >= 0 {
			cells[g.leading+c] = strings.TrimSpace(value.Text())
		}
	}
	return cells
}
