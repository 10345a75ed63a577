package assemble

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// findRiskLists knows the tables that only give the risks of another file's links: they have no lengths, and few links of their own.
func findRiskLists(drafts []*draft.Draft, open *plan.Plan) {
	for _, d := range drafts {
		hasLengths := slices.ContainsFunc(d.Links, func(link draft.Pair) bool { return link.Km > 0 })
		if d.Role != draft.AsLinks || d.Table == nil || len(d.Risks) == 0 || hasLengths || draft.Role(d.Peek(draft.Scoped(draft.As, d.Table.Name))) == draft.AsLinks {
			continue
		}
		others := slices.DeleteFunc(slices.Clone(drafts), func(other *draft.Draft) bool { return other == d || other.Plan == nil && !isNetwork(other) })
		known := draft.KnownFrom(others)
		if known == nil && open != nil && len(drafts) == 1 {
			known = draft.KnownFrom([]*draft.Draft{{Plan: open}})
		}
		joined := 0
		for _, link := range d.Links {
			if known.Joins(link.From, link.To) {
				joined++
			}
		}
		if 2*joined >= len(d.Links) {
			d.Role, d.Table.Holds = draft.AsRisks, draft.AsRisks
			d.Inferf(draft.As, "The rows of %s were taken as the risks of the network's links, and not as a network of their own.", d.Table.Called())
		}
	}
}

// addRisks joins the risks of one name, whichever files give them.
func (b *builder) addRisks(matches []*match) error {
	if !slices.ContainsFunc(matches, func(m *match) bool { return len(m.Risks) > 0 }) {
		return nil
	}
	b.nameLinks()
	p := b.plan
	riskAt := map[string]int{}
	for i, risk := range p.Risks {
		riskAt[risk.Name] = i
		p.Risks[i].Links = slices.Clone(risk.Links)
	}

	for _, m := range matches {
		for _, member := range m.Risks {
			name := nodename.Clean(member.Name)
			for _, link := range b.linksAtRisk(m, member) {
				if _, seen := riskAt[name]; !seen {
					riskAt[name] = len(p.Risks)
					p.Risks = append(p.Risks, plan.Risk{Name: name})
				}
				risk := &p.Risks[riskAt[name]]
				risk.Links = append(risk.Links, p.Links[link].ID)
			}
		}
		if m.Err != nil {
			return m.Err
		}
	}
	for i, risk := range p.Risks {
		p.Risks[i].Links = distinct(risk.Links)
	}
	return nil
}

// linksAtRisk finds a link by its id or its entry. Two nodes stand for all the links between them.
func (b *builder) linksAtRisk(m *match, member draft.Risk) []int {
	if member.Link != "" {
		return b.linksCalled(m, member)
	}
	if m.linkOf != nil {
		return slices.DeleteFunc([]int{m.linkOf[member.Entry]}, func(link int) bool { return link == noLink })
	}

	entry := m.Links[member.Entry]
	ends := ordered(m.nodes[entry.From], m.nodes[entry.To])
	if link, known := b.joining[hop{m.PairID(member.Entry), ends}]; known {
		return []int{link}
	}
	links := b.linksBetween(ends)
	if links == nil {
		m.Failf(member.At, "the risk %.40q has a link between %.40q and %.40q, which the network lacks; correct the names, or add the link", member.Name, entry.From, entry.To)
	}
	if len(links) > 1 {
		m.Caveatf("Where a risk names two nodes with parallel links but no link's id, it has them all.")
	}
	return links
}

// linksCalled takes a text that is no link's id for several with spaces between them.
func (b *builder) linksCalled(m *match, member draft.Risk) (links []int) {
	ids := []string{member.Link}
	if _, known := b.called[member.Link]; !known {
		ids = strings.Fields(member.Link)
	}
	for _, id := range ids {
		link, known := b.called[id]
		if !known || link == noLink {
			m.Failf(member.At, "the risk %.40q has the link %.40q, but no one link has that id; correct it, or name the link by its ends in columns from and to", member.Name, member.Link)
			return nil
		}
		links = append(links, link)
	}
	return links
}
