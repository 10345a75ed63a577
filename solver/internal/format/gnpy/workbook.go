package gnpy

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/table"
	"github.com/lightfence/lightfence/solver/plan"
)

// sheet is a sheet with its header found.
type sheet struct {
	*table.Sheet
	// header is folded.
	header table.Row
}

// findSheet returns the sheet of the given name if it has a column of the given title, or nil.
func findSheet(sheets []*table.Sheet, name, title string) *sheet {
	for _, s := range sheets {
		if draft.Fold(s.Name) != name {
			continue
		}
		for _, row := range s.Head() {
			for c, cell := range row.Cells {
				row.Cells[c] = draft.Fold(cell)
			}
			if slices.Contains(row.Cells, title) {
				return &sheet{s, row}
			}
		}
	}
	return nil
}

// column is the first after the given one whose title starts so, or -1.
func (s *sheet) column(title string, after int) int {
	for c := after + 1; c < len(s.header.Cells); c++ {
		if strings.HasPrefix(s.header.Cells[c], title) {
			return c
		}
	}
	return -1
}

// each visits the rows below the header that have one of the two columns filled.
func (s *sheet) each(first, second int, visit func(row table.Row, first, second string)) {
	for row := range s.Below(s.header) {
		if a, b := row.Cell(first), row.Cell(second); a+b != "" {
			if a == "" || b == "" {
				s.Failf(row.At, "the row lacks one of its two sites; name it, or delete the row")
			}
			visit(row, draft.Clean(a), draft.Clean(b))
		}
	}
}

// hasDirections tells GNPy's sheet of links from one that only has the same column names.
func (s *sheet) hasDirections() bool {
	return s.column("lineic att", -1) >= 0 || slices.ContainsFunc(s.Head(), func(row table.Row) bool {
		return row.At < s.header.At && slices.ContainsFunc(row.Cells, func(cell string) bool { return strings.HasPrefix(draft.Fold(cell), "east") })
	})
}

// ReadWorkbook reads the sheets Nodes, Links and Service, and reports whether the workbook is GNPy's.
func ReadWorkbook(origin *draft.Origin, sheets []*table.Sheet) bool {
	nodes, links := findSheet(sheets, "nodes", "city"), findSheet(sheets, "links", "node a")
	services := findSheet(sheets, "service", "trx type")
	hasNetwork := nodes != nil && links != nil && links.hasDirections()
	if !hasNetwork && (services == nil || links != nil) {
		return false
	}
	origin.Format = "GNPy workbook"
	if hasNetwork {
		readSites(nodes).readSpans(links).addNetwork(links.NewDraft())
	}
	if services != nil {
		d, bandwidth := services.NewDraft(), services.column("path bandwidth", -1)
		d.Kind = plan.Requests
		services.each(services.column("source", -1), services.column("destination", -1), func(row table.Row, from, to string) {
			d.AddDemand(draft.Pair{At: row.At, From: from, To: to, Volume: d.Amount(row.At, "path bandwidth", row.Cell(bandwidth))})
		})
	}
	return true
}

// site is a row of the sheet Nodes.
type site struct {
	node  draft.Node
	roadm bool
	spans []span
}

// span is one direction of a row of the sheet Links.
type span struct {
	at int
	to *site
	km float64
}

type sites struct {
	all    []*site
	byName map[string]*site
}

func readSites(s *sheet) *sites {
	found := &sites{byName: map[string]*site{}}
	city, lon, lat, kind := s.column("city", -1), s.column("longitude", -1), s.column("latitude", -1), s.column("type", -1)
	s.each(city, city, func(row table.Row, name, _ string) {
		if found.byName[name] != nil {
			s.Failf(row.At, "the city %.40q is listed twice; keep one row", name)
		}
		site := &site{node: draft.Node{At: draft.Nowhere, Key: name}, roadm: strings.HasPrefix(draft.Fold(row.Cell(kind)), "roadm")}
		site.node.Aliases = []string{"roadm " + name, "trx " + name}
		if !draft.Blank(row.Cell(lon)) && !draft.Blank(row.Cell(lat)) {
			site.node.Degrees = &[2]float64{s.Coordinate(row.At, row.Cell(lon)), s.Coordinate(row.At, row.Cell(lat))}
		}
		found.all, found.byName[name] = append(found.all, site), site
		s.Within(row.At, len(found.all), draft.MaxLinks, "sites")
	})
	return found
}

func (found *sites) readSpans(s *sheet) *sites {
	east := s.column("distance", -1)
	west := s.column("distance", east)
	length, rows, unmeasured := s.Lengths(east, west), 0, 0
	s.each(s.column("node a", -1), s.column("node z", -1), func(row table.Row, from, to string) {
		a, z := found.byName[from], found.byName[to]
		if a == nil || z == nil {
			if a != nil {
				from = to
			}
			s.Failf(row.At, "the site %.40q is not in the sheet Nodes; add it there, or correct the name", from)
			return
		}
		if draft.Blank(row.Cell(east)) {
			unmeasured++
		}
		km := cmp.Or(length(row, east), defaultKm)
		a.spans = append(a.spans, span{row.At, z, km})
		z.spans = append(z.spans, span{row.At, a, cmp.Or(length(row, west), km)})
		rows++
		s.Within(row.At, 2*rows, draft.MaxLinks, "links")
	})
	s.NoteCount("Took GNPy's default of 80 km for %s with no length.", unmeasured, "fibre")
	return found
}

// addNetwork joins the spans on both sides of each amplifier site: one with two links that is not called a ROADM.
func (found *sites) addNetwork(d *draft.Draft) {
	d.Graph, d.OneWay, d.Frame = true, true, draft.Nominal
	isNode := func(s *site) bool { return s.roadm || len(s.spans) != 2 }
	for _, start := range found.all {
		if !isNode(start) {
			continue
		}
		d.AddNode(start.node)
		for _, step := range start.spans {
			link := draft.Pair{At: step.at, From: start.node.Key, Km: step.km}
			for !isNode(step.to) {
				if onward := step.to.spans; onward[0].at == step.at {
					step = onward[1]
				} else {
					step = onward[0]
				}
				link.Km += step.km
			}
			link.To, link.Km = step.to.node.Key, toMillimetres(link.Km)
			d.AddLink(link)
		}
	}
	if len(d.Nodes) == 0 {
		d.Failf(draft.Nowhere, noRoadm)
	}
	d.NoteCount("Took %s with two links and no ROADM for amplifiers on the way, as GNPy does.", len(found.all)-len(d.Nodes), "site")
}
