package nodelink

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
)

// ReadGraph reads a graph, with its demands if it has any.
func ReadGraph(origin *draft.Origin, root jsondoc.Value) {
	g := attribute.NewGraph(origin, "Node-link JSON")
	about, nodes := root.Get("graph"), root.Get("nodes")
	g.Name = cmp.Or(about.Get("name").Text(), root.Get("name").Text())
	directed := root.Get("directed").Text()
	g.OneWay, g.TwoWay = directed == "true", directed == "false"

	g.Within(nodes.At, nodes.Len(), draft.MaxNodes, "nodes")
	for id, node := range listed(nodes) {
		g.Node(node.At, id, NodeValues(g, node), false)
	}

	for _, name := range []string{"links", "edges"} {
		if edges := root.Get(name); len(sampleEnds(edges)) > 0 {
			readEdges(g, edges)
		}
	}
	if hasAdjacency(root) && len(g.Nodes) == nodes.Len() {
		g.TwoWay = false // each edge stands at both of its ends
		for i, list := range root.Get("adjacency").Items() {
			for _, edge := range list.Items() {
				g.Edge(edge.At, g.Nodes[i].Key, key(edge), EdgeValues(g, edge))
			}
		}
	}

	firstEnd := edgeList(root).First().Get("source")
	if firstEnd.Exists() && !firstEnd.IsString() {
		endsToKeys(g.Draft, about.IsArray() || root.Get("multigraph").Exists() && !hasNumericID(nodes))
	}

	readDemands(g.Draft, about.Get("demands"))
	if areDemands(root.Get("demands")) {
		readDemands(g.Draft, root.Get("demands"))
	}
	g.Finish()
}

// Taken returns the members of a graph's document but for the further lists that are named for demands or routes. It names the other lists that are not read.
func Taken(origin *draft.Origin, root jsondoc.Value) (taken []jsondoc.Value) {
	others := unreadLists(root)
	for name, member := range root.Members() {
		if subject := column.Subject(name); (subject == draft.AsDemands || subject == draft.AsRoutes) && slices.Contains(others, name) {
			others = slices.DeleteFunc(others, func(other string) bool { return other == name })
		} else if member.Len() > 0 {
			taken = append(taken, member)
		}
	}
	others.NoteUnread(origin)
	return taken
}

// listed yields the nodes with their ids, from a list or from an object whose keys are the ids.
func listed(nodes jsondoc.Value) iter.Seq2[string, jsondoc.Value] {
	if nodes.IsObject() {
		return nodes.Members()
	}
	return func(yield func(string, jsondoc.Value) bool) {
		for i, node := range nodes.Items() {
			id := node
			if node.IsObject() {
				id = node.Get("id", "name", "label")
			} else if parts := sample(node); len(parts) == 2 && parts[1].IsObject() {
				id, node = parts[0], parts[1] // as NetworkX lists a node with its data
			}
			if !yield(cmp.Or(key(id), strconv.Itoa(i)), node) {
				return
			}
		}
	}
}

// hasNumericID reports whether a number at the end of an edge could be a node's id.
func hasNumericID(nodes jsondoc.Value) bool {
	for _, node := range nodes.Items() {
		if id := node.Get("id"); !id.IsString() && !id.IsArray() {
			return true
		}
	}
	return false
}

// key spells a node's id, which in NetworkX may be a tuple, and in D3 the node itself.
func key(id jsondoc.Value) string {
	if id.IsObject() {
		id = id.Get("id", "name")
	}
	if id.IsArray() && id.Len() <= draft.MaxName {
		return "(" + strings.Join(id.Texts(), ", ") + ")"
	}
	return nodename.WholeNumber(strings.TrimSpace(id.Text()))
}

// NodeValues returns the attributes of an object that describes a node.
func NodeValues(g *attribute.Graph, node jsondoc.Value) *attribute.Values {
	var v attribute.Values
	for name, member := range node.Members() {
		field := g.Meaning(name)
		switch {
		case field == attribute.Pos && member.IsObject():
			for axis, coordinate := range member.Members() {
				v[g.Meaning(axis)] = coordinate.Text()
			}
		case field == attribute.Pos, !member.IsObject() && !member.IsArray():
			v[field] = member.Text()
		}
	}
	return &v
}

// EdgeValues returns the attributes of an object that describes an edge. A bare number is its weight.
func EdgeValues(g *attribute.Graph, edge jsondoc.Value) *attribute.Values {
	var v attribute.Values
	if !edge.IsObject() {
		v[attribute.Weight] = edge.Text()
	}
	for name, member := range edge.Members() {
		if !member.IsObject() && (!member.IsArray() || g.Meaning(name) == attribute.Risks) {
			g.SetOfEdge(&v, name, member.Text())
			continue
		}
		// Some programs keep an edge's attributes in an object of their own.
		for inner, value := range member.Members() {
			if isWrapper(name) && v[g.Meaning(inner)] == "" {
				g.SetOfEdge(&v, inner, value.Text())
			}
		}
	}
	return &v
}

func isWrapper(name string) bool {
	return slices.Contains([]string{"data", "attributes", "attrs", "properties", "metadata", "params"}, name)
}

func ends(pair jsondoc.Value) (from, to string) {
	if pair.IsArray() && pair.Len() >= 2 && pair.Len() <= 3 {
		parts := sample(pair)
		return key(parts[0]), key(parts[1])
	}
	return key(pair.Get("source", "src", "from")), key(pair.Get("target", "dst", "to", "destination"))
}

// details is what follows the ends of a pair written as a list, or else the pair itself.
func details(pair jsondoc.Value) jsondoc.Value {
	if !pair.IsArray() {
		return pair
	}
	if pair.Len() == 3 {
		return sample(pair)[2]
	}
	return jsondoc.Value{}
}

func readEdges(g *attribute.Graph, edges jsondoc.Value) {
	if edges.First().Get("slots").Exists() && edges.First().Get("src").Exists() {
		g.Format = "Flex Net Sim network"
		g.OneWay = true
	}
	g.Within(edges.At, edges.Len(), draft.MaxLinks, "links")
	for _, edge := range edges.Items() {
		from, to := ends(edge)
		g.Edge(edge.At, from, to, EdgeValues(g, details(edge)))
	}
}

// endsToKeys recognises the form of NetworkX 1, in which an edge's ends are
// positions in the list of nodes. If the ends could be ids too, old decides.
func endsToKeys(d *draft.Draft, old bool) {
	known := make(map[string]bool, len(d.Nodes))
	for _, node := range d.Nodes {
		known[node.Key] = true
	}
	areIDs, differ := true, false
	for _, link := range d.Links {
		for _, end := range [2]string{link.From, link.To} {
			i, err := strconv.Atoi(end)
			if err != nil || i < 0 || i >= len(d.Nodes) {
				return
			}
			areIDs = areIDs && known[end]
			differ = differ || d.Nodes[i].Key != end
		}
	}
	if !differ || areIDs && !old {
		return
	}
	d.Caveatf("The ends of each edge were read as positions in the list of nodes, as NetworkX 1 wrote them.")
	for i := range d.Links {
		for _, end := range [2]*string{&d.Links[i].From, &d.Links[i].To} {
			position, _ := strconv.Atoi(*end)
			*end = d.Nodes[position].Key
		}
	}
}
