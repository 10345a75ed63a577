package column

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

const workingWords = "working work primary main active unprotected"

// describeBackups gives roles to the columns that hold backups, or say which rows are.
func (p *proposer) describeBackups() {
	byLinks := !p.Has(Route, Via) && p.Has(Links)
	for _, c := range p.titled(protection) {
		holds := p.holdsRoutes(c)
		if p.listsLinks(c) {
			holds = byLinks && (holds || !p.columns[c].isNumeric())
		}
		if holds || p.columns[c].filled == 0 {
			p.give(Protection, c)
		}
	}
	if p.Has(Protection) {
		p.give(ProtectionLinks, p.hopLinks(p.titled(protection), Protection)...)
		p.give(ProtectionWavelength, p.wavelengths(true)...)
	}
	p.give(Protects, p.titled(protects)...)
	p.give(Duty, p.where(func(c int, _ *profile) bool { return p.statesDuties(c) })...)
}

// findWorkingLinks knows the column "working links" by the column "backup links" beside it.
func (p *proposer) findWorkingLinks() bool {
	if slices.ContainsFunc(p.titled(protection), p.listsLinks) {
		p.give(Links, p.where(func(c int, column *profile) bool {
			return hasWord(column.words, workingWords) && p.listsLinks(c) && p.hasSeveral(c)
		})...)
	}
	return p.Has(Links)
}

func (p *proposer) hasSeveral(column int) bool {
	return p.Any(column, func(text string) bool { return len(cell.Split(text)) > 1 })
}

// statesDuties reports whether a column calls some rows working and others backups, and says little else.
// Under the title "type" a letter or an empty cell will do for the working ones, and under "role" any word.
func (p *proposer) statesDuties(c int) bool {
	const mostWords = 4
	column := &p.columns[c]
	if len(column.distinct) > mostWords || !column.is(unknown, aside, status, protection, route, reference) {
		return false
	}
	isTitled := hasWord(column.words, "role type")
	backups := p.share(c, func(text string) bool { return p.IsBackup(c, text) })
	working := p.share(c, func(text string) bool {
		isLetter := isTitled && (text == "W" || text == "P")
		return !p.IsBackup(c, text) && (isLetter || HasWord(text, workingWords) || hasWord(column.words, "role"))
	})
	hasDigits := p.Any(c, func(text string) bool { return strings.ContainsAny(text, "0123456789") })
	// Beside only "unprotected", a cell such as "1+1 protection" says that its row has a backup, and not that it is one.
	unprotected := p.share(c, func(text string) bool { return HasWord(text, "unprotected") })
	hasWorking := working > unprotected || isTitled && column.filled < len(p.Rows) && !hasWord(column.words, vocabulary[protection])
	return !hasDigits && hasWorking && backups > 0 && working+backups > 0.999
}

// IsBackup reports whether a cell in a column with the role Duty marks a backup. "P" is for protection, but beside "B" for primary.
func (s *Sample) IsBackup(column int, text string) bool {
	yes, _ := draft.ParseFlag(text)
	return yes || text == "B" || text == "P" && s.profiles()[column].distinct["B"] == 0 || HasWord(text, vocabulary[protection])
}
