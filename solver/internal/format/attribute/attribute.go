// Package attribute knows the named values of nodes and edges that the formats
// for graphs have in common, to read them and to write them.
package attribute

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Values holds the text of each field of a node or an edge.
type Values [fields]string

// Graph fills a draft from nodes and edges.
type Graph struct {
	*draft.Draft
	groups   map[string]bool
	weights  []float64
	unusable int
	// converted is set once a length was not in km.
	converted bool
	// meanings spares working out the same name for every node and edge.
	meanings map[string]Field
	// figures names the attributes of edges that hold numbers and were not used.
	figures Names
}

// NewGraph adds a network to a file's record.
func NewGraph(origin *draft.Origin, format string) *Graph {
	origin.Format = format
	g := &Graph{Draft: origin.NewDraft(), groups: map[string]bool{}, meanings: map[string]Field{}}
	g.Graph = true
	return g
}

// Meaning returns the field that an attribute's name stands for.
func (g *Graph) Meaning(name string) Field {
	const remembered = 1000
	field, known := g.meanings[name]
	if known {
		return field
	}

	field = Meaning(name)
	if len(g.meanings) < remembered {
		g.meanings[name] = field
	}
	return field
}

// SetOfNode gives a node an attribute.
func (g *Graph) SetOfNode(v *Values, name, text string) { v[g.Meaning(name)] = text }

// Group marks a node as a box around other nodes. It stays a node only if an edge ends at it.
func (g *Graph) Group(key string) { g.groups[key] = true }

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
		case nodename.Digits(node.Name) && !nodename.Digits(name):
			// NetworkX writes a node's number as its label.
			node.Name, node.Aliases = name, []string{node.Name}
		}
	}
	if node.Name == "" && nodename.Digits(key) {
		node.Name = v[Place]
	}
	if pos := position(v[Pos]); pos != nil && node.Degrees == nil {
		node.Degrees, g.Frame = pos, draft.Unstated
	}
	g.setEquipment(&node, v)
	if group {
		g.Group(key)
	}
	g.AddNode(node)
}

// position reads "7.4,46.9!", "[7.4, 46.9]" or "POINT (7.4 46.9)". It is nil for other text, such as a rank or a place's name.
func position(text string) *[2]float64 {
	const longest = 200
	text = text[:min(len(text), longest)]
	if cell.ShapeOf(text) == cell.Point {
		_, text, _ = strings.Cut(text, "(")
	}

	parts := strings.FieldsFunc(text, func(r rune) bool { return r <= ' ' || r == '"' || r == '!' })
	if pair, ok := cell.TwoNumbers(strings.Join(parts, " ")); ok {
		return &pair
	}
	return nil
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
	g.noteFigures()
	g.OpenUnit = !g.converted

	listed := len(g.Nodes)
	g.Nodes = slices.DeleteFunc(g.Nodes, func(node draft.Node) bool { return g.groups[node.Key] })
	g.CaveatCount("Read the nodes inside %s, and left out the boxes themselves.", listed-len(g.Nodes), "group")
	g.NoteCount("Ignored a cost that is not a positive number at %s.", g.unusable, "node")
}

// WithoutMarkup returns the text of a label that is drawn as HTML.
func WithoutMarkup(label string) string {
	var text strings.Builder
	for part := range strings.SplitSeq(">"+label, "<") {
		_, after, _ := strings.Cut(part, ">")
		text.WriteString(after + " ")
	}
	return text.String()
}
