// Package gml reads and writes the Graph Modelling Language, as the Topology Zoo, TopoHub, NetworkX, igraph and yEd use it.
package gml

import (
	"cmp"

	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Is reports whether text opens a graph, after no more than a short preamble.
func Is(text string) bool {
	s := &scanner{origin: draft.NewOrigin("", 0, nil), text: text[:min(len(text), 1<<16)]}
	for e := range s.entries() {
		if e.list && e.is("graph") {
			return true
		}
	}
	return false
}

// Read reads the file's first graph.
func Read(origin *draft.Origin, text string) {
	s := &scanner{origin: origin, text: text}
	graphs := 0
	for e := range s.entries() {
		if e.list && e.is("graph") {
			graphs++
			if graphs == 1 {
				readGraph(s)
			}
		}
	}
	origin.CaveatCount("Read the first graph, and left out %s.", graphs-1, "other")
}

func readGraph(s *scanner) {
	g := attribute.NewGraph(s.origin, "GML")
	var name, label string
	var embedded entry
	var unread attribute.Names
	for e := range s.entries() {
		switch {
		case e.list && e.is("node"):
			readNode(s, g, e.at)
		case e.list && e.is("edge"):
			readEdge(s, g, e.at)
		case e.is("directed"):
			g.OneWay = e.value == "1"
		case e.is("name"):
			name = e.text()
		case e.is("label"):
			label = e.text()
		case e.is(attribute.Embedded):
			embedded = e
		case e.list && !e.is("stats") && !e.is("graphics") && !e.is("LabelGraphics"):
			unread.Add(e.key)
		}
	}
	g.Name = cmp.Or(name, label)
	g.TwoWay = !g.OneWay
	unread.NoteUnread(s.origin)
	g.Finish()
	g.Restore(embedded.at, embedded.text())
}

func readNode(s *scanner, g *attribute.Graph, at int) {
	var values attribute.Values
	id, group := "", false
	for e := range s.entries() {
		switch field := g.Meaning(e.key); {
		case e.list && (e.is("graphics") || e.is("LabelGraphics")):
			readGraphics(s, e.is("graphics"), &values)
		case e.is("id"):
			id = e.text()
		case e.is("isGroup"):
			group = e.value == "1"
		case field == attribute.Pos:
			// NetworkX writes a pair as the same key twice.
			if _, ok := draft.Number(e.value); ok && len(values[field]) < 100 {
				values[field] += " " + e.value
			}
		default:
			values[field] = e.text()
		}
	}
	g.Node(at, cmp.Or(id, values[attribute.Label]), &values, group)
}

func readGraphics(s *scanner, shape bool, values *attribute.Values) {
	for e := range s.entries() {
		switch {
		case shape && e.is("x"):
			values[attribute.X] = e.value
		case shape && e.is("y"):
			values[attribute.Y] = e.value
		case e.is("text") && values[attribute.Drawn] == "":
			values[attribute.Drawn] = e.text()
		}
	}
}

func readEdge(s *scanner, g *attribute.Graph, at int) {
	var values attribute.Values
	var source, target string
	for e := range s.entries() {
		switch {
		case e.is("source"):
			source = e.text()
		case e.is("target"):
			target = e.text()
		case e.list && e.is("LabelGraphics"):
			readGraphics(s, false, &values)
		case e.text() == "_networkx_list_start":
		case g.Meaning(e.key) == attribute.Risks && values[attribute.Risks] != "" && len(values[attribute.Risks]) < 1<<16:
			values[attribute.Risks] += ";" + e.text() // NetworkX writes a list as the same key again
		default:
			g.SetOfEdge(&values, e.key, e.text())
		}
	}
	g.Edge(at, source, target, &values)
}
