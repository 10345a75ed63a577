package column

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// findRoutes maps a table of lightpaths.
func (p *proposer) findRoutes() bool {
	switch {
	case p.Has(Route, Links, Via, Order):
	case p.Has(From) && p.Has(To) && p.given.Holds == "" && !p.Has(Protection, Blocked, Accepted, Regenerators):
		return false
	case p.findHopRows(), p.findTitledRoute(), p.findHopColumns(), p.findWorkingLinks():
		p.Basis = Titles
	case p.findJoinedRoute(), p.findSpreadRoute():
		p.Basis = Values
	case p.given.Holds != draft.AsRoutes:
		return false
	}
	p.describeRoutes()
	return true
}

// findHopRows knows the tables that give each node or fibre of a route its own row, as databases do.
func (p *proposer) findHopRows() bool {
	owners := slices.DeleteFunc(p.titled(reference, route), func(c int) bool {
		return subjectOf(p.columns[c].words) != draft.AsRoutes || p.isList(c) && p.columns[c].isUnique()
	})
	byFibres := p.hasTitle(order) && p.hasTitle(from) && p.hasTitle(to)
	byNodes := p.hasTitle(node, site) && !p.hasTitle(from, to, hop) && !p.isList(p.titled(node, site)[0])
	links := slices.DeleteFunc(p.titled(reference), func(c int) bool { return subjectOf(p.columns[c].words) != draft.AsLinks })
	byLinks := len(links) > 0 && !byNodes && !p.hasTitle(from, to)
	listsHops := byFibres || byNodes || byLinks
	if len(owners) == 0 || !listsHops {
		return false
	}
	if p.columns[owners[0]].isUnique() && !p.hasTitle(order) {
		return false
	}

	p.give(ID, owners...)
	p.give(Order, p.titled(order)...)
	switch {
	case byLinks:
		p.give(Links, links...)
	case byFibres:
		p.give(Links, slices.DeleteFunc(links, func(c int) bool { return !p.listsLinks(c) })...)
	default:
		p.give(Via, p.titled(node, site)...)
	}
	return true
}

// findTitledRoute takes a column called "route" or "path" only if it holds routes, and not their names.
func (p *proposer) findTitledRoute() bool {
	if len(p.titled(hop)) >= 2 && p.numberedEnds() == nil {
		return false
	}

	var found []int
	for _, c := range p.titled(route, node, reported) {
		column := &p.columns[c]
		switch {
		case column.is(route) && !column.partial && p.runsOn(c):
			p.spread(Via, c)
			return true
		case column.is(route) && p.holdsRoutes(c):
			found = append(found, c)
		case !column.is(route) && hasWord(column.words, "nodes hops") && p.isList(c) && (p.hasLongList(c) || p.suggests(draft.AsRoutes)):
			found = append(found, c)
		}
	}
	if len(found) == 0 {
		return false
	}

	byNodes := slices.DeleteFunc(slices.Clone(found), p.listsLinks)
	if len(byNodes) == 0 {
		p.give(Links, found...)
		return true
	}
	slices.SortStableFunc(byNodes, func(a, b int) int { return p.joinsEnds(b) - p.joinsEnds(a) })
	p.give(Route, byNodes...)
	return true
}

func (p *proposer) listsLinks(column int) bool {
	return hasWord(p.columns[column].words, "link links edge edges")
}

func (p *proposer) holdsRoutes(column int) bool {
	c := &p.columns[column]
	joins := p.share(column, func(text string) bool { return cell.IsText(text) && cell.Separator(text) != "" })
	switch {
	case c.shapes > 0, c.counts && len(p.Titles) > 1 && !p.hasLongList(column) && p.joinsEnds(column) == 0 && p.hasEnds():
		return false
	case len(p.Titles) == 1:
		return true
	case !p.hasEnds():
		return joins > 0 && (!c.partial || p.isList(column))
	}

	evident := p.share(column, func(text string) bool {
		isNumbers := !slices.ContainsFunc(cell.Split(text), func(stop string) bool { return !nodename.Digits(stop) })
		return cell.HasArrow(text) || cell.IsBracketed(text) || cell.IsNested(text) || isNumbers && !nodename.Digits(text)
	})
	// A code such as R-1 is the name of a route.
	joinsWords := p.share(column, func(text string) bool { return joinsByHyphens(text) && !strings.ContainsAny(text, "0123456789") })
	return p.joinsEnds(column) > 0 || evident > 0.5 || !c.partial && joinsWords > 0.75
}

// joinsEnds counts the rows in which a column starts or stops with one of the likeliest ends.
func (p *proposer) joinsEnds(column int) (rows int) {
	if len(p.pairs) == 0 {
		return 0
	}
	for _, row := range p.Rows[:min(len(p.Rows), 64)] {
		text, start := nodename.Fold(at(row, column)), nodename.Fold(at(row, p.pairs[0].from))
		isLonger := len(text) > len(start) && cell.Separator(at(row, column)) != ""
		if start != "" && isLonger && strings.Contains(text, start) {
			rows++
		}
	}
	return rows
}

func (p *proposer) hasLongList(column int) bool {
	return p.share(column, func(text string) bool { return cell.IsNested(text) || len(cell.Split(text)) > 2 }) > 0
}

// findHopColumns knows "node 1, node 2, node 3" and "from, to, via".
func (p *proposer) findHopColumns() bool {
	hops := p.titled(hop)
	hasEnds := len(p.pairs) > 0 && p.pairs[0].isTitled() && p.columns[p.pairs[0].from].is(from)
	isNamedRoute := slices.ContainsFunc(p.titled(reference, route), func(c int) bool { return subjectOf(p.columns[c].words) == draft.AsRoutes })
	switch {
	case len(hops) == 0, p.numberedEnds() != nil && !hasEnds && !isNamedRoute, len(hops) == 1 && !hasEnds:
		return false
	case hasEnds && p.hasTitle(km) && !slices.ContainsFunc(hops, p.recurs) && p.suggests(draft.AsLinks):
		return false // a link "via" a place that is no node
	}

	for _, c := range hops {
		p.give(Via, c)
	}
	return true
}

// findJoinedRoute finds routes such as A-B-C under a title that is not known, or none.
func (p *proposer) findJoinedRoute() bool {
	lists := p.where(func(c int, column *profile) bool { return column.is(unknown, reference) && p.isList(c) })
	for _, c := range lists {
		first, last := p.columnWith(c, 0), p.columnWith(c, -1)
		if first >= 0 && last >= 0 && first != last && p.hasLongList(c) {
			p.give(Route, c)
			p.give(From, first)
			p.give(To, last)
			return true
		}
	}

	// Names with hyphens recur in other columns, and the codes of links stand beside their ends.
	lists = slices.DeleteFunc(lists, func(c int) bool { return p.recurs(c) || p.columns[c].counts && len(p.Titles) > 1 && !p.hasLongList(c) })
	chosen := p.chooseEnds()
	if len(lists) != 1 || chosen.basis >= Values {
		return false
	}

	isEnd := chosen.from == lists[0] || chosen.to == lists[0]
	isOneOfTwoEnds := isEnd && p.isOtherEnd(chosen.from+chosen.to-lists[0], lists[0])
	if isOneOfTwoEnds || p.Keyed && !p.suggests(draft.AsRoutes) {
		return false
	}

	c := lists[0]
	valued := p.profileAt(c + 1).isNumeric()
	switch {
	case p.suggests(draft.AsRoutes), p.hasLongList(c) && !p.titlesSayNodes() && !p.suggests(draft.AsNodes):
	case len(p.Titles) > 1 && !p.isArrowed(c), p.suggests(draft.AsLinks, draft.AsDemands), valued, p.columns[c].is(reference), p.titlesSayNodes():
		return false
	case len(p.Rows) > 1:
		p.doubtKind("each row joins just two nodes, so the rows could be links, demands or routes", draft.AsLinks, draft.AsDemands, draft.AsRoutes)
	}
	p.give(Route, c)
	return true
}

func (p *proposer) isArrowed(column int) bool { return p.share(column, cell.HasArrow) > 0 }

// isOtherEnd reports whether a column holds names, which would make a list of pairs of the column with hyphens beside it.
func (p *proposer) isOtherEnd(column, joined int) bool {
	for _, row := range p.Rows {
		text, list := at(row, column), at(row, joined)
		if !cell.IsText(text) || cell.HasArrow(list) || strings.Contains(list, text) || strings.ContainsAny(text, "0123456789") {
			return false
		}
	}
	return column > joined || !p.columns[column].isUnique()
}

// columnWith returns the column that repeats the first (0) or last (-1) node of a list in most rows, or -1.
func (p *proposer) columnWith(list, place int) int {
	rows := p.Rows[:min(len(p.Rows), 64)]
	agreeing := make([]int, len(p.Titles))
	listed := 0
	for _, row := range rows {
		stops := slices.Concat(cell.Routes(at(row, list))...)
		if len(stops) < 2 {
			continue
		}
		listed++
		stop := stops[(place+len(stops))%len(stops)]
		for c, text := range row {
			if text == stop {
				agreeing[c]++
			}
		}
	}

	best := slices.Index(agreeing, slices.Max(agreeing))
	if listed == 0 || 5*agreeing[best] < 4*listed {
		return -1
	}
	return best
}
