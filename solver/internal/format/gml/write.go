package gml

import (
	"bytes"
	"fmt"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
	"github.com/lightfence/lightfence/solver/plan"
)

// Write returns a valid plan as an undirected graph, in ASCII.
func Write(p *plan.Plan) ([]byte, error) {
	embedded, err := planfile.Compact(p)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	out.WriteString("graph [\n  directed 0\n")
	if p.CountParallelLinks() > 0 {
		out.WriteString("  multigraph 1\n")
	}
	for _, sentence := range caveat.Of(p) {
		out.WriteString("# " + sentence + "\n") // some readers take a comment only in the first column
	}
	write(&out, "  ", attribute.Written{Name: "name", Value: attribute.Visible(p.Name)})
	number := make(map[string]int, len(p.Nodes))
	for i, attributes := range attribute.OfNodes(p) {
		number[p.Nodes[i].ID] = i
		fmt.Fprintf(&out, "  node [\n    id %d\n", i)
		for _, a := range attributes {
			write(&out, "    ", a)
		}
		out.WriteString("  ]\n")
	}
	for i, attributes := range attribute.OfLinks(p) {
		link := p.Links[i]
		fmt.Fprintf(&out, "  edge [\n    source %d\n    target %d\n", number[link.From], number[link.To])
		for _, a := range attributes {
			write(&out, "    ", a)
		}
		out.WriteString("  ]\n")
	}
	write(&out, "  ", attribute.Written{Name: attribute.Embedded, Value: string(embedded)})
	out.WriteString("]\n")
	return out.Bytes(), nil
}

func write(out *bytes.Buffer, indent string, a attribute.Written) {
	out.WriteString(indent + a.Name + " ")
	switch {
	case a.Type == "double":
		out.WriteString(a.Value)
	case a.Type == "boolean" && a.Value == "true":
		out.WriteByte('1')
	case a.Type == "boolean":
		out.WriteByte('0')
	default:
		quote(out, a.Value)
	}
	out.WriteByte('\n')
}

func quote(out *bytes.Buffer, text string) {
	out.WriteByte('"')
	for _, r := range text {
		switch {
		case r == '"':
			out.WriteString("&quot;")
		case r == '&':
			out.WriteString("&amp;")
		case r > '~' || r == '<' || r == '>':
			fmt.Fprintf(out, "&#%d;", r)
		default:
			out.WriteRune(r)
		}
	}
	out.WriteByte('"')
}
