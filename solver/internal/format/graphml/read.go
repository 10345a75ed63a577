package graphml

import (
	"cmp"

	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

type reader struct {
	*attribute.Graph
	// names maps a key's id to the name of its attribute.
	names map[string]string
	// drawings has the ids of the keys whose data are yEd's shapes.
	drawings                   map[string]bool
	nodeDefaults, edgeDefaults attribute.Values
	embeddedKey, embedded      string
	embeddedAt                 int
	// drawn is set for a yEd drawing, whose edges are directed whatever they stand for.
	drawn, directed, undirected    bool
	hyperedges, inEdges, elsewhere int
}

// Read reads the file's first graph.
func Read(origin *draft.Origin, root xmldoc.Element) {
	r := &reader{Graph: attribute.NewGraph(origin, "GraphML"), names: map[string]string{}, drawings: map[string]bool{}}
	graphs := 0
	for e := range root.Children() {
		switch e.Name {
		case "key":
			r.key(e)
		case "graph":
			graphs++
			if graphs == 1 {
				r.graph(e, true)
			}
		}
	}
	if graphs == 0 {
		r.Failf(root.At, "the GraphML has no <graph>; save the network again")
	}
	if r.drawn {
		r.Format = "GraphML (yEd)"
	} else if r.directed != r.undirected {
		r.OneWay, r.TwoWay = r.directed, r.undirected
	}
	r.CaveatCount("Read the first graph, and left out %s.", graphs-1, "other")
	r.CaveatCount("Left out %s, since a link has two ends.", r.hyperedges, "hyperedge")
	r.CaveatCount("Read the nodes and edges of %s inside an edge as part of the network.", r.inEdges, "graph")
	r.CaveatCount("Left out the content of %s, which is in another file.", r.elsewhere, "locator")
	r.Finish()
	r.Restore(r.embeddedAt, r.embedded)
}

func (r *reader) key(e xmldoc.Element) {
	id, name, owner := e.Attr("id"), e.Attr("attr.name", "id"), e.Attr("for")
	if e.Attr("yfiles.type") != "" || name == "NodeLabels" || name == "EdgeLabels" {
		r.drawn = true
		r.drawings[id] = true
	}
	if name == attribute.Embedded {
		r.embeddedKey = id
	}
	r.names[id] = name
	for child := range e.Children() {
		if child.Name != "default" {
			continue
		}
		value := child.Text()
		value = value[:min(len(value), draft.MaxName+1)] // it is parsed again for every node and edge
		if owner == "node" || owner == "all" || owner == "" {
			r.nodeDefaults[r.Meaning(name)] = value
		}
		if owner == "edge" || owner == "all" || owner == "" {
			r.SetOfEdge(&r.edgeDefaults, name, value)
		}
	}
}

// name falls back on the key's id, which is all that files without declarations have.
func (r *reader) name(data xmldoc.Element) string {
	id := data.Attr("key")
	return cmp.Or(r.names[id], id)
}

func (r *reader) field(data xmldoc.Element) attribute.Field { return r.Meaning(r.name(data)) }

func (r *reader) graph(graph xmldoc.Element, top bool) {
	directed := graph.Attr("edgedefault") == "directed"
	for e := range graph.Children() {
		switch e.Name {
		case "node":
			r.node(e)
		case "edge":
			r.edge(e, directed)
		case "hyperedge":
			r.hyperedge(e)
		case "locator":
			r.elsewhere++
		case "data":
			if field := r.field(e); top && (field == attribute.Name || field == attribute.Label) {
				r.Name = e.Text()
			} else if top && r.embeddedKey != "" && e.Attr("key") == r.embeddedKey {
				r.embeddedAt, r.embedded = e.At, e.Text()
			}
		}
	}
}

func (r *reader) node(node xmldoc.Element) {
	values, group := r.nodeDefaults, node.Attr("yfiles.foldertype") != ""
	for e := range node.Children() {
		if e.Name == "graph" {
			group = true
			r.graph(e, false)
		} else if e.Name == "locator" {
			r.elsewhere++
		} else if field := r.field(e); field != attribute.Unknown {
			values[field] = e.Text()
		} else {
			readDrawing(e, &values)
		}
	}
	r.Node(node.At, node.Attr("id"), &values, group)
}

func (r *reader) edge(edge xmldoc.Element, directed bool) {
	values := r.edgeDefaults
	for name, value := range edge.Attrs() {
		if name != "directed" {
			r.SetOfEdge(&values, name, value)
		}
	}
	for e := range edge.Children() {
		r.insideEdge(e, &values)
	}

	if own := edge.Attr("directed"); own != "" {
		directed = own == "true" || own == "1"
	}
	r.directed = r.directed || directed
	r.undirected = r.undirected || !directed
	r.Edge(edge.At, edge.Attr("source"), edge.Attr("target"), &values)
}

func (r *reader) insideEdge(e xmldoc.Element, values *attribute.Values) {
	switch {
	case e.Name == "graph":
		r.inEdges++
		r.graph(e, false)
	case e.Name != "data":
	case r.drawings[e.Attr("key")]:
		readDrawing(e, values)
	default:
		r.SetOfEdge(values, r.name(e), e.Text())
	}
}

// hyperedge reads one with two ends as a link.
func (r *reader) hyperedge(hyperedge xmldoc.Element) {
	values := r.edgeDefaults
	var ends []string
	for e := range hyperedge.Children() {
		if e.Name != "endpoint" {
			r.insideEdge(e, &values)
		} else if len(ends) <= 2 {
			ends = append(ends, e.Attr("node"))
		}
	}

	if len(ends) != 2 {
		r.hyperedges++
		return
	}
	r.undirected = true
	r.Edge(hyperedge.At, ends[0], ends[1], &values)
}
