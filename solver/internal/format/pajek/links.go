package pajek

import (
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// matrix is a *Matrix section so far. Its rows may be wrapped.
type matrix struct {
	at                   int
	rows, columns, cells int
}

func (r *reader) beginLinks(keyword string, l line) {
	if r.vertices == nil {
		r.Failf(l.at, "the links come before *Vertices; put a line such as *Vertices 14 above them")
	}
	if _, after, found := strings.Cut(l.text, ":"); found {
		relation := line{text: strings.TrimSpace(after)}
		r.relations.Add(relation.word())
	}

	read := r.pair
	if strings.HasSuffix(keyword, "list") {
		read = r.list
	}
	if keyword == "*matrix" {
		read = r.cells
		r.matrix = &matrix{at: l.at, rows: len(r.vertices), columns: len(r.vertices) - r.firstMode}
		if r.firstMode > 0 {
			r.matrix.rows = r.firstMode
		}
	}

	// Pajek writes both *Arcs and *Edges, even if one is empty.
	undirected := strings.HasPrefix(keyword, "*edges") || keyword == "*matrix" && r.firstMode > 0
	r.section = func(l line) {
		r.edges = r.edges || undirected
		r.arcs = r.arcs || !undirected
		read(l)
	}
}

// end returns the key of the vertex that a number or a label stands for.
func (r *reader) end(at int, word string) string {
	if index, known := r.labelled[word]; known && word != "" && !nodename.Digits(word) {
		return r.key(index)
	}
	return r.key(r.numbered(at, word))
}

// pair reads two ends, perhaps after the number of a relation, and then a value and pairs of a name and a value.
func (r *reader) pair(l line) {
	first := l.word()
	if relation, found := strings.CutSuffix(first, ":"); found {
		r.relations.Add(relation)
		first = l.word()
	}
	if l.text == "" {
		r.Failf(l.at, "the line has only one vertex; give it both ends")
	}
	from := r.end(l.at, first)
	to := r.end(l.at, l.word())

	var values attribute.Values
	if l.text != "" && l.text[0] <= '9' && l.text[0] != '"' {
		values[attribute.Weight] = l.word()
		r.number(l.at, values[attribute.Weight])
	}
	r.pairs(l, &values, r.SetOfEdge)
	r.Edge(l.at, from, to, &values)
}

func (r *reader) number(at int, word string) float64 {
	value, ok := draft.Number(word)
	if !ok {
		r.Failf(at, "the value %.40q is not a number; write it like 12.5", word)
	}
	return value
}

// list reads a vertex and its neighbours.
func (r *reader) list(l line) {
	from := r.end(l.at, l.word())
	for l.text != "" && r.Err == nil {
		r.Edge(l.at, from, r.end(l.at, l.word()), &attribute.Values{})
	}
}

func (r *reader) cells(l line) {
	m := r.matrix
	for l.text != "" && r.Err == nil {
		if m.cells == m.rows*m.columns {
			r.Failf(l.at, "the matrix has more than %d rows of %d cells; correct it, or the count after *Vertices", m.rows, m.columns)
			return
		}

		cell := l.word()
		if value := r.number(l.at, cell); value > 0 {
			r.Edge(l.at, r.key(m.cells/m.columns), r.key(r.firstMode+m.cells%m.columns), &attribute.Values{attribute.Weight: cell})
		} else if value < 0 {
			r.negatives++
		}
		m.cells++
	}
}

func (r *reader) endMatrix() {
	if m := r.matrix; m != nil && m.cells < m.rows*m.columns {
		r.Failf(m.at, "the matrix has %d cells where it needs %d rows of %d; correct it, or get the whole file again", m.cells, m.rows, m.columns)
	}
	r.matrix = nil
}
