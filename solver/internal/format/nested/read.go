package nested

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/format/record"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

// Read reads the tables of some documents, but for the values that another reader has taken. It reports whether there is one, or else a fault.
func Read(origin *draft.Origin, roots []jsondoc.Value, taken ...jsondoc.Value) bool {
	c := contents{taken: taken}
	c.find(list{origin.BaseName(), roots[0]}, 0)

	var sheets []*table.Sheet
	for _, p := range c.parts {
		sheet := c.sheet(origin, p)
		if p.value == roots[0] {
			sheet.Name = "" // the file is just this table
		}
		sheets = append(sheets, sheet)
		taken = append(taken, p.value)
	}
	found := table.Read(origin, append(sheets, record.FromJSON(origin, roots, taken)...))

	for _, l := range c.flat {
		c.others.Add(l.name)
	}
	// Among records, a plain list is usually a setting.
	slices.DeleteFunc(c.others, func(name string) bool {
		subject := column.Subject(name)
		isTable := slices.ContainsFunc(origin.Tables, func(t *draft.Table) bool { return strings.Contains(t.Name, name) })
		return isTable || len(c.parts) == 0 && (subject == "" || subject == draft.AsNodes)
	}).NoteUnread(origin)
	return found
}

// HasNetwork reports whether a document has a table or a list of neighbours that is evidently a network, and no records.
func HasNetwork(root jsondoc.Value) bool {
	var c contents
	c.find(list{value: root}, 0)
	return len(c.records) == 0 && slices.ContainsFunc(c.parts, func(p part) bool {
		return p.subject == draft.AsLinks || (p.square || p.listing != nil) && p.subject != draft.AsDemands && p.subject != draft.AsRoutes
	})
}

func (c *contents) sheet(origin *draft.Origin, p part) *table.Sheet {
	if p.listing != nil {
		return p.listing.Sheet(origin)
	}
	return c.grid(origin, p).sheet()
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
