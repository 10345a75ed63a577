package literal_test

import (
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/readtest"
)

const (
	path  = "1, 2, 3 | 1~2 40, 2~3 55"
	edges = "0, 1, 2 | 0~1 40, 1~2 55"
)

var asLinks = map[string]string{"as": "links"}

var cases = readtest.Cases{
	"MATLAB":                    {Text: "topology = [ 0 40 Inf ;\n 40 0 55 ;\n Inf 55 0 ];\n", Want: path},
	"MATLAB without semicolons": {Text: "% it's [1]\nfunction A = net\nA = [ ...\n0, 40, 0 % first\n40, 0, ...\n 55\n0, 55, 0\n];\nend", Want: path, Unsaid: "not run"},
	"MATLAB on one line":        {Text: "[0 40 0;40 0 55;0 55 0]", Want: path},
	"a constant for no link":    {Text: "n = 3; X = inf;\nD = [0 40 X; 40 0 55; X 55 0]", Want: path},
	"names beside the matrix":   {Text: "names = {'A', 'B', 'C'};\nD = [0 40 0; 40 0 55; 0 55 0];", Want: "A, B, C | A~B 40, B~C 55", Unsaid: "not read"},
	"a program that goes on":    {Text: "D = [0 40 0; 40 0 55; 0 55 0];\nD = D/2;", Want: path, Caveat: `line 2 ("D = D/2;") had no effect`},
	"a factor after it":         {Text: "D = np.array([[0, 40, 0], [40, 0, 55], [0, 55, 0]]) * 2", Want: path, Caveat: "not run"},
	"edges that are added":      {Text: "G.add_weighted_edges_from([(0, 1, 40), (1, 2, 55)])\nG.add_edge(0, 2)", Want: edges, Caveat: "line 2"},
	"MATLAB's display":          {Text: ">> D\n\nD =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n   0    0.0400\n 0.0400  0\n Inf  0.0550\n\n  Column 3\n\n Inf\n 0.0550\n 0\n\n>> ", Want: path},
	"Octave's display":          {Text: " Columns 1 and 2:\n\n 0 40\n 40 0\n 0 55\n\n Column 3:\n\n 0\n 55\n 0\n", Want: path},
	"a display with its size":   {Text: "A =\n\n  3×3 logical array\n\n 0 1 0\n 1 0 1\n 0 1 0\n", Want: "1, 2, 3 | 1~2, 2~3"},
	"a sparse display":          {Text: "A =\n\n (1,2)  40\n (2,3)  55\n", Want: path},

	"NumPy's print":                  {Text: "[[ 0. 40.\n  inf]\n [40.  0.\n  55.]\n [inf 55.\n   0.]]\n", Want: path},
	"NumPy's exponents":              {Text: "[[0.0e+00 1.0e+00 4.0e+01]\n [1.0e+00 2.0e+00 5.5e+01]]", Want: edges},
	"NumPy's repr":                   {Text: ">>> a\narray([[ 0, 40,  0],\n       [40,  0, 55],\n       [ 0, 55,  0]], dtype=int32)", Want: path},
	"Python source":                  {Text: "\"\"\"\nx = [[1, 2], [3, 4]]\n\"\"\"\nimport numpy as np\nself.adj: List[List[float]] = np.array(\n  [[0, 40, float('inf')],  # it's A\n  [40, 0, 55], [np.inf, 55, None],\n])\n", Want: path},
	"a function's result":            {Text: "def traffic(self):\n  return [\\\n (0, 1, 40), (1, 2, 55)]", Want: "0, 1, 2 |  | 0>1 40, 1>2 55"},
	"printed rows":                   {Text: "[0, 40, 0]\n[40, 0, 55]\n[0, 55, 0]\n", Want: path},
	"printed rows that wrap":         {Text: "[0. 40.\n 0.]\n[40. 0.\n 55.]\n[0. 55.\n 0.]\n", Want: path},
	"printed tuples with dicts":      {Text: "(0, 1, {'km': 40})\n(1, 2, {'km': 55})\n", Want: edges},
	"nodes with their neighbours":    {Text: "[(0, {1: {'km': 40}}), (1, {2: {'km': 55}}), (2, {})]", Want: edges},
	"a call for each link":           {Text: "G = nx.Graph()\nG.add_edge(0, 1, km=40)\nG.add_edge(1, 2, slots = 8, km=55)\nG.add_edge(u, v)", Want: edges, Caveat: "line 4"},
	"only calls that need running":   {Text: "for u, v in pairs:\n  G.add_edge(u, v)", Fault: "line 2: the program works out its links"},
	"a caption":                      {Text: "Edges: [(np.int64(0), 1, 40), (1, 2, np.float64(55.0))]", Want: edges},
	"tuples":                         {Text: "(0, 1, 40),\n(1, 2, 55),\n", Want: edges},
	"a figure after each pair":       {Text: "(0, 1), 40,,\n(1, 2), 55,,\n", Want: edges},
	"tuples without commas":          {Text: "(0, 1, 40)\n(1, 2, 55)\n", Want: edges},
	"tuples with bare names":         {Text: "(New York, Saint-Malo, 40), (Saint-Malo, Bern, 55)\n", Want: "New York, Saint-Malo, Bern | New York~Saint-Malo 40, Saint-Malo~Bern 55"},
	"tuples with attributes":         {Text: `edges = [('A', 'B', {'slots': 8, 'length': 40}), (u'B', "d'Or", {'length': 55})]`, Want: "A, B, d'Or | A~B 40, B~d'Or 55"},
	"printed tuples with attributes": {Text: "[(0, 1, {'slots': 8, 'km': 40}), (1, 2, {'km': 55})]", Want: edges},
	"pairs as keys":                  {Text: "lengths = {(0, 1): 40, (1, 2): 55}", Want: edges},
	"a dict of neighbours":           {Text: "graph = {0: {1: 40}, 1: {0: 40, 2: 55}, 2: {1: 55}}", Want: edges},
	"a printed dict of sets":         {Text: "{'A': {'B'}, 'B': {'A', 'C'}, 'C': set()}", Want: "A, B, C | A~B, B~C"},
	"a node-link dict":               {Text: "{'directed': False, 'nodes': [{'id': 0}, {'id': 1}], 'links': [{'source': 0, 'target': 1}]}", Want: "0, 1 | 0~1"},
	"links and traffic": {Text: "adj = [[0, 1], [1, 0]]\ntraffic = [[0, 5], [7, 0]]\nslots = [[1, 2], [3, 4]]\ngrid = [[0] * n for i in range(n)]",
		Want: "1, 2 | 1~2 | 1>2 5, 2>1 7", Note: `"slots".`},

	"routes one a line":       {Text: "[1, 2, 4]\n[2, 4, 5]\n", Want: "1, 2, 4, 5 | 1~2, 2~4, 4~5 |  | 1>2>4, 2>4>5"},
	"routes as tuples":        {Text: "(1, 2, 4)\n(2, 4)\n", Want: "1, 2, 4 | 1~2, 2~4 |  | 1>2>4, 2>4"},
	"routes with commas":      {Text: "[1, 2, 4],\n[2, 4],\n", Want: "1, 2, 4 | 1~2, 2~4 |  | 1>2>4, 2>4"},
	"routes or small weights": {Text: "(1, 2, 4)\n(2, 3, 5)\n", Fault: "could be routes of three nodes"},
	"small weights":           {Text: "(1, 2, 4)\n(2, 3, 5)\n", Answers: asLinks, Want: "1, 2, 3 | 1~2 4, 2~3 5"},

	"elided rows":               {Text: "[[0 1 1]\n ...\n [1 1 0]]", Fault: "line 2: the print leaves out values"},
	"elided columns":            {Text: "array([[0, 1, ..., 1],\n [1, 0, ..., 1]])", Fault: "line 1: the print leaves out values"},
	"an elided display":         {Text: "A = 20×20\n 0 1 ⋯\n 1 0\n ⋮", Fault: "line 2: the print leaves out values"},
	"a value rounded away":      {Text: "D =\n 1.0e+06 *\n 0 0.0000\n 1.0000 0", Fault: "line 3: the common factor has rounded"},
	"a missing block":           {Text: "Columns 1 through 2\n0 1\n1 0\nColumns 5 through 6\n0 1\n1 0", Fault: "line 4: column 3"},
	"a short row":               {Text: "A = [0 1 1;\n1 0 1;\n1 1]", Fault: "line 3: the row has 2 values"},
	"a sum":                     {Text: "A = [0 40 0;\n40 0 50+5;\n0 55 0]", Fault: `line 2: "+5;" is no plain value`},
	"a stray row":               {Text: "(0, 1, 40),\n(1, 2, 55) new\n(0, 2, 70),\n", Fault: "line 2: the line is not a row"},
	"a row without its bracket": {Text: "0, 1, 40),\n(1, 2, 55),\n(0, 2, 70),\n", Fault: "line 1: the line is not a row"},
	"text beside every row":     {Text: "(0, 1, 40),new\n(1, 2, 55),old\n", Fault: "line 1: the line is not a row"},
	"a fault in a row":          {Text: "edges = [\n(0, 1, {'km': 40}),\n(1, 2, {'km': 'far'})]", Fault: `line 3: the length is "far"`},
	"cut short":                 {Text: "x = 1\nedges = [(0, 1), (1, 2),\n(2, 3),", Fault: "line 2: the [ is never closed"},
	"two networks":              {Text: "nsf = [0 1; 1 0]\nusa = [0 2; 2 0]", Fault: `several tables of links, "nsf", "usa"`},
	"the chosen network":        {Text: "nsf = [0 1; 1 0]\nusa = [0 40 0; 40 0 55; 0 55 0]", Answers: map[string]string{"table": "usa"}, Want: path, Note: `"nsf"`},
	"too deep":                  {Text: "x = [(1, 2), (3, 4), " + strings.Repeat("(", draft.MaxDepth), Fault: "deeper than the limit"},
	"too many links":            {Text: "edges = [" + strings.Repeat("(0, 1),", draft.MaxLinks+1) + "]", Fault: "more than 200000 links"},
}

func TestRead(t *testing.T) { cases.Run(t) }

func FuzzLiteral(f *testing.F) { cases.Fuzz(f) }
