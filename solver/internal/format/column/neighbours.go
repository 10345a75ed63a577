package column

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// findNeighbours maps a table with a row for each node, which lists the nodes that it is linked to.
func (p *proposer) findNeighbours() bool {
	lists := slices.DeleteFunc(p.titled(neighbours), func(c int) bool { return !p.runsOn(c) && !p.hasLists(c) })
	switch {
	case p.Has(Neighbours):
	case len(lists) > 0 && !p.hasEnds():
		p.Basis = Titles
		p.spread(Neighbours, lists[0])
	case p.listsAfterColons(), p.isRagged() && p.couldBeAdjacency() && (p.isMutual() || p.suggests(draft.AsLinks)):
		p.Basis = Values
		p.spread(Neighbours, 1)
	default:
		return false
	}

	p.give(From, p.titled(from, node, id, name, site, label)...)
	p.give(From, 0)
	p.give(FromLon, p.titled(lon)...)
	p.give(FromLat, p.titled(lat)...)
	return true
}

func (p *proposer) hasLists(column int) bool {
	return !p.columns[p.firstFilled()].isText() && p.columns[column].isText() ||
		p.share(column, func(text string) bool { return cell.IsBracketed(text) || strings.ContainsAny(text, ",;|") }) > 0 ||
		p.columns[p.firstFilled()].isUnique() && p.share(column, func(text string) bool { return strings.Contains(text, " ") }) > 0.5
}

func (p *proposer) firstFilled() int {
	return max(0, slices.IndexFunc(p.columns, func(c profile) bool { return c.filled > 0 }))
}
