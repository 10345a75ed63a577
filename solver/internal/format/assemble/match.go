package assemble

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// match ties the names in a draft to the plan's nodes.
type match struct {
	*draft.Draft
	// nodes maps each key that the draft uses to a node, or to Nobody.
	nodes   map[string]int32
	missing []draft.Node
	// counts has how often the draft uses each key.
	counts map[string]*int
	// loose pairs the names that match only when folded with their nodes' ids.
	loose [][2]string
	// wrongSize is set if the draft's nodes go by their order, but are not as many as the plan's.
	wrongSize bool
	// firstLink and lastLink bound the plan's links that the draft gave.
	firstLink, lastLink int
	// linkOf has the plan's link for each of the draft's, or noLink.
	linkOf []int
	// firstLightpath is the position in the plan of the draft's first route.
	firstLightpath int
}

// uses visits each mention of a node.
func uses(d *draft.Draft, visit func(at int, key string)) {
	if d.Role == draft.AsNodes {
		for _, node := range d.Nodes {
			visit(node.At, node.Key)
		}
	}
	for _, pairs := range [...][]draft.Pair{d.Links, d.Demands} {
		for i := 0; i < len(pairs) && d.Err == nil; i++ {
			visit(pairs[i].At, pairs[i].From)
			visit(pairs[i].At, pairs[i].To)
		}
	}
	for i := 0; i < len(d.Routes) && d.Err == nil; i++ {
		for hop := 0; hop < len(d.Routes[i].Stops) && d.Err == nil; hop++ {
			visit(d.Routes[i].At, d.Routes[i].Stops[hop])
		}
	}
}

// match looks up the names in a draft. It changes nothing in the plan.
func (b *builder) match(d *draft.Draft) *match {
	m := &match{Draft: d, nodes: map[string]int32{}, counts: map[string]*int{}}
	if d.Hyphens {
		b.joinHyphens(d)
	}
	if b.goesByOrder(m) {
		return m
	}
	declared := make(map[string]*draft.Node, len(d.Nodes))
	for i := range d.Nodes {
		declared[d.Nodes[i].Key] = &d.Nodes[i]
	}
	uses(d, func(at int, key string) {
		if count := m.counts[key]; count != nil {
			*count++
			return
		}
		m.counts[key] = new(1)
		node := cmp.Or(declared[key], &draft.Node{At: at, Key: key})
		m.nodes[key] = b.lookUp(m, node)
		if m.nodes[key] == nodename.Nobody {
			m.missing = append(m.missing, *node)
		}
		d.Within(at, len(m.missing), draft.MaxNodes, "nodes")
		d.Within(at, len(m.nodes), draft.MaxEquipment, "names")
	})
	return m
}

// lookUp trusts a name over a key, which may mean something only inside its own file.
func (b *builder) lookUp(m *match, node *draft.Node) int32 {
	if v, ok := b.names.IDs[node.Key]; ok && m.Role == draft.AsNodes {
		return v
	}
	tried := append([]string{cmp.Or(node.Name, node.Key)}, node.Aliases...)
	if node.Name != "" && !nodename.Digits(node.Key) {
		tried = append(tried, node.Key)
	}
	for _, name := range tried {
		if v, loose := b.names.Find(name); v != nodename.Nobody {
			if loose {
				m.loose = append(m.loose, [2]string{name, b.plan.Nodes[v].ID})
			}
			return v
		}
	}
	return nodename.Nobody
}

// goesByOrder matches the nodes of an unlabelled matrix, or those of a table that names such a matrix's nodes.
func (b *builder) goesByOrder(m *match) bool {
	count := len(b.plan.Nodes)
	known := func(node draft.Node) bool { return b.lookUp(&match{Draft: m.Draft}, &node) != nodename.Nobody }
	unknown := func(node draft.Node) bool { return !known(node) }
	switch {
	case count == 0:
		return false
	case m.Role == draft.AsNodes:
		if len(b.networks) != 1 || !b.networks[0].Unlabelled || len(m.Nodes) != count || slices.ContainsFunc(m.Nodes, known) {
			return false
		}
	case !m.Unlabelled, m.Graph && !slices.ContainsFunc(m.Nodes, unknown):
		return false
	case len(m.Nodes) != count:
		m.wrongSize = true
		return true
	}
	var ids []string
	for i, node := range m.Nodes {
		v := int32(i)
		if b.order != nil {
			v = b.order[i]
		}
		m.nodes[node.Key], ids = v, append(ids, b.plan.Nodes[v].ID)
	}
	m.Inferf("", "Its nodes were matched to the network's by their order: %s.", draft.Quoted(ids))
	return true
}

// isForeign reports whether a draft evidently belongs to another network.
func (b *builder) isForeign(m *match) bool {
	found, numbered := 0, true
	for key, v := range m.nodes {
		if v != nodename.Nobody {
			found++
		}
		numbered = numbered && nodename.Digits(key)
	}
	switch zero, hasZero := m.nodes["0"]; {
	case m.wrongSize:
		return true
	case m.Role == draft.AsNodes:
		return 2*found < min(len(m.Nodes), len(b.plan.Nodes))
	case found < len(m.missing):
		return true
	case !numbered || b.isImplied():
		return false
	case len(m.missing) > 2 || hasZero && zero == nodename.Nobody:
		return true
	}
	// Numbers match in any network, so the links must bear the routes out.
	linked := map[[2]int32]bool{}
	unlinked := 0
	for _, route := range m.Routes {
		for hop := 1; hop < len(route.Stops) && len(linked) < draft.MaxLinks; hop++ {
			ends := ordered(m.nodes[route.Stops[hop-1]], m.nodes[route.Stops[hop]])
			if _, seen := linked[ends]; !seen {
				_, linked[ends] = b.linkAt[ends]
				if !linked[ends] {
					unlinked++
				}
			}
		}
	}
	return unlinked > 2 && 4*unlinked > len(linked)
}

func (b *builder) unmatched(m *match) error {
	switch {
	case m.wrongSize:
		return m.Errorf(draft.Nowhere, "the matrix has %d unnamed nodes but the network has %d; open it with its own network, or name its rows and columns", len(m.Nodes), len(b.plan.Nodes))
	case len(m.missing) == 0:
		return m.Errorf(draft.Nowhere, "the file does not fit the network; open it with its own")
	}
	return m.Errorf(m.missing[0].At, "the network has no node for %s: %s; correct the spelling, or open the file with the network that it belongs to",
		spell.Count(len(m.missing), "name"), b.listMissing(m))
}

func (m *match) noteLoose() {
	if len(m.loose) > 0 {
		m.Caveatf("Names that differ only in case, accents or spacing were taken as one: %s.",
			draft.List(len(m.loose), 5, func(i int) string { return fmt.Sprintf("%.40q as %.40q", m.loose[i][0], m.loose[i][1]) }))
	}
}

// listMissing names the names that match no node, each with the nearest that does, and offers them for mending.
func (b *builder) listMissing(m *match) string {
	b.whole.NodeIDs = nil
	for _, node := range b.plan.Nodes {
		b.whole.NodeIDs = append(b.whole.NodeIDs, node.ID)
	}

	speller := nodename.NewSpeller(b.whole.NodeIDs)
	return draft.List(len(m.missing), draft.MaxProblems, func(i int) string {
		name := cmp.Or(m.missing[i].Name, m.missing[i].Key)
		nearest := speller.Nearest(name)
		if nearest == "" {
			return fmt.Sprintf("%.40q", name)
		}
		m.Report(draft.Problem{Kind: draft.UnknownName, At: m.missing[i].At, Name: name, Nearest: nearest})
		return fmt.Sprintf("%.40q (nearest: %.40q)", name, nearest)
	})
}
