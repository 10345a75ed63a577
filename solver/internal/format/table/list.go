package table

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// read reads the table by its mapping, or asks about it.
func (p *part) read() {
	if p.Err != nil {
		return
	}

	p.drafts = []*draft.Draft{}
	p.NoteCount("Skipped %s above the table.", len(p.layout.titles), "row")
	switch {
	case p.ReadItself != nil:
		p.ReadItself(cmp.Or(p.given.Holds, p.given.Suggested))
		p.view.Holds = draft.AsLinks
	case p.matrix != nil:
		p.matrix.read(p.newDraft(p.Holds))
	case len(p.sample.Rows) == 0 && p.start == draft.Nowhere:
		p.Failf(draft.Nowhere, "the table has a header but no rows; add them, or export it again")
	case len(p.sample.Rows) == 0:
		p.Failf(p.start, "the table has only totals and notes; add its rows, or export it again")
	case p.Doubt != "":
		p.askAboutMapping()
	case p.mayHaveHeader():
		why := p.Errorf(p.start, "no other row has the names of the first, %s; say whether it is a header", draft.Quoted(p.sample.Rows[0]))
		p.Fail(p.AskAbout(p.view, why, draft.Header,
			draft.Answer{Value: "yes", Label: "The first row is a header"}, draft.Answer{Value: "no", Label: "The first row is data"}))
	case p.Holds == draft.AsRoutes:
		p.readRoutes()
	case p.Holds == draft.AsNodes:
		p.readNodes()
	case p.Holds == draft.AsRisks && !p.Has(column.From, column.Ends):
		p.readRisks()
	default:
		p.readPairs()
	}

	p.view.Doubted = p.Err != nil
	p.noteGuesses()
	if p.view.Holds != draft.Undecided {
		p.noteUnused()
	}
}

// noteGuesses says what was taken for what, where neither the titles nor the user nor a known layout declares it.
func (p *part) noteGuesses() {
	switch {
	case p.matrix != nil && p.matrix.labels == nil && p.given.Holds == "":
		p.Inferf(draft.As, "The numbers of %s were taken as a matrix, with a row and a column for each node.", p.view.Called())
	case len(p.Guessed) > 0 && !p.isKnownList:
		var roles []string
		for _, c := range slices.CompactFunc(slices.Clone(p.Guessed), func(a, b int) bool { return p.role(a) == p.role(b) }) {
			called := p.sample.Call(c)
			if p.role(c+1) == p.role(c) {
				called += " and those after it"
			}
			roles = append(roles, fmt.Sprintf("%s as %q", called, p.role(c).Label()))
		}
		p.Inferf(draft.Columns, "The rows of %s were taken as %s, with %s.", p.view.Called(), p.Holds, strings.Join(roles, ", "))
	}
}

func (p *part) askAboutMapping() {
	var answers []draft.Answer
	if p.Kinds != nil {
		for _, kind := range p.Kinds {
			answers = append(answers, kind.Answer())
		}
		p.Fail(p.AskAbout(p.view, p.Errorf(draft.Nowhere, "%s; say which, or give %s a header", p.Doubt, p.view.Called()), draft.As, answers...))
		return
	}

	for _, m := range append([]column.Mapping{p.Mapping}, p.Rivals...) {
		answers = append(answers, p.sample.Answer(m))
	}
	p.Fail(p.AskAbout(p.view, p.Errorf(p.start, "%s; say which column is which", p.Doubt), draft.Columns, answers...))
}

func (p *part) newDraft(role draft.Role) *draft.Draft {
	d := p.NewDraft()
	d.Role = role
	d.Table = p.view
	d.Hint = p.sample.Subject
	d.ExactNames = p.sample.IsOwnExport()
	d.Apart, d.TwoWay = d.ExactNames, d.ExactNames
	p.drafts = append(p.drafts, d)
	return d
}

// rows yields the rows of data, and records a fault in one whose cells cannot be trusted.
//
//go:noinline
func (p *part) rows() iter.Seq[Row] {
	var used []int
	for c, role := range p.Roles {
		if role != column.Unused {
			used = append(used, c)
		}
	}

	naming := []int{p.Column(column.From), p.Column(column.To)}
	if p.Holds == draft.AsNodes {
		naming = []int{p.Column(column.ID, column.Name)}
	} else if p.Has(column.Route, column.Links) {
		naming = nil
	}

	width := p.width
	if p.runsOn() {
		width = 0
	}
	return func(yield func(Row) bool) {
		nameless := 0
		for row := range p.body(p.start, p.header) {
			if row.Flaws != nil {
				p.Trust(row, used...)
			}
			// An unquoted separator would shift the row's cells. A note beside the table has no used cell.
			if !slices.ContainsFunc(used, func(c int) bool { return row.Cell(c) != "" }) {
				continue
			}
			if width > 0 && len(row.Cells) > width {
				p.Failf(row.At, "the row has %d cells where the table has %d columns; put double quotes around a name or number that holds a comma or a space", len(row.Cells), width)
			}
			if slices.ContainsFunc(naming, func(c int) bool { return p.isNoNode(row.Cell(c)) && !isSheetError(row.Cell(c)) }) {
				nameless++
			} else if p.Err != nil || !yield(row) {
				return
			}
		}
		p.CaveatCount("Left out %s with a mark such as n/a where a node should be.", nameless, "row")
	}
}

// runsOn reports whether the last column's role goes on to the end of each row, however long.
func (p *part) runsOn() bool {
	last := len(p.Roles) - 1
	return (p.Roles[last] == column.Via || p.Roles[last] == column.Neighbours) && p.sample.Titles[last] == ""
}

// cellsOf returns a row's cells in some columns, and those that run on after them.
func (p *part) cellsOf(row Row, columns []int) []string {
	cells := make([]string, 0, len(row.Cells))
	for _, c := range columns {
		cells = append(cells, row.Cell(c))
	}
	if len(row.Cells) > len(p.Roles) && p.runsOn() {
		cells = append(cells, row.Cells[len(p.Roles):]...)
	}
	return p.withoutMarks(cells)
}

// withoutMarks drops empty cells and marks for none. At a route's end they are padding, but before a node they may hide one.
func (p *part) withoutMarks(names []string) []string {
	kept, mark := names[:0], ""
	for _, name := range names {
		if name == "" || p.isNoNode(name) {
			mark = cmp.Or(mark, strings.Trim(name, "-–—")) // a dash only parts two nodes
			continue
		}
		if mark != "" && p.Holds == draft.AsRoutes {
			p.Inferf("", "Where a route has %q before a node, that was taken for no node and passed over.", mark)
		}
		kept, mark = append(kept, name), ""
	}
	return kept
}

// isNoNode knows a mark for none, such as n/a. NA is a name if the network has it, or beside other codes of two capitals.
// Nan and Na are places, and no program spells its mark so.
func (p *part) isNoNode(text string) bool {
	if text == "" || !draft.Blank(text) || text == "Nan" || text == "Na" || p.sample.Known.Has(text) {
		return false
	}
	return text != "NA" || !p.hasCodes()
}

// namesByCodes reports whether some node's name is two capitals, other than NA.
func (p *part) namesByCodes() bool {
	isCode := func(name string) bool {
		return len(name) == 2 && name != "NA" && strings.Trim(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == ""
	}
	for c, role := range p.Roles {
		if role != column.Unused && p.sample.Any(c, func(text string) bool { return slices.ContainsFunc(cell.Split(text), isCode) }) {
			return true
		}
	}
	return false
}

// checkLength counts the rows of a text that may have too many, before anything is allocated for them.
func (p *part) checkLength() {
	limit, things := p.Holds.Limit()
	if p.lines <= limit {
		return
	}

	rows := 0
	for row := range p.body(p.start, p.header) {
		rows++
		p.Within(row.At, rows, limit, things)
	}
}

// repeats is how many lightpaths a row stands for.
func (p *part) repeats(row Row, c int) int {
	if row.Cell(c) == "" {
		return 1
	}

	n, ok := draft.Number(row.Cell(c))
	n = min(n, draft.MaxDemands+1)
	if !ok || n < 0 || n != float64(int(n)) {
		p.Failf(row.At, "the number of lightpaths is %.40q; use a whole number", row.Cell(c))
	}
	return int(n)
}

// headerAt is the place of a fault in the table's columns.
func (p *part) headerAt() int {
	i := slices.IndexFunc(p.head, func(row Row) bool { return row.At == p.start })
	if p.header == nil || p.Keys != nil || i <= 0 {
		return p.start
	}
	return p.head[i-1].At
}
