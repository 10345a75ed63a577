package column

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
)

// hopLinks keeps the columns that list the links of the routes with a role, and are no count of them.
func (p *proposer) hopLinks(columns []int, routes Role) []int {
	return slices.DeleteFunc(columns, func(c int) bool {
		column := &p.columns[c]
		saysIDs := hasWord(column.words, "link") && hasWord(column.words, "id ids")
		if !saysIDs && !hasWord(column.words, "links edges fibres fibers") {
			return true
		}
		fitting := 0
		for _, row := range p.Rows {
			hops := len(cell.Split(at(row, p.Column(routes)))) - 1
			if hops > 0 && len(HopLinks(at(row, c), hops)) == hops {
				fitting++
			}
		}
		isCount := column.wholes == column.filled && !saysIDs
		return !p.IsOwnExport() && (isCount || 2*fitting < column.filled)
	})
}

// HopLinks returns the ids in a cell that lists the links of a route with so many hops.
func HopLinks(text string, hops int) []string {
	if ids := cell.Labels(text); len(ids) == hops || len(ids) == 0 {
		return ids
	}
	return cell.Split(text)
}
