package assemble

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// describeNodes applies a table of nodes.
func (b *builder) describeNodes(m *match) error {
	found := len(m.nodes) - len(m.missing)
	isBesideLinks := len(b.networks) > 0 && b.networks[0].Index == m.Index && !m.Auxiliary
	if isBesideLinks && m.Table != nil && m.Table.Keyed && (len(m.missing) > 0 || found < len(b.plan.Nodes)) {
		m.Inferf(draft.Columns, "The records of %s were taken as the nodes, although they are %d and the links name %d, with %d in common.",
			m.Table.Called(), len(m.nodes), len(b.plan.Nodes), found)
	}
	if len(m.missing) > 0 && found == len(b.plan.Nodes) && len(m.missing) <= found {
		m.Notef("These nodes are on no link: %s.", b.listMissing(m))
		b.addMissing(m)
	} else if len(m.missing) > 0 {
		m.Caveatf("Left out the rows that match no node of the network: %s.", b.listMissing(m))
	}
	seen := map[int32]bool{}
	var order []int32
	for _, node := range m.Nodes {
		if v := m.nodes[node.Key]; seen[v] {
			m.Failf(node.At, "node %.40q has a row already; keep one of them", node.Key)
		} else if v != nodename.Nobody {
			seen[v], order = true, append(order, v)
		}
	}
	if m.Err != nil {
		return m.Err
	}
	b.order = nil
	if len(order) == len(b.plan.Nodes) && len(b.networks) == 1 && len(b.networks[0].Nodes) == 0 {
		b.order = order
	}
	b.nameNodes(m)
	b.describe(m)
	return m.Err
}

// nameNodes gives a node that is known by a number the table's name for it. Any other gets the name as its label.
func (b *builder) nameNodes(m *match) {
	ids, uses := map[int32]string{}, map[string]int{}
	for _, row := range m.Nodes {
		uses[nodename.Clean(cmp.Or(row.Name, row.Key))]++
	}
	for _, row := range m.Nodes {
		v, name := m.nodes[row.Key], nodename.Clean(cmp.Or(row.Name, row.Key))
		if v == nodename.Nobody || name == "" || len(name) > draft.MaxName {
			continue
		}
		node := &b.plan.Nodes[v]
		known, _ := b.names.Find(name)
		_, taken := b.names.IDs[name]
		switch keyed, _ := b.names.Find(row.Key); {
		case nodename.Digits(node.ID) && !nodename.Digits(name) && !taken && uses[name] == 1:
			ids[v], node.Aliases = name, append(slices.Clip(node.Aliases), node.ID)
		case known != v && row.Name != "":
			node.Label = name
		case keyed == nodename.Nobody:
			b.addAliases(v, []string{row.Key})
		}
	}
	b.rename(ids)
}

// describe sets what the draft says of each node that it lists.
func (b *builder) describe(m *match) {
	p, geographic := b.plan, isGeographic(m.Draft)
	equipped, barred := draft.Equalizers(p), 0
	for _, row := range m.Nodes {
		v, ok := m.nodes[row.Key]
		if !ok || v == nodename.Nobody {
			continue
		}
		node := &p.Nodes[v]
		b.nodePlaces[int(v)] = place{m.Draft, row.At}
		b.position(node, m.Draft, row, geographic)
		node.Label = cmp.Or(row.Label, node.Label)
		node.Cost = cmp.Or(row.Cost, node.Cost)
		if row.Site != nil {
			node.Site = *row.Site
		}
		if row.Equalizer != nil {
			if *row.Equalizer && !equipped[node.ID] {
				p.Equalizers = append(p.Equalizers, node.ID)
			}
			equipped[node.ID] = *row.Equalizer
		}
		if equipped[node.ID] && node.Site == plan.Forbidden {
			equipped[node.ID] = false
			barred++
		}
		if row.Cost > 0 && m.Graph {
			m.Caveatf("The nodes' attribute cost was read as the price of an equalizer.")
		}
	}
	p.Equalizers = slices.DeleteFunc(p.Equalizers, func(id string) bool { return !equipped[id] })
	if len(p.Equalizers) == 0 {
		p.Equalizers = nil
	}
	m.CaveatCount("Took the equalizer off %s.", barred, "forbidden node")
}
