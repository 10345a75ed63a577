package table

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// isHopByHop knows the tables that give each node or fibre of a route its own row, as databases do.
func (h *header) isHopByHop() bool {
	if h.has(route) || roleIn(words(h.title(h.column(reference)))) != draft.AsRoutes {
		return false
	}
	return h.has(order) && h.hasEnds() || h.has(node, site) && !h.has(from, to, hop)
}

// readHops gathers the rows of each lightpath, in the order that they state or else as they come.
func (t *table) readHops(d *draft.Draft, h *header, first int) {
	type step struct {
		order    float64
		from, to string
	}
	var steps [][]step
	routeAt, rows := map[string]int{}, 0
	named, place, source, target := h.column(reference), h.column(order), h.column(from, node, site), h.column(to)
	for row := range t.body(first, h.cells) {
		i, seen := routeAt[row.Cell(named)]
		if rows++; !d.HasRoom(row.At, rows) {
			return
		}
		if !seen {
			i, routeAt[row.Cell(named)], steps = len(steps), len(steps), append(steps, nil)
			d.AddRoute(draft.Route{At: row.At, ID: row.Cell(named)})
		}
		s := step{order: t.Amount(row.At, "hop's number", row.Cell(place)), from: t.nodeName(row, source)}
		if target >= 0 {
			s.to = t.nodeName(row, target)
		}
		steps[i] = append(steps[i], s)
	}
	for i := range d.Routes {
		r := &d.Routes[i]
		slices.SortStableFunc(steps[i], func(a, b step) int { return cmp.Compare(a.order, b.order) })
		for n, s := range steps[i] {
			if n == 0 || target < 0 {
				r.Stops = append(r.Stops, s.from)
			} else if last := r.Stops[len(r.Stops)-1]; last != s.from {
				t.Failf(r.At, "the lightpath %.40q reaches %.40q but goes on from %.40q; add the missing hop", r.ID, last, s.from)
			}
			if target >= 0 {
				r.Stops = append(r.Stops, s.to)
			}
		}
	}
}
