package table

import (
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// addRisks is called before the row's link is added.
func (r *pairReader) addRisks(row Row) {
	for _, c := range r.risks {
		for _, name := range cell.Labels(row.Cell(c)) {
			r.d.AddRisk(draft.Risk{At: row.At, Name: name, Entry: len(r.d.Links) + len(r.d.Pairs)})
		}
	}
}

// readRisks reads a table that has risks beside the ids of their links. Either may be a list.
func (p *part) readRisks() {
	d, links := p.newDraft(draft.AsRisks), p.Column(column.ID)
	if links < 0 || !p.Has(column.Risk) {
		p.Failf(p.headerAt(), "a table of risks needs their names and their links; call the columns srlg and link, or srlg, from and to")
		return
	}
	for row := range p.rows() {
		for _, c := range p.Columns(column.Risk) {
			for _, name := range cell.Labels(row.Cell(c)) {
				for _, id := range cell.Labels(row.Cell(links)) {
					if p.Err != nil {
						return
					}
					d.AddRisk(draft.Risk{At: row.At, Name: name, Link: id})
				}
			}
		}
	}
}
