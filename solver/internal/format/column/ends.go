package column

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
)

// pair is two columns as the ends of the rows.
type pair struct {
	from, to int
	fit
	ports bool
	// words is the evidence of the titles, and values that of the cells.
	words, values float64
}

// The evidence of one title for an end.
const (
	plainWord   = 0.5
	partialWord = 0.2
	nodeWord    = 0.1
)

func (c pair) total() float64 { return c.words + c.values }

func (c pair) isTitled() bool { return c.words >= 2*plainWord }

// side is from, to or unknown, with the weight of the title that says so. A column that cannot be an end has a negative weight.
func (p *proposer) side(column int) (meaning, float64) {
	c := &p.columns[column]
	switch stated := p.given.Roles[column]; {
	case stated == From:
		return from, 10 * plainWord
	case stated == To:
		return to, 10 * plainWord
	case stated != "", c.shapes > 0, p.share(column, isPosition) > 0.9 && c.isText() && slices.Contains(c.words, "location"):
		return unknown, -1
	case c.is(from, to) && !c.partial:
		return c.meaning, plainWord
	case c.is(hop) && p.numberedEnds() != nil:
		return [...]meaning{from, to}[slices.Index(p.numberedEnds(), c.number())], plainWord
	case 10*c.filled < 9*len(p.Rows), c.wholes < c.filled && !c.isText(), c.is(id) && c.counts && len(p.Titles) > 2:
		return unknown, -1
	case p.share(column, isFragment) > 0.5:
		return unknown, -1
	case c.is(from, to):
		return c.meaning, partialWord
	case c.is(node, name, site, label, neighbours):
		return unknown, nodeWord
	case c.is(unknown, id, hop), c.isText() && c.is(x, y):
		return unknown, 0
	}
	return unknown, -1
}

// isFragment knows a piece of source code, such as "(0", that was cut at a comma.
func isFragment(text string) bool {
	return strings.ContainsAny(text, "([{") != strings.ContainsAny(text, ")]}")
}

// numberedEnds is the two numbers in titles such as "node1,node2", or nil if there are more or fewer.
func (p *proposer) numberedEnds() []int {
	var numbers []int
	for c := range p.columns {
		if p.columns[c].is(hop) {
			numbers = append(numbers, p.columns[c].number())
		}
	}
	slices.Sort(numbers)
	numbers = slices.Compact(numbers)
	if len(numbers) != 2 {
		return nil
	}
	return numbers
}

// end is a column that could hold one.
type end struct {
	column int
	side   meaning
	words  float64
	// names and devices number its cells, with and without what may be a port.
	names, devices []int32
}

func (p *proposer) possibleEnds(all *names) []end {
	const most = 24
	var ends []end
	for c := range min(len(p.columns), mostColumns) {
		if side, words := p.side(c); words >= 0 {
			ends = append(ends, end{column: c, side: side, words: words})
		}
	}
	slices.SortStableFunc(ends, func(a, b end) int { return cmp.Compare(b.words, a.words) })
	ends = ends[:min(len(ends), most)]
	slices.SortFunc(ends, func(a, b end) int { return a.column - b.column })

	for i := range ends {
		e := &ends[i]
		e.names = all.column(p.Rows, e.column, func(text string) string { return text })
		if p.share(e.column, func(text string) bool { return cell.Device(text) != text }) == 1 {
			e.devices = all.column(p.Rows, e.column, cell.Device)
		}
	}
	return ends
}

// rankPairs scores every two columns that could be the ends.
func (p *proposer) rankPairs() (pairs []pair) {
	all := &names{number: map[string]int32{}}
	ends := p.possibleEnds(all)
	known := make([]bool, len(all.texts))
	for number, text := range all.texts {
		// In a few records, any small numbers are those of nodes.
		known[number] = p.Known.Has(text) && (!p.isTitled() || len(p.Rows) > fewRows || !nodename.Digits(text))
	}
	isKnown := func(number int32) bool { return known[number] }

	for i, first := range ends {
		for _, second := range ends[i+1:] {
			a, b := first, second
			if a.side == to || b.side == from {
				a, b = b, a
			}
			if a.side == to || b.side == from {
				continue
			}

			c := pair{from: a.column, to: b.column, words: a.words + b.words, fit: all.fit(a.names, b.names, isKnown)}
			if a.devices != nil && b.devices != nil && !c.isKnown() && 2*c.Largest <= c.Nodes {
				bare := all.fit(a.devices, b.devices, isKnown)
				if bare.Loops*4 < bare.Edges && (bare.isKnown() || bare.Pieces < c.Pieces) {
					c.fit, c.ports = bare, true
				}
			}
			c.values = p.weigh(c)
			pairs = append(pairs, c)
		}
	}

	slices.SortStableFunc(pairs, func(a, b pair) int {
		return cmp.Or(cmp.Compare(b.total(), a.total()), p.namedness(b)-p.namedness(a))
	})
	return pairs
}

// weigh lowers a pair's score if its columns are of two kinds, or if one only counts the rows.
func (p *proposer) weigh(c pair) float64 {
	score := c.score()
	a, b := &p.columns[c.from], &p.columns[c.to]
	if a.isText() != b.isText() && c.shared == 0 && !c.isKnown() {
		score *= 0.2
	}
	if (a.counts || b.counts) && len(p.Rows) > fewRows && 4*c.shared < 3*c.Nodes {
		score *= 0.7
	}
	return score
}

// namedness breaks a tie for the columns that people would know the nodes by.
func (p *proposer) namedness(c pair) (n int) {
	for _, column := range []*profile{&p.columns[c.from], &p.columns[c.to]} {
		if slices.Contains(column.words, "name") {
			n += 2
		}
		if column.isText() {
			n++
		}
	}
	return n
}

// isTwin reports whether two pairs make the same network, as ids and names do.
func (c pair) isTwin(other pair) bool {
	apart := c.from != other.from && c.from != other.to && c.to != other.from && c.to != other.to
	return c.digest == other.digest || apart && c.Shape == other.Shape && c.shared == other.shared
}

// takeEnds gives the roles From and To.
func (p *proposer) takeEnds(c pair) {
	p.give(From, c.from)
	p.give(To, c.to)
	p.Ports = c.ports
}

// hasEnds reports whether two columns are evidently the ends.
func (p *proposer) hasEnds() bool {
	return p.chooseEnds().basis >= Values
}

// isList reports whether a column's cells join two or more names.
func (p *proposer) isList(column int) bool {
	return p.share(column, func(text string) bool {
		return cell.HasArrow(text) || cell.IsBracketed(text) || cell.IsNested(text) || cell.IsEmptyList(text) || joinsByHyphens(text)
	}) > 0.75 && p.columns[column].shapes == 0
}

func joinsByHyphens(text string) bool {
	if !cell.IsText(text) {
		return false
	}
	separator := cell.Separator(text)
	if separator != "-" && separator != "–" {
		return false
	}

	stops := cell.Split(text)
	isDate := len(stops) == 3 && nodename.Digits(stops[1]) && len(stops[1]) == 2 && (len(stops[0]) == 4 || len(stops[2]) == 4)
	isUUID := len(stops) == 5 && len(text) == 36
	return len(stops) > 1 && !isDate && !isUUID
}
