package table

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// step is a row that gives one node of a route, or one fibre.
type step struct {
	order          float64
	from, to, link string
}

// hasOneEach reports whether no cell of a column is a list.
func (r *routeReader) hasOneEach(c int) bool {
	return !r.sample.Any(c, func(text string) bool { return len(cell.Split(text)) > 1 })
}

// readHops gathers the rows of each lightpath, in the order that they state or else as they come.
func (r *routeReader) readHops() {
	var steps [][]step
	routeAt := map[[2]string]int{}
	order, source, target := r.Column(column.Order), r.Column(column.Via, column.From), r.to
	if r.d.ByLinks {
		source = r.path
	}
	if r.via != nil || r.d.ByLinks {
		target = -1
	}

	rows := 0
	for row := range r.rows() {
		if !r.isLit(row) {
			r.blocked++
			continue
		}
		rows++
		if !r.d.HasRoom(row.At, rows) {
			return
		}

		key := [2]string{row.Cell(r.id), row.Cell(r.duty)}
		i, seen := routeAt[key]
		if !seen {
			i = len(steps)
			routeAt[key] = i
			steps = append(steps, nil)
			route := draft.Route{At: row.At, ID: row.Cell(r.id), Band: r.band(row, column.Wavelength)}
			r.markBackup(row, &route)
			r.d.AddRoute(route)
		}
		s := step{order: r.Amount(row.At, "hop's number", row.Cell(order)), from: r.nodeName(row, source)}
		if target >= 0 {
			s.to, s.link = r.nodeName(row, target), row.Cell(r.links)
		}
		steps[i] = append(steps[i], s)
	}

	for i := range r.d.Routes {
		r.chain(&r.d.Routes[i], steps[i])
	}
}

func (r *routeReader) chain(route *draft.Route, steps []step) {
	slices.SortStableFunc(steps, func(a, b step) int { return cmp.Compare(a.order, b.order) })
	for n, s := range steps {
		if n == 0 || s.to == "" {
			route.Stops = append(route.Stops, s.from)
		} else if last := route.Stops[len(route.Stops)-1]; last != s.from {
			r.Failf(route.At, "the lightpath %.40q reaches %.40q but goes on from %.40q; add the missing hop", route.ID, last, s.from)
		}
		if s.to != "" {
			route.Stops = append(route.Stops, s.to)
		}
		if s.to != "" && r.links >= 0 {
			route.Links = append(route.Links, s.link)
		}
	}
}
