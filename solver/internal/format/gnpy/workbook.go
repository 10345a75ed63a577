package gnpy

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

// hasDirections tells GNPy's sheet of links from one that only has the same column names.
func (s *sheet) hasDirections() bool {
	return s.column("lineic att", -1) >= 0 || slices.ContainsFunc(s.Head(), func(row table.Row) bool {
		// A header of two rows with merged cells has become one.
		direction := "east"
		if row.At == s.header.At {
			direction = "east cable"
		}
		return row.At <= s.header.At && slices.ContainsFunc(row.Cells, func(cell string) bool { return strings.HasPrefix(nodename.Fold(cell), direction) })
	})
}

// ReadWorkbook reads the sheets Nodes, Links and Service, and reports whether the workbook is GNPy's.
func ReadWorkbook(origin *draft.Origin, sheets []*table.Sheet) bool {
	nodes, links := findSheet(sheets, "nodes", "city"), findSheet(sheets, "links", "node a")
	services := findSheet(sheets, "service", "trx type")
	hasNetwork := nodes != nil && links != nil && links.hasDirections()
	if !hasNetwork && (services == nil || links != nil) {
		return len(sheets) == 1 && ReadReport(sheets[0])
	}

	origin.Format = "GNPy workbook"
	var read []*table.Sheet
	if hasNetwork {
		readSites(nodes).readSpans(links).addNetwork(links.NewDraft())
		origin.Caveatf(equalizing)
		read = append(read, nodes.Sheet, links.Sheet)
	}
	if services != nil {
		readServices(services)
		read = append(read, services.Sheet)
	}
	noteUnread(origin, sheets, read)
	return true
}

// noteUnread passes over the sheets Eqpt and Roadms, which only set gains and powers.
func noteUnread(origin *draft.Origin, sheets, read []*table.Sheet) {
	var unread []string
	for _, s := range sheets {
		name := nodename.Fold(s.Name)
		if name != "eqpt" && name != "roadms" && !slices.Contains(read, s) && len(s.Head()) > 0 {
			unread = append(unread, s.Name)
		}
	}
	if len(unread) > 0 {
		origin.Caveatf("Left out the sheets that are not GNPy's Nodes, Links or Service with its header: %s.", draft.Quoted(unread))
	}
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
		s.Trust(row, lon, lat, kind)
		if found.byName[name] != nil {
			s.Failf(row.At, "the city %.40q is listed twice; keep one row", name)
		}
		site := &site{node: draft.Node{At: draft.Nowhere, Key: name}, roadm: strings.HasPrefix(nodename.Fold(row.Cell(kind)), "roadm")}
		site.node.Aliases = []string{"roadm " + name, "trx " + name}
		if !draft.Blank(row.Cell(lon)) && !draft.Blank(row.Cell(lat)) {
			site.node.Degrees = &[2]float64{s.Coordinate(row.At, row.Cell(lon)), s.Coordinate(row.At, row.Cell(lat))}
		}
		found.all = append(found.all, site)
		found.byName[name] = site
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

		s.Trust(row, east, west)
		km := length(row, east)
		if draft.Blank(row.Cell(east)) {
			km = defaultKm
			unmeasured++
		}
		back := km
		if !draft.Blank(row.Cell(west)) {
			back = length(row, west)
		}

		a.spans = append(a.spans, span{row.At, z, km})
		z.spans = append(z.spans, span{row.At, a, back})
		rows++
		s.Within(row.At, 2*rows, draft.MaxLinks, "links")
	})
	s.NoteCount("Took GNPy's default of 80 km for %s with no length.", unmeasured, "fibre")
	return found
}

// addNetwork joins the spans on both sides of each amplifier site: one with two links that is not called a ROADM.
func (found *sites) addNetwork(d *draft.Draft) {
	d.Graph = true
	d.OneWay = true
	d.Frame = draft.Nominal
	d.Measured = true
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
	d.CaveatCount("Took %s with two links and no ROADM for amplifiers on the way, as GNPy does.", len(found.all)-len(d.Nodes), "site")
}
