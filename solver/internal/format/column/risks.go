package column

import (
	"math"
	"slices"
	"strings"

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
	for _, c := range p.titled(risk) {
		p.give(Risk, c)
	}
	return true
}

// riskNameWords are those by which a title says that its cells name risks, whatever they look like.
const riskNameWords = "srlg srlgs srg srgs id ids group groups name names"

// giveRisks passes over a column that only says whether a link is in a duct, or rates it.
func (p *proposer) giveRisks() {
	for _, c := range p.titled(risk) {
		rates := p.share(c, func(text string) bool { return RatesRisk(p.Titles[c], text) }) == 1
		if hasWord(p.columns[c].words, riskNameWords) || !rates && p.share(c, isFlag) < 1 {
			p.give(Risk, c)
		}
	}
}

// RatesRisk reports whether a value is a score, a count or a yes or no. "Duct 3" is a name, but "ducts 3" and "risk 3" are not.
func RatesRisk(title, text string) bool {
	words := classify(title).words
	if hasWord(words, riskNameWords) {
		return false
	}
	if number, isNumber := draft.Number(text); isNumber {
		return number != math.Trunc(number) || !hasWord(words, "duct conduit trench")
	}
	return len(text) > 1 && isFlag(text) || slices.Contains([]string{"low", "medium", "high"}, strings.ToLower(text))
}
