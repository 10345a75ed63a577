package graphml_test

import (
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format/readtest"
)

func graph(content string) string {
	return `<graphml><graph><node id="A"/><node id="B"/><node id="C"/>` + content + `</graph></graphml>`
}

var cases = readtest.Cases{
	"a graph inside an edge": {Text: graph(`<edge source="A" target="B"><graph><node id="D"/><edge source="D" target="C"/></graph><data key="km">5</data></edge>`),
		Want: "A, B, C, D | D~C, A~B 5", Caveat: "1 graph inside an edge"},
	"hyperedges": {Text: graph(`<hyperedge><endpoint node="A"/><endpoint node="B"/></hyperedge>
		<hyperedge><endpoint node="A"/><endpoint node="B"/><endpoint node="C"/></hyperedge>`), Want: "A, B, C | A~B", Caveat: "Left out 1 hyperedge"},
	"two graphs":          {Text: graph(`</graph><graph><node id="D"/>`), Want: "A, B, C", Caveat: "left out 1 other"},
	"content elsewhere":   {Text: graph(`<node id="D"><locator href="d.graphml"/></node>`), Want: "A, B, C, D", Caveat: "in another file"},
	"a length in the tag": {Text: graph(`<edge id="1" source="A" target="B" length="40"/>`), Want: "A, B, C | A~B 40"},
	"a direction as a digit": {Text: graph(`<edge source="A" target="B" directed="1"/><edge source="B" target="A" directed="1"/><edge source="B" target="C" directed="1"/>`),
		Want: "A, B, C | A~B, B~C", Note: "missing reverse direction of 1 link"},
	"unused numbers": {Text: graph(`<edge id="1" source="A" target="B"><data key="delay">3</data><data key="owner">X</data></edge>`),
		Want: "A, B, C | A~B", Note: `not used: "delay".`},
	"a length on yEd's label": {Text: `<graphml><key id="d" yfiles.type="edgegraphics"/><graph><node id="A"/><node id="B"/>
		<edge source="A" target="B"><data key="d"><y:PolyLineEdge><y:EdgeLabel>120 km</y:EdgeLabel></y:PolyLineEdge></data></edge></graph></graphml>`, Want: "A, B | A~B 120"},
}

func TestRead(t *testing.T) { cases.Run(t) }

func FuzzParts(f *testing.F) { cases.Fuzz(f) }
