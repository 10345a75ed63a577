// Package nested finds the matrices, lists of rows and lists of neighbours in a JSON document, at its top
// or under its keys. It hands them to package table as sheets, together with those that package record finds.
package nested

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/format/neighbours"
	"github.com/lightfence/lightfence/solver/internal/format/record"
)

const (
	// sampled is how many items of a list decide what it is.
	sampled = 64
	// mostLists is how many lists of each kind a document may have, as a workbook may have so many sheets.
	mostLists = 100
	// mostWrappers is how many keys may lead to a list.
	mostWrappers = 3
)

// list is a value under its key.
type list struct {
	name  string
	value jsondoc.Value
}

// part is a list that could be read.
type part struct {
	list
	subject draft.Role
	// listing is nil for a table.
	listing *neighbours.Listing
	square  bool
}

// contents is what a document holds.
type contents struct {
	parts []part
	// flat lists hold plain values, and records hold objects.
	flat, records []list
	others        attribute.Names
	// taken are the values that another reader has read.
	taken []jsondoc.Value
	// named has the names of the nodes, once a matrix has taken them from one of the lists.
	named []string
}

// find looks through a value.
func (c *contents) find(l list, depth int) {
	if l.value.Len() == 0 || slices.Contains(c.taken, l.value) || record.IsColumns(l.value) {
		return
	}

	p := part{list: l, subject: column.Subject(l.name), square: isSquare(l.value)}
	if !p.square {
		p.listing = neighbours.Find(l.name, l.value)
	}
	switch first := l.value.First(); {
	case p.subject == draft.AsNodes && isTable(l.value) && !p.square && p.listing == nil && !namesItsNode(first):
		c.others.Add(l.name) // positions, in the order of the nodes
	case p.square || p.listing != nil || isTable(l.value) || p.hasKeyedRows(depth > 0 && p.subject != ""):
		c.parts = keep(c.parts, p, &c.others, l.name)
	case l.value.IsObject():
		c.findInside(l, depth)
	case first.IsObject():
		c.records = keep(c.records, l, &c.others, l.name)
	case first.IsArray():
		c.others.Add(l.name)
	default:
		c.flat = keep(c.flat, l, &c.others, l.name)
	}
}

func keep[T any](kept []T, item T, others *attribute.Names, name string) []T {
	if len(kept) == mostLists {
		others.Add(name)
		return kept
	}
	return append(kept, item)
}

// findInside looks through an object. One with nothing to read is known by its own name, not by those of its members.
func (c *contents) findInside(l list, depth int) {
	before := *c
	holdsLists := false
	for name, member := range l.value.Members() {
		holdsLists = holdsLists || member.Len() > 0
		if depth < mostWrappers && l.value.Len() <= draft.MaxNodes {
			c.find(list{name, member}, depth+1)
		}
	}

	if depth > 0 && holdsLists && len(c.parts) == len(before.parts) && len(c.records) == len(before.records) {
		c.flat, c.others = before.flat, before.others
		c.others.Add(l.name)
	}
	if depth > 0 && column.Subject(l.name) == draft.AsRoutes && len(c.parts) > len(before.parts)+1 {
		*c = before // the candidate paths of each pair
		c.others.Add(l.name)
	}
}

// isTable reports whether a list holds rows of plain values, each perhaps with an object of attributes at its end.
func isTable(value jsondoc.Value) bool {
	for r, row := range value.Items() {
		if r == sampled {
			break
		}
		if !row.IsArray() {
			return false
		}
		for c, cell := range row.Items() {
			if cell.IsArray() || cell.IsObject() && (c == 0 || c < row.Len()-1) {
				return false
			}
		}
	}
	return value.IsArray()
}

// namesItsNode reports whether a row of a table of nodes starts with a name, or has attributes as NetworkX lists them.
func namesItsNode(row jsondoc.Value) bool {
	for _, cell := range row.Items() {
		if cell.IsObject() {
			return true
		}
	}
	return row.First().IsString()
}

// hasKeyedRows knows an object with a row under each key, such as {"L1": ["A", "B"]} or {"A-B": 40}.
// Unless its name says what it holds, the keys must look like ids or pairs.
func (p part) hasKeyedRows(isNamed bool) bool {
	for key, row := range p.value.Members() {
		isFlat := row.IsArray() && row.Len() > 1 && !row.First().IsArray() && !row.First().IsObject()
		isFigure := isPair(key) && cell.IsNumber(row.Text()) && !row.IsArray()
		isID := isPair(key) || strings.ContainsAny(key, "0123456789")
		if !isFlat && !isFigure || !isID && (!isNamed || column.Subject(key) != "") {
			return false
		}
	}
	return p.value.IsObject() && (isNamed || p.value.Len() > 1)
}

// isPair knows a key such as "A-B" or "(0, 1)".
func isPair(key string) bool { return len(cell.Split(key)) == 2 && cell.Separator(key) != " " }

// isSquare knows a matrix with nothing on its diagonal. Its rows are in a list, or under the nodes' names.
func isSquare(value jsondoc.Value) bool {
	r := 0
	for _, row := range rowsOf(value) {
		if !row.IsArray() || row.Len() != value.Len() {
			return false
		}
		for c, cell := range row.Items() {
			if cell.IsArray() || cell.IsObject() || c == r && !isNothing(cell.Text()) {
				return false
			}
		}
		r++
	}
	return r > 1
}

func isNothing(text string) bool {
	number, isNumber := draft.Number(text)
	return isNumber && number <= 0 || draft.Blank(text) || text == "false" || text == "Infinity"
}
