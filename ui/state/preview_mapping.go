package state

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

const (
	holdsNothing = "nothing"
	roleUnused   = "unused"
)

// mappingOptions are the parts of a table's mapping. Each is decided on the strength of those before it.
var mappingOptions = []string{"as", "columns", "unit"}

// PreviewTable is a table with the mapping that the preview shows for it.
type PreviewTable struct {
	solver.Table
	FileName string
	// Titled is true if the table has a header.
	Titled bool
	// MayBeMatrix is true once the reader has taken the table for one.
	MayBeMatrix bool
	// FirstColumn is where the view of a wide table starts.
	FirstColumn int
	// Doubt is the reader's question or refusal about the table, if it had one.
	Doubt *solver.Error

	seen bool
	// edited is true once the user has set a part of the mapping, and headerSet once they have said whether it is Titled.
	edited, headerSet bool
	loan              *loan
}

// loan is the last role that one column took from another.
type loan struct{ taker, giver int }

func (t *PreviewTable) take(table solver.Table) {
	if !slices.Equal(table.Roles, t.Roles) {
		t.loan = nil
	}
	t.Table = table
	t.MayBeMatrix = t.MayBeMatrix || table.Matrix
	t.Titled = slices.ContainsFunc(table.Header, func(title string) bool { return title != "" })
	if t.FirstColumn >= len(table.Header) {
		t.FirstColumn = 0
	}
}

// Used reports whether a column has a role.
func (t *PreviewTable) Used(column int) bool {
	return column < len(t.Roles) && t.Roles[column] != roleUnused
}

// part is the position in mappingOptions of what a choice asks for, or -1.
func part(choice *solver.Choice) int {
	if choice == nil {
		return -1
	}
	option, _, _ := strings.Cut(choice.Option, ":")
	return slices.Index(mappingOptions, option)
}

func asksForMapping(err *solver.Error) bool { return part(err.Choice) >= 0 && doubted(err) >= 0 }

// options names the table's answers for the parts of its mapping, in the order of mappingOptions.
func (t *PreviewTable) options() []string {
	options := make([]string, len(mappingOptions))
	for option := range t.Answers() {
		if at := part(&solver.Choice{Option: option}); at >= 0 {
			options[at] = option
		}
	}
	return options
}

// stated reports whether the answers hold the table's whole mapping, which leaves the reader nothing to decide.
func (p *Preview) stated(t *PreviewTable) bool {
	_, answers := p.reading.file(t.File)
	return !slices.ContainsFunc(t.options(), func(option string) bool {
		_, given := (*answers)[option]
		return !given
	})
}

func (t *PreviewTable) headerOption() string { return "header:" + t.Name }

// state tries the table with the mapping that the user has given it.
func (p *Preview) state(t *PreviewTable) {
	t.edited = true
	p.change(p.reading.answered(t.File, t.Answers()))
}

// SetHolds says what the shown table holds, and has the reader propose its columns anew.
func (p *Preview) SetHolds(holds string) {
	t := p.Shown
	t.Holds = holds
	t.edited = true
	t.loan = nil
	if t.Doubt != nil && part(t.Doubt.Choice) != 0 {
		t.Doubt = nil // it was about another kind of table
	}

	offered := solver.ColumnRoles(holds)
	t.Roles = slices.Clone(t.Roles)
	for c, role := range t.Roles {
		if !slices.ContainsFunc(offered, func(a solver.Answer) bool { return a.Value == role }) {
			t.Roles[c] = roleUnused
		}
	}

	options := t.options()
	p.change(p.reading.answered(t.File, map[string]string{options[0]: holds}, options[1:]...))
}

// SetRole gives a column of the shown table a role, which another column then loses unless it may repeat.
func (p *Preview) SetRole(column int, role string) {
	t := p.Shown
	roles := slices.Clone(t.Roles)
	for len(roles) < max(len(t.Header), column+1) {
		roles = append(roles, roleUnused)
	}

	// Arrow keys choose every role on their way through a menu. One that was only passed goes back.
	if t.loan != nil && t.loan.taker == column {
		roles[t.loan.giver] = roles[column]
	}
	t.loan = nil
	roles[column] = roleUnused

	giver := slices.Index(roles, role)
	if giver >= 0 && !solver.RoleRepeats(role) {
		roles[giver] = roleUnused
		t.loan = &loan{taker: column, giver: giver}
	}
	roles[column] = role

	t.Roles = roles
	p.state(t)
}

// SetUnit gives the unit of the shown table's lengths.
func (p *Preview) SetUnit(unit string) {
	p.Shown.Unit = unit
	p.state(p.Shown)
}

// SetTitled says whether the shown table's first row is its header.
func (p *Preview) SetTitled(titled bool) {
	t := p.Shown
	t.Titled = titled
	t.edited = true
	t.headerSet = true
	p.change(p.reading.answered(t.File, map[string]string{t.headerOption(): spell.YesNo(titled)}))
}

// SetMatrix says whether a square of numbers is a matrix, or a list that starts with its two ends.
func (p *Preview) SetMatrix(matrix bool) {
	t := p.Shown
	t.Matrix = matrix
	t.Roles = nil
	if matrix {
		p.state(t)
		return
	}
	p.SetRole(0, "from")
	p.SetRole(1, "to")
}

// Pick takes one of the answers that a question offers. What follows from it is the reader's to propose again.
func (p *Preview) Pick(question *solver.Error, value string) {
	choice := question.Choice
	option := choice.Option
	var withdrawn []string
	if asksForMapping(question) && p.culprit(question) != nil {
		t := p.culprit(question)
		t.loan = nil
		t.edited = true
		options := t.options()[part(choice):]
		option, withdrawn = options[0], options[1:]
	}
	p.change(p.reading.answered(choice.File, map[string]string{option: value}, withdrawn...))
}
