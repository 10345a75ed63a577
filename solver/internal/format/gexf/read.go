package gexf

import (
	"cmp"

	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

// class is what a file declares for its nodes, or for its edges.
type class struct {
	// titles maps an attribute's id to its name.
	titles   map[string]string
	defaults attribute.Values
	set      func(values *attribute.Values, name, text string)
}

type reader struct {
	*attribute.Graph
	nodes, edges class
	// edgeType holds for the edges that state none.
	edgeType             string
	directed, undirected bool
	// timed is set if something exists only for a while.
	timed bool
}

// Read reads the file's first graph.
func Read(origin *draft.Origin, root xmldoc.Element) {
	r := &reader{Graph: attribute.NewGraph(origin, "GEXF")}
	r.nodes = class{titles: map[string]string{}, set: r.SetOfNode}
	r.edges = class{titles: map[string]string{}, set: r.SetOfEdge}

	graphs := 0
	for e := range root.Children() {
		if e.Name != "graph" {
			continue
		}
		graphs++
		if graphs == 1 {
			r.Name = e.Attr("name")
			r.edgeType = e.Attr("defaultedgetype")
			r.content(e, nil)
		}
	}
	if graphs == 0 {
		r.Failf(root.At, "the GEXF has no <graph>; save the network again")
	}

	if r.directed != r.undirected {
		r.OneWay, r.TwoWay = r.directed, r.undirected
	}
	if r.timed {
		r.Caveatf("The graph changes over time. Read the nodes and edges of all times together, each with its last values.")
	}
	r.CaveatCount("Read the first graph, and left out %s.", graphs-1, "other")
	r.Finish()
}

// content reads what is inside the graph, or inside a node, whose values it fills. It reports whether there were nodes.
func (r *reader) content(parent xmldoc.Element, values *attribute.Values) (hasNodes bool) {
	for e := range parent.Children() {
		switch e.Name {
		case "attributes":
			r.declare(e)
		case "nodes", "edges":
			hasNodes = r.content(e, nil) || hasNodes
		case "node":
			hasNodes = true
			r.node(e)
		case "edge":
			r.edge(e)
		default:
			if values != nil {
				r.insideNode(e, values)
			}
		}
	}
	return hasNodes
}

func (r *reader) declare(attributes xmldoc.Element) {
	owner := &r.nodes
	switch attributes.Attr("class") {
	case "edge":
		owner = &r.edges
	case "graph":
		return
	}

	for e := range attributes.Children() {
		title := e.Attr("title", "id")
		owner.titles[e.Attr("id")] = title
		for child := range e.Children() {
			if child.Name == "default" {
				value := child.Text()
				owner.set(&owner.defaults, title, value[:min(len(value), draft.MaxName+1)]) // it is parsed again for every use
			}
		}
	}
}

func (r *reader) node(node xmldoc.Element) {
	values := r.nodes.defaults
	values[attribute.Drawn] = node.Attr("label")
	if parent := node.Attr("pid"); parent != "" {
		r.Group(parent)
	}
	r.checkTime(node)

	group := r.content(node, &values)
	r.Node(node.At, node.Attr("id"), &values, group)
}

func (r *reader) insideNode(e xmldoc.Element, values *attribute.Values) {
	switch e.Name {
	case "position":
		values[attribute.X] = e.Attr("x")
		values[attribute.Y] = e.Attr("y")
		if up, ok := draft.Number(values[attribute.Y]); ok {
			values[attribute.Y] = attribute.Real("", 0-up).Value // Gephi's y grows upwards
		}
	case "parents":
		for parent := range e.Children() {
			r.Group(parent.Attr("for"))
		}
	default:
		r.data(e, &r.nodes, values)
	}
}

// data reads what nodes and edges have alike. Version 1.0 has "id" where later ones have "for".
func (r *reader) data(e xmldoc.Element, owner *class, values *attribute.Values) {
	r.timed = r.timed || e.Name == "spells" || e.Name == "slices"
	if e.Name != "attvalues" {
		return
	}
	for value := range e.Children() {
		id := value.Attr("for", "id")
		owner.set(values, cmp.Or(owner.titles[id], id), value.Attr("value"))
		r.checkTime(value)
	}
}

func (r *reader) checkTime(e xmldoc.Element) {
	r.timed = r.timed || e.Attr("start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals") != ""
}

func (r *reader) edge(edge xmldoc.Element) {
	values := r.edges.defaults
	for name, text := range edge.Attrs() {
		if name == "weight" || name == "label" || name == "id" {
			r.SetOfEdge(&values, name, text)
		}
	}
	r.checkTime(edge)
	for e := range edge.Children() {
		r.data(e, &r.edges, &values)
	}

	// A mutual edge runs both ways, as an undirected one does.
	if cmp.Or(edge.Attr("type"), r.edgeType) == "directed" {
		r.directed = true
	} else {
		r.undirected = true
	}
	r.Edge(edge.At, edge.Attr("source"), edge.Attr("target"), &values)
}
