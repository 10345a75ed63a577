package state

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver"
)

// learn takes over the reader's account of the files. That of an error is not trusted with what the user
// has stated, since it may tell of only some tables, and of a mapping that it refused.
func (p *Preview) learn(found *solver.Import, trusted bool) {
	p.Problems = p.reading.problems(found)
	if found == nil {
		return
	}
	if found.NodeIDs != nil {
		p.NodeIDs = found.NodeIDs
	}
	for _, sheet := range found.Sheets {
		if at := p.sheetIndex(sheet.File, sheet.Name); at >= 0 {
			p.sheets[at] = sheet
		} else {
			p.sheets = append(p.sheets, sheet)
		}
	}

	p.Tables = slices.DeleteFunc(p.Tables, func(t *PreviewTable) bool {
		isGone := trusted && !slices.ContainsFunc(found.Tables, t.is)
		return isGone || len(t.Header) == 0 || p.regrouping != nil && t.isIn(p.regrouping.sheet)
	})
	for _, table := range found.Tables {
		p.learnTable(table, trusted)
	}
	p.listBareSheets()
	slices.SortStableFunc(p.Tables, func(a, b *PreviewTable) int {
		return cmp.Or(a.File-b.File, p.sheetIndex(a.File, a.Sheet)-p.sheetIndex(b.File, b.Sheet))
	})
	p.keepShowing()
}

func (p *Preview) learnTable(table solver.Table, trusted bool) {
	known := p.find(&table)
	if known == nil {
		name, _ := p.reading.file(table.File)
		known = &PreviewTable{FileName: name}
		p.Tables = append(p.Tables, known)
	} else if !trusted && p.stated(known) && len(table.Header) == len(known.Header) {
		table.Holds = known.Holds
		table.Roles = known.Roles
		table.Unit = known.Unit
	}
	known.take(table)
}

// listBareSheets adds a table without columns for each sheet in which the reader found none, so that its rows can be chosen.
func (p *Preview) listBareSheets() {
	for _, sheet := range p.sheets {
		if len(sheet.Rows) > 0 && len(p.tablesIn(&sheet)) == 0 {
			p.learnTable(solver.Table{File: sheet.File, Name: sheet.Name, Sheet: sheet.Name, Holds: holdsNothing}, true)
		}
	}
}

// keepShowing replaces a shown table that is gone by one of its sheet.
func (p *Preview) keepShowing() {
	was := p.Shown
	if was == nil || slices.Contains(p.Tables, was) {
		return
	}
	p.Show(slices.IndexFunc(p.Tables, func(t *PreviewTable) bool { return t.File == was.File && t.Sheet == was.Sheet }))
}

func (t *PreviewTable) is(table solver.Table) bool {
	return t.File == table.File && t.Name == table.Name
}

func (p *Preview) find(table *solver.Table) *PreviewTable {
	for _, known := range p.Tables {
		if known.is(*table) {
			return known
		}
	}
	return nil
}

// culprit is the table that an error is about, or nil.
func (p *Preview) culprit(err *solver.Error) *PreviewTable {
	if err == nil || doubted(err) < 0 {
		return nil
	}
	return p.find(&err.Tables()[doubted(err)])
}

// doubted is the position in an error's Tables of the one that it is about, or -1.
func doubted(err *solver.Error) int {
	return slices.IndexFunc(err.Tables(), func(t solver.Table) bool { return t.Doubted })
}
