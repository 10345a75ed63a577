package assemble

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// addNode tells an id that is taken apart by a number.
func (b *builder) addNode(d *draft.Draft, at int, id string, aliases []string) int32 {
	if id == "" || len(id) > draft.MaxName {
		d.Failf(at, "the name %.40q is empty or longer than the limit of %d bytes; give the node a short name", id, draft.MaxName)
	}
	v := int32(len(b.plan.Nodes))
	for _, taken := b.names.IDs[id]; taken; _, taken = b.names.IDs[id] {
		id += " (" + strconv.Itoa(int(v)+1) + ")"
	}
	d.Within(at, int(v)+1, draft.MaxNodes, "nodes")
	b.plan.Nodes = append(b.plan.Nodes, plan.Node{ID: id})
	b.addAliases(v, aliases)
	return v
}

func (b *builder) addAliases(v int32, aliases []string) {
	node := &b.plan.Nodes[v]
	known := map[string]bool{"": true, node.ID: true}
	for _, alias := range node.Aliases {
		known[alias] = true
	}
	node.Aliases = slices.Clip(node.Aliases) // the open plan shares them
	for _, alias := range aliases {
		alias = nodename.Clean(alias)
		if !known[alias] {
			known[alias], node.Aliases = true, append(node.Aliases, alias)
		}
	}
	b.names.Add(v, node)
}

// declare adds the nodes that a network lists, by the names that people know.
func (b *builder) declare(d *draft.Draft) *match {
	m := &match{Draft: d, nodes: make(map[string]int32, len(d.Nodes))}
	ids, uses := make([]string, len(d.Nodes)), map[string]int{}
	for i, node := range d.Nodes {
		ids[i] = cmp.Or(nodename.Clean(node.Name), nodename.Clean(node.Key))
		uses[ids[i]]++
	}
	// If one node's key is another's name, a later file could mean either.
	keysAreClear := true
	var repeated []string
	for i, node := range d.Nodes {
		keysAreClear = keysAreClear && (uses[node.Key] == 0 || node.Key == ids[i])
	}
	earlier := nodename.NewIndex(b.plan.Nodes)
	for i, node := range d.Nodes {
		if _, taken := m.nodes[node.Key]; taken {
			d.Failf(node.At, "two nodes have the id %.40q; give each its own", node.Key)
		}
		if d.Err != nil {
			break
		}
		id, aliases := ids[i], node.Aliases
		if uses[id] > 1 {
			id += " (" + nodename.Clean(node.Key) + ")"
			repeated = append(repeated, id)
		}
		if keysAreClear && (len(aliases) == 0 || !nodename.Digits(aliases[0]) || !nodename.Digits(node.Key)) {
			aliases = append([]string{node.Key}, aliases...)
		}
		m.nodes[node.Key], _ = earlier.Find(id)
		if m.nodes[node.Key] == nodename.Nobody {
			m.nodes[node.Key] = b.addNode(d, node.At, id, aliases)
		}
	}
	if len(repeated) > 0 {
		d.Notef("Told %d nodes with repeated names apart by their ids: %s.", len(repeated), draft.Quoted(repeated))
	}
	return m
}

func (b *builder) noteListed(drafts []*draft.Draft) {
	b.listed = map[string]bool{}
	for _, d := range drafts {
		for i := 0; i < len(d.Nodes) && d.Role == draft.AsNodes; i++ {
			b.listed[nodename.Clean(d.Nodes[i].Key)] = true
		}
	}
}

// addMissing adds a node for each name that is missing: in the order of their numbers, or else as they come.
func (b *builder) addMissing(m *match) {
	if len(m.Nodes) > 0 && m.Role != draft.AsNodes {
		// Nodes that the file lists count even if nothing uses them.
		m.missing = slices.DeleteFunc(slices.Clone(m.Nodes), func(node draft.Node) bool {
			v, used := m.nodes[node.Key]
			return used && v != nodename.Nobody || !used && len(b.plan.Nodes) > 0
		})
	} else if m.Role != draft.AsNodes && !slices.ContainsFunc(m.missing, func(node draft.Node) bool { return !nodename.Digits(node.Key) }) {
		slices.SortFunc(m.missing, func(x, y draft.Node) int { return cmp.Or(len(x.Key)-len(y.Key), cmp.Compare(x.Key, y.Key)) })
	}
	firstNew := len(b.plan.Nodes)
	for _, node := range m.missing {
		if m.Err != nil {
			return
		}
		id, aliases := nodename.Clean(node.Key), node.Aliases
		if m.Role != draft.AsNodes && node.Name != "" {
			id, aliases = cmp.Or(nodename.Clean(node.Name), id), append([]string{node.Key}, aliases...)
		}
		// Short names such as a and A are likely to differ on purpose.
		v, loose := b.names.Find(id)
		if v == nodename.Nobody || len(m.Nodes) > 0 || loose && (utf8.RuneCountInString(id) <= 2 || m.ExactNames || b.listed[id] && b.listed[b.plan.Nodes[v].ID]) {
			v = b.addNode(m.Draft, node.At, id, aliases)
		} else if loose {
			m.loose = append(m.loose, [2]string{id, b.plan.Nodes[v].ID})
		}
		m.nodes[node.Key] = v
	}
	if m.Table != nil && len(m.Nodes) == 0 && len(m.missing) > 0 && m.Err == nil && !m.ExactNames {
		b.noteNearNames(m, firstNew)
	}
	m.missing = nil
	if len(m.Nodes) > 0 && m.Role != draft.AsNodes && m.Err == nil {
		m.requireListed()
		b.describe(m)
	}
}

// requireListed refuses a mention of a node that a file with a list of nodes lacks.
func (m *match) requireListed() {
	listed, cleaned := make(map[string]bool, len(m.Nodes)), make(map[string]string, len(m.Nodes))
	for _, node := range m.Nodes {
		listed[node.Key], cleaned[nodename.Clean(node.Key)] = true, node.Key
	}
	uses(m.Draft, func(at int, key string) {
		if listed[key] || m.Err != nil {
			return
		}
		if same, ok := cleaned[nodename.Clean(key)]; ok {
			listed[key], m.nodes[key] = true, m.nodes[same]
			return
		}
		nearest := nodename.NewSpeller(slices.Sorted(maps.Keys(listed))).Nearest(key)
		m.Report(draft.Problem{Kind: draft.UnknownName, At: at, Name: key, Nearest: nearest})
		m.Failf(at, "the file lists no node %.40q (nearest: %.40q); add the node, or correct the id", key, nearest)
	})
}
