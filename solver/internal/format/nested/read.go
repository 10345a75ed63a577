package nested

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

// Read reads the tables and lists of neighbours in a document, if they are what it is about.
func Read(origin *draft.Origin, root jsondoc.Value) {
	var c contents
	c.find(list{origin.BaseName(), root}, 0)
	c.parts = c.leaveOut(func(p part) bool {
		return p.subject == draft.AsNodes && p.listing == nil && !p.square && !hasAttributes(p.value)
	})
	if !c.isOwn() {
		return
	}

	c.chooseNetwork(origin)
	origin.Format = "JSON"
	var sheets []*table.Sheet
	for _, p := range c.parts {
		if p.listing == nil {
			sheet := c.grid(origin, p).sheet()
			if p.value == root {
				sheet.Name = "" // the file is just this table
			}
			sheets = append(sheets, sheet)
		}
	}
	sheets = append(sheets, c.nodeSheets(origin)...)
	if len(sheets) > 0 && origin.Err == nil {
		table.ReadSheets(origin, sheets)
	}
	for _, p := range c.parts {
		if p.listing != nil && origin.Err == nil {
			p.listing.Read(origin)
		}
	}

	for _, l := range slices.Concat(c.flat, c.records) {
		c.others.Add(l.name)
	}
	c.others.NoteUnread(origin)
}

// HasNetwork reports whether a document has a table or a list of neighbours that is evidently a network, and no records.
func HasNetwork(root jsondoc.Value) bool {
	var c contents
	c.find(list{value: root}, 0)
	return len(c.records) == 0 && slices.ContainsFunc(c.parts, part.isEvident)
}

func (p part) isEvident() bool { return p.likelihood() > 1 }

func hasAttributes(rows jsondoc.Value) bool {
	for _, cell := range rows.First().Items() {
		if cell.IsObject() {
			return true
		}
	}
	return false
}

// leaveOut returns the other parts, and keeps the names of these for a note.
func (c *contents) leaveOut(unwanted func(part) bool) []part {
	var kept []part
	for _, p := range c.parts {
		if unwanted(p) {
			c.others.Add(p.name)
		} else {
			kept = append(kept, p)
		}
	}
	return kept
}

// isOwn leaves a document to the reader of records if its links may be among those.
func (c *contents) isOwn() bool {
	namesLinks := func(name string) bool { return column.Subject(name) == draft.AsLinks }
	isNamed := slices.ContainsFunc(c.parts, func(p part) bool { return p.subject == draft.AsLinks || p.listing != nil })
	if !isNamed && slices.ContainsFunc(c.others, namesLinks) {
		return false
	}

	for _, l := range c.records {
		describesNodes := column.Subject(l.name) == draft.AsNodes
		if namesLinks(l.name) || !isNamed && (!describesNodes || !slices.ContainsFunc(c.parts, part.isEvident)) {
			return false
		}
	}
	return len(c.parts) > 0
}

// grid gives a table the names that stand beside it: those of a matrix's nodes, or of its columns as pandas writes them.
func (c *contents) grid(origin *draft.Origin, p part) *grid {
	g := &grid{Origin: origin, list: p.list, square: p.square}
	switch {
	case p.value.IsObject():
	case p.square:
		g.labels = c.labels(p.value.Len())
	default:
		isHeader := func(l list) bool {
			return slices.Contains([]string{"columns", "header", "headers", "fields"}, l.name) && l.value.Len() == p.value.First().Len()
		}
		if i := slices.IndexFunc(c.flat, isHeader); i >= 0 {
			g.titles = trimmed(c.flat[i].value.Texts())
			c.flat = slices.DeleteFunc(c.flat, func(l list) bool { return isHeader(l) || l.name == "index" })
		}
	}
	return g
}

// labels returns the names of a matrix's nodes, if the document lists as many.
func (c *contents) labels(size int) []string {
	if c.named != nil && len(c.named) == size {
		return c.named
	}
	for _, l := range slices.Concat(c.flat, c.records) {
		role, _ := column.Suggest(l.name)
		namesNodes := column.Subject(l.name) == draft.AsNodes || role == column.Name || slices.Contains([]string{"names", "labels", "ids", "columns"}, l.name)
		if !namesNodes || l.value.Len() != size {
			continue
		}

		var names []string
		for _, item := range l.value.Items() {
			if item.IsObject() {
				item = item.Get("id", "name", "label")
			}
			names = append(names, item.Text())
		}
		names = trimmed(names)
		if distinct := slices.Compact(slices.Sorted(slices.Values(names))); len(distinct) == size && distinct[0] != "" {
			c.named = names
			c.flat = slices.DeleteFunc(c.flat, func(other list) bool { return other == l || other.name == "index" })
			return names
		}
	}
	return nil
}

func trimmed(texts []string) []string {
	for i, text := range texts {
		texts[i] = strings.TrimSpace(text)
	}
	return texts
}

// nodeSheets takes the records that describe nodes.
func (c *contents) nodeSheets(origin *draft.Origin) (sheets []*table.Sheet) {
	c.records = slices.DeleteFunc(c.records, func(l list) bool {
		describesNodes := column.Subject(l.name) == draft.AsNodes
		// Records that hold only a name have given it to the matrix.
		if describesNodes && (c.named == nil || l.value.First().Len() > 1) {
			sheets = append(sheets, (&grid{Origin: origin, list: l}).sheet())
		}
		return describesNodes
	})
	return sheets
}
