package state

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/intake"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// regrouping is a change to the tables that a sheet is parted into. Their names change with it, and so the keys of their answers.
type regrouping struct {
	sheet *solver.Sheet
	// former has, for each table to come, the one whose mapping it keeps, or nil. shown is the position of the one to show.
	former []*PreviewTable
	shown  int
}

// Sheet has the raw rows that the shown table is part of. It is nil if there are none.
func (p *Preview) Sheet() *solver.Sheet {
	if p.Shown == nil {
		return nil
	}
	at := p.sheetIndex(p.Shown.File, p.Shown.Sheet)
	if at < 0 {
		return nil
	}
	return &p.sheets[at]
}

func (p *Preview) sheetIndex(file int, name string) int {
	return slices.IndexFunc(p.sheets, func(s solver.Sheet) bool { return s.File == file && s.Name == name })
}

func (t *PreviewTable) isIn(sheet *solver.Sheet) bool {
	return t.File == sheet.File && t.Sheet == sheet.Name
}

func (p *Preview) tablesIn(sheet *solver.Sheet) []*PreviewTable {
	return slices.DeleteFunc(slices.Clone(p.Tables), func(t *PreviewTable) bool { return !t.isIn(sheet) })
}

func (p *Preview) rowsAnswer(option string) intake.Rows {
	_, answers := p.reading.file(p.Shown.File)
	rows, _ := intake.ParseRows((*answers)[option]) // rowsText wrote them
	return rows
}

func rowsText(rows intake.Rows) string {
	items := make([]string, len(rows))
	for i, r := range rows {
		items[i] = strconv.Itoa(r.First) + "-"
		if r.Last > 0 {
			items[i] += strconv.Itoa(r.Last)
		}
	}
	return strings.Join(items, ",")
}

// Ranges has the rows of each table in the Sheet, as the user chose them or else as the reader found them.
func (p *Preview) Ranges() intake.Rows {
	if chosen := p.rowsAnswer(p.Sheet().RowsAnswer()); chosen != nil {
		return chosen
	}
	var found intake.Rows
	for _, t := range p.tablesIn(p.Sheet()) {
		found = append(found, intake.Range{First: max(1, t.FirstRow), Last: t.LastRow})
	}
	return found
}

// formerTables lists the table of each of the Ranges. After a refusal some may be missing, and then none is known.
func (p *Preview) formerTables() []*PreviewTable {
	if p.regrouping != nil {
		return slices.Clone(p.regrouping.former)
	}
	tables, count := p.tablesIn(p.Sheet()), len(p.Ranges())
	if len(tables) != count {
		return make([]*PreviewTable, count)
	}
	return tables
}

// SetRange changes one of the Ranges.
func (p *Preview) SetRange(at int, rows intake.Range) error {
	if rows.Last != 0 && rows.Last < rows.First {
		return fmt.Errorf("the table starts at row %d; use that or a later one", rows.First)
	}
	ranges := p.Ranges()
	ranges[at] = rows
	p.regroup(ranges, p.formerTables(), at)
	return nil
}

// RemoveRange leaves out one of several Ranges.
func (p *Preview) RemoveRange(at int) {
	p.regroup(slices.Delete(p.Ranges(), at, at+1), slices.Delete(p.formerTables(), at, at+1), max(0, at-1))
}

// StartTable begins another table at a row. It ends where the table that had the row did, or else before the next.
func (p *Preview) StartTable(row int) {
	ranges, former := p.Ranges(), p.formerTables()
	added := intake.Range{First: row}
	at := slices.IndexFunc(ranges, func(r intake.Range) bool { return r.First >= row })
	switch {
	case at < 0:
		at = len(ranges)
	case ranges[at].First == row:
		return
	default:
		added.Last = ranges[at].First - 1
	}

	if at > 0 && ranges[at-1].Has(row) {
		added.Last = ranges[at-1].Last
		ranges[at-1].Last = row - 1
	}
	p.regroup(slices.Insert(ranges, at, added), slices.Insert(former, at, nil), at)
}

// Skipped lists the rows of the Sheet that the user has left out.
func (p *Preview) Skipped() intake.Rows { return p.rowsAnswer(p.Sheet().SkipAnswer()) }

// Skip leaves out a row of the Sheet, or takes it in again.
func (p *Preview) Skip(row int, skip bool) {
	rows := slices.DeleteFunc(p.Skipped(), func(r intake.Range) bool { return r.Has(row) })
	if skip {
		rows = append(rows, intake.Range{First: row, Last: row})
	}
	p.change(p.reading.answered(p.Shown.File, map[string]string{p.Sheet().SkipAnswer(): rowsText(rows)}))
}

// SetSeparator says what parts the cells of the Sheet.
func (p *Preview) SetSeparator(separator string) {
	p.Sheet().Separator = separator
	shown := slices.Index(p.tablesIn(p.Sheet()), p.Shown)
	p.readAnew(solver.SeparatorAnswer, separator, regrouping{former: p.formerTables(), shown: shown})
}

func (p *Preview) regroup(ranges intake.Rows, former []*PreviewTable, shown int) {
	p.readAnew(p.Sheet().RowsAnswer(), rowsText(ranges), regrouping{former: former, shown: shown})
}

// readAnew tries an answer that changes the Sheet's tables, without the answers about those that it has now.
func (p *Preview) readAnew(option, value string, next regrouping) {
	next.sheet = p.Sheet()
	var withdrawn []string
	for _, t := range p.tablesIn(next.sheet) {
		withdrawn = append(withdrawn, t.options()...)
		withdrawn = append(withdrawn, t.headerOption())
	}
	p.regrouping = &next
	p.change(p.reading.answered(next.sheet.File, map[string]string{option: value}, withdrawn...))
}

// carryOver gives the tables of a regrouping what the user had said of the former ones. It reports whether that was anything.
func (p *Preview) carryOver(from *regrouping) (carried bool) {
	tables := p.tablesIn(from.sheet)
	if len(tables) == 0 {
		return false
	}
	p.Shown = tables[min(from.shown, len(tables)-1)]
	if len(tables) != len(from.former) {
		return false
	}

	for i, t := range tables {
		former := from.former[i]
		if former == nil || !former.edited || len(t.Header) == 0 {
			continue
		}
		t.edited = true
		t.Holds = former.Holds
		answers := map[string]string{t.options()[0]: t.Holds}
		if len(t.Header) == len(former.Header) {
			t.Roles, t.Unit = former.Roles, former.Unit
			answers = t.Answers()
		}
		if former.headerSet && former.FirstRow == t.FirstRow {
			t.headerSet = true
			answers[t.headerOption()] = spell.YesNo(former.Titled)
		}
		p.reading.input = p.reading.answered(t.File, answers)
		carried = true
	}
	return carried
}
