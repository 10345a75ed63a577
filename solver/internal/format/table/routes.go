package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// routeReader reads a table of lightpaths.
type routeReader struct {
	*part
	d *draft.Draft
	// The columns, each of which is -1 if the table lacks it.
	path, from, to, id, wanted, regenerators int
	// links is that of the hops' links, beside their nodes.
	links, protects, duty int
	via, protection       []int
	// backups has the positions of the routes that their rows call so.
	backups []int

	blocked, pathless, protected int
	// endInFigures is set if each route has a number behind it, as in "A > B > C 670".
	endInFigures bool
	// listsAlternatives is set once a cell has held several routes between the same nodes.
	listsAlternatives bool
}

func (p *part) readRoutes() {
	r := &routeReader{
		part: p, d: p.newDraft(draft.AsRoutes),
		path: p.Column(column.Route, column.Links), from: p.Column(column.From), to: p.Column(column.To), id: p.Column(column.ID),
		wanted: p.Column(column.Lightpaths), regenerators: p.Column(column.Regenerators),
		links: -1, protects: p.Column(column.Protects), duty: p.Column(column.Duty),
		via: p.Columns(column.Via), protection: p.Columns(column.Protection),
	}
	hasNodes := p.Has(column.Route) || len(r.via) > 1 || p.Has(column.Order) && r.from >= 0 && r.to >= 0
	r.d.ByLinks = p.Has(column.Links) && !hasNodes
	if !r.d.ByLinks {
		r.path, r.links = p.Column(column.Route), p.Column(column.Links)
	}
	r.endInFigures = r.path >= 0 && !p.sample.Any(r.path, func(text string) bool { return !endsInFigure(text) })
	slices.SortStableFunc(r.via, func(a, b int) int { return column.Number(p.sample.Titles[a]) - column.Number(p.sample.Titles[b]) })

	switch {
	case r.hasRowForEachHop(p):
		r.readHops()
		r.findWorking()
	case r.path < 0 && r.via == nil && (r.from < 0 || r.to < 0):
		p.Failf(p.headerAt(), "no column holds the routes; say which one does, or call it route")
	default:
		p.checkLength()
		for row := range p.rows() {
			r.readRow(row)
		}
		r.findWorking()
		r.settleCandidates()
	}

	p.CaveatCount("Left out %s that failed or was blocked.", r.blocked, "row")
	p.CaveatCount("Left out %s with no route.", r.pathless, "row")
	p.CaveatCount("Counted %s as lit, each the backup of its working route.", r.protected, "protection route")
}

func (r *routeReader) readRow(row Row) {
	if !r.isLit(row) {
		r.blocked++
		return
	}

	route := draft.Route{At: row.At, ID: strings.TrimSuffix(row.Cell(r.id), ":"), Annotations: r.annotations(row), Band: r.band(row, column.Wavelength)}
	var routes [][]string
	switch text := row.Cell(r.path); {
	case r.path < 0:
		routes = [][]string{r.gather(row)}
		route.Annotations = r.withoutEnds(route.Annotations)
	case !cell.IsEmptyList(text) || r.d.ByLinks && text != "" && text != "[]":
		routes = r.split(row.At, r.cutID(&route, text))
	}
	if len(routes) == 0 || len(routes[0]) == 0 {
		r.pathless++
		return
	}

	for range r.repeats(row, r.wanted) {
		if r.Err != nil {
			return
		}
		route.Links = hopLinks(row.Cell(r.links), routes)
		if r.protection != nil {
			route.Key = newKey(len(r.d.Routes))
		}
		r.markBackup(row, &route)
		r.add(route, routes)
		r.addProtection(row, route)
	}
}

// hopLinks returns the ids in a cell beside a route. Beside several routes they mean nothing.
func hopLinks(text string, routes [][]string) []string {
	if len(routes) != 1 {
		return nil
	}
	return column.HopLinks(text, len(routes[0])-1)
}

// add adds the routes of one cell. Those that follow each other are the pieces of one that is regenerated.
func (r *routeReader) add(route draft.Route, routes [][]string) {
	if len(routes) > 1 && cell.IsChain(routes) && !r.d.ByLinks {
		annotations := *cmp.Or(route.Annotations, &draft.Annotations{})
		whole := slices.Clone(routes[0])
		for _, piece := range routes[1:] {
			annotations.Regenerators = append(slices.Clip(annotations.Regenerators), piece[0])
			whole = append(whole, piece[1:]...)
		}
		route.Annotations, routes = &annotations, [][]string{whole}
	}

	r.listsAlternatives = r.listsAlternatives || len(routes) > 1
	for i, stops := range routes {
		each := route
		each.Stops = stops
		if r.wanted >= 0 {
			each.Stops = slices.Clone(stops) // each route's stops are used up on their own
		}
		if i > 0 {
			each.Key = ""
		}
		if i > 0 && each.ID != "" {
			each.ID += " (" + strconv.Itoa(i+1) + ")"
		}
		r.d.AddRoute(each)
	}
}

func (r *routeReader) split(at int, text string) [][]string {
	if r.endInFigures && endsInFigure(text) {
		text = text[:strings.LastIndexByte(text, ' ')]
		r.Notef("The number behind each route was not used.")
	}

	separator := cell.Separator(text)
	if !r.d.HasRoom(at, strings.Count(text, cmp.Or(separator, " "))+1) {
		return nil
	}

	r.d.Hyphens = r.d.Hyphens || separator == "-"
	routes := cell.Routes(text)
	for n, stops := range routes {
		for i, stop := range stops {
			stops[i] = nodename.WholeNumber(stop)
		}
		if len(routes) == 1 {
			routes[n] = r.withoutMarks(stops)
		}
	}
	return routes
}

func endsInFigure(route string) bool {
	if !cell.HasArrow(route) || !cell.IsNumber(lastWord(route)) {
		return false
	}
	stops := cell.Split(route)
	return len(stops) > 1 && slices.IndexFunc(stops, func(stop string) bool { return strings.Contains(stop, " ") }) == len(stops)-1
}

// isLit is false for a row that its table calls blocked, or does not call accepted.
func (r *routeReader) isLit(row Row) bool {
	for _, role := range [...]column.Role{column.Blocked, column.Accepted} {
		c := r.Column(role)
		if c < 0 {
			continue
		}

		text := row.Cell(c)
		yes, isFlag := draft.ParseFlag(text)
		lit, isVerdict := column.Verdict(text)
		switch {
		case isFlag && text == "" && role == column.Accepted && r.hasRefusals(c):
			lit = true // only the refusals are marked
		case isFlag:
			lit = yes == (role == column.Accepted)
		case !isVerdict && !r.hasOnlyFlags(c):
			r.Failf(row.At, "%s has %.40q, which does not say whether the route is lit; use accepted or blocked, or leave the column unused", r.sample.Call(c), text)
		}
		if !lit {
			return false
		}
	}
	return true
}

// hasRefusals reports whether a column says no in some row, and yes in none.
func (r *routeReader) hasRefusals(c int) bool {
	return !r.sample.Any(c, func(text string) bool {
		yes, _ := draft.ParseFlag(text)
		lit, _ := column.Verdict(text)
		return yes || lit
	})
}

// hasOnlyFlags reports whether a column says yes or no where it does not give the reason for a failure.
func (r *routeReader) hasOnlyFlags(c int) bool {
	return !r.sample.Any(c, func(text string) bool {
		lit, _ := column.Verdict(text)
		return lit
	})
}

func (r *routeReader) annotations(row Row) *draft.Annotations {
	if r.from < 0 && r.to < 0 && r.regenerators < 0 {
		return nil
	}

	end := func(c int) string {
		if r.isNoNode(row.Cell(c)) {
			return ""
		}
		return nodename.WholeNumber(row.Cell(c))
	}
	annotations := &draft.Annotations{From: end(r.from), To: end(r.to)}
	text := row.Cell(r.regenerators)
	if no, isFlag := draft.ParseFlag(text); isFlag && !no && text != "0" {
		return annotations
	}
	annotations.Regenerators = cell.Names(text)
	if cell.HasArrow(text) || len(annotations.Regenerators) == 1 && nodename.Digits(strings.ReplaceAll(text, "-", "")) {
		annotations.Regenerators = cell.Split(text)
	}
	return annotations
}

// withoutEnds is for a route that is made of its stated ends, which then need no check.
func (r *routeReader) withoutEnds(annotations *draft.Annotations) *draft.Annotations {
	if annotations == nil || annotations.Regenerators == nil {
		return nil
	}
	return &draft.Annotations{Regenerators: annotations.Regenerators}
}

// cutID takes the name off "LP1: A > B" where no other column could hold it.
func (r *routeReader) cutID(route *draft.Route, text string) string {
	name, rest, found := strings.Cut(text, ": ")
	if !found || len(r.Roles) > 1 || cell.HasArrow(name) {
		return text
	}
	route.ID = name
	return strings.TrimSpace(rest)
}

// gather joins the columns of a route. A lone column "via" may hold several nodes, and the numbered ones may repeat the ends.
func (r *routeReader) gather(row Row) []string {
	cells := r.cellsOf(row, r.via)
	cells = slices.DeleteFunc(cells, func(text string) bool { return isOneOf(text, "direct", "directly", "direkt", "directo") })
	if len(r.via) == 1 && len(cells) == 1 && (cell.HasArrow(cells[0]) || cell.IsBracketed(cells[0]) || strings.ContainsAny(cells[0], ",;-")) {
		cells = slices.Concat(r.split(row.At, cells[0])...)
	}

	stops := make([]string, 0, len(cells)+2)
	for _, text := range slices.Concat([]string{row.Cell(r.from)}, cells, []string{row.Cell(r.to)}) {
		isArrow := len(text) <= 3 && strings.Trim(text, "->→[]") == ""
		if !isArrow {
			stops = append(stops, nodename.WholeNumber(text))
		}
	}
	return slices.Compact(stops)
}

// hasRowForEachHop reports whether a row holds one link or node of a route, beside that route's id.
func (r *routeReader) hasRowForEachHop(p *part) bool {
	switch {
	case r.id < 0:
		return false
	case r.path >= 0:
		return r.d.ByLinks && r.from < 0 && r.hasOneEach(r.path)
	}
	return p.Has(column.Order) || len(r.via) == 1 && r.from < 0 && !p.runsOn()
}
