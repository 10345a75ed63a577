package nested_test

import (
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/readtest"
)

const measured = "A, B, C | A~B 40, B~C 55"

var cases = readtest.Cases{
	"a matrix":                         {Text: "[[0, 40, null], [40, 0, 55], [null, 55, null]]", Want: "1, 2, 3 | 1~2 40, 2~3 55"},
	"infinity on the diagonal":         {Text: "[[Infinity, 40, Infinity], [40, Infinity, 55], [Infinity, 55, Infinity]]", Want: "1, 2, 3 | 1~2 40, 2~3 55"},
	"rows under their ids":             {Text: `{"links": {"L1": ["A", "B", 40], "L2": ["B", "C", 55]}}`, Want: measured},
	"a matrix beside records of links": {Text: `{"joins": [{"from": "A", "to": "B", "km": 40}, {"from": "B", "to": "C", "km": 55}], "crosstalk": [[0, 1], [1, 0]]}`, Want: measured},
	"rows":                             {Text: `[["A", "B", 40], ["B", "C", 55]]`, Want: measured},
	"rows with a header":               {Text: `{"data": [["km", "from", "to"], [40, "A", "B"], [55, "B", "C"]]}`, Want: measured},
	"columns beside the rows":          {Text: `{"columns": ["km", "from", "to"], "index": [0, 1], "data": [[40, "A", "B"], [55, "B", "C"]]}`, Want: measured, Unsaid: "not read"},
	"a matrix under a key":             {Text: `{"net": {"links": [[0, 1, 0], [1, 0, 1], [0, 1, 0]]}}`, Want: "1, 2, 3 | 1~2, 2~3"},
	"rows under the nodes' names":      {Text: `{"A": [0, 40, 0], "B": [40, 0, 55], "C": [0, 55, 0]}`, Want: measured},
	"names beside matrices": {Text: `{"nodes": ["A", "B", "C"], "adjacency": [[0, 40, 0], [40, 0, 55], [0, 55, 0]], "traffic": [[0, 0, 9], [0, 0, 0], [0, 0, 0]]}`,
		Want: measured + " | A>C 9", Unsaid: "not read"},
	"records beside a matrix": {Text: `{"nodes": [{"id": "A", "cost": 2}, {"id": "B"}, {"id": "C"}], "matrix": [[0, 40, 0], [40, 0, 55], [0, 55, 0]]}`,
		Want: measured, Details: "A $2, B, C"},
	"routes beside a matrix": {Text: `{"topology": [[0, 1, 0], [1, 0, 1], [0, 1, 0]], "routes": [[1, 2, 3], [3, 2]]}`, Want: "1, 2, 3 | 1~2, 2~3 |  | 1>2>3, 3>2"},
	"other lists": {Text: `{"fibres": [["A", "B", 40], ["B", "C", 55]], "coordinates": [[1.5, 2], [3, 4]], "bands": ["C"], "formats": [{"reach": 5}]}`,
		Want: measured, Caveat: `not read: "coordinates", "bands".`, Note: `"formats"`},

	"an item that is no row": {Text: "[" + strings.Repeat(`["A", "B"], `, 64) + "\n7]", Fault: `line 2: "7" is not a row`},
	"too wide":               {Text: `{"traffic": [[` + strings.Repeat("1,", draft.MaxColumns) + "1]]}", Fault: "more than 16384 columns"},
}

func TestRead(t *testing.T) { cases.Run(t) }

func FuzzNested(f *testing.F) { cases.Fuzz(f) }
