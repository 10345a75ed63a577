package workbook

import (
	"cmp"
	"iter"
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

type sheet struct {
	*draft.Origin
	Grid
	name string
}

// pass is one reading of a sheet from its top.
type pass struct {
	*sheet
	row table.Row
	// used marks the columns in which a row so far had a value of its own.
	used []bool
	// waiting are the merged ranges further down, and open those that reach the row.
	waiting []Range
	open    []merged
	// bottom is the last row that showed a value.
	bottom int
	// size is a measure of the work done. Far columns, shared texts and merges let a small file stand for a huge table.
	size int
}

// visibleRows gives the rows as a person reads them.
func (s *sheet) visibleRows() iter.Seq[table.Row] {
	if len(s.Merges) == 0 {
		return s.rows
	}
	slices.SortStableFunc(s.Merges, func(a, b Range) int { return cmp.Compare(a.Top, b.Top) })
	return s.withJoinedHeader()
}

func (s *sheet) rows(yield func(table.Row) bool) {
	p := &pass{sheet: s, waiting: s.Merges}
	hidden := 0
	for stored := range s.Rows {
		shown := p.read(stored)
		if s.Err != nil {
			return
		}
		if !shown {
			continue
		}

		if stored.Hidden {
			hidden++
		}
		if !yield(p.row) {
			return
		}
	}

	if hidden > 0 {
		s.Caveatf("Read %s of the sheet %.40q like the others. Delete a row to leave it out.", spell.Count(hidden, "hidden row"), s.name)
	}
	p.noteHiddenColumns()
}

// read fills the pass's row, and reports whether it has a value of its own.
func (p *pass) read(stored Row) bool {
	p.row = table.Row{At: stored.At, Number: stored.At, Cells: p.row.Cells[:0], Gap: stored.At > p.bottom+1}
	for _, cell := range stored.Cells {
		if cell.Text == "" || !p.Within(draft.Nowhere, cell.Column+1, draft.MaxColumns, "columns") {
			continue
		}
		flaw := ""
		if cell.flaw != "" {
			flaw = cell.explain(stored.At)
		}
		p.set(cell.Column, cell.Text, flaw)
	}
	if len(p.row.Cells) == 0 {
		return false
	}

	p.openMerges()
	p.clearMerged()
	own := p.markUsed()
	if own == 0 {
		return false
	}

	p.bottom = max(p.bottom, stored.At)
	p.fillMerged(own)
	return true
}

func (p *pass) set(column int, text, flaw string) {
	p.spend(len(text) + len(flaw) + max(column-len(p.row.Cells), 0))
	for len(p.row.Cells) <= column {
		p.row.Cells = append(p.row.Cells, "")
	}
	p.row.Cells[column] = text

	if flaw == "" {
		return
	}
	if p.row.Flaws == nil {
		p.row.Flaws = map[int]string{}
	}
	p.row.Flaws[column] = flaw
}

func (p *pass) spend(work int) {
	p.size += work
	if p.size > draft.MaxWorkbook && p.Err == nil {
		p.Fail(p.TooLarge("the text of a sheet", draft.MaxWorkbook))
	}
}

// markUsed returns the number of the row's values.
func (p *pass) markUsed() (values int) {
	for len(p.used) < len(p.row.Cells) {
		p.used = append(p.used, false)
	}
	for column, text := range p.row.Cells {
		if text != "" {
			p.used[column] = true
			values++
		}
	}
	return values
}

func (p *pass) noteHiddenColumns() {
	var names []string
	for _, hidden := range p.HiddenColumns[:min(len(p.HiddenColumns), draft.MaxColumns)] {
		for column := max(hidden.Left, 0); column <= hidden.Right && column < len(p.used); column++ {
			if p.used[column] {
				p.used[column] = false
				names = append(names, columnName(column))
			}
		}
	}
	if len(names) > 0 {
		p.Caveatf("The hidden columns of the sheet %.40q count like the others: %s.", p.name, draft.List(len(names), 5, func(i int) string { return names[i] }))
	}
}
