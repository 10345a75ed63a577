package column

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Given is what the user has said of a table.
type Given struct {
	// Holds is binding. Suggested only settles what the table leaves open.
	Holds, Suggested draft.Role
	// Roles are binding. The other columns are still judged by their evidence.
	Roles map[int]Role
}

// Basis is the kind of evidence that a Proposal rests on.
type Basis int

// The bases, from the weakest.
const (
	Nothing  Basis = iota // no reading was found
	Position              // the columns are where people usually put them
	Values
	Titles
	Stated
)

// Proposal is the likeliest reading of a table.
type Proposal struct {
	Mapping
	Basis Basis
	// Guessed lists the columns whose role neither their title nor the user declares.
	Guessed []int
	// Doubt is why the user must be asked, or empty.
	Doubt string
	// Rivals are other mappings to offer. If Kinds is set, the question is what the table holds.
	Rivals []Mapping
	Kinds  []draft.Role
}

type proposer struct {
	*Sample
	Proposal
	given Given
	// pairs are the columns that could be the two ends, the likeliest first.
	pairs []pair
}

// Propose maps a table's columns to roles.
func Propose(s *Sample, given Given) Proposal {
	p := &proposer{Sample: s, given: given}
	s.profiles()
	p.Roles = slices.Repeat([]Role{Unused}, len(s.Titles))
	for c, role := range given.Roles {
		p.Roles[c] = role
	}
	if len(s.Rows) == 0 || given.Holds == draft.AsNothing {
		p.Holds = draft.AsNothing
		return p.Proposal
	}

	p.pairs = p.rankPairs()
	p.Holds = p.find()
	if len(given.Roles) > 0 {
		p.Basis, p.Doubt = Stated, ""
	}
	p.Keep(p.Holds)
	for c, role := range p.Roles {
		if role != Unused && given.Roles[c] == "" && !p.isDeclared(c) {
			p.Guessed = append(p.Guessed, c)
		}
	}
	return p.Proposal
}

// isDeclared reports whether a column's title plainly says what its role does.
func (p *proposer) isDeclared(c int) bool {
	column := &p.columns[c]
	switch role := p.Roles[c]; {
	case column.shapes > 0, role == ID && p.Holds != draft.AsNodes:
		return true // WKT says what it is, and a row's id changes no figure
	case role.Repeats() && p.Titles[c] == "":
		return c > 0 && p.Roles[c-1] == role && p.Basis >= Titles
	case (role == From || role == To) && !p.Has(Neighbours):
		_, words := p.side(c)
		return words >= plainWord
	case role == Duty:
		return true // its cells say so in words
	case role == Ends, role == Route && column.is(reference):
		return false
	}
	return !column.is(unknown) && !column.partial
}

// Keep takes away the roles that make no sense for what the table holds.
func (m *Mapping) Keep(holds draft.Role) {
	for c, role := range m.Roles {
		if !slices.Contains(RolesIn(holds), role) {
			m.Roles[c] = Unused
		}
	}
}

func (p *proposer) find() draft.Role {
	switch {
	case p.allows(draft.AsRisks) && p.findRisks():
		return draft.AsRisks
	case p.allows(draft.AsRoutes) && p.findRoutes():
		return draft.AsRoutes
	case p.allows(draft.AsLinks) && p.findNeighbours():
		return draft.AsLinks
	case p.allows(draft.AsNodes) && p.findNodes():
		return draft.AsNodes
	case (p.allows(draft.AsLinks) || p.allows(draft.AsDemands)) && p.findPairs():
		return p.pairsHold()
	case p.allows(draft.AsNodes) && p.guessNodes():
		return draft.AsNodes
	case p.given.Holds != "":
		return p.given.Holds
	}
	return draft.AsNothing
}

// allows reports whether the user's answers leave room for a kind of table.
func (p *proposer) allows(holds draft.Role) bool {
	if p.given.Holds != "" {
		return p.given.Holds == holds
	}
	for _, role := range p.given.Roles {
		if !slices.Contains(RolesIn(holds), role) && (!slices.Contains(pairRoles, role) || !holds.IsPairs()) {
			return false
		}
	}
	return true
}

// suggests reports whether the user or the table's name suggests one of some kinds.
func (p *proposer) suggests(kinds ...draft.Role) bool {
	for _, said := range []draft.Role{p.given.Holds, p.given.Suggested, p.Subject} {
		if said != "" {
			return slices.Contains(kinds, said)
		}
	}
	return false
}

func (p *proposer) isFree(column int) bool {
	return p.Roles[column] == Unused && p.given.Roles[column] == ""
}

// titled lists the free columns with one of the meanings: by the order of these, and the plainly titled first.
func (p *proposer) titled(wanted ...meaning) (columns []int) {
	for _, m := range wanted {
		for _, partial := range []bool{false, true} {
			for c := range p.columns {
				if p.columns[c].meaning == m && p.columns[c].partial == partial && p.isFree(c) {
					columns = append(columns, c)
				}
			}
		}
	}
	return columns
}

func (p *proposer) hasTitle(wanted ...meaning) bool { return len(p.titled(wanted...)) > 0 }

func (p *proposer) isTitled() bool {
	return slices.ContainsFunc(p.Titles, func(title string) bool { return title != "" })
}

// give gives a role to the first of the columns, unless one has it already.
func (p *proposer) give(role Role, columns ...int) {
	if len(columns) > 0 && columns[0] >= 0 && p.isFree(columns[0]) && (role.Repeats() || !p.Has(role)) {
		p.Roles[columns[0]] = role
	}
}

// where lists the free columns that pass a test.
func (p *proposer) where(test func(c int, column *profile) bool) (columns []int) {
	for c := range p.columns {
		if p.isFree(c) && test(c, &p.columns[c]) {
			columns = append(columns, c)
		}
	}
	return columns
}

// numeric keeps the columns that hold numbers. A plain title keeps its column too, so that reading names the faulty cell.
func (p *proposer) numeric(columns []int) []int {
	sure := slices.DeleteFunc(slices.Clone(columns), func(c int) bool { return !p.columns[c].isNumeric() })
	if len(sure) > 0 {
		return sure
	}
	return slices.DeleteFunc(columns, func(c int) bool { return p.columns[c].partial })
}

func (p *proposer) doubt(why string, rivals ...Mapping) {
	if p.Doubt == "" {
		p.Doubt, p.Rivals = why, rivals
	}
}

func (p *proposer) doubtKind(why string, kinds ...draft.Role) {
	if p.Doubt == "" && p.given.Holds == "" {
		p.Doubt, p.Kinds = why, kinds
	}
}
