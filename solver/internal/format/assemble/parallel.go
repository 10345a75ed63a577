package assemble

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// keepsApart reports whether a file has parallel links that stay so: by the user's answer, or because routes name them.
func (b *builder) keepsApart(m *match, bundles []bundle) bool {
	hasIDs := len(m.PairIDs) > 0
	isNamed := slices.ContainsFunc(b.drafts, func(d *draft.Draft) bool { return d.ByLinks || hasIDs && (d.Equipment || namesLinks(d)) })
	if isNamed && hasIDs && !m.OneWay && !m.TwoWay && listsLinksOnce(m, bundles) && m.AnswerFor(draft.Parallel, m.Table) != draft.MergeParallel {
		m.TwoWay = true
		m.Inferf(draft.Parallel, "Most links are listed in one direction, so an entry that runs back under an id of its own was taken for a parallel link.")
	}
	if m.TwoWay && !m.Apart && listsBothWays(bundles) {
		m.TwoWay = false
		if m.AnswerFor(draft.Parallel, m.Table) == draft.KeepApart {
			m.Inferf("", "The graph is undirected, but each edge has one that runs back, so the two were taken for one link.")
		}
	}
	if countParallel(m.Draft, bundles) == 0 {
		return false
	}
	answer := m.AnswerFor(draft.Parallel, m.Table)
	return answer == draft.KeepApart || answer == "" && (isNamed || m.Apart)
}

func namesLinks(d *draft.Draft) bool {
	return slices.ContainsFunc(d.Routes, func(route draft.Route) bool { return route.Links != nil })
}

// listsBothWays reports whether there are several bundles, and each entry has one that runs back.
func listsBothWays(bundles []bundle) bool {
	return len(bundles) > 1 && !slices.ContainsFunc(bundles, func(at bundle) bool { return at.entries[0] != at.entries[1] })
}

// listsLinksOnce reports whether few entries have one that runs back, and no two have the same id.
func listsLinksOnce(m *match, bundles []bundle) bool {
	oneWay := countOneWay(bundles)
	if oneWay == len(bundles) || 2*oneWay <= len(bundles) {
		return false
	}
	ids := slices.Clone(m.PairIDs)
	slices.Sort(ids)
	return len(slices.Compact(ids)) == len(m.Links)
}

// pairDirections returns, for each entry, one that leads all those of its link.
// Entries are one link if they share an id or a twin. Of the rest, opposite ones of equal length pair up first, and then any, in their order.
func pairDirections(m *match) (leads []int) {
	way := func(e int) [2]int32 { return [2]int32{m.nodes[m.Links[e].From], m.nodes[m.Links[e].To]} }
	leads = make([]int, len(m.Links))
	paired := make([]bool, len(m.Links))
	first := map[hop]int{}
	for e := range m.Links {
		leads[e] = e
		key := hop{m.PairID(e), ordered(way(e)[0], way(e)[1])}
		if e < len(m.Twins) {
			key.id = cmp.Or(m.Twins[e], key.id)
		}
		if lead, seen := first[key]; seen && key.id != "" {
			leads[e], paired[e] = lead, true
			paired[lead] = paired[lead] || way(lead) != way(e)
		} else {
			first[key] = e
		}
	}
	if m.TwoWay {
		return leads
	}

	open := map[[2]int32]int{}
	for e := range m.Links {
		if !paired[e] {
			open[way(e)]++
		}
	}
	partners := slices.Clone(leads)
	for _, byLength := range []bool{true, false} {
		waiting := map[hop][]int{}
		for e, link := range m.Links {
			if paired[e] {
				continue
			}
			length := ""
			if byLength {
				length = strconv.FormatFloat(link.Km, 'f', 3, 64)
			}
			own, back := hop{length, way(e)}, hop{length, [2]int32{way(e)[1], way(e)[0]}}
			if len(waiting[back]) == 0 {
				waiting[own] = append(waiting[own], e)
				continue
			}

			partners[e], waiting[back] = waiting[back][0], waiting[back][1:]
			paired[e], paired[partners[e]] = true, true
			if open[own.ends]+open[back.ends] > 2 {
				m.Inferf("", "Nothing says which two directions of parallel links are cut together, so they were paired by length, and then in their order.")
			}
		}
	}
	for e, lead := range leads {
		leads[e] = partners[lead]
	}
	return leads
}
