// Package attribute knows the named values of nodes and edges that GML, GraphML
// and node-link JSON have in common, to read them and to write them.
package attribute

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Field is the meaning of an attribute.
type Field int

// The fields. Where several give the same thing, the earlier one wins.
const (
	Unknown Field = iota
	Drawn         // the text on a node in a drawing
	Label
	Name
	City
	Lon
	Lat
	X
	Y
	Pos
	Cost
	Site
	Equalizer
	Km
	Length
	Weight
	fields
)

var meanings = map[string]Field{
	"label": Label, "name": Name, "city": City,
	"lon": Lon, "lng": Lon, "long": Lon, "longitude": Lon, "lat": Lat, "latitude": Lat,
	"x": X, "y": Y, "pos": Pos,
	"cost": Cost, "site": Site, "equalizer": Equalizer, "equaliser": Equalizer,
	"km": Km, "length_km": Km, "lengthkm": Km, "distance_km": Km, "dist_km": Km, "lengthinkm": Km,
	"length": Length, "distance": Length, "dist": Length, "weight": Weight,
}

// Meaning returns the field that an attribute's name stands for.
func Meaning(name string) Field { return meanings[strings.ToLower(name)] }

// Values holds the text of each field of a node or an edge.
type Values [fields]string

// Graph fills a draft from nodes and edges.
type Graph struct {
	*draft.Draft
	groups   map[string]bool
	weights  []float64
	unusable int
}

// NewGraph adds a network to a file's record.
func NewGraph(origin *draft.Origin, format string) *Graph {
	origin.Format = format
	g := &Graph{Draft: origin.NewDraft(), groups: map[string]bool{}}
	g.Graph = true
	return g
}

// Node adds a node. A group is a box around other nodes.
func (g *Graph) Node(at int, key string, v *Values, group bool) {
	if key == "" {
		g.Failf(at, "a node has no id; give it one")
	}
	node := draft.Node{At: at, Key: key, Degrees: g.Position(at, v[Lon], v[Lat]), Pixels: g.Position(at, v[X], v[Y])}
	for _, name := range v[Drawn : City+1] {
		switch {
		case strings.TrimSpace(name) == "":
		case node.Name == "":
			node.Name = name
		case draft.Digits(node.Name) && !draft.Digits(name):
			// NetworkX writes a node's number as its label.
			node.Name, node.Aliases = name, []string{node.Name}
		}
	}
	pos := strings.FieldsFunc(v[Pos][:min(len(v[Pos]), 200)], func(r rune) bool { return r <= ' ' || strings.ContainsRune(`,()[]"!`, r) })
	if len(pos) == 2 && node.Degrees == nil {
		node.Degrees, g.Frame = g.Position(at, pos[0], pos[1]), draft.Unstated
	}
	g.setEquipment(&node, v)
	if group {
		g.groups[key] = true
	}
	g.AddNode(node)
}

// setEquipment is lenient, since other programs use these names for other things.
func (g *Graph) setEquipment(node *draft.Node, v *Values) {
	if cost, _ := draft.Number(v[Cost]); cost > 0 {
		node.Cost = cost
	} else if !draft.Blank(v[Cost]) {
		g.unusable++
	}
	if site, _ := draft.ParseSite(v[Site]); site != "" {
		node.Site = &site
	}
	if yes, _ := draft.ParseFlag(v[Equalizer]); yes {
		node.Equalizer = &yes
	}
}

// Edge adds a link.
func (g *Graph) Edge(at int, source, target string, v *Values) {
	if source == "" || target == "" {
		g.Failf(at, "an edge lacks its source or its target; give it both")
	}
	weight, _ := draft.Number(v[Weight])
	g.weights = append(g.weights, max(weight, 0))
	length := strings.TrimSuffix(strings.TrimSpace(cmp.Or(v[Km], v[Length])), "km")
	g.AddLink(draft.Pair{At: at, From: source, To: target, Km: g.Amount(at, "length", length)})
}

// Finish settles what depends on the whole graph.
func (g *Graph) Finish() {
	if g.Err != nil {
		return
	}
	g.Weights = !slices.ContainsFunc(g.Links, func(link draft.Pair) bool { return link.Km > 0 })
	for i := range g.Links {
		link := &g.Links[i]
		if g.Weights {
			link.Km = g.weights[i]
		}
		delete(g.groups, link.From)
		delete(g.groups, link.To)
	}
	g.Nodes = slices.DeleteFunc(g.Nodes, func(node draft.Node) bool { return g.groups[node.Key] })
	g.NoteCount("Read the nodes inside %s, and left out the boxes themselves.", len(g.groups), "group")
	g.NoteCount("Ignored a cost that is not a positive number at %s.", g.unusable, "node")
}
