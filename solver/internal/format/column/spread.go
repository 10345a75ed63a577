package column

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// runsOn reports whether a list goes on from its column into untitled ones, one node a cell.
func (p *proposer) runsOn(column int) bool {
	return column+1 < len(p.Titles) && strings.Join(p.Titles[column+1:], "") == "" && p.columns[column+1].filled > 0
}

// spread gives a role to a column, and to the untitled ones that follow it.
func (p *proposer) spread(role Role, first int) {
	p.give(role, first)
	for c := first + 1; c < len(p.Titles) && p.Titles[c] == ""; c++ {
		p.give(role, c)
	}
}

// widths counts the different lengths that the rows have.
func (p *proposer) widths() int {
	seen := map[int]bool{}
	for _, row := range p.Rows {
		seen[len(row)] = true
	}
	return len(seen)
}

func (p *proposer) isUnderstood() bool {
	return p.Keyed || slices.ContainsFunc(p.columns, func(c profile) bool { return c.meaning != unknown })
}

// isRagged reports whether the rows could be lists of nodes, one a cell, and not a record each.
func (p *proposer) isRagged() bool {
	if p.isUnderstood() || len(p.Titles) < 3 {
		return false
	}
	return !slices.ContainsFunc(p.Rows, func(row []string) bool { return hasRepeats(row) || slices.Contains(row, "") })
}

func hasRepeats(cells []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(cells)))) < len(cells)
}

// couldBeAdjacency reports whether each row starts with a node of its own, and most other cells are such nodes.
func (p *proposer) couldBeAdjacency() bool {
	own := map[string]bool{}
	for _, row := range p.Rows {
		own[strings.TrimSuffix(row[0], ":")] = true
	}

	cells, nodes := 0, 0
	for _, row := range p.Rows {
		for _, text := range row[1:] {
			cells++
			if own[text] {
				nodes++
			}
		}
	}
	if len(p.Rows) < 3 || len(own) != len(p.Rows) {
		return false
	}
	return nodes == cells || p.widths() > 1 && 3*nodes >= cells && p.areNames(0)
}

// startsWithColons knows rows such as "A: B C".
func (p *proposer) startsWithColons() bool {
	return !p.isTitled() && p.share(0, func(text string) bool { return strings.HasSuffix(text, ":") }) == 1
}

// listsAfterColons tells "A: B C", a node with its neighbours, from "LP1: A B C".
func (p *proposer) listsAfterColons() bool {
	return p.startsWithColons() && p.share(0, func(text string) bool {
		return slices.ContainsFunc(p.columns, func(c profile) bool { return c.distinct[strings.TrimSuffix(text, ":")] > 0 })
	}) > 0.5 && !p.suggests(draft.AsRoutes)
}

// isMutual reports whether each node is listed by those that it lists.
func (p *proposer) isMutual() bool {
	lists := map[[2]string]bool{}
	for _, row := range p.Rows {
		for _, text := range row[1:] {
			lists[[2]string{strings.TrimSuffix(row[0], ":"), text}] = true
		}
	}
	for pair := range lists {
		if !lists[[2]string{pair[1], pair[0]}] {
			return false
		}
	}
	return true
}

// areNames reports whether the cells from a column on are all of one kind: text, or numbers no longer than the first two columns'.
func (p *proposer) areNames(first int) bool {
	digits := 0
	for _, column := range []*profile{p.profileAt(first), p.profileAt(first + 1)} {
		for text := range column.distinct {
			digits = max(digits, len(text))
		}
	}

	if p.widths() > 2 {
		digits++ // the first rows of a sorted list start at the lowest numbers
	}

	isText := p.profileAt(first + 1).isText()
	cells, alike := 0, 0
	for c := first + 2; c < min(len(p.columns), mostColumns); c++ {
		column := &p.columns[c]
		cells += column.filled
		for text, n := range column.distinct {
			number := nodename.Digits(text) && (len(text) <= digits || p.profileAt(first).distinct[text] > 0)
			if isText && column.isText() && text[0] != '{' || !isText && number {
				alike += n
			}
		}
	}
	return 8*alike > 7*cells
}

// findSpreadRoute knows the tables without a header in which the cells after the first two name nodes as well.
func (p *proposer) findSpreadRoute() bool {
	if p.isUnderstood() || p.Counted || p.listsAfterColons() {
		return false
	}

	first := p.firstFilled()
	if p.startsWithColons() || p.startsWithIDs(first) && (p.columns[first].isText() || p.profileAt(first+1).isText()) {
		first++
	}
	if p.restatesEnds(first) {
		p.give(From, first)
		p.give(To, first+1)
		p.spread(Via, first+2)
		return true
	}

	if !p.looksSpread(first) {
		return false
	}
	p.spread(Via, first)
	return true
}

// restatesEnds knows rows such as "A D A B C D".
func (p *proposer) restatesEnds(first int) bool {
	return p.widths() > 1 && !slices.ContainsFunc(p.Rows, func(row []string) bool {
		return len(row) < first+4 || row[first] != row[first+2] || row[first+1] != row[len(row)-1]
	})
}

func (p *proposer) looksSpread(first int) bool {
	isText := p.profileAt(first + 1).isText()
	ragged := p.widths() > 1
	simple := !slices.ContainsFunc(p.Rows, func(row []string) bool {
		return hasRepeats(slices.DeleteFunc(slices.Clone(row[min(first, len(row)):]), draft.Blank))
	})
	// A column of remarks or types shares no name with the others.
	sharesNames := p.recurs(min(first+2, len(p.columns)-1)) && (p.recurs(first) || p.recurs(first+1))
	kinds := []draft.Role{draft.AsRoutes, draft.AsLinks, draft.AsDemands}

	switch {
	case p.suggests(draft.AsRoutes):
		return p.profileAt(first+1).filled > 0 && !slices.ContainsFunc(p.columns[first:], func(c profile) bool { return c.wholes < c.numbers })
	case p.profileAt(first+2).filled == 0, !p.areNames(first), !simple && (!isText || !ragged), p.profileAt(first).isText() != isText:
		return false
	case p.isRagged() && p.couldBeAdjacency():
		if p.isMutual() || p.suggests(draft.AsLinks) {
			return false
		}
		if !ragged && !isText {
			return false
		}
		if !p.followsKnownLinks() {
			p.doubtKind("each row could be a route, or a node with its neighbours", kinds[:2]...)
		}
		return true
	case p.suggests(draft.AsLinks, draft.AsDemands) && (!ragged || !sharesNames || p.given.Holds+p.given.Suggested != ""):
		return false
	case ragged && (sharesNames || !p.hasEnds()), isText && p.allRecur(first):
		return true
	case isText && len(p.Rows) == 1, isText && len(p.Rows) == 2 && !p.hasEnds():
		return true
	case isText && p.hasEnds() && p.widths() <= 2 && len(p.Rows) > fewRows && !sharesNames:
		return false
	case !isText && len(p.Titles)-first <= 3:
		return false
	}

	if !p.followsKnownLinks() {
		p.doubtKind("the rows could be routes, or pairs of nodes with further columns", kinds...)
	}
	return true
}

// allRecur reports whether every column shares names with another.
func (p *proposer) allRecur(first int) bool {
	for c := first; c < min(len(p.columns), 8); c++ {
		if !p.recurs(c) {
			return false
		}
	}
	return true
}

// followsKnownLinks reports whether the known network links each cell of a row to the next.
func (p *proposer) followsKnownLinks() bool {
	for _, row := range p.Rows {
		for c := 1; c < len(row); c++ {
			if !p.Known.Joins(row[c-1], row[c]) {
				return false
			}
		}
	}
	return true
}
