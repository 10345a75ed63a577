package column

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// findPairs maps a list of links or demands.
func (p *proposer) findPairs() bool {
	chosen := p.chooseEnds()
	joined := -1
	if chosen.basis < Values {
		joined = p.joinedEnds()
	}
	switch {
	case p.Has(Ends), p.Has(Geometry, FromPoint, FromLon) && !p.Has(From, To) && chosen.basis < Titles:
		p.Basis = Stated
	case chosen.basis >= Values, chosen.basis == Position && joined < 0 && !p.hasLines() && !p.suggests(draft.AsNodes):
		p.Basis = chosen.basis
		p.takeEnds(chosen.pair)
	case joined >= 0:
		p.Basis = Values
		p.give(Ends, joined)
	case p.hasLines():
		p.Basis = Titles
	case p.Has(From, To) || p.namesOneEnd():
		p.Basis = Titles // reading names the missing column
		p.give(From, p.titled(from)...)
		p.give(To, p.titled(to)...)
	default:
		return false
	}

	p.describePairs()
	if chosen.rival != nil && p.Has(From) {
		p.doubtEnds(chosen.pair, *chosen.rival)
	}
	const widestList = 6
	if !p.isTitled() && len(p.Titles) > widestList && len(p.where(func(_ int, c *profile) bool { return c.isText() })) == 0 && !p.columns[chosen.from].isText() {
		p.doubt(fmt.Sprintf("the table has %d columns of numbers and no header, but is not a square matrix", len(p.Titles)))
	}
	p.findUntitledNumber()
	return true
}

func (p *proposer) namesOneEnd() bool {
	return !p.Keyed && slices.ContainsFunc(p.titled(from, to), func(c int) bool { return !p.columns[c].partial })
}

func (p *proposer) doubtEnds(chosen, rival pair) {
	given := Given{Holds: p.given.Holds, Roles: map[int]Role{rival.from: From, rival.to: To}}
	if len(p.given.Roles) > 0 {
		return
	}
	if chosen == rival {
		p.doubt(fmt.Sprintf("the two ends may be %s and %s, but few of their names recur", p.Call(chosen.from), p.Call(chosen.to)))
		return
	}
	why := fmt.Sprintf("the two ends could be %s and %s, or %s and %s", p.Call(chosen.from), p.Call(chosen.to), p.Call(rival.from), p.Call(rival.to))
	p.doubt(why, Propose(p.Sample, given).Mapping)
}

// joinedEnds is the column whose cells each join two names, such as A-B, or -1.
func (p *proposer) joinedEnds() int {
	for _, c := range p.where(func(c int, column *profile) bool { return p.isList(c) && (!p.recurs(c) || column.is(node, reference)) }) {
		if p.share(c, func(text string) bool { return len(cell.Split(text)) == 2 }) < 0.9 || p.columns[c].counts {
			continue
		}
		if p.columns[c].is(unknown, node, reference, route, id, name) && p.joinsNames(c) {
			return c
		}
	}
	return -1
}

// joinsNames reports whether the halves of a column's cells are names that recur on both sides, or that are known.
func (p *proposer) joinsNames(column int) bool {
	isNetwork := func(f fit) bool { return f.shared > 0 && 2*f.Loops < f.Edges || f.isKnown() }
	if isNetwork(p.fitHalves(column, strings.TrimSpace)) {
		return true
	}
	if isNetwork(p.fitHalves(column, cell.Device)) {
		p.Ports = true
		return true
	}
	return len(p.Rows) <= 2 && !p.Keyed || len(p.Titles) <= 2 && p.suggests(draft.AsLinks, draft.AsDemands)
}

func (p *proposer) fitHalves(column int, spell func(string) string) fit {
	rows := make([][]string, len(p.Rows))
	for i, row := range p.Rows {
		rows[i] = cell.Split(at(row, column))
	}

	all := &names{number: map[string]int32{}}
	from, to := all.column(rows, 0, spell), all.column(rows, 1, spell)
	return all.fit(from, to, func(number int32) bool { return p.Known.Has(all.texts[number]) })
}

// hasLines reports whether each row says where both of its ends are.
func (p *proposer) hasLines() bool {
	drawn := p.where(func(_ int, c *profile) bool { return c.shape == cell.Line })
	return len(drawn) > 0 || p.hasTitle(fromLon) && p.hasTitle(toLon) || p.hasTitle(fromPoint) && p.hasTitle(toPoint)
}

func (p *proposer) describePairs() {
	p.give(Km, p.numeric(slices.DeleteFunc(p.titled(km), p.isShapeLength))...)
	p.give(Lightpaths, p.numeric(p.titled(lightpaths))...)
	p.give(Volume, p.numeric(p.volumes())...)
	p.give(ID, p.titled(reference, id)...)
	p.giveRisks()
	if !p.Has(Km) || !p.Has(Volume) {
		p.give(Weight, p.numeric(p.titled(weight))...)
	}
	if p.Has(Km, Volume, Weight) {
		p.give(Units, p.holdingUnits(cell.Kilometres)...)
		p.give(Units, p.holdingUnits(cell.Gigabits)...)
	}
	if p.Has(Ends) && !p.Has(ID) || !p.isTitled() && p.Column(From) > 0 && p.columns[0].counts {
		p.give(ID, p.where(func(c int, column *profile) bool { return c == 0 && column.counts })...)
	}

	p.give(Geometry, p.where(func(_ int, c *profile) bool { return c.shape == cell.Line })...)
	p.give(FromPoint, p.points(p.titled(fromPoint, from))...)
	p.give(ToPoint, p.points(p.titled(toPoint, to))...)
	axes := [][]int{p.titled(fromLon), p.titled(fromLat), p.titled(toLon), p.titled(toLat)}
	// With several columns for one axis, they hold degrees, minutes and seconds apart.
	if !slices.ContainsFunc(axes, func(columns []int) bool { return len(columns) != 1 }) {
		for i, role := range []Role{FromLon, FromLat, ToLon, ToLat} {
			p.give(role, axes[i]...)
		}
	}
}

// volumes passes over a column called "demand" that only numbers or names the rows.
func (p *proposer) volumes() []int {
	columns := p.titled(volume, capacity)
	for i, c := range columns {
		leads := c < p.Column(From) && slices.Equal(p.columns[c].words, []string{"demand"})
		if !leads || i+1 == len(columns) && !p.hasTitle(weight) && !p.columns[c].isText() {
			return columns[i:]
		}
		p.columns[c].meaning = reference
	}
	return nil
}

// findUntitledNumber takes a number as the rows' weight if no title says what it is.
func (p *proposer) findUntitledNumber() {
	ends := []int{p.Column(From), p.Column(To), p.Column(Ends)}
	understood := slices.ContainsFunc(ends, func(c int) bool { return p.profileAt(c).is(from, to, hop) })
	if understood || p.Keyed || p.Has(Km, Volume, Weight, Lightpaths) || slices.Max(ends) < 0 {
		return
	}

	numbers := p.where(func(c int, column *profile) bool {
		attributes := p.share(c, func(text string) bool { return strings.HasPrefix(text, "{") }) > 0
		isID := column.counts && (c < slices.Max(ends) || len(p.Rows) > 3 && len(p.Titles) > 3)
		return column.is(unknown, cost) && (2*column.numbers >= column.filled && column.numbers > 0 && !isID || attributes)
	})
	varying := slices.DeleteFunc(slices.Clone(numbers), func(c int) bool { return len(p.columns[c].distinct) == 1 })
	last := slices.Max(ends)
	next := last + 1
	isUsual := last <= 2 && slices.Index(numbers, next) == 0 || next == len(p.Titles)-1 && slices.Contains(varying, next)
	switch {
	case isUsual && (!p.isTitled() || p.columns[next].is(cost)):
		p.give(Weight, next)
	case len(varying) == 0:
		p.give(Weight, numbers...)
	case len(varying) == 1:
		p.give(Weight, varying...)
	case len(p.given.Roles) == 0:
		var rivals []Mapping
		for _, c := range varying[1:min(len(varying), 4)] {
			rivals = append(rivals, p.With(c, Weight))
		}
		p.give(Weight, varying...)
		p.doubt("no title says which of the numbers is the length or the volume", rivals...)
	}
}

// pairsHold goes by the titles. If they and the table's name disagree, the other files and the shape decide later.
func (p *proposer) pairsHold() draft.Role {
	if p.given.Holds != "" {
		return p.given.Holds
	}

	var about []string
	for c := range p.columns {
		if p.columns[c].is(reference) {
			about = append(about, p.columns[c].words...)
		}
	}
	isTraffic := p.Has(Lightpaths) || p.Has(Volume) && p.isTraffic(p.Column(Volume))
	switch {
	case hasWord(about, linkWords) && !hasWord(about, demandWords):
		return draft.AsLinks
	case hasWord(about, demandWords+" lightpath lp"):
		return draft.AsDemands
	case p.Counted, !p.Has(From, Ends), p.Has(Geometry, Risk) && !isTraffic:
		return draft.AsLinks
	case p.Has(Km) && !isTraffic && !hasWord(p.columns[p.Column(Km)].words, routeWords) && (p.Subject != draft.AsDemands || p.Basis == Stated):
		return draft.AsLinks
	case isTraffic && !p.Has(Km) && (p.Subject != draft.AsLinks || p.Basis == Stated):
		return draft.AsDemands
	}
	return draft.Undecided
}

// isTraffic reports whether a column of volumes shows the rows to be demands. Links have a rate too, and often a delay beside it.
func (p *proposer) isTraffic(c int) bool {
	words := p.columns[c].words
	hasDelay := slices.ContainsFunc(p.columns, func(other profile) bool { return !other.partial && hasWord(other.words, "delay attenuation loss") })
	mayBeLinks := (hasDelay || hasWord(words, "link line")) && !hasWord(words, demandWords+" volume erlang erlangs")
	return p.given.Roles[c] != "" || p.columns[c].is(volume) && !mayBeLinks
}

// holdingUnits lists the columns whose cells name units. Without a title that says so all must, and some must be km.
func (p *proposer) holdingUnits(units map[string]float64) []int {
	return p.where(func(c int, column *profile) bool {
		share := p.share(c, func(text string) bool { return units[strings.ToLower(text)] > 0 })
		return hasWord(column.words, vocabulary[unit]) && share > 0.5 || column.is(unknown) && share == 1 && column.distinct["km"] > 0
	})
}

// isShapeLength knows the length that a GIS works out for each line. Beside lines on the globe it is in degrees, or in the metres of some projection.
func (p *proposer) isShapeLength(c int) bool {
	onGlobe := slices.ContainsFunc(p.Rows[0], func(text string) bool {
		return cell.ShapeOf(text) == cell.Line && cell.Parts(text) != nil && draft.OnGlobe(cell.Parts(text)[0][0])
	})
	return onGlobe && hasWord(p.columns[c].words, "shape st") && Unit(p.Titles[c]) != "km"
}
