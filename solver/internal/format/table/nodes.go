package table

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// readNodes reads a table of positions, costs and sites.
func (t *table) readNodes(h *header, first int) {
	d := t.newDraft(draft.AsNodes)
	state := t.siteColumn(h, first)
	key := h.column(id, node, site, name, label, unknown)
	if key < 0 {
		t.Failf(t.head[max(h.row, 0)].At, "no column names the nodes; add one called node")
		return
	}
	if h.has(lon) != h.has(lat) {
		t.Failf(t.head[max(h.row, 0)].At, "the header has only one of longitude and latitude; call the two columns lon and lat")
	}
	h.meanings[key] = reference
	called := h.column(label, node, name, site)
	east, north, across, down := h.column(lon), h.column(lat), h.column(x), h.column(y)
	price, has, barred, placed := h.column(cost), h.column(installed), h.column(forbidden), h.column(equalizer)
	t.numeric = []int{east, north, across, down, price}
	for row := range t.body(first, h.cells) {
		t.checkWidth(h, row)
		n := draft.Node{
			At: row.At, Key: t.nodeName(row, key), Name: row.Cell(called),
			Degrees: t.position(row, east, north), Pixels: t.position(row, across, down),
			Cost: t.amount(row.At, "cost", row.Cell(price), 1, currencies),
		}
		if state >= 0 || has >= 0 || barred >= 0 {
			n.Site = t.site(row, state, has, barred)
		}
		if n.Cost == 0 && !draft.Blank(row.Cell(price)) && (n.Site == nil || *n.Site == "") {
			t.Failf(row.At, `node %.40q costs 0; use a positive cost, or the site "installed" for a node that equalizes already`, n.Key)
		}
		if placed >= 0 {
			n.Equalizer = new(t.flag(row, placed))
		}
		d.AddNode(n)
	}
	t.noteUnused(h, called, east, north, across, down, price, state, has, barred, placed)
}

// siteColumn finds the column of installed and forbidden, since one called "site" may hold names instead.
func (t *table) siteColumn(h *header, first int) int {
	for _, c := range h.columns(site, status) {
		restricted, other := false, false
		for _, row := range t.head[first:] {
			site, ok := draft.ParseSite(row.Cell(c))
			restricted, other = restricted || site != "", other || !ok
		}
		if (restricted || !other) && (h.meanings[c] == status || h.has(id, node, name, label)) {
			h.meanings[c] = status
			return c
		}
	}
	return -1
}

func (t *table) site(row Row, state, has, barred int) *plan.Site {
	site, ok := draft.ParseSite(row.Cell(state))
	if !ok {
		t.Failf(row.At, "the site is %.40q; use installed or forbidden, or leave it empty", row.Cell(state))
	}
	if t.flag(row, has) {
		site = cmp.Or(site, plan.Installed)
	}
	if t.flag(row, barred) {
		site = cmp.Or(site, plan.Forbidden)
	}
	return &site
}

func (t *table) flag(row Row, column int) bool {
	yes, ok := draft.ParseFlag(row.Cell(column))
	if !ok {
		t.Failf(row.At, "column %d has %.40q; use yes or no, or leave it empty", t.margin+column+1, row.Cell(column))
	}
	return yes
}

func (t *table) position(row Row, x, y int) *[2]float64 {
	cells := []string{row.Cell(x), row.Cell(y)}
	if slices.ContainsFunc(cells, draft.Blank) {
		return nil
	}
	return &[2]float64{t.Coordinate(row.At, cells[0]), t.Coordinate(row.At, cells[1])}
}

// locator returns a function that takes the positions of a pair's ends from its row, and the columns that it reads.
func (t *table) locator(h *header) (locate func(Row, draft.Pair), columns []int) {
	columns = []int{h.column(fromLon), h.column(fromLat), h.column(toLon), h.column(toLat)}
	if slices.Contains(columns, -1) {
		return func(Row, draft.Pair) {}, nil
	}
	d, seen := t.newDraft(draft.AsNodes), map[string]bool{}
	return func(row Row, pair draft.Pair) {
		for side, key := range [2]string{pair.From, pair.To} {
			if at := t.position(row, columns[2*side], columns[2*side+1]); at != nil && !seen[draft.Fold(key)] {
				seen[draft.Fold(key)] = true
				d.AddNode(draft.Node{At: row.At, Key: key, Degrees: at})
			}
		}
	}, columns
}
