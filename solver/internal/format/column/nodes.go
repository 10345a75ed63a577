package column

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// findNodes maps a table whose titles speak of single nodes.
func (p *proposer) findNodes() bool {
	if !p.statesNodes() && !p.titlesSayNodes() {
		return false
	}
	p.Basis = Titles
	p.describeNodes()
	return true
}

func (p *proposer) statesNodes() bool {
	return p.given.Holds == draft.AsNodes || len(p.given.Roles) > 0 && !p.allows(draft.AsLinks) && !p.allows(draft.AsRoutes)
}

func (p *proposer) titlesSayNodes() bool {
	chosen := p.chooseEnds()
	if chosen.basis == Titles || p.hasLines() || p.namesOneEnd() && !p.suggests(draft.AsNodes) {
		return false
	}

	naming := p.titled(id, node, name, label, site)
	placed := p.hasTitle(lon) && p.hasTitle(lat) || len(p.points(p.where(func(_ int, c *profile) bool { return c.shapes > 0 || c.is(geometry) }))) > 0
	if placed {
		return true
	}

	// A node's own column has each name once.
	isOwn := func(c int) bool { return slices.Contains(naming, c) && p.columns[c].isUnique() && len(p.Rows) > 3 }
	if chosen.basis == Values && (!isOwn(chosen.from) && !isOwn(chosen.to) || p.hasTitle(km) || p.suggests(draft.AsLinks, draft.AsDemands)) {
		return false
	}

	switch {
	case len(naming) == 0 || p.hasTitle(km) && !p.suggests(draft.AsNodes) || p.Keyed && p.suggests(draft.AsLinks, draft.AsDemands, draft.AsRoutes):
		return false
	case p.hasTitle(x) && p.hasTitle(y), p.suggests(draft.AsNodes) && (p.Keyed || p.columns[naming[0]].isUnique()):
		return true
	case p.Keyed:
		return false // any list of things has ids and names
	}
	return len(naming) == len(p.Titles) || p.hasTitle(lon, lat, cost, status, installed, forbidden, equalizer) ||
		p.hasTitle(node) && p.hasTitle(site, reported)
}

// points keeps the columns whose cells are positions.
func (p *proposer) points(columns []int) []int {
	return slices.DeleteFunc(columns, func(c int) bool {
		return p.columns[c].shape != cell.Point && p.share(c, isPosition) < 0.9
	})
}

func isPosition(text string) bool {
	_, ok := cell.TwoNumbers(text)
	return ok && !cell.IsNumber(text)
}

func (p *proposer) describeNodes() {
	p.give(Site, p.sites()...)
	p.give(Geometry, p.points(p.where(func(_ int, c *profile) bool { return c.shapes > 0 || c.is(geometry, name) }))...)
	p.give(ID, p.keys()...)
	p.give(Name, p.titled(label, node, name, site)...)
	if !p.Has(ID) {
		p.give(ID, p.where(func(_ int, c *profile) bool { return c.is(unknown) && c.filled > 0 })...)
	}

	p.give(Lon, p.numeric(p.titled(lon))...)
	p.give(Lat, p.numeric(p.titled(lat))...)
	p.give(X, p.titled(x)...)
	p.give(Y, p.titled(y)...)
	p.give(Cost, p.numeric(p.titled(cost))...)
	p.give(Installed, p.flags(p.titled(installed))...)
	p.give(Forbidden, p.flags(p.titled(forbidden))...)
	p.give(Equalizer, p.flags(p.titled(equalizer))...)
}

// keys lists the columns that could identify a node. One that has the known network's names comes first.
func (p *proposer) keys() []int {
	columns := p.titled(id, node, site, name, label)
	// A title such as "owner id" may be that of something else.
	isAside := func(c int) bool { return p.columns[c].partial && !p.columns[c].isUnique() }
	columns = slices.DeleteFunc(columns, isAside)
	if first := slices.IndexFunc(columns, func(c int) bool { return !p.columns[c].partial }); first > 0 && p.columns[columns[first]].isUnique() && p.Known == nil {
		columns = columns[first:]
	}

	isKnown := func(c int) bool { return p.share(c, p.Known.Has) > 0.5 && p.columns[c].isUnique() }
	if len(columns) > 0 && (isKnown(columns[0]) || p.Known == nil) {
		return columns
	}
	if called := p.titled(label, node, name, site); len(called) > 0 && isKnown(called[0]) {
		return columns // a table of nodes is matched by its names too
	}

	known := p.where(func(c int, column *profile) bool {
		return column.is(unknown, id, node, site, name, label) && isKnown(c)
	})
	return append(known, columns...)
}

// sites finds the column of installed and forbidden, since one called "site" may hold names instead.
func (p *proposer) sites() []int {
	return slices.DeleteFunc(p.titled(site, status), func(c int) bool {
		restricted := p.share(c, func(text string) bool {
			site, _ := draft.ParseSite(text)
			return site != ""
		})
		foreign := p.share(c, func(text string) bool {
			_, ok := draft.ParseSite(text)
			return !ok
		})
		return restricted == 0 && foreign > 0 || p.columns[c].is(site) && !p.hasTitle(id, node, name, label)
	})
}

// flags leaves out the columns with a longer title, such as "installed capacity", that do not hold yes and no.
func (p *proposer) flags(columns []int) []int {
	return slices.DeleteFunc(columns, func(c int) bool { return p.columns[c].partial && p.share(c, isFlag) < 1 })
}

func isFlag(text string) bool {
	_, ok := draft.ParseFlag(text)
	return ok
}

// guessNodes maps a table with no known title in which each row starts with a name of its own.
func (p *proposer) guessNodes() bool {
	first := p.firstFilled()
	if len(p.columns[first].distinct) == 1 && first+1 < len(p.columns) {
		first++ // a keyword, such as NODE
	}
	own := &p.columns[first]
	points := p.points(p.where(func(c int, column *profile) bool { return c != first || column.shapes > 0 }))
	numbers := p.where(func(c int, column *profile) bool { return c > first && column.isNumeric() })
	named := p.suggests(draft.AsNodes)
	isKey := own.isUnique() && (own.wholes >= own.filled || own.isText())
	hasPositions := len(numbers) >= 2 || len(points) > 0
	if p.Keyed || !isKey || len(p.Rows) < 2 || !named && !hasPositions {
		return false
	}

	const widestWithoutFigures = 3
	if len(numbers) == 0 && len(points) == 0 && len(p.Titles) > widestWithoutFigures {
		return false
	}

	p.Basis = Position
	p.give(Geometry, points...)
	p.give(ID, first)
	if !own.isText() {
		p.give(Name, p.where(func(_ int, c *profile) bool { return c.isText() && c.isUnique() })...)
	}
	if len(numbers) >= 2 && !p.Has(Geometry) {
		p.give(X, numbers[0])
		p.give(Y, numbers[1])
	}
	if !named && len(points) == 0 {
		p.doubt("the table has no header to say what its numbers are",
			p.With(numbers[0], Lon).With(numbers[1], Lat), p.With(numbers[0], Lat).With(numbers[1], Lon))
	}
	return true
}
