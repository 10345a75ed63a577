package table

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// newKey is one for the route at a position. No id is like it, since cells are trimmed.
func newKey(position int) string { return " " + strconv.Itoa(position) }

// markBackup notes what a row says of the route that is added next.
func (r *routeReader) markBackup(row Row, route *draft.Route) {
	text := row.Cell(r.protects)
	if !draft.Blank(text) {
		route.Protects = text
	} else if r.duty >= 0 && r.sample.IsBackup(r.duty, row.Cell(r.duty)) {
		r.backups = append(r.backups, len(r.d.Routes))
	}
}

// findWorking gives each row that is only called a backup the working route with its id, or else one between the same nodes.
func (r *routeReader) findWorking() {
	if r.backups == nil || r.Err != nil {
		return
	}
	routes := r.d.Routes
	isBackup := make([]bool, len(routes)+1)
	for _, i := range r.backups {
		isBackup[i] = true
	}
	between := map[[2]string][]int{}
	named := map[string][]int{}
	for i, route := range routes {
		if !isBackup[i] && route.Protects == "" {
			between[endsOf(route)] = append(between[endsOf(route)], i)
			named[route.ID] = append(named[route.ID], i)
		}
	}

	served := map[[2]string]int{}
	for _, i := range r.backups {
		backup := &routes[i]
		ends := endsOf(*backup)
		if between[ends] == nil {
			ends = [2]string{ends[1], ends[0]} // a table of two-way connections may list either end first
		}
		found := named[backup.ID]
		switch rivals := between[ends]; {
		case backup.ID != "" && len(found) == 1:
			backup.ID += " protection"
		case len(rivals) == 0:
			r.Failf(backup.At, "the backup protects nothing, since no working route has its id or its ends; add that route, or name it in a column protects")
			return
		default:
			// A lone backup belongs to the row above it, and a block of them follows the order of the working routes.
			at, follows := slices.BinarySearch(rivals, i-1)
			if !follows || isBackup[i+1] {
				at = min(served[ends], len(rivals)-1)
			}
			found, served[ends] = rivals[at:], at+1
			r.Inferf(draft.Columns, "No id says which route a backup protects, so each was given to a working route between the same nodes, by the order of the rows.")
		}
		if routes[found[0]].Key == "" {
			routes[found[0]].Key = newKey(found[0])
		}
		backup.Protects = routes[found[0]].Key
		r.protected++
	}
}

// addProtection adds the backups that stand in a row beside their working route.
func (r *routeReader) addProtection(row Row, working draft.Route) {
	for _, c := range r.protection {
		if cell.IsEmptyList(row.Cell(c)) {
			continue
		}

		route := draft.Route{At: row.At, Protects: cmp.Or(working.Protects, working.Key)}
		if working.ID != "" {
			route.ID = working.ID + " protection"
		}
		if working.Annotations != nil {
			route.Annotations = &draft.Annotations{From: working.Annotations.From, To: working.Annotations.To}
		}
		routes := r.split(row.At, row.Cell(c))
		if c == r.protection[0] {
			route.Band = r.band(row, column.ProtectionWavelength)
			route.Links = hopLinks(row.Cell(r.Column(column.ProtectionLinks)), routes)
		}
		r.add(route, routes)
		r.protected++
	}
}
