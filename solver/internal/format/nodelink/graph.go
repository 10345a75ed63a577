// Package nodelink reads graphs and routes in JSON: the node-link form of
// NetworkX, TopoHub, XLRON and Flex Net Sim, and the routes of Flex Net Sim and
// of the RWA benchmark.
package nodelink

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/plan"
)

// IsGraph reports whether a document lists nodes or edges.
func IsGraph(root jsondoc.Value) bool {
	return root.Get("nodes").IsArray() || root.Get("links", "edges").IsArray()
}

// ReadGraph reads a graph, with its demands if it has any.
func ReadGraph(origin *draft.Origin, root jsondoc.Value) {
	g := attribute.NewGraph(origin, "Node-link JSON")
	about, nodes := root.Get("graph"), root.Get("nodes")
	g.Name = cmp.Or(about.Get("name").Text(), root.Get("name").Text())
	directed := root.Get("directed").Text()
	g.OneWay, g.TwoWay = directed == "true", directed == "false"

	g.Within(nodes.At, nodes.Len(), draft.MaxNodes, "nodes")
	for i, node := range nodes.Items() {
		id := node
		if node.IsObject() {
			id = node.Get("id", "name", "label")
		}
		g.Node(node.At, cmp.Or(key(id), strconv.Itoa(i)), values(node), false)
	}
	for _, name := range []string{"links", "edges"} {
		readEdges(g, root.Get(name))
	}
	if lists := root.Get("adjacency"); lists.Exists() && lists.Len() == len(g.Nodes) {
		g.TwoWay = false // each edge stands at both of its ends
		for i, list := range lists.Items() {
			for _, edge := range list.Items() {
				g.Edge(edge.At, g.Nodes[i].Key, key(edge), values(edge))
			}
		}
	}
	firstEnd := root.Get("links", "edges").First().Get("source")
	namedByText := nodes.First().Get("id").IsString()
	if firstEnd.Exists() && !firstEnd.IsString() {
		endsToKeys(g.Draft, about.IsArray() || namedByText && root.Get("multigraph").Exists())
	}
	readDemands(g.Draft, about.Get("demands"))
	readDemands(g.Draft, root.Get("demands"))
	g.Finish()
}

// key spells a node's id, which in NetworkX may be a tuple, and in D3 the node itself.
func key(id jsondoc.Value) string {
	if id.IsObject() {
		id = id.Get("id", "name")
	}
	if id.IsArray() && id.Len() <= draft.MaxName {
		return "(" + strings.Join(id.Texts(), ", ") + ")"
	}
	return draft.WholeNumber(strings.TrimSpace(id.Text()))
}

func values(object jsondoc.Value) *attribute.Values {
	var v attribute.Values
	for name, member := range object.Members() {
		if field := attribute.Meaning(name); field == attribute.Pos && member.IsArray() || !member.IsObject() && !member.IsArray() {
			v[field] = member.Text()
		}
	}
	return &v
}

func ends(pair jsondoc.Value) (from, to string) {
	if pair.IsArray() && pair.Len() >= 2 && pair.Len() <= 3 {
		texts := pair.Texts()
		return texts[0], texts[1]
	}
	return key(pair.Get("source", "src", "from")), key(pair.Get("target", "dst", "to", "destination"))
}

func readEdges(g *attribute.Graph, edges jsondoc.Value) {
	if edges.Exists() && !edges.IsArray() {
		g.Failf(edges.At, "the edges are not a list; put them between [ and ]")
	}
	if edges.First().Get("slots").Exists() && edges.First().Get("src").Exists() {
		g.Format, g.OneWay = "Flex Net Sim network", true
	}
	g.Within(edges.At, edges.Len(), draft.MaxLinks, "links")
	for _, edge := range edges.Items() {
		from, to := ends(edge)
		g.Edge(edge.At, from, to, values(edge))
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
			areIDs, differ = areIDs && known[end], differ || d.Nodes[i].Key != end
		}
	}
	if !differ || areIDs && !old {
		return
	}
	d.Notef("The ends of each edge were read as positions in the list of nodes, as NetworkX 1 wrote them.")
	for i := range d.Links {
		for _, end := range [2]*string{&d.Links[i].From, &d.Links[i].To} {
			position, _ := strconv.Atoi(*end)
			*end = d.Nodes[position].Key
		}
	}
}

// readDemands takes TopoHub's matrix, demands[from][to], or a list of pairs.
func readDemands(d *draft.Draft, demands jsondoc.Value) {
	count := 0
	for _, row := range demands.Members() {
		count += row.Len()
	}
	d.Within(demands.At, max(count, demands.Len()), draft.MaxDemands, "demands")
	for from, row := range demands.Members() {
		d.Kind = plan.Matrix
		for to, volume := range row.Members() {
			d.AddDemand(draft.Pair{At: volume.At, From: from, To: to, Volume: d.Amount(volume.At, "volume", volume.Text())})
		}
	}
	for _, demand := range demands.Items() {
		from, to := ends(demand)
		if from == "" || to == "" {
			d.Failf(demand.At, "a demand lacks its source or its target; give it both")
		}
		volume := demand.Get("volume", "traffic", "demand", "value", "bandwidth").Text()
		d.AddDemand(draft.Pair{At: demand.At, From: from, To: to, Volume: d.Amount(demand.At, "volume", volume)})
	}
}
