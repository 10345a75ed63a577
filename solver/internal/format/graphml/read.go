// Package graphml reads and writes GraphML, with yEd's labels, positions and groups.
package graphml

import (
	"cmp"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

type reader struct {
	*attribute.Graph
	// keys maps a key's id to its meaning.
	keys                       map[string]attribute.Field
	nodeDefaults, edgeDefaults attribute.Values
	embeddedKey, embedded      string
	embeddedAt                 int
	// drawn is set for a yEd drawing, whose edges are directed whatever they stand for.
	drawn, directed, undirected bool
	hyperedges                  int
}

// Read reads the file's first graph.
func Read(origin *draft.Origin, root xmldoc.Element) {
	r := &reader{Graph: attribute.NewGraph(origin, "GraphML"), keys: map[string]attribute.Field{}}
	graphs := 0
	for e := range root.Children() {
		switch e.Name {
		case "key":
			r.key(e)
		case "graph":
			if graphs++; graphs == 1 {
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
	r.NoteCount("Read the first graph, and left out %s.", graphs-1, "other")
	r.NoteCount("Left out %s, since a link has two ends.", r.hyperedges, "hyperedge")
	r.Finish()
	r.Restore(r.embeddedAt, r.embedded)
}

func (r *reader) key(e xmldoc.Element) {
	id, name, owner := e.Attr("id"), e.Attr("attr.name", "id"), e.Attr("for")
	r.drawn = r.drawn || e.Attr("yfiles.type") != "" || name == "NodeLabels"
	if name == attribute.Embedded {
		r.embeddedKey = id
	}
	field := attribute.Meaning(name)
	if field == attribute.Unknown {
		return
	}
	r.keys[id] = field
	for child := range e.Children() {
		if child.Name != "default" {
			continue
		}
		value := child.Text()
		value = value[:min(len(value), draft.MaxName+1)] // it is parsed again for every node and edge
		if owner == "node" || owner == "all" || owner == "" {
			r.nodeDefaults[field] = value
		}
		if owner == "edge" || owner == "all" || owner == "" {
			r.edgeDefaults[field] = value
		}
	}
}

// field falls back on the key's id, which is all that files without declarations have.
func (r *reader) field(data xmldoc.Element) attribute.Field {
	if len(r.keys) == 0 {
		return attribute.Meaning(data.Attr("key"))
	}
	return r.keys[data.Attr("key")]
}

func (r *reader) graph(graph xmldoc.Element, top bool) {
	directed := graph.Attr("edgedefault") == "directed"
	for e := range graph.Children() {
		switch e.Name {
		case "node":
			r.node(e)
		case "edge":
			r.edge(e, directed)
		case "hyperedge":
			r.hyperedges++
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
		} else if field := r.field(e); field != attribute.Unknown {
			values[field] = e.Text()
		} else {
			readDrawing(e, &values)
		}
	}
	r.Node(node.At, node.Attr("id"), &values, group)
}

// readDrawing finds a node's first label and its centre, as yEd and yEd Live write them.
func readDrawing(parent xmldoc.Element, values *attribute.Values) {
	label := func(text string) {
		values[attribute.Drawn] = cmp.Or(values[attribute.Drawn], withoutMarkup(strings.TrimSpace(text)))
	}
	for e := range parent.Children() {
		switch e.Name {
		case "NodeLabel", "Label.Text":
			label(e.Text())
		case "Label":
			label(e.Attr("Text"))
			readDrawing(e, values)
		case "Geometry", "RectD":
			values[attribute.X] = centre(e.Attr("x", "X"), e.Attr("width", "Width"))
			values[attribute.Y] = centre(e.Attr("y", "Y"), e.Attr("height", "Height"))
		default:
			readDrawing(e, values)
		}
	}
}

func centre(corner, size string) string {
	start, ok := draft.Number(corner)
	if !ok {
		return corner
	}
	length, _ := draft.Number(size)
	return attribute.Real("", start+length/2).Value
}

// withoutMarkup returns the text of a label that yEd draws as HTML.
func withoutMarkup(label string) string {
	if !strings.HasPrefix(label, "<html>") {
		return label
	}
	var text strings.Builder
	for part := range strings.SplitSeq(label, "<") {
		_, after, _ := strings.Cut(part, ">")
		text.WriteString(after + " ")
	}
	return text.String()
}

func (r *reader) edge(edge xmldoc.Element, directed bool) {
	values := r.edgeDefaults
	for e := range edge.Children() {
		if field := r.field(e); field != attribute.Unknown {
			values[field] = e.Text()
		}
	}
	if own := edge.Attr("directed"); own != "" {
		directed = own == "true"
	}
	r.directed, r.undirected = r.directed || directed, r.undirected || !directed
	r.Edge(edge.At, edge.Attr("source"), edge.Attr("target"), &values)
}
