package column

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// describeRoutes gives roles to the columns beside the routes.
func (p *proposer) describeRoutes() {
	chosen := p.chooseEnds()
	wordsAgree := chosen.basis >= Values && chosen.words >= 2*partialWord && p.columns[chosen.from].is(from)
	if wordsAgree || p.Has(From, To) && chosen.basis == Titles {
		p.takeEnds(chosen.pair)
	}
	p.describeBackups()
	if p.Has(Route) || p.IsOwnExport() {
		ids := p.where(func(_ int, column *profile) bool { return slices.Equal(column.words, []string{"link", "ids"}) })
		p.give(Links, p.hopLinks(append(p.titled(reference, route), ids...), Route)...)
	}
	p.give(ID, slices.DeleteFunc(p.titled(reference, id, name, label), func(c int) bool { return hasWord(p.columns[c].words, "links edges") })...)
	p.give(ID, slices.DeleteFunc(p.titled(route), func(c int) bool { return p.isList(c) })...)
	p.give(ID, p.where(func(_ int, column *profile) bool {
		return len(column.words) == 1 && hasWord(column.words, "circuit connection trail") && column.is(unknown)
	})...)
	if !p.isTitled() && p.Column(Route, Via) > 0 {
		p.give(ID, p.firstFilled())
	}

	p.give(Lightpaths, p.numeric(p.titled(lightpaths))...)
	p.give(Regenerators, slices.DeleteFunc(p.titled(regenerators), func(c int) bool { return !p.namesStops(c) })...)
	p.give(Wavelength, p.wavelengths(false)...)
	p.give(Blocked, p.verdicts(p.titled(blocked))...)
	p.give(Accepted, p.verdicts(p.titled(accepted))...)
	p.give(Accepted, slices.DeleteFunc(p.titled(status), func(c int) bool { return p.share(c, IsVerdict) < 0.5 })...)
	p.doubtOtherRoutes()
}

// wavelengths lists the columns that say where in the spectrum a lightpath is, and not how much of it it takes.
// They are those of the backups, or else the others.
func (p *proposer) wavelengths(ofBackups bool) (columns []int) {
	const amounts = "n num nb count of required needed total width size last end core cores"
	for _, names := range []string{"wavelength wave lambda color colour", "wavelengths slot channel frequency freq fs", "slots spectrum"} {
		columns = append(columns, p.where(func(c int, column *profile) bool {
			isPlace := p.share(c, func(text string) bool { return strings.ContainsAny(text[:1], "0123456789[(") }) > 0.5
			isAmount := hasWord(column.words, amounts) || hasWord(column.words, "wavelengths slots spectrum fs") && column.numbers == column.filled &&
				!hasWord(column.words, "first start index")
			isID := hasWord(column.words, "channel") && column.counts && len(p.Rows) > fewRows
			return column.is(wavelength) && hasWord(column.words, names) && isPlace && !isAmount && !isID &&
				hasWord(column.words, vocabulary[protection]) == ofBackups
		})...)
	}
	return columns
}

// verdicts keeps the columns that hold yes and no, or words such as "blocked".
func (p *proposer) verdicts(columns []int) []int {
	return slices.DeleteFunc(columns, func(c int) bool {
		return p.share(c, func(text string) bool { return isFlag(text) || IsVerdict(text) }) < 0.5
	})
}

// namesStops tells a list of regenerators from a count of them: each is a node on the way.
func (p *proposer) namesStops(column int) bool {
	path := p.Column(Route)
	c := &p.columns[column]
	if c.wholes == c.filled && c.distinct["0"] > 0 && path >= 0 && !p.isOnRoutes(column, path) {
		return false
	}
	return p.share(column, isFlag) < 1 || path >= 0 && p.isOnRoutes(column, path)
}

func (p *proposer) isOnRoutes(column, path int) bool {
	return !slices.ContainsFunc(p.Rows, func(row []string) bool {
		text := at(row, column)
		return !draft.Blank(text) && !slices.Contains(slices.Concat(cell.Routes(at(row, path))...), text)
	})
}

// doubtOtherRoutes asks about a further column of routes between the same nodes, which may or may not be lit.
func (p *proposer) doubtOtherRoutes() {
	path := p.Column(Route)
	if path < 0 {
		return
	}

	others := p.where(func(c int, column *profile) bool {
		return column.is(route, unknown) && p.isList(c) && p.runsBeside(c, path)
	})
	if len(others) == 0 {
		return
	}
	lit := p.Mapping
	for _, c := range others {
		lit = lit.With(c, Protection)
	}
	p.doubt(fmt.Sprintf("%s has routes too, which may be lit for protection or may only be candidates", p.Call(others[0])), lit)
}

// runsBeside reports whether a column has other routes between the same ends as the routes in another.
func (p *proposer) runsBeside(column, path int) bool {
	beside := 0
	for _, row := range p.Rows {
		own, other := cell.Split(at(row, path)), cell.Split(at(row, column))
		if len(own) > 1 && len(other) > 1 && own[0] == other[0] && own[len(own)-1] == other[len(other)-1] && !slices.Equal(own, other) {
			beside++
		}
	}
	return 2*beside > p.columns[column].filled
}
