package record

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

const (
	mostLists   = 100
	mostColumns = 200
)

// list gathers the records that stand at one path, under whichever parent.
type list struct {
	path     []string
	keys     []string
	columnOf map[string]int
	rows     []table.Row
}

type collector struct {
	*draft.Origin
	lists  []*list
	byPath map[string]*list
	cells  int
}

func sheetsOf(origin *draft.Origin, root *value) (sheets []*table.Sheet) {
	c := &collector{Origin: origin, byPath: map[string]*list{}}
	c.search(root, nil, nil)
	for _, l := range c.lists {
		if len(l.rows) > 0 {
			sheets = append(sheets, &table.Sheet{Origin: origin, Name: c.nameOf(l), Keys: l.keys, Rows: l.all(origin)})
		}
	}
	return sheets
}

func (l *list) all(origin *draft.Origin) func(yield func(table.Row) bool) {
	return func(yield func(table.Row) bool) {
		for _, row := range l.rows {
			if origin.Err != nil || !yield(row) {
				return
			}
		}
	}
}

// nameOf is as much of the end of a list's path as tells it from the others.
func (c *collector) nameOf(l *list) string {
	name := ""
	for steps := 1; steps <= len(l.path); steps++ {
		name = strings.Join(l.path[len(l.path)-steps:], "/")
		isShared := slices.ContainsFunc(c.lists, func(other *list) bool {
			return other != l && strings.Join(other.path[max(len(other.path)-steps, 0):], "/") == name
		})
		if !isShared {
			break
		}
	}
	return name
}

// search looks for lists. owner is the id of the record that they are in, or nil.
func (c *collector) search(v *value, path []string, owner *value) {
	if !v.isList {
		for i := range v.inner {
			if field := &v.inner[i]; field.inner != nil {
				c.search(field, append(slices.Clip(path), field.name), owner)
			}
		}
		return
	}

	name := ""
	if len(path) > 0 {
		name = path[len(path)-1]
	}
	kindOf := kinds(v)
	for i := range v.inner {
		record := &v.inner[i]
		if c.Err != nil {
			return
		}
		if isNetwork(record, name) {
			c.search(record, append(slices.Clip(path[:max(len(path)-1, 0)]), strings.TrimSpace(name+" "+strconv.Itoa(i+1))), nil)
			continue
		}

		own := path
		if kind := kindOf(record); kind != "" {
			own = append(slices.Clip(path), kind)
		}
		c.add(own, record, owner)
		id := *record.get("id", "key", "name", "uid", "uuid", "uri", "label")
		id.name = name + " id"
		c.search(record, own, &id)
	}
}

// isNetwork reports whether a record is a whole network or layer, whose lists must not be mixed with those of the next.
func isNetwork(record *value, listName string) bool {
	if subject := column.Subject(listName); subject == draft.AsNodes || subject == draft.AsRoutes || subject == draft.AsDemands {
		return false
	}

	var has func(v *value, depth int) bool
	has = func(v *value, depth int) bool {
		return slices.ContainsFunc(v.inner, func(field value) bool {
			return field.isList && column.Subject(field.name) == draft.AsLinks || field.isRecord() && depth > 0 && has(&field, depth-1)
		})
	}
	isWhole := listName == "" && record.get("nodes").isList || slices.ContainsFunc(column.Words(listName), func(word string) bool {
		return slices.Contains([]string{"network", "networks", "graph", "graphs", "topology", "topologies", "layer", "layers"}, word)
	})
	return isWhole && has(record, 1)
}

// kinds returns a function that tells the nodes from the links, where one list has both.
func kinds(v *value) func(record *value) string {
	byShape := func(record *value) string {
		return [...]string{"", "points", "lines", "areas"}[cell.ShapeOf(record.get("geometry").text)]
	}
	if slices.ContainsFunc(v.inner, func(record value) bool { return byShape(&record) != "" }) {
		return byShape
	}

	byWord := func(record *value) string { return record.get("group", "model", "kind", "type").text }
	subjects := map[draft.Role]bool{}
	seen := map[string]bool{}
	for i := 0; i < len(v.inner) && len(seen) < mostLists; i++ {
		if word := byWord(&v.inner[i]); !seen[word] {
			seen[word] = true
			subjects[column.Subject(word)] = true
		}
	}
	if subjects[draft.AsNodes] && subjects[draft.AsLinks] {
		return byWord
	}

	// Cytoscape tells them apart by their keys alone.
	hasEnds := func(record value) bool { return record.get("data").get("source").text != "" }
	if !slices.ContainsFunc(v.inner, hasEnds) {
		return func(*value) string { return "" }
	}
	return func(record *value) string {
		if hasEnds(*record) {
			return "edges"
		}
		return "nodes"
	}
}

func (c *collector) add(path []string, record, owner *value) {
	key := strings.Join(path, "\x00")
	l := c.byPath[key]
	if l == nil && len(c.lists) == mostLists {
		c.Caveatf("Only the first %d lists of records were looked at.", mostLists)
		return
	}
	if l == nil {
		l = &list{path: path, columnOf: map[string]int{}}
		c.byPath[key] = l
		c.lists = append(c.lists, l)
	}

	row := table.Row{At: int(record.at), Number: len(l.rows) + 1}
	if owner != nil {
		c.set(l, &row, owner.name, owner.text)
	}
	subject := column.Subject(strings.Join(path, "/"))
	c.flatten(l, &row, "", record, subject.IsPairs())
	c.cells += len(row.Cells)
	if c.Within(row.At, c.cells, 4*draft.MaxValues, "cells in lists of records") && len(row.Cells) > 0 {
		l.rows = append(l.rows, row)
	}
}

// flatten gives each text a column, titled by its path. In a pair, a list of two may be its ends.
func (c *collector) flatten(l *list, row *table.Row, prefix string, v *value, isPair bool) {
	const mostFields = 16 // of a part of a record; more are a table of their own, such as slots
	for i := range v.inner {
		field := &v.inner[i]
		title := prefix + cmp.Or(field.name, "unnamed")
		switch {
		case field.inner == nil:
			c.set(l, row, title, field.text)
		case field.isRecord() && (len(field.inner) <= mostFields || prefix == "" || field.name == "start" || field.name == "end"):
			c.flatten(l, row, title+"/", field, isPair)
		case field.isList && isPair && len(field.inner) == 2 && namesEnds(field.name):
			c.flatten(l, row, title+"/1/", &field.inner[0], false)
			c.flatten(l, row, title+"/2/", &field.inner[1], false)
		}
	}
}

func namesEnds(name string) bool {
	name = strings.ToLower(name)
	return strings.Contains(name, "end") || strings.Contains(name, "node") || strings.Contains(name, "point")
}

func (c *collector) set(l *list, row *table.Row, title, text string) {
	at, seen := l.columnOf[title]
	switch {
	case text == "":
		return
	case !seen && len(l.keys) == mostColumns:
		c.Notef("Only the first %d keys of a list's records were looked at.", mostColumns)
		return
	case !seen:
		at = len(l.keys)
		l.columnOf[title] = at
		l.keys = append(l.keys, title)
	}

	for len(row.Cells) <= at {
		row.Cells = append(row.Cells, "")
	}
	row.Cells[at] = text
}
