package column

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// findRisks maps a table that gives links their risks, and no more. Unless the user says so, it names them by their ids alone.
func (p *proposer) findRisks() bool {
	isStated := p.given.Holds == draft.AsRisks
	links := slices.DeleteFunc(p.titled(reference), func(c int) bool { return subjectOf(p.columns[c].words) != draft.AsLinks })
	hasEnds := p.Has(From, Ends) || p.chooseEnds().basis >= Values
	if !isStated && (hasEnds || len(links) == 0 || !p.hasTitle(risk) || p.hasTitle(km) || p.joinedEnds() >= 0 && p.share(links[0], joinsByHyphens) > 0.5) {
		return false
	}

	if hasEnds && !p.Has(Ends) {
		p.takeEnds(p.chooseEnds().pair)
	}
	p.Basis = Titles
	p.give(ID, links...)
	p.giveRisks()
	return true
}

// giveRisks passes over a column that says whether a link is in a duct, or how great its risk is.
func (p *proposer) giveRisks() {
	for _, c := range p.titled(risk) {
		column := &p.columns[c]
		rates := p.share(c, func(text string) bool { return isFlag(text) || HasWord(text, "low medium high") }) == 1 || column.wholes < column.numbers && column.isNumeric()
		if !rates || hasWord(column.words, "srlg srlgs srg srgs id group") {
			p.give(Risk, c)
		}
	}
}
