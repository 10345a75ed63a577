package table

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// part is one table of a file, with the reading that is proposed for it.
type part struct {
	table
	section *section
	layout
	sample *column.Sample
	given  column.Given
	column.Proposal
	view *draft.Table
	// fault is what is wrong with the user's answers.
	fault error
	// latitudeFirst has the order of the two numbers in each column of positions, once it is settled.
	latitudeFirst map[int]bool
	// isKnownList is set for a plain list in the layout of a known format, which declares its columns.
	isKnownList bool
	hasCodes    func() bool
	// drafts are set once it has been read.
	drafts []*draft.Draft
}

// examine finds a section's layout and takes its sample. It returns nil for a section with no rows.
func examine(s *section) *part {
	p := &part{table: s.peek(), section: s, view: &draft.Table{Name: s.whole.Name, Unit: "km"}}
	if len(p.head) == 0 {
		return nil
	}
	p.hasCodes = sync.OnceValue(p.namesByCodes)
	rows := p.firstRows()
	p.view.Sheet = s.whole.Name
	p.view.FirstRow, p.view.LastRow = p.head[0].Number, s.lastRow
	if s.number > 1 || s.next > 0 || s.chosen > 1 {
		p.view.Name = strings.TrimSpace(p.view.Name + " table " + strconv.Itoa(s.number))
	}

	p.given = column.Given{Holds: draft.Role(p.Answer(p.scoped(draft.As))), Suggested: draft.Role(p.Answer(draft.As))}
	stated := p.Answers[p.scoped(draft.Columns)]
	mayBeMatrix := stated == "" && p.given.Holds != draft.AsNodes && p.given.Holds != draft.AsRoutes
	p.layout = p.findLayout(mayBeMatrix, p.AnswerFor(draft.Header, p.view))
	p.table.titles = p.layout.titles
	if p.matrix != nil {
		p.sample = p.sampleOf(nil, p.matrix.head)
		p.matrix.Sheet = p.Sheet
	} else {
		rows = slices.DeleteFunc(rows, func(row Row) bool { return p.start == draft.Nowhere || row.At < p.start || p.isAside(row, p.header) })
		p.sample = p.sampleOf(p.header, rows)
	}

	p.sample.Subject = cmp.Or(s.subject, p.subject())
	p.sample.Counted = len(p.counts) == 2
	p.given.Roles, p.fault = column.Parse(stated, p.sample.Titles)
	return p
}

func (p *part) scoped(option string) string { return draft.Scoped(option, p.view.Name) }

// firstRows returns enough for the values to be evidence, even in a long list that is sorted by one end.
func (t *table) firstRows() (rows []Row) {
	const mostRows, mostCells = 2000, 60_000
	cells := 0
	for row := range t.Rows {
		if row.comment {
			continue
		}
		rows = append(rows, row.clone())
		cells += len(row.Cells)
		if len(rows) == mostRows || cells > mostCells && len(rows) > headRows {
			break
		}
	}
	return rows
}

func (t *table) sampleOf(header []string, rows []Row) *column.Sample {
	s := &column.Sample{Keyed: t.Keys != nil, Known: t.Known}
	width := len(header)
	for _, row := range rows {
		s.Rows = append(s.Rows, row.Cells)
		width = max(width, len(row.Cells))
	}
	s.Titles = make([]string, width)
	copy(s.Titles, header)
	return s
}

// takeFileName lets the name of a file speak for its only table. A name such as "14_nodes" says little.
func (p *part) takeFileName() {
	name := strings.TrimSuffix(p.BaseName(), ".gz")
	subject := column.Subject(name)
	if subject == draft.AsNodes && strings.ContainsAny(strings.TrimSuffix(name, path.Ext(name)), "0123456789") {
		subject = ""
	}
	if p.Name == "" && p.section.subject == "" {
		p.sample.Subject = cmp.Or(subject, p.sample.Subject)
	} else {
		p.sample.Subject = cmp.Or(p.sample.Subject, subject)
	}
}

// propose settles the mapping, with the network that is known by now.
func (p *part) propose(known *draft.Known) {
	p.sample.Known = known
	switch {
	case p.given.Holds == draft.AsNothing:
		p.Proposal = column.Proposal{Mapping: column.Mapping{Holds: draft.AsNothing}, Basis: column.Stated}
	case p.ReadItself != nil:
		roles := []column.Role{column.From, column.Neighbours}
		p.Proposal = column.Proposal{Mapping: column.Mapping{Holds: draft.Undecided, Roles: roles}, Basis: column.Values}
	case p.matrix != nil && p.matrix.labels == nil:
		p.Proposal = column.Proposal{Mapping: column.Mapping{Holds: cmp.Or(p.given.Holds, draft.Undecided)}, Basis: column.Values}
	case p.matrix != nil:
		p.Proposal = column.Proposal{Mapping: column.Mapping{Holds: cmp.Or(p.given.Holds, draft.Undecided)}, Basis: column.Titles}
	default:
		p.Proposal = column.Propose(p.sample, p.given)
		if p.header == nil && !p.isStated() && p.Holds != draft.AsNodes && p.isProse() {
			p.Proposal = column.Propose(p.sample, column.Given{Holds: draft.AsNothing})
		}
	}
	p.show()
}

func (p *part) leaveOut() {
	p.given = column.Given{Holds: draft.AsNothing}
	p.propose(nil)
}

func (p *part) isStated() bool { return p.given.Holds != "" || len(p.given.Roles) > 0 }

// show fills in what people see of the table.
func (p *part) show() {
	const mostRows, longestCell = 12, 120
	v := p.view
	v.Header, v.Rows = p.sample.Titles, nil
	v.Keyed = p.sample.Keyed
	for _, row := range p.sample.Rows[:min(len(p.sample.Rows), mostRows)] {
		cells := make([]string, len(v.Header))
		for c, text := range row {
			cells[c] = strings.Clone(strings.ToValidUTF8(text[:min(len(text), longestCell)], ""))
		}
		v.Rows = append(v.Rows, cells)
	}

	v.Holds, v.Matrix = p.Holds, p.matrix != nil
	v.Stated = len(p.given.Roles) > 0 || v.Matrix && p.given.Holds != ""
	v.Guessed = p.Basis < column.Titles
	v.Weak = p.Basis == column.Position
	v.Unit = cmp.Or(p.AnswerFor(draft.Unit, v), p.titledUnit(), "km")
	v.Roles = nil
	for c := range v.Header {
		if !v.Matrix {
			v.Roles = append(v.Roles, string(p.role(c)))
		}
	}

	v.Offer = func(replaced map[string]string) draft.Answer {
		m := p.Mapping
		for c, role := range m.Roles {
			if other, ok := replaced[string(role)]; ok {
				m = m.With(c, column.Role(other))
			}
		}
		return p.sample.Answer(m)
	}
	v.Decided = func() {
		p.Keep(v.Holds)
		p.Holds = v.Holds
		for c := range v.Roles {
			v.Roles[c] = string(p.role(c))
		}
		p.noteUnused()
	}
}

func (p *part) role(c int) column.Role {
	if c >= len(p.Roles) {
		return column.Unused
	}
	return p.Roles[c]
}

// titledUnit is the unit that the title of the lengths names, or empty.
func (p *part) titledUnit() string {
	if c := p.Column(column.Km); c >= 0 {
		return column.Unit(p.sample.Titles[c])
	}
	return ""
}

// noteUnused names the columns that were not read, since one of them may only be misnamed.
func (p *part) noteUnused() {
	const listed = 8
	var unused, weighty []string
	for c, role := range p.Roles {
		switch wanted := p.given.Roles[c]; {
		case wanted != "" && wanted != role:
			p.Caveatf("The role %s of %s had no effect, since %s was read as %s, which have no such column.", wanted, p.sample.Call(c), p.view.Called(), p.view.Holds)
		case role != column.Unused || p.sample.IsRoutine(c):
		case p.sample.MayMatter(c) && p.given.Roles[c] == "" && p.Holds != draft.AsNodes:
			weighty = append(weighty, p.sample.Call(c))
		default:
			unused = append(unused, p.sample.Call(c))
		}
	}

	of := ""
	if p.view.Name != "" {
		of = " of " + p.view.Called()
	}
	if len(weighty) > 0 {
		p.Caveatf("Every row%s counts alike, since these columns were not used: %s.", of, strings.Join(weighty, ", "))
	}
	if len(unused) > 0 {
		p.Notef("These columns%s were not used: %s.", of, draft.List(len(unused), listed, func(i int) string { return unused[i] }))
	}
}

// mayHaveHeader reports whether the first row of a list of names could be its header: no other row has either of its ends.
func (p *part) mayHaveHeader() bool {
	const fewRows = 4
	from, to := p.Column(column.From), p.Column(column.To)
	rows := p.sample.Rows
	isSettled := p.header != nil || p.counts != nil || p.AnswerFor(draft.Header, p.view) != ""
	if isSettled || from < 0 || to < 0 || len(rows) < fewRows {
		return false
	}

	first := Row{Cells: rows[0]}
	if slices.ContainsFunc(first.Cells, cell.IsNumber) || p.sample.Known.Has(first.Cell(from)) {
		return false
	}
	ends := []string{first.Cell(from), first.Cell(to)}
	return !slices.ContainsFunc(rows[1:], func(cells []string) bool {
		row := Row{Cells: cells}
		return slices.Contains(ends, row.Cell(from)) || slices.Contains(ends, row.Cell(to))
	})
}
