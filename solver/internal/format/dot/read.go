package dot

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/charset"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Is reports whether text opens a graph.
func Is(text string) bool {
	p := parser{scanner: newScanner(draft.NewOrigin("", 0, nil), text[:min(len(text), 1<<16)]), graph: &graph{}}
	return p.header()
}

// Read reads the file's first graph.
func Read(origin *draft.Origin, text string) {
	g := &graph{out: attribute.NewGraph(origin, "Graphviz DOT"), nodeAt: map[string]int{}, edgeAt: map[[2]int]int{}}
	p := parser{scanner: newScanner(origin, text), graph: g}
	p.header()
	p.statements(&subgraph{})
	others := p.skipOthers()
	if origin.Err != nil {
		return
	}

	// G is what nearly every example calls its graph.
	if g.name != "G" && g.name != "g" {
		g.out.Name = g.name
	}
	g.dropInvisible()
	g.addLinks()
	origin.CaveatCount("Read the first graph, and left out %s.", others, "other")
	g.out.Finish()
}

// skipOthers counts the graphs after the first. Anything else there would be edges that a stray brace has cut off.
func (p *parser) skipOthers() (count int) {
	for p.next.kind != end {
		if p.accept(";") {
			continue
		}
		other := parser{scanner: p.scanner, graph: &graph{}}
		if at := p.next.at; !other.header() {
			p.origin.Failf(at, "the DOT goes on after the graph's closing }; check the braces above this line, or delete the rest")
			break
		}

		count++
		for open := 1; open > 0 && p.next.kind != end; {
			if t := p.take(); t.is("{") {
				open++
			} else if t.is("}") {
				open--
			}
		}
	}
	return count
}

// dropInvisible leaves out what only steers the layout, and adds the other nodes.
func (g *graph) dropInvisible() {
	all := len(g.edges)
	g.edges = slices.DeleteFunc(g.edges, func(e *edge) bool { return e.invisible })
	g.out.CaveatCount("Left out %s, which only steers the drawing.", all-len(g.edges), "invisible edge")

	linked := make([]bool, len(g.nodes))
	for _, e := range g.edges {
		linked[e.tail] = true
		linked[e.head] = true
	}
	for i := range g.nodes {
		n := &g.nodes[i]
		if linked[i] || !n.invisible {
			n.values[attribute.Drawn] = n.caption()
			g.out.Node(n.at, n.id, &n.values, false)
		}
	}
	g.out.CaveatCount("Left out %s, which only steers the drawing.", len(g.nodes)-len(g.out.Nodes), "invisible node")
}

func (g *graph) addLinks() {
	chosen := g.chooseFigure()
	g.out.OneWay, g.out.TwoWay = g.directed, !g.directed
	for _, e := range g.edges {
		g.out.OneWay = g.out.OneWay && !e.paired
		for figure, text := range e.figures {
			_, isNumber := draft.Number(text)
			switch {
			case figure == chosen && isNumber:
				e.values[attribute.Weight] = text
			case isNumber:
				g.out.PassOver(figureNames[figure])
			case text != "" && e.values[attribute.Label] == "":
				e.values[attribute.Label] = text
			}
		}
		g.out.Edge(e.at, g.nodes[e.tail].id, g.nodes[e.head].id, &e.values)
	}
}

// chooseFigure returns the first of figureNames that most edges have a number for, or -1.
// Numbers that are all alike, or that only count the edges, say nothing of lengths.
func (g *graph) chooseFigure() int {
	for figure := range figureNames {
		numbers, distinct := 0, map[float64]bool{}
		counting := len(g.edges) > 2
		for i := range g.edges {
			text := g.edges[i].figures[figure]
			if number, ok := draft.Number(text); ok {
				numbers++
				distinct[number] = true
			}
			counting = counting && (text == strconv.Itoa(i) || text == strconv.Itoa(i+1))
		}
		if 2*numbers > len(g.edges) && (len(distinct) > 1 || numbers == 1) && !counting {
			return figure
		}
	}
	return -1
}

// caption is the name that a node shows. A record or a table lists ports and details, so its id names it better.
func (n *node) caption() string {
	label := n.label
	isRecord := strings.HasSuffix(n.shape, "record") && strings.ContainsAny(label.text, "|<{")
	isTable := label.kind == html && strings.Contains(strings.ToLower(label.text), "<table")
	if isRecord || isTable {
		return ""
	}

	label.text = strings.Replace(label.text, `\N`, n.id, 1)
	text := caption(label)
	if len(text) > draft.MaxName {
		return ""
	}
	return text
}

var lineBreaks = strings.NewReplacer(`\\`, `\`, `\n`, " ", `\l`, " ", `\r`, " ")

// caption is the text that a label shows.
func caption(label token) string {
	if label.kind == html {
		return plain(label)
	}
	return lineBreaks.Replace(plain(label))
}

func plain(value token) string {
	if value.kind == html {
		value.text = attribute.WithoutMarkup(value.text)
	}
	return charset.Unescape(value.text)
}
