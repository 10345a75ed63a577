package table

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// findRoute keeps a column called "route" or "path" only if it holds routes, and not their names.
func (h *header) findRoute(data []Row) {
	if c := h.column(node); c >= 0 && !h.has(route) && slices.Contains(words(h.title(c)), "nodes") &&
		len(data) > 0 && !slices.ContainsFunc(data, func(row Row) bool { return !hasArrow(row.Cell(c)) && !strings.ContainsAny(row.Cell(c), "-,;") }) {
		h.meanings[c] = route
	}
	kept := false
	for _, c := range h.columns(route) {
		h.spread = h.spread || !kept && h.title(c+1) == "" && !h.has(hop) && slices.ContainsFunc(data, func(row Row) bool { return row.Cell(c+1) != "" })
		startsRight := func(row Row) bool {
			start, cell := row.Cell(h.column(from)), row.Cell(c)
			return strings.Contains(draft.Fold(cell), draft.Fold(start)) && len(cell) > len(start) && routeSeparator(cell) != ""
		}
		if !kept && len(h.columns(hop)) < 2 && !h.has(order) && (h.spread || !h.has(from) || slices.ContainsFunc(data, startsRight)) {
			kept = true
		} else {
			h.meanings[c] = reference
		}
	}
}

// findEnds names the two ends in headers such as "node1,node2" and "u,v,km".
func (h *header) findEnds(data []Row) {
	ends := h.columns(hop)
	if h.has(route) || h.hasEnds() || len(ends) > 2 {
		return
	}
	if len(ends) == 2 && roleIn(words(h.title(h.column(reference)))) == draft.AsRoutes {
		return
	}
	if value := h.column(km, volume, lightpaths, weight); len(ends) != 2 && value >= 0 && !h.has(lat, x, cost) &&
		slices.ContainsFunc(data, func(row Row) bool { return isNumber(row.Cell(value)) }) {
		ends = slices.DeleteFunc(h.columns(from, to, unknown, node, name, site), func(c int) bool { return h.cells[c] == "" })
	}
	if stated := h.column(from, to); len(ends) >= 2 && (stated < 0 || slices.Contains(ends[:2], stated)) {
		if h.meanings[ends[0]] == to || h.meanings[ends[1]] == from {
			ends[0], ends[1] = ends[1], ends[0]
		}
		h.meanings[ends[0]], h.meanings[ends[1]] = from, to
	}
}

func (h *header) findRole() draft.Role {
	named := len(h.columns(id, node, name, label, site))
	switch {
	case h.has(route), h.isHopByHop(), len(h.columns(hop)) >= 2, h.hasEnds() && h.has(hop):
		return draft.AsRoutes
	case h.hasEnds():
		return h.pairRole()
	case h.has(from) || h.has(to):
		return draft.Undecided // reading it names the missing column
	case h.has(lon) && h.has(lat), named > 0 && (h.has(lon, lat, cost, status, installed, forbidden, equalizer) || h.has(x) && h.has(y)):
		return draft.AsNodes
	case named == len(h.cells), h.has(node) && h.has(site, reported):
		return draft.AsNodes
	}
	return ""
}

func (h *header) pairRole() draft.Role {
	var about []string
	for _, c := range h.columns(reference) {
		about = append(about, words(h.title(c))...)
	}
	switch {
	case hasWord(about, linkWords) && !hasWord(about, demandWords):
		return draft.AsLinks
	case hasWord(about, demandWords+" lightpath lp"):
		return draft.AsDemands
	case h.has(km) && !h.has(volume):
		return draft.AsLinks
	case h.has(volume, lightpaths) && !h.has(km):
		return draft.AsDemands
	}
	return draft.Undecided
}
