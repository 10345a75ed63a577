package nodelink_test

import (
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/format/nodelink"
	"github.com/lightfence/lightfence/solver/internal/format/readtest"
)

const three = `"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], `

var cases = readtest.Cases{
	"ends that are ids are ids": {Text: `{"multigraph": false, "graph": {}, "nodes": [{"id": "hub"}, {"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1}]}`,
		Want: "hub, 0, 1 | 0~1", Unsaid: "positions in the list"},
	"numbers are not the ids of texts": {Text: `{"multigraph": false, "nodes": [{"id": "2"}, {"id": "0"}, {"id": "1"}], "links": [{"source": 0, "target": 1}]}`,
		Want: "2, 0, 1 | 2~0", Caveat: "positions in the list"},
	"unused numbers": {Text: `{` + three + `"links": [{"id": 1, "source": "A", "destination": "B", "slots": 320, "metric": 100.0}]}`,
		Want: "A, B, C | A~B", Note: `not used: "slots", "metric".`},
	"lists of traffic": {Text: `{` + three + `"links": [["A", "B"], ["B", "C"]], "requests": [{"src": "C", "dst": "A"}],
		"lightpaths": [{"path": ["A", "B", "C"]}], "traffic_classes": [{"rate": 1}]}`, Want: "A, B, C | A~B, B~C | C>A | A>B>C", Note: `"traffic_classes"`},
	"unread lists": {Text: `{` + three + `"links": [["A", "B"]], "lightpaths": [["A", "B"]], "none": [], "settings": {"k": 1}, "graph": {"traffic": {"A": {"B": 1}}}}`,
		Want: "A, B, C | A~B |  | A>B", Caveat: `not read: "traffic".`},
	"lists beside routes": {Text: `{"routes": [["A", "B"]], "backups": [["A", "C", "B"]]}`, Want: "A, B | A~B |  | A>B", Caveat: `not read: "backups".`},
	"edges as lists":      {Text: `{` + three + `"edges": [["A", "B", 40], ["B", "C", {"weight": 55}]], "demands": [["A", "C", 5]]}`, Want: "A, B, C | A~B 40, B~C 55 | A>C 5"},
	"wrapped attributes":  {Text: `{` + three + `"edges": [{"from": "A", "to": "B", "data": {"km": 40}}]}`, Want: "A, B, C | A~B 40"},
	"demands as a matrix": {Text: `{` + three + `"edges": [["A", "B"]], "demands": [[0, 2, 0], [0, 0, 0], [7, 0, 0]]}`, Want: "A, B, C | A~B | A>B 2, C>A 7"},
	"nodes by their ids":  {Text: `{"nodes": {"A": {"position": {"x": 1, "y": 2}}, "B": {}, "C": {}}, "edges": [["A", "B"]]}`, Want: "A, B, C | A~B", Details: "A x1 y2, B, C"},
	"a slip":              {Text: `{` + three + `"links": [{"source": "A", "target": "B"},` + "\n" + `{"source": "B", "target": "CC"}]}`, Fault: `line 2: the file lists no node "CC" (nearest: "C")`},
	"a missing end":       {Text: `{` + three + `"links": [{"source": "A", "target": "B"},` + "\n" + `{"source": "B"}]}`, Fault: "line 2: an edge lacks"},
}

func TestOtherDocumentsAreLeftAlone(t *testing.T) {
	for _, text := range []string{
		`{"devices": [{"uri": "a"}, {"uri": "b"}], "links": [{"src": "a/1", "dst": "b/1"}]}`,
		`{` + three + `"links": [{"source": "A:1", "target": "B:2"}]}`,
		`{` + three + `"links": [{"node1": "A", "node2": "B"}]}`,
		`{` + three + `"edges": [{"u": "A", "v": "B"}]}`,
		`{` + three + `"fibres": [{"source": "A", "target": "B"}]}`,
		`{"sites": [{"id": "A"}, {"id": "B"}], "links": [{"source": "A", "target": "B"}]}`,
		`{"nodes": [{"id": "A", "neighbours": ["B"]}, {"id": "B"}]}`,
		`{"links": [[0, 1, 0], [1, 0, 1], [0, 1, 0]]}`,
		`{"edges": {"A": ["B"]}}`,
	} {
		roots, err := jsondoc.Parse(draft.NewOrigin("file", 0, nil), text)
		if err != nil || nodelink.IsGraph(roots[0]) {
			t.Errorf("claimed %s (%v)", text, err)
		}
	}
}

func TestRead(t *testing.T) { cases.Run(t) }

func FuzzLists(f *testing.F) { cases.Fuzz(f) }
