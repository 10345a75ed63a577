package nodelink

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
)

// sampled is how many entries of a list decide what it is.
const sampled = 64

// IsGraph reports whether ReadGraph can read a document: it finds the ends of the edges, and most of them are
// the nodes' ids. A few that are not are slips, which reading names.
func IsGraph(root jsondoc.Value) bool {
	nodes, edges := root.Get("nodes"), edgeList(root)
	if edges.Len() == 0 {
		isListed := nodes.IsArray() || edges.IsArray()
		return isListed && (hasAdjacency(root) || len(unreadLists(root)) == 0 && !holdLists(nodes))
	}

	ends := sampleEnds(edges)
	switch {
	case len(ends) == 0:
		return false
	case edges.First().Get("size").Exists() && edges.First().Get("slots").Exists():
		return false // SNetS, whose size is a length only to the reader of records
	case nodes.IsArray() && nodes.Len() > 0, nodes.IsObject() && nodes.Len() > 0:
		return areListed(ends, nodes)
	}
	return !arePorts(ends) && !areListedElsewhere(ends, root)
}

// ListsNodes reports whether ReadGraph would find at least the nodes of a document in which nothing finds edges.
func ListsNodes(root jsondoc.Value) bool { return root.Get("nodes").IsArray() }

func edgeList(root jsondoc.Value) jsondoc.Value {
	if links := root.Get("links"); links.Len() > 0 {
		return links
	}
	return root.Get("edges", "links")
}

// hasAdjacency knows NetworkX's other form, in which each node has a list of objects that name its neighbours.
func hasAdjacency(root jsondoc.Value) bool {
	lists := root.Get("adjacency")
	if !lists.IsArray() || lists.Len() != root.Get("nodes").Len() {
		return false
	}
	if root.Get("nodes").First().IsObject() && !slices.ContainsFunc(sample(lists), func(list jsondoc.Value) bool { return list.Len() > 0 }) {
		return true
	}
	return slices.ContainsFunc(sample(lists), func(list jsondoc.Value) bool { return list.First().Get("id").Exists() })
}

func sample(list jsondoc.Value) []jsondoc.Value {
	var items []jsondoc.Value
	for i, item := range list.Items() {
		if i == sampled {
			break
		}
		items = append(items, item)
	}
	return items
}

// holdLists reports whether nodes have lists of their own, which may be their neighbours.
func holdLists(nodes jsondoc.Value) bool {
	for _, node := range sample(nodes) {
		for name, member := range node.Members() {
			if member.Len() > 0 && name != "id" && attribute.Meaning(name) != attribute.Pos {
				return true
			}
		}
	}
	return false
}

// sampleEnds returns the ends of the first edges, or nothing if most have none.
func sampleEnds(edges jsondoc.Value) []string {
	if isMatrix(edges) {
		return nil
	}

	var found []string
	first := sample(edges)
	for _, edge := range first {
		if from, to := ends(edge); from != "" && to != "" {
			found = append(found, from, to)
		}
	}
	if len(found) < len(first) {
		return nil
	}
	return found
}

// isMatrix tells a square with zeros on its diagonal from a list of pairs.
func isMatrix(rows jsondoc.Value) bool {
	if rows.Len() < 2 || !rows.IsArray() {
		return false
	}
	for i, row := range rows.Items() {
		if !row.IsArray() || row.Len() != rows.Len() {
			return false
		}
		for c, cell := range row.Items() {
			if c == i && nodename.WholeNumber(cell.Text()) != "0" {
				return false
			}
		}
	}
	return true
}

// areListed reports whether at least half of the ends are ids of the nodes, or positions in their list.
func areListed(ends []string, nodes jsondoc.Value) bool {
	if nodes.Len() > draft.MaxNodes {
		return true // reading names the limit
	}
	ids := map[string]bool{}
	for id := range listed(nodes) {
		ids[nodename.Clean(id)] = true
	}

	found := 0
	for _, end := range ends {
		position, err := strconv.Atoi(end)
		if ids[nodename.Clean(end)] || err == nil && position >= 0 && position < nodes.Len() {
			found++
		}
	}
	return 2*found >= len(ends)
}

// arePorts knows the ends that controllers write as device/port.
func arePorts(ends []string) bool {
	return !slices.ContainsFunc(ends, func(end string) bool {
		slash := strings.LastIndexByte(end, '/')
		return slash < 1 || !nodename.Digits(end[slash+1:])
	})
}

// areListedElsewhere reports whether a list under another name than "nodes" describes all of the ends.
func areListedElsewhere(sought []string, root jsondoc.Value) bool {
	read := readLists(root)
	for _, list := range root.Members() {
		from, _ := ends(list.First())
		if slices.Contains(read, list) || from != "" || list.Len() > draft.MaxNodes {
			continue
		}

		ids := map[string]bool{}
		for _, record := range list.Items() {
			ids[key(record.Get("id", "name", "label", "uid", "uri"))] = true
		}
		if !slices.ContainsFunc(sought, func(end string) bool { return !ids[end] }) {
			return true
		}
	}
	return false
}

// unreadLists names the lists that ReadGraph and ReadRoutes pass over.
func unreadLists(root jsondoc.Value) attribute.Names {
	about := root.Get("graph")
	return slices.Concat(listsBesides(root, readLists(root)...), listsBesides(about, about.Get("demands")))
}

func listsBesides(object jsondoc.Value, read ...jsondoc.Value) attribute.Names {
	var names attribute.Names
	for name, member := range object.Members() {
		if isList(member) && !slices.Contains(read, member) {
			names.Add(name)
		}
	}
	return names
}

// isList is false for an object of plain values, such as settings.
func isList(v jsondoc.Value) bool {
	for key, member := range v.Members() {
		return member.Len() > 0 || cell.HasArrow(key) || strings.ContainsAny(key, ",-")
	}
	return v.Len() > 0
}

// readLists returns the members that ReadGraph and ReadRoutes take.
func readLists(root jsondoc.Value) []jsondoc.Value {
	lists := []jsondoc.Value{root.Get("nodes"), root.Get("graph")}
	if demands := root.Get("demands"); areDemands(demands) {
		lists = append(lists, demands)
	}
	for _, edges := range []jsondoc.Value{root.Get("links"), root.Get("edges")} {
		if len(sampleEnds(edges)) > 0 {
			lists = append(lists, edges)
		}
	}
	if hasAdjacency(root) {
		lists = append(lists, root.Get("adjacency"))
	}
	if routes := root.Get("traOut", "routes"); routes.IsArray() {
		lists = append(lists, routes)
	}
	return lists
}
