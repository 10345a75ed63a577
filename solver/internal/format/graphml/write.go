package graphml

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
	"github.com/lightfence/lightfence/solver/plan"
)

// Write returns a valid plan as an undirected graph.
func Write(p *plan.Plan) ([]byte, error) {
	embedded, err := planfile.Compact(p)
	if err != nil {
		return nil, err
	}
	w := &writer{declared: map[string]bool{}, escape: strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")}
	for _, sentence := range caveat.Of(p) {
		w.body.WriteString("    <!-- " + sentence + " -->\n")
	}
	w.data("graph", attribute.Written{Name: "name", Type: "string", Value: attribute.Visible(p.Name)})
	number := make(map[string]int, len(p.Nodes))
	for i, attributes := range attribute.OfNodes(p) {
		number[p.Nodes[i].ID] = i
		fmt.Fprintf(&w.body, "    <node id=\"n%d\">\n", i)
		for _, a := range attributes {
			w.data("node", a)
		}
		w.body.WriteString("    </node>\n")
	}
	for i, attributes := range attribute.OfLinks(p) {
		link := p.Links[i]
		fmt.Fprintf(&w.body, "    <edge source=\"n%d\" target=\"n%d\">\n", number[link.From], number[link.To])
		for _, a := range attributes {
			w.data("edge", a)
		}
		w.body.WriteString("    </edge>\n")
	}
	w.data("graph", attribute.Written{Name: attribute.Embedded, Type: "string", Value: attribute.Visible(string(embedded))})
	return fmt.Appendf(nil, `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
%s  <graph edgedefault="undirected">
%s  </graph>
</graphml>
`, w.keys.Bytes(), w.body.Bytes()), nil
}

// writer declares each key as it is first used.
type writer struct {
	keys, body bytes.Buffer
	declared   map[string]bool
	escape     *strings.Replacer
}

func (w *writer) data(owner string, a attribute.Written) {
	if !w.declared[a.Name] {
		w.declared[a.Name] = true
		fmt.Fprintf(&w.keys, "  <key id=%q for=%q attr.name=%q attr.type=%q/>\n", a.Name, owner, a.Name, a.Type)
	}
	if owner != "graph" {
		w.body.WriteString("  ")
	}
	fmt.Fprintf(&w.body, "    <data key=%q>%s</data>\n", a.Name, w.escape.Replace(a.Value))
}
